//! Numbers and times as they are typed in a cell: `2,5`, `7/2`, `pert(1, 2, 6)`, `{1: 0.9, 10: 0.1}`.

use std::{fmt, str::FromStr};

use super::{Family, Time};
use crate::{Error, Result, error::quote, text};

/// Reads a number with a decimal point or comma, a fraction, a mixed number or a percentage.
///
/// `1,000` could be one or a thousand, so it is refused with both ways to write it.
///
/// ```
/// use stochsched::model::expression::number;
/// assert_eq!(number("2,5"), Ok(2.5));
/// assert_eq!(number("3 1/2"), Ok(3.5));
/// assert!(number("1,000").is_err());
/// ```
pub fn number(typed: &str) -> Result<f64> {
    let text = typed.trim().replace('−', "-");
    if text.is_empty() {
        return Err(Error::new("a number is missing"));
    }
    if let Some((whole, rest)) = text.split_once(',')
        && matches!(whole.parse::<u16>(), Ok(1..=999))
        && rest.len() == 3
        && rest.bytes().all(|b| b.is_ascii_digit())
    {
        let choices = format!("write {whole}{rest} or {whole}.{rest}");
        return Err(Error::new(format!("{} is ambiguous; {choices}", quote(&text))));
    }
    let decimal = |part: &str| part.trim().replace(',', ".").parse::<f64>().ok();
    let fraction = |above: &str, below: &str| match above.trim().split_once(' ') {
        Some((whole, above)) => {
            let (whole, above) = (whole.parse::<u32>().ok()?, above.trim().parse::<u32>().ok()?);
            Some(f64::from(whole) + f64::from(above) / decimal(below)?)
        }
        None => Some(decimal(above)? / decimal(below)?),
    };
    let value = match (text.strip_suffix('%'), text.split_once('/')) {
        (Some(percentage), _) => decimal(percentage).map(|x| x / 100.0),
        (None, Some((above, below))) => fraction(above, below),
        (None, None) => decimal(&text),
    };
    let refusal = || Error::new(format!("{} is not a number", quote(typed.trim())));
    value.filter(|x| x.is_finite()).map(|x| x + 0.0).ok_or_else(refusal)
}

/// Reads a whole number, whose thousands may be set off by commas, points or spaces.
pub fn whole_number(typed: &str) -> Result<f64> {
    let groups: Vec<&str> = typed.trim().split([',', '.', ' ', '\'', '_']).collect();
    let thousands = |group: &&str| group.len() == 3 && group.bytes().all(|b| b.is_ascii_digit());
    let grouped = matches!(groups[0].parse::<u16>(), Ok(1..=999)) && groups[1..].iter().all(thousands);
    if grouped { number(&groups.concat()) } else { number(typed) }
}

/// Reads a list of numbers, which may be empty.
pub fn numbers(typed: &str) -> Result<Vec<f64>> {
    items(typed).map(number).collect()
}

/// Splits a list. Where a semicolon, or a comma and a space, separates, a bare comma is decimal.
fn items(list: &str) -> impl Iterator<Item = &str> {
    let separator = [";", ", "].into_iter().find(|s| list.contains(s)).unwrap_or(",");
    list.split(separator).map(|item| item.trim().trim_end_matches(',')).filter(|item| !item.is_empty())
}

fn outcomes(list: &str) -> Result<Time> {
    if !list.contains(':') {
        return Ok(Time::Discrete { values: numbers(list)?, probabilities: None });
    }
    let pair = |item: &str| match item.split_once(':') {
        Some((value, probability)) => Ok((number(value)?, number(probability)?)),
        None => Err(Error::new(format!("{} has no probability; write value: probability", quote(item)))),
    };
    let (values, probabilities) = items(list).map(pair).collect::<Result<(Vec<_>, Vec<_>)>>()?;
    Ok(Time::Discrete { values, probabilities: Some(probabilities) })
}

fn call(name: &str, arguments: &str) -> Result<Time> {
    let family = Family::named(&name.trim().to_lowercase())?;
    let attempt = |list: Result<Vec<f64>>| family.with(&list?);
    // The number of parameters settles whether the comma of `exponential(2,5)` is decimal.
    attempt(numbers(arguments)).or_else(|error| {
        let other = match family.keys.len() {
            1 => number(arguments).map(|x| vec![x]),
            _ => arguments.split(',').map(number).collect(),
        };
        attempt(other).map_err(|_| error)
    })
}

impl FromStr for Time {
    type Err = Error;

    /// Reads the syntax only; [`Law::new`](super::Law::new) checks the values.
    fn from_str(typed: &str) -> Result<Self> {
        let text = typed.trim();
        if let Some(list) = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
            return outcomes(list);
        }
        if text.ends_with("%)") && text.starts_with(|c: char| c.is_ascii_digit()) {
            // As the page lists a finite time: `1 (90%) or 10 (10%)`.
            return outcomes(&text.replace(" or ", ";").replace('(', ":").replace(')', ""));
        }
        if let Some((name, arguments)) = text.strip_suffix(')').and_then(|rest| rest.split_once('(')) {
            return call(name, arguments);
        }
        if text.contains(['(', '{']) {
            return Err(Error::new(format!("{} must end with its closing bracket", quote(text))));
        }
        number(text).map(|value| Self::Fixed { value })
    }
}

impl fmt::Display for Time {
    /// Writes the expression that reads back as exactly this time.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, parameters) = self.parts();
        let mut items: Vec<String> = parameters.into_iter().map(text::exact).collect();
        if let Self::Discrete { probabilities: Some(probabilities), .. } = self {
            for (item, &probability) in items.iter_mut().zip(probabilities) {
                *item += &format!(": {}", text::exact(probability));
            }
        }
        let items = items.join(", ");
        match self {
            Self::Fixed { .. } => f.write_str(&items),
            Self::Discrete { .. } => write!(f, "{{{items}}}"),
            _ => write!(f, "{name}({items})"),
        }
    }
}
