//! The names of stages, knobs and objectives, and what each policy does.

use crate::{evaluate::Objective, explore::Knob, model::PolicyId, task::Stage};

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
            Self::Hindsight => "Scheduling with hindsight",
            Self::Hunt => "Searching for a bad instance",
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

impl PolicyId {
    /// What it does, in plain words.
    pub fn gloss(self) -> &'static str {
        match self {
            Self::Lp => "the paper’s own policy",
            Self::Wsept => "important and short jobs first",
            Self::Sept => "shortest on average first",
            Self::Lept => "longest on average first",
            Self::List => "as you drag it, or by a typed rule",
            Self::ListJobBased => "no job may overtake",
            Self::BestList => "the best order that is fixed in advance",
            Self::Optimal => "the best that any policy can do",
        }
    }
}

impl Objective {
    /// Its name within a label.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Cost => "cost",
            Self::Makespan => "makespan",
            Self::FlowTime => "flow time",
        }
    }

    /// Its name at the head of a label.
    pub fn label(self) -> &'static str {
        match self {
            Self::Cost => "Cost",
            Self::Makespan => "Makespan",
            Self::FlowTime => "Flow time",
        }
    }
}
