//! The rows of a table as the jobs of a valid scenario.

use super::{
    ReadOptions, Refusal, Role,
    after::{self, Keys},
    names,
    numbers::Numbers,
    outcome::Outcome,
    remarks,
    times::Times,
    view::Table,
};
use crate::{
    Error, Instance, Scenario,
    model::{Job, Time, limits},
};

/// A job's name and the rows that state it: one, or one for each observed time.
struct Entry {
    name: String,
    rows: Vec<usize>,
}

/// The table's jobs on one machine.
pub fn scenario(table: &Table, options: &ReadOptions, warnings: &mut Vec<String>) -> Outcome<Scenario> {
    if table.rows.is_empty() {
        return Err(Refusal::fault("the table has a header but no jobs"));
    }
    let (entries, mut keys) = entries(table, options.observed)?;
    if table.column(Role::After).is_some() {
        keys.extend(ids(table, &entries)?);
    }
    warnings.extend(remarks::warnings(table));
    let numbers = Numbers::new(table, options.decimal, warnings);
    let mut times = Times::new(table, &numbers);
    let (mut jobs, mut listed_bytes) = (Vec::new(), 0usize);
    for Entry { name, rows } in &entries {
        let time = if options.observed { observed(table, &mut times, rows)? } else { times.read(rows[0])? };
        let plain = Job::new(name, time);
        let number = |role| agreed(table, rows, role, |row| numbers.read(row, role));
        let before = agreed(table, rows, Role::After, |row| {
            let listed = after::predecessors(table.field(row, Role::After).text, &keys);
            listed.map_err(|error| table.fault(row, Role::After, &error.message))
        })?;
        let before = before.iter().flatten().map(|&job| &entries[job].name);
        listed_bytes = before.clone().fold(listed_bytes, |sum, name| sum.saturating_add(name.len() + 8));
        if listed_bytes > limits::UNPACKED_BYTES {
            return Err(Refusal::fault(
                "the lists of predecessors are too long; the limit is 50 MB unpacked",
            ));
        }
        jobs.push(Job {
            weight: number(Role::Weight)?.unwrap_or(plain.weight),
            release: number(Role::Release)?.unwrap_or(plain.release),
            after: before.cloned().collect(),
            ..plain
        });
    }
    warnings.extend(times.warnings());
    let scenario = Scenario::new(1, jobs);
    Instance::new(&scenario).map_err(|error| locate(table, &entries, error))?;
    Ok(scenario)
}

/// Groups the rows by name. Without a column of names, jobs are numbered from 1.
fn entries(table: &Table, observed: bool) -> Outcome<(Vec<Entry>, Keys)> {
    let naming = [Role::Name, Role::Id].into_iter().find(|&role| table.column(role).is_some());
    if observed && naming.is_none() {
        return Err(table.choose_columns("observed times need a column of names to group them by".into()));
    }
    let (mut entries, mut keys) = (Vec::<Entry>::new(), Keys::default());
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
    Ok((entries, keys))
}

/// The position of each job by its id.
fn ids(table: &Table, entries: &[Entry]) -> Outcome<Keys> {
    let mut ids = Keys::default();
    for (job, entry) in entries.iter().enumerate() {
        for &row in &entry.rows {
            let id = table.field(row, Role::Id).text;
            if !id.is_empty() && ids.insert(names::read(id), job).is_some_and(|earlier| earlier != job) {
                return Err(table.fault(row, Role::Id, "the id is a duplicate: an earlier job has it too"));
            }
        }
    }
    Ok(ids)
}

fn observed(table: &Table, times: &mut Times, rows: &[usize]) -> Outcome<Time> {
    let value = |&row: &usize| match times.read(row)? {
        Time::Fixed { value } => Ok(value),
        _ => Err(table.fault(row, time_role(table, row), "an observed time must be one number")),
    };
    Ok(Time::Discrete { values: rows.iter().map(value).collect::<Outcome<_>>()?, probabilities: None })
}

/// The value that all of a job's filled cells in one column agree on.
fn agreed<T: PartialEq>(
    table: &Table,
    rows: &[usize],
    role: Role,
    read: impl Fn(usize) -> Outcome<T>,
) -> Outcome<Option<T>> {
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

/// The first column that takes part in a row's time.
fn time_role(table: &Table, row: usize) -> Role {
    Role::ALL.into_iter().find(|&role| role.states_time() && table.has(row, role)).unwrap_or(Role::Time)
}

/// Traces a fault of the scenario back to its cell.
fn locate(table: &Table, entries: &[Entry], error: Error) -> Box<Refusal> {
    let Some(entry) = error.job.and_then(|job| entries.get(job)) else { return error.into() };
    let role = error.field.and_then(|field| field.parse::<Role>().ok());
    let cell = role.and_then(|role| Some((*entry.rows.iter().find(|&&row| table.has(row, role))?, role)));
    let (row, role) = cell.unwrap_or_else(|| (entry.rows[0], time_role(table, entry.rows[0])));
    table.fault(row, role, &error.message)
}
