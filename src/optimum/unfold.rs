//! Follows the solved decisions forward: the playbook that runs them, each expected start time, and the makespan.

use rustc_hash::FxHashMap;

use super::{
    search::Search,
    state::{Slot, State},
};
use crate::{
    evaluate::Latest,
    fingerprint::Fingerprint,
    policy::{Play, Playbook},
};

/// The optimal policy's playbook, E\[S_j\] of each job, and the expected makespan.
pub fn unfold(search: &Search) -> (Playbook, Vec<f64>, f64) {
    let latest = Latest::new(search.process.instance);
    let mut graph =
        Graph { search, latest, places: FxHashMap::default(), nodes: Vec::new(), plays: Vec::new() };
    graph.visit(&search.process.origin());
    // A node is stored after all that follow it, so going backwards passes probability forward in time.
    let mut masses = vec![(0.0, 0.0); graph.nodes.len()];
    let mut starts = vec![0.0; search.process.instance.len()];
    let mut makespan = 0.0;
    masses[graph.nodes.len() - 1] = (1.0, 0.0);
    for (place, node) in graph.nodes.iter().enumerate().rev() {
        let (probability, timed) = masses[place];
        if let Some(job) = node.start {
            starts[job] += timed;
        }
        if node.next.is_empty() {
            makespan += timed + probability * node.delay;
        }
        for &(chance, next) in &node.next {
            masses[next].0 += chance * probability;
            masses[next].1 += chance * (timed + probability * node.delay);
        }
    }
    (Playbook::new(graph.plays), starts, makespan)
}

struct Node {
    start: Option<usize>,
    /// The mean time until the next node, or after the last start until every job has ended.
    delay: f64,
    next: Vec<(f64, usize)>,
}

struct Graph<'a> {
    search: &'a Search<'a>,
    latest: Latest<'a>,
    places: FxHashMap<Fingerprint, usize>,
    nodes: Vec<Node>,
    plays: Vec<Play>,
}

impl Graph<'_> {
    /// The expected time until the running jobs have all ended.
    fn rest(&self, state: &State) -> f64 {
        let instance = self.search.process.instance;
        let running = state.running().iter();
        if !instance.is_finite() {
            return self.latest.of_exponential(&running.map(|slot| slot.job.into()).collect::<Vec<_>>());
        }
        let possible =
            |slot: &Slot| (&instance.laws[usize::from(slot.job)].atoms[slot.passed.into()..], slot.elapsed);
        Latest::of_finite(&running.map(possible).collect::<Vec<_>>())
    }

    fn visit(&mut self, state: &State) -> usize {
        if let Some(&place) = self.places.get(&state.key()) {
            return place;
        }
        let process = self.search.process;
        let start = self.search.decision(state);
        let mut delay = 0.0;
        let mut outcomes = Vec::new();
        match start {
            Some(job) => outcomes.push((1.0, process.start(*state, job))),
            None if state.waiting != 0 => delay = process.wait(state, &mut outcomes),
            None => delay = self.rest(state),
        }
        if process.startable(state).next().is_some() {
            self.plays.push(Play {
                position: Playbook::position(
                    state.waiting,
                    state.running().iter().map(|slot| slot.twin.into()),
                ),
                now: Some(state.now).filter(|now| now.is_finite()),
                elapsed: state.running().iter().map(|slot| slot.elapsed).collect(),
                start,
            });
        }
        let next = outcomes.iter().map(|(chance, next)| (*chance, self.visit(next))).collect();
        self.nodes.push(Node { start, delay, next });
        self.places.insert(state.key(), self.nodes.len() - 1);
        self.nodes.len() - 1
    }
}
