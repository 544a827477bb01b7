//! Numbers and names as people read them.

/// A number to about five significant digits, without trailing zeros.
///
/// ```
/// use stochsched::text::number;
/// assert_eq!(number(4.000999959994), "4.001");
/// assert_eq!(number(-1234567.8), "−1,234,568");
/// assert_eq!(number(2.5e-9), "2.5e-9");
/// ```
pub fn number(x: f64) -> String {
    digits(x, 5)
}

/// A number to `significant` digits; whole digits are kept below a billion.
pub fn digits(x: f64, significant: usize) -> String {
    let size = x.abs();
    let trimmed = |text: &str| match text.contains('.') {
        true => text.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => text.to_owned(),
    };
    let text = if size == 0.0 {
        "0".to_owned()
    } else if (1e4..1e9).contains(&size) && (significant <= 5 || (size - size.round()).abs() < 1e-13 * size) {
        count(size.round() as usize)
    } else if (0.99e-4..1e9).contains(&size) {
        let decimals = (significant as i32 - 1 - size.log10().floor() as i32).max(0) as usize;
        trimmed(&format!("{size:.decimals$}"))
    } else {
        let text = format!("{size:.*e}", significant.saturating_sub(1));
        match text.split_once('e') {
            Some((mantissa, exponent)) => format!("{}e{exponent}", trimmed(mantissa)),
            None => text,
        }
    };
    if x < 0.0 { format!("−{text}") } else { text }
}

/// The shortest text that reads back as exactly `x`.
pub fn exact(x: f64) -> String {
    if x == 0.0 || (1e-6..1e15).contains(&x.abs()) { format!("{x}") } else { format!("{x:e}") }
}

/// A count with its thousands separated.
pub fn count(n: usize) -> String {
    let plain = n.to_string();
    let groups = plain.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join(",")
}

/// A probability as a percentage that is never rounded to 0% or 100%.
pub fn percent(probability: f64) -> String {
    let rest = 1.0 - probability;
    let nines = if rest > 1e-9 { (-rest.log10()).floor() as usize } else { 0 };
    format!("{}%", digits(100.0 * probability, 2 + nines))
}

/// At most `limit` characters of a user's text, on one line and free of control characters.
pub fn shorten(text: &str, limit: usize) -> String {
    let unprintable = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    let clean = text.chars().map(|c| if unprintable(c) { ' ' } else { c });
    match text.chars().nth(limit) {
        None => clean.collect(),
        Some(_) => clean.take(limit.saturating_sub(1)).chain(['…']).collect(),
    }
}

/// "A, B and C", or "A, B and 5 more" past `limit` items.
pub fn list<T: AsRef<str>>(items: impl IntoIterator<Item = T>, limit: usize) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<_> = items.by_ref().take(limit).map(|i| i.as_ref().to_owned()).collect();
    match items.count() {
        0 => {}
        more => shown.push(format!("{} more", count(more))),
    }
    match shown.pop() {
        Some(last) if !shown.is_empty() => format!("{} and {last}", shown.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// The nearest number that is written with `significant` digits.
pub fn rounded(x: f64, significant: usize) -> f64 {
    format!("{x:.*e}", significant - 1).parse().unwrap_or(x)
}
