//! The work budgets.

use crate::{evaluate::ExactBudget, model::limits};

/// How much work to spend. Budgets count steps, never seconds, so every machine gives the same report.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// A first estimate, within a frame.
    Glance,
    /// One point of a sweep.
    Point,
    /// The report.
    Full,
}

pub(super) struct Budget {
    pub precedence_jobs: usize,
    pub exact: ExactBudget,
    pub search_steps: usize,
    pub listed_jobs: usize,
    pub sampled_jobs: usize,
}

impl Effort {
    pub(super) fn budget(self) -> Budget {
        let [precedence_jobs, enumeration, transitions, search_steps, listed_jobs, sampled_jobs] = match self
        {
            Self::Glance => [20, 1 << 12, 500, 3_000, 100_000, 40_000],
            Self::Point => [50, 1 << 16, 30_000, 200_000, 3_000_000, 2_000_000],
            Self::Full => [limits::PRECEDENCE_LP_JOBS, 1 << 20, 600_000, 3_000_000, 130_000_000, usize::MAX],
        };
        Budget {
            precedence_jobs,
            exact: ExactBudget { enumeration, transitions },
            search_steps,
            listed_jobs,
            sampled_jobs,
        }
    }
}
