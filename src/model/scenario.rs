//! The scenario: the one format of files, links, presets, lessons and the element.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::Time;
use crate::{Error, Result, error::quote};

/// The version of the scenario and report formats.
pub const VERSION: u32 = 1;

/// Jobs, machines, and how to evaluate which policies on them.
#[derive(Debug, Clone, PartialEq)]
pub struct Scenario {
    /// The format version.
    pub version: u32,
    /// A heading for the scenario.
    pub title: Option<String>,
    /// The number m of identical machines.
    pub machines: usize,
    /// The jobs. Their order breaks ties.
    pub jobs: Vec<Job>,
    /// The user's priority list; the jobs as listed if absent. A [`rule`](Self::rule) is kept in its place.
    pub order: Option<Vec<String>>,
    /// The policies to compare.
    pub policies: Vec<PolicyId>,
    /// Δ of (4); the largest Var/μ² if absent.
    pub delta: Option<f64>,
    /// The number of Monte Carlo draws.
    pub samples: usize,
    /// The seed of every draw.
    pub seed: u64,
    /// Whether exact values may replace sampling.
    pub method: Method,
}

/// One job.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Job {
    /// A name that no other job has.
    pub name: String,
    /// w_j: the cost of each unit of time until the job completes.
    pub weight: f64,
    /// r_j: the earliest start.
    pub release: f64,
    /// The jobs that must complete before this one starts.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub after: Vec<String>,
    /// The distribution of p_j.
    pub time: Time,
}

/// How expected costs are found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Exactly where that is quick, and by sampling elsewhere.
    Auto,
    /// Always by sampling.
    Sample,
}

/// A policy, by name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PolicyId {
    /// Job-based, in the order of an optimum of LP (8).
    Lp,
    /// Largest w/μ first.
    Wsept,
    /// Smallest μ first.
    Sept,
    /// Largest μ first.
    Lept,
    /// The scenario's `order`.
    List,
    /// The scenario's `order`, job-based.
    ListJobBased,
    /// The best of all ordinary priority lists.
    BestList,
    /// The best of all non-anticipative policies.
    Optimal,
}

impl Scenario {
    /// A scenario with every optional key at its default.
    pub fn new(machines: usize, jobs: Vec<Job>) -> Self {
        Self {
            version: VERSION,
            title: None,
            machines,
            jobs,
            order: None,
            policies: vec![PolicyId::Lp, PolicyId::Wsept],
            delta: None,
            samples: 10_000,
            seed: 1,
            method: Method::Auto,
        }
    }

    /// The index by which the user's list is ordered, largest first, if it has one.
    ///
    /// Programs build this type field by field, so it can gain none. The rule is the one entry of `order`, after an
    /// equals sign. No list is mistaken for that, since the only list with one entry is the name of the only job.
    pub fn rule(&self) -> Option<&str> {
        match (self.order.as_deref()?, &self.jobs[..]) {
            ([entry], [job]) if *entry == job.name => None,
            ([entry], _) => entry.strip_prefix('='),
            _ => None,
        }
    }

    /// The scenario whose list follows an index of `w`, `mean`, `sd`, `variance` and `release`, largest first.
    ///
    /// ```
    /// use stochsched::{Job, PolicyId, Scenario, analyze};
    ///
    /// let jobs = vec![Job::new("A", "1 or 5".parse()?), Job::new("B", "4".parse()?)];
    /// let scenario = Scenario { policies: vec![PolicyId::List], ..Scenario::new(1, jobs) };
    /// assert_eq!(analyze(&scenario.with_rule("w/(mean+sd)"))?.policies[0].order, ["B", "A"]);
    /// # Ok::<(), stochsched::Error>(())
    /// ```
    #[must_use]
    pub fn with_rule(self, rule: &str) -> Self {
        Self { order: Some(vec![format!("={}", rule.trim())]), ..self }
    }
}

impl Job {
    /// A job of weight 1 that is available from time 0.
    pub fn new(name: impl Into<String>, time: Time) -> Self {
        Self { name: name.into(), weight: 1.0, release: 0.0, after: Vec::new(), time }
    }
}

impl PolicyId {
    /// Every policy.
    pub const ALL: [Self; 8] = [
        Self::Lp,
        Self::Wsept,
        Self::Sept,
        Self::Lept,
        Self::List,
        Self::ListJobBased,
        Self::BestList,
        Self::Optimal,
    ];

    /// The name in a scenario.
    pub fn key(self) -> &'static str {
        self.names().0
    }

    /// The name in a chart.
    pub fn label(self) -> &'static str {
        self.names().1
    }

    /// Whether it follows the scenario's own list.
    pub fn follows_own_list(self) -> bool {
        matches!(self, Self::List | Self::ListJobBased)
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Lp => ("lp", "LP order"),
            Self::Wsept => ("wsept", "WSEPT"),
            Self::Sept => ("sept", "SEPT"),
            Self::Lept => ("lept", "LEPT"),
            Self::List => ("list", "List"),
            Self::ListJobBased => ("list-job-based", "Job-based list"),
            Self::BestList => ("best-list", "Best list"),
            Self::Optimal => ("optimal", "Optimal"),
        }
    }
}

impl FromStr for PolicyId {
    type Err = Error;

    fn from_str(key: &str) -> Result<Self> {
        Self::ALL.into_iter().find(|id| id.key() == key).ok_or_else(|| {
            let known = Self::ALL.map(Self::key).join(", ");
            Error::at("policies", format!("unknown policy {}; use {known}", quote(key)))
        })
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(key: &str) -> Result<Self> {
        match key {
            "auto" => Ok(Self::Auto),
            "sample" => Ok(Self::Sample),
            _ => Err(Error::at("method", format!("unknown method {}; use auto or sample", quote(key)))),
        }
    }
}
