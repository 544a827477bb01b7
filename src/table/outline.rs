//! Summary tasks: rows of a plan that stand for the rows below them and are no work themselves.

use rustc_hash::FxHashSet;

use super::{
    Role, Topic,
    cells::Format,
    numbers,
    reading::{Attempt, Notes},
    view::{Summary, Table},
    words::{among, words},
};
use crate::model::limits;

/// Spaces by which a name is indented on purpose.
const INDENT: u8 = 2;

/// The answer in a cell that says yes or no.
pub fn flag(cell: &str) -> Option<bool> {
    let word = words(cell).concat();
    let is_yes = among(&word, "yes true ja wahr oui vrai si sim");
    (is_yes || among(&word, "no false nein falsch non faux nao")).then_some(is_yes)
}

/// Moves the summary tasks from the table's rows to its summaries, unless the user would `keep` them.
///
/// # Errors
///
/// If a level is no number, a row does not stand below its parent, or there are too many summaries.
pub fn skip(table: &mut Table, keep: bool, notes: &mut Notes) -> Attempt<()> {
    let summaries = find(table);
    if summaries.as_ref().is_ok_and(Vec::is_empty) {
        return Ok(());
    }
    notes.raise(Topic::Summaries);
    if keep {
        return Ok(());
    }
    let summaries = summaries?;
    limits::job_count(summaries.len())?;
    let listing = table.listing(summaries.iter().map(|summary| summary.row));
    notes.warn(format!("Skipped as summary tasks, whose links pass to the jobs in them: {listing}."));
    table.rows.retain(|row| summaries.binary_search_by_key(row, |summary| summary.row).is_err());
    table.summaries = summaries;
    Ok(())
}

fn find(table: &Table) -> Attempt<Vec<Summary>> {
    if table.column(Role::Outline).is_some() {
        return by_outline(table);
    }
    if table.column(Role::Parent).is_some() {
        return by_parents(table);
    }
    Ok(unstated(table).unwrap_or_default())
}

/// The rows that contain the next one, each with all that it contains.
fn nest(table: &Table, contains: impl Fn(usize, usize) -> bool) -> Vec<Summary> {
    let mut summaries: Vec<Summary> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    for pair in table.rows.windows(2) {
        let &[above, row] = pair else { continue };
        if contains(above, row) {
            open.push(summaries.len());
            summaries.push(Summary { row: above, members: row..usize::MAX });
        }
        while let Some(closed) = open.pop_if(|&mut last| !contains(summaries[last].row, row)) {
            summaries[closed].members.end = row;
        }
    }
    summaries
}

/// By numbers such as 1, 1.1 and 1.2 in one column.
fn by_numbering(table: &Table, role: Role) -> Vec<Summary> {
    let number = |row| table.field(row, role).text.trim_end_matches('.').trim_end_matches(".0");
    nest(table, |outer, inner| {
        !number(outer).is_empty()
            && number(inner).strip_prefix(number(outer)).is_some_and(|rest| rest.starts_with('.'))
    })
}

fn by_outline(table: &Table) -> Attempt<Vec<Summary>> {
    let cell = |row| table.field(row, Role::Outline).text;
    let filled = || table.rows.iter().copied().filter(|&row| table.has(row, Role::Outline));
    if filled().all(|row| flag(cell(row)).is_some()) {
        let mut nested = unstated(table).unwrap_or_default().into_iter().peekable();
        let summary = |row| {
            while nested.next_if(|summary| summary.row < row).is_some() {}
            nested.next_if(|summary| summary.row == row).unwrap_or(Summary { row, members: row..row })
        };
        return Ok(filled().filter(|&row| flag(cell(row)) == Some(true)).map(summary).collect());
    }
    if filled().any(|row| cell(row).trim_end_matches(".0").contains('.')) {
        return Ok(by_numbering(table, Role::Outline));
    }
    let level = |row| numbers::plain(cell(row));
    match table.rows.iter().find(|&&row| level(row).is_none()) {
        Some(&row) => Err(table.value_fault(row, Role::Outline, "is not an outline level")),
        None => Ok(nest(table, |outer, inner| level(outer) < level(inner))),
    }
}

fn by_parents(table: &Table) -> Attempt<Vec<Summary>> {
    let labels = |row| [Role::Id, Role::Name].map(|role| table.field(row, role).text);
    let parent = |row| table.field(row, Role::Parent).text;
    let is_parent = |outer, inner| !parent(inner).is_empty() && labels(outer).contains(&parent(inner));
    let summaries = nest(table, is_parent);
    let known: FxHashSet<&str> = table.rows.iter().flat_map(|&row| labels(row)).collect();
    let mut open: Vec<&Summary> = Vec::new();
    let mut later = summaries.iter().peekable();
    for &row in &table.rows {
        while open.pop_if(|summary| summary.members.end <= row).is_some() {}
        if open.is_empty() && !parent(row).is_empty() && known.contains(parent(row)) {
            return Err(table.fault(
                row,
                Role::Parent,
                "a job must be listed below its summary task, with the others in it",
            ));
        }
        open.extend(later.next_if(|summary| summary.row == row));
    }
    Ok(summaries)
}

/// By dotted ids or indented names, if no supposed summary is shorter than the first job in it.
fn unstated(table: &Table) -> Option<Vec<Summary>> {
    let name = |row| table.field(row, Role::Name);
    let right_edge = |row| usize::from(name(row).indent) + name(row).text.chars().count();
    let is_padded = matches!(table.side.cells.format, Format::Aligned(_))
        || table.rows.windows(2).all(|pair| right_edge(pair[0]) == right_edge(pair[1]));
    let mut summaries = by_numbering(table, Role::Id);
    if summaries.is_empty() && !is_padded {
        summaries =
            nest(table, |outer, inner| name(inner).indent.saturating_sub(name(outer).indent) >= INDENT);
    }
    let length = |row| numbers::rough(table.length(row).text);
    let is_long =
        |summary: &Summary| length(summary.row).is_none_or(|own| Some(own) >= length(summary.members.start));
    summaries.iter().all(is_long).then_some(summaries)
}
