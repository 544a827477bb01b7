//! Random numbers. A job's k-th length depends only on the seed, its position, its law and k.

use rand::SeedableRng;

use crate::{
    Instance,
    fingerprint::Fingerprint,
    lanes::{LANES, Lanes, one_lane},
    model::{Law, Sampler, Stream},
};

/// Draws that share one stream per job.
pub const BLOCK: usize = 256;

/// Groups of lengths that are drawn ahead, over all jobs. They stay in the processor's first cache.
const AHEAD: usize = 128;

/// The sequence of realisations of one instance and seed, [`LANES`] at a time.
pub struct Draws {
    seed: u64,
    samplers: Vec<Sampler>,
    streams: Vec<Stream>,
    /// The next groups of draws, one after the other and each by job.
    lengths: Vec<Lanes>,
    /// How many of these have been handed out.
    used: usize,
}

impl Draws {
    /// The draws from the first on.
    pub fn new(instance: &Instance, seed: u64) -> Self {
        let samplers = instance.laws.iter().map(Law::sampler).collect();
        let groups = (AHEAD / instance.len().max(1)).clamp(1, 4).next_power_of_two();
        let lengths = vec![[0.0; LANES]; groups * instance.len()];
        let mut draws = Self { seed, samplers, streams: Vec::new(), lengths, used: 0 };
        draws.seek(0);
        draws
    }

    /// Moves to the first draw of a block.
    pub fn seek(&mut self, block: usize) {
        let key = Fingerprint::default().word(self.seed).word(block as u64);
        let stream = |job: usize| Stream::seed_from_u64(key.word(job as u64).short());
        self.used = self.lengths.len();
        self.streams.clear();
        self.streams.extend((0..self.samplers.len()).map(stream));
    }

    /// The block's next [`LANES`] realisations, by job.
    pub fn advance(&mut self) -> &[Lanes] {
        let jobs = self.samplers.len();
        if self.used == self.lengths.len() {
            for (job, (sampler, stream)) in self.samplers.iter().zip(&mut self.streams).enumerate() {
                sampler(stream, &mut self.lengths[job..], jobs);
            }
            self.used = 0;
        }
        self.used += jobs;
        &self.lengths[self.used - jobs..self.used]
    }

    /// The [`LANES`] realisations from draw `first` on. It must begin a block, or follow those last handed out.
    pub(crate) fn group(&mut self, first: usize) -> &[Lanes] {
        if first.is_multiple_of(BLOCK) {
            self.seek(first / BLOCK);
        }
        self.advance()
    }

    /// Every job's length in draw `k`, counted from 0.
    pub fn realisation(&mut self, k: usize) -> Vec<f64> {
        self.seek(k / BLOCK);
        for _ in 0..k % BLOCK / LANES {
            self.advance();
        }
        one_lane(self.advance(), k % LANES)
    }
}
