//! A lower bound on the cost still to come, for pruning: inequalities (2) and (7) from the current state.

use super::state::{Process, State};
use crate::model::set;

/// Keeps cancellation between a long job and short ones from overstating the bound.
pub const CANCELLATION: f64 = 1e-14;

/// Bounds E\[Σ w_j (S_j − now)\] over the waiting jobs from below.
pub struct Bound {
    /// The jobs, predecessors first.
    sequence: Vec<usize>,
    ratios: Vec<f64>,
    /// Scratch: the least expected wait until each job ends.
    ends: Vec<f64>,
}

impl Bound {
    pub fn new(process: &Process) -> Self {
        let instance = process.instance;
        Self {
            sequence: instance.precedence.respect(&process.by_ratio),
            ratios: (0..instance.len()).map(|job| instance.ratio(job)).collect(),
            ends: vec![0.0; instance.len()],
        }
    }

    /// Writes Σ w_j S_j as a positive combination of Σ μ_j S_j over the prefixes by w/μ, and bounds each
    /// prefix by the better of its earliest starts and of (2), with the running jobs' remainders or without.
    pub fn of(&mut self, process: &Process, state: &State) -> f64 {
        let instance = process.instance;
        let m = instance.machines as f64;
        let own = |mean: f64, variance: f64| mean * mean / 2.0 + (m - 1.0) / (2.0 * m) * variance;
        self.ends.fill(0.0);
        let mut running_load = 0.0;
        let mut running_own = 0.0;
        for slot in state.running() {
            let tail = process.tail(slot);
            let left = tail.mean - slot.elapsed;
            self.ends[usize::from(slot.job)] = left;
            running_load += left;
            running_own += own(left, tail.variance);
        }
        let earliest = |ends: &[f64], job: usize| {
            let released = (instance.releases[job] - state.now).max(0.0);
            instance.precedence.predecessors(job).iter().fold(released, |start, &i| start.max(ends[i]))
        };
        for &job in self.sequence.iter().filter(|&&job| set::has(state.waiting, job)) {
            self.ends[job] = earliest(&self.ends, job) + instance.mean(job);
        }

        let mut bound = 0.0;
        let mut prefix = 0.0_f64;
        let mut load = 0.0;
        let mut owns = 0.0;
        for &job in process.by_ratio.iter().filter(|&&job| set::has(state.waiting, job)) {
            let law = &instance.laws[job];
            let start = earliest(&self.ends, job);
            if law.mean == 0.0 {
                bound += instance.weights[job] * start;
                continue;
            }
            load += law.mean;
            owns += own(law.mean, law.variance);
            let alone = load * load / (2.0 * m) - owns;
            let behind = (load + running_load) * (load + running_load) / (2.0 * m) - owns - running_own;
            let rows = alone.max(behind) - CANCELLATION * (owns + running_own);
            let next = (prefix + law.mean * start).max(rows);
            bound += self.ratios[job] * (next - prefix);
            prefix = next;
        }
        bound
    }
}
