//! The predecessors of every job, from the columns that list predecessors or successors.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{
    Choices, Refusal, Role, Topic,
    after::{self, Keys, Listed},
    entries::{self, Entry},
    names, numbers,
    reading::{Attempt, Notes},
    view::Table,
};
use crate::{error::quote, model::limits};

/// Bytes that a predecessor takes besides its name.
const OVERHEAD: usize = 8;
/// The roles that list other jobs.
const LISTS: [Role; 2] = [Role::After, Role::Successors];

/// What a cell can refer to: a job, or a summary task.
struct Node<'a> {
    rows: &'a [usize],
    /// The positions of the jobs that it stands for.
    jobs: Range<usize>,
}

/// The positions of each job's predecessors. A link of a summary task holds for all the jobs in it.
///
/// # Errors
///
/// If a cell lists what is no job or no plain link, an id is repeated, a hyphen is in doubt, or the lists
/// pass the limit on memory.
pub fn predecessors(
    table: &Table,
    entries: &[Entry],
    choices: &Choices,
    notes: &mut Notes,
) -> Attempt<Vec<Vec<usize>>> {
    let mut before = vec![Vec::new(); entries.len()];
    if LISTS.iter().all(|&role| table.column(role).is_none()) {
        return Ok(before);
    }
    let jobs = entries.iter().enumerate().map(|(job, entry)| Node { rows: &entry.rows, jobs: job..job + 1 });
    let summaries = table.summaries.iter().map(|summary| Node {
        rows: std::slice::from_ref(&summary.row),
        jobs: entries::members(entries, &summary.members),
    });
    let nodes: Vec<Node> = jobs.chain(summaries).collect();
    let mut keys = keys(table, entries, &nodes)?;
    if !choices.skip_hidden {
        add_positions(table, &nodes, &mut keys, notes);
    }
    let ranges = hyphens_are_ranges(table, &nodes, &keys, choices.ranges, notes)?;
    let mut left = limits::UNPACKED_BYTES;
    let mut known = FxHashSet::default();
    for (role, node) in LISTS.into_iter().flat_map(|role| nodes.iter().map(move |node| (role, node))) {
        let read = |row| {
            let listed = after::listed(table.field(row, role).text, &keys, Some(ranges));
            listed.map(|listed| listed.jobs).map_err(|error| table.fault(row, role, &error.message))
        };
        for other in entries::agreed(table, node.rows, role, read)?.unwrap_or_default() {
            let [earlier, later] =
                if role == Role::After { [&nodes[other], node] } else { [node, &nodes[other]] };
            if earlier.jobs.is_empty() || later.jobs.is_empty() {
                let cause = "this link has a summary task at one end, and the table does not tell which jobs are in it";
                return Err(table.fault(node.rows[0], role, cause));
            }
            // A list of predecessors is kept as it is typed; what follows from other cells is added once.
            let is_typed = role == Role::After && node.jobs.len() == 1 && other < entries.len();
            for (job, first) in
                later.jobs.clone().flat_map(|job| earlier.jobs.clone().map(move |first| (job, first)))
            {
                left = left.checked_sub(entries[first].name.len() + OVERHEAD).ok_or_else(|| {
                    Refusal::fault("the lists of predecessors are too long; the limit is 50 MB unpacked")
                })?;
                if known.insert([job as u32, first as u32]) || is_typed && table.summaries.is_empty() {
                    before[job].push(first);
                }
            }
        }
    }
    Ok(before)
}

