//! When each machine next falls free, in every lane: sorted for few machines, a tournament for many.

use super::{LANES, Wide, for_lanes, splat};

/// The free times of identical machines.
pub trait Machines {
    /// Makes every machine free at time 0.
    fn reset(&mut self);
    /// When the first machine falls free.
    fn earliest(&self) -> Wide;
    /// When the last one does.
    fn latest(&self) -> Wide;
    /// Keeps the first machine busy until `end`.
    fn occupy(&mut self, end: Wide);
}

/// The times in increasing order. Insertion takes m branch-free steps, on all lanes at once.
pub struct Sorted(Vec<Wide>);

impl Sorted {
    /// Up to this many machines, insertion beats the tournament.
    pub const MOST: usize = 24;

    pub fn new(machines: usize) -> Self {
        Self(vec![Wide::ZERO; machines])
    }
}

impl Machines for Sorted {
    fn reset(&mut self) {
        self.0.fill(Wide::ZERO);
    }

    #[inline(always)]
    fn earliest(&self) -> Wide {
        self.0[0]
    }

    #[inline(always)]
    fn latest(&self) -> Wide {
        self.0[self.0.len() - 1]
    }

    #[inline(always)]
    fn occupy(&mut self, mut end: Wide) {
        let times = &mut self.0[..];
        for k in 1..times.len() {
            let time = times[k];
            times[k - 1] = time.fast_min(end);
            end = time.fast_max(end);
        }
        times[times.len() - 1] = end;
    }
}

/// A tree in which each node holds the loser of its match, and node 0 the winner: log m steps a job.
pub struct Tournament {
    machines: usize,
    times: Vec<[u64; LANES]>,
    leaves: Vec<[u32; LANES]>,
}

impl Tournament {
    pub fn new(machines: usize) -> Self {
        let size = machines.next_power_of_two();
        Self { machines, times: vec![[0; LANES]; size], leaves: vec![[0; LANES]; size] }
    }
}

impl Machines for Tournament {
    fn reset(&mut self) {
        let size = self.times.len();
        for node in 0..size {
            // The left side wins every first match, so the loser is the right side's first leaf.
            let leaf = if node == 0 { size } else { (2 * node + 1) << (size.ilog2() - node.ilog2() - 1) };
            let free = if leaf - size < self.machines { 0.0 } else { f64::INFINITY };
            self.times[node] = [f64::to_bits(free); LANES];
            self.leaves[node] = [leaf as u32; LANES];
        }
    }

    #[inline(always)]
    fn earliest(&self) -> Wide {
        Wide::from_bits(self.times[0].into())
    }

    fn latest(&self) -> Wide {
        let times = self.times.iter().map(|&bits| Wide::from_bits(bits.into()));
        // The leaves that stand for no machine are never free.
        times.fold(Wide::ZERO, |latest, time| latest.fast_max(time & time.simd_lt(splat(f64::INFINITY))))
    }

    #[inline(always)]
    fn occupy(&mut self, end: Wide) {
        let mut time = end.to_bits().to_array();
        let mut leaf = self.leaves[0];
        let origin = leaf;
        for level in 1..=self.times.len().ilog2() {
            for_lanes!(lane, {
                let node = (origin[lane] >> level) as usize;
                let rival_time = &mut self.times[node][lane];
                let rival_leaf = &mut self.leaves[node][lane];
                // A masked swap: the outcome of a match is too random for a branch.
                let mask = u64::from(*rival_time < time[lane]).wrapping_neg();
                let times = (*rival_time ^ time[lane]) & mask;
                let leaves = (*rival_leaf ^ leaf[lane]) & mask as u32;
                (*rival_time, time[lane]) = (*rival_time ^ times, time[lane] ^ times);
                (*rival_leaf, leaf[lane]) = (*rival_leaf ^ leaves, leaf[lane] ^ leaves);
            });
        }
        (self.times[0], self.leaves[0]) = (time, leaf);
    }
}
