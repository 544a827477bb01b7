//! A cell that lists jobs: `A, B`, `1 2`, `[1, 2]`, `1FS`, `KL`, `K–M`, or a word for none.

use rustc_hash::FxHashMap;

use super::{names, numbers, words::among};
use crate::{Error, Result, error::quote, model::limits};

/// What always separates two jobs, unless the whole cell is one job's name.
pub const SEPARATORS: [char; 5] = [',', ';', '\n', '，', '、'];
/// What stands between the ends of a range beyond doubt.
const THROUGH: [&str; 7] = ["–", "—", "...", "..", "…", " to ", " bis "];
/// A link from a finish to a start, as planning tools abbreviate it in five languages.
const FINISH_TO_START: &str = "FS EA FD FC TI";
/// The other links: start to start, finish to finish and start to finish.
const OTHER_LINKS: &str = "SS FF SF AA EE AE DD DF CC CF II TT IT";
/// Jobs in one cell, so that ranges cannot multiply in memory.
const LONGEST: usize = 100 * limits::JOBS;

/// Jobs from which a range is more than its two ends.
const TELLING: usize = 3;

/// A number for each job, by its id and by its name.
pub type Keys = FxHashMap<String, usize>;

/// What a cell lists.
#[derive(Default)]
pub struct Listed {
    /// The numbers of the jobs.
    pub jobs: Vec<usize>,
    /// The first item such as `A-C`, which may be a range or just its two ends.
    pub hyphened: Option<String>,
    /// Whether a hyphen is used in a way that can only be a list, as in `A-B-C`.
    pub has_hyphen_list: bool,
}

/// Whether a cell is a way to say that there is no such job.
pub fn means_none(cell: &str) -> bool {
    let words = "na n/a <na> none nil null nan 0 0.0 \"\" start end finish keine keiner ende aucun aucune néant fin \
                 ninguna ninguno nenhum nenhuma fim";
    cell.chars().all(|c| "-–—_/[]∅".contains(c)) || among(&cell.to_lowercase(), words)
}

/// The jobs that a cell lists; `ranges` tells whether `A-C` includes B.
///
/// Without it the cell is only surveyed, which is cheap: every range is cut short after its first jobs.
///
/// # Errors
///
/// If an item is no job, or is a link with a lag or of another kind than finish to start.
pub fn listed(cell: &str, keys: &Keys, ranges: Option<bool>) -> Result<Listed> {
    let text = names::unguard(cell);
    let mut reader = Reader { keys, ranges, listed: Listed::default() };
    let mut rest = text.as_str();
    if let Some(&job) = keys.get(rest).filter(|_| !rest.contains('"')) {
        return Ok(Listed { jobs: vec![job], ..reader.listed });
    }
    if means_none(rest) {
        return Ok(reader.listed);
    }
    while !rest.is_empty() {
        rest = match names::leading_quoted(rest) {
            Some((name, tail)) => {
                reader.add(vec![*keys.get(&name).ok_or_else(|| unknown(&name))?])?;
                tail
            }
            None => {
                let (item, tail) = rest.split_once(SEPARATORS).unwrap_or((rest, ""));
                reader.item(item.trim())?;
                tail
            }
        }
        .trim_start_matches(|c: char| c.is_whitespace() || SEPARATORS.contains(&c));
    }
    Ok(reader.listed)
}

fn unknown(name: &str) -> Error {
    Error::new(format!("{} is not a job", quote(name)))
}

/// Gathers the jobs of one cell.
struct Reader<'a> {
    keys: &'a Keys,
    ranges: Option<bool>,
    listed: Listed,
}

