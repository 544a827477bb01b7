//! Picks an exact method that applies to an instance.

use super::{
    Distribution, Latest,
    chain::{self, Ending},
    enumerate::Outcomes,
};
use crate::{Instance, policy::Rule, task::Pace};

/// A transition is about as much work as this many probabilities of a continuous length.
const PROBABILITIES_PER_TRANSITION: usize = 32;

/// The most work that each exact method may spend on one policy.
#[derive(Debug, Clone, Copy)]
pub struct ExactBudget {
    /// Outcomes times jobs.
    pub enumeration: usize,
    /// Transitions between merged states.
    pub transitions: usize,
}

/// Exact expectations on one instance.
pub struct Evaluator<'a> {
    instance: &'a Instance,
    outcomes: Option<Outcomes>,
    transitions: usize,
}

impl<'a> Evaluator<'a> {
    /// An evaluator that keeps to `budget`.
    pub fn new(instance: &'a Instance, budget: ExactBudget) -> Self {
        Self {
            instance,
            outcomes: Outcomes::new(instance, budget.enumeration),
            transitions: budget.transitions,
        }
    }

    /// Whether a method applies to priority lists here, given enough work.
    pub fn applies(&self) -> bool {
        let instance = self.instance;
        instance.is_sequence()
            || instance.is_side_by_side()
            || instance.is_finite()
            || instance.is_memoryless()
    }

    /// The number of outcomes, if they are few enough to schedule each.
    pub fn outcome_count(&self) -> Option<usize> {
        self.outcomes.as_ref().map(Outcomes::count)
    }

    /// E\[C_j\] of each job, if a method reaches it.
    pub async fn completions(&self, rule: &Rule, pace: &Pace) -> Option<Vec<f64>> {
        Some(self.instance.completions(&self.follow(rule, pace).await?.0))
    }

    /// The same, with the expected makespan unless that is past the budget.
    pub(crate) async fn expectations(&self, rule: &Rule, pace: &Pace) -> Option<(Vec<f64>, Option<f64>)> {
        let (starts, ending) = self.follow(rule, pace).await?;
        let budget = self.transitions.saturating_mul(PROBABILITIES_PER_TRANSITION);
        let makespan = match ending {
            Some(ending) => Some(ending.makespan(self.instance)),
            None => Latest::new(self.instance).of_all(&starts, budget, pace).await,
        };
        Some((self.instance.completions(&starts), makespan))
    }

    /// E\[S_j\] of each job, and how the schedule ends. Where the jobs run side by side, their starts tell that.
    async fn follow(&self, rule: &Rule, pace: &Pace) -> Option<(Vec<f64>, Option<Ending>)> {
        let instance = self.instance;
        let of_means = || rule.schedule(instance, &instance.means());
        let (starts, ending) = match (rule.priority(), &self.outcomes) {
            // On one machine the sequence does not depend on the lengths, so all times are linear in them.
            (Some(_), _) if instance.is_sequence() => {
                let schedule = of_means();
                let ending = Ending::at(schedule.makespan());
                (schedule.starts, ending)
            }
            (Some(_), _) if instance.is_side_by_side() => return Some((of_means().starts, None)),
            (_, Some(outcomes)) => {
                let (starts, makespan) = outcomes.expectations(instance, rule);
                (starts, Ending::at(makespan))
            }
            (Some(list), None) if chain::applies(instance) => {
                chain::follow(instance, list, self.transitions, pace).await?
            }
            _ => return None,
        };
        Some((starts, Some(ending)))
    }

    /// The distribution of the realised cost, if the outcomes are few.
    pub async fn distribution(&self, rule: &Rule, pace: &Pace) -> Option<Distribution> {
        self.costs(rule, pace).await.map(Distribution::exact)
    }

    /// The realised cost and the probability of every outcome, if they are few.
    pub(crate) async fn costs(&self, rule: &Rule, pace: &Pace) -> Option<Vec<(f64, f64)>> {
        Some(self.outcomes.as_ref()?.costs(self.instance, rule, pace).await)
    }
}
