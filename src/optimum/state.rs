//! The decision process behind the optimal policy: states, moves and chance.

use crate::{
    Instance,
    fingerprint::Fingerprint,
    model::{
        TOLERANCE, reached,
        set::{self, JobSet},
    },
    policy::Shop,
};

/// The most machines that a state has room for.
pub const SLOTS: usize = 12;

/// A running job.
#[derive(Debug, Clone, Copy, Default)]
pub struct Slot {
    /// How long it has run; always 0 for an exponential job.
    pub elapsed: f64,
    pub job: u8,
    /// The first job that is identical to it.
    pub twin: u8,
    /// How many of its possible lengths it has outlasted.
    pub passed: u16,
}

/// All that matters of the past.
#[derive(Debug, Clone, Copy)]
pub struct State {
    pub waiting: JobSet,
    /// The time, or infinity once every waiting job is released and the time no longer matters.
    pub now: f64,
    slots: [Slot; SLOTS],
    busy: usize,
}

/// What is known of a job that has outlasted its first few possible lengths.
#[derive(Debug, Clone, Copy)]
pub struct Tail {
    /// The next possible length; infinite for an exponential job.
    pub next: f64,
    /// The probability that it ends there.
    pub hazard: f64,
    /// The conditional mean of its whole length.
    pub mean: f64,
    /// The conditional variance.
    pub variance: f64,
}

/// The rules of the process for one finite or memoryless instance.
pub struct Process<'a> {
    pub instance: &'a Instance,
    /// Jobs by decreasing w/μ.
    pub by_ratio: Vec<usize>,
    predecessors: Vec<JobSet>,
    twins: Vec<usize>,
    /// For each job, its identical jobs listed before it. They start first.
    elders: Vec<JobSet>,
    tails: Vec<Vec<Tail>>,
}

impl State {
    /// The running jobs, by twin and then by elapsed time.
    pub fn running(&self) -> &[Slot] {
        &self.slots[..self.busy]
    }

    /// Equal for states with the same future.
    pub fn key(&self) -> Fingerprint {
        let key = Fingerprint::default().set(self.waiting).time(self.now);
        let slot = |slot: &Slot| u64::from(slot.twin) << 16 | u64::from(slot.passed);
        self.running().iter().fold(key, |key, running| key.word(slot(running)).time(running.elapsed))
    }

    /// Removes the running jobs in the slots whose bits are set.
    fn without(mut self, ended: u32) -> Self {
        let busy = std::mem::take(&mut self.busy);
        for slot in (0..busy).filter(|slot| ended >> slot & 1 == 0) {
            self.slots[self.busy] = self.slots[slot];
            self.busy += 1;
        }
        self
    }
}

