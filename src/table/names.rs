//! Names in cells: the guard against formulas, and the quoting that keeps any name intact.

/// Characters at which some spreadsheet may begin a new cell.
const BREAKS: [char; 4] = [';', '\t', '\r', '\n'];

fn is_formula(part: &str) -> bool {
    let start =
        part.trim_start_matches(|c: char| c.is_whitespace() || c.is_control() || c == '\'' || c == '"');
    start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// Puts an apostrophe wherever a spreadsheet could see the start of a formula.
pub fn guard(text: &str) -> String {
    let parts = text.split_inclusive(BREAKS).enumerate();
    let needs = |k, part: &str| is_formula(part) || k == 0 && part.starts_with(['\t', '\r']);
    parts.flat_map(|(k, part)| [if needs(k, part) { "'" } else { "" }, part]).collect()
}

/// Takes the guard off again.
pub fn unguard(text: &str) -> String {
    text.split_inclusive(BREAKS)
        .map(|part| part.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(part))
        .collect()
}

/// The JSON string that `text` starts with, and what follows it.
pub fn leading_quoted(text: &str) -> Option<(String, &str)> {
    let mut strings = serde_json::Deserializer::from_str(text).into_iter::<String>();
    let name = text.starts_with('"').then(|| strings.next())??.ok()?;
    Some((name, &text[strings.byte_offset()..]))
}

/// The name in a cell.
pub fn read(cell: &str) -> String {
    let text = unguard(cell);
    match leading_quoted(&text) {
        Some((name, "")) => name,
        _ => text,
    }
}
