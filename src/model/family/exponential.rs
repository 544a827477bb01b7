//! `exponential(2)`: P(p > x) = exp(−x/mean). The time that a job has run says nothing of what is left.

use libm::{exp, log};

use super::{Density, Entry, Family, Flaw, Form, Member, Sampler, Time, ziggurat};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "exponential", keys: &["mean"] },
    with: |parameters| parameters.try_into().ok().map(|[mean]: [f64; 1]| Time::Exponential { mean }),
    resembling: |mean, _| vec![mean],
};

#[derive(Clone, Copy)]
pub(super) struct Exponential {
    pub mean: f64,
}

impl Member for Exponential {
    fn family(&self) -> Family {
        ENTRY.family
    }

    fn parameters(&self) -> Vec<f64> {
        vec![self.mean]
    }

    fn flaw(&self) -> Option<Flaw> {
        None
    }

    fn form(&self) -> Form {
        Form::Continuous(Box::new(*self))
    }
}

impl Density for Exponential {
    fn mean(&self) -> f64 {
        self.mean
    }

    fn variance(&self) -> f64 {
        self.mean * self.mean
    }

    fn support(&self) -> (f64, f64) {
        (0.0, f64::INFINITY)
    }

    fn log_density(&self, x: f64) -> f64 {
        -x / self.mean - log(self.mean)
    }

    fn survival(&self, x: f64) -> f64 {
        exp(-x / self.mean)
    }

    fn tail_skewness(&self) -> f64 {
        2.0
    }

    fn reshaped(&self, mean: f64, _: f64) -> Vec<f64> {
        vec![mean]
    }

    fn sampler(&self) -> Sampler {
        ziggurat::exponential(self.mean)
    }
}
