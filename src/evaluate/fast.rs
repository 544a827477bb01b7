//! Start times of several realisations at once. Each path agrees with the plain [`Dispatcher`].

use super::{
    LANES, Lanes, Wide, for_lanes, load,
    machines::{Machines, Sorted, Tournament},
    queue::{Arrivals, Queue, Tiers, WORD_JOBS, Word},
    splat,
};
use crate::{
    Instance,
    lanes::copied,
    policy::{Dispatcher, Priority, Rule},
};

/// Fills in each job's start times, given its lengths, and returns the makespans.
type Kernel<'a> = Box<dyn FnMut(&[Lanes], &mut [Lanes]) -> Wide + 'a>;

/// Runs one rule on [`LANES`] realisations at a time, without allocating.
pub struct Simulator<'a> {
    kernel: Kernel<'a>,
    starts: Vec<Lanes>,
}

impl<'a> Simulator<'a> {
    /// Picks the fastest path that is right for this rule and instance.
    pub fn new(instance: &'a Instance, rule: &'a Rule) -> Self {
        let m = instance.machines.min(instance.len()).max(1);
        let kernel = match rule.priority() {
            Some(list) if list.job_based || !instance.has_precedence() => match m <= Sorted::MOST {
                true => list_kernel(instance, list, Sorted::new(m)),
                false => list_kernel(instance, list, Tournament::new(m)),
            },
            _ => plain(instance, rule),
        };
        Self { kernel, starts: vec![[0.0; LANES]; instance.len()] }
    }

    /// Each job's start times.
    pub fn starts(&mut self, lengths: &[Lanes]) -> &[Lanes] {
        self.run(lengths).0
    }

    /// The same, and the makespans.
    pub(crate) fn run(&mut self, lengths: &[Lanes]) -> (&[Lanes], Wide) {
        let makespans = (self.kernel)(lengths, &mut self.starts);
        (&self.starts, makespans)
    }
}

fn list_kernel<'a>(instance: &'a Instance, list: &'a Priority, machines: impl Machines + 'a) -> Kernel<'a> {
    if list.keeps_order(instance) {
        return in_order(instance, list, machines);
    }
    let mut arrivals = Arrivals::new(instance, list);
    let first = arrivals.take_first(instance.machines.min(instance.len()));
    if instance.len() > WORD_JOBS {
        return by_release(list, first, Tiers::new(arrivals), machines);
    }
    match arrivals.are_round() {
        true => by_release(list, first, Word::<true>::new(arrivals), machines),
        false => by_release(list, first, Word::<false>::new(arrivals), machines),
    }
}

/// Jobs start in list order, each once a machine, its release and its predecessors allow.
fn in_order<'a>(instance: &'a Instance, list: &'a Priority, mut machines: impl Machines + 'a) -> Kernel<'a> {
    let has_precedence = instance.has_precedence();
    Box::new(move |lengths, starts| {
        machines.reset();
        let mut now = Wide::ZERO;
        for &job in &list.order {
            now = now.fast_max(machines.earliest()).fast_max(splat(instance.releases[job]));
            if has_precedence {
                for &i in instance.precedence.predecessors(job) {
                    now = now.fast_max(load(&starts[i]) + load(&lengths[i]));
                }
            }
            starts[job] = now.to_array();
            machines.occupy(now + load(&lengths[job]));
        }
        machines.latest()
    })
}

/// An ordinary list with release dates. The k-th start is when a machine is free and k jobs are released.
///
/// The `first` starts, each with its rank, are known; the queue has the other jobs.
fn by_release<'a>(
    list: &'a Priority,
    first: Vec<(f64, usize)>,
    mut queue: impl Queue + 'a,
    mut machines: impl Machines + 'a,
) -> Kernel<'a> {
    // By rank: a job's lengths, each of which is swapped for its start.
    let mut slots = vec![[0.0; LANES]; queue.ranks().max(list.order.len())];
    Box::new(move |lengths, starts| {
        machines.reset();
        queue.reset();
        for (slot, &job) in slots.iter_mut().zip(&list.order) {
            *slot = copied(&lengths[job]);
        }
        for &(start, rank) in &first {
            machines.occupy(splat(start) + load(&slots[rank]));
            slots[rank] = splat(start).to_array();
        }
        let queued = &mut slots[..queue.ranks()];
        for k in 0..list.order.len() - first.len() {
            let ranks = queue.take(machines.earliest(), k);
            let now = machines.earliest().fast_max(splat(queue.release(k)));
            let mut swapped = now.to_array();
            for_lanes!(lane, {
                std::mem::swap(&mut swapped[lane], &mut queued[ranks[lane]][lane]);
            });
            machines.occupy(now + load(&swapped));
        }
        for (slot, &job) in slots.iter().zip(&list.order) {
            starts[job] = copied(slot);
        }
        machines.latest()
    })
}

fn plain<'a>(instance: &'a Instance, rule: &'a Rule) -> Kernel<'a> {
    let mut dispatcher = Dispatcher::new(instance);
    let mut policy = rule.policy(instance);
    let mut realisation = vec![0.0; instance.len()];
    Box::new(move |lengths, starts| {
        for lane in 0..LANES {
            realisation.iter_mut().zip(lengths).for_each(|(length, lanes)| *length = lanes[lane]);
            let shop = dispatcher.run(&mut *policy, &realisation, |_, _| {});
            starts.iter_mut().zip(&shop.starts).for_each(|(lanes, &start)| lanes[lane] = start);
        }
        starts
            .iter()
            .zip(lengths)
            .fold(Wide::ZERO, |latest, (start, length)| latest.fast_max(load(start) + load(length)))
    })
}

/// Σ w_j x_j in every lane.
#[inline(always)]
pub fn weighted(weights: &[f64], values: &[Lanes]) -> Wide {
    let mut sum = Wide::ZERO;
    for (&weight, values) in weights.iter().zip(values) {
        sum += splat(weight) * load(values);
    }
    sum
}