impl Reader<'_> {
    fn add(&mut self, jobs: Vec<usize>) -> Result<()> {
        self.listed.jobs.extend(jobs);
        if self.listed.jobs.len() > LONGEST { Err(Error::new("the list is too long")) } else { Ok(()) }
    }

    fn find(&self, name: &str) -> Option<usize> {
        let bare = name.trim().trim_matches(['[', ']', '(', ')', '{', '}', '\'', '"']);
        // A data frame writes whole numbers as 1.0 in any column that has a gap.
        let spellings = [name, bare, bare.strip_suffix(".0").unwrap_or(bare), &format!("{bare}.0")];
        let found = spellings.into_iter().find_map(|key| self.keys.get(key));
        found.or_else(|| self.keys.get(&numbers::ascii(bare).to_ascii_uppercase())).copied()
    }

    /// What stands between two separators: one term, or several that only spaces or the like set apart.
    fn item(&mut self, item: &str) -> Result<()> {
        if let Some(jobs) = self.term(item)? {
            return self.add(jobs);
        }
        for word in item.split(|c: char| c.is_whitespace() || "&+|/".contains(c)) {
            let is_joint = word.is_empty() || among(word, "and und et y e") && !self.keys.contains_key(word);
            if !is_joint {
                let jobs = self.term(word)?.ok_or_else(|| unknown(item))?;
                self.add(jobs)?;
            }
        }
        Ok(())
    }

    fn term(&mut self, term: &str) -> Result<Option<Vec<usize>>> {
        if let Some(job) = self.find(term) {
            return Ok(Some(vec![job]));
        }
        let through =
            |mark| self.range(term.split_once(mark)?, if self.ranges.is_some() { LONGEST } else { TELLING });
        let jobs = THROUGH.into_iter().find_map(through).or_else(|| self.letters(term));
        match jobs.or_else(|| self.hyphened(term)) {
            Some(jobs) => Ok(Some(jobs)),
            None => Ok(self.link(term)?.map(|job| vec![job])),
        }
    }

    /// Names of one letter, run together.
    fn letters(&self, term: &str) -> Option<Vec<usize>> {
        let letter = |(at, c): (usize, char)| {
            let job = self.keys.get(&c.to_string()).filter(|_| c.is_alphabetic() && !term[..at].contains(c));
            job.copied()
        };
        term.char_indices().map(letter).collect()
    }

    /// At most `limit` jobs from one label to another in the labels' own order: 3 to 5, K to M, or T1 to T3.
    fn range(&self, (from, to): (&str, &str), limit: usize) -> Option<Vec<usize>> {
        let [from, to] = [from, to].map(str::trim);
        let job = |label: String| self.keys.get(&label).copied();
        if let (&[from], &[to]) = (from.as_bytes(), to.as_bytes()) {
            return (from < to)
                .then(|| (from..=to).take(limit).map(|c| job(char::from(c).into())).collect())?;
        }
        let prefix = from.trim_end_matches(|c: char| c.is_ascii_digit());
        let width = from.len() - prefix.len();
        let first: u32 = from[prefix.len()..].parse().ok()?;
        let last: u32 = to.strip_prefix(prefix)?.parse().ok()?;
        (first < last)
            .then(|| (first..=last).take(limit).map(|k| job(format!("{prefix}{k:0width$}"))).collect())?
    }

    /// Jobs joined by hyphens, which some write for a range and others for a list.
    fn hyphened(&mut self, term: &str) -> Option<Vec<usize>> {
        let ends: Vec<usize> = term.split('-').map(|name| self.find(name)).collect::<Option<_>>()?;
        let labels = term.split_once('-')?;
        let Some(start) = self.range(labels, TELLING) else {
            self.listed.has_hyphen_list = true;
            return Some(ends);
        };
        if start != ends {
            self.listed.hyphened.get_or_insert_with(|| term.to_owned());
        }
        if self.ranges == Some(true) { self.range(labels, LONGEST) } else { Some(ends) }
    }

    /// A planning tool's link: a job, then a kind or a lag or both, as in `3FS+2 days`.
    fn link(&self, term: &str) -> Result<Option<usize>> {
        let signed = term.rfind(['+', '-']).map(|at| (&term[..at], term[at + 1..].trim()));
        let (head, lag) = signed.filter(|(_, lag)| numbers::is_amount(lag)).unwrap_or((term, ""));
        let head = head.trim_end_matches([' ', ')']);
        let kinded = head.split_at_checked(head.len().saturating_sub(2)).and_then(|(name, kind)| {
            let kind = kind.to_ascii_uppercase();
            let job = self.find(name.trim_end_matches([' ', '(', '-', ':']))?;
            (among(&kind, FINISH_TO_START) || among(&kind, OTHER_LINKS)).then_some((job, kind))
        });
        let job = match kinded {
            Some((_, kind)) if among(&kind, OTHER_LINKS) => {
                let cause = "a job can only wait for another to finish before it starts (FS)";
                return Err(Error::new(format!("{} is a link of the kind {kind}; {cause}", quote(term))));
            }
            Some((job, _)) => Some(job),
            // `1+2` lists two jobs, but `1+2d` is a lag.
            None => self.find(head).filter(|_| !lag.is_empty() && self.find(lag).is_none()),
        };
        if job.is_some() && numbers::rough(lag).is_some_and(|lag| lag != 0.0) {
            let cause = "a job may start as soon as its predecessors finish, so lags are not supported";
            return Err(Error::new(format!("{} has a lag; {cause}", quote(term))));
        }
        Ok(job)
    }
}
