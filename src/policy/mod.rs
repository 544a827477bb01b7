//! Policies, and the dispatcher that turns a policy and a draw into a schedule.

mod dispatch;
mod playbook;
mod priority;
mod schedule;
mod shop;

pub use dispatch::Dispatcher;
pub use playbook::{Play, Playbook};
pub use priority::{BadList, Priority};
pub use schedule::{Idle, Schedule};
use serde::{Deserialize, Serialize};
pub use shop::{Shop, Status};

use crate::Instance;

/// What a policy does when a machine is free and a job is available.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Choice {
    /// Start this available job.
    Start(usize),
    /// Leave the machine idle until a job ends or is released.
    Wait,
    /// Wait, but look again also when a running job outlasts one of its possible lengths.
    Watch,
    /// End the run here; a human player has not moved yet.
    Stop,
}

/// A non-anticipative policy: it is shown the [`Shop`], which holds no unfinished job's length.
pub trait Policy {
    /// Forgets the previous run.
    fn begin(&mut self) {}

    /// Learns that `job` has become available.
    fn admit(&mut self, _job: usize) {}

    /// Decides for one free machine.
    fn choose(&mut self, shop: &Shop) -> Choice;
}

/// A policy as data.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Rule {
    /// A list of the jobs.
    Priority(Priority),
    /// A table of decisions.
    Playbook(Playbook),
}

impl Rule {
    /// The policy that follows this rule.
    pub fn policy<'a>(&'a self, instance: &'a Instance) -> Box<dyn Policy + 'a> {
        match self {
            Self::Priority(priority) => priority.policy(),
            Self::Playbook(playbook) => playbook.policy(instance),
        }
    }

    /// The list, if this rule is one.
    pub fn priority(&self) -> Option<&Priority> {
        match self {
            Self::Priority(priority) => Some(priority),
            Self::Playbook(_) => None,
        }
    }

    /// The list, or for a rule that adapts, the order in which it started the jobs of this schedule.
    pub fn as_list(&self, schedule: &Schedule) -> Priority {
        self.priority().cloned().unwrap_or_else(|| Priority { order: schedule.sequence(), job_based: true })
    }

    /// The schedule that this rule makes of one realisation.
    pub fn schedule(&self, instance: &Instance, lengths: &[f64]) -> Schedule {
        let mut dispatcher = Dispatcher::new(instance);
        Schedule::new(dispatcher.run(&mut *self.policy(instance), lengths, |_, _| {}), lengths)
    }
}
