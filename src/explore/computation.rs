//! Computations that only some views need. They run beside the study, and their results are drawn when they arrive.

use serde::{Deserialize, Serialize};

use super::{
    Knob, SweepReport, sweep_report,
    worst::{Meter, meter},
};
use crate::{
    Instance, PolicyId, Result, Scenario,
    hindsight::{Hindsight, hindsight},
    optimum::{Decision, Unfolding, unfolded_policy},
    proof::{Groups, Reach, Shadow, reach, shadow},
    report::{Effort, Obstacle},
    task::{self, Pace},
};

/// Something to compute.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Computation {
    /// A sweep.
    Sweep {
        /// What it varies.
        knob: Knob,
    },
    /// What the inequalities allow two groups of jobs.
    Shadow {
        /// The groups.
        groups: Groups,
        /// A Δ for inequalities (5).
        delta: Option<f64>,
    },
    /// What policies can reach for them.
    Reach {
        /// The groups.
        groups: Groups,
    },
    /// The optimal policy.
    Optimum {
        /// The open nodes of its tree.
        unfolded: Vec<Vec<usize>>,
    },
    /// The optimal policy, or the hindsight bound where that is out of reach.
    Tree {
        /// The open nodes of its tree.
        unfolded: Vec<Vec<usize>>,
    },
    /// The hindsight bound.
    Hindsight,
    /// A policy's exact cost beside the optimum, or the hindsight bound where those are out of reach.
    Meter {
        /// The policy.
        policy: PolicyId,
    },
}

/// The optimum, as a search finds it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FoundOptimum {
    /// Its expected cost.
    pub value: f64,
    /// Its decisions, unless a theorem gives it without a search.
    pub tree: Option<Decision>,
}

/// What computations have found. A text in place of a result says why there is none.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Findings {
    pub sweep: Option<SweepReport>,
    pub shadow: Option<Shadow>,
    pub reach: Option<Reach>,
    pub optimum: Option<std::result::Result<FoundOptimum, Obstacle>>,
    pub hindsight: Option<std::result::Result<Hindsight, String>>,
    pub meter: Option<(PolicyId, std::result::Result<Meter, String>)>,
}

impl Findings {
    /// Runs these computations on this thread.
    ///
    /// # Errors
    /// If one of them fails.
    pub fn of(computations: &[Computation], scenario: &Scenario) -> Result<Self> {
        computations.iter().try_fold(Self::default(), |found, computation| {
            Ok(task::finish(async |pace| computation.run(scenario, pace).await)?.or(found))
        })
    }

    /// These findings, and the other's where there is none.
    pub fn or(self, other: Self) -> Self {
        Self {
            sweep: self.sweep.or(other.sweep),
            shadow: self.shadow.or(other.shadow),
            reach: self.reach.or(other.reach),
            optimum: self.optimum.or(other.optimum),
            hindsight: self.hindsight.or(other.hindsight),
            meter: self.meter.or(other.meter),
        }
    }
}

impl Computation {
    /// Computes it.
    ///
    /// # Errors
    /// If the scenario is not valid, or has no such knob.
    ///
    /// # Panics
    /// If a group holds a position that is no job's.
    pub async fn run(&self, scenario: &Scenario, pace: &Pace) -> Result<Findings> {
        let instance = &Instance::new(scenario)?;
        let mut found = Findings::default();
        match self {
            Self::Sweep { knob } => found.sweep = Some(sweep_report(scenario, *knob, pace).await?),
            Self::Shadow { groups, delta } => {
                found.shadow = Some(shadow(instance, groups, *delta, pace).await)
            }
            Self::Reach { groups } => found.reach = Some(reach(instance, groups, pace).await),
            Self::Optimum { unfolded } | Self::Tree { unfolded } => {
                let budget = Effort::Full.budget().search_steps;
                let best = unfolded_policy(instance, budget, Unfolding::Along(unfolded), pace).await;
                let best = best.map(|best| FoundOptimum {
                    value: instance.weighted(&best.completions),
                    tree: best.tree,
                });
                found.optimum = Some(best.map_err(Obstacle::from));
            }
            Self::Hindsight => {}
            Self::Meter { policy } => {
                found.meter = Some((*policy, meter(scenario, *policy, pace).await.map_err(|e| e.message)));
            }
        }
        let wants_hindsight = match self {
            Self::Tree { .. } => matches!(found.optimum, Some(Err(_))),
            Self::Meter { .. } => matches!(found.meter, Some((_, Err(_)))),
            _ => *self == Self::Hindsight,
        };
        if wants_hindsight {
            found.hindsight = Some(hindsight(scenario, None, pace).await.map_err(|e| e.message));
        }
        Ok(found)
    }
}
