//! The names of stages and knobs.

use crate::{explore::Knob, task::Stage};

impl Stage {
    /// What a progress bar says.
    pub fn label(self) -> &'static str {
        match self {
            Self::Lp => "Solving the LP",
            Self::ExactCosts => "Computing exact costs",
            Self::Optimum => "Finding the optimal policy",
            Self::BestList => "Trying every list",
            Self::Sampling => "Sampling",
            Self::Sweep => "Sweeping",
        }
    }
}

impl Knob {
    /// Its name on a slider or an axis.
    pub fn label(self) -> &'static str {
        match self {
            Self::Epsilon => "ε",
            Self::Machines => "machines m",
            Self::Cv2 => "CV² of every job",
            Self::Releases => "last release date",
            Self::Jobs => "jobs n",
        }
    }
}
