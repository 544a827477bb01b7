//! Follows the solved decisions forward: the playbook that runs them, and each expected start time.

use rustc_hash::FxHashMap;

use super::{search::Search, state::State};
use crate::{
    fingerprint::Fingerprint,
    policy::{Play, Playbook},
};

/// The optimal policy's playbook, and E\[S_j\] of each job.
pub fn unfold(search: &Search) -> (Playbook, Vec<f64>) {
    let mut graph = Graph { search, places: FxHashMap::default(), nodes: Vec::new(), plays: Vec::new() };
    graph.visit(&search.process.origin());
    // A node is stored after all that follow it, so going backwards passes probability forward in time.
    let mut masses = vec![(0.0, 0.0); graph.nodes.len()];
    let mut starts = vec![0.0; search.process.instance.len()];
    masses[graph.nodes.len() - 1] = (1.0, 0.0);
    for (place, node) in graph.nodes.iter().enumerate().rev() {
        let (probability, timed) = masses[place];
        if let Some(job) = node.start {
            starts[job] += timed;
        }
        for &(chance, next) in &node.next {
            masses[next].0 += chance * probability;
            masses[next].1 += chance * (timed + probability * node.delay);
        }
    }
    (Playbook::new(graph.plays), starts)
}

struct Node {
    start: Option<usize>,
    delay: f64,
    next: Vec<(f64, usize)>,
}

struct Graph<'a> {
    search: &'a Search<'a>,
    places: FxHashMap<Fingerprint, usize>,
    nodes: Vec<Node>,
    plays: Vec<Play>,
}

impl Graph<'_> {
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
            None => {}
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
