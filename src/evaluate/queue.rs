//! Which released job has the best rank, in every lane: one word for few jobs, tiers of words for many.

use super::{LANES, Wide, for_lanes, splat};
use crate::{
    Instance,
    model::{TOLERANCE, ranked, reached},
    policy::Priority,
};

/// The release dates in increasing order, each with its job's rank in the list.
#[derive(Clone)]
pub struct Arrivals(Vec<(f64, usize)>);

impl Arrivals {
    pub fn new(instance: &Instance, list: &Priority) -> Self {
        let ranks = list.ranks();
        Self(
            ranked(&instance.releases, 0.0)
                .into_iter()
                .map(|job| (instance.releases[job], ranks[job]))
                .collect(),
        )
    }

    /// Takes out the jobs that find a machine unused. They are the same on every draw, and so are their starts.
    pub fn take_first(&mut self, machines: usize) -> Vec<(f64, usize)> {
        let mut queue = Tiers::new(self.clone());
        let first: Vec<_> = (0..machines).map(|k| (self.0[k].0, queue.take(Wide::ZERO, k)[0])).collect();
        let mut is_first = vec![false; queue.ranks];
        first.iter().for_each(|&(_, rank)| is_first[rank] = true);
        self.0.retain(|&(_, rank)| !is_first[rank]);
        first
    }

    /// A power of two, so that round dates lie between slices.
    fn slices_per_time(&self) -> f64 {
        let last = self.0.last().map_or(0.0, |arrival| arrival.0);
        if last > 0.0 { libm::ldexp(1.0, libm::ilogb((SLICES - 2) as f64 / last)) } else { 0.0 }
    }

    /// Whether no date lies inside a slice of a [`Word`], as with whole numbers up to a thousand.
    pub fn are_round(&self) -> bool {
        self.0.iter().all(|arrival| (arrival.0 * self.slices_per_time()).fract() == 0.0)
    }

    /// The ranks that are released by `time`, as bits.
    #[cold]
    #[inline(never)]
    fn released(&self, time: f64) -> u64 {
        let passed = self.0.iter().take_while(|&&(date, _)| reached(date, time));
        passed.fold(0, |ranks, &(_, rank)| ranks | 1 << rank)
    }
}

/// The jobs that have not started.
pub trait Queue {
    /// A number above every rank. Where it is a constant, the compiler need not check a rank against it.
    fn ranks(&self) -> usize;
    /// Puts every job back.
    fn reset(&mut self);
    /// The k-th release date.
    fn release(&self, k: usize) -> f64;
    /// Removes the best job that is released by `free` or by the k-th date, and returns its rank. One must exist.
    fn take(&mut self, free: Wide, k: usize) -> [usize; LANES];
}

/// Each lane's jobs as bits of one word. What is released by a time is looked up, with hardly a branch.
///
/// With `ROUND`, which needs [round dates](Arrivals::are_round), there is none.
pub struct Word<const ROUND: bool> {
    arrivals: Arrivals,
    /// The ranks that are released by each of the arrivals' dates.
    by_date: Vec<u64>,
    /// The same throughout each slice of time, or [`CHANGING`] if a date lies inside it.
    by_slice: [u64; SLICES],
    slices_per_time: f64,
    waiting: [u64; LANES],
}

/// The most jobs of a [`Word`].
pub const WORD_JOBS: usize = 63;
const SLICES: usize = 1024;
const CHANGING: u64 = u64::MAX;
/// Adding this rounds a small number, and leaves it in the lowest bits.
const ROUNDER: f64 = (3_u64 << 51) as f64;

impl<const ROUND: bool> Word<ROUND> {
    pub fn new(arrivals: Arrivals) -> Self {
        let slices_per_time = arrivals.slices_per_time();
        let mut by_slice = [0; SLICES];
        let mut released = 0;
        for &(date, rank) in &arrivals.0 {
            let slice = date * slices_per_time;
            released |= 1 << rank;
            by_slice[slice as usize] = CHANGING;
            by_slice[slice.ceil() as usize..].fill(released);
        }
        let by_date = arrivals.0.iter().map(|&(date, _)| arrivals.released(date)).collect();
        Self { arrivals, by_date, by_slice, slices_per_time, waiting: [0; LANES] }
    }
}

impl<const ROUND: bool> Queue for Word<ROUND> {
    #[inline(always)]
    fn ranks(&self) -> usize {
        u64::BITS as usize + 1
    }

    fn reset(&mut self) {
        self.waiting = [u64::MAX; LANES];
    }

    #[inline(always)]
    fn release(&self, k: usize) -> f64 {
        self.arrivals.0[k].0
    }

    #[inline(always)]
    fn take(&mut self, free: Wide, k: usize) -> [usize; LANES] {
        let slices = (free * splat((1.0 + TOLERANCE) * self.slices_per_time) - splat(0.5))
            .fast_min(splat((SLICES - 1) as f64));
        let slices = (slices + splat(ROUNDER)).to_bits().to_array();
        let (free, by_date) = (free.to_array(), self.by_date[k]);
        let mut ranks = [0; LANES];
        for_lanes!(lane, {
            let mut released = self.by_slice[slices[lane] as usize % SLICES];
            if !ROUND && released == CHANGING {
                released = self.arrivals.released(free[lane]);
            }
            ranks[lane] = ((released | by_date) & self.waiting[lane]).trailing_zeros() as usize;
            self.waiting[lane] ^= 1 << ranks[lane];
        });
        ranks
    }
}

/// Each lane's available jobs as a bit set, with a summary bit for each word.
pub struct Tiers {
    arrivals: Arrivals,
    ranks: usize,
    seen: [usize; LANES],
    words: Vec<[u64; LANES]>,
    summaries: Vec<[u64; LANES]>,
}

impl Tiers {
    pub fn new(arrivals: Arrivals) -> Self {
        let ranks = arrivals.0.iter().map(|&(_, rank)| rank + 1).max().unwrap_or(0);
        let tier = |span: usize| vec![[0; LANES]; ranks.div_ceil(span)];
        Self { seen: [0; LANES], words: tier(64), summaries: tier(4096), ranks, arrivals }
    }
}

impl Queue for Tiers {
    fn ranks(&self) -> usize {
        self.ranks
    }

    fn reset(&mut self) {
        self.seen = [0; LANES];
    }

    #[inline(always)]
    fn release(&self, k: usize) -> f64 {
        self.arrivals.0[k].0
    }

    #[inline(always)]
    fn take(&mut self, free: Wide, k: usize) -> [usize; LANES] {
        let now = free.fast_max(splat(self.release(k))).to_array();
        std::array::from_fn(|lane| {
            while let Some(&(release, rank)) = self.arrivals.0.get(self.seen[lane])
                && reached(release, now[lane])
            {
                self.seen[lane] += 1;
                self.words[rank / 64][lane] |= 1 << (rank % 64);
                self.summaries[rank / 4096][lane] |= 1 << (rank / 64 % 64);
            }
            let group =
                self.summaries.iter().position(|bits| bits[lane] != 0).expect("a job has been released");
            let index = group * 64 + self.summaries[group][lane].trailing_zeros() as usize;
            let word = self.words[index][lane];
            self.words[index][lane] = word & (word - 1);
            self.summaries[group][lane] ^= u64::from(word.is_power_of_two()) << (index % 64);
            index * 64 + word.trailing_zeros() as usize
        })
    }
}
