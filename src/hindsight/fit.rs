//! The part of the planner's saving that the policy's luck on the same draw explains, by least squares.

use crate::{evaluate::Moments, model::NOISE};

/// On fewer draws than this, a fit adds more noise than it takes away.
const FEWEST_DRAWS: usize = 64;

/// The policy's luck on one draw. Both parts have expectation 0, so taking any multiple of them off biases nothing.
#[derive(Clone, Copy)]
pub struct Luck {
    /// Σ w_j S_j less its expectation.
    pub waiting: f64,
    /// The full charge, Σ w_j (p_j/μ_j − 1) S_j.
    pub charge: f64,
}

/// The multiples of the two parts.
#[derive(Clone, Copy, Default)]
pub struct Fit {
    pub waiting: f64,
    charge: f64,
}

impl Fit {
    /// The fit to these savings, of a policy whose cost is about `scale`.
    pub fn new(luck: &[Luck], savings: &[f64], scale: f64) -> Self {
        if luck.len() < FEWEST_DRAWS {
            return Self::default();
        }
        let waiting = centred(luck.iter().map(|luck| luck.waiting).collect());
        let charge = centred(luck.iter().map(|luck| luck.charge).collect());
        let noise = (NOISE * scale).powi(2) * luck.len() as f64;
        let slope = |x: &[f64], y: &[f64]| if dot(x, x) > noise { dot(x, y) / dot(x, x) } else { 0.0 };
        let overlap = slope(&waiting, &charge);
        let apart: Vec<f64> = charge.iter().zip(&waiting).map(|(c, w)| c - overlap * w).collect();
        let charge = slope(&apart, savings);
        Self { waiting: slope(&waiting, savings) - overlap * charge, charge }
    }

    pub fn explained(self, luck: Luck) -> f64 {
        self.waiting * luck.waiting + self.charge * luck.charge
    }
}

fn centred(mut values: Vec<f64>) -> Vec<f64> {
    let mean = Moments::of(&values).mean;
    values.iter_mut().for_each(|value| *value -= mean);
    values
}

fn dot(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}
