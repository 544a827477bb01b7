//! `triangular(1, 2, 9)`: a density that rises to `mode` and then falls, in straight lines.

use libm::log;
use rand::RngExt;

use super::{Density, Entry, Family, Flaw, Form, Member, Sampler, Time, range_flaw, sampler, stretched};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "triangular", keys: &["min", "mode", "max"] },
    with: |parameters| {
        parameters.try_into().ok().map(|[min, mode, max]: [f64; 3]| Time::Triangular { min, mode, max })
    },
    resembling: |mean, sd| {
        let reach = (2.5 * sd).min(mean);
        vec![mean - reach, mean, mean + reach]
    },
};

#[derive(Clone, Copy)]
pub(super) struct Triangular {
    pub min: f64,
    pub mode: f64,
    pub max: f64,
}

impl Member for Triangular {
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

impl Density for Triangular {
    fn mean(&self) -> f64 {
        self.min + ((self.mode - self.min) + (self.max - self.min)) / 3.0
    }

    fn variance(&self) -> f64 {
        let peak = self.mode - self.min;
        let width = self.max - self.min;
        (peak * peak + width * width - peak * width) / 18.0
    }

    fn support(&self) -> (f64, f64) {
        (self.min, self.max)
    }

    fn log_density(&self, x: f64) -> f64 {
        let Self { min, mode, max } = *self;
        log(2.0 / (max - min) * ((x - min) / (mode - min)).min((max - x) / (max - mode)))
    }

    fn survival(&self, x: f64) -> f64 {
        let Self { min, mode, max } = *self;
        match x < mode {
            true => 1.0 - (x - min).powi(2) / ((max - min) * (mode - min)),
            false => (max - x).powi(2) / ((max - min) * (max - mode)),
        }
    }

    fn tail_skewness(&self) -> f64 {
        0.0
    }

    fn reshaped(&self, mean: f64, sd: f64) -> Vec<f64> {
        stretched(self, &self.parameters(), mean, sd)
    }

    fn sampler(&self) -> Sampler {
        let Self { min, mode, max } = *self;
        let width = max - min;
        let peak = (mode - min) / width;
        sampler(move |stream| match stream.random::<f64>() {
            u if u < peak => min + width * (u * peak).sqrt(),
            u => min + width * (1.0 - ((1.0 - u) * (1.0 - peak)).sqrt()),
        })
    }
}
