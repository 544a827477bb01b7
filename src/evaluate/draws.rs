//! Random numbers. A job's k-th length depends only on the seed, its position, its law and k.

use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use rand_distr::{Beta, Distribution, Exp1, Gamma, OpenClosed01, StandardNormal};

use super::{LANES, Lanes};
use crate::{
    Instance,
    fingerprint::Fingerprint,
    model::{Law, Time},
};

/// Draws that share one stream per job.
pub const BLOCK: usize = 256;

/// A way to draw from one law. Powers and logarithms come from `libm`, which is the same everywhere.
enum Source {
    Fixed(f64),
    /// Inversion, so that draws move smoothly with the probabilities.
    Finite {
        values: Vec<f64>,
        thresholds: Vec<f64>,
    },
    Exponential {
        mean: f64,
    },
    Uniform {
        min: f64,
        width: f64,
    },
    Triangular {
        min: f64,
        width: f64,
        peak: f64,
    },
    Pert {
        min: f64,
        width: f64,
        beta: Beta<f64>,
    },
    Gamma(Gamma<f64>),
    Lognormal {
        mean: f64,
        sd: f64,
    },
    Normal {
        mean: f64,
        sd: f64,
    },
    Weibull {
        scale: f64,
        power: f64,
    },
    Pareto {
        scale: f64,
        power: f64,
    },
}

impl Source {
    fn new(law: &Law) -> Self {
        const VALID: &str = "a law's parameters are validated";
        match law.time {
            _ if law.atoms.len() == 1 => Self::Fixed(law.atoms[0].value),
            Time::Fixed { .. } | Time::Epsilon { .. } | Time::Discrete { .. } => {
                let thresholds = law.atoms[..law.atoms.len() - 1].iter().scan(0.0, |sum, atom| {
                    *sum += atom.probability;
                    Some(*sum)
                });
                Self::Finite {
                    values: law.atoms.iter().map(|a| a.value).collect(),
                    thresholds: thresholds.collect(),
                }
            }
            Time::Exponential { mean } => Self::Exponential { mean },
            Time::Uniform { min, max } => Self::Uniform { min, width: max - min },
            Time::Triangular { min, mode, max } => {
                Self::Triangular { min, width: max - min, peak: (mode - min) / (max - min) }
            }
            Time::Pert { min, mode, max } => {
                let (alpha, beta) = Law::pert_shapes(min, mode, max);
                Self::Pert { min, width: max - min, beta: Beta::new(alpha, beta).expect(VALID) }
            }
            Time::Gamma { mean, .. } => {
                Self::Gamma(Gamma::new(1.0 / law.cv2(), mean * law.cv2()).expect(VALID))
            }
            Time::Lognormal { .. } => {
                let (mean, variance) = law.lognormal_parameters();
                Self::Lognormal { mean, sd: variance.sqrt() }
            }
            Time::Normal { mean, sd } => Self::Normal { mean, sd },
            Time::Weibull { shape, scale } => Self::Weibull { scale, power: 1.0 / shape },
            Time::Pareto { shape, scale } => Self::Pareto { scale, power: -1.0 / shape },
        }
    }

    fn fill(&self, stream: &mut Xoshiro256PlusPlus, lengths: &mut Lanes) {
        // The family is matched once for all lanes, and the generator stays in registers.
        let mut rng = stream.clone();
        macro_rules! each {
            ($draw:expr) => {
                for length in lengths {
                    *length = $draw;
                }
            };
        }
        match *self {
            Self::Fixed(value) => each!(value),
            Self::Finite { ref values, ref thresholds } => each!({
                let u: f64 = rng.random();
                values[thresholds.partition_point(|&threshold| threshold <= u)]
            }),
            Self::Exponential { mean } => each!(mean * rng.sample::<f64, _>(Exp1)),
            Self::Uniform { min, width } => each!(min + width * rng.random::<f64>()),
            Self::Triangular { min, width, peak } => each!(match rng.random::<f64>() {
                u if u < peak => min + width * (u * peak).sqrt(),
                u => min + width * (1.0 - ((1.0 - u) * (1.0 - peak)).sqrt()),
            }),
            Self::Pert { min, width, ref beta } => each!(min + width * beta.sample(&mut rng)),
            Self::Gamma(ref gamma) => each!(gamma.sample(&mut rng)),
            Self::Lognormal { mean, sd } => {
                each!(libm::exp(mean + sd * rng.sample::<f64, _>(StandardNormal)))
            }
            Self::Normal { mean, sd } => each!(loop {
                let length = mean + sd * rng.sample::<f64, _>(StandardNormal);
                if length >= 0.0 {
                    break length;
                }
            }),
            Self::Weibull { scale, power } => each!(scale * libm::pow(rng.sample(Exp1), power)),
            Self::Pareto { scale, power } => each!(scale * libm::pow(rng.sample(OpenClosed01), power)),
        }
        *stream = rng;
    }
}

/// The sequence of realisations of one instance and seed, [`LANES`] at a time.
pub struct Draws {
    seed: u64,
    sources: Vec<Source>,
    streams: Vec<Xoshiro256PlusPlus>,
    lengths: Vec<Lanes>,
}

impl Draws {
    /// The draws from the first on.
    pub fn new(instance: &Instance, seed: u64) -> Self {
        let sources = instance.laws.iter().map(Source::new).collect();
        let mut draws =
            Self { seed, sources, streams: Vec::new(), lengths: vec![[0.0; LANES]; instance.len()] };
        draws.seek(0);
        draws
    }

    /// Moves to the first draw of a block.
    pub fn seek(&mut self, block: usize) {
        let key = Fingerprint::default().word(self.seed).word(block as u64);
        let stream = |job: usize| Xoshiro256PlusPlus::seed_from_u64(key.word(job as u64).short());
        self.streams.clear();
        self.streams.extend((0..self.sources.len()).map(stream));
    }

    /// The block's next [`LANES`] realisations, by job.
    pub fn advance(&mut self) -> &[Lanes] {
        for ((source, stream), lengths) in self.sources.iter().zip(&mut self.streams).zip(&mut self.lengths) {
            source.fill(stream, lengths);
        }
        &self.lengths
    }

    /// Every job's length in draw `k`, counted from 0.
    pub fn realisation(&mut self, k: usize) -> Vec<f64> {
        self.seek(k / BLOCK);
        for _ in 0..k % BLOCK / LANES {
            self.advance();
        }
        self.advance().iter().map(|lengths| lengths[k % LANES]).collect()
    }
}
