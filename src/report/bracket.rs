//! Where an optimum that is out of reach lies.

use serde::{Deserialize, Serialize};

use super::{Obstacle, Quantity, Report};
use crate::{
    hindsight::{Gap, Hindsight},
    model::{PolicyId, is_below},
    optimum::Unreached,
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
    /// The hindsight bound, if that is the larger.
    pub hindsight: Option<Quantity>,
    /// Whether neither end is an estimate.
    pub exact: bool,
}

impl Bracket {
    pub(crate) fn new(report: &Report, hindsight: Option<&Hindsight>) -> Self {
        let (lp, upper) = (report.lower_bound, report.optimum.upper);
        let lower = Gap { lp, upper, is_optimum: false, hindsight, penalty: None }.lower();
        let hindsight = hindsight.filter(|_| is_below(lp, lower)).map(Hindsight::quantity);
        let is_estimate = hindsight.is_some_and(|found| !found.exact);
        let exact = !is_estimate && (upper.is_none() || report.has_exact_upper());
        Self { lower: upper.map_or(lower, |upper| lower.min(upper)), upper, hindsight, exact }
    }
}

impl Report {
    /// Why the optimum is out of reach, if the report has looked for it in vain.
    pub(crate) fn unreached(&self) -> Option<Unreached> {
        self.optimum.bracket?;
        let obstacle = self.policy(PolicyId::Optimal)?.obstacle;
        Some(if obstacle == Some(Obstacle::Laws) { Unreached::Laws } else { Unreached::Size })
    }

    /// Whether the least cost that is known is an exact one.
    pub(crate) fn has_exact_upper(&self) -> bool {
        self.policies.iter().any(|policy| policy.exact && policy.cost <= self.optimum.upper)
    }
}
