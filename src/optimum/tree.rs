//! The optimal policy's first decisions, in words.

use serde::{Deserialize, Serialize};

use super::{search::Search, state::State};
use crate::text;

/// Levels of chance shown.
const DEPTH: usize = 3;
/// The tree is cut to fewer levels if it would have more branches than this.
const BRANCHES: usize = 40;

/// What the policy does once something has been observed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Branch {
    /// The observation: "if A is still running at 1.1".
    pub condition: String,
    /// Its probability, given the branches above.
    pub probability: f64,
    /// What is done until chance next has a say: "start C".
    pub action: String,
    /// What may be observed then.
    pub branches: Vec<Branch>,
}

impl Branch {
    fn size(&self) -> usize {
        1 + self.branches.iter().map(Self::size).sum::<usize>()
    }
}

/// The tree from time 0.
pub fn tree(search: &Search) -> Branch {
    let grow = |depth| branch(search, search.process.origin(), 0.0, depth, ("at time 0".into(), 1.0));
    let mut tree = grow(1);
    for depth in 2..=DEPTH {
        match (tree.size() < BRANCHES).then(|| grow(depth)) {
            Some(deeper) if deeper.size() <= BRANCHES => tree = deeper,
            _ => break,
        }
    }
    tree
}

fn branch(search: &Search, mut state: State, mut now: f64, depth: usize, observed: (String, f64)) -> Branch {
    let (process, instance) = (search.process, search.process.instance);
    let (mut phrases, mut outcomes, mut when) = (Vec::new(), Vec::new(), String::new());
    while state.waiting != 0 {
        let mut started = Vec::new();
        while let Some(job) = search.decision(&state) {
            started.push(job);
            state = process.start(state, job);
        }
        started.sort_unstable();
        let idles = process.startable(&state).next().is_some();
        match (started.is_empty(), idles) {
            (true, true) => phrases.push(format!("{when}leave a machine idle")),
            (false, true) => {
                phrases.push(format!("{when}start {}, leaving a machine idle", instance.labels(&started)))
            }
            (false, false) => phrases.push(format!("{when}start {}", instance.labels(&started))),
            (true, false) => {}
        }
        if state.waiting == 0 {
            break;
        }
        now += process.wait(&state, &mut outcomes);
        if outcomes.len() > 1 {
            break;
        }
        state = outcomes.remove(0).1;
        when = if instance.is_finite() { format!("at {} ", text::number(now)) } else { "then ".into() };
    }
    if phrases.len() > 6 {
        phrases.truncate(5);
        phrases.push("and so on".into());
    }
    let runs = |state: &State, job: usize| state.running().iter().any(|slot| usize::from(slot.job) == job);
    let running = state.running().iter().map(|slot| usize::from(slot.job));
    let in_doubt =
        |&job: &usize| outcomes.iter().any(|o| runs(&o.1, job)) && !outcomes.iter().all(|o| runs(&o.1, job));
    let mut in_doubt: Vec<usize> = running.filter(in_doubt).collect();
    in_doubt.sort_unstable();
    let follow = |&(probability, next): &(f64, State)| {
        let (lasting, ended): (Vec<usize>, Vec<usize>) = in_doubt.iter().partition(|&&job| runs(&next, job));
        let clause = |jobs: &[usize], one: &str, many: &str| {
            (!jobs.is_empty())
                .then(|| format!("{} {}", instance.labels(jobs), if jobs.len() == 1 { one } else { many }))
        };
        let clauses =
            [clause(&ended, "ends", "end"), clause(&lasting, "is still running", "are still running")];
        let condition = match instance.is_finite() {
            true => format!("if {} at {}", text::list(clauses.into_iter().flatten(), 2), text::number(now)),
            false => format!("if {} ends first", instance.labels(&ended)),
        };
        branch(search, next, now, depth - 1, (condition, probability))
    };
    Branch {
        condition: observed.0,
        probability: observed.1,
        action: if phrases.is_empty() { "nothing can start yet".into() } else { phrases.join("; ") },
        branches: if depth > 0 { outcomes.iter().take(BRANCHES).map(follow).collect() } else { Vec::new() },
    }
}
