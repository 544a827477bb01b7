//! What is kept of one policy's sampled costs. Its size does not depend on the number of samples.

use serde::{Deserialize, Serialize};

use super::{Distribution, Moments, distribution::Bins, draws::BLOCK};
use crate::model::{TOLERANCE, is_below};

/// Up to this many different costs are counted one by one.
const DISTINCT: usize = 64;

/// The summary of a run of consecutive draws.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    /// Of Σ w_j (S_j + μ_j). It is unbiased because S_j and p_j are independent (Theorem 3.1's proof).
    pub steady: Moments,
    /// Of the realised cost Σ w_j C_j.
    realised: Moments,
    /// Of the makespan, and of the mean over the jobs of S_j + μ_j − r_j.
    pub(crate) makespan: Moments,
    pub(crate) flow_time: Moments,
    /// `steady` and the mean realised cost as they stood after some of the draws.
    trace: Vec<(Moments, f64)>,
    /// Each job's sum of start times.
    pub start_sums: Vec<f64>,
    /// Each job's sum of squared start times.
    pub(crate) start_squares: Vec<f64>,
    /// The number of draws that cost less than the plan's bound.
    pub(crate) below_bound: usize,
    /// Each different cost with its count, in increasing order, while they are few.
    distinct: Option<Vec<(f64, u32)>>,
    /// The largest realised cost, and its draw.
    pub worst: (f64, usize),
    bins: Bins,
    counts: Vec<u32>,
    /// The first draw in each occupied bin.
    examples: Vec<u32>,
}

/// Whether `count` is a checkpoint: about eight to each doubling.
fn is_checkpoint(count: usize) -> bool {
    count >> count.trailing_zeros() < 16
}

impl Tally {
    pub(super) fn new(bins: Bins, jobs: usize) -> Self {
        Self {
            steady: Moments::default(),
            realised: Moments::default(),
            makespan: Moments::default(),
            flow_time: Moments::default(),
            trace: Vec::new(),
            start_sums: vec![0.0; jobs],
            start_squares: vec![0.0; jobs],
            below_bound: 0,
            distinct: Some(Vec::new()),
            worst: (-1.0, 0),
            bins,
            counts: vec![0; Bins::COUNT],
            examples: vec![0; Bins::COUNT],
        }
    }

    /// Adds the draws of one block, from draw `first` on.
    pub(super) fn add(&mut self, first: usize, steady: &[f64], realised: &[f64], bound: f64) {
        self.count_distinct(realised.iter().map(|&cost| (cost, 1)));
        for (draw, &cost) in (first..).zip(realised) {
            self.below_bound += usize::from(is_below(cost, bound));
            let bin = self.bins.index(cost);
            if self.counts[bin] == 0 {
                self.examples[bin] = draw as u32;
            }
            self.counts[bin] += 1;
            if cost > self.worst.0 {
                self.worst = (cost, draw);
            }
        }
        if first == 0 {
            let early = (1..steady.len()).filter(|&count| is_checkpoint(count));
            self.trace.extend(
                early.map(|count| (Moments::of(&steady[..count]), Moments::of(&realised[..count]).mean)),
            );
        }
        self.steady = self.steady.and(Moments::of(steady));
        self.realised = self.realised.and(Moments::of(realised));
        if steady.len() == BLOCK && is_checkpoint(first + BLOCK) {
            self.trace.push((self.steady, self.realised.mean));
        }
    }

    /// Adds the makespans and flow times of one block.
    pub(super) fn measure(&mut self, makespans: &[f64], flow_times: &[f64]) {
        self.makespan = self.makespan.and(Moments::of(makespans));
        self.flow_time = self.flow_time.and(Moments::of(flow_times));
    }

    fn count_distinct(&mut self, costs: impl Iterator<Item = (f64, u32)>) {
        for (cost, count) in costs {
            let Some(distinct) = &mut self.distinct else { return };
            let place = distinct.partition_point(|known| known.0 < cost * (1.0 - TOLERANCE));
            if distinct.get(place).is_some_and(|known| known.0 <= cost * (1.0 + TOLERANCE)) {
                distinct[place].1 += count;
            } else if distinct.len() < DISTINCT {
                distinct.insert(place, (cost, count));
            } else {
                self.distinct = None;
            }
        }
    }

    /// Adds the draws that directly follow these.
    pub fn merge(&mut self, next: &Self) {
        for &(steady, mean) in &next.trace {
            let whole = self.steady.and(steady);
            let share = steady.count as f64 / whole.count as f64;
            self.trace.push((whole, self.realised.mean + (mean - self.realised.mean) * share));
        }
        self.steady = self.steady.and(next.steady);
        self.realised = self.realised.and(next.realised);
        self.makespan = self.makespan.and(next.makespan);
        self.flow_time = self.flow_time.and(next.flow_time);
        self.start_sums.iter_mut().zip(&next.start_sums).for_each(|(sum, more)| *sum += more);
        self.start_squares.iter_mut().zip(&next.start_squares).for_each(|(sum, more)| *sum += more);
        self.below_bound += next.below_bound;
        match &next.distinct {
            Some(costs) => self.count_distinct(costs.iter().copied()),
            None => self.distinct = None,
        }
        if next.worst.0 > self.worst.0 {
            self.worst = next.worst;
        }
        for bin in 0..Bins::COUNT {
            if self.counts[bin] == 0 {
                self.examples[bin] = next.examples[bin];
            }
            self.counts[bin] += next.counts[bin];
        }
    }

    /// The trace, ending with the whole sample.
    pub fn history(&self) -> impl Iterator<Item = (Moments, f64)> {
        let earlier = self.trace.iter().copied().filter(|(steady, _)| steady.count < self.steady.count);
        earlier.chain([(self.steady, self.realised.mean)])
    }

    /// The moments of a job's start time.
    pub(crate) fn start(&self, job: usize) -> Moments {
        Moments::from_sums(self.steady.count, self.start_sums[job], self.start_squares[job])
    }

    /// The realised costs: each by itself if few values keep recurring, and otherwise as a histogram.
    pub fn distribution(&self) -> Distribution {
        let share = |count: u32| f64::from(count) / self.steady.count as f64;
        if let Some(distinct) =
            self.distinct.as_ref().filter(|costs| 2 * costs.len() <= self.steady.count + 1)
        {
            let outcomes = distinct.iter().map(|&(cost, count)| (cost, share(count))).collect();
            return Distribution { exact: false, max: self.worst.0, ..Distribution::exact(outcomes) };
        }
        let shares: Vec<f64> = self.counts.iter().copied().map(share).collect();
        Distribution::histogram(self.bins, &shares, self.worst.0)
    }

    /// The first draw whose cost shares a bin with the median.
    pub fn median_draw(&self) -> usize {
        let mut seen = 0;
        let bin = self.counts.iter().position(|&count| {
            seen += count as usize;
            2 * seen >= self.steady.count
        });
        bin.map_or(0, |bin| self.examples[bin] as usize)
    }
}
