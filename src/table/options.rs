//! What a user can say about a table to settle how it is read.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{Error, Result, error::quote};

/// Choices that override what the reader would detect.
#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub struct ReadOptions {
    /// One role for each column of the [`Preview`](super::Preview), in order.
    pub columns: Option<Vec<Role>>,
    /// Whether the table has a header.
    pub header: Option<bool>,
    /// Whether the jobs are in columns.
    pub transposed: Option<bool>,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
    /// The label of a text encoding, such as `windows-1252`. A byte-order mark overrides it.
    pub encoding: Option<String>,
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
    /// Whether rows with the same name are observed times of one job.
    pub observed: bool,
}

/// Everything that a user can say about a table.
///
/// ```
/// use stochsched::table::{Calendar, Choices, examine};
/// let mut choices = Choices::default();
/// choices.calendar = Some(Calendar::Working);
/// let import = examine(b"name,time\nA,2 days\nB,4 h\n", &choices).result.unwrap();
/// assert_eq!(import.scenario.jobs[0].time.to_string(), "16");
/// ```
#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Choices {
    /// The choices about the file's form and its columns.
    pub form: ReadOptions,
    /// How long a day, a week and a month are, where units differ.
    pub calendar: Option<Calendar>,
    /// Whether the predecessors `A-C` are A to C, and not just A and C.
    pub ranges: Option<bool>,
    /// Whether jobs that a workbook hides are left out.
    pub skip_hidden: bool,
    /// Whether rows that look like totals or summary tasks are jobs all the same.
    pub keep_summaries: bool,
}

impl From<ReadOptions> for Choices {
    fn from(form: ReadOptions) -> Self {
        Self { form, ..Self::default() }
    }
}

/// How days, weeks and months convert to hours.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Calendar {
    /// 8 hours a day, 5 days a week and 20 days a month.
    Working,
    /// 24 hours a day, 7 days a week and 30 days a month.
    Continuous,
}

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Role {
    /// Nothing that is used.
    Ignore,
    /// What `after` calls the job; also its name if it has no other.
    Id,
    /// The job's name.
    Name,
    /// A number or an expression.
    Time,
    /// μ_j.
    Mean,
    /// The standard deviation of the time.
    Sd,
    /// The variance of the time.
    Variance,
    /// The coefficient of variation, sd/mean.
    Cv,
    /// Its square.
    Cv2,
    /// The name of a distribution.
    Family,
    /// The optimistic time.
    Min,
    /// The most likely time.
    Mode,
    /// The pessimistic time.
    Max,
    /// w_j.
    Weight,
    /// r_j.
    Release,
    /// The predecessors.
    After,
    /// The jobs that must wait for this one.
    Successors,
    /// The unit of time of the row's numbers.
    Unit,
    /// What tells summary tasks from work: a level, a number such as 1.2, or yes and no.
    Outline,
    /// The summary task that the row belongs to.
    Parent,
}

/// The mark between a number's whole part and its fraction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Decimal {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

impl Role {
    /// The first sixteen roles.
    #[doc(hidden)]
    #[deprecated = "use `Role::all`, which has every role"]
    pub const ALL: [Self; 16] = [
        Self::Ignore,
        Self::Id,
        Self::Name,
        Self::Time,
        Self::Mean,
        Self::Sd,
        Self::Variance,
        Self::Cv,
        Self::Cv2,
        Self::Family,
        Self::Min,
        Self::Mode,
        Self::Max,
        Self::Weight,
        Self::Release,
        Self::After,
    ];

    /// Every role.
    #[expect(deprecated, reason = "the list is written once")]
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.into_iter().chain([Self::Successors, Self::Unit, Self::Outline, Self::Parent])
    }

    /// The name in options and flags.
    pub fn key(self) -> &'static str {
        match self {
            Self::Ignore => "ignore",
            Self::Id => "id",
            Self::Name => "name",
            Self::Time => "time",
            Self::Mean => "mean",
            Self::Sd => "sd",
            Self::Variance => "variance",
            Self::Cv => "cv",
            Self::Cv2 => "cv2",
            Self::Family => "family",
            Self::Min => "min",
            Self::Mode => "mode",
            Self::Max => "max",
            Self::Weight => "weight",
            Self::Release => "release",
            Self::After => "after",
            Self::Successors => "successors",
            Self::Unit => "unit",
            Self::Outline => "outline",
            Self::Parent => "parent",
        }
    }

    /// Every key, for a message.
    pub(super) fn keys() -> String {
        Self::all().map(Self::key).collect::<Vec<_>>().join(", ")
    }

    /// Whether the column takes part in stating the processing time.
    pub(super) fn states_time(self) -> bool {
        matches!(self, Self::Cv | Self::Cv2) || self != Self::Release && self.has_unit()
    }

    /// Whether the column's numbers are measured in a unit of time, or in its square.
    pub(super) fn has_unit(self) -> bool {
        use Role::{Family, Max, Mean, Min, Mode, Release, Sd, Time, Variance};
        matches!(self, Time | Mean | Sd | Variance | Family | Min | Mode | Max | Release)
    }

    /// Whether the column may hold numbers.
    pub(super) fn is_numeric(self) -> bool {
        self.states_time() || matches!(self, Self::Weight | Self::Release)
    }
}

impl FromStr for Role {
    type Err = Error;

    fn from_str(key: &str) -> Result<Self> {
        let unknown = || Error::new(format!("unknown column role {}; use {}", quote(key), Self::keys()));
        Self::all().find(|role| role.key() == key.trim()).ok_or_else(unknown)
    }
}

impl FromStr for Calendar {
    type Err = Error;

    fn from_str(key: &str) -> Result<Self> {
        let known = [("working", Self::Working), ("continuous", Self::Continuous)];
        let unknown = || Error::new(format!("unknown calendar {}; use working or continuous", quote(key)));
        known.into_iter().find_map(|(name, calendar)| (name == key).then_some(calendar)).ok_or_else(unknown)
    }
}

impl FromStr for Decimal {
    type Err = Error;

    fn from_str(key: &str) -> Result<Self> {
        match key {
            "point" => Ok(Self::Point),
            "comma" => Ok(Self::Comma),
            _ => Err(Error::new(format!("unknown decimal mark {}; use point or comma", quote(key)))),
        }
    }
}
