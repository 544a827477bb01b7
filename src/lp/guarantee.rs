//! The a-priori guarantees of Theorems 4.1 and 4.2 and of Section 4.3, with their conditions.

use crate::{
    Instance,
    model::{PolicyId, reached},
};

/// A factor α with cost ≤ α × lower bound, and the statement that proves it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Guarantee {
    /// α.
    pub factor: f64,
    /// Its place in the paper.
    pub source: &'static str,
}

/// The guarantee of a policy on an instance, or the condition that fails.
///
/// `has_precedence_rows` tells whether the precedence rows, if there are any, entered the LP.
pub fn guarantee(
    id: PolicyId,
    instance: &Instance,
    has_precedence_rows: bool,
) -> Result<Guarantee, &'static str> {
    let m = instance.machines as f64;
    let holds = |factor, source| Ok(Guarantee { factor, source });
    match (id, instance.has_releases(), instance.has_precedence()) {
        (PolicyId::Lp, false, false) => holds(1.0 - 1.0 / m + load_factor(instance), "Section 4.2"),
        (PolicyId::Lp, true, false) => holds(2.0 - 1.0 / m + load_factor(instance), "Theorem 4.1"),
        (PolicyId::Lp, _, true) if m > 1.0 => Err("with precedence, Section 4.3 needs one machine"),
        (PolicyId::Lp, _, true) if !has_precedence_rows => Err("the LP leaves out the precedence rows"),
        (PolicyId::Lp, false, true) => holds(2.0, "Section 4.3"),
        (PolicyId::Lp, true, true) => holds(3.0, "Section 4.3"),
        (PolicyId::Wsept, false, false) => holds(1.0 + wsept_excess(instance), "Theorem 4.2"),
        (PolicyId::Wsept, true, _) => Err("Theorem 4.2 needs all release dates to be 0"),
        (PolicyId::Wsept, _, true) => Err("Theorem 4.2 does not allow precedence"),
        (PolicyId::Optimal, ..) => Err("it is the optimum itself"),
        _ => Err("the theorems cover only the LP order and WSEPT"),
    }
}

/// Whether Theorem 4.2 covers this list: it differs from WSEPT's only in how it breaks ties.
pub fn is_wsept(instance: &Instance, order: &[usize]) -> bool {
    instance.is_unconstrained()
        && order.windows(2).all(|pair| reached(instance.ratio(pair[1]), instance.ratio(pair[0])))
}

/// 1 + max{1, Δ(m − 1)/m}, the factor of Lemma 4.2.
pub fn load_factor(instance: &Instance) -> f64 {
    let m = instance.machines as f64;
    1.0 + (instance.delta * (m - 1.0) / m).max(1.0)
}

/// (Δ + 1)(m − 1)/2m, of Theorem 4.2 and Corollary 4.1.
pub fn wsept_excess(instance: &Instance) -> f64 {
    let m = instance.machines as f64;
    (instance.delta + 1.0) * (m - 1.0) / (2.0 * m)
}

/// Lemma 4.1's bound (6) on each completion time under the job-based list `order`.
///
/// With `lengths` the means it bounds the expectations; with a realisation it bounds that schedule.
pub fn completion_bounds(instance: &Instance, order: &[usize], lengths: &[f64]) -> Vec<f64> {
    let mut bounds = vec![0.0; order.len()];
    let (mut release, mut load) = (0.0_f64, 0.0);
    for &job in order {
        release = release.max(instance.releases[job]);
        bounds[job] = release + load / instance.machines as f64 + lengths[job];
        load += lengths[job];
    }
    bounds
}
