//! What the first values of a column look like.

use rustc_hash::FxHashSet;

use super::{numbers, roles, totals, view::Table};

/// Rows that are looked at.
const ROWS: usize = 200;
/// Values from which a pattern in them is more than chance.
const TELLING: usize = 3;

/// The cells of one column in the first rows that look like jobs.
pub struct Sample<'a> {
    /// One a row, empty ones too.
    pub cells: Vec<&'a str>,
}

impl<'a> Sample<'a> {
    /// A sample of each column. Rows of units or totals are left out, for they break every pattern.
    pub fn all(table: &Table<'a>) -> Vec<Self> {
        let side = table.side;
        let is_job = |&row: &usize| {
            roles::has_values(side, row) && !side.filled(row).next().is_some_and(totals::is_label)
        };
        let rows: Vec<usize> = table.rows.iter().copied().take(ROWS).filter(is_job).collect();
        let cells = |index| rows.iter().map(|&row| side.field(row, index).text).collect();
        table.columns.iter().map(|column| Self { cells: cells(column.index) }).collect()
    }

    /// The cells that hold more than a dash.
    pub fn filled(&self) -> impl Iterator<Item = &'a str> {
        self.cells.iter().copied().filter(|cell| !matches!(*cell, "" | "-" | "–" | "—" | "NA"))
    }

    /// Whether it holds something, and nothing but numbers and times.
    #[inline(never)]
    pub fn is_numeric(&self) -> bool {
        self.filled().next().is_some() && self.filled().all(roles::is_value)
    }

    /// Whether it holds something, but no number and no time.
    #[inline(never)]
    pub fn is_text(&self) -> bool {
        self.filled().next().is_some() && !self.filled().any(roles::is_value)
    }

    /// Whether every row has a cell of its own here.
    pub fn is_key(&self) -> bool {
        !self.cells.is_empty() && self.filled().collect::<FxHashSet<_>>().len() == self.cells.len()
    }

    /// Whether there are enough rows for a pattern to mean something.
    pub fn is_telling(&self) -> bool {
        self.cells.len() >= TELLING
    }

    /// Whether it counts 1, 2, 3, … or 0, 1, 2, …, over at least two rows.
    #[inline(never)]
    pub fn counts(&self) -> bool {
        let from = |first: u32| {
            let mut counted = self.cells.iter().zip(first..);
            counted.all(|(cell, k)| numbers::plain(cell.trim_matches('"')) == Some(k.into()))
        };
        self.cells.len() > 1 && (from(0) || from(1))
    }

    /// Whether it starts at 0 and grows without ever falling, as arrivals do.
    #[inline(never)]
    pub fn rises(&self) -> bool {
        let values: Option<Vec<f64>> = self.cells.iter().map(|cell| numbers::rough(cell)).collect();
        values.is_some_and(|values| {
            values.first() == Some(&0.0) && values.last() > Some(&0.0) && values.is_sorted()
        })
    }
}
