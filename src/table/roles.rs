//! Gives each column of a header its role by its words alone, and finds the row that makes the best header.

use super::{
    Role,
    cells::Side,
    header::{self, Claim},
    numbers,
    vocabulary::Fit,
    words::words,
};
use crate::model::{expression, spoken::is_spoken};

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
    /// Whether more than a bare letter or a guess states the time. A job may be called P, too.
    pub worded: bool,
}

/// Whether these roles suffice to state a time.
pub fn is_complete(roles: &[Role]) -> bool {
    let has = |role| roles.contains(&role);
    has(Role::Time) || has(Role::Mean) || has(Role::Family) || has(Role::Min) && has(Role::Max)
}

/// Whether a cell holds a number or a time, as no header does.
pub fn is_value(cell: &str) -> bool {
    numbers::is_amount(cell)
        || (cell.ends_with([')', ']', '}']) || is_spoken(cell)) && expression::time(cell).is_ok()
}

/// Whether a row holds any number or time.
#[inline(never)]
pub fn has_values(side: Side, row: usize) -> bool {
    side.filled(row).any(is_value)
}

/// The role that each header lays claim to, in the light of the others.
pub fn claims(headers: &[&str]) -> Vec<Option<Claim>> {
    let mut claims: Vec<_> = headers.iter().map(|text| header::meaning(text)).collect();
    let words: Vec<_> = headers.iter().copied().map(words).collect();
    for letters in THREE_POINTS {
        let is = |column: usize, letter| {
            let symbol =
                words[column].len().saturating_sub(usize::from(header::unit(headers[column]).is_some()));
            words[column][..symbol].concat() == letter
        };
        if let [Some(min), Some(mode), Some(max)] =
            letters.map(|letter| (0..headers.len()).find(|&c| is(c, letter)))
        {
            for (column, role) in [(min, Role::Min), (mode, Role::Mode), (max, Role::Max)] {
                claims[column] = Some(Claim { role, fit: Fit::Loose });
            }
        }
    }
    // "Time min" is in minutes, unless it is the partner of a "time max".
    let claimed = |role| claims.iter().flatten().any(|claim| claim.role == role);
    let is_least = |c: &usize| {
        claims[*c].is_some_and(|claim| claim.role == Role::Time) && words[*c].contains(&"min".into())
    };
    if claimed(Role::Max)
        && !claimed(Role::Min)
        && let Some(column) = (0..headers.len()).find(is_least)
    {
        claims[column] = Some(Claim { role: Role::Min, fit: Fit::Loose });
    }
    claims
}

/// Gives each role to the column with the surest claim to it.
pub fn settle(claims: &[Option<Claim>]) -> Assignment {
    let columns = || 0..claims.len();
    let mut roles = vec![Role::Ignore; claims.len()];
    let mut tie = None;
    for role in Role::all() {
        let fit = |column: usize| claims[column].filter(|claim| claim.role == role).map(|claim| claim.fit);
        let Some(best) = columns().filter_map(fit).max() else { continue };
        let mut claimants = columns().filter(|&column| fit(column) == Some(best));
        let Some(first) = claimants.next() else { continue };
        roles[first] = role;
        tie = tie.or(claimants.next().map(|second| (first, second)));
    }
    // Beside a column of names, "activity" holds the labels that predecessors are given by.
    let label = Some(Claim { role: Role::Name, fit: Fit::Loose });
    let label = columns().find(|&column| roles[column] == Role::Ignore && claims[column] == label);
    if let Some(column) = label.filter(|_| !roles.contains(&Role::Id)) {
        roles[column] = Role::Id;
    }
    Assignment { roles, tie }
}

/// Scores the filled cells of a row. Among numbers, one known word or any letters are names of jobs.
pub fn score<'a>(cells: impl Iterator<Item = &'a str>) -> Score {
    let cells: Vec<&str> = cells.take(COLUMNS).collect();
    let claims = claims(&cells);
    let assigned = settle(&claims).roles;
    let given = || (0..cells.len()).filter(|&column| assigned[column] != Role::Ignore);
    let is_known = |&column: &usize| claims[column].is_some_and(|claim| claim.fit > Fit::Guess);
    let worded = || given().filter(is_known).filter(|&column| !header::is_letter(cells[column]));
    let is_job = worded().count() < 2 && cells.iter().any(|cell| is_value(cell));
    let roles = given().count();
    if is_job || roles < 2 && !given().any(|column| is_known(&column)) {
        return Score::default();
    }
    Score {
        roles,
        unknown: cells.len() - roles,
        complete: is_complete(&assigned),
        named: assigned.contains(&Role::Name) || assigned.contains(&Role::Id),
        worded: worded().any(|column| assigned[column].states_time()),
    }
}

/// The row that makes the best header, if any has a role.
///
/// That is the first that can state a time and has jobs below it, or else the first with the most roles.
pub fn find_header(side: Side) -> Option<(usize, Score)> {
    let mut best: Option<(usize, Score)> = None;
    let mut suffices = false;
    for row in 0..side.height().min(SEARCHED) {
        let has_values = has_values(side, row);
        if suffices && has_values {
            break;
        }
        let score = score(side.filled(row));
        let would_suffice = score.complete && score.roles >= 2 && !has_values;
        // A lone word above a wider table is its title.
        let fits = score.roles > 0 && score.roles + score.unknown >= side.width().min(2);
        // The lower of two header rows divides what the upper one spans.
        let refines = would_suffice && score.worded && best.is_some_and(|(above, _)| above + 1 == row);
        let excels = (would_suffice, score.roles) > (suffices, best.map_or(0, |(_, best)| best.roles));
        if fits && (excels || refines) {
            best = Some((row, score));
            suffices = would_suffice;
        }
    }
    best
}

/// Whether a header that can state a time has rows below it.
pub fn holds_jobs(side: Side) -> bool {
    let has_jobs = |header| (header + 1..side.height()).any(|row| has_values(side, row));
    find_header(side).is_some_and(|(row, score)| score.complete && has_jobs(row))
}

/// Whether the first row is a header beyond doubt, whatever follows it.
pub fn opens_with_full_header(side: Side) -> bool {
    let score = if side.height() > 0 { score(side.filled(0)) } else { Score::default() };
    score.complete && score.roles >= 3 && score.unknown == 0
}
