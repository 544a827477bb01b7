//! Units of time: their names, their lengths, and cells such as `4 days` and `1h30`.

use std::fmt;

use super::{
    Calendar,
    words::{among, words},
};

/// Bytes in a cell that may be a length of time.
const LONGEST: usize = 60;

/// A unit of time, from the shortest to the longest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unit {
    /// A thousandth of a second.
    Millisecond,
    /// A second.
    Second,
    /// 60 seconds.
    Minute,
    /// 60 minutes.
    Hour,
    /// 8 or 24 hours, by the calendar.
    Day,
    /// 5 or 7 days.
    Week,
    /// 20 or 30 days.
    Month,
    /// 12 months.
    Year,
}

/// Each unit, its spellings, and those that mean it only after a number.
const SPELLINGS: [(Unit, &str, &str); 8] = [
    (Unit::Millisecond, "milliseconds ms msec", "millisecond"),
    (Unit::Second, "seconds second secs sec s sekunden secondes segundos", "sek seg sekunde seconde segundo"),
    (Unit::Minute, "minutes minute mins min minuten minutos", "m mn minuto"),
    (Unit::Hour, "hours hour hrs hr h stunden heures horas", "std stunde heure hora"),
    (Unit::Day, "days day d tage tagen jours dias", "dy dys t tg tag j jr jrs jour dia"),
    (Unit::Week, "weeks week wks wk wochen semaines semanas", "w wo woche sem sems semaine semana"),
    (Unit::Month, "months month monate monaten mois meses", "mo mos mon mons monat mes"),
    (Unit::Year, "years year yrs jahre jahren ans anos", "y yr jahr an ano"),
];

impl Unit {
    /// Every unit, from the shortest.
    pub fn all() -> impl Iterator<Item = Self> {
        SPELLINGS.iter().map(|&(unit, ..)| unit)
    }

    /// The unit that a word of a header names.
    #[inline(never)]
    pub fn in_header(word: &str) -> Option<Self> {
        SPELLINGS.iter().find(|(_, spellings, _)| among(word, spellings)).map(|&(unit, ..)| unit)
    }

    /// The unit that a text names, where nothing but a unit is expected.
    pub fn named(text: &str) -> Option<Self> {
        let word = words(text).concat();
        let short = || SPELLINGS.iter().find(|(.., short)| among(&word, short)).map(|&(unit, ..)| unit);
        Self::in_header(&word).or_else(short)
    }

    /// The length in milliseconds, which is a whole number.
    pub fn length(self, calendar: Calendar) -> f64 {
        let [hours_a_day, days_a_week, days_a_month] = match calendar {
            Calendar::Working => [8.0, 5.0, 20.0],
            Calendar::Continuous => [24.0, 7.0, 30.0],
        };
        match self {
            Self::Millisecond => 1.0,
            Self::Second => 1_000.0,
            Self::Minute => 60_000.0,
            Self::Hour => 3_600_000.0,
            Self::Day => hours_a_day * Self::Hour.length(calendar),
            Self::Week => days_a_week * Self::Day.length(calendar),
            Self::Month => days_a_month * Self::Day.length(calendar),
            Self::Year => 12.0 * Self::Month.length(calendar),
        }
    }

    /// So many of this unit, in hours of work.
    pub fn working_hours(self, count: f64) -> f64 {
        count * self.length(Calendar::Working) / Self::Hour.length(Calendar::Working)
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(SPELLINGS[*self as usize].1.split(' ').next().unwrap_or_default())
    }
}

/// The numbers and units of a cell such as `4 days`, `1 h 30 min` or `PT8H`; never an empty list.
pub fn terms(cell: &str) -> Option<Vec<(&str, Unit)>> {
    // Planning tools mark an estimate with a question mark.
    let mut rest = cell.strip_prefix("PT").unwrap_or(cell).trim_end_matches('?');
    if cell.len() > LONGEST || !rest.starts_with(|c: char| c.is_numeric() || c == '.') {
        return None;
    }
    let mut terms: Vec<(&str, Unit)> = Vec::new();
    while !rest.is_empty() {
        let (number, tail) = rest.split_at(rest.find(char::is_alphabetic).unwrap_or(rest.len()));
        let (name, tail) = tail.split_at(tail.find(|c: char| !c.is_alphabetic()).unwrap_or(tail.len()));
        let before = terms.last().map(|&(_, unit)| unit);
        let is_minutes = name.is_empty() && before == Some(Unit::Hour) && number.len() == 2;
        let unit = if is_minutes { Unit::Minute } else { Unit::named(name)? };
        if before.is_some_and(|before| before <= unit)
            || before.is_some() && !number.starts_with(char::is_numeric)
        {
            return None;
        }
        terms.push((number.trim(), unit));
        rest = tail.strip_prefix('.').unwrap_or(tail).trim_start_matches([' ', ',', '\u{a0}']);
    }
    Some(terms)
}

/// The unit that a workbook's number format shows after the number, as `0.0 "days"` does.
pub fn in_format(code: &str) -> Option<Unit> {
    let positive = code.split(';').next()?;
    let number =
        positive.rfind(['0', '#', '?']).or_else(|| Some(positive.find("General")? + "General".len() - 1))?;
    Unit::named(&positive[number + 1..])
}
