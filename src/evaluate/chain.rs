//! The exact expected start times and makespan of a priority policy, by following probability through merged states.
//!
//! For exponential jobs this is the Markov chain on (waiting, running). For finite laws a job's length
//! is drawn when it starts, which the list never looks at, and states with the same future are merged.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::Latest;
use crate::{
    Instance,
    fingerprint::Fingerprint,
    model::{
        TOLERANCE,
        set::{self, JobSet},
    },
    policy::Priority,
    task::{Pace, Stage},
};

#[derive(Clone)]
struct State {
    /// How many jobs have started.
    started: usize,
    /// The others; empty in a long list, where they are simply the rest of it.
    waiting: JobSet,
    /// Each running job with its remaining time (0 for an exponential job), shortest first.
    running: Vec<(f64, usize)>,
    /// The time. Once every waiting job is released, it only sets the scale of rounding.
    now: f64,
}

/// A state with its probability, and that probability times the mean time of reaching it.
struct Mass {
    state: State,
    probability: f64,
    timed: f64,
}

struct Chain<'a> {
    instance: &'a Instance,
    list: &'a Priority,
    predecessors: Vec<JobSet>,
    memoryless: bool,
    /// Whether the jobs are too many for a set.
    is_long: bool,
}

/// The most jobs and machines of a long list. Beyond them, no budget would do.
const LONG_JOBS: usize = 1000;
const LONG_MACHINES: usize = 8;

/// Whether the chain can follow a list on this instance.
pub fn applies(instance: &Instance) -> bool {
    if instance.len() <= set::CAPACITY {
        return instance.is_finite() || instance.is_memoryless();
    }
    instance.is_memoryless()
        && instance.is_unconstrained()
        && instance.len() <= LONG_JOBS
        && instance.machines <= LONG_MACHINES
}

/// What is known of the makespan once the last job has started.
#[derive(Default)]
pub struct Ending {
    /// Its expectation, without what is left of exponential jobs.
    known: f64,
    /// Each set of exponential jobs that may be running then, with its probability.
    running: Vec<(Vec<usize>, f64)>,
}

impl Ending {
    /// One whose expected makespan is known.
    pub fn at(known: f64) -> Self {
        Self { known, running: Vec::new() }
    }

    /// The expected makespan.
    pub fn makespan(&self, instance: &Instance) -> f64 {
        let latest = Latest::new(instance);
        self.running
            .iter()
            .fold(self.known, |sum, (jobs, probability)| sum + probability * latest.of_exponential(jobs))
    }
}

/// E\[S_j\] of each job and how the schedule ends, or `None` past `budget` transitions.
///
/// The chain must [apply](applies).
pub async fn follow(
    instance: &Instance,
    list: &Priority,
    budget: usize,
    pace: &Pace,
) -> Option<(Vec<f64>, Ending)> {
    let predecessors = instance.precedence.sets();
    let is_long = instance.len() > set::CAPACITY;
    let chain = Chain { instance, list, predecessors, memoryless: !instance.is_finite(), is_long };
    let waiting = if is_long { 0 } else { set::of(0..instance.len()) };
    let mut state = State { started: 0, waiting, running: Vec::new(), now: 0.0 };
    let mut layer = vec![Mass { timed: chain.settle(&mut state), probability: 1.0, state }];
    let mut starts = vec![0.0; instance.len()];
    let mut ending = Ending::default();
    let mut work = 0;
    let mut paused_at = 0;
    while !layer.is_empty() {
        let mut next = Vec::<Mass>::new();
        let mut places = FxHashMap::default();
        for Mass { state, probability, timed } in layer {
            let started = chain.expand(&state, |child, chance, delay| {
                work += 1;
                if child.started == instance.len() {
                    let left = child.running.last().map_or(0.0, |&(left, _)| left);
                    ending.known += chance * (timed + probability * (delay + left));
                    if chain.memoryless {
                        ending.running.push((
                            child.running.iter().map(|&(_, job)| job).collect(),
                            chance * probability,
                        ));
                    }
                }
                if child.started == instance.len() || work > budget {
                    return;
                }
                let place = match places.entry(chain.key(&child)) {
                    Entry::Occupied(place) => *place.get(),
                    Entry::Vacant(place) => {
                        next.push(Mass { state: child, probability: 0.0, timed: 0.0 });
                        *place.insert(next.len() - 1)
                    }
                };
                next[place].probability += chance * probability;
                next[place].timed += chance * (timed + probability * delay);
            });
            if let Some(job) = started {
                starts[job] += timed;
            }
            if work > budget {
                return None;
            }
            if work > paused_at + 10_000 {
                paused_at = work;
                pace.report(Stage::ExactCosts, work as f64 / budget as f64).await;
            }
        }
        layer = next;
    }
    Some((starts, ending))
}

