//! CSV that spreadsheets open safely and that reads back unchanged.

use super::{after, cells, names, totals};
use crate::{Scenario, text};

/// One cell of a CSV file.
#[derive(Debug, Clone, PartialEq)]
pub enum Cell {
    /// Text, which is guarded against being taken for a formula.
    Text(String),
    /// A number, written in full; one that is not finite leaves the cell empty.
    Number(f64),
    /// Nothing.
    Empty,
}

/// CSV with a byte-order mark, by which Excel knows that it is UTF-8.
///
/// # Panics
///
/// Only if writing to memory fails.
///
/// ```
/// use stochsched::table::{Cell, write_csv};
/// let csv = write_csv(&["name", "cost"], [vec![Cell::Text("=1+1".into()), Cell::Number(-2.5)]]);
/// assert_eq!(csv, "\u{feff}name,cost\n'=1+1,-2.5\n");
/// ```
pub fn write_csv(header: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::from("\u{feff}"));
    let header = header.iter().map(|&name| Cell::Text(name.into())).collect();
    for row in std::iter::once(header).chain(rows) {
        let fields = row.into_iter().map(|cell| match cell {
            Cell::Text(text) => names::guard(&text),
            Cell::Number(x) if x.is_finite() => text::exact(x),
            Cell::Number(_) | Cell::Empty => String::new(),
        });
        writer.write_record(fields).expect("rows of any length can be written to memory");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// The jobs as CSV that [`read`](super::read) gives back exactly.
pub fn write_jobs(scenario: &Scenario) -> String {
    let rows = scenario.jobs.iter().map(|job| {
        let after: Vec<String> = job.after.iter().map(|name| listed(name)).collect();
        vec![
            Cell::Text(written(&job.name)),
            Cell::Text(job.time.to_string()),
            Cell::Number(job.weight),
            Cell::Number(job.release),
            Cell::Text(after.join(", ")),
        ]
    });
    write_csv(&["name", "time", "weight", "release", "after"], rows)
}

/// A name for a cell of its own: as it is, or as a JSON string if reading would change it.
fn written(name: &str) -> String {
    let fragile = cells::trim(name) != name
        || name.starts_with('"')
        || name.contains(|c: char| c.is_control() || c == '{')
        || name.matches('(').count() != name.matches(')').count()
        || name.matches('[').count() != name.matches(']').count()
        || cells::is_error(name)
        || totals::may_label(name);
    if fragile { quoted(name) } else { name.to_owned() }
}

/// A name for a list of predecessors.
fn listed(name: &str) -> String {
    if name.contains(after::SEPARATORS) || after::means_none(name) { quoted(name) } else { written(name) }
}

fn quoted(name: &str) -> String {
    serde_json::Value::from(name).to_string()
}
