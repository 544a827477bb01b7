//! The best ordinary priority list, by trying them all: what is possible without adapting.

use super::{Unreached, plainly_optimal};
use crate::{
    Instance,
    evaluate::Evaluator,
    model::TOLERANCE,
    policy::{Priority, Rule},
    task::{Pace, Stage},
};

/// The list of least expected cost, within `budget` scheduled jobs.
///
/// # Errors
/// If the lists are too many, or their costs cannot be found exactly.
pub async fn best_list(
    instance: &Instance,
    evaluator: &Evaluator<'_>,
    budget: usize,
    pace: &Pace,
) -> Result<Rule, Unreached> {
    let n = instance.len();
    let by_ratio = instance.by_ratio();
    if let Some(rule) = plainly_optimal(instance) {
        return Ok(rule);
    }
    if !evaluator.applies() {
        return Err(Unreached::Laws);
    }
    let per_list =
        n * evaluator.outcome_count().unwrap_or(if instance.is_sequence() { 16 } else { 400 }).max(16);
    let lists = (1..=n).map(|k| k as f64).product::<f64>();
    if lists * per_list as f64 > budget as f64 {
        return Err(Unreached::Size);
    }
    let twins = instance.twins();
    // The first m jobs start together when nothing holds them, so their order is immaterial.
    let together = if instance.is_unconstrained() { instance.machines } else { 0 };
    let mut ranks: Vec<usize> = (0..n).collect();
    let mut best = Err(Unreached::Size);
    let mut tried = 0;
    let mut least = f64::INFINITY;
    loop {
        let order: Vec<usize> = ranks.iter().map(|&rank| by_ratio[rank]).collect();
        let swaps_twins =
            (0..n).any(|k| order[..k].iter().any(|&j| twins[j] == twins[order[k]] && j > order[k]));
        if ranks[..together].is_sorted() && !swaps_twins {
            let rule = Rule::Priority(Priority::ordinary(order));
            let cost = instance.weighted(&evaluator.completions(&rule, pace).await.ok_or(Unreached::Size)?);
            if cost < least * (1.0 - TOLERANCE) {
                (least, best) = (cost, Ok(rule));
            }
        }
        tried += 1;
        if tried % (100_000 / per_list + 1) == 0 {
            pace.report(Stage::BestList, tried as f64 / lists).await;
        }
        if !next_permutation(&mut ranks) {
            return best;
        }
    }
}

/// Steps to the next arrangement in lexicographic order, unless this is the last.
fn next_permutation(items: &mut [usize]) -> bool {
    let Some(pivot) = items.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    items[pivot + 1..].reverse();
    let larger = pivot + 1 + items[pivot + 1..].partition_point(|&item| item < items[pivot]);
    items.swap(pivot, larger);
    true
}
