//! `weibull(1.5, 4)`: P(p > x) = exp(−(x/scale)^shape).
//!
//! A very small shape takes the mean past the limit of a time, and is refused for that.

use libm::{exp, expm1, lgamma, log, pow, tgamma};
use rand::RngExt;
use rand_distr::Exp1;

use super::{Density, Entry, Family, Flaw, Form, Member, Sampler, Time, invert, sampler, scale_flaw};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "weibull", keys: &["shape", "scale"] },
    with: |parameters| {
        parameters.try_into().ok().map(|[shape, scale]: [f64; 2]| Time::Weibull { shape, scale })
    },
    resembling: |mean, sd| with_mean((mean / sd).clamp(0.5, 20.0), mean),
};

#[derive(Clone, Copy)]
pub(super) struct Weibull {
    pub shape: f64,
    pub scale: f64,
}

impl Member for Weibull {
    fn family(&self) -> Family {
        ENTRY.family
    }

    fn parameters(&self) -> Vec<f64> {
        vec![self.shape, self.scale]
    }

    fn flaw(&self) -> Option<Flaw> {
        (self.shape == 0.0)
            .then_some(Flaw { key: "shape", rule: "shape must be positive" })
            .or(scale_flaw(self.scale))
    }

    fn form(&self) -> Form {
        Form::Continuous(Box::new(*self))
    }
}

impl Density for Weibull {
    fn mean(&self) -> f64 {
        self.scale * exp(lgamma(1.0 + 1.0 / self.shape))
    }

    fn variance(&self) -> f64 {
        self.mean() * self.mean() * cv2(self.shape)
    }

    fn support(&self) -> (f64, f64) {
        (0.0, f64::INFINITY)
    }

    fn log_density(&self, x: f64) -> f64 {
        let Self { shape, scale } = *self;
        log(shape / scale) + (shape - 1.0) * log(x / scale) - pow(x / scale, shape)
    }

    fn survival(&self, x: f64) -> f64 {
        exp(-pow(x / self.scale, self.shape))
    }

    fn tail_skewness(&self) -> f64 {
        if self.shape >= 2.0 {
            return 0.0;
        }
        let third = exp(lgamma(1.0 + 3.0 / self.shape) - 3.0 * lgamma(1.0 + 1.0 / self.shape));
        let cv2 = cv2(self.shape);
        (third - 3.0 * cv2 - 1.0) / (cv2 * cv2.sqrt())
    }

    fn reshaped(&self, mean: f64, sd: f64) -> Vec<f64> {
        with_mean(invert(|shape| cv2(shape).sqrt(), sd / mean, (0.2, 200.0)), mean)
    }

    fn sampler(&self) -> Sampler {
        let scale = self.scale;
        let power = 1.0 / self.shape;
        sampler(move |stream| scale * pow(stream.sample(Exp1), power))
    }
}

fn cv2(shape: f64) -> f64 {
    expm1(lgamma(1.0 + 2.0 / shape) - 2.0 * lgamma(1.0 + 1.0 / shape)).max(0.0)
}

fn with_mean(shape: f64, mean: f64) -> Vec<f64> {
    vec![shape, mean / tgamma(1.0 + 1.0 / shape)]
}
