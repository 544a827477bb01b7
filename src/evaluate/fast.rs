//! Start times of several realisations at once. Each path agrees with the plain [`Dispatcher`].

use super::{
    LANES, Lanes, later,
    machines::{Machines, Sorted, Tournament},
    queue::{Arrivals, Queue, Tiers, Word},
    zip,
};
use crate::{
    Instance,
    policy::{Dispatcher, Priority, Rule},
};

/// Fills in each job's start times, given its lengths.
type Kernel<'a> = Box<dyn FnMut(&[Lanes], &mut [Lanes]) + 'a>;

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
        (self.kernel)(lengths, &mut self.starts);
        &self.starts
    }
}

fn list_kernel<'a>(instance: &'a Instance, list: &'a Priority, machines: impl Machines + 'a) -> Kernel<'a> {
    if list.keeps_order(instance) {
        in_order(instance, list, machines)
    } else if instance.len() <= Word::MOST {
        by_release(list, Word::new(Arrivals::new(instance, list)), machines)
    } else {
        by_release(list, Tiers::new(Arrivals::new(instance, list)), machines)
    }
}

/// Jobs start in list order, each once a machine, its release and its predecessors allow.
fn in_order<'a>(instance: &'a Instance, list: &'a Priority, mut machines: impl Machines + 'a) -> Kernel<'a> {
    let has_precedence = instance.has_precedence();
    Box::new(move |lengths, starts| {
        machines.reset();
        let mut now = [0.0; LANES];
        for &job in &list.order {
            now = zip(&zip(&now, &machines.earliest(), later), &[instance.releases[job]; LANES], later);
            if has_precedence {
                for &i in instance.precedence.predecessors(job) {
                    now = zip(&now, &zip(&starts[i], &lengths[i], |s, p| s + p), later);
                }
            }
            starts[job] = now;
            machines.occupy(zip(&now, &lengths[job], |s, p| s + p));
        }
    })
}

/// An ordinary list with release dates. The k-th start is when a machine is free and k jobs are released.
fn by_release<'a>(
    list: &'a Priority,
    mut queue: impl Queue + 'a,
    mut machines: impl Machines + 'a,
) -> Kernel<'a> {
    Box::new(move |lengths, starts| {
        machines.reset();
        queue.reset();
        for k in 0..list.order.len() {
            let now = zip(&machines.earliest(), &[queue.release(k); LANES], later);
            let ranks = queue.take(&now);
            let mut ends = now;
            for (lane, rank) in ranks.into_iter().enumerate() {
                let job = list.order[rank];
                starts[job][lane] = now[lane];
                ends[lane] += lengths[job][lane];
            }
            machines.occupy(ends);
        }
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
    })
}

/// Σ w_j x_j in every lane.
pub fn weighted(weights: &[f64], values: &[Lanes]) -> Lanes {
    weights.iter().zip(values).fold([0.0; LANES], |sum, (w, x)| zip(&sum, x, |sum, x| sum + w * x))
}
