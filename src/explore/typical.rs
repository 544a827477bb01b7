//! The draw that a scenario opens on.

use crate::{
    Instance, Scenario,
    evaluate::draws::{BLOCK, Draws},
    lanes::LANES,
    model::Atom,
};

/// With more jobs than this, no single length makes the picture, and any draw is typical.
const MOST_JOBS: usize = 40;
/// Finitely many lengths soon repeat. Others are searched in up to this many blocks of draws.
const MOST_BLOCKS: usize = 8;

/// Of the seed's first draws, the one whose lengths lie nearest to the middle of their distributions.
///
/// A length counts by its rank among its job's draws, so stretching a distribution does not change the choice. Where
/// no length is in the middle, as with two that are equally likely, long and short ones should balance.
pub fn typical_draw(scenario: &Scenario, instance: &Instance) -> usize {
    if instance.len() > MOST_JOBS {
        return 0;
    }
    let blocks = if instance.is_finite() { 1 } else { (MOST_JOBS / instance.len()).min(MOST_BLOCKS) };
    let count = blocks * BLOCK;
    let mut draws = Draws::new(instance, scenario.seed);
    let mut by_job = vec![Vec::new(); instance.len()];
    for first in (0..count).step_by(LANES) {
        by_job.iter_mut().zip(draws.group(first)).for_each(|(lengths, more)| lengths.extend(more));
    }
    let (mut squares, mut sums) = (vec![0; count], vec![0; count]);
    for (lengths, law) in by_job.iter().zip(&instance.laws) {
        let mut sorted: Vec<f64> = lengths.clone();
        sorted.sort_unstable_by(f64::total_cmp);
        // The share of longer lengths less that of shorter ones, in draws. Known odds are used, so that equal ones tie.
        let mut shorter = 0.0;
        let balance = |atom: &Atom| {
            shorter += atom.probability;
            (count as f64 * (1.0 + atom.probability - 2.0 * shorter)).round() as i64
        };
        let balances: Vec<i64> = law.atoms.iter().map(balance).collect();
        for (draw, &length) in lengths.iter().enumerate() {
            let sampled = || count as i64 - 1 - 2 * sorted.partition_point(|&other| other < length) as i64;
            let off_centre = balances
                .get(law.atoms.partition_point(|atom| atom.value < length))
                .copied()
                .unwrap_or_else(sampled);
            squares[draw] += off_centre.pow(2);
            sums[draw] += off_centre;
        }
    }
    (0..count.min(scenario.samples)).min_by_key(|&draw| squares[draw] + sums[draw].pow(2)).unwrap_or(0)
}
