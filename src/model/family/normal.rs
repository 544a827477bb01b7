//! `normal(5, 1)`, conditioned on p ≥ 0. Cutting it off raises the mean and lowers the variance.
//!
//! The parameter `mean` is not negative, so at least half of the draws are kept, and the CV is at most 0.76.

use std::f64::consts::{SQRT_2, TAU};

use libm::{erfc, exp, log};
use rand::RngExt;
use rand_distr::StandardNormal;

use super::{Density, Entry, Family, Flaw, Form, Member, Sampler, Time, invert, sampler};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "normal", keys: &["mean", "sd"] },
    with: |parameters| parameters.try_into().ok().map(|[mean, sd]: [f64; 2]| Time::Normal { mean, sd }),
    resembling: |mean, sd| vec![mean, sd],
};

#[derive(Clone, Copy)]
pub(super) struct Normal {
    pub mean: f64,
    pub sd: f64,
}

impl Member for Normal {
    fn family(&self) -> Family {
        ENTRY.family
    }

    fn parameters(&self) -> Vec<f64> {
        vec![self.mean, self.sd]
    }

    fn flaw(&self) -> Option<Flaw> {
        None
    }

    fn form(&self) -> Form {
        match self.sd {
            0.0 => Form::Finite(vec![(self.mean, 1.0)]),
            _ => Form::Continuous(Box::new(*self)),
        }
    }
}

impl Density for Normal {
    fn mean(&self) -> f64 {
        self.mean + self.sd * self.hazard()
    }

    fn variance(&self) -> f64 {
        let hazard = self.hazard();
        self.sd * self.sd * (1.0 - hazard * (self.mean / self.sd + hazard))
    }

    fn support(&self) -> (f64, f64) {
        (0.0, f64::INFINITY)
    }

    fn log_density(&self, x: f64) -> f64 {
        -((x - self.mean) / self.sd).powi(2) / 2.0 - log(self.sd * TAU.sqrt() * self.kept())
    }

    fn survival(&self, x: f64) -> f64 {
        erfc((x - self.mean) / self.sd / SQRT_2) / 2.0 / self.kept()
    }

    fn tail_skewness(&self) -> f64 {
        0.0
    }

    fn reshaped(&self, mean: f64, sd: f64) -> Vec<f64> {
        let standard = |z: f64| Self { mean: z, sd: 1.0 };
        let z = invert(|z| standard(z).variance().sqrt() / standard(z).mean(), sd / mean, (0.0, 1e3));
        let scale = mean / standard(z).mean();
        vec![z * scale, scale]
    }

    fn sampler(&self) -> Sampler {
        let Self { mean, sd } = *self;
        sampler(move |stream| {
            loop {
                let length = mean + sd * stream.sample::<f64, _>(StandardNormal);
                if length >= 0.0 {
                    break length;
                }
            }
        })
    }
}

impl Normal {
    /// P(p ≥ 0) before the cut.
    fn kept(&self) -> f64 {
        erfc(-(self.mean / self.sd) / SQRT_2) / 2.0
    }

    /// The standard density at the cut, divided by what is kept.
    fn hazard(&self) -> f64 {
        let z = self.mean / self.sd;
        exp(-z * z / 2.0) / TAU.sqrt() / self.kept()
    }
}
