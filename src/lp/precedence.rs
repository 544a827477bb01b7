//! LP (8) with a row C_j ≥ C_i + μ_j for each precedence i → j (Section 4.3), by cutting planes.

use microlp::{ComparisonOp::Ge, OptimizationDirection::Minimize, Problem, Variable};

use super::Inequalities;
use crate::{Instance, task::Pace};

/// A row counts as violated when a weighted mean of completion times falls short by this share.
const SLACK: f64 = 1e-10;
/// The time unit is chosen so that the horizon is this long, as the solver's tolerances are absolute.
const HORIZON: f64 = 1e5;
/// Rounds that a row may stay slack before it is dropped.
const PATIENCE: usize = 2;
/// The work budget.
const ROUNDS: usize = 400;

struct Cut {
    set: Vec<usize>,
    idle_rounds: usize,
}

/// An optimum, or `None` if the solver fails on the numbers or the rounds run out.
///
/// `start` is the optimum without the precedence rows. Its tight sets seed the cuts.
pub async fn solve(
    instance: &Instance,
    rows: &Inequalities,
    floors: &[f64],
    start: &[f64],
    pace: &Pace,
) -> Option<Vec<f64>> {
    let arcs = instance.precedence.essential_arcs();
    if arcs.iter().all(|&(i, j)| start[j] >= start[i] + rows.means[j]) {
        return Some(start.to_vec());
    }
    let unit = (instance.last_release() + rows.means.iter().sum::<f64>()) / HORIZON;
    let heaviest = instance.weights.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let mut base = Problem::new(Minimize);
    let variable =
        |j: usize| base.add_var(instance.weights[j] / heaviest * 1e3, (floors[j] / unit, f64::INFINITY));
    let variables: Vec<Variable> = (0..instance.len()).map(variable).collect();
    for (i, j) in arcs {
        base.add_constraint([(variables[j], 1.0), (variables[i], -1.0)], Ge, rows.means[j] / unit);
    }

    let (order, _) = rows.violations(start);
    let mut cuts: Vec<Cut> = (1..=order.len()).filter_map(|size| Cut::new(rows, &order[..size])).collect();
    let mut value = f64::NEG_INFINITY;
    for round in 0..ROUNDS {
        pace.pause("Solving the LP", round as f64 / ROUNDS as f64).await;
        let mut problem = base.clone();
        for Cut { set, .. } in &cuts {
            let load = rows.load(set);
            let row = set.iter().map(|&j| (variables[j], rows.means[j] / load));
            problem.add_constraint(row, Ge, rows.f(set) / load / unit);
        }
        let solution = problem.solve().ok()?.into_solution().ok()?;
        let point: Vec<f64> = variables.iter().map(|&v| solution.var_value(v) * unit).collect();

        let (order, violations) = rows.violations(&point);
        let violated = (1..=order.len()).filter(|&k| violations[k - 1] > SLACK * rows.f(&order[..k]).abs());
        let fresh = violated.filter_map(|size| Cut::new(rows, &order[..size]));
        let fresh: Vec<Cut> = fresh.filter(|cut| cuts.iter().all(|old| old.set != cut.set)).collect();
        if fresh.is_empty() {
            return holds(instance, rows, &point).then_some(point);
        }
        // Dropping rows only after the value has risen rules out going round in circles.
        let risen =
            solution.objective() > std::mem::replace(&mut value, solution.objective()) * (1.0 + SLACK);
        cuts.retain_mut(|cut| cut.age(rows, &point) < PATIENCE || !risen);
        cuts.extend(fresh);
    }
    None
}

/// Whether `point` meets the rows at each job's own scale, which the guarantees rely on.
fn holds(instance: &Instance, rows: &Inequalities, point: &[f64]) -> bool {
    let (order, violations) = rows.violations(point);
    let met = |j: usize| {
        instance.precedence.before[j].iter().all(|&i| point[j] >= (point[i] + rows.means[j]) * (1.0 - 1e-7))
    };
    (0..order.len()).all(|k| met(order[k]) && violations[k] <= 1e-7 * rows.f(&order[..=k]).abs())
}

impl Cut {
    /// The row of `set`, unless it says nothing.
    fn new(rows: &Inequalities, set: &[usize]) -> Option<Self> {
        let mut set: Vec<usize> = set.iter().copied().filter(|&job| rows.means[job] > 0.0).collect();
        set.sort_unstable();
        (rows.f(&set) > 0.0).then_some(Self { set, idle_rounds: 0 })
    }

    /// Counts the rounds in a row for which this cut has been slack.
    fn age(&mut self, rows: &Inequalities, point: &[f64]) -> usize {
        let left: f64 = self.set.iter().map(|&job| rows.means[job] * point[job]).sum();
        self.idle_rounds = if left > rows.f(&self.set) * (1.0 + 1e-8) { self.idle_rounds + 1 } else { 0 };
        self.idle_rounds
    }
}
