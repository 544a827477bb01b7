//! Numbers and times as they are typed in a cell: `2,5`, `7/2`, `pert(1, 2, 6)`, `{1: 0.9, 10: 0.1}`, `1 or 4`.

use std::{fmt, str::FromStr};

use super::{Family, Time, spoken};

use crate::{Error, Result, error::quote, text};

/// What is said of a text that should have been a number, and of one that should have been a time.
pub(crate) const NO_NUMBER: &str = r#"is not a number; write one such as "3", "2.5" or "7/2""#;
pub(crate) const NO_TIME: &str = r#"is not a number or a distribution; write a length such as "4", "1 or 4", "1 w.p. 0.8, 6 w.p. 0.2" or "exponential(2)""#;

/// The names that textbooks and simulators give the families, besides the families' own.
const SHORT_NAMES: [(&str, &[&str]); 9] = [
    ("discrete", &["disc", "twopoint"]),
    ("fixed", &["const", "constant", "det", "deterministic"]),
    ("exponential", &["exp", "expo", "expon"]),
    ("uniform", &["u", "uni", "unif"]),
    ("triangular", &["tri", "tria", "triang", "triangle"]),
    ("pert", &["betapert"]),
    ("lognormal", &["ln", "logn", "lognorm"]),
    ("normal", &["n", "norm", "gauss", "gaussian"]),
    ("weibull", &["weib"]),
];

/// Families of the textbooks that have no name here, by how their names begin, and what to write for them.
const ABSENT: [(&str, &str); 2] = [
    (
        "erlang",
        r#"an Erlang time with k phases is a gamma time whose sd is its mean ÷ √k; for 4 phases and the mean 6, write "gamma(6, 3)""#,
    ),
    (
        "geom",
        r#"a geometric time has no greatest length; list the likely ones, as in "{1: 0.5, 2: 0.25, 3: 0.25}", or write its continuous counterpart, "exponential(2)""#,
    ),
];

/// How the numbers of a family are read, where books differ on it.
const CONVENTIONS: [(&str, &str); 8] = [
    ("exponential", "Exp(x) is read with x as the mean, not the rate; for a rate write Exp(rate=x)."),
    ("uniform", "U(a, b) is read as any time from a to b, not only whole numbers; the mean is halfway."),
    ("triangular", "Tri(a, b, c) is read as the least, the most likely and the greatest time."),
    ("gamma", "Gamma(a, b) is read as the mean and the standard deviation, not as shape and scale."),
    (
        "lognormal",
        "LogN(a, b) is read as the mean and the standard deviation of the time, not of its logarithm.",
    ),
    (
        "normal",
        "N(a, b) is read as the mean and the standard deviation, not the variance; for that write N(a, var=b).",
    ),
    ("weibull", "Weibull(a, b) is read as the shape and then the scale."),
    ("pareto", "Pareto(a, b) is read as the shape and then the scale."),
];

/// Reads a number with a decimal point or comma, a fraction, a mixed number or a percentage.
///
/// # Errors
///
/// If the text is no finite number. `1,000` could be one or a thousand, so it is refused with both ways to
/// write it.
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
        return Err(Error::new(r#"a number is missing; write one such as "3""#));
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
            let whole = whole.parse::<u32>().ok()?;
            let above = above.trim().parse::<u32>().ok()?;
            Some(f64::from(whole) + f64::from(above) / decimal(below)?)
        }
        None => Some(decimal(above)? / decimal(below)?),
    };
    let value = match (text.strip_suffix('%'), text.split_once('/')) {
        (Some(percentage), _) => decimal(percentage).map(|x| x / 100.0),
        (None, Some((above, below))) => fraction(above, below),
        (None, None) => decimal(&text),
    };
    let refusal = || Error::new(format!("{} {NO_NUMBER}", quote(typed.trim())));
    value.filter(|x| x.is_finite()).map(|x| x + 0.0).ok_or_else(refusal)
}

/// Reads a whole number, whose thousands may be set off by commas, points or spaces.
///
/// # Errors
///
/// As [`number`].
pub fn whole_number(typed: &str) -> Result<f64> {
    let groups: Vec<&str> = typed.trim().split([',', '.', ' ', '\'', '_']).collect();
    let thousands = |group: &&str| group.len() == 3 && group.bytes().all(|b| b.is_ascii_digit());
    let grouped = matches!(groups[0].parse::<u16>(), Ok(1..=999)) && groups[1..].iter().all(thousands);
    if grouped { number(&groups.concat()) } else { number(typed) }
}

