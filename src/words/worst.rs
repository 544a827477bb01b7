//! The search for bad instances in words, and why a policy cannot be measured against the optimum.

use std::fmt;

use crate::{
    Error, Instance, PolicyId,
    explore::worst::{MOST_JOBS, Refusal, Unmeasured, Worst},
    text::{self, count, number},
};

impl fmt::Display for Worst {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let policy = match (self.scenario.policies.first(), self.scenario.rule()) {
            (Some(PolicyId::List), Some(rule)) => format!("The rule {}", text::shorten(rule, 60)),
            (id, _) => id.map_or("The policy", |id| id.label()).into(),
        };
        write!(f, "{policy} costs {} times the optimum.", number(self.ratio))
    }
}

impl Unmeasured {
    pub(crate) fn error(self, policy: PolicyId, instance: &Instance) -> Error {
        let cost = format!("the cost of the policy \"{}\"", policy.key());
        Error::new(match self {
            Self::Cost(obstacle) => format!("{cost} is not known exactly: {}", obstacle.reason(instance)),
            Self::Optimum(unreached) => format!("the optimum is not known exactly: {}", unreached.reason()),
            Self::ZeroOptimum => format!("the optimum is 0 and {cost} is not, so they have no ratio"),
        })
    }
}

impl Refusal {
    pub(crate) fn error(self) -> Error {
        match self {
            Self::Optimal => {
                Error::at("policy", "the optimal policy always has the ratio 1; choose another policy")
            }
            Self::Jobs(jobs) => Error::at(
                "jobs",
                format!(
                    "jobs must lie from 1 to {MOST_JOBS} (it is {}): the search needs the exact optimum of every \
                     instance that it tries",
                    count(jobs)
                ),
            ),
            Self::StartJobs { asked, given } => Error::at(
                "jobs",
                format!("jobs is {}, but the scenario to start from has {}", count(asked), count(given)),
            ),
            Self::Delta(delta) => Error::at(
                "max_delta",
                format!(
                    "the cap on delta must be a finite number, at least 0 (it is {})",
                    text::exact(delta)
                ),
            ),
        }
    }
}
