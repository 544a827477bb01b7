//! Finds the table in a grid: which way it runs, its header, its rows and its columns' roles.

use super::{
    ReadOptions, Refusal, Role,
    grid::{Format, Grid, Side},
    header,
    outcome::Outcome,
    remarks,
    roles::{self, COLUMNS, Score},
    view::{Column, Table},
};
use crate::text;

type Doubt = Option<Box<Refusal>>;

/// The best reading of a grid, and the doubt about it that the user must settle, if there is one.
pub fn arrange<'a>(grid: &'a Grid, options: &ReadOptions) -> Outcome<(Table<'a>, Doubt)> {
    if grid.rows.is_empty() {
        return Err(Refusal::fault("the input is empty"));
    }
    let (transposed, unsure) = options.transposed.map_or_else(|| orientation(grid), |given| (given, false));
    let side = grid.side(transposed);
    if side.width() > COLUMNS {
        let (found, limit) = (text::count(side.width()), text::count(COLUMNS));
        return Err(Refusal::fault(format!("a job has {found} columns; the limit is {limit}")));
    }
    let mut table = frame(side, options.header);
    let doubt = give_roles(&mut table, options);
    remarks::skip_units(&mut table);
    remarks::skip_total(&mut table);
    if unsure && options.columns.is_none() {
        let message = "it is unclear whether the jobs are in rows or in columns";
        return Ok((table, Some(Refusal::doubt(message, "--transposed yes or --transposed no"))));
    }
    Ok((table, doubt))
}

/// Whether the jobs seem to be in columns, and whether that is in doubt.
fn orientation(grid: &Grid) -> (bool, bool) {
    let score = |turned| roles::find_header(grid.side(turned)).map_or(Score::default(), |found| found.1);
    let (upright, turned) = (score(false), score(true));
    let plain = |score: Score| score.roles >= 2 && score.unknown == 0;
    if upright.complete {
        let rival = turned.complete && turned.roles > upright.roles && !plain(upright);
        return (rival, rival);
    }
    // Jobs called P and W are no header, so an unknown word there needs a known one for the names.
    let likely = turned.roles >= 2 && turned.roles > upright.roles && (turned.named || plain(turned));
    (likely || grid.columns.len() > COLUMNS, false)
}

/// The header and the rows below it, without title lines, comments and empty columns.
fn frame(side: Side, wanted: Option<bool>) -> Table {
    let is_wide = |&row: &usize| side.filled(row).nth(1).is_some();
    let first = (0..side.height()).find(is_wide).unwrap_or(0);
    let has_values = |row| side.filled(row).any(roles::is_value);
    // A half-known header below rows of numbers is a job whose name is a known word.
    let known =
        roles::find_header(side).filter(|&(row, score)| score.roles >= 2 || !(first..row).any(has_values));
    let header = match (wanted, known) {
        (Some(false), _) => None,
        (_, Some((row, _))) => Some(row),
        (Some(true), None) => Some(first),
        (None, None) => (!has_values(first)).then_some(first),
    };
    let is_comment =
        |row: &usize| side.width() > 1 && !is_wide(row) && side.field(*row, 0).text.starts_with('#');
    let body = header.map_or(first, |row| row + 1)..side.height();
    let rows: Vec<usize> = body.filter(|row| !is_comment(row)).collect();
    let column = |index| {
        let header = header.map_or("", |row| heading(side, row, index));
        let filled = rows.iter().any(|&row| !side.field(row, index).text.is_empty());
        let column = Column { index, header, unit: header::unit(header), role: Role::Ignore };
        (filled || !header.is_empty() && (!side.transposed || rows.is_empty())).then_some(column)
    };
    let columns = (0..side.width()).filter_map(column).collect();
    let mut table = Table::new(side, header.is_some(), columns, rows);
    remarks::note_skipped(&mut table, 0..header.unwrap_or(first));
    if header.is_some() && known.is_none() && wanted.is_none() {
        table.notes.push(format!("The header is taken to be {}.", side.row_name(first)));
    }
    table
}

