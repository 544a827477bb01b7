//! `pert(2, 3, 12)`: a beta distribution from `min` to `max` with the mean (min + 4·mode + max)/6.

use libm::{exp, lgamma, log};
use rand::RngExt;
use rand_distr::Beta;

use super::{
    Density, Entry, Family, Flaw, Form, Member, Sampler, Time, range_flaw, sampler, series, stretched,
};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "pert", keys: &["min", "mode", "max"] },
    with: |parameters| {
        parameters.try_into().ok().map(|[min, mode, max]: [f64; 3]| Time::Pert { min, mode, max })
    },
    resembling: super::triangular::ENTRY.resembling,
};

#[derive(Clone, Copy)]
pub(super) struct Pert {
    pub min: f64,
    pub mode: f64,
    pub max: f64,
}

impl Member for Pert {
    fn family(&self) -> Family {
        ENTRY.family
    }

    fn parameters(&self) -> Vec<f64> {
        vec![self.min, self.mode, self.max]
    }

    fn flaw(&self) -> Option<Flaw> {
        range_flaw(self.min, self.mode, self.max)
    }

    fn form(&self) -> Form {
        Form::Continuous(Box::new(*self))
    }
}

impl Density for Pert {
    fn mean(&self) -> f64 {
        self.min + self.rise()
    }

    fn variance(&self) -> f64 {
        self.rise() * (self.max - self.min - self.rise()) / 7.0
    }

    fn support(&self) -> (f64, f64) {
        (self.min, self.max)
    }

    fn log_density(&self, x: f64) -> f64 {
        let Self { min, mode, max } = *self;
        let (alpha, beta) = shapes(min, mode, max);
        let share = (x - min) / (max - min);
        let constant = lgamma(alpha + beta) - lgamma(alpha) - lgamma(beta) - log(max - min);
        (alpha - 1.0) * log(share) + (beta - 1.0) * log(1.0 - share) + constant
    }

    fn survival(&self, x: f64) -> f64 {
        let Self { min, mode, max } = *self;
        let (alpha, beta) = shapes(min, mode, max);
        // Within rounding of an end the logarithm may be no number.
        let common = exp(self.log_density(x)).max(0.0) * (x - min) * (max - x) / (max - min);
        // The incomplete beta function, as the probability between x and the nearer end.
        let near = |shape: f64, length: f64| {
            common / shape * series(|k| (alpha + beta + k - 1.0) / (shape + k) * length / (max - min))
        };
        if x - min < max - x { 1.0 - near(alpha, x - min) } else { near(beta, max - x) }
    }

    fn tail_skewness(&self) -> f64 {
        0.0
    }

    fn reshaped(&self, mean: f64, sd: f64) -> Vec<f64> {
        stretched(self, &self.parameters(), mean, sd)
    }

    fn sampler(&self) -> Sampler {
        let Self { min, mode, max } = *self;
        let (alpha, beta) = shapes(min, mode, max);
        let share = Beta::new(alpha, beta).expect("both shapes lie from 1 to 5");
        sampler(move |stream| min + (max - min) * stream.sample::<f64, _>(share))
    }
}

impl Pert {
    /// How far the mean lies above `min`.
    fn rise(&self) -> f64 {
        (4.0 * (self.mode - self.min) + (self.max - self.min)) / 6.0
    }
}

/// The two shape parameters of the beta distribution.
pub fn shapes(min: f64, mode: f64, max: f64) -> (f64, f64) {
    let peak = (mode - min) / (max - min);
    (1.0 + 4.0 * peak, 5.0 - 4.0 * peak)
}
