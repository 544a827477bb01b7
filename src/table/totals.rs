//! Rows that total or average the jobs above them.

use super::{
    Role, Topic, numbers,
    reading::Notes,
    roles,
    view::Table,
    words::{among, words},
};
use crate::{error::quote, text};

/// Labels that hardly any job bears.
const LABELS: &str = "total totals grandtotal subtotal sum average averages avg mean median sd std stdev stddev \
    variance summe gesamt gesamtsumme zwischensumme insgesamt durchschnitt mittelwert somme soustotal totaux \
    moyenne suma totales promedio soma totais σ ∑ ø";
/// Labels that may as well be names, so that the numbers must bear them out.
const DOUBTFUL: &str = "min max minimum maximum media overall all summary";
/// The relative error of a total or a mean that was rounded for display.
const ROUNDING: f64 = 0.02;

/// Whether a cell is nothing but the label of a total or an average. One in quotation marks is a name.
pub fn is_label(cell: &str) -> bool {
    !cell.ends_with('"') && (cell == "∑" || among(&words(cell).concat(), LABELS))
}

/// Whether a cell could be such a label, as "Max" and "Phase 1 total" could.
pub fn may_label(cell: &str) -> bool {
    let words = words(cell);
    let is_outermost = [words.first(), words.last()].into_iter().flatten().any(|word| among(word, LABELS));
    is_label(cell) || !cell.ends_with('"') && (is_outermost || among(&words.concat(), DOUBTFUL))
}

/// The lengths of some jobs, summed up.
#[derive(Default)]
struct Tally {
    count: f64,
    sum: f64,
    least: Option<f64>,
    greatest: Option<f64>,
}

impl Tally {
    fn add(&mut self, length: f64) {
        self.count += 1.0;
        self.sum += length;
        self.least = Some(self.least.map_or(length, |least| least.min(length)));
        self.greatest = Some(self.greatest.map_or(length, |greatest| greatest.max(length)));
    }

    /// Whether a number is the sum or the mean of several lengths, or with `extremes` the least or greatest.
    fn explains(&self, number: f64, extremes: bool) -> bool {
        let is_near = |statistic: f64| (number - statistic).abs() <= ROUNDING * statistic;
        let is_extreme = extremes && [self.least, self.greatest].contains(&Some(number));
        self.count > 1.0 && (is_near(self.sum) || is_near(self.sum / self.count) || is_extreme)
    }
}

/// Leaves out the rows of totals and averages, unless the user would `keep` them.
pub fn skip(table: &mut Table, keep: bool, notes: &mut Notes) {
    let is_labelled = table.column(Role::Name).or(table.column(Role::Id)).is_some();
    let lacks_label = |row| is_labelled && !table.has(row, Role::Name) && !table.has(row, Role::Id);
    // With an id beside it, the label of a total may stand in either column.
    let label = |row| {
        [table.title(row), table.side.filled(row).next().unwrap_or_default()]
            .into_iter()
            .find(|cell| may_label(cell))
    };
    let closing = table
        .rows
        .iter()
        .rposition(|&row| label(row).is_none() && !lacks_label(row))
        .map_or(1, |last| last + 1);
    let mut all = Tally::default();
    let mut section = Tally::default();
    let mut skipped = Vec::new();
    for (position, &row) in table.rows.iter().enumerate() {
        let cell = table.length(row).text;
        let length = numbers::rough(cell);
        let explained =
            |extremes| length.is_some_and(|x| all.explains(x, extremes) || section.explains(x, extremes));
        let is_total = match label(row) {
            Some(label) if position >= closing => {
                // A lone "Max" with the greatest time is rather a person than a statistic.
                let has_time = roles::is_value(cell) || table.has(row, Role::Family);
                is_label(label) || !has_time || explained(closing + 1 < table.rows.len())
            }
            Some(label) => {
                explained(false) || is_label(label) && section.count > 0.0 && length == Some(section.sum)
            }
            None => position >= closing && explained(false),
        };
        if is_total {
            skipped.push(row);
            section = Tally::default();
        } else if let Some(length) = length {
            all.add(length);
            section.add(length);
        }
    }
    if skipped.is_empty() {
        return;
    }
    notes.raise(Topic::Summaries);
    if !keep {
        let reason = |&row: &usize| match label(row) {
            Some(label) => {
                format!("{}, since {} marks totals or averages", table.side.row_name(row), quote(label))
            }
            None => format!("{}, which sums up the rows above", table.side.row_name(row)),
        };
        notes.warn(format!("Skipped {}.", text::list(skipped.iter().map(reason), 6)));
        table.rows.retain(|row| skipped.binary_search(row).is_err());
    }
}
