//! LP (8) with a row C_j ≥ C_i + μ_j for each precedence i → j (Section 4.3).
//!
//! The vertices of the rows (5) are the greedy solutions, in which job j waits μ_i/m for each job i ahead of it.
//! So C meets all 2ⁿ of them exactly when there are shares 0 ≤ δ_ij = 1 − δ_ji ≤ 1 with
//!
//! C_j ≥ (μ_j + Σ_i δ_ij μ_i)/m − shift_j.
//!
//! That is one row for each job and one bounded column for each pair, and no cuts have to be found.

use super::{
    Inequalities,
    simplex::{Column, Pivot, Row, Simplex},
};
use crate::{
    Instance,
    fingerprint::mix,
    model::{is_below, ranked, reached},
    task::{Pace, Stage},
};

/// What it costs to put a pair against the table's order, as a share of the objective. It is small enough to
/// choose only among the optima, and it keeps tied jobs from stalling the simplex method.
const TIE_BREAK: f64 = 1e-10;
/// The work budget, in pivots for each job. Most instances need about 5, and the hardest found 25.
const PIVOTS_PER_JOB: usize = 200;
const PIVOTS_PER_PAUSE: usize = 32;
const ATTEMPTS: usize = 3;

/// A point that meets every row, and the LP's value.
pub struct Solution {
    pub completions: Vec<f64>,
    /// Proved by duality to be a lower bound, and within rounding of the point's cost.
    pub value: f64,
}

/// An optimum, or `None` if rounding keeps it from being proved one.
///
/// `relaxed` is the optimum without the precedence rows.
pub async fn solve(
    instance: &Instance,
    rows: &Inequalities,
    floors: &[f64],
    relaxed: &[f64],
    pace: &Pace,
) -> Option<Solution> {
    let least = instance.weighted(relaxed);
    let repaired = respecting_arcs(instance, relaxed.to_vec());
    if reached(instance.weighted(&repaired), least) {
        return Some(Solution { completions: repaired, value: least });
    }
    // A row counts its job's wait up from the order given. If the job ends far earlier than there, the row
    // cancels and loses digits, so a further attempt counts from the order that the last one found.
    let mut order = instance.precedence.sorted();
    let mut best = Solution { completions: repaired, value: least };
    for _ in 0..ATTEMPTS {
        let program = Program::new(instance, rows, floors, &order);
        let mut simplex = Simplex::new(program.tie_broken(instance, rows, &best.completions), &program.rows);
        let budget = PIVOTS_PER_JOB * instance.len();
        for pivots in 1..=budget {
            if simplex.pivot() != Pivot::Made {
                break;
            }
            if pivots % PIVOTS_PER_PAUSE == 0 {
                pace.report(Stage::Lp, pivots as f64 / budget as f64).await;
            }
        }
        let completions = respecting_arcs(instance, program.completions(rows, floors, &simplex.point));
        order = instance.precedence.respect(&ranked(&completions, 0.0));
        if instance.weighted(&completions) <= instance.weighted(&best.completions) {
            best.completions = completions;
        }
        let cost = instance.weighted(&best.completions);
        best.value = best.value.max(simplex.dual_bound(&program.columns));
        if !is_below(best.value, cost) {
            return Some(Solution {
                value: if reached(cost, best.value) { cost } else { best.value },
                ..best
            });
        }
    }
    None
}

/// The least point above `completions` that meets the precedence rows.
fn respecting_arcs(instance: &Instance, mut completions: Vec<f64>) -> Vec<f64> {
    for job in instance.precedence.sorted() {
        for &earlier in instance.precedence.predecessors(job) {
            completions[job] = completions[job].max(completions[earlier] + instance.mean(job));
        }
    }
    completions
}

/// The first n columns are the C_j. Each further one is the share to which a pair is against a given order.
struct Program {
    columns: Vec<Column>,
    /// The pairs, in that order.
    pairs: Vec<(usize, usize)>,
    /// One for each job, and then one for each arc.
    rows: Vec<Row>,
}

impl Program {
    fn new(instance: &Instance, rows: &Inequalities, floors: &[f64], order: &[usize]) -> Self {
        let jobs = instance.len();
        let share = |job: usize| rows.means[job] / rows.machines;
        // No least optimum is later: a job's row asks for at most 1.5 × all work, and a chain adds at most all work.
        let horizon = instance.last_release() + 2.5 * rows.means.iter().sum::<f64>();
        let time = |job: usize| Column { cost: instance.weights[job], lower: floors[job], upper: horizon };
        let own_row = |job: usize| Row { terms: vec![(job, 1.0)], least: share(job) - rows.shifts[job] };
        let mut program = Self {
            columns: (0..jobs).map(time).collect(),
            pairs: Vec::new(),
            rows: (0..jobs).map(own_row).collect(),
        };
        let listed: Vec<usize> = order.iter().copied().filter(|&job| rows.means[job] > 0.0).collect();
        for (place, &second) in listed.iter().enumerate() {
            for &first in &listed[..place] {
                let column = program.columns.len();
                program.columns.push(Column { cost: 0.0, lower: 0.0, upper: 1.0 });
                program.pairs.push((first, second));
                program.rows[first].terms.push((column, -share(second)));
                program.rows[second].terms.push((column, share(first)));
                program.rows[second].least += share(first);
            }
        }
        for (earlier, later) in instance.precedence.essential_arcs() {
            let mut terms = vec![(earlier, -1.0), (later, 1.0)];
            terms.sort_unstable_by_key(|term| term.0);
            program.rows.push(Row { terms, least: rows.means[later] });
        }
        program
    }

    /// The columns with tiny, uneven costs added, and no upper bound on the times.
    fn tie_broken(&self, instance: &Instance, rows: &Inequalities, feasible: &[f64]) -> Vec<Column> {
        let area: f64 = rows.means.iter().zip(feasible).map(|(mean, time)| mean * time).sum();
        let typical_ratio = instance.weighted(feasible) / area;
        let uneven =
            |k: usize| TIE_BREAK * (1.0 + mix(k as u64 + 1) as f64 / u64::MAX as f64) * typical_ratio;
        let perturbed =
            self.columns.iter().enumerate().map(|(k, &column)| match k.checked_sub(instance.len()) {
                None => Column { upper: f64::INFINITY, ..column },
                Some(pair) => {
                    let (first, second) = self.pairs[pair];
                    Column {
                        cost: uneven(k) * rows.means[first] * rows.means[second] / rows.machines,
                        ..column
                    }
                }
            });
        perturbed.collect()
    }

    /// The least times that the shares of `point` allow. They meet (5) and (7) whatever the rounding was.
    fn completions(&self, rows: &Inequalities, floors: &[f64], point: &[f64]) -> Vec<f64> {
        let mut loads = rows.means.clone();
        for (&(first, second), share) in self.pairs.iter().zip(&point[floors.len()..]) {
            let against = share.clamp(0.0, 1.0);
            loads[first] += against * rows.means[second];
            loads[second] += (1.0 - against) * rows.means[first];
        }
        (0..floors.len())
            .map(|job| (loads[job] / rows.machines - rows.shifts[job]).max(floors[job]))
            .collect()
    }
}
