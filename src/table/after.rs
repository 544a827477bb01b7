//! Lists of predecessors: `A, B`, `A;B`, `1 2`, `[1, 2]`, or a word for none.

use rustc_hash::FxHashMap;

use super::{header, names};
use crate::{Error, Result, error::quote};

/// What always separates two predecessors, unless the whole cell is one job's name.
pub const SEPARATORS: [char; 5] = [',', ';', '\n', '，', '、'];

/// The position of each job, by its id and by its name.
pub type Keys = FxHashMap<String, usize>;

/// Whether a cell is a way to say that there is no predecessor.
pub fn means_none(cell: &str) -> bool {
    cell.chars().all(|c| "-–—_/[]".contains(c))
        || header::among(&cell.to_lowercase(), "na n/a none nil null nan 0")
}

/// The positions of the jobs that a cell lists.
pub fn predecessors(cell: &str, keys: &Keys) -> Result<Vec<usize>> {
    let text = names::unguard(cell);
    let unknown = |name: &str| Error::new(format!("{} is not a job", quote(name)));
    let mut rest = text.as_str();
    if let Some(&job) = keys.get(rest).filter(|_| !rest.contains('"')) {
        return Ok(vec![job]);
    }
    if means_none(rest) {
        return Ok(Vec::new());
    }
    let mut jobs = Vec::new();
    while !rest.is_empty() {
        rest = match names::leading_quoted(rest) {
            Some((name, tail)) => {
                jobs.push(*keys.get(&name).ok_or_else(|| unknown(&name))?);
                tail
            }
            None => {
                let (item, tail) = rest.split_once(SEPARATORS).unwrap_or((rest, ""));
                jobs.extend(unquoted(item.trim(), keys).ok_or_else(|| unknown(item.trim()))?);
                tail
            }
        }
        .trim_start_matches(|c: char| c.is_whitespace() || SEPARATORS.contains(&c));
    }
    Ok(jobs)
}

/// One name, or several that only spaces or the like set apart.
fn unquoted(item: &str, keys: &Keys) -> Option<Vec<usize>> {
    let find = |name: &str| {
        let bare = name.trim_matches(['[', ']', '(', ')', '{', '}', '\'', '"']);
        // A data frame writes whole numbers as 1.0 in any column that has a gap.
        [name, bare, bare.strip_suffix(".0").unwrap_or(bare), &format!("{bare}.0")]
            .into_iter()
            .find_map(|key| keys.get(key).copied())
    };
    let words = item.split(|c: char| c.is_whitespace() || "&+|/".contains(c));
    let several = || words.filter(|word| !matches!(*word, "" | "and")).map(find).collect();
    find(item).map(|job| vec![job]).or_else(several)
}
