//! Picks an exact method that applies to an instance.

use super::{
    Distribution,
    chain::{self, Ending},
    enumerate::Outcomes,
};
use crate::{Instance, policy::Rule, task::Pace};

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
        self.instance.is_sequence() || self.instance.is_finite() || self.instance.is_memoryless()
    }

    /// The number of outcomes, if they are few enough to schedule each.
    pub fn outcome_count(&self) -> Option<usize> {
        self.outcomes.as_ref().map(Outcomes::count)
    }

    /// E\[C_j\] of each job, if a method reaches it.
    pub async fn completions(&self, rule: &Rule, pace: &Pace) -> Option<Vec<f64>> {
        Some(self.follow(rule, pace).await?.0)
    }

    /// The same, with the expected makespan.
    pub(crate) async fn expectations(&self, rule: &Rule, pace: &Pace) -> Option<(Vec<f64>, f64)> {
        let (completions, ending) = self.follow(rule, pace).await?;
        Some((completions, ending.makespan(self.instance)))
    }

    async fn follow(&self, rule: &Rule, pace: &Pace) -> Option<(Vec<f64>, Ending)> {
        let instance = self.instance;
        let (starts, ending) = match (rule.priority(), &self.outcomes) {
            // On one machine the sequence does not depend on the lengths, so all times are linear in them.
            (Some(_), _) if instance.is_sequence() => {
                let schedule = rule.schedule(instance, &instance.means());
                let ending = Ending::at(schedule.makespan());
                (schedule.starts, ending)
            }
            (_, Some(outcomes)) => {
                let (starts, makespan) = outcomes.expectations(instance, rule);
                (starts, Ending::at(makespan))
            }
            (Some(list), None) if chain::applies(instance) => {
                chain::follow(instance, list, self.transitions, pace).await?
            }
            _ => return None,
        };
        Some((instance.completions(&starts), ending))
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
