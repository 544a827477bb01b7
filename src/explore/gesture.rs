//! What dragging a handle does to a time or to a list.

use crate::{
    Instance,
    model::{Law, PolicyId, Time},
    policy::Priority,
    text::rounded,
};

/// The digits of a length or a probability that follows from a drag.
const DIGITS: usize = 3;

/// The time with another mean. A continuous one keeps its spread where it can, and a finite one is scaled.
pub fn with_mean(law: &Law, mean: f64) -> Time {
    law.reshaped(mean, law.variance.sqrt()).unwrap_or_else(|| {
        let scaled =
            |value: f64| if law.mean > 0.0 { rounded(value * mean / law.mean, DIGITS) } else { mean };
        finite(law.atoms.iter().map(|atom| (scaled(atom.value), atom.probability)).collect())
    })
}

/// A continuous time with another standard deviation, as far as its family allows, and the same mean.
pub fn with_spread(law: &Law, sd: f64) -> Time {
    law.reshaped(law.mean, sd).unwrap_or_else(|| law.time.clone())
}

/// A finite time with one length moved, but not onto or past its neighbours, and with that length's probability
/// changed. The other probabilities keep their proportions.
pub fn with_atom(law: &Law, index: usize, value: f64, probability: f64) -> Time {
    let mut atoms: Vec<(f64, f64)> = law.atoms.iter().map(|atom| (atom.value, atom.probability)).collect();
    let Some(&(old_value, old_probability)) = atoms.get(index) else { return law.time.clone() };
    // A hundredth of the way back from a neighbour keeps the two apart.
    let short_of = |neighbour: f64| {
        let near = neighbour + (old_value - neighbour) / 100.0;
        Some(rounded(near, DIGITS))
            .filter(|round| (round - neighbour) * (old_value - neighbour) > 0.0)
            .unwrap_or(old_value)
    };
    atoms[index].0 = match (index.checked_sub(1).map(|k| atoms[k].0), atoms.get(index + 1)) {
        (Some(lower), _) if value <= lower => short_of(lower),
        (_, Some(&(upper, _))) if value >= upper => short_of(upper),
        _ => value,
    };
    if probability != old_probability && atoms.len() > 1 {
        let others = || (0..law.atoms.len()).filter(|&k| k != index);
        let rest: f64 = others().map(|k| atoms[k].1).sum();
        others().for_each(|k| atoms[k].1 = rounded(atoms[k].1 * (1.0 - probability) / rest, DIGITS));
        atoms[index].1 = probability;
        // The likeliest of the others takes up the rounding.
        let likeliest = others().max_by(|&a, &b| atoms[a].1.total_cmp(&atoms[b].1)).unwrap_or(index);
        atoms[likeliest].1 += 1.0 - atoms.iter().map(|atom| atom.1).sum::<f64>();
    }
    if atoms[index] == (old_value, old_probability) { law.time.clone() } else { finite(atoms) }
}

fn finite(atoms: Vec<(f64, f64)>) -> Time {
    if let [(value, _)] = atoms[..] {
        return Time::Fixed { value };
    }
    let (values, probabilities) =
        atoms.into_iter().map(|(value, probability)| (value, rounded(probability, 12))).unzip();
    Time::Discrete { values, probabilities: Some(probabilities) }
}

/// The list `from` of `policy` with `job` moved to `place`, counted from 0, and the reader's policy that follows it.
///
/// That policy is job-based if `from` is and that makes a difference. Then no job passes a predecessor.
pub fn with_order(
    instance: &Instance,
    (policy, from): (PolicyId, &Priority),
    job: usize,
    place: usize,
) -> (Vec<usize>, PolicyId) {
    let mut order: Vec<usize> = from.order.iter().copied().filter(|&other| other != job).collect();
    order.insert(place.min(order.len()), job);
    match policy == PolicyId::ListJobBased || from.job_based && !instance.is_unconstrained() {
        true => (instance.precedence.respect(&order), PolicyId::ListJobBased),
        false => (order, PolicyId::List),
    }
}
