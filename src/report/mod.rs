//! Scenario in, report out.

mod analysis;
mod assemble;
mod bracket;
mod cautions;
mod effort;
pub mod export;
mod facts;
mod grid;
#[cfg(not(target_arch = "wasm32"))]
mod parallel;
mod statements;

pub use analysis::{Prepared, Study, analyze, study};
pub use bracket::Bracket;
pub use effort::Effort;
pub use facts::{Caution, Obstacle, Quantity};
pub use grid::Grid;
#[cfg(not(target_arch = "wasm32"))]
pub use parallel::study_on_all_cores;
use serde::{Deserialize, Serialize};
pub(crate) use statements::Claim;
pub use statements::Statement;

pub use crate::words::{Branch, Summary};
use crate::{
    evaluate::{Distribution, Objective},
    lp::Bounds,
    model::PolicyId,
    optimum::Decision,
};

/// Everything that is computed for a scenario.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Report {
    /// The format version.
    pub version: u32,
    /// Δ of (4).
    pub delta: f64,
    /// The largest of `bounds`. Ratios are taken against it.
    pub lower_bound: f64,
    /// The jobs, as listed.
    pub jobs: Vec<JobReport>,
    /// Lower bounds on every policy's expected cost.
    pub bounds: Bounds,
    /// The policies, as listed.
    pub policies: Vec<PolicyReport>,
    /// What is known of Z^OPT.
    pub optimum: OptimumReport,
    /// The paper's other statements, as numbers.
    pub statements: Vec<Statement>,
    /// The number of draws behind every sampled figure.
    pub samples: usize,
    /// Reasons for caution.
    pub warnings: Vec<String>,
    /// The same as data, without the table reader's notes.
    #[serde(default)]
    pub cautions: Vec<Caution>,
    /// The index that orders the user's list, if one does.
    #[serde(default)]
    pub rule: Option<String>,
}

/// One job's moments and its place in the LP.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct JobReport {
    /// Its name.
    pub name: String,
    /// μ_j.
    pub mean: f64,
    /// Var\[p_j\].
    pub variance: f64,
    /// w_j/μ_j; null for a job of length 0.
    pub weight_per_mean: Option<f64>,
    /// Its value under the report's `rule`.
    #[serde(default)]
    pub index: Option<f64>,
    /// C^LP of LP (8).
    pub lp_completion: f64,
    /// The left side of Lemma 4.2: the load per machine of the jobs up to this one by LP completion time.
    pub lp_load: f64,
    /// The right side of Lemma 4.2.
    pub lp_load_bound: f64,
}

/// One policy's cost. Everything but `reason` is null or empty if the policy is out of reach.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PolicyReport {
    /// Which policy.
    pub id: PolicyId,
    /// Its list; empty if it adapts.
    pub order: Vec<String>,
    /// The expected cost.
    pub cost: Option<f64>,
    /// Whether `cost` is exact.
    pub exact: bool,
    /// A 95% interval for a sampled `cost`.
    pub ci95: Option<[f64; 2]>,
    /// Whether a warning says that a sampled `cost` and its interval cannot be trusted.
    ///
    /// Warnings look for rare draws among very long and very short lengths. One that needs a length within a narrow
    /// window in between is seldom noticed, and the interval does not allow for it unless the sample holds it.
    #[serde(default)]
    pub doubtful: bool,
    /// The expected time at which the last job completes.
    #[serde(default)]
    pub makespan: Option<Measured>,
    /// The expected mean over the jobs of C_j − r_j.
    #[serde(default)]
    pub flow_time: Option<Measured>,
    /// The a-priori factor, where its conditions hold.
    pub guarantee: Option<f64>,
    /// The statement that gives the guarantee, or the condition that fails.
    pub guarantee_note: String,
    /// `guarantee` × `lower_bound`.
    pub ceiling: Option<f64>,
    /// `cost` ÷ `lower_bound`.
    pub ratio: Option<f64>,
    /// `cost` ÷ Z^OPT.
    pub ratio_to_optimum: Option<f64>,
    /// Why there is no cost.
    pub reason: Option<String>,
    /// The same as data.
    #[serde(default)]
    pub obstacle: Option<Obstacle>,
    /// E\[C_j\] of each job.
    pub completions: Vec<f64>,
    /// Half the width of each one's 95% interval; empty if they are exact.
    #[serde(default)]
    pub completion_margins: Vec<f64>,
    /// Lemma 4.1's bound on each E\[C_j\], where the lemma applies.
    pub completion_bounds: Option<Vec<f64>>,
    /// The distribution of the realised cost.
    pub distribution: Option<Distribution>,
    /// The probability that a single draw costs less than `lower_bound`.
    pub below_bound: Option<f64>,
    /// A draw, counted from 0, whose cost is in the histogram's median bin.
    pub median_draw: Option<usize>,
    /// The costliest draw.
    pub worst_draw: Option<usize>,
    /// The estimate as the sample grew.
    pub convergence: Vec<Estimate>,
}

