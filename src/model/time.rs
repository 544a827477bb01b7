//! A processing time as a scenario states it: a family and its parameters.

use serde::Serialize;

use super::limits;
use crate::{Error, Result, error::quote, text};

/// The distribution of a processing time. [`Law`](super::Law) holds what follows from it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "dist", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Time {
    /// Always `value`.
    Fixed { value: f64 },
    /// ε with probability 1 − ε, else 1/ε (Example 4.1).
    Epsilon { epsilon: f64 },
    /// One of `values`; each is equally likely if `probabilities` is absent.
    Discrete {
        values: Vec<f64>,
        #[serde(skip_serializing_if = "Option::is_none")]
        probabilities: Option<Vec<f64>>,
    },
    /// Memoryless.
    Exponential { mean: f64 },
    /// Flat from `min` to `max`.
    Uniform { min: f64, max: f64 },
    /// Rising to `mode`, then falling, in straight lines.
    Triangular { min: f64, mode: f64, max: f64 },
    /// A beta distribution with λ = 4.
    Pert { min: f64, mode: f64, max: f64 },
    /// By the mean and standard deviation of the time itself.
    Gamma { mean: f64, sd: f64 },
    /// By the mean and standard deviation of the time itself.
    Lognormal { mean: f64, sd: f64 },
    /// By its parameters before it is conditioned on p ≥ 0.
    Normal { mean: f64, sd: f64 },
    /// P(p > x) = exp(−(x/scale)^shape).
    Weibull { shape: f64, scale: f64 },
    /// P(p > x) = (scale/x)^shape, with shape > 2.
    Pareto { shape: f64, scale: f64 },
}

/// A family's name and the keys of its parameters, in the order an expression gives them.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Family {
    /// The value of `dist`.
    pub name: &'static str,
    /// The other keys.
    pub keys: &'static [&'static str],
}

/// Every family.
pub const FAMILIES: [Family; 12] = [
    Family { name: "fixed", keys: &["value"] },
    Family { name: "epsilon", keys: &["epsilon"] },
    Family { name: "discrete", keys: &["values", "probabilities"] },
    Family { name: "exponential", keys: &["mean"] },
    Family { name: "uniform", keys: &["min", "max"] },
    Family { name: "triangular", keys: &["min", "mode", "max"] },
    Family { name: "pert", keys: &["min", "mode", "max"] },
    Family { name: "gamma", keys: &["mean", "sd"] },
    Family { name: "lognormal", keys: &["mean", "sd"] },
    Family { name: "normal", keys: &["mean", "sd"] },
    Family { name: "weibull", keys: &["shape", "scale"] },
    Family { name: "pareto", keys: &["shape", "scale"] },
];

impl Family {
    /// The family called `name`.
    pub fn named(name: &str) -> Result<Self> {
        FAMILIES.into_iter().find(|family| family.name == name).ok_or_else(|| {
            let known = FAMILIES.map(|family| family.name).join(", ");
            Error::at("dist", format!("unknown distribution {}; use {known}", quote(name)))
        })
    }

    /// The member with these parameters, in the order of `keys`; for `discrete`, with these values.
    pub fn with(self, parameters: &[f64]) -> Result<Time> {
        Ok(match (self.name, parameters) {
            ("fixed", &[value]) => Time::Fixed { value },
            ("epsilon", &[epsilon]) => Time::Epsilon { epsilon },
            ("discrete", values) => Time::Discrete { values: values.into(), probabilities: None },
            ("exponential", &[mean]) => Time::Exponential { mean },
            ("uniform", &[min, max]) => Time::Uniform { min, max },
            ("triangular", &[min, mode, max]) => Time::Triangular { min, mode, max },
            ("pert", &[min, mode, max]) => Time::Pert { min, mode, max },
            ("gamma", &[mean, sd]) => Time::Gamma { mean, sd },
            ("lognormal", &[mean, sd]) => Time::Lognormal { mean, sd },
            ("normal", &[mean, sd]) => Time::Normal { mean, sd },
            ("weibull", &[shape, scale]) => Time::Weibull { shape, scale },
            ("pareto", &[shape, scale]) => Time::Pareto { shape, scale },
            (name, given) => {
                let (keys, given) = (self.keys.join(", "), given.len());
                let wanted = format!("{name}({keys}) takes {}", self.keys.len());
                return Err(Error::at("time", format!("{wanted} number(s), not {given}")));
            }
        })
    }
}