/// The number of each node by its id, or else by its name, or else by its number in an outline.
fn keys(table: &Table, entries: &[Entry], nodes: &[Node]) -> Attempt<Keys> {
    let labels = |role| {
        let rows = nodes
            .iter()
            .enumerate()
            .flat_map(|(number, node)| node.rows.iter().map(move |&row| (row, number)));
        rows.filter(move |&(row, _)| !table.field(row, role).text.is_empty())
            .map(move |(row, number)| (row, names::read(table.field(row, role).text), number))
    };
    let mut keys = Keys::default();
    for (row, id, number) in labels(Role::Id) {
        if keys.insert(id, number).is_some_and(|earlier| earlier != number) {
            return Err(table.fault(row, Role::Id, "the id is a duplicate: an earlier job has it too"));
        }
    }
    let jobs = entries.iter().enumerate().map(|(job, entry)| (entry.name.clone(), job));
    let outlined = labels(Role::Outline).filter(|(_, label, _)| label.contains('.'));
    for (label, number) in
        jobs.chain(labels(Role::Name).chain(outlined).map(|(_, label, number)| (label, number)))
    {
        keys.entry(label).or_insert(number);
    }
    Ok(keys)
}

/// The filled cells that list jobs, each with its row and role.
fn lists<'a>(table: &'a Table, nodes: &'a [Node]) -> impl Iterator<Item = (usize, Role, &'a str)> {
    let rows = nodes.iter().flat_map(|node| node.rows);
    let cells = rows.flat_map(|&row| LISTS.map(|role| (row, role, table.field(row, role).text)));
    cells.filter(|(.., text)| !text.is_empty())
}

/// Lets numbers refer to rows, as they do in a plan that was copied without its column of ids.
fn add_positions(table: &Table, nodes: &[Node], keys: &mut Keys, notes: &mut Notes) {
    let first = nodes.iter().map(|node| node.rows[0]).min().unwrap_or(0);
    let is_unbroken = nodes
        .iter()
        .map(|node| node.rows[0])
        .all(|row| row < first + nodes.len() && (row == first || !table.side.follows_gap(row)));
    let is_numbered =
        table.column(Role::Id).is_some() || keys.keys().any(|key| numbers::plain(key).is_some());
    let needs_numbers = |(.., text): (usize, Role, &str)| {
        text.starts_with(|c: char| c.is_ascii_digit()) && after::listed(text, keys, None).is_err()
    };
    // Where 0 occurs, the rows may be counted from it.
    let has_zero = || lists(table, nodes).any(|(.., text)| text == "0");
    if is_unbroken && !is_numbered && !has_zero() && lists(table, nodes).any(needs_numbers) {
        for (number, node) in nodes.iter().enumerate() {
            keys.insert((node.rows[0] - first + 1).to_string(), number);
        }
        notes.warn(
            "The table has no ids, so a number in a list of jobs is read as a position, counted from 1.",
        );
    }
}

/// Whether `A-C` includes B: as chosen, or as the other cells suggest.
fn hyphens_are_ranges(
    table: &Table,
    nodes: &[Node],
    keys: &Keys,
    chosen: Option<bool>,
    notes: &mut Notes,
) -> Attempt<bool> {
    let mut first = None;
    let mut lists_by_hyphens = false;
    for (row, role, text) in lists(table, nodes).filter(|(.., text)| text.contains('-')) {
        let Listed { hyphened, has_hyphen_list, .. } = after::listed(text, keys, None).unwrap_or_default();
        first = first.or(hyphened.map(|item| (row, role, item)));
        lists_by_hyphens |= has_hyphen_list;
    }
    let Some((row, role, item)) = first else { return Ok(false) };
    notes.raise(Topic::Ranges);
    let lists_by_commas = lists(table, nodes).any(|(.., text)| text.contains(after::SEPARATORS));
    if let Some(chosen) = chosen {
        return Ok(chosen);
    }
    if lists_by_commas == lists_by_hyphens {
        let cause = format!("{} may be a range of jobs or just two; say which", quote(&item));
        return Err(Refusal::doubt(table.at(row, role, &cause), "--ranges yes or --ranges no"));
    }
    let reading = if lists_by_commas { "a range of jobs" } else { "two jobs, not as a range" };
    notes.warn(format!("{} is read as {reading}.", quote(&item)));
    Ok(lists_by_commas)
}