/// A column's header. In a header of two rows, a cell that spans both has its text in the upper one.
fn heading<'a>(side: Side<'a>, row: usize, column: usize) -> &'a str {
    let above = || side.field(row - 1, column).text;
    match side.field(row, column).text {
        "" if row > 0 && side.filled(row - 1).nth(1).is_some() && header::meaning(above()).is_some() => {
            above()
        }
        own => own,
    }
}

fn give_roles(table: &mut Table, options: &ReadOptions) -> Doubt {
    let headers: Vec<&str> = table.columns.iter().map(|column| column.header).collect();
    let assignment = roles::assign(&headers);
    let mut guess = assignment.roles.clone();
    let guessed_name = guess_by_content(table, &mut guess);
    table.set_roles(&guess);
    if let Some(chosen) = &options.columns {
        return choose(table, chosen).map(|message| table.choose_columns(message));
    }
    let message = if !table.header {
        "the table has no header; say what each column holds".to_owned()
    } else if !roles::is_complete(&assignment.roles) {
        let found = text::list(table.columns.iter().map(|column| table.label(column)), 15);
        format!("no header names the processing time (there are {found}); say what each column holds")
    } else if let Some((first, second)) = assignment.tie {
        let [first, second] = [first, second].map(|position| &table.columns[position]);
        let (role, first, second) = (first.role.key(), table.label(first), table.label(second));
        format!("both {first} and {second} could be the column for {role}; choose one")
    } else {
        let name = table.column(Role::Name).filter(|_| guessed_name);
        table.notes.extend(name.map(|column| format!("The names are taken from {}.", table.label(column))));
        overflow(table)?
    };
    Some(table.choose_columns(message))
}

/// Proposes a column for the names and one for the time if no header does. True if it found names.
fn guess_by_content(table: &Table, guess: &mut [Role]) -> bool {
    let numeric = |position: usize| table.cells(&table.columns[position]).next().map(roles::is_value);
    let unnamed = !guess.contains(&Role::Name) && !guess.contains(&Role::Id);
    let named = unnamed && guess.first() == Some(&Role::Ignore) && numeric(0) == Some(false);
    if named {
        guess[0] = Role::Name;
    }
    if !roles::is_complete(guess) {
        let free = || (0..guess.len()).filter(|&k| guess[k] == Role::Ignore && numeric(k) == Some(true));
        let hinted = free().find(|&k| {
            header::words(table.columns[k].header).iter().any(|w| header::among(w, "time duration"))
        });
        if let Some(position) = hinted.or(free().next()) {
            guess[position] = Role::Time;
        }
    }
    named
}

/// Applies the user's roles, or says what is wrong with them.
fn choose(table: &mut Table, chosen: &[Role]) -> Option<String> {
    if chosen.len() != table.columns.len() {
        return Some(format!(
            "the table has {} column(s), but {} role(s) are given",
            table.columns.len(),
            chosen.len()
        ));
    }
    table.set_roles(chosen);
    let repeated =
        |role: &Role| *role != Role::Ignore && chosen.iter().filter(|&given| given == role).count() > 1;
    match Role::ALL.into_iter().find(repeated) {
        Some(role) => Some(format!("more than one column is given the role {}", role.key())),
        None if roles::is_complete(chosen) => None,
        None => {
            Some("no column is given the time: one needs the role time or mean, or two min and max".into())
        }
    }
}

/// A cell beyond the header means that a comma or a space has cut a value in two.
fn overflow(table: &Table) -> Option<String> {
    let separator = match table.side.grid.format {
        Format::Delimited(b',') => "comma",
        Format::Aligned(_) => "space",
        _ => return None,
    };
    let last = table.columns.last().filter(|column| column.header.is_empty() && !table.side.transposed)?;
    let (row, value) = table
        .rows
        .iter()
        .map(|&row| (row, table.side.field(row, last.index).text))
        .find(|cell| !cell.1.is_empty())?;
    let place = format!("{}, {}", table.side.row_name(row), table.side.column_name(last.index));
    let value = crate::error::quote(value);
    Some(format!(
        "{place}: {value} has no header; put a value with a {separator} in quotation marks, or ignore the column"
    ))
}
