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
    /// Every role.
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
        }
    }

    /// Whether the column takes part in stating the processing time.
    pub(super) fn states_time(self) -> bool {
        !matches!(self, Self::Ignore | Self::Id | Self::Name | Self::Weight | Self::Release | Self::After)
    }

    /// Whether the column may hold numbers.
    pub(super) fn is_numeric(self) -> bool {
        self.states_time() || matches!(self, Self::Weight | Self::Release)
    }
}

impl FromStr for Role {
    type Err = Error;

    fn from_str(key: &str) -> Result<Self> {
        Self::ALL.into_iter().find(|role| role.key() == key.trim()).ok_or_else(|| {
            let known = Self::ALL.map(Self::key).join(", ");
            Error::new(format!("unknown column role {}; use {known}", quote(key)))
        })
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
