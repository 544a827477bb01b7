//! The parts of a table that are not jobs, and the warnings that name them.

use std::ops::Range;

use super::{Role, header, roles, view::Table};
use crate::{error::quote, text};

/// Whether a name is the label of a row of totals.
pub fn is_total(name: &str) -> bool {
    header::among(
        &name.trim_end_matches(':').to_lowercase().replace(' ', ""),
        "total totals grandtotal sum summe gesamt",
    )
}

/// Notes that these rows, which lie above the table, are left out.
pub fn note_skipped(table: &mut Table, rows: Range<usize>) {
    if !rows.is_empty() {
        let starts = rows.filter_map(|row| table.side.filled(row).next()).map(quote);
        table.notes.push(format!("Skipped before the table: {}.", text::list(starts, 3)));
    }
}

/// Takes a row of units below the header as part of the header.
pub fn skip_units(table: &mut Table) {
    let Some(&row) = table.rows.first().filter(|_| table.header) else { return };
    let side = table.side;
    let unit = |cell: &str| header::unit_named(&header::words(cell).concat());
    let is_unit =
        |cell: &str| unit(cell).is_some() || cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
    let mut numeric = Role::ALL.into_iter().filter(|role| role.is_numeric());
    let unnamed = !table.has(row, Role::Name) && !table.has(row, Role::Id);
    let signs =
        unnamed && side.filled(row).all(|cell| !cell.contains(char::is_alphanumeric) || is_unit(cell));
    let units = signs || numeric.any(|role| is_unit(table.field(row, role).text));
    if units && !side.filled(row).any(roles::is_value) {
        table.rows.remove(0);
        for column in &mut table.columns {
            column.unit = unit(side.field(row, column.index).text).or(column.unit);
        }
        table.notes.push(format!("Skipped {}, which holds units.", side.row_name(row)));
    }
}

/// Leaves out a last row of totals.
pub fn skip_total(table: &mut Table) {
    let [_, .., row] = table.rows[..] else { return };
    let labels = [Role::Name, Role::Id].map(|role| table.field(row, role).text);
    let label = labels.into_iter().find(|label| !label.is_empty()).or(table.side.filled(row).next());
    if let Some(label) = label.filter(|label| is_total(label)) {
        table.rows.pop();
        table.notes.push(format!(
            "Skipped {}, since {} marks totals.",
            table.side.row_name(row),
            quote(label)
        ));
    }
}

/// The table's notes, and warnings about ignored columns, empty cells and mixed units.
pub fn warnings(table: &Table) -> Vec<String> {
    let mut warnings = table.notes.clone();
    let ignored = || table.columns.iter().filter(|column| column.role == Role::Ignore);
    if ignored().next().is_some() {
        warnings.push(format!("Ignored: {}.", text::list(ignored().map(|column| table.label(column)), 50)));
    }
    if let Some(column) = ignored().find(|column| column.header.to_lowercase().contains("prio")) {
        let reason =
            "a priority of 1 often means the most urgent job, while a larger weight means a costlier delay";
        warnings.push(format!("{} is not taken as the weight: {reason}.", table.label(column)));
    }
    for (role, default) in [(Role::Weight, 1), (Role::Release, 0)] {
        let mut empty = table.rows.iter().filter(|&&row| !table.has(row, role)).peekable();
        if let (Some(column), Some(_)) = (table.column(role), empty.peek()) {
            let rows = text::list(empty.map(|&row| table.side.row_name(row)), 3);
            warnings.push(format!("{} is empty in {rows}, and taken as {default}.", table.label(column)));
        }
    }
    let timed =
        table.columns.iter().filter(|column| column.role.states_time() || column.role == Role::Release);
    // The "min" of "time min" is no unit once it has made the column the optimistic time.
    let timed = timed.filter(|column| (column.role, column.unit) != (Role::Min, Some("minutes")));
    let units: Vec<_> = timed.filter_map(|column| Some((table.label(column), column.unit?))).collect();
    if units.iter().any(|(_, unit)| *unit != units[0].1) {
        let listed = text::list(units.iter().map(|(label, unit)| format!("{label} in {unit}")), 6);
        warnings.push(format!("The units differ ({listed}), and the numbers are not converted."));
    }
    warnings
}
