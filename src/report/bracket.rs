//! Where an optimum that is out of reach lies.

use serde::{Deserialize, Serialize};

use super::Report;
use crate::{
    hindsight::{Gap, Hindsight},
    model::is_below,
};

/// An interval that holds Z^OPT. An estimate counts at the far end of its 95% interval, and a doubtful one not at all.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Bracket {
    /// The larger of the LP bound and the hindsight bound.
    pub lower: f64,
    /// The best policy's cost.
    pub upper: Option<f64>,
    /// Whether `lower` is the hindsight bound.
    pub by_hindsight: bool,
    /// Whether neither end is an estimate.
    pub exact: bool,
}

impl Bracket {
    pub(crate) fn new(report: &Report, hindsight: Option<&Hindsight>) -> Self {
        let (lp, upper) = (report.lower_bound, report.optimum.upper);
        let lower = Gap { lp, upper, is_optimum: false, hindsight, penalty: None }.lower();
        let by_hindsight = is_below(lp, lower);
        let is_estimate = by_hindsight && hindsight.is_some_and(|found| found.ci95.is_some());
        let exact = !is_estimate && (upper.is_none() || report.has_exact_upper());
        Self { lower: upper.map_or(lower, |upper| lower.min(upper)), upper, by_hindsight, exact }
    }
}

impl Report {
    /// Whether the least cost that is known is an exact one.
    pub(crate) fn has_exact_upper(&self) -> bool {
        self.policies.iter().any(|policy| policy.exact && policy.cost <= self.optimum.upper)
    }
}
