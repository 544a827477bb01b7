//! Finds the table in a grid: which way it runs, its header and its rows.

use super::{
    ReadOptions, Refusal, Role, columns,
    grid::{Grid, Side},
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
    let doubt = columns::give_roles(&mut table, options);
    if transposed
        && options.transposed.is_none()
        && table.column(Role::Name).or(table.column(Role::Id)).is_none()
    {
        table.notes.push("Each column is read as a job, and the jobs are numbered from 1.".into());
    }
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
    let possible = !likely && turned.complete && turned.roles >= 3;
    (likely || possible || grid.columns.len() > COLUMNS, possible)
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
        |row: &usize| side.width() > 1 && !is_wide(row) && side.field(*row, 0).text.starts_with("# ");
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
