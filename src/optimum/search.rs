//! The dynamic program over all policies, with memory and pruning.

use rustc_hash::FxHashMap;

use super::{
    bound::Bound,
    state::{Process, State},
};
use crate::{
    fingerprint::Fingerprint,
    model::{TOLERANCE, is_below, set},
    task::{Pace, Stage},
};

/// Steps between pauses. The search then starts again from the origin, and its memory brings it back.
const SLICE: usize = 20_000;

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    /// The value is only a lower bound.
    AtLeast,
    Start(u8),
    Wait,
}

/// The least E\[Σ w_j (S_j − now)\] over the waiting jobs, and the move that attains it.
#[derive(Clone, Copy)]
struct Value(f64, Verdict);

pub struct Search<'a> {
    pub process: &'a Process<'a>,
    bound: Bound,
    memory: FxHashMap<Fingerprint, Value>,
    /// A stack of the outcomes of the waits under way, and of their estimates.
    outcomes: Vec<(f64, State)>,
    estimates: Vec<f64>,
    steps_left: usize,
}

impl<'a> Search<'a> {
    /// Solves the process, or gives up after `budget` steps.
    pub async fn solve(process: &'a Process<'a>, budget: usize, pace: &Pace) -> Option<Self> {
        let mut search = Self::new(process);
        search.within(budget, pace, |search| search.value(&process.origin(), f64::INFINITY)).await?;
        Some(search)
    }

    /// A search that knows nothing yet.
    pub fn new(process: &'a Process<'a>) -> Self {
        let bound = Bound::new(process);
        Self {
            process,
            bound,
            memory: FxHashMap::default(),
            outcomes: Vec::new(),
            estimates: Vec::new(),
            steps_left: 0,
        }
    }

    /// The value of the origin, if it is below `cutoff` and found within `budget` steps. It does not pause.
    pub fn below(&mut self, cutoff: f64, budget: usize) -> Option<f64> {
        self.steps_left = budget;
        let Value(value, verdict) = self.value(&self.process.origin(), cutoff)?;
        (verdict != Verdict::AtLeast).then_some(value)
    }

    pub fn steps_left(&self) -> usize {
        self.steps_left
    }

    /// How much more than the best move it costs in expectation to start this job now, or with `None` to wait.
    pub async fn regret(
        &mut self,
        state: &State,
        choice: Option<usize>,
        budget: usize,
        pace: &Pace,
    ) -> Option<f64> {
        let best = self.within(budget, pace, |search| search.value(state, f64::INFINITY)).await?;
        let chosen = self.within(budget, pace, |search| search.after(state, choice, f64::INFINITY)).await?;
        Some(if is_below(best, chosen) { chosen - best } else { 0.0 })
    }

    async fn within(
        &mut self,
        budget: usize,
        pace: &Pace,
        find: impl Fn(&mut Self) -> Option<Value>,
    ) -> Option<f64> {
        for spent in (0..budget).step_by(SLICE) {
            self.steps_left = SLICE.min(budget - spent);
            self.outcomes.clear();
            self.estimates.clear();
            if let Some(Value(value, _)) = find(self) {
                return Some(value);
            }
            pace.report(Stage::Optimum, spent as f64 / budget as f64).await;
        }
        None
    }

    /// The job to start in a state that the optimal policy can reach, or `None` to wait.
    pub fn decision(&self, state: &State) -> Option<usize> {
        match self.memory.get(&state.key()) {
            Some(Value(_, Verdict::Start(job))) => Some(usize::from(*job)),
            Some(Value(_, Verdict::Wait)) => None,
            // Rounding can tell a state from the one that was solved in its place.
            _ => self.process.startable(state).next(),
        }
    }

    /// What is known of a state without searching it.
    fn estimate(&mut self, state: &State, key: Fingerprint) -> Value {
        if state.waiting == 0 {
            return Value(0.0, Verdict::Wait);
        }
        self.memory
            .get(&key)
            .copied()
            .unwrap_or_else(|| Value(self.bound.of(self.process, state), Verdict::AtLeast))
    }

    /// The state's value, or a lower bound of at least `cutoff`; `None` when the steps run out.
    fn value(&mut self, state: &State, mut cutoff: f64) -> Option<Value> {
        self.steps_left = self.steps_left.checked_sub(1)?;
        let key = state.key();
        let known = self.estimate(state, key);
        if known.1 != Verdict::AtLeast || known.0 >= cutoff {
            return Some(known);
        }
        let process = self.process;
        let mut best = None;
        let mut least = f64::INFINITY;
        // Waiting is tried last and must win by more than rounding, so the policy idles only for a gain.
        for choice in process.startable(state).map(Some).chain(process.can_wait(state).then_some(None)) {
            let Value(value, verdict) = self.after(state, choice, cutoff)?;
            least = least.min(value);
            if verdict != Verdict::AtLeast && value < cutoff {
                best = Some(Value(value, choice.map_or(Verdict::Wait, |job| Verdict::Start(job as u8))));
                cutoff = value * (1.0 - TOLERANCE);
            }
        }
        let value = best.unwrap_or(Value(least.max(known.0), Verdict::AtLeast));
        self.memory.insert(key, value);
        Some(value)
    }

    /// The value of a move.
    fn after(&mut self, state: &State, choice: Option<usize>, cutoff: f64) -> Option<Value> {
        match choice {
            Some(job) => self.value(&self.process.start(*state, job), cutoff),
            None => self.wait(state, cutoff),
        }
    }

    /// The value of waiting for the next news, abandoned once it is sure to reach `cutoff`.
    fn wait(&mut self, state: &State, cutoff: f64) -> Option<Value> {
        let first = self.outcomes.len();
        let delay = self.process.wait(state, &mut self.outcomes);
        let last = self.outcomes.len();
        let weight: f64 = set::members(state.waiting).map(|job| self.process.instance.weights[job]).sum();
        for k in first..last {
            let (probability, next) = self.outcomes[k];
            let estimate = self.estimate(&next, next.key()).0;
            self.estimates.push(probability * estimate);
        }
        let mut result = Value(weight * delay, Verdict::Wait);
        for k in first..last {
            let (probability, next) = self.outcomes[k];
            let rest: f64 = self.estimates[k + 1..last].iter().sum();
            let Value(value, verdict) = self.value(&next, (cutoff - result.0 - rest) / probability)?;
            result.0 += probability * value;
            if verdict == Verdict::AtLeast {
                result = Value((result.0 + rest).max(cutoff), Verdict::AtLeast);
                break;
            }
        }
        self.outcomes.truncate(first);
        self.estimates.truncate(first);
        Some(result)
    }
}