impl<'a> Process<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let twins = instance.twins();
        let elders = (0..twins.len()).map(|j| set::of((0..j).filter(|&i| twins[i] == twins[j]))).collect();
        Self {
            instance,
            by_ratio: instance.by_ratio(),
            predecessors: instance.precedence.sets(),
            twins,
            elders,
            tails: instance.laws.iter().map(tails).collect(),
        }
    }

    /// The state at time 0.
    pub fn origin(&self) -> State {
        let waiting = set::of(0..self.instance.len());
        self.forget_time(State { waiting, now: 0.0, slots: [Slot::default(); SLOTS], busy: 0 })
    }

    /// The state that a policy sees in this shop.
    pub fn seen(&self, shop: &Shop) -> State {
        let waiting = set::of((0..self.instance.len()).filter(|&job| !shop.is_started(job)));
        let mut state = State { waiting, now: shop.now, slots: [Slot::default(); SLOTS], busy: 0 };
        for &job in shop.running.iter().flatten() {
            let atoms = &self.instance.laws[job].atoms;
            let passed = atoms.iter().filter(|atom| reached(shop.starts[job] + atom.value, shop.now)).count();
            state.slots[state.busy] = Slot {
                elapsed: if atoms.is_empty() { 0.0 } else { shop.now - shop.starts[job] },
                job: job as u8,
                twin: self.twins[job] as u8,
                passed: passed.min(self.tails[job].len() - 1) as u16,
            };
            state.busy += 1;
        }
        state.slots[..state.busy].sort_by(|a, b| a.twin.cmp(&b.twin).then(a.elapsed.total_cmp(&b.elapsed)));
        self.forget_time(state)
    }

    pub fn tail(&self, slot: &Slot) -> &Tail {
        &self.tails[usize::from(slot.job)][usize::from(slot.passed)]
    }

    /// The jobs that may start now, one of each kind, by decreasing w/μ.
    pub fn startable(&self, state: &State) -> impl Iterator<Item = usize> {
        // A job that has just started may have length 0, which shows before anything else starts.
        let is_open =
            state.busy < self.instance.machines && state.running().iter().all(|s| self.tail(s).next > 0.0);
        let unfinished = state.waiting | set::of(state.running().iter().map(|slot| slot.job.into()));
        self.by_ratio[..if is_open { self.by_ratio.len() } else { 0 }].iter().copied().filter(move |&job| {
            set::has(state.waiting, job)
                && (self.elders[job] & state.waiting | self.predecessors[job] & unfinished) == 0
                && reached(self.instance.releases[job], state.now)
        })
    }

    /// Whether waiting leads anywhere.
    pub fn can_wait(&self, state: &State) -> bool {
        state.busy > 0 || state.now.is_finite()
    }

    pub fn start(&self, mut state: State, job: usize) -> State {
        let twin = self.twins[job] as u8;
        let place = state.running().partition_point(|slot| slot.twin < twin);
        state.slots.copy_within(place..state.busy, place + 1);
        state.slots[place] = Slot { elapsed: 0.0, job: job as u8, twin, passed: 0 };
        state.busy += 1;
        state.waiting &= !set::only(job);
        state
    }

    /// Waits for the next news. Appends each state that may follow, with its probability, and returns
    /// the mean delay.
    pub fn wait(&self, state: &State, outcomes: &mut Vec<(f64, State)>) -> f64 {
        let mut next = *state;
        let mut delay = self.next_release(state) - state.now.min(f64::MAX);
        let mut scale = state.now;
        for slot in state.running() {
            if self.tail(slot).next - slot.elapsed < delay {
                (delay, scale) = (self.tail(slot).next - slot.elapsed, self.tail(slot).next);
            }
        }
        if delay.is_infinite() {
            let rate: f64 = state.running().iter().map(|slot| 1.0 / self.tail(slot).mean).sum();
            let ends = state.running().iter().enumerate();
            outcomes.extend(ends.map(|(k, slot)| (1.0 / self.tail(slot).mean / rate, state.without(1 << k))));
            return 1.0 / rate;
        }
        next.now += delay;
        let scale = if next.now.is_finite() { next.now } else { scale };
        let mut certain = 0_u32;
        let mut uncertain = 0_u32;
        let mut hazards = [0.0; SLOTS];
        for (k, slot) in next.slots[..state.busy].iter_mut().enumerate() {
            let tail = *self.tail(slot);
            slot.elapsed += delay;
            if tail.next - slot.elapsed <= TOLERANCE * scale.max(slot.elapsed) {
                (slot.elapsed, slot.passed, hazards[k]) = (tail.next, slot.passed + 1, tail.hazard);
                let is_last = usize::from(slot.passed) == self.tails[usize::from(slot.job)].len();
                *(if is_last { &mut certain } else { &mut uncertain }) |= 1 << k;
            }
        }
        let next = self.forget_time(next);
        let mut ended = uncertain;
        loop {
            let chance = |k: usize| if ended >> k & 1 == 1 { hazards[k] } else { 1.0 - hazards[k] };
            let probability = (0..state.busy).filter(|k| uncertain >> k & 1 == 1).map(chance).product();
            if probability > 0.0 {
                outcomes.push((probability, next.without(ended | certain)));
            }
            if ended == 0 {
                return delay;
            }
            ended = (ended - 1) & uncertain;
        }
    }

    /// The next release date; infinite if every waiting job is released.
    fn next_release(&self, state: &State) -> f64 {
        let waiting = set::members(if state.now.is_finite() { state.waiting } else { 0 });
        let releases = waiting.map(|job| self.instance.releases[job]);
        releases.filter(|&release| !reached(release, state.now)).fold(f64::INFINITY, f64::min)
    }

    fn forget_time(&self, state: State) -> State {
        State { now: if self.next_release(&state).is_finite() { state.now } else { f64::INFINITY }, ..state }
    }
}

fn tails(law: &crate::model::Law) -> Vec<Tail> {
    if !law.is_finite() {
        return vec![Tail { next: f64::INFINITY, hazard: 0.0, mean: law.mean, variance: law.variance }];
    }
    let tail = |passed: usize| {
        let rest = law.beyond(passed);
        Tail {
            next: rest.atoms[0].value,
            hazard: rest.atoms[0].probability,
            mean: rest.mean,
            variance: rest.variance,
        }
    };
    (0..law.atoms.len()).map(tail).collect()
}
