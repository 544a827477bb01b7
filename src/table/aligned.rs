//! Text whose cells are set off by spaces, as programs print tables and people type them.

use super::{
    cells::{Builder, CELLS, Cells, Format, Kind, is_decoration},
    header,
    reading::Attempt,
    roles::{self, SEARCHED},
    units,
    words::among,
};

/// A run of text, with the positions on its line of its first character and of the one after it.
struct Piece<'a> {
    text: &'a str,
    /// Where it begins in the line, in bytes.
    byte: usize,
    from: usize,
    to: usize,
}

/// Reads a table whose headers are at least `gap` spaces apart.
///
/// A row with as many cells as the header is taken in order. In any other row, a cell belongs to the
/// header that it stands under.
///
/// # Errors
///
/// If a limit is passed.
pub fn aligned(text: &str, gap: usize) -> Attempt<Cells> {
    let lines = || text.lines().enumerate().filter(|(_, line)| !is_decoration(line));
    let rank = |line: &str| {
        let pieces = pieces(line, gap);
        let score = roles::score(pieces.iter().map(|piece| piece.text));
        if score.roles >= 2 {
            (score.roles, 0)
        } else {
            (0, pieces.iter().filter(|p| roles::is_value(p.text)).count())
        }
    };
    let ruler = lines().take(SEARCHED).min_by_key(|(_, line)| std::cmp::Reverse(rank(line)));
    let (header_row, header) = ruler.unwrap_or_default();
    let mut ruler = pieces(header, gap);
    let below = || lines().filter(|&(row, _)| row > header_row).take(SEARCHED);
    let mut jobs = below().map(|(_, line)| (line, pieces(line, 1)));
    let (job, words) =
        jobs.find(|(_, words)| words.iter().any(|word| roles::is_value(word.text))).unwrap_or_default();
    // R and pandas print an index to the left of the first header; pandas puts its name on a line of its own.
    let margin = ruler.first().map_or(0, |piece| piece.from);
    let has_index =
        matches!(&words[..], [index, next, ..] if index.from == 0 && index.to < margin && next.to > margin);
    let index_name =
        below().next().filter(|&(_, line)| has_index && line != job && !line.trim_end().contains(' '));
    if has_index {
        ruler.insert(0, Piece { text: index_name.unwrap_or_default().1, byte: 0, from: 0, to: 1 });
    } else if gap == 1 && ruler.len() > words.len() {
        let phrases = joined(header, pieces(header, 1), &|both, word| {
            among(&word.to_lowercase(), "time date name id") && header::meaning(both).is_some()
                || word.eq_ignore_ascii_case("time") && header::is_unrelated(both)
        });
        ruler = if phrases.len() == words.len() { phrases } else { ruler };
    }
    let mut builder = Builder::default();
    for (row, line) in lines().filter(|&line| Some(line) != index_name) {
        let wide = pieces(line, 2);
        let mut narrow = pieces(line, 1);
        if narrow.len() > ruler.len() {
            // A capital is rather the name of a job than a unit.
            narrow = joined(line, narrow, &|both, word| {
                word.starts_with(char::is_lowercase) && units::terms(both).is_some()
            });
        }
        let placed = match wide.len() {
            _ if row == header_row => in_order(&ruler),
            count if count == ruler.len() => in_order(&wide),
            1 if gap == 1 || narrow.len() == ruler.len() => in_order(&narrow),
            1 => in_order(&wide),
            _ if gap == 1 && narrow.len() == ruler.len() => in_order(&narrow),
            _ => under_headers(&wide, &ruler),
        };
        placed
            .iter()
            .enumerate()
            .try_for_each(|(column, cell)| builder.push(row, column, cell, Kind::Text))?;
    }
    builder.finish(Format::Aligned(gap))
}

/// Joins each word to the piece before it if it `belongs` there, which is asked with both and with the word.
fn joined<'a>(line: &'a str, words: Vec<Piece<'a>>, belongs: &dyn Fn(&str, &str) -> bool) -> Vec<Piece<'a>> {
    let mut joined: Vec<Piece> = Vec::new();
    for word in words {
        let both = joined.last().map(|last| &line[last.byte..word.byte + word.text.len()]);
        match (joined.last_mut(), both) {
            (Some(last), Some(both)) if belongs(both, word.text) => {
                last.text = both;
                last.to = word.to;
            }
            _ => joined.push(word),
        }
    }
    joined
}

fn in_order(pieces: &[Piece]) -> Vec<String> {
    pieces.iter().map(|piece| piece.text.to_owned()).collect()
}

fn under_headers(row: &[Piece], ruler: &[Piece]) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    let mut place = |piece: &Piece, from: usize, to: usize, joint: &str| {
        let next = ruler.partition_point(|header| header.to <= from);
        let distance =
            |k: usize| ruler.get(k).map(|h| h.from.saturating_sub(to).max(from.saturating_sub(h.to)));
        let column = match (next.checked_sub(1).and_then(distance), distance(next)) {
            (Some(left), right) if right.is_none_or(|right| left < right) => next - 1,
            _ => next,
        };
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column].extend([joint, piece.text]);
    };
    for piece in row {
        let covered =
            ruler.partition_point(|h| h.from < piece.to) - ruler.partition_point(|h| h.to <= piece.from);
        if covered < 2 {
            place(piece, piece.from, piece.to, "  ");
            continue;
        }
        for word in pieces(piece.text, 1) {
            place(&word, piece.from + word.from, piece.from + word.to, " ");
        }
    }
    cells
}

/// Splits at tabs and at runs of `gap` spaces, but not inside brackets or quotes.
fn pieces(line: &str, gap: usize) -> Vec<Piece<'_>> {
    let mut pieces: Vec<Piece> = Vec::new();
    let mut start = 0;
    let mut spaces = gap;
    let mut closer = None;
    for (position, (byte, c)) in line.char_indices().enumerate() {
        if c.is_whitespace() && closer.is_none() && !matches!(c, '\u{a0}' | '\u{202f}') {
            spaces += if c == '\t' { gap } else { 1 };
            continue;
        }
        // A bracket after one space continues its cell, as in `time (h)`.
        let continues = spaces < gap || spaces == 1 && matches!(c, '(' | '[');
        let end = byte + c.len_utf8();
        match pieces.last_mut() {
            Some(last) if continues => {
                last.text = &line[start..end];
                last.to = position + 1;
            }
            _ => {
                start = byte;
                pieces.push(Piece { text: &line[start..end], byte, from: position, to: position + 1 });
            }
        }
        closer = match (closer, c) {
            (Some(closer), _) => (c != closer).then_some(closer),
            (None, '(') => Some(')'),
            (None, '[') => Some(']'),
            (None, '{') => Some('}'),
            (None, '"') if start == byte => Some('"'),
            (None, _) => None,
        };
        spaces = 0;
        if pieces.len() > CELLS {
            break;
        }
    }
    pieces
}
