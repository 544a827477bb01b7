//! The filled cells of a file, without its empty rows and columns, each knowing where it came from.

use std::ops::{Range, RangeInclusive};

use super::{Refusal, reading::Attempt, words::among};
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
    /// By the `&` and `\\` of a LaTeX table.
    Latex,
    /// By an xlsx workbook.
    Workbook,
}

/// What a file says about a cell besides its text.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Kind {
    /// Nothing.
    #[default]
    Text,
    /// A workbook stores it as a number, so no decimal convention applies.
    Number,
    /// A workbook shows it as a time of day; the text is the time since midnight.
    Clock,
    /// A workbook shows it as a date.
    Date,
    /// A spreadsheet's error value, such as `#N/A`.
    Error,
    /// A formula whose value was not saved with it.
    Uncomputed,
}

/// The content of a cell.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Field<'a> {
    /// Trimmed text.
    pub text: &'a str,
    /// What the text stands for.
    pub kind: Kind,
    /// Whether it only repeats the cell that it is merged with.
    pub merged: bool,
    /// The spaces that stood before the text.
    pub indent: u8,
}

/// A [`Field`] whose text lies in the one buffer of its [`Cells`].
#[derive(Clone, Copy, Default)]
struct Span {
    start: u32,
    end: u32,
    kind: Kind,
    merged: bool,
    indent: u8,
}

/// Cells that are merged into one, by their positions in the file.
pub struct Area {
    /// From the top row to the bottom one.
    pub rows: RangeInclusive<usize>,
    /// From the left column to the right one.
    pub columns: RangeInclusive<usize>,
}

/// Collects cells in any order, within the limits.
#[derive(Default)]
pub struct Builder {
    text: String,
    placed: Vec<(usize, usize, Span)>,
}

/// A rectangle of cells.
pub struct Cells {
    /// The file's form.
    pub format: Format,
    /// The position in the file of each row, from 0.
    pub rows: Vec<usize>,
    /// The position in the file of each column, from 0.
    pub columns: Vec<usize>,
    /// The positions in the file of hidden rows, in order.
    pub hidden_rows: Vec<usize>,
    /// The positions in the file of hidden columns, in order.
    pub hidden_columns: Vec<usize>,
    /// A workbook's sheets.
    pub sheets: Vec<String>,
    /// The sheet that the cells are from.
    pub sheet: Option<String>,
    text: String,
    spans: Vec<Span>,
}

/// Whether a text is how spreadsheets show an error, which they also write to CSV.
pub fn is_error(text: &str) -> bool {
    let known =
        "#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #NV #WERT! #BEZUG! #VALEUR! #N/D #VALOR!";
    text.starts_with('#') && among(text, known)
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
    let [cells, jobs] = [CELLS, limits::JOBS].map(text::count);
    Refusal::fault(format!("the table is too large; the limit is {cells} cells and {jobs} jobs"))
}

impl Builder {
    /// Adds a cell unless it is empty.
    ///
    /// # Errors
    ///
    /// Past the limits on cells and on text.
    pub fn push(&mut self, row: usize, column: usize, typed: &str, kind: Kind) -> Attempt<()> {
        let text = trim(typed);
        if text.is_empty() {
            return Ok(());
        }
        if self.placed.len() == CELLS {
            return Err(too_large());
        }
        if self.text.len() + text.len() > limits::UNPACKED_BYTES {
            return Err(Refusal::fault("the cells hold too much text; the limit is 50 MB unpacked"));
        }
        let start = self.text.len() as u32;
        self.text.push_str(text);
        let kind = if is_error(text) { Kind::Error } else { kind };
        let indent =
            typed.chars().take(u8::MAX.into()).take_while(|c| matches!(c, ' ' | '\u{a0}')).count() as u8;
        self.placed.push((
            row,
            column,
            Span { start, end: self.text.len() as u32, kind, merged: false, indent },
        ));
        Ok(())
    }

    /// Closes up the empty rows and columns, so that a far-away cell costs nothing.
    ///
    /// # Errors
    ///
    /// If the rectangle passes the limit on cells.
    pub fn finish(self, format: Format) -> Attempt<Cells> {
        let distinct = |mut positions: Vec<usize>| {
            positions.sort_unstable();
            positions.dedup();
            positions
        };
        let rows = distinct(self.placed.iter().map(|cell| cell.0).collect());
        let columns = distinct(self.placed.iter().map(|cell| cell.1).collect());
        if rows.len().saturating_mul(columns.len()) > CELLS {
            return Err(too_large());
        }
        let mut spans = vec![Span::default(); rows.len() * columns.len()];
        for (row, column, span) in self.placed {
            let row = rows.partition_point(|&r| r < row);
            spans[row * columns.len() + columns.partition_point(|&c| c < column)] = span;
        }
        Ok(Cells {
            format,
            rows,
            columns,
            hidden_rows: Vec::new(),
            hidden_columns: Vec::new(),
            sheets: Vec::new(),
            sheet: None,
            text: self.text,
            spans,
        })
    }
}

