//! The corollaries and the bounds that the paper compares itself with, as numbers for one instance.

use std::f64::consts::SQRT_2;

use serde::{Deserialize, Serialize};

use super::{PolicyReport, ratio};
use crate::{
    Instance,
    lp::{Bounds, guarantee::wsept_excess, penalty},
    model::{Law, PolicyId},
};

/// A claim of the form "`quantity` ≥ `bound`" or "`quantity` ≤ `bound`".
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Statement {
    /// A key that does not change.
    pub id: String,
    /// Its name and source.
    pub name: String,
    /// What it bounds.
    pub quantity: String,
    /// That quantity, where it has been computed.
    pub value: Option<f64>,
    /// `≥` or `≤`.
    pub relation: String,
    /// The bound as a formula.
    pub formula: String,
    /// The bound as a number. A lower bound is given even where its condition fails.
    pub bound: Option<f64>,
    /// When it holds.
    pub condition: String,
    /// Whether the instance meets that condition.
    pub applies: bool,
}

pub(super) fn statements(
    instance: &Instance,
    bounds: &Bounds,
    policies: &[PolicyReport],
    optimum: Option<f64>,
) -> Vec<Statement> {
    let (m, delta, own) = (instance.machines as f64, instance.delta, instance.weighted(&instance.means()));
    let mut load = 0.0;
    let single = instance.by_ratio().into_iter().fold(0.0, |cost, job| {
        load += instance.mean(job);
        cost + instance.weights[job] * load
    });
    let spread = instance.largest_cv2();
    let wsept = policies.iter().find(|policy| policy.id == PolicyId::Wsept).and_then(|policy| policy.cost);
    let gap = wsept
        .zip(optimum)
        .map(|(wsept, optimum)| if wsept - optimum > 1e-12 * wsept { wsept - optimum } else { 0.0 });
    let plain = instance.is_unconstrained();

    let lower = |[id, name, formula, condition]: [&str; 4], bound: f64, applies: bool| Statement {
        id: id.into(),
        name: name.into(),
        quantity: "optimum".into(),
        value: optimum,
        relation: "≥".into(),
        formula: formula.into(),
        bound: Some(bound),
        condition: condition.into(),
        applies,
    };
    let upper = |words: [&str; 4], quantity: &str, value: Option<f64>, bound: Option<f64>| Statement {
        quantity: quantity.into(),
        value,
        relation: "≤".into(),
        bound: bound.filter(|_| plain),
        ..lower(words, 0.0, plain && bound.is_some())
    };
    vec![
        lower(
            ["corollary-4.3", "Corollary 4.3", "Z₁/m − (Δ−1)(m−1)/(2m) · Σ wμ", "always"],
            bounds.lp9,
            true,
        ),
        lower(
            ["fast-machine", "One machine, m times as fast", "Z₁/m", "every CV² is at most 1, or m = 1"],
            single / m,
            spread <= 1.0 + 1e-12 || m == 1.0,
        ),
        lower(
            [
                "eastman-even-isaacs",
                "Eastman, Even and Isaacs (1964)",
                "Z₁/m + (m−1)/(2m) · Σ wμ",
                "no time is random, or m = 1",
            ],
            single / m - penalty(m, 0.0) * own,
            spread == 0.0 || m == 1.0,
        ),
        upper(
            ["corollary-4.1", "Corollary 4.1", "(Δ+1)(m−1)/(2m) · Σ wμ", "no release dates or precedence"],
            "WSEPT − optimum",
            gap,
            Some(wsept_excess(instance) * own),
        ),
        upper(
            [
                "weiss",
                "Weiss (1990)",
                "(m−1)/2 · max w/μ · Ω",
                "no release dates or precedence; Ω is computed for finite and exponential times",
            ],
            "WSEPT − optimum",
            gap,
            weiss(instance),
        ),
        upper(
            [
                "jaeger-skutella",
                "A later result: Jäger and Skutella (2018, doi:10.4230/LIPIcs.STACS.2018.43)",
                "1 + (√2−1)(1+Δ)/2",
                "no release dates or precedence",
            ],
            "WSEPT ÷ optimum",
            wsept.zip(optimum).and_then(|(wsept, optimum)| ratio(wsept, optimum)),
            Some(1.0 + (SQRT_2 - 1.0) * (1.0 + delta) / 2.0),
        ),
    ]
}

/// Weiss's additive bound. Jobs of length 0 end at time 0 under WSEPT, and are left out.
fn weiss(instance: &Instance) -> Option<f64> {
    let (mut ratio, mut omega) = (0.0_f64, 0.0_f64);
    for job in (0..instance.len()).filter(|&job| instance.mean(job) > 0.0) {
        ratio = ratio.max(instance.ratio(job));
        omega = omega.max(remaining_second_moment(&instance.laws[job])?);
    }
    Some((instance.machines as f64 - 1.0) / 2.0 * ratio * omega)
}

/// The largest E\[(p − t)² | p > t\]. For a finite law it is reached at 0 or just as a length is outlasted.
fn remaining_second_moment(law: &Law) -> Option<f64> {
    if !law.is_finite() {
        return law.is_exponential().then_some(2.0 * law.variance);
    }
    let (mut mass, mut first, mut second, mut largest) = (0.0, 0.0, 0.0, 0.0_f64);
    for (k, atom) in law.atoms.iter().enumerate().rev() {
        let back = atom.value - if k > 0 { law.atoms[k - 1].value } else { 0.0 };
        mass += atom.probability;
        second += back * (2.0 * first + back * mass);
        first += back * mass;
        largest = largest.max(second / mass);
    }
    Some(largest)
}
