//! `pareto(5, 2)`: P(p > x) = (scale/x)^shape. The variance is finite only for a shape above 2.

use libm::{log, pow};
use rand::RngExt;
use rand_distr::OpenClosed01;

use super::{Density, Entry, Family, Flaw, Form, Member, Sampler, Time, sampler, scale_flaw};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "pareto", keys: &["shape", "scale"] },
    with: |parameters| {
        parameters.try_into().ok().map(|[shape, scale]: [f64; 2]| Time::Pareto { shape, scale })
    },
    resembling: |mean, _| vec![5.0, 0.8 * mean],
};

#[derive(Clone, Copy)]
pub(super) struct Pareto {
    pub shape: f64,
    pub scale: f64,
}

impl Member for Pareto {
    fn family(&self) -> Family {
        ENTRY.family
    }

    fn parameters(&self) -> Vec<f64> {
        vec![self.shape, self.scale]
    }

    fn flaw(&self) -> Option<Flaw> {
        let infinite = Flaw { key: "shape", rule: "shape must be above 2, or the variance is infinite" };
        (self.shape <= 2.0).then_some(infinite).or(scale_flaw(self.scale))
    }

    fn form(&self) -> Form {
        Form::Continuous(Box::new(*self))
    }
}

impl Density for Pareto {
    fn mean(&self) -> f64 {
        self.scale * self.shape / (self.shape - 1.0)
    }

    fn variance(&self) -> f64 {
        self.mean() * self.mean() / (self.shape * (self.shape - 2.0))
    }

    fn support(&self) -> (f64, f64) {
        (self.scale, f64::INFINITY)
    }

    fn log_density(&self, x: f64) -> f64 {
        log(self.shape / x) - self.shape * log(x / self.scale)
    }

    fn survival(&self, x: f64) -> f64 {
        pow(self.scale / x, self.shape)
    }

    fn tail_skewness(&self) -> f64 {
        match self.shape {
            ..=4.0 => f64::INFINITY,
            shape => 2.0 * (1.0 + shape) / (shape - 3.0) * (1.0 - 2.0 / shape).sqrt(),
        }
    }

    fn reshaped(&self, mean: f64, sd: f64) -> Vec<f64> {
        let shape = (1.0 + (1.0 + (mean / sd).powi(2)).sqrt()).clamp(2.05, 200.0);
        vec![shape, mean * (shape - 1.0) / shape]
    }

    fn sampler(&self) -> Sampler {
        let scale = self.scale;
        let power = -1.0 / self.shape;
        sampler(move |stream| scale * pow(stream.sample(OpenClosed01), power))
    }
}
