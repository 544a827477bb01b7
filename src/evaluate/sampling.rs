//! Monte Carlo on common draws, in chunks that any number of workers can share.
//!
//! The chunks depend on the plan alone and are merged in order, so who computed which changes no digit.

use serde::{Deserialize, Serialize};

use super::{
    LANES, Lanes, Simulator, Tally, Wide,
    distribution::Bins,
    draws::{BLOCK, Draws},
    fast::weighted,
    load,
    queue::WORD_JOBS,
    splat,
};
use crate::{
    Instance,
    lanes::{Narrow, narrowed},
    policy::Rule,
};

/// Jobs scheduled in a chunk: a few milliseconds' worth on the fast paths.
const CHUNK_WORK: usize = 1 << 20;

/// Which rules to run on which draws.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Plan {
    rules: Vec<Rule>,
    bins: Vec<Bins>,
    samples: usize,
    seed: u64,
    chunk_samples: usize,
    /// The draws that cost less than this are counted.
    bound: f64,
}

impl Plan {
    /// Plans a run. The first few draws settle each histogram's range.
    pub fn new(instance: &Instance, rules: Vec<Rule>, samples: usize, seed: u64) -> Self {
        let pilot = samples.min(BLOCK).min((100_000 / instance.len().max(1)).max(2 * LANES));
        let mut simulation = Simulation::new(instance, &rules, seed);
        simulation.simulate(0, pilot);
        let bins = simulation.runs.iter_mut().map(|run| {
            let costs = &mut run.realised.as_flattened_mut()[..pilot];
            costs.sort_unstable_by(f64::total_cmp);
            Bins::around(|share| costs[(share * pilot as f64) as usize])
        });
        let bins = bins.collect();
        drop(simulation);
        let slowness = |rule: &Rule| match rule.priority() {
            Some(list) if list.keeps_order(instance) => 1,
            Some(_) if !instance.has_precedence() && instance.len() <= WORD_JOBS => 1,
            Some(_) if !instance.has_precedence() => 2,
            _ => 12,
        };
        let work = (instance.len() + 4) * rules.iter().map(slowness).sum::<usize>().max(1);
        Self {
            chunk_samples: (CHUNK_WORK / work / BLOCK).max(1) * BLOCK,
            rules,
            bins,
            samples,
            seed,
            bound: 0.0,
        }
    }

    pub(crate) fn counting_below(self, bound: f64) -> Self {
        Self { bound, ..self }
    }

    /// The number of chunks.
    pub fn chunks(&self) -> usize {
        if self.rules.is_empty() { 0 } else { self.samples.div_ceil(self.chunk_samples) }
    }

    /// Each rule's tally of one chunk.
    pub fn chunk(&self, instance: &Instance, chunk: usize) -> Vec<Tally> {
        let mut simulation = Simulation::new(instance, &self.rules, self.seed);
        let mut tallies: Vec<Tally> =
            self.bins.iter().map(|&bins| Tally::new(bins, instance.len())).collect();
        let from = chunk * self.chunk_samples;
        for first in (from..self.samples.min(from + self.chunk_samples)).step_by(BLOCK) {
            let count = BLOCK.min(self.samples - first);
            simulation.simulate(first / BLOCK, count);
            for (tally, run) in tallies.iter_mut().zip(&simulation.runs) {
                tally.add(
                    first,
                    &run.steady.as_flattened()[..count],
                    &run.realised.as_flattened()[..count],
                    self.bound,
                );
                tally
                    .measure(&run.makespans.as_flattened()[..count], &run.flow_times.as_flattened()[..count]);
            }
        }
        for (tally, run) in tallies.iter_mut().zip(&simulation.runs) {
            tally.start_sums = run.start_moments.iter().map(|[sums, _]| sums.reduce_add()).collect();
            tally.start_squares = run.start_moments.iter().map(|[_, squares]| squares.reduce_add()).collect();
        }
        tallies
    }
}

/// One rule's results on the current block.
struct Run<'a> {
    simulator: Simulator<'a>,
    steady: [Lanes; BLOCK / LANES],
    realised: [Lanes; BLOCK / LANES],
    makespans: [Lanes; BLOCK / LANES],
    flow_times: [Lanes; BLOCK / LANES],
    /// Each job's sum of start times, and of their squares.
    start_moments: Vec<[Narrow; 2]>,
}

struct Simulation<'a> {
    weights: &'a [f64],
    /// Σ w_j μ_j.
    expected_own: f64,
    /// The mean of μ_j − r_j.
    own_flow: f64,
    draws: Draws,
    runs: Vec<Run<'a>>,
}

impl<'a> Simulation<'a> {
    fn new(instance: &'a Instance, rules: &'a [Rule], seed: u64) -> Self {
        let run = |rule| Run {
            simulator: Simulator::new(instance, rule),
            steady: [[0.0; LANES]; BLOCK / LANES],
            realised: [[0.0; LANES]; BLOCK / LANES],
            makespans: [[0.0; LANES]; BLOCK / LANES],
            flow_times: [[0.0; LANES]; BLOCK / LANES],
            start_moments: vec![[Narrow::ZERO; 2]; instance.len()],
        };
        Self {
            weights: &instance.weights,
            expected_own: instance.weighted(&instance.means()),
            own_flow: instance.flow_time(&instance.means()),
            draws: Draws::new(instance, seed),
            runs: rules.iter().map(run).collect(),
        }
    }

    /// Runs every rule on the first `count` draws of a block.
    fn simulate(&mut self, block: usize, count: usize) {
        self.draws.seek(block);
        let per_job = splat(1.0 / self.weights.len().max(1) as f64);
        for first in (0..count).step_by(LANES) {
            let lengths = self.draws.advance();
            let own = weighted(self.weights, lengths);
            for run in &mut self.runs {
                let (mut starts, makespan) = run.simulator.run(lengths);
                run.makespans[first / LANES] = makespan.to_array();
                let cut: Vec<Lanes>;
                if count - first < LANES {
                    cut = starts
                        .iter()
                        .map(|&(mut lanes)| {
                            lanes[count - first..].fill(0.0);
                            lanes
                        })
                        .collect();
                    starts = &cut;
                }
                let [waiting, unweighted] = add_up(self.weights, starts, &mut run.start_moments);
                run.steady[first / LANES] = (waiting + splat(self.expected_own)).to_array();
                run.realised[first / LANES] = (waiting + own).to_array();
                run.flow_times[first / LANES] = (unweighted * per_job + splat(self.own_flow)).to_array();
            }
        }
    }
}

/// Σ w_j S_j and Σ S_j in every lane. Each start, and its square, is also added to its job's `moments`.
#[inline(never)]
fn add_up(weights: &[f64], starts: &[Lanes], moments: &mut [[Narrow; 2]]) -> [Wide; 2] {
    let (weights, moments) = (&weights[..starts.len()], &mut moments[..starts.len()]);
    let (mut weighted, mut unweighted) = (Wide::ZERO, Wide::ZERO);
    for job in 0..starts.len() {
        let start = load(&starts[job]);
        weighted += splat(weights[job]) * start;
        unweighted += start;
        moments[job][0] += narrowed(start);
        moments[job][1] += narrowed(start * start);
    }
    [weighted, unweighted]
}
