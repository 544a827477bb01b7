//! Why there is a warning, no cost, or no guarantee.

use crate::{
    Instance,
    error::quote,
    lp::guarantee::{Factor, Proof, Unmet},
    optimum::Unreached,
    report::{Caution, Obstacle},
    text,
};

impl Caution {
    /// The warning for a report from `samples` draws.
    pub(crate) fn sentence(&self, instance: &Instance, samples: usize) -> String {
        let drawn = text::plural(samples, "# sample", "# samples");
        let names = |jobs: &[usize]| text::list(jobs.iter().map(|&job| quote(&instance.names[job])), 3);
        let left_out = |cause: &str| {
            format!(
                "The bounds leave out the precedence constraints, because {cause}. They still hold, but the guarantee \
                 is withheld."
            )
        };
        match self {
            Self::RareOutcome(jobs) => format!(
                "An outcome that matters is too rare for {drawn} (job {}). The estimate and its interval \
                 may be too low, even below the LP bound. Take more samples.",
                names(jobs)
            ),
            Self::HeavyTail(jobs) => format!(
                "The tail is too heavy for {drawn} (job {}). The 95% interval may be too narrow.",
                names(jobs)
            ),
            Self::RareDraws(policies) => format!(
                "The cost of the policy {} hangs on draws that are too rare for {drawn}, such as several long jobs \
                 at once. The estimate may be off by more than its interval, and bounds nothing. Take more samples.",
                text::list(policies.iter().map(|id| quote(id.key())), 8)
            ),
            Self::OneSample => "One sample gives no interval.".into(),
            Self::TooManyForPrecedence(limit) => left_out(&format!("there are more than {limit} jobs")),
            Self::PrecedenceUnsolved => {
                left_out("the LP solver could not reach full precision on these numbers")
            }
        }
    }
}

impl Unreached {
    /// The reason in words.
    pub fn reason(self) -> &'static str {
        match self {
            Self::Laws => {
                "it needs times with finitely many values, or exponential times without release dates"
            }
            Self::Size => "finding it is past the work budget; it needs fewer jobs or fewer possible lengths",
        }
    }
}

impl Obstacle {
    pub(crate) fn reason(self, instance: &Instance) -> String {
        match self {
            Self::Laws => Unreached::Laws.reason().into(),
            Self::Size => Unreached::Size.reason().into(),
            Self::Pending => "still computing".into(),
            Self::NotEveryJobOnce => "the list must hold every job once, and nothing else".into(),
            Self::BeforePredecessor { job, predecessor } => format!(
                "the job-based list puts {} before its predecessor {}, so it could never finish",
                quote(&instance.names[job]),
                quote(&instance.names[predecessor])
            ),
        }
    }
}

impl Proof {
    /// Its place in the paper.
    pub fn source(self) -> &'static str {
        match self {
            Self::LpOrder => "Theorem 4.1",
            Self::LpOrderWithoutReleases => "Section 4.2",
            Self::OneMachine => "Section 4.3",
            Self::Wsept => "Theorem 4.2",
        }
    }
}

impl Unmet {
    /// The reason in words.
    pub fn reason(self) -> &'static str {
        match self {
            Self::SeveralMachines => "with precedence, Section 4.3 needs one machine",
            Self::RowsLeftOut => "the LP leaves out the precedence constraints",
            Self::Releases => "Theorem 4.2 needs all release dates to be 0",
            Self::Precedence => "Theorem 4.2 does not allow precedence",
            Self::IsOptimal => "it is the optimum itself",
            Self::OtherPolicy => "the theorems cover only the LP order and WSEPT",
        }
    }
}

pub(super) const NO_GUARANTEE: &str = "none: ";

/// The statement that gives a guarantee, or the condition that fails. `is_wsept` is for a list in WSEPT's order.
pub fn guarantee_note(guarantee: Result<Factor, Unmet>, is_wsept: bool) -> String {
    match guarantee {
        Ok(factor) => factor.proof.source().into(),
        Err(_) if is_wsept => "as for WSEPT: this is a WSEPT order too (Theorem 4.2)".into(),
        Err(unmet) => format!("{NO_GUARANTEE}{}", unmet.reason()),
    }
}
