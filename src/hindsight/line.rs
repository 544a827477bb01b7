//! The charged cost of one schedule, which is linear in the penalty.

use crate::Instance;

/// Σ w_j (1 − λ + λ p_j/μ_j) S_j as a function of λ, by its two ends.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Line {
    /// At λ = 0.
    free: f64,
    /// At λ = 1.
    charged: f64,
}

impl Line {
    /// The charged weight of a job that turns out this long. A job of mean 0 keeps its weight.
    pub fn weight(instance: &Instance, job: usize, length: f64) -> Self {
        let free = instance.weights[job];
        let mean = instance.mean(job);
        Self { free, charged: if mean > 0.0 { free * (length / mean) } else { free } }
    }

    /// `self` + `factor` × `other`.
    pub fn plus(self, factor: f64, other: Self) -> Self {
        Self { free: self.free + factor * other.free, charged: self.charged + factor * other.charged }
    }

    pub fn at(self, penalty: f64) -> f64 {
        (1.0 - penalty) * self.free + penalty * self.charged
    }

    pub fn slope(self) -> f64 {
        self.charged - self.free
    }

    /// The penalty at which the two are equal.
    pub fn crossing(self, other: Self) -> f64 {
        (other.free - self.free) / (self.slope() - other.slope())
    }
}
