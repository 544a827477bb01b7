//! The filled cells of a file, without its empty rows and columns, each knowing where it came from.

use super::{Refusal, outcome::Outcome};
use crate::{model::limits, text};

/// Rows times columns, counting only those that hold something.
pub const CELLS: usize = 2_000_000;

/// How the cells of a file were told apart.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Format {
    /// By this separator, with CSV quoting.
    Delimited(u8),
    /// By vertical bars, as in Markdown.
    Bars,
    /// By runs of at least this many spaces.
    Aligned(usize),
    /// By an xlsx workbook.
    Workbook,
}

/// The content of a cell.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Field<'a> {
    /// Trimmed text.
    pub text: &'a str,
    /// Whether a workbook stores it as a number, so that no decimal convention applies.
    pub stored_number: bool,
}

/// Where a cell's text lies in the grid's one buffer.
#[derive(Clone, Copy, Default)]
struct Span {
    start: u32,
    end: u32,
    stored_number: bool,
}

/// Collects cells in any order, within the limits.
#[derive(Default)]
pub struct Builder {
    text: String,
    cells: Vec<(usize, usize, Span)>,
}

/// A rectangle of cells.
pub struct Grid {
    /// The file's form.
    pub format: Format,
    /// The position in the file of each row, from 0.
    pub rows: Vec<usize>,
    /// The position in the file of each column, from 0.
    pub columns: Vec<usize>,
    /// A workbook's sheets.
    pub sheets: Vec<String>,
    /// The sheet that the cells are from.
    pub sheet: Option<String>,
    text: String,
    cells: Vec<Span>,
}

/// Drops the spaces and invisible characters around a cell.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{feff}' | '\u{200b}'))
}

/// Whether a line only draws a border or a code fence.
pub fn is_decoration(line: &str) -> bool {
    let stroke = |c: char| "-=+:|_ \t".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c);
    line.trim_start().starts_with("```") || line.chars().all(stroke)
}

fn too_large() -> Box<Refusal> {
    let (cells, jobs) = (text::count(CELLS), text::count(limits::JOBS));
    Refusal::fault(format!("the table is too large; the limit is {cells} cells and {jobs} jobs"))
}

impl Builder {
    /// Adds a cell unless it is empty.
    pub fn push(&mut self, row: usize, column: usize, text: &str, stored_number: bool) -> Outcome<()> {
        let text = trim(text);
        if text.is_empty() {
            return Ok(());
        }
        if self.cells.len() == CELLS {
            return Err(too_large());
        }
        if self.text.len() + text.len() > limits::UNPACKED_BYTES {
            return Err(Refusal::fault("the cells hold too much text; the limit is 50 MB unpacked"));
        }
        let start = self.text.len() as u32;
        self.text.push_str(text);
        self.cells.push((row, column, Span { start, end: self.text.len() as u32, stored_number }));
        Ok(())
    }

    /// Closes up the empty rows and columns, so that a far-away cell costs nothing.
    pub fn finish(self, format: Format) -> Outcome<Grid> {
        let distinct = |mut positions: Vec<usize>| {
            positions.sort_unstable();
            positions.dedup();
            positions
        };
        let rows = distinct(self.cells.iter().map(|cell| cell.0).collect());
        let columns = distinct(self.cells.iter().map(|cell| cell.1).collect());
        if rows.len().saturating_mul(columns.len()) > CELLS {
            return Err(too_large());
        }
        let mut cells = vec![Span::default(); rows.len() * columns.len()];
        for (row, column, span) in self.cells {
            let (row, column) =
                (rows.partition_point(|&r| r < row), columns.partition_point(|&c| c < column));
            cells[row * columns.len() + column] = span;
        }
        Ok(Grid { format, rows, columns, sheets: Vec::new(), sheet: None, text: self.text, cells })
    }
}

/// A grid seen upright or transposed, so that a job is always a row.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    /// The cells.
    pub grid: &'a Grid,
    /// Whether rows and columns are exchanged.
    pub transposed: bool,
}

impl Grid {
    /// The grid as it is, or transposed.
    pub fn side(&self, transposed: bool) -> Side<'_> {
        Side { grid: self, transposed }
    }
}

impl<'a> Side<'a> {
    fn turn<T>(self, row: T, column: T) -> (T, T) {
        if self.transposed { (column, row) } else { (row, column) }
    }

    /// The number of rows.
    pub fn height(self) -> usize {
        self.turn(&self.grid.rows, &self.grid.columns).0.len()
    }

    /// The number of columns.
    pub fn width(self) -> usize {
        self.turn(&self.grid.rows, &self.grid.columns).1.len()
    }

    /// One cell.
    pub fn field(self, row: usize, column: usize) -> Field<'a> {
        let (row, column) = self.turn(row, column);
        let Span { start, end, stored_number } = self.grid.cells[row * self.grid.columns.len() + column];
        Field { text: &self.grid.text[start as usize..end as usize], stored_number }
    }

    /// The filled cells of a row.
    pub fn filled(self, row: usize) -> impl Iterator<Item = &'a str> {
        (0..self.width()).map(move |column| self.field(row, column).text).filter(|text| !text.is_empty())
    }

    /// What the file calls a row: "row 3", or "column 3" if transposed.
    pub fn row_name(self, row: usize) -> String {
        self.line_name(row, !self.transposed)
    }

    /// What the file calls a column.
    pub fn column_name(self, column: usize) -> String {
        self.line_name(column, self.transposed)
    }

    fn line_name(self, index: usize, is_row: bool) -> String {
        match (is_row, self.grid.format) {
            (true, _) => format!("row {}", self.grid.rows[index].saturating_add(1)),
            (false, Format::Workbook) => format!("column {}", letters(self.grid.columns[index])),
            (false, _) => format!("column {}", self.grid.columns[index] + 1),
        }
    }
}

/// A, B, ..., Z, AA, ...
fn letters(column: usize) -> String {
    let mut name = if column < 26 { String::new() } else { letters(column / 26 - 1) };
    name.push(char::from(b'A' + (column % 26) as u8));
    name
}