/// An expectation that is measured of a policy, and that no bound or guarantee is about.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Measured {
    /// The expectation, or its estimate.
    pub value: f64,
    /// Whether it is exact.
    pub exact: bool,
    /// A 95% interval for an estimate.
    pub ci95: Option<[f64; 2]>,
    /// Whether the estimate hangs on draws too rare for the sample, so that its interval cannot be trusted.
    pub doubtful: bool,
}

/// The estimate of an expected cost after some draws.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Estimate {
    /// The number of draws.
    pub samples: usize,
    /// The mean of Σ w_j (S_j + μ_j).
    pub mean: f64,
    /// Its 95% interval.
    pub ci95: Option<[f64; 2]>,
    /// The mean of the realised costs.
    pub realised_mean: f64,
}

/// The expected cost of an optimal policy, or an interval that holds it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OptimumReport {
    /// Z^OPT, if the policy `optimal` was asked for and reached.
    pub value: Option<f64>,
    /// The largest of the report's bounds.
    pub lower: f64,
    /// The best policy's cost; the top of its interval if it is sampled. An interval in doubt does not count.
    pub upper: Option<f64>,
    /// The optimal policy's first decisions, in words.
    pub tree: Option<Branch>,
    /// The same as data.
    #[serde(default)]
    pub decisions: Option<Decision>,
    /// Where Z^OPT lies by the hindsight bound too, if the policy `optimal` was asked for and is out of reach.
    #[serde(default)]
    pub bracket: Option<Bracket>,
}

impl Report {
    /// The entry of one policy.
    pub fn policy(&self, id: PolicyId) -> Option<&PolicyReport> {
        self.policies.iter().find(|policy| policy.id == id)
    }
}

impl PolicyReport {
    /// The expected cost with its uncertainty.
    pub fn expected(&self) -> Option<Quantity> {
        let cost = self.cost?;
        Some(if self.exact {
            Quantity::exact(cost)
        } else {
            Quantity::sampled(cost, self.ci95, self.doubtful)
        })
    }

    /// The expectation of an objective, with its uncertainty.
    pub fn measured(&self, objective: Objective) -> Option<Quantity> {
        let Measured { value, exact, ci95, doubtful } = match objective {
            Objective::Cost => return self.expected(),
            Objective::Makespan => self.makespan?,
            Objective::FlowTime => self.flow_time?,
        };
        Some(if exact { Quantity::exact(value) } else { Quantity::sampled(value, ci95, doubtful) })
    }

    /// E\[C_j\] of the job at this position, with its uncertainty.
    pub fn completion(&self, job: usize) -> Option<Quantity> {
        let value = *self.completions.get(job)?;
        let margin = self.completion_margins.get(job).copied().unwrap_or(0.0);
        Some(Quantity { value, exact: self.exact, margin, doubtful: self.doubtful })
    }

    /// Σ factor × E\[C_j\] over these (job, factor) pairs. The margins add up, which is safe however the errors are related.
    pub fn weighted(&self, terms: impl IntoIterator<Item = (usize, f64)>) -> Quantity {
        let zero = Quantity { value: 0.0, exact: self.exact, margin: 0.0, doubtful: self.doubtful };
        terms.into_iter().fold(zero, |sum, (job, factor)| {
            let term = self.completion(job).unwrap_or(zero);
            Quantity {
                value: sum.value + factor * term.value,
                margin: sum.margin + factor * term.margin,
                ..sum
            }
        })
    }
}

/// `cost` ÷ `base`, where that is a finite number.
pub fn ratio(cost: f64, base: f64) -> Option<f64> {
    Some(cost / base).filter(|ratio| ratio.is_finite())
}
