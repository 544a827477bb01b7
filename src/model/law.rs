//! What follows from a [`Time`]: its true moments, and its outcomes where they are finitely many.

use std::f64::consts::{PI, SQRT_2};

use libm::{erfc, exp, expm1, lgamma, log1p};

use super::{Time, limits};
use crate::{Error, Result};

/// One possible length and its probability.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Atom {
    /// The length.
    pub value: f64,
    /// Its probability, which is positive.
    pub probability: f64,
}

/// A valid distribution with the mean and variance of what is sampled.
///
/// ```
/// use stochsched::model::{Law, Time};
/// let law = Law::new(&Time::Uniform { min: 1.0, max: 7.0 })?;
/// assert_eq!((law.mean, law.variance), (4.0, 3.0));
/// # Ok::<(), stochsched::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Law {
    /// The family and its parameters.
    pub time: Time,
    /// μ = E\[p\].
    pub mean: f64,
    /// Var\[p\].
    pub variance: f64,
    /// The possible lengths in increasing order; empty for a continuous distribution.
    pub atoms: Vec<Atom>,
}

impl Law {
    /// Validates `time` and works out its moments. A spread of zero is a fixed time.
    pub fn new(time: &Time) -> Result<Self> {
        time.check()?;
        let (mean, variance) = match *time {
            Time::Fixed { value } => (value, 0.0),
            Time::Epsilon { epsilon: e } => {
                return Ok(Self::finite(time, vec![(e, 1.0 - e), (1.0 / e, e)]));
            }
            Time::Discrete { ref values, ref probabilities } => {
                let weight = |k: usize| probabilities.as_ref().map_or(1.0, |p| p[k]);
                let outcomes = values.iter().enumerate().map(|(k, &value)| (value, weight(k)));
                return Ok(Self::finite(time, outcomes.collect()));
            }
            Time::Exponential { mean } => (mean, mean * mean),
            Time::Uniform { min, max } => ((min + max) / 2.0, (max - min) * (max - min) / 12.0),
            Time::Triangular { min, mode, max } => {
                let (peak, width) = (mode - min, max - min);
                (min + (peak + width) / 3.0, (peak * peak + width * width - peak * width) / 18.0)
            }
            Time::Pert { min, mode, max } => {
                let rise = (4.0 * (mode - min) + (max - min)) / 6.0;
                (min + rise, rise * (max - min - rise) / 7.0)
            }
            Time::Gamma { mean, sd } | Time::Lognormal { mean, sd } => (mean, sd * sd),
            Time::Normal { mean, sd: 0.0 } => (mean, 0.0),
            Time::Normal { mean, sd } => {
                let z = mean / sd;
                let hazard = exp(-z * z / 2.0) / (2.0 * PI).sqrt() / (erfc(-z / SQRT_2) / 2.0);
                (mean + sd * hazard, sd * sd * (1.0 - hazard * (z + hazard)))
            }
            Time::Weibull { shape, scale } => {
                let (first, second) = (lgamma(1.0 + 1.0 / shape), lgamma(1.0 + 2.0 / shape));
                let mean = scale * exp(first);
                (mean, mean * mean * expm1(second - 2.0 * first).max(0.0))
            }
            Time::Pareto { shape, scale } => {
                let mean = scale * shape / (shape - 1.0);
                (mean, mean * mean / (shape * (shape - 2.0)))
            }
        };
        if mean > limits::MAGNITUDE || !variance.is_finite() {
            return Err(Error::at("time", format!("the mean of {time} is past the limit of 10^12")));
        }
        if variance == 0.0 {
            return Ok(Self::finite(time, vec![(mean, 1.0)]));
        }
        Ok(Self { time: time.clone(), mean, variance, atoms: Vec::new() })
    }

    fn finite(time: &Time, mut outcomes: Vec<(f64, f64)>) -> Self {
        outcomes.retain(|&(_, weight)| weight > 0.0);
        outcomes.sort_by(|a, b| a.0.total_cmp(&b.0));
        let sum = |outcomes: &[(f64, f64)]| outcomes.iter().map(|o| o.1).sum::<f64>();
        let total = sum(&outcomes);
        let atom = |equal: &[(f64, f64)]| Atom { value: equal[0].0.abs(), probability: sum(equal) / total };
        let atoms: Vec<Atom> = outcomes.chunk_by(|a, b| a.0 == b.0).map(atom).collect();
        let mean: f64 = atoms.iter().map(|a| a.probability * a.value).sum();
        let variance = atoms.iter().map(|a| a.probability * (a.value - mean) * (a.value - mean)).sum();
        Self { time: time.clone(), mean, variance, atoms }
    }

    /// The law of a finite time, given that it has outlasted its `passed` shortest lengths.
    pub fn beyond(&self, passed: usize) -> Self {
        let (values, weights): (Vec<_>, Vec<_>) =
            self.atoms[passed..].iter().map(|a| (a.value, a.probability)).unzip();
        let total: f64 = weights.iter().sum();
        let outcomes = values.iter().copied().zip(weights.iter().copied()).collect();
        let probabilities = Some(weights.iter().map(|weight| weight / total).collect());
        Self::finite(&Time::Discrete { values, probabilities }, outcomes)
    }

    /// The squared coefficient of variation Var/μ² of (4); 0 for a job of length 0.
    pub fn cv2(&self) -> f64 {
        if self.mean > 0.0 { self.variance / (self.mean * self.mean) } else { 0.0 }
    }

    /// Whether there are finitely many possible lengths.
    pub fn is_finite(&self) -> bool {
        !self.atoms.is_empty()
    }

    /// Whether the time is memoryless. A length of 0 is the limiting case.
    pub fn is_exponential(&self) -> bool {
        matches!(self.time, Time::Exponential { .. }) || self.mean == 0.0
    }

    /// The mean and variance of ln p for the lognormal distribution with these moments.
    pub fn lognormal_parameters(&self) -> (f64, f64) {
        let variance = log1p(self.cv2());
        (libm::log(self.mean) - variance / 2.0, variance)
    }

    /// The two shape parameters of the beta distribution behind `pert(min, mode, max)`.
    pub fn pert_shapes(min: f64, mode: f64, max: f64) -> (f64, f64) {
        let peak = (mode - min) / (max - min);
        (1.0 + 4.0 * peak, 5.0 - 4.0 * peak)
    }
}
