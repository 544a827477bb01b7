//! What one header means: synonyms, the paper's symbols, and units.

use super::Role;

/// How surely a header names its role. Of two headers with one role, the surer has it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// A stand-in, such as "description" for the name.
    Weak,
    /// A synonym among other words, such as "min duration".
    Loose,
    /// A synonym.
    Exact,
}

/// Headers in lower case, with everything but letters and digits removed.
const SYNONYMS: [(Role, Fit, &str); 19] = [
    (Role::Id, Fit::Exact, "id jobid taskid activityid processid pid"),
    (Role::Id, Fit::Loose, "number no nr num code j"),
    (Role::Id, Fit::Weak, "index"),
    (Role::Name, Fit::Exact, "name names jobname taskname activityname nom nombre"),
    (
        Role::Name,
        Fit::Loose,
        "job jobs task tasks activity activities process operation auftrag aufgabe vorgang tâche tarea actividad",
    ),
    (Role::Name, Fit::Weak, "description label title bezeichnung"),
    (
        Role::Time,
        Fit::Exact,
        "time times duration durations processingtime processingtimes processtime proctime bursttime burst \
         servicetime runtime executiontime length p t dauer zeit bearbeitungszeit durée duree duración duracion",
    ),
    (
        Role::Mean,
        Fit::Exact,
        "mean average avg expected expectation expectedvalue mu μ µ ep te mittelwert erwartungswert",
    ),
    (Role::Sd, Fit::Exact, "sd std stdev stddev standarddeviation stddeviation sigma σ standardabweichung"),
    (Role::Variance, Fit::Exact, "variance var σ2 sigma2 varianz"),
    (Role::Cv, Fit::Exact, "cv coefficientofvariation coefficientvariation"),
    (Role::Cv2, Fit::Exact, "cv2 scv squaredcv cvsquared squaredcoefficientofvariation"),
    (Role::Family, Fit::Exact, "family distribution dist verteilung"),
    (Role::Min, Fit::Exact, "min minimum optimistic opt bestcase best low optimistisch"),
    (Role::Mode, Fit::Exact, "mode mostlikely likely mostprobable realistic wahrscheinlich"),
    (Role::Max, Fit::Exact, "max maximum pessimistic pess worstcase worst high pessimistisch"),
    (Role::Weight, Fit::Exact, "weight weights w gewicht poids peso"),
    (
        Role::Release,
        Fit::Exact,
        "release releases releasedate releasedates arrival arrivaldate ready earlieststart r freigabe",
    ),
    (Role::After, Fit::Exact, "after pred preds dependson depends deps requires vorgänger"),
];
/// Beginnings of words for [`Role::After`], which is spelt in many ways.
const AFTER: [&str; 4] = ["predec", "preceden", "dependenc", "prereq"];
/// Words that add nothing to a header.
const FILLERS: &str = "job task activity of the estimate estimated est immediate";
/// Words that say only that a header is about the processing time.
const TIME_WORDS: &str = "time times duration processing process service p";
/// Each unit of time, by its spellings.
const UNITS: [&str; 7] = [
    "milliseconds ms",
    "seconds second secs sec s",
    "minutes minute mins min",
    "hours hour hrs hr h stunden",
    "days day d tage",
    "weeks week wks wk",
    "months month",
];

/// Whether `word` is one of the space-separated `words`.
pub fn among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

/// The words of a header in lower case, without the subscript of a symbol such as p_j.
pub fn words(header: &str) -> Vec<String> {
    if header.len() > 120 {
        return Vec::new();
    }
    let plain = header.to_lowercase().replace('²', "2").replace(['ⱼ', 'ᵢ'], " j");
    let mut words: Vec<String> = plain
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(|word| match word {
            "pj" | "wj" | "rj" | "μj" | "µj" | "σj" => word.replace('j', ""),
            _ => word.to_owned(),
        })
        .collect();
    if words.len() > 1 {
        words.retain(|word| !among(word, "j i"));
    }
    words
}

/// The unit that a word names.
pub fn unit_named(word: &str) -> Option<&'static str> {
    UNITS.iter().find(|spellings| among(word, spellings))?.split(' ').next()
}

/// The unit that a header ends with.
pub fn unit(header: &str) -> Option<&'static str> {
    unit_named(words(header).get(1..)?.last()?)
}

/// The role that a header suggests on its own.
pub fn meaning(header: &str) -> Option<(Role, Fit)> {
    if header == "#" {
        return Some((Role::Id, Fit::Weak));
    }
    let before_remark = || of_words(words(header.split_once(['(', '['])?.0));
    of_words(words(header)).or_else(|| before_remark().map(|(role, fit)| (role, fit.min(Fit::Loose))))
}

fn of_words(mut words: Vec<String>) -> Option<(Role, Fit)> {
    if words.len() > 1 && words.last().is_some_and(|word| unit_named(word).is_some()) {
        words.pop();
        words.pop_if(|word| word == "in");
    }
    if let Some(found) = synonym(&words.concat()) {
        return Some(found);
    }
    [FILLERS, TIME_WORDS].into_iter().find_map(|dropped| {
        words.retain(|word| !among(word, dropped));
        // What is left of a formula such as w_j/p_j is no symbol.
        let key = Some(words.concat()).filter(|key| key.len() > 1)?;
        let (role, fit) = synonym(&key)?;
        let of_time = role.states_time() || role == Role::Release;
        (dropped == FILLERS || of_time || words == ["name"]).then_some((role, fit.min(Fit::Loose)))
    })
}

fn synonym(key: &str) -> Option<(Role, Fit)> {
    let listed = SYNONYMS.iter().find(|(.., keys)| among(key, keys)).map(|&(role, fit, _)| (role, fit));
    listed.or_else(|| AFTER.iter().any(|stem| key.starts_with(stem)).then_some((Role::After, Fit::Loose)))
}
