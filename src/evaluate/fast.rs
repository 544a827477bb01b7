//! Start times of several realisations at once. Each path agrees with the plain [`Dispatcher`].

use super::{
    LANES, Lanes, later,
    machines::{Machines, Sorted, Tournament},
    zip,
};
use crate::{
    Instance,
    model::{ranked, reached},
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
    } else {
        by_release(instance, list, machines)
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
                for &i in &instance.precedence.before[job] {
                    now = zip(&now, &zip(&starts[i], &lengths[i], |s, p| s + p), later);
                }
            }
            starts[job] = now;
            machines.occupy(zip(&now, &lengths[job], |s, p| s + p));
        }
    })
}

/// The ranks of one lane's available jobs, as a two-level bit set.
#[derive(Clone)]
struct Queue {
    words: Vec<u64>,
    summary: Vec<u64>,
}

impl Queue {
    #[inline(always)]
    fn push(&mut self, rank: usize) {
        self.words[rank / 64] |= 1 << (rank % 64);
        self.summary[rank / 4096] |= 1 << (rank / 64 % 64);
    }

    #[inline(always)]
    fn pop(&mut self) -> usize {
        let group = self.summary.iter().position(|&bits| bits != 0).expect("a job has been released");
        let index = group * 64 + self.summary[group].trailing_zeros() as usize;
        let word = self.words[index];
        self.words[index] = word & (word - 1);
        self.summary[group] ^= u64::from(word.is_power_of_two()) << (index % 64);
        index * 64 + word.trailing_zeros() as usize
    }
}

/// An ordinary list with release dates. The k-th start is when a machine is free and k jobs are released.
fn by_release<'a>(
    instance: &'a Instance,
    list: &'a Priority,
    mut machines: impl Machines + 'a,
) -> Kernel<'a> {
    let (n, ranks, arrivals) = (instance.len(), list.ranks(), ranked(&instance.releases, 0.0));
    let releases: Vec<f64> =
        arrivals.iter().map(|&job| instance.releases[job]).chain([f64::INFINITY]).collect();
    let arrivals: Vec<usize> = arrivals.into_iter().map(|job| ranks[job]).collect();
    let mut queues =
        vec![Queue { words: vec![0; n.div_ceil(64)], summary: vec![0; n.div_ceil(4096)] }; LANES];
    Box::new(move |lengths, starts| {
        machines.reset();
        let mut released = [0; LANES];
        for &release in &releases[..n] {
            let mut now = zip(&machines.earliest(), &[release; LANES], later);
            for (lane, queue) in queues.iter_mut().enumerate() {
                while reached(releases[released[lane]], now[lane]) {
                    queue.push(arrivals[released[lane]]);
                    released[lane] += 1;
                }
                let job = list.order[queue.pop()];
                starts[job][lane] = now[lane];
                now[lane] += lengths[job][lane];
            }
            machines.occupy(now);
        }
    })
}

fn plain<'a>(instance: &'a Instance, rule: &'a Rule) -> Kernel<'a> {
    let (mut dispatcher, mut policy) = (Dispatcher::new(instance), rule.policy(instance));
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