/// Reads a list of numbers, which may be empty. Commas, semicolons or spaces set them apart.
///
/// # Errors
///
/// If an item is not a [`number`].
///
/// ```
/// use stochsched::model::expression::numbers;
/// assert_eq!(numbers("0,5 0,5"), Ok(vec![0.5, 0.5]));
/// assert_eq!(numbers("1 3 1/2"), Ok(vec![1.0, 3.5]));
/// ```
pub fn numbers(typed: &str) -> Result<Vec<f64>> {
    let listed: Result<Vec<f64>> = items(typed).map(number).collect();
    let words: Vec<&str> = typed.split_whitespace().collect();
    // The 000 of `1 000` is a group of thousands, not a number of its own.
    let is_group = |word: &&str| word.len() == 3 && word.starts_with('0') && word.parse::<u16>().is_ok();
    if listed.is_ok() || typed.contains(';') || typed.contains(", ") || words.iter().any(is_group) {
        return listed;
    }
    let is_mixed = |whole: &&str, fraction: &&str| {
        whole.parse::<u32>().is_ok_and(|whole| whole > 0) && fraction.contains('/')
    };
    words.chunk_by(is_mixed).map(|item| number(&item.join(" "))).collect()
}

/// Splits a list. Where a semicolon, or a comma and a space, separates, a bare comma is decimal.
fn items(list: &str) -> impl Iterator<Item = &str> {
    let separator = [";", ", "].into_iter().find(|s| list.contains(s)).unwrap_or(",");
    list.split(separator).map(|item| item.trim().trim_end_matches(',')).filter(|item| !item.is_empty())
}

fn outcomes(list: &str) -> Result<Time> {
    if let Some(time) = spoken::dotted(list) {
        return time;
    }
    if !list.contains(':') {
        return Ok(Time::Discrete { values: numbers(list)?, probabilities: None });
    }
    let pair = |item: &str| match item.split_once(':') {
        Some((value, probability)) => Ok((number(value)?, number(probability)?)),
        None => Err(Error::new(format!(
            r#"{} has no probability; write each as in "{{1: 0.8, 6: 0.2}}""#,
            quote(item)
        ))),
    };
    let (values, probabilities) = items(list).map(pair).collect::<Result<(Vec<_>, Vec<_>)>>()?;
    Ok(Time::Discrete { values, probabilities: Some(probabilities) })
}

