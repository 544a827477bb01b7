//! `uniform(1, 5)`: every length from `min` to `max` is equally likely.

use libm::log;
use rand::RngExt;

use super::{Density, Entry, Family, Flaw, Form, Member, Sampler, Time, range_flaw, sampler, stretched};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "uniform", keys: &["min", "max"] },
    with: |parameters| parameters.try_into().ok().map(|[min, max]: [f64; 2]| Time::Uniform { min, max }),
    resembling: |mean, sd| {
        let reach = (1.75 * sd).min(mean);
        vec![mean - reach, mean + reach]
    },
};

#[derive(Clone, Copy)]
pub(super) struct Uniform {
    pub min: f64,
    pub max: f64,
}

impl Member for Uniform {
    fn family(&self) -> Family {
        ENTRY.family
    }

    fn parameters(&self) -> Vec<f64> {
        vec![self.min, self.max]
    }

    fn flaw(&self) -> Option<Flaw> {
        range_flaw(self.min, self.min, self.max)
    }

    fn form(&self) -> Form {
        Form::Continuous(Box::new(*self))
    }
}

impl Density for Uniform {
    fn mean(&self) -> f64 {
        (self.min + self.max) / 2.0
    }

    fn variance(&self) -> f64 {
        (self.max - self.min) * (self.max - self.min) / 12.0
    }

    fn support(&self) -> (f64, f64) {
        (self.min, self.max)
    }

    fn log_density(&self, _: f64) -> f64 {
        -log(self.max - self.min)
    }

    fn survival(&self, x: f64) -> f64 {
        (self.max - x) / (self.max - self.min)
    }

    fn tail_skewness(&self) -> f64 {
        0.0
    }

    fn reshaped(&self, mean: f64, sd: f64) -> Vec<f64> {
        stretched(self, &self.parameters(), mean, sd)
    }

    fn sampler(&self) -> Sampler {
        let Self { min, max } = *self;
        sampler(move |stream| min + (max - min) * stream.random::<f64>())
    }
}