/// The indices of the sorted `positions` that lie in a range, if its start is among them.
fn covered(positions: &[usize], range: &RangeInclusive<usize>) -> Option<Range<usize>> {
    let first = positions.binary_search(range.start()).ok()?;
    Some(first..positions.partition_point(|position| position <= range.end()))
}

/// Cells seen upright or transposed, so that a job is always a row.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    /// The cells.
    pub cells: &'a Cells,
    /// Whether rows and columns are exchanged.
    pub transposed: bool,
}

impl Cells {
    /// Gives every cell of each area the content of its first.
    ///
    /// # Errors
    ///
    /// If the areas overlap so much that they pass the limit on cells.
    pub fn merge(&mut self, areas: &[Area]) -> Attempt<()> {
        let width = self.columns.len();
        let mut left = CELLS;
        for area in areas {
            let Some(rows) = covered(&self.rows, &area.rows) else { continue };
            let Some(columns) = covered(&self.columns, &area.columns) else { continue };
            left = left.checked_sub(rows.len() * columns.len().max(1)).ok_or_else(too_large)?;
            let first = self.spans[rows.start * width + columns.start];
            for cell in rows.flat_map(|row| columns.clone().map(move |column| row * width + column)).skip(1) {
                self.spans[cell] = Span { merged: true, ..first };
            }
        }
        Ok(())
    }

    /// The cells as they are, or transposed.
    pub fn side(&self, transposed: bool) -> Side<'_> {
        Side { cells: self, transposed }
    }
}

impl<'a> Side<'a> {
    fn turn<T>(self, row: T, column: T) -> (T, T) {
        if self.transposed { (column, row) } else { (row, column) }
    }

    /// The number of rows.
    pub fn height(self) -> usize {
        self.turn(&self.cells.rows, &self.cells.columns).0.len()
    }

    /// The number of columns.
    pub fn width(self) -> usize {
        self.turn(&self.cells.rows, &self.cells.columns).1.len()
    }

    /// One cell.
    #[inline(never)]
    pub fn field(self, row: usize, column: usize) -> Field<'a> {
        let (row, column) = self.turn(row, column);
        let Span { start, end, kind, merged, indent } =
            self.cells.spans[row * self.cells.columns.len() + column];
        Field { text: &self.cells.text[start as usize..end as usize], kind, merged, indent }
    }

    /// The filled cells of a row; merged cells count once.
    pub fn filled(self, row: usize) -> impl Iterator<Item = &'a str> {
        let fields = (0..self.width()).map(move |column| self.field(row, column));
        fields.filter(|field| !field.merged && !field.text.is_empty()).map(|field| field.text)
    }

    /// Whether a row has more than one filled cell.
    #[inline(never)]
    pub fn is_wide(self, row: usize) -> bool {
        self.filled(row).nth(1).is_some()
    }

    /// Whether the file has an empty row or a border between a row and the one before it.
    pub fn follows_gap(self, row: usize) -> bool {
        let positions = self.turn(&self.cells.rows, &self.cells.columns).0;
        row > 0 && positions[row] - positions[row - 1] > 1
    }

    /// Whether a workbook hides a row.
    pub fn hides_row(self, row: usize) -> bool {
        self.hides(row, !self.transposed)
    }

    /// Whether a workbook hides a column.
    pub fn hides_column(self, column: usize) -> bool {
        self.hides(column, self.transposed)
    }

    fn hides(self, index: usize, is_row: bool) -> bool {
        let Cells { rows, columns, hidden_rows, hidden_columns, .. } = self.cells;
        if is_row {
            hidden_rows.binary_search(&rows[index])
        } else {
            hidden_columns.binary_search(&columns[index])
        }
        .is_ok()
    }

    /// What the file calls a row: "row 3", or "column 3" if transposed.
    #[inline(never)]
    pub fn row_name(self, row: usize) -> String {
        self.line_name(row, !self.transposed)
    }

    /// What the file calls a column.
    #[inline(never)]
    pub fn column_name(self, column: usize) -> String {
        self.line_name(column, self.transposed)
    }

    fn line_name(self, index: usize, is_row: bool) -> String {
        match (is_row, self.cells.format) {
            (true, _) => format!("row {}", self.cells.rows[index].saturating_add(1)),
            (false, Format::Workbook) => format!("column {}", letters(self.cells.columns[index])),
            (false, _) => format!("column {}", self.cells.columns[index] + 1),
        }
    }
}

/// A, B, ..., Z, AA, ...
fn letters(column: usize) -> String {
    let mut name = if column < 26 { String::new() } else { letters(column / 26 - 1) };
    name.push(char::from(b'A' + (column % 26) as u8));
    name
}
