//! `gamma(3, 4)`, by the mean and standard deviation of the time: the shape is 1/CV², and the scale mean·CV².

use std::f64::consts::{E, SQRT_2, TAU};

use libm::{cbrt, erfc, exp, expm1, lgamma, log};
use rand::RngExt;

use super::{Density, Entry, Family, Flaw, Form, Member, Sampler, Time, sampler, series, spread_flaw};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "gamma", keys: &["mean", "sd"] },
    with: |parameters| parameters.try_into().ok().map(|[mean, sd]: [f64; 2]| Time::Gamma { mean, sd }),
    resembling: |mean, sd| vec![mean, sd],
};

/// The shape from which asymptotic formulas take the place of exact ones.
const NEARLY_NORMAL: f64 = 1e6;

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
        let constant = if shape < NEARLY_NORMAL {
            shape * log(shape) - shape - lgamma(shape)
        } else {
            log(shape / TAU) / 2.0
        };
        shape * (log(ratio) - (ratio - 1.0)) - log(x) + constant
    }

    fn survival(&self, x: f64) -> f64 {
        let shape = 1.0 / self.cv2();
        if shape >= NEARLY_NORMAL {
            // The cube root is normal (Wilson and Hilferty).
            let spread = self.sd / self.mean / 3.0;
            return erfc((cbrt(x / self.mean) - 1.0 + spread * spread) / spread / SQRT_2) / 2.0;
        }
        let scale = self.mean / shape;
        // z^shape e^−z ÷ Γ(shape), where z is the time in units of the scale.
        let kernel = |x: f64| exp(self.log_density(x) + log(x));
        match x / scale {
            z if shape < 1.0 && z < 1.0 => {
                kernel(scale) * (continued_fraction(shape, 1.0) + E * integral_to_one(shape, z))
            }
            z if z < shape => 1.0 - kernel(x) / shape * series(|k| z / (shape + k)),
            z => kernel(x) * continued_fraction(shape, z),
        }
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

/// Γ(shape, z) ÷ z^shape e^−z, for z at least the shape and about 1 or more: Legendre's fraction, from its last term back.
fn continued_fraction(shape: f64, z: f64) -> f64 {
    let depth = (12.0 + 110.0 / z + 12.0 * cbrt(shape)) as u32;
    let denominator = |k: f64| z + 1.0 - shape + 2.0 * k;
    let rest =
        (1..=depth).rev().map(f64::from).fold(0.0, |rest, k| k * (shape - k) / (denominator(k) + rest));
    1.0 / (denominator(0.0) + rest)
}

/// ∫ t^(shape − 1) e^−t dt from z to 1, term by term. With a tiny shape, 1 − P(p ≤ x) would lose every digit.
fn integral_to_one(shape: f64, z: f64) -> f64 {
    let (mut sum, mut coefficient) = (0.0, 1.0);
    for k in (0..18).map(f64::from) {
        sum -= coefficient * expm1((shape + k) * log(z)) / (shape + k);
        coefficient /= -(k + 1.0);
    }
    sum
}
