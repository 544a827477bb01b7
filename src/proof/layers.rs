//! Why the greedy algorithm is optimal (Appendix A): the objective is a sum of rows, and each is tight.

use crate::lp::Steps;

/// With ρ = w/μ falling, Σ wC = Σ_k (ρ_k − ρ_{k+1}) Σ_{j≤k} μ_j C_j. This is one term.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Layer {
    /// k − 1: the step at which its last job joins.
    pub step: usize,
    /// ρ_k.
    pub top: f64,
    /// ρ_{k+1}, or 0 for the last.
    pub bottom: f64,
    /// Σ_{j≤k} μ_j C_j: the left side of a row, and for the greedy solution also its right side.
    pub length: f64,
}

impl Layer {
    /// Its part of the objective.
    pub fn area(&self) -> f64 {
        (self.top - self.bottom) * self.length
    }
}

/// The layers from the top. Jobs of length 0 are in no row, and so in no layer.
pub fn layers(steps: &Steps) -> Vec<Layer> {
    let instance = steps.instance;
    let mut length = 0.0;
    let timed = steps.order.iter().enumerate().filter(|&(_, &job)| instance.mean(job) > 0.0);
    let layer = |(step, &job): (usize, &usize)| {
        length += instance.mean(job) * steps.completions[job];
        let bottom = steps.order.get(step + 1).map_or(0.0, |&next| instance.ratio(next));
        Layer { step, top: instance.ratio(job), bottom: bottom.min(instance.ratio(job)), length }
    };
    timed.map(layer).collect()
}
