//! The rows of a table, grouped by the job that they state.

use std::ops::Range;

use super::{Refusal, Role, after::Keys, names, reading::Attempt, view::Table};
use crate::model::limits;

/// A job's name and the rows that state it: one, or one for each observed time.
pub struct Entry {
    /// The job's name.
    pub name: String,
    /// Its rows, in order; never none.
    pub rows: Vec<usize>,
}

/// Groups the rows by name. Without a column of names, jobs are numbered from 1.
///
/// # Errors
///
/// If a name is missing or, unless times are `observed`, repeated; or if there are too many jobs.
pub fn entries(table: &Table, observed: bool) -> Attempt<Vec<Entry>> {
    let naming = [Role::Name, Role::Id].into_iter().find(|&role| table.column(role).is_some());
    if observed && naming.is_none() {
        return Err(table.choose_columns("observed times need a column of names to group them by".into()));
    }
    let mut entries = Vec::<Entry>::new();
    let mut keys = Keys::default();
    for &row in &table.rows {
        let filled = [Role::Name, Role::Id].into_iter().find(|&role| !table.field(row, role).text.is_empty());
        let name = match (filled, naming) {
            (Some(role), _) => names::read(table.field(row, role).text),
            (None, Some(role)) => return Err(table.fault(row, role, "the name is missing")),
            (None, None) => (entries.len() + 1).to_string(),
        };
        match keys.get(&name) {
            Some(&job) if observed => entries[job].rows.push(row),
            Some(&job) => {
                let first = table.side.row_name(entries[job].rows[0]);
                let cause = format!(
                    "the name is a duplicate of {first}; rename one, or read such rows as observed times of one job"
                );
                return Err(Refusal::doubt(
                    table.at(row, filled.unwrap_or(Role::Name), &cause),
                    "--observed",
                ));
            }
            None => {
                keys.insert(name.clone(), entries.len());
                entries.push(Entry { name, rows: vec![row] });
            }
        }
    }
    limits::job_count(entries.len())?;
    Ok(entries)
}

/// The value that all of a job's filled cells in one column agree on.
///
/// # Errors
///
/// If a cell cannot be read, or two differ.
pub fn agreed<T: PartialEq>(
    table: &Table,
    rows: &[usize],
    role: Role,
    mut read: impl FnMut(usize) -> Attempt<T>,
) -> Attempt<Option<T>> {
    let mut filled = rows.iter().copied().filter(|&row| table.has(row, role));
    let Some(first) = filled.next() else { return Ok(None) };
    let value = read(first)?;
    for row in filled {
        if read(row)? != value {
            let cause = format!("this differs from {}, which is the same job", table.side.row_name(first));
            return Err(table.fault(row, role, &cause));
        }
    }
    Ok(Some(value))
}

/// The positions of the entries that a summary task stands for.
pub fn members(entries: &[Entry], rows: &Range<usize>) -> Range<usize> {
    let before = |row: usize| entries.partition_point(|entry| entry.rows[0] < row);
    before(rows.start)..before(rows.end)
}
