//! Finds out how a text sets off its cells, by trying each way on its first lines.

use std::cmp::Reverse;

use super::{
    aligned,
    cells::{Cells, Format},
    delimited, latex,
    reading::Attempt,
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
///
/// # Errors
///
/// If a quotation mark is left open, or a limit is passed.
pub fn split(text: &str) -> Attempt<Cells> {
    let mut filled = 0;
    let lines = text.split_inclusive('\n').take_while(|line| {
        filled += usize::from(line.contains(char::is_alphanumeric));
        filled <= SEARCHED
    });
    let sample = &text[..lines.map(str::len).sum()];
    if filled == 0 {
        return cut("", FORMATS[0], true);
    }
    let mut ranked = Vec::new();
    let mut fault = None;
    for format in FORMATS {
        match cut(sample, format, false) {
            Ok(cells) if roles::opens_with_full_header(cells.side(false)) => return cut(text, format, true),
            Ok(cells) => ranked.push((rank(&cells), format)),
            Err(refusal) => fault = Some(refusal),
        }
    }
    if latex::is_table(text) {
        return cut(text, Format::Latex, true);
    }
    let best = ranked.into_iter().min_by_key(|&(rank, _)| Reverse(rank));
    match (best, fault) {
        // A way of cutting that passed a limit may be the right one, unless another shows a header.
        (None | Some(((false, ..), _)), Some(fault)) => Err(fault),
        _ => cut(text, best.map_or(FORMATS[0], |(_, format)| format), true),
    }
}

fn cut(text: &str, format: Format, whole: bool) -> Attempt<Cells> {
    match format {
        Format::Delimited(separator) => delimited::separated(text, separator, whole),
        Format::Aligned(gap) => aligned::aligned(text, gap),
        Format::Latex => latex::tabular(text),
        Format::Bars | Format::Workbook => delimited::barred(text),
    }
}

/// How well a way of cutting fits: first by the header it reveals, then by the rows it divides.
fn rank(cells: &Cells) -> (bool, usize, usize) {
    let side = cells.side(false);
    let headers = [side, cells.side(true)].map(|side| Some((side, roles::find_header(side)?)));
    let by_spaces = matches!(cells.format, Format::Aligned(_));
    let sound = headers.into_iter().flatten().filter(|&(side, (row, score))| {
        score.roles >= 2 && !(by_spaces && side.filled(row).any(|cell| cell.contains([',', ';', '|'])))
    });
    let (complete, roles) =
        sound.map(|(_, (_, score))| (score.complete, score.roles)).max().unwrap_or_default();
    let divided = (0..side.height()).filter(|&row| side.is_wide(row)).count();
    // Spaces also divide the words of one header, so more roles do not speak for them.
    match (by_spaces, roles) {
        (true, 1..) => (complete, 1, usize::from(cells.format == Format::Aligned(2))),
        _ => (complete, roles, divided),
    }
}
