//! The plain dispatcher: the definition of how a policy and a realisation make a schedule.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{Choice, Policy, Shop, Status};
use crate::{
    Instance,
    model::{ranked, reached},
};

/// Runs policies on realisations, event by event. It allocates only when it is made.
pub struct Dispatcher<'a> {
    instance: &'a Instance,
    shop: Shop,
    by_release: Vec<usize>,
    released: usize,
    available: usize,
    /// For each job, its unfinished predecessors, plus one until it is released.
    obstacles: Vec<usize>,
    /// The secret: when each running job will end. The bits of non-negative floats sort as they do.
    ends: BinaryHeap<Reverse<(u64, usize)>>,
    free: BinaryHeap<Reverse<usize>>,
}

impl<'a> Dispatcher<'a> {
    /// A dispatcher for this instance.
    pub fn new(instance: &'a Instance) -> Self {
        let n = instance.len();
        let m = instance.machines;
        let shop = Shop {
            now: 0.0,
            status: vec![Status::Held; n],
            starts: vec![0.0; n],
            machine_of: vec![0; n],
            running: vec![None; m],
        };
        Self {
            instance,
            shop,
            by_release: ranked(&instance.releases, 0.0),
            released: 0,
            available: 0,
            obstacles: vec![0; n],
            ends: BinaryHeap::with_capacity(m),
            free: BinaryHeap::with_capacity(m),
        }
    }

    /// Runs until every job has started, or the policy stops or waits for ever.
    ///
    /// `record` sees each decision before it takes effect. All ends and releases of an instant are
    /// seen before anything starts, including the end of a job of length 0 that has just started.
    pub fn run(
        &mut self,
        policy: &mut dyn Policy,
        lengths: &[f64],
        mut record: impl FnMut(&Shop, Choice),
    ) -> &Shop {
        self.reset();
        policy.begin();
        let mut waiting = lengths.len();
        while waiting > 0 {
            self.observe(policy);
            let mut choice = Choice::Wait;
            if !self.free.is_empty() {
                if self.available > 0 {
                    choice = policy.choose(&self.shop);
                }
                record(&self.shop, choice);
            }
            let next = match choice {
                Choice::Start(job) => {
                    self.start(job, lengths[job]);
                    waiting -= 1;
                    continue;
                }
                Choice::Wait => self.next_event(),
                Choice::Watch => self.next_event().min(self.shop.next_checkpoint(self.instance)),
                Choice::Stop => break,
            };
            if next.is_infinite() {
                break;
            }
            self.shop.now = next;
        }
        &self.shop
    }

    fn reset(&mut self) {
        self.shop.now = 0.0;
        self.shop.status.fill(Status::Held);
        self.shop.running.fill(None);
        (self.released, self.available) = (0, 0);
        for (job, obstacles) in self.obstacles.iter_mut().enumerate() {
            *obstacles = self.instance.precedence.predecessors(job).len() + 1;
        }
        self.ends.clear();
        self.free.clear();
        self.free.extend((0..self.instance.machines).map(Reverse));
    }

    /// Takes in every end and release of this instant. The clock moves to the last of them.
    fn observe(&mut self, policy: &mut dyn Policy) {
        let instance = self.instance;
        let instant = self.shop.now;
        while let Some(&Reverse((end, job))) = self.ends.peek()
            && reached(f64::from_bits(end), instant)
        {
            self.ends.pop();
            self.shop.now = self.shop.now.max(f64::from_bits(end));
            self.shop.status[job] = Status::Done;
            self.shop.running[self.shop.machine_of[job]] = None;
            self.free.push(Reverse(self.shop.machine_of[job]));
            instance.precedence.successors(job).iter().for_each(|&next| self.clear_obstacle(next, policy));
        }
        while let Some(&job) = self.by_release.get(self.released)
            && reached(instance.releases[job], instant)
        {
            self.released += 1;
            self.shop.now = self.shop.now.max(instance.releases[job]);
            self.clear_obstacle(job, policy);
        }
    }

    fn clear_obstacle(&mut self, job: usize, policy: &mut dyn Policy) {
        self.obstacles[job] -= 1;
        if self.obstacles[job] == 0 {
            self.shop.status[job] = Status::Available;
            self.available += 1;
            policy.admit(job);
        }
    }

    fn start(&mut self, job: usize, length: f64) {
        assert_eq!(self.shop.status[job], Status::Available, "a policy may start only an available job");
        let Reverse(machine) = self.free.pop().expect("a policy is asked only when a machine is free");
        self.available -= 1;
        self.shop.status[job] = Status::Running;
        self.shop.starts[job] = self.shop.now;
        self.shop.machine_of[job] = machine;
        self.shop.running[machine] = Some(job);
        self.ends.push(Reverse(((self.shop.now + length).to_bits(), job)));
    }

    fn next_event(&self) -> f64 {
        let end = self.ends.peek().map_or(f64::INFINITY, |&Reverse((end, _))| f64::from_bits(end));
        self.by_release.get(self.released).map_or(end, |&job| end.min(self.instance.releases[job]))
    }
}
