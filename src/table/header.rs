//! What one header means: a synonym, one of the paper's symbols or a phrase, and its unit.

use super::{
    Role,
    units::Unit,
    vocabulary::{FILLERS, Fit, STEMS, SYNONYMS, TIME_WORDS, UNRELATED, WORK_WORDS},
    words::{among, words},
};

/// Words in a phrase; more are a sentence, not a header.
const PHRASE: usize = 10;

/// Units that, alone in a header, say when and not how long.
const MOMENTS: &str = "minute hour week month year";

/// A header's claim to a role.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Claim {
    /// The role.
    pub role: Role,
    /// How sure it is.
    pub fit: Fit,
}

impl Claim {
    fn at_most(self, fit: Fit) -> Self {
        Self { fit: self.fit.min(fit), ..self }
    }
}

/// Whether a header is one bare Latin letter, as the name of a job often is.
pub fn is_letter(header: &str) -> bool {
    matches!(header.as_bytes(), [letter] if letter.is_ascii_alphabetic())
}

/// Whether a header is known to be about something that no role stands for.
#[inline(never)]
pub fn is_unrelated(header: &str) -> bool {
    words(header).iter().any(|word| among(word, UNRELATED))
}

/// The unit that a header is or ends with. That of a variance is squared.
pub fn unit(header: &str) -> Option<Unit> {
    if header.contains("(j)") && meaning(header).is_some_and(|claim| claim.role.has_unit()) {
        // The French for days, unless it is the argument of a symbol.
        return words(header).first().filter(|word| word.len() > 2).map(|_| Unit::Day);
    }
    match &words(header)[..] {
        [word] if word.len() > 3 => Unit::in_header(word),
        [_, .., last] => Unit::in_header(last.trim_end_matches('2')),
        _ => None,
    }
}

/// The role that a header suggests on its own.
pub fn meaning(header: &str) -> Option<Claim> {
    if header == "#" {
        return Some(Claim { role: Role::Id, fit: Fit::Weak });
    }
    if !header.contains(char::is_alphabetic) {
        return None;
    }
    let before_remark = || known(words(header.split_once(['(', '['])?.0));
    let whole = words(header);
    known(whole.clone()).or_else(|| Some(before_remark()?.at_most(Fit::Loose))).or_else(|| phrase(&whole))
}

/// The role of a header whose every word is known.
fn known(mut words: Vec<String>) -> Option<Claim> {
    if words.len() > 1 && words.last().is_some_and(|word| Unit::in_header(word).is_some()) {
        words.pop();
        words.pop_if(|word| among(word, "in en em"));
    }
    if let Some(found) = synonym(&words) {
        return Some(found);
    }
    if matches!(&words[..], [word] if word.len() > 3 && Unit::in_header(word).is_some() && !among(word, MOMENTS))
    {
        return Some(Claim { role: Role::Time, fit: Fit::Guess });
    }
    // What is left of a formula such as w_j/p_j is no symbol.
    let rest = |words: &[String]| synonym(words).filter(|_| words.concat().len() > 1);
    words.retain(|word| !among(word, FILLERS));
    if let Some(found) = rest(&words) {
        return Some(found.at_most(Fit::Loose));
    }
    let is_of_time = |word: &String| among(word, TIME_WORDS) || among(word, WORK_WORDS);
    if words.iter().all(is_of_time) {
        let fit = if words.iter().any(|word| among(word, TIME_WORDS)) { Fit::Loose } else { Fit::Guess };
        return words.first().map(|_| Claim { role: Role::Time, fit });
    }
    words.retain(|word| !is_of_time(word) && !among(word, "date fecha data instant instante"));
    let found = rest(&words).filter(|claim| claim.role.states_time() || claim.role == Role::Release)?;
    Some(found.at_most(Fit::Loose))
}

fn synonym(words: &[String]) -> Option<Claim> {
    let key = words.concat();
    let listed =
        SYNONYMS.iter().find(|(.., keys)| among(&key, keys)).map(|&(role, fit, _)| Claim { role, fit });
    let [word] = words else { return listed };
    listed.or_else(|| Some(Claim { role: stem(word)?, fit: Fit::Loose }))
}

fn stem(word: &str) -> Option<Role> {
    let begins = |stems: &str| stems.split(' ').any(|stem| word.starts_with(stem));
    STEMS.iter().find(|(_, stems)| begins(stems) && !among(word, UNRELATED)).map(|&(role, _)| role)
}

/// The one role that the known words of a longer header point to.
fn phrase(words: &[String]) -> Option<Claim> {
    if words.len() > PHRASE {
        return None;
    }
    let has = |known: &str| words.iter().any(|word| among(word, known));
    let role = if has("must") && has("before first after") {
        // "Tasks that must finish first", or "must be done before" with the other job as its object.
        (has("first after") || words.last().is_some_and(|word| word == "this")).then_some(Role::After)?
    } else if has(UNRELATED) {
        return None;
    } else {
        let is_of_time = has(TIME_WORDS);
        let statistic = |word: &String| {
            let claim = synonym(std::slice::from_ref(word)).filter(|_| is_of_time && word.len() > 2)?;
            Some(claim.role).filter(|&role| role.states_time() && role != Role::Time)
        };
        // A final "min" is the unit.
        let telling = words.strip_suffix(&["min".to_owned()]).unwrap_or(words);
        let mut roles = telling.iter().filter_map(|word| stem(word).or_else(|| statistic(word)));
        let first = roles.next().or(is_of_time.then_some(Role::Time))?;
        roles.all(|role| role == first).then_some(first)?
    };
    Some(Claim { role, fit: Fit::Guess })
}
