//! The swap argument: two neighbours on a machine trade places, and no other job notices.

use crate::{Instance, model::reached, policy::Schedule};

/// Two jobs that run back to back on one machine.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Swap {
    /// i.
    pub first: usize,
    /// j.
    pub second: usize,
    /// w_j p_i: what the second job pays for waiting for the first.
    pub paid: f64,
    /// w_i p_j: what the first would pay if they traded places.
    pub instead: f64,
    /// Whether the trade keeps every release date and precedence, with all other jobs left where they are.
    pub is_allowed: bool,
}

impl Swap {
    /// Every such pair of a schedule.
    pub fn all(instance: &Instance, schedule: &Schedule, lengths: &[f64]) -> Vec<Self> {
        let swap = |first: usize, second: usize| {
            let successors = instance.precedence.successors(first);
            Self {
                first,
                second,
                paid: instance.weights[second] * lengths[first],
                instead: instance.weights[first] * lengths[second],
                is_allowed: reached(schedule.available_from(instance, second), schedule.starts[first])
                    && successors
                        .iter()
                        .all(|&job| job != second && reached(schedule.ends[second], schedule.starts[job])),
            }
        };
        let machines = schedule.by_machine(instance.machines);
        let pairs = machines.iter().flat_map(|jobs| jobs.windows(2));
        let touching = pairs.filter(|pair| reached(schedule.starts[pair[1]], schedule.ends[pair[0]]));
        touching.map(|pair| swap(pair[0], pair[1])).collect()
    }

    /// The pair that holds `job`, as the second if it can. Without a job, the allowed swap that saves the most.
    pub fn chosen(swaps: &[Self], job: Option<usize>) -> Option<Self> {
        let found = match job {
            Some(job) => swaps
                .iter()
                .find(|swap| swap.second == job)
                .or_else(|| swaps.iter().find(|swap| swap.first == job)),
            None => swaps.iter().rev().max_by(|a, b| {
                a.is_allowed.cmp(&b.is_allowed).then((a.paid - a.instead).total_cmp(&(b.paid - b.instead)))
            }),
        };
        found.copied()
    }

    /// `paid` and `instead` with the means in place of the lengths.
    pub fn on_average(&self, instance: &Instance) -> [f64; 2] {
        let Self { first, second, .. } = *self;
        [instance.weights[second] * instance.mean(first), instance.weights[first] * instance.mean(second)]
    }
}