fn call(family: Family, arguments: &str) -> Result<Time> {
    if family.name == "discrete" {
        return spoken::outcomes(arguments).unwrap_or_else(|| outcomes(arguments));
    }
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

/// The family with this name or short name, in any case.
pub(crate) fn family(typed: &str) -> Result<Family> {
    let key: String = typed.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect();
    if let Some((_, advice)) = ABSENT.iter().find(|(start, _)| key.starts_with(start)) {
        return Err(Error::at("dist", *advice));
    }
    let short = SHORT_NAMES.iter().find(|(_, names)| names.contains(&key.as_str()));
    Family::named(short.map_or(&key, |(name, _)| name)).or_else(|_| Family::named(typed.trim()))
}

/// Reads a time as people write it, with a note on the convention taken if there was a choice.
///
/// Besides all that [`Time::from_str`] reads, this takes short names (`Exp(2)`, `U[4, 6]`, `N(5, 1)`) and
/// named parameters (`Exp(rate=0.5)`, `N(5, var=4)`, `exponential with mean 3`). A time written as it is printed has no note.
///
/// # Errors
///
/// If the text is no number and no expression. [`Law::new`](super::Law::new) checks the values.
///
/// ```
/// use stochsched::model::{Time, expression::time};
/// let (short, note) = time("Exp(2)").unwrap();
/// assert_eq!(short, Time::Exponential { mean: 2.0 });
/// assert!(note.unwrap().contains("not the rate"));
/// assert_eq!(time("Exp(rate=0.5)"), Ok((short, None)));
/// ```
pub fn time(typed: &str) -> Result<(Time, Option<String>)> {
    noted(typed, false)
}

/// As [`time`], for a text that someone has just typed: a family's own name gets its note too, if that leaves doubt.
///
/// # Errors
///
/// As [`time`].
pub fn typed_time(typed: &str) -> Result<(Time, Option<String>)> {
    noted(typed, true)
}

fn noted(typed: &str, notes_own_name: bool) -> Result<(Time, Option<String>)> {
    let text = typed.split_once(['~', '∼']).map_or(typed, |(_, law)| law).trim();
    // U{1, 2, 3} is uniform on that set.
    let is_uniform =
        |name: &str| family(name.trim_end().trim_end_matches(" on")).is_ok_and(|it| it.name == "uniform");
    let text = text
        .find('{')
        .filter(|&at| is_uniform(&text[..at]) && text.ends_with('}'))
        .map_or(text, |at| &text[at..]);
    let called = spoken::call(text);
    let text = called.as_deref().unwrap_or(text);
    let bracketed = |(open, close)| text.strip_suffix(close)?.split_once(open);
    let parts = [('(', ')'), ('[', ']')].into_iter().find_map(bracketed);
    let Some((name, arguments)) = parts.filter(|(name, _)| name.starts_with(char::is_alphabetic)) else {
        let time = if text.contains('{') || spoken::is_spoken(text) { text } else { typed }.parse()?;
        let note = match (&time, text.split_once(',')) {
            (Time::Fixed { .. }, Some((a, b))) => {
                Some(format!("{a},{b} is read as {time}; for two lengths write {a} or {b}."))
            }
            _ => None,
        };
        return Ok((time, note));
    };
    let family = family(name)?;
    // Books give these other parameters, or the same in another order.
    let is_noted = name.trim() != family.name
        || notes_own_name && matches!(family.name, "gamma" | "lognormal" | "weibull" | "pareto");
    let note = CONVENTIONS.iter().find(|(about, _)| *about == family.name && is_noted);
    let note = note.map(|(_, note)| (*note).to_owned());
    if !arguments.contains(['=', '²', '^']) {
        return Ok((call(family, arguments)?, note));
    }
    let listed: Vec<&str> = if family.keys.len() == 1 { vec![arguments] } else { items(arguments).collect() };
    let mut given = vec![None; listed.len().max(family.keys.len())];
    for (position, item) in listed.iter().enumerate() {
        let (position, value) = parameter(family, position, item)?;
        if given[position].replace(value).is_some() {
            return Err(Error::new(format!("{} gives one parameter twice", quote(text))));
        }
    }
    let values: Vec<f64> = given.into_iter().flatten().collect();
    // Books mean the logarithm's moments by the μ and σ of a lognormal time, so names do not settle that one.
    Ok((family.with(&values)?, note.filter(|_| family.name == "lognormal")))
}

/// The position among the family's keys, and the value, of an argument that may bear a name.
fn parameter(family: Family, position: usize, item: &str) -> Result<(usize, f64)> {
    let (name, value) = item.split_once('=').unwrap_or(("", item));
    let name = name.trim().to_lowercase().replace("^2", "²");
    let root = ["²", "^2"].into_iter().find_map(|square| value.trim().strip_suffix(square));
    let is_variance = ["var", "variance", "σ²", "sigma²"].contains(&name.as_str());
    // N(5, 2²) states the variance by its root.
    if let Some(root) =
        root.filter(|_| family.name == "normal" && (is_variance || name.is_empty() && position == 1))
    {
        return Ok((1, number(root)?));
    }
    let value = number(value)?;
    let has_greek_moments = family.name == "normal";
    let (key, value) = match name.as_str() {
        "" => return Ok((position, value)),
        "rate" | "λ" | "lambda" if family.name == "exponential" => ("mean", 1.0 / value),
        "μ" | "µ" | "mu" if has_greek_moments => ("mean", value),
        "σ" | "sigma" if has_greek_moments => ("sd", value),
        _ if is_variance => ("sd", value.sqrt()),
        key => (key, value),
    };
    let Some(position) = family.keys.iter().position(|&known| known == key) else {
        let keys = family.keys.join(", ");
        return Err(Error::new(format!("{} takes {keys}, not {}", family.name, quote(&name))));
    };
    if !value.is_finite() {
        return Err(Error::new(format!("{} must be positive", quote(item.trim()))));
    }
    Ok((position, value))
}

impl FromStr for Time {
    type Err = Error;

    /// Reads the syntax only; [`Law::new`](super::Law::new) checks the values.
    fn from_str(typed: &str) -> Result<Self> {
        let text = typed.trim();
        if let Some(list) = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
            return spoken::outcomes(list).unwrap_or_else(|| outcomes(list));
        }
        if text.ends_with("%)") && text.starts_with(|c: char| c.is_ascii_digit()) {
            // As the page lists a finite time: `1 (90%) or 10 (10%)`.
            let listed = outcomes(&text.replace(" or ", ";").replace('(', ":").replace(')', ""));
            return listed.or_else(|error| spoken::outcomes(text).unwrap_or(Err(error)));
        }
        let called = text.strip_suffix(')').and_then(|rest| rest.split_once('('));
        if let Some((name, arguments)) = called.filter(|_| text.starts_with(char::is_alphabetic)) {
            return call(Family::named(&name.trim().to_lowercase())?, arguments);
        }
        if let Some(time) = spoken::outcomes(text) {
            return time;
        }
        if text.starts_with(|c: char| c.is_ascii_digit())
            && text.ends_with(')')
            && text.matches('(').count() > 1
        {
            return spoken::read(text);
        }
        if text.matches(':').count() > 1 && text.contains([',', ';']) {
            return outcomes(text);
        }
        if text.contains(['(', '{']) && !text.ends_with([')', '}']) {
            return Err(Error::new(format!(
                r#"{} must end with its closing bracket; write, for example, "uniform(1, 5)""#,
                quote(text)
            )));
        }
        let explain = |error: Error| Error::new(error.message.replace(NO_NUMBER, NO_TIME));
        number(text).map(|value| Self::Fixed { value }).map_err(explain)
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
        if matches!(self, Self::Fixed { .. }) {
            f.write_str(&items)
        } else if matches!(self, Self::Discrete { .. }) {
            write!(f, "{{{items}}}")
        } else {
            write!(f, "{name}({items})")
        }
    }
}
