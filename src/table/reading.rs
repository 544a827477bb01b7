//! What reading gives back: a scenario, or the reason there is none.

use serde::Serialize;

use super::Role;
use crate::{Error, Scenario};

/// What was made of an input, with all that is needed to show it and to correct it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reading {
    /// The scenario, or the reason there is none.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "{ Ok: Import } | { Err: Refusal }"))]
    pub result: Result<Import, Box<Refusal>>,
    /// The table as it was understood, if the input is one.
    pub preview: Option<Preview>,
    /// For each column of the preview, whether its role is a guess.
    pub guessed: Vec<bool>,
    /// The rarer choices that would change how this table is read.
    pub topics: Vec<Topic>,
}

/// One of the [`Choices`](super::Choices) that matter only to some tables.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Topic {
    /// Units differ, and their ratio depends on `calendar`.
    Calendar,
    /// A hyphen between predecessors depends on `ranges`.
    Ranges,
    /// Some jobs are hidden; see `skip_hidden`.
    Hidden,
    /// Some rows look like totals or summary tasks; see `keep_summaries`.
    Summaries,
}

/// What the reader has to tell besides the jobs.
#[derive(Default)]
pub(super) struct Notes {
    /// What was ignored or assumed, a sentence each.
    pub warnings: Vec<String>,
    /// The choices that came up.
    pub topics: Vec<Topic>,
}

impl Notes {
    /// Adds a warning.
    pub fn warn(&mut self, warning: impl Into<String>) {
        self.warnings.push(warning.into());
    }

    /// Records that a choice matters to this table.
    pub fn raise(&mut self, topic: Topic) {
        if !self.topics.contains(&topic) {
            self.topics.push(topic);
        }
    }
}

/// An input that was read.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Import {
    /// A valid scenario; it has one machine if it comes from a table.
    pub scenario: Scenario,
    /// Whether the input was a job table, which states nothing but jobs.
    pub is_table: bool,
    /// What was ignored or assumed, a sentence each.
    pub warnings: Vec<String>,
}

/// The start of a table, with one job a row, for a column chooser.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Preview {
    /// Each column's header, or its position if it has none.
    pub headers: Vec<String>,
    /// The best guess at each column's role.
    pub roles: Vec<Role>,
    /// The first few rows below the header.
    pub rows: Vec<Vec<String>>,
    /// Whether a header was found.
    pub header: bool,
    /// Whether the file has its jobs in columns.
    pub transposed: bool,
    /// A workbook's sheets; empty for text.
    pub sheets: Vec<String>,
    /// The sheet that is shown.
    pub sheet: Option<String>,
}

/// Why an input was not read.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Refusal {
    /// The cause, in words that mention no flag.
    pub message: String,
    /// The command's flags that could settle it, if any could.
    pub flag: Option<String>,
    /// The table as far as it was understood, if there is one.
    pub preview: Option<Preview>,
}

/// A value, or the refusal that stands in its way.
pub(super) type Attempt<T> = Result<T, Box<Refusal>>;

impl Refusal {
    /// A fault that only a change to the input can mend.
    pub(super) fn fault(message: impl Into<String>) -> Box<Self> {
        Box::new(Self { message: message.into(), flag: None, preview: None })
    }

    /// A doubt that an option can settle.
    pub(super) fn doubt(message: impl Into<String>, flag: impl Into<String>) -> Box<Self> {
        Box::new(Self { message: message.into(), flag: Some(flag.into()), preview: None })
    }

    /// The same refusal, with the table that it is about.
    pub(super) fn showing(mut self: Box<Self>, preview: Preview) -> Box<Self> {
        self.preview = Some(preview);
        self
    }
}

impl From<Error> for Box<Refusal> {
    fn from(error: Error) -> Self {
        Refusal::fault(error.message)
    }
}
