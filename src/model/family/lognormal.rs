//! `lognormal(6, 3)`, by the mean and standard deviation of the time itself. Its logarithm is normal.

use std::f64::consts::TAU;

use libm::{erfc, exp, log, log1p};
use rand::RngExt;
use rand_distr::StandardNormal;

use super::{Density, Entry, Family, Flaw, Form, Member, Sampler, Time, sampler, spread_flaw};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "lognormal", keys: &["mean", "sd"] },
    with: |parameters| parameters.try_into().ok().map(|[mean, sd]: [f64; 2]| Time::Lognormal { mean, sd }),
    resembling: |mean, sd| vec![mean, sd],
};

#[derive(Clone, Copy)]
pub(super) struct Lognormal {
    pub mean: f64,
    pub sd: f64,
}

impl Member for Lognormal {
    fn family(&self) -> Family {
        ENTRY.family
    }

    fn parameters(&self) -> Vec<f64> {
        vec![self.mean, self.sd]
    }

    fn flaw(&self) -> Option<Flaw> {
        spread_flaw(self.mean, self.sd)
    }

    fn form(&self) -> Form {
        Form::Continuous(Box::new(*self))
    }
}

impl Density for Lognormal {
    fn mean(&self) -> f64 {
        self.mean
    }

    fn variance(&self) -> f64 {
        self.sd * self.sd
    }

    fn support(&self) -> (f64, f64) {
        (0.0, f64::INFINITY)
    }

    fn log_density(&self, x: f64) -> f64 {
        let (mean, variance) = log_moments(self.mean, self.variance());
        -(log(x) - mean).powi(2) / (2.0 * variance) - log(x) - log(TAU * variance) / 2.0
    }

    fn survival(&self, x: f64) -> f64 {
        let (mean, variance) = log_moments(self.mean, self.variance());
        erfc((log(x) - mean) / (2.0 * variance).sqrt()) / 2.0
    }

    fn tail_skewness(&self) -> f64 {
        let cv = self.sd / self.mean;
        (cv * cv + 3.0) * cv
    }

    fn reshaped(&self, mean: f64, sd: f64) -> Vec<f64> {
        vec![mean, sd]
    }

    fn sampler(&self) -> Sampler {
        let (mean, variance) = log_moments(self.mean, self.variance());
        let sd = variance.sqrt();
        sampler(move |stream| exp(mean + sd * stream.sample::<f64, _>(StandardNormal)))
    }
}

/// The mean and variance of ln p, for a lognormal p with this mean and variance.
pub fn log_moments(mean: f64, variance: f64) -> (f64, f64) {
    let log_variance = log1p(variance / (mean * mean));
    (log(mean) - log_variance / 2.0, log_variance)
}