impl Chain<'_> {
    fn is_released(&self, state: &State, job: usize) -> bool {
        crate::model::reached(self.instance.releases[job], state.now)
    }

    /// The job that the list starts now, if any.
    fn pick(&self, state: &State) -> Option<usize> {
        if state.running.len() == self.instance.machines {
            return None;
        }
        if self.is_long {
            return self.list.order.get(state.started).copied();
        }
        let unfinished = state.waiting | set::of(state.running.iter().map(|&(_, job)| job));
        let available =
            |&job: &usize| self.is_released(state, job) && self.predecessors[job] & unfinished == 0;
        let mut waiting = self.list.order.iter().copied().filter(|&job| set::has(state.waiting, job));
        if self.list.job_based { waiting.next().filter(available) } else { waiting.find(available) }
    }

    /// Takes one step, passing each next state, its probability and the mean delay to `emit`.
    fn expand(&self, state: &State, mut emit: impl FnMut(State, f64, f64)) -> Option<usize> {
        let laws = &self.instance.laws;
        let Some(job) = self.pick(state) else {
            let rate: f64 = state.running.iter().map(|&(_, job)| 1.0 / laws[job].mean).sum();
            for (slot, &(_, job)) in state.running.iter().enumerate() {
                let mut child = state.clone();
                child.running.remove(slot);
                emit(child, 1.0 / laws[job].mean / rate, 1.0 / rate);
            }
            return None;
        };
        let started = |length: f64| {
            let mut running = Vec::with_capacity(state.running.len() + 1);
            running.extend(&state.running);
            running.insert(running.partition_point(|&slot| slot < (length, job)), (length, job));
            let waiting = if self.is_long { 0 } else { state.waiting & !set::only(job) };
            State { started: state.started + 1, waiting, running, now: state.now }
        };
        for atom in &laws[job].atoms {
            let mut child = started(atom.value);
            let delay = self.settle(&mut child);
            emit(child, atom.probability, delay);
        }
        if !laws[job].is_finite() {
            emit(started(0.0), 1.0, 0.0);
        }
        Some(job)
    }

    /// Lets time pass until the list starts a job or chance must decide, and returns how much passed.
    fn settle(&self, state: &mut State) -> f64 {
        let mut passed = 0.0;
        loop {
            let rounding = TOLERANCE * state.now;
            state.running.retain(|&(left, job)| left > rounding || !self.instance.laws[job].is_finite());
            if self.memoryless || state.started == self.instance.len() || self.pick(state).is_some() {
                return passed;
            }
            let unreleased = set::members(state.waiting).filter(|&job| !self.is_released(state, job));
            let release =
                unreleased.map(|job| self.instance.releases[job] - state.now).fold(f64::INFINITY, f64::min);
            let delay = state.running.first().map_or(release, |&(left, _)| left.min(release));
            state.running.iter_mut().for_each(|slot| slot.0 -= delay);
            state.now += delay;
            passed += delay;
        }
    }

    /// Leaves out what cannot affect the future: the time, and which job is the one still running.
    fn key(&self, state: &State) -> Fingerprint {
        let mut key = Fingerprint::default().word(state.started as u64).set(state.waiting);
        if set::members(state.waiting).any(|job| !self.is_released(state, job)) {
            key = key.word(u64::MAX).time(state.now);
        }
        state.running.iter().fold(key, |key, &(left, job)| {
            let is_awaited =
                self.instance.precedence.successors(job).iter().any(|&next| set::has(state.waiting, next));
            let key = key.time(if self.memoryless { self.instance.mean(job) } else { left });
            key.word(if is_awaited { job as u64 + 1 } else { 0 })
        })
    }
}
