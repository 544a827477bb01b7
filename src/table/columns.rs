//! Settles the role of each column: by the user's choice, else by the header, else by asking.

use super::{ReadOptions, Refusal, Role, grid::Format, header, roles, view::Table};
use crate::{error::quote, text};

/// Gives the columns the best roles that are known, and returns the doubt that remains, if any.
pub fn give_roles(table: &mut Table, options: &ReadOptions) -> Option<Box<Refusal>> {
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
    let value = quote(value);
    Some(format!(
        "{place}: {value} has no header; put a value with a {separator} in quotation marks, or ignore the column"
    ))
}
