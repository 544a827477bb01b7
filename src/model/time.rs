//! A processing time as a scenario states it: a family and its parameters.

use serde::Serialize;

use super::family::member;

/// The distribution of a processing time. The jobs' times are independent, and each has a finite variance.
///
/// It can be parsed from an expression:
///
/// ```
/// use stochsched::Time;
/// assert_eq!("uniform(1, 5)".parse(), Ok(Time::Uniform { min: 1.0, max: 5.0 }));
/// ```
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "dist", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Time {
    /// No randomness.
    Fixed {
        /// The length.
        value: f64,
    },
    /// ε with probability 1 − ε, else 1/ε (Example 4.1).
    Epsilon {
        /// ε, from 10⁻¹² to 1.
        epsilon: f64,
    },
    /// One of finitely many lengths.
    Discrete {
        /// The lengths.
        values: Vec<f64>,
        /// Their probabilities; all equal if absent.
        #[serde(skip_serializing_if = "Option::is_none")]
        probabilities: Option<Vec<f64>>,
    },
    /// Memoryless.
    Exponential {
        /// The mean, not the rate.
        mean: f64,
    },
    /// A flat density.
    Uniform {
        /// The least length.
        min: f64,
        /// The greatest length.
        max: f64,
    },
    /// A density that rises and then falls in straight lines.
    Triangular {
        /// The least length.
        min: f64,
        /// The most likely length.
        mode: f64,
        /// The greatest length.
        max: f64,
    },
    /// A beta distribution with λ = 4.
    Pert {
        /// The least length.
        min: f64,
        /// The most likely length.
        mode: f64,
        /// The greatest length.
        max: f64,
    },
    /// A gamma distribution.
    Gamma {
        /// The mean of the time.
        mean: f64,
        /// The standard deviation of the time.
        sd: f64,
    },
    /// A time whose logarithm is normal.
    Lognormal {
        /// The mean of the time itself.
        mean: f64,
        /// The standard deviation of the time itself.
        sd: f64,
    },
    /// A normal distribution, conditioned on p ≥ 0.
    Normal {
        /// The mean before that condition.
        mean: f64,
        /// The standard deviation before that condition.
        sd: f64,
    },
    /// P(p > x) = exp(−(x/scale)^shape).
    Weibull {
        /// The exponent; 1 gives an exponential time.
        shape: f64,
        /// The unit of x.
        scale: f64,
    },
    /// P(p > x) = (scale/x)^shape.
    Pareto {
        /// The exponent, above 2.
        shape: f64,
        /// The least length.
        scale: f64,
    },
}

impl Time {
    /// The family's name, and the parameters in the order of an expression.
    pub fn parts(&self) -> (&'static str, Vec<f64>) {
        let member = member(self);
        (member.family().name, member.parameters())
    }
}
