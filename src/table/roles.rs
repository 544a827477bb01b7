//! Gives each column of a header its role, and finds the row that makes the best header.

use std::cmp::Reverse;

use super::{
    Role,
    grid::Side,
    header::{self, Fit},
    numbers,
};
use crate::model::Time;

/// Rows among which the header is sought.
pub const SEARCHED: usize = 40;
/// Columns in a table.
pub const COLUMNS: usize = 1_000;
/// Letters that mean a three-point estimate only when all three are there.
const THREE_POINTS: [[&str; 3]; 3] = [["a", "m", "b"], ["o", "m", "p"], ["to", "tm", "tp"]];

/// The roles of a header's columns.
pub struct Assignment {
    /// One role a column; only [`Role::Ignore`] occurs twice.
    pub roles: Vec<Role>,
    /// Two columns with an equal claim to the role that the first was given.
    pub tie: Option<(usize, usize)>,
}

/// How much a row looks like a header.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Score {
    /// The number of its cells that have a role.
    pub roles: usize,
    /// The number of its other filled cells.
    pub unknown: usize,
    /// Whether the roles suffice to state a time.
    pub complete: bool,
    /// Whether a role names the jobs.
    pub named: bool,
}

/// Whether these roles suffice to state a time.
pub fn is_complete(roles: &[Role]) -> bool {
    let has = |role| roles.contains(&role);
    has(Role::Time) || has(Role::Mean) || has(Role::Family) || has(Role::Min) && has(Role::Max)
}

/// Whether a cell holds a number or a time, as no header does.
pub fn is_value(cell: &str) -> bool {
    numbers::is_number(cell) || cell.ends_with([')', '}']) && cell.parse::<Time>().is_ok()
}

/// The role of each header.
pub fn assign(headers: &[&str]) -> Assignment {
    let mut claims: Vec<_> = headers.iter().map(|text| header::meaning(text)).collect();
    let words: Vec<_> = headers.iter().map(|text| header::words(text)).collect();
    for letters in THREE_POINTS {
        let is = |column: usize, letter| {
            words[column].len() == 1 + usize::from(header::unit(headers[column]).is_some())
                && words[column][0] == letter
        };
        if let [Some(min), Some(mode), Some(max)] =
            letters.map(|letter| (0..headers.len()).find(|&c| is(c, letter)))
        {
            for (column, role) in [(min, Role::Min), (mode, Role::Mode), (max, Role::Max)] {
                claims[column] = Some((role, Fit::Loose));
            }
        }
    }
    // "Time min" is in minutes, unless it is the partner of a "time max".
    let claimed = |role| claims.iter().flatten().any(|claim| claim.0 == role);
    let is_least = |c: &usize| {
        claims[*c].is_some_and(|claim| claim.0 == Role::Time) && words[*c].contains(&"min".into())
    };
    if claimed(Role::Max)
        && !claimed(Role::Min)
        && let Some(column) = (0..headers.len()).find(is_least)
    {
        claims[column] = Some((Role::Min, Fit::Loose));
    }
    let (mut roles, mut tie) = (vec![Role::Ignore; headers.len()], None);
    for role in Role::ALL {
        let fit = |column: usize| claims[column].filter(|claim| claim.0 == role).map(|claim| claim.1);
        let Some(best) = (0..headers.len()).filter_map(fit).max() else { continue };
        let mut claimants = (0..headers.len()).filter(|&column| fit(column) == Some(best));
        let Some(first) = claimants.next() else { continue };
        roles[first] = role;
        tie = tie.or(claimants.next().map(|second| (first, second)));
    }
    // Beside a column of names, "activity" holds the labels that predecessors are given by.
    let label =
        (0..headers.len()).find(|&c| roles[c] == Role::Ignore && claims[c] == Some((Role::Name, Fit::Loose)));
    if let Some(column) = label.filter(|_| !roles.contains(&Role::Id)) {
        roles[column] = Role::Id;
    }
    Assignment { roles, tie }
}

/// Scores the filled cells of a row. One known word among numbers is a job's name, not a header.
pub fn score<'a>(cells: impl Iterator<Item = &'a str>) -> Score {
    let cells: Vec<&str> = cells.take(COLUMNS).collect();
    let assigned = assign(&cells).roles;
    let roles = assigned.iter().filter(|&&role| role != Role::Ignore).count();
    if roles < 2 && cells.iter().any(|cell| is_value(cell)) {
        return Score::default();
    }
    let named = assigned.contains(&Role::Name) || assigned.contains(&Role::Id);
    Score { roles, unknown: cells.len() - roles, complete: is_complete(&assigned), named }
}

/// The first row with the most roles, if any has one. A row that can state a time comes before the rest.
pub fn find_header(side: Side) -> Option<(usize, Score)> {
    let scores = (0..side.height().min(SEARCHED)).map(|row| (row, score(side.filled(row))));
    // A lone word above a wider table is its title.
    let fits =
        |(_, score): &(usize, Score)| score.roles > 0 && score.roles + score.unknown >= side.width().min(2);
    let suffices = |row, score: Score| score.complete && score.roles >= 2 && !side.filled(row).any(is_value);
    scores.filter(fits).min_by_key(|&(row, score)| Reverse((suffices(row, score), score.roles)))
}

/// Whether a header that can state a time has rows below it.
pub fn holds_jobs(side: Side) -> bool {
    let has_value = |row| side.filled(row).any(is_value);
    find_header(side).is_some_and(|(row, score)| score.complete && (row + 1..side.height()).any(has_value))
}

/// Whether the first row is a header beyond doubt, whatever follows it.
pub fn opens_with_full_header(side: Side) -> bool {
    let score = if side.height() > 0 { score(side.filled(0)) } else { Score::default() };
    score.complete && score.roles >= 3 && score.unknown == 0
}
