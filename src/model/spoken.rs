//! A time as it is said at the board: `1 or 4`, `1 w.p. 0.8, 6 w.p. 0.2`, `exponential with mean 3`, `{1, …, 6}`.

use super::{
    NOISE, Time,
    expression::{family, number},
};
use crate::{Error, Result, error::quote};

/// What stands between a length and its probability. A longer wording comes before one that it begins with.
const CHANCE: [&str; 11] = [
    "with a probability of",
    "with probability",
    "with chance",
    "with prob.",
    "with prob",
    "w. p.",
    "w.p.",
    "w.p",
    "w/p",
    "wp",
    "@",
];
/// The words that set two outcomes apart, and those of them that give the last one what probability is left.
const BETWEEN: [&str; 4] = ["or", "and", "else", "otherwise"];
const REST: [&str; 2] = ["else", "otherwise"];

/// The most lengths that dots may stand for.
const MOST_DOTTED: u32 = 1000;

const ADVICE: &str = r#"write, for example, "1 or 4" or "1 w.p. 0.8, 6 w.p. 0.2""#;

/// Whether a text begins with a number, and names a probability or an alternative in words.
pub fn is_spoken(text: &str) -> bool {
    text.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '.') && {
        let text = text.to_lowercase();
        text.split_whitespace().any(|word| word == "or") || CHANCE.iter().any(|words| text.contains(words))
    }
}

/// The time that such a text states; nothing if it is no such text.
pub(super) fn outcomes(text: &str) -> Option<Result<Time>> {
    is_spoken(text).then(|| read(text))
}

/// The equally likely whole numbers of `1, …, 6` or `2, 4, ..., 10`; nothing if the list has no dots.
pub(super) fn dotted(list: &str) -> Option<Result<Time>> {
    let (before, after) = ["…", "...", ".."].into_iter().find_map(|dots| list.split_once(dots))?;
    let whole = |part: &str| -> Option<Vec<u32>> {
        part.split([',', ';'])
            .map(str::trim)
            .filter(|item| !item.is_empty())
            .map(|item| item.parse().ok())
            .collect()
    };
    let values = whole(before).zip(whole(after)).and_then(|(before, after)| {
        let (&first, &last) = (before.first()?, after.last()?);
        let step = before.get(1).map_or(Some(1), |second| second.checked_sub(first))?;
        let steps = last.checked_sub(first)?.checked_div(step).filter(|&steps| steps < MOST_DOTTED)?;
        let values: Vec<u32> = (0..=steps).map(|k| first + k * step).collect();
        (values.starts_with(&before) && values.ends_with(&after))
            .then(|| values.into_iter().map(f64::from).collect())
    });
    let refusal = || {
        let most = crate::text::count(MOST_DOTTED as usize);
        Error::new(format!(
            r#"dots stand for up to {most} whole numbers that rise in equal steps; write, for example, "{{1, ..., 6}}""#
        ))
    };
    Some(values.map(|values| Time::Discrete { values, probabilities: None }).ok_or_else(refusal))
}

/// A family in words, such as `uniform from 1 to 3`, as the expression `uniform(1, 3)`.
pub(super) fn call(text: &str) -> Option<String> {
    let (name, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic())?);
    let rest = rest.replace(['(', ')', '[', ']'], " ");
    let is_word = |word: &str| word.chars().all(char::is_alphabetic);
    let is_said = rest.split_whitespace().any(is_word)
        && rest.contains(|c: char| c.is_ascii_digit())
        && !rest.contains('=');
    let piece = |word: &str| match word {
        "with" | "on" | "from" | "between" => String::new(),
        "to" | "and" => ", ".into(),
        key if is_word(key) => format!("{key}="),
        value => format!("{value} "),
    };
    (is_said && family(name).is_ok())
        .then(|| format!("{name}({})", rest.split_whitespace().map(piece).collect::<String>()))
}

