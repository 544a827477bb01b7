//! Whether a table has its jobs in rows or in columns.

use super::{
    cells::{Cells, Side},
    roles::{self, COLUMNS, Score},
};

/// The way that a table seems to run.
#[derive(Clone, Copy)]
pub struct Guess {
    /// Whether the jobs seem to be in columns.
    pub transposed: bool,
    /// Whether the user must be asked.
    pub is_unsure: bool,
}

/// Compares the best header row with the best header column.
pub fn guess(cells: &Cells) -> Guess {
    let upright = roles::find_header(cells.side(false)).map_or(Score::default(), |(_, score)| score);
    let (header, turned) = roles::find_header(cells.side(true)).unwrap_or_default();
    let plain = |score: Score| score.roles >= 2 && score.unknown == 0;
    if upright.complete {
        let excels = turned.roles > upright.roles && (turned.worded || plain(turned));
        // A last column of means makes the labels of the jobs look like a header.
        let equals = turned.roles == upright.roles && turned.worded && plain(turned);
        let rival = turned.complete && !plain(upright) && (excels || equals);
        return Guess { transposed: rival, is_unsure: rival };
    }
    // Jobs called P and W are no header, so an unknown word there needs a known one for the names.
    let likely = turned.roles >= 2 && turned.roles > upright.roles && (turned.named || plain(turned));
    if likely && !turned.worded && !has_symbols(cells.side(true), header, turned) {
        return Guess { transposed: false, is_unsure: turned.complete && turned.unknown < turned.roles };
    }
    let possible =
        !likely && turned.complete && turned.roles >= 3 && (turned.worded || turned.unknown < turned.roles);
    Guess { transposed: likely || possible || cells.columns.len() > COLUMNS, is_unsure: possible }
}

/// Whether the bare letters of a header are symbols rather than the names of jobs.
///
/// They are if the jobs then have labels such as 1, 2, 3 or A, B, C, or have none and the letters are small.
fn has_symbols(side: Side, header: usize, score: Score) -> bool {
    if !score.named {
        return side.filled(header).all(|cell| !cell.starts_with(|c: char| c.is_ascii_uppercase()));
    }
    let is_label = |text: &str| text.chars().count() == 1 || text.ends_with(|c: char| c.is_ascii_digit());
    let labels = || (header + 1..side.height()).filter_map(|row| side.filled(row).next());
    labels().nth(1).is_some() && labels().all(is_label) && score.unknown < score.roles
}