impl Time {
    /// The family's name and the parameters: the inverse of [`Family::with`].
    pub fn parts(&self) -> (&'static str, Vec<f64>) {
        match *self {
            Self::Fixed { value } => ("fixed", vec![value]),
            Self::Epsilon { epsilon } => ("epsilon", vec![epsilon]),
            Self::Discrete { ref values, .. } => ("discrete", values.clone()),
            Self::Exponential { mean } => ("exponential", vec![mean]),
            Self::Uniform { min, max } => ("uniform", vec![min, max]),
            Self::Triangular { min, mode, max } => ("triangular", vec![min, mode, max]),
            Self::Pert { min, mode, max } => ("pert", vec![min, mode, max]),
            Self::Gamma { mean, sd } => ("gamma", vec![mean, sd]),
            Self::Lognormal { mean, sd } => ("lognormal", vec![mean, sd]),
            Self::Normal { mean, sd } => ("normal", vec![mean, sd]),
            Self::Weibull { shape, scale } => ("weibull", vec![shape, scale]),
            Self::Pareto { shape, scale } => ("pareto", vec![shape, scale]),
        }
    }

    /// Checks that the parameters define a distribution with a finite variance.
    pub(super) fn check(&self) -> Result<()> {
        if let Self::Discrete { values, probabilities } = self {
            return check_discrete(values, probabilities.as_deref());
        }
        let (name, parameters) = self.parts();
        for (key, value) in Family::named(name)?.keys.iter().zip(parameters) {
            limits::magnitude(key, value)?;
        }
        let (field, fault) = match *self {
            Self::Epsilon { epsilon } if !(1e-12..=1.0).contains(&epsilon) => {
                ("epsilon", "epsilon must lie between 10^-12 and 1")
            }
            Self::Uniform { min, max } | Self::Triangular { min, max, .. } | Self::Pert { min, max, .. }
                if min > max =>
            {
                ("max", "max must be at least min")
            }
            Self::Triangular { min, mode, max } | Self::Pert { min, mode, max }
                if !(min..=max).contains(&mode) =>
            {
                ("mode", "mode must lie between min and max")
            }
            Self::Gamma { mean: 0.0, sd } | Self::Lognormal { mean: 0.0, sd } if sd > 0.0 => {
                ("mean", "mean must be positive unless sd is 0")
            }
            Self::Pareto { shape, .. } if shape <= 2.0 => {
                ("shape", "shape must be above 2, or the variance is infinite")
            }
            Self::Weibull { shape: 0.0, .. } => ("shape", "shape must be positive"),
            Self::Weibull { scale: 0.0, .. } | Self::Pareto { scale: 0.0, .. } => {
                ("scale", "scale must be positive")
            }
            _ => return Ok(()),
        };
        Err(Error::at(field, format!("{fault}, in {self}")))
    }
}

fn check_discrete(values: &[f64], probabilities: Option<&[f64]>) -> Result<()> {
    if values.is_empty() {
        return Err(Error::at("values", "values must hold at least one time"));
    }
    values.iter().try_for_each(|&value| limits::magnitude("values", value))?;
    let Some(probabilities) = probabilities else { return Ok(()) };
    probabilities.iter().try_for_each(|&p| limits::magnitude("probabilities", p))?;
    let sum: f64 = probabilities.iter().sum();
    let fault = if probabilities.len() != values.len() {
        format!("there are {} values but {} probabilities", values.len(), probabilities.len())
    } else if (sum - 1.0).abs() > 1e-6 {
        format!("probabilities add up to {}, not 1", text::digits(sum, 8))
    } else {
        return Ok(());
    };
    Err(Error::at("probabilities", fault))
}
