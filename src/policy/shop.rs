//! The past up to now: all that a policy may know.

use crate::{Instance, model::reached};

/// Where a job stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// Not yet released, or waiting for a predecessor.
    Held,
    /// Free to start.
    Available,
    /// On a machine.
    Running,
    /// Completed.
    Done,
}

/// The machines and jobs at one instant. It holds nothing about the future.
#[derive(Debug, Clone, PartialEq)]
pub struct Shop {
    /// The current time.
    pub now: f64,
    /// Each job's status.
    pub status: Vec<Status>,
    /// The start time of each started job.
    pub starts: Vec<f64>,
    /// The machine of each started job.
    pub machine_of: Vec<usize>,
    /// The job on each machine.
    pub running: Vec<Option<usize>>,
}

impl Shop {
    /// The jobs with this status.
    pub fn jobs(&self, status: Status) -> impl Iterator<Item = usize> {
        (0..self.status.len()).filter(move |&job| self.status[job] == status)
    }

    /// Whether `job` has been started.
    pub fn is_started(&self, job: usize) -> bool {
        matches!(self.status[job], Status::Running | Status::Done)
    }

    /// The machine that the next job would take.
    pub fn free_machine(&self) -> Option<usize> {
        self.running.iter().position(Option::is_none)
    }

    /// The next time at which a running job reaches one of its possible lengths; infinite if none will.
    pub fn next_checkpoint(&self, instance: &Instance) -> f64 {
        let next = |&job: &usize| {
            let ends = instance.laws[job].atoms.iter().map(|atom| self.starts[job] + atom.value);
            ends.into_iter().find(|&end| !reached(end, self.now))
        };
        self.running.iter().flatten().filter_map(next).fold(f64::INFINITY, f64::min)
    }
}
