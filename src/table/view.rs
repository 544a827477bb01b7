//! A grid seen as a table: columns with roles, and one job a row.

use super::{
    Preview, Refusal, Role,
    grid::{Field, Side},
};
use crate::{error::quote, text};

const PREVIEW_ROWS: usize = 8;

/// One column of a table.
pub struct Column<'a> {
    /// Its position in the grid.
    pub index: usize,
    /// Its header, which may be empty.
    pub header: &'a str,
    /// The unit of time that its header names.
    pub unit: Option<&'static str>,
    /// What it holds.
    pub role: Role,
}

/// The part of a grid that holds jobs.
pub struct Table<'a> {
    /// The cells.
    pub side: Side<'a>,
    /// Whether there is a header.
    pub header: bool,
    /// The columns that hold anything.
    pub columns: Vec<Column<'a>>,
    /// The grid's rows that hold jobs.
    pub rows: Vec<usize>,
    /// What was skipped or assumed to find them.
    pub notes: Vec<String>,
    /// The position in `columns` of each role.
    positions: [Option<usize>; Role::ALL.len()],
}

impl<'a> Table<'a> {
    /// A table whose columns are all ignored.
    pub fn new(side: Side<'a>, header: bool, columns: Vec<Column<'a>>, rows: Vec<usize>) -> Self {
        Self { side, header, columns, rows, notes: Vec::new(), positions: [None; Role::ALL.len()] }
    }

    /// Gives the columns these roles, in order.
    pub fn set_roles(&mut self, roles: &[Role]) {
        self.columns.iter_mut().zip(roles).for_each(|(column, &role)| column.role = role);
        self.positions = Role::ALL.map(|role| roles.iter().position(|&given| given == role));
    }

    /// Each column's role.
    pub fn roles(&self) -> Vec<Role> {
        self.columns.iter().map(|column| column.role).collect()
    }

    /// The column with this role.
    pub fn column(&self, role: Role) -> Option<&Column<'a>> {
        self.positions[role as usize].map(|position| &self.columns[position])
    }

    /// The filled cells of a column.
    pub fn cells(&self, column: &Column) -> impl Iterator<Item = &'a str> {
        let index = column.index;
        self.rows.iter().map(move |&row| self.side.field(row, index).text).filter(|text| !text.is_empty())
    }

    /// A row's cell with this role; empty if there is no such column.
    pub fn field(&self, row: usize, role: Role) -> Field<'a> {
        self.column(role).map(|column| self.side.field(row, column.index)).unwrap_or_default()
    }

    /// Whether that cell holds more than a dash.
    pub fn has(&self, row: usize, role: Role) -> bool {
        !matches!(self.field(row, role).text, "" | "-" | "–" | "—")
    }

    /// A column in a sentence: its header, or else its position.
    pub fn label(&self, column: &Column) -> String {
        if column.header.is_empty() { self.side.column_name(column.index) } else { quote(column.header) }
    }

    /// `cause`, preceded by the row, column and value of a cell.
    pub fn at(&self, row: usize, role: Role, cause: &str) -> String {
        let row_name = self.side.row_name(row);
        let Some(column) = self.column(role) else { return format!("{row_name}: {cause}") };
        let mut column_name = self.side.column_name(column.index);
        if !column.header.is_empty() {
            column_name += &format!(" ({})", quote(column.header));
        }
        let (first, second) =
            if self.side.transposed { (column_name, row_name) } else { (row_name, column_name) };
        match quote(self.field(row, role).text) {
            value if cause.contains(&value) || value == "\"\"" => format!("{first}, {second}: {cause}"),
            value => format!("{first}, {second}, value {value}: {cause}"),
        }
    }

    /// A fault in one cell.
    pub fn fault(&self, row: usize, role: Role, cause: &str) -> Box<Refusal> {
        Refusal::fault(self.at(row, role, cause))
    }

    /// A doubt that choosing the columns' roles can settle.
    pub fn choose_columns(&self, message: String) -> Box<Refusal> {
        let guess: Vec<_> = self.columns.iter().map(|column| column.role.key()).collect();
        let known = Role::ALL.map(Role::key).join(", ");
        Refusal::doubt(
            message,
            format!("--columns {} (a guess; give each column one of {known})", guess.join(",")),
        )
    }

    /// The start of the table.
    pub fn preview(&self) -> Preview {
        let header = |column: &Column| match column.header {
            "" => self.side.column_name(column.index),
            header => text::shorten(header, 60),
        };
        let cell = |row, column: &Column| text::shorten(self.side.field(row, column.index).text, 60);
        let row = |&row: &usize| self.columns.iter().map(|column| cell(row, column)).collect();
        Preview {
            headers: self.columns.iter().map(header).collect(),
            roles: self.roles(),
            rows: self.rows.iter().take(PREVIEW_ROWS).map(row).collect(),
            header: self.header,
            transposed: self.side.transposed,
            sheets: self.side.grid.sheets.clone(),
            sheet: self.side.grid.sheet.clone(),
        }
    }
}
