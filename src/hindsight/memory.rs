//! The partial schedules that a search has met, so that it can skip those that are no better.

use rustc_hash::FxHashMap;

use super::partial::{Partial, Problem};
use crate::{lanes::later, model::set::JobSet};

/// A schedule is compared with this many of the latest that placed the same jobs.
const RECALLED: usize = 16;

struct Entry {
    cost: f64,
    /// Where its times begin.
    times: usize,
    /// The entry before it that placed the same jobs.
    previous: Option<usize>,
}

#[derive(Default)]
pub struct Memory {
    latest: FxHashMap<JobSet, usize>,
    entries: Vec<Entry>,
    /// Each entry's free times and, with precedence, the earliest starts of its waiting jobs.
    times: Vec<f64>,
}

impl Memory {
    pub fn clear(&mut self) {
        self.latest.clear();
        self.entries.clear();
        self.times.clear();
    }

    /// Records `partial`, unless an earlier schedule of the same jobs is as good.
    ///
    /// That one can copy any completion of this one, delayed by the most that any of its times is later.
    pub fn admits(&mut self, problem: &Problem, partial: &Partial) -> bool {
        let cost = partial.cost.at(problem.penalty);
        let weight = problem.waiting_weight(partial);
        let times = self.times.len();
        self.times.extend(&partial.free);
        if problem.has_precedence() {
            self.times.extend(partial.waiting.iter().map(|&job| partial.earliest[job]));
        }
        let is_as_good = |entry: &Entry| {
            let pairs = self.times[entry.times..].iter().zip(&self.times[times..]);
            entry.cost <= cost
                && entry.cost + weight * pairs.fold(0.0, |delay, (old, new)| later(delay, old - new)) <= cost
        };
        let previous = self.latest.get(&partial.set).copied();
        let rivals = std::iter::successors(previous, |&entry| self.entries[entry].previous);
        if rivals.take(RECALLED).any(|entry| is_as_good(&self.entries[entry])) {
            self.times.truncate(times);
            return false;
        }
        self.latest.insert(partial.set, self.entries.len());
        self.entries.push(Entry { cost, times, previous });
        true
    }
}
