//! `gamma(3, 4)`, by the mean and standard deviation of the time: the shape is 1/CV², and the scale mean·CV².

use std::f64::consts::TAU;

use libm::{lgamma, log};
use rand::RngExt;

use super::{Density, Entry, Family, Flaw, Form, Member, Sampler, Time, sampler, spread_flaw};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "gamma", keys: &["mean", "sd"] },
    with: |parameters| parameters.try_into().ok().map(|[mean, sd]: [f64; 2]| Time::Gamma { mean, sd }),
    resembling: |mean, sd| vec![mean, sd],
};

#[derive(Clone, Copy)]
pub(super) struct Gamma {
    pub mean: f64,
    pub sd: f64,
}

impl Member for Gamma {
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

impl Density for Gamma {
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
        let shape = 1.0 / self.cv2();
        let ratio = x / self.mean;
        // Past this shape the three terms cancel, and Stirling's formula is the more precise.
        let constant =
            if shape < 1e6 { shape * log(shape) - shape - lgamma(shape) } else { log(shape / TAU) / 2.0 };
        shape * (log(ratio) - (ratio - 1.0)) - log(x) + constant
    }

    fn tail_skewness(&self) -> f64 {
        2.0 * self.sd / self.mean
    }

    fn reshaped(&self, mean: f64, sd: f64) -> Vec<f64> {
        vec![mean, sd]
    }

    fn sampler(&self) -> Sampler {
        let gamma =
            rand_distr::Gamma::new(1.0 / self.cv2(), self.mean * self.cv2()).expect("both are positive");
        sampler(move |stream| stream.sample(gamma))
    }
}

impl Gamma {
    fn cv2(&self) -> f64 {
        self.variance() / (self.mean * self.mean)
    }
}
