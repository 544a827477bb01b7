//! Text whose cells are set off by a separator: CSV, TSV and Markdown.

use super::{
    Refusal,
    cells::{Builder, Cells, Format, Kind, is_decoration},
    reading::Attempt,
};
use crate::{
    error::quote,
    model::{Law, expression, spoken::is_spoken},
};

/// Reads CSV. Only a `whole` text must close its quotes; a sample may end inside them.
///
/// # Errors
///
/// If a quotation mark is left open, or a limit is passed.
pub fn separated(text: &str, separator: u8, whole: bool) -> Attempt<Cells> {
    let text = regular(text, char::from(separator), whole)?;
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut builder = Builder::default();
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(|e| Refusal::fault(format!("the CSV is not valid: {e}")))? {
        if record.iter().all(is_decoration) || record.len() == 1 && record[0].trim_start().starts_with("sep=")
        {
            continue;
        }
        // A record's position lies before the blank lines that precede it.
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let row = line - 1 + text.bytes().skip(byte).take_while(|&b| b == b'\n').count();
        record
            .iter()
            .enumerate()
            .try_for_each(|(column, cell)| builder.push(row, column, cell, Kind::Text))?;
    }
    builder.finish(Format::Delimited(separator))
}

/// Mends two habits of typed CSV: spaces before an opening quote, and `pert(1, 2, 6)` without quotes.
fn regular(text: &str, separator: char, whole: bool) -> Attempt<String> {
    let mut mended = String::with_capacity(text.len());
    let mut rest = text;
    while !rest.is_empty() {
        let unindented = rest.trim_start_matches(' ');
        if unindented.starts_with('"') || expression_length(unindented).is_some() {
            rest = unindented;
        }
        let mut protected = 0;
        if rest.starts_with('"') {
            protected = match quoted_length(rest) {
                Some(length) => length,
                None if whole => return Err(unclosed(text, rest)),
                None => rest.len(),
            };
        } else if let Some(length) = expression_length(rest) {
            mended.extend(["\"", &rest[..length], "\""]);
            rest = &rest[length..];
        }
        let end = rest[protected..].find([separator, '\n']).map_or(rest.len(), |at| protected + at + 1);
        mended.push_str(&rest[..end]);
        rest = &rest[end..];
    }
    Ok(mended)
}

fn quoted_length(text: &str) -> Option<usize> {
    let mut end = 0;
    while text[end..].starts_with('"') {
        end += text[end + 1..].find('"')? + 2;
    }
    Some(end)
}

/// The length of the time expression that `text` starts with, if it does.
fn expression_length(text: &str) -> Option<usize> {
    if let Some(length) = spoken_length(text) {
        return Some(length);
    }
    let name = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let close = match text.as_bytes().get(name)? {
        b'{' if name == 0 => '}',
        b'(' if expression::family(&text[..name]).is_ok() => ')',
        b'[' if expression::family(&text[..name]).is_ok() => ']',
        _ => return None,
    };
    let end = name + 1 + text[name + 1..].find([close, '(', '[', '{', '"', '\n', '\t'])?;
    text[end..].starts_with(close).then_some(end + 1)
}

/// The same for `1 w.p. 0.8, 6 w.p. 0.2`, which runs on over commas until its probabilities are complete.
fn spoken_length(text: &str) -> Option<usize> {
    const MOST_OUTCOMES: usize = 20;
    let mut end = 0;
    for outcomes in 1..=MOST_OUTCOMES {
        let from = end;
        end += text[from..].find([',', ';', '\t', '"', '\n']).unwrap_or(text.len() - from);
        if !is_spoken(&text[from..end]) {
            return None;
        }
        if text[..end].parse().and_then(|time| Law::new(&time)).is_ok() {
            return (outcomes > 1).then_some(end);
        }
        end += text[end..].starts_with(',').then_some(1)?;
    }
    None
}

fn unclosed(text: &str, rest: &str) -> Box<Refusal> {
    let row = text[..text.len() - rest.len()].matches('\n').count() + 1;
    let start = quote(rest[1..].lines().next().unwrap_or_default());
    Refusal::fault(format!("row {row}: the quotation mark before {start} is never closed"))
}

/// Reads a Markdown or box-drawn table. Paragraphs without a bar are the prose around it.
///
/// # Errors
///
/// If a limit is passed.
pub fn barred(text: &str) -> Attempt<Cells> {
    const BARS: [char; 3] = ['|', '│', '┃'];
    let mut builder = Builder::default();
    let mut in_table = false;
    for (row, line) in text.lines().enumerate() {
        in_table = line.contains(BARS) || in_table && !line.trim().is_empty();
        if !in_table || is_decoration(line) {
            continue;
        }
        // No line holds a line end, so one can stand for an escaped bar.
        let line = line.trim().replace("\\|", "\n");
        for (column, cell) in line.strip_prefix(BARS).unwrap_or(&line).split(BARS).enumerate() {
            builder.push(row, column, &unadorned(cell).replace('\n', "|").replace("\\_", "_"), Kind::Text)?;
        }
    }
    builder.finish(Format::Bars)
}

/// A cell without the Markdown emphasis around it.
fn unadorned(cell: &str) -> &str {
    let marks = ["**", "__", "*", "`", "$"];
    marks.iter().fold(cell.trim(), |cell, mark| {
        cell.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark)).unwrap_or(cell)
    })
}
