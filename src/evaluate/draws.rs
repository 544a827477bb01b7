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

/// The sequence of realisations of one instance and seed, [`LANES`] at a time.
pub struct Draws {
    seed: u64,
    samplers: Vec<Sampler>,
    streams: Vec<Stream>,
    lengths: Vec<Lanes>,
}

impl Draws {
    /// The draws from the first on.
    pub fn new(instance: &Instance, seed: u64) -> Self {
        let samplers = instance.laws.iter().map(Law::sampler).collect();
        let mut draws =
            Self { seed, samplers, streams: Vec::new(), lengths: vec![[0.0; LANES]; instance.len()] };
        draws.seek(0);
        draws
    }

    /// Moves to the first draw of a block.
    pub fn seek(&mut self, block: usize) {
        let key = Fingerprint::default().word(self.seed).word(block as u64);
        let stream = |job: usize| Stream::seed_from_u64(key.word(job as u64).short());
        self.streams.clear();
        self.streams.extend((0..self.samplers.len()).map(stream));
    }

    /// The block's next [`LANES`] realisations, by job.
    pub fn advance(&mut self) -> &[Lanes] {
        for ((sampler, stream), lengths) in self.samplers.iter().zip(&mut self.streams).zip(&mut self.lengths)
        {
            sampler(stream, lengths);
        }
        &self.lengths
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
