//! Finds out how a text sets off its cells, by trying each way on its first lines.

use std::cmp::Reverse;

use super::{
    aligned, delimited,
    grid::{Format, Grid},
    outcome::Outcome,
    roles::{self, SEARCHED},
};

/// In order of preference. A comma comes late, since it also occurs in numbers and lists.
const FORMATS: [Format; 6] = [
    Format::Delimited(b'\t'),
    Format::Delimited(b';'),
    Format::Bars,
    Format::Delimited(b','),
    Format::Aligned(2),
    Format::Aligned(1),
];

/// The cells of a text.
pub fn split(text: &str) -> Outcome<Grid> {
    let mut filled = 0;
    let lines = text.split_inclusive('\n').take_while(|line| {
        filled += usize::from(line.contains(char::is_alphanumeric));
        filled <= SEARCHED
    });
    let sample = &text[..lines.map(str::len).sum()];
    if filled == 0 {
        return cut("", FORMATS[0], true);
    }
    let (mut ranked, mut fault) = (Vec::new(), None);
    for format in FORMATS {
        match cut(sample, format, false) {
            Ok(grid) if roles::opens_with_full_header(grid.side(false)) => return cut(text, format, true),
            Ok(grid) => ranked.push((rank(&grid), format)),
            Err(refusal) => fault = Some(refusal),
        }
    }
    let best = ranked.into_iter().min_by_key(|&(rank, _)| Reverse(rank));
    match (best, fault) {
        // A way of cutting that passed a limit may be the right one, unless another shows a header.
        (None | Some(((false, ..), _)), Some(fault)) => Err(fault),
        _ => cut(text, best.map_or(FORMATS[0], |(_, format)| format), true),
    }
}

fn cut(text: &str, format: Format, whole: bool) -> Outcome<Grid> {
    match format {
        Format::Delimited(separator) => delimited::separated(text, separator, whole),
        Format::Aligned(gap) => aligned::aligned(text, gap),
        Format::Bars | Format::Workbook => delimited::barred(text),
    }
}

/// How well a way of cutting fits: first by the header it reveals, then by the rows it divides.
fn rank(grid: &Grid) -> (bool, usize, usize) {
    let side = grid.side(false);
    let headers = [side, grid.side(true)].map(|side| Some((side, roles::find_header(side)?)));
    let by_spaces = matches!(grid.format, Format::Aligned(_));
    let sound = headers.into_iter().flatten().filter(|&(side, (row, score))| {
        score.roles >= 2 && !(by_spaces && side.filled(row).any(|cell| cell.contains([',', ';', '|'])))
    });
    let (complete, roles) =
        sound.map(|(_, (_, score))| (score.complete, score.roles)).max().unwrap_or_default();
    let divided = (0..side.height()).filter(|&row| side.filled(row).nth(1).is_some()).count();
    // Spaces also divide the words of one header, so more roles do not speak for them.
    match (by_spaces, roles) {
        (true, 1..) => (complete, 1, usize::from(grid.format == Format::Aligned(2))),
        _ => (complete, roles, divided),
    }
}
