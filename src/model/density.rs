//! The shape of a continuous law.

use super::{Law, Time};

impl Law {
    /// The logarithm of the density at `x` > 0, up to a constant; −∞ where there is none.
    pub fn log_density(&self, x: f64) -> f64 {
        let log = match self.time {
            Time::Exponential { mean } => -x / mean,
            Time::Uniform { min, max } if (min..=max).contains(&x) => 0.0,
            Time::Triangular { min, mode, max } if (min..=max).contains(&x) => {
                ((x - min) / (mode - min)).min((max - x) / (max - mode)).ln()
            }
            Time::Pert { min, mode, max } if (min..=max).contains(&x) => {
                let (alpha, beta) = Self::pert_shapes(min, mode, max);
                (alpha - 1.0) * (x - min).ln() + (beta - 1.0) * (max - x).ln()
            }
            Time::Gamma { mean, .. } => {
                (1.0 / self.cv2() - 1.0) * (x / mean).ln() - (x / mean - 1.0) / self.cv2()
            }
            Time::Lognormal { .. } => {
                let (mean, variance) = self.lognormal_parameters();
                -(x.ln() - mean).powi(2) / (2.0 * variance) - x.ln()
            }
            Time::Normal { mean, sd } => -((x - mean) / sd).powi(2) / 2.0,
            Time::Weibull { shape, scale } => (shape - 1.0) * (x / scale).ln() - (x / scale).powf(shape),
            Time::Pareto { shape, scale } if x >= scale => -(shape + 1.0) * (x / scale).ln(),
            _ => f64::NEG_INFINITY,
        };
        if log.is_nan() { f64::NEG_INFINITY } else { log }
    }
}