/// The text without its brackets. A number in brackets after a length is its probability, as in `1 (3/4) or 9 (1/4)`.
fn unbracketed(text: &str) -> String {
    let mut pieces = text.split('(');
    let first = pieces.next().unwrap_or_default().to_owned();
    let joined = pieces.fold(first, |before, piece| {
        let is_numeral = |c: char| c.is_ascii_digit() || c == '.';
        let is_chance = before.trim_end().ends_with(|c: char| c.is_ascii_digit())
            && piece.trim_start().starts_with(is_numeral);
        format!("{before}{}{piece}", if is_chance { " : " } else { " " })
    });
    joined.replace(')', " ")
}

/// All lengths and then all probabilities: `1; 9 : 3/4; 1/4`, or in per cent `1; 9 : 75/25`.
fn in_two_lists(list: &str) -> Option<Time> {
    let numbers =
        |list: &str, apart: &[char]| list.split(apart).map(number).collect::<Result<Vec<f64>>>().ok();
    let (values, chances) = list.split_once(':')?;
    let values = numbers(values, &[';']).filter(|values| values.len() > 1)?;
    let readings = [(&[';'][..], 1.0), (&[';', ','], 1.0), (&['/'], 100.0)];
    let probabilities = readings.into_iter().find_map(|(apart, whole)| {
        let shares: Vec<f64> = numbers(chances, apart)?.iter().map(|share| share / whole).collect();
        (shares.len() == values.len() && (shares.iter().sum::<f64>() - 1.0).abs() <= NOISE).then_some(shares)
    })?;
    Some(Time::Discrete { values, probabilities: Some(probabilities) })
}

pub(super) fn read(text: &str) -> Result<Time> {
    let text = unbracketed(&text.to_lowercase());
    let (text, is_each) = text.trim_end().strip_suffix(" each").map_or((&*text, false), |text| (text, true));
    let marked = CHANCE.iter().fold(text.to_owned(), |text, words| text.replace(words, " : "));
    let words = marked.split_whitespace().map(|word| if BETWEEN.contains(&word) { ";" } else { word });
    let list = words.collect::<Vec<_>>().join(" ").replace(", ", ";");
    // Between two probabilities with no other separator, a comma is one too.
    let list =
        if !list.contains(';') && list.matches(':').count() > 1 { list.replace(',', ";") } else { list };
    if let Some(time) = in_two_lists(&list) {
        return Ok(time);
    }
    let part = |part: &str| {
        let found = Some(part.trim()).filter(|part| !part.is_empty());
        let fault =
            found.map_or("a number is missing".into(), |part| format!("{} is not a number", quote(part)));
        // A comma that could set off thousands has a message of its own.
        number(part).map_err(|error| {
            match part.bytes().all(|b| b" ,0123456789".contains(&b)) && found.is_some() {
                true => error,
                false => Error::new(format!("{fault}; {ADVICE}")),
            }
        })
    };
    let mut values = Vec::new();
    let mut chances = Vec::new();
    for item in list.split(';').filter(|item| !item.trim().is_empty()) {
        let (value, chance) =
            item.split_once(':').map_or((item, None), |(value, chance)| (value, Some(chance)));
        values.push(part(value)?);
        chances.push(chance.map(part).transpose()?);
    }
    let given: Vec<f64> = chances.iter().flatten().copied().collect();
    let left = 1.0 - given.iter().sum::<f64>();
    let has_rest = text.split_whitespace().any(|word| word == "or" || REST.contains(&word));
    let probabilities = match values.len() - given.len() {
        0 => Some(given),
        _ if is_each && given.len() == 1 => Some(vec![given[0]; values.len()]),
        all if all == values.len() && all > 1 => None,
        1 if has_rest && !given.is_empty() && left > NOISE => {
            let left = crate::text::rounded(left, 12);
            Some(chances.iter().map(|chance| chance.unwrap_or(left)).collect())
        }
        1 if has_rest && !given.is_empty() => {
            return Err(Error::new(format!("no probability is left for the length that has none; {ADVICE}")));
        }
        _ if given.is_empty() => return Err(Error::new(format!("a second length is missing; {ADVICE}"))),
        _ => return Err(Error::new(format!("a length has no probability; {ADVICE}"))),
    };
    Ok(Time::Discrete { values, probabilities })
}
