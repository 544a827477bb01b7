//! The greedy algorithm's run on LP (8) or LP (9), kept for reading step by step.

use super::{Inequalities, floors, greedy, reduce};
use crate::{
    Instance,
    text::{self, digits},
};

/// The steps of one LP, without precedence rows.
pub struct Steps<'a> {
    instance: &'a Instance,
    rows: Inequalities,
    /// For each job, the step from which it is in the maximising set; `None` for LP (9).
    joins: Option<Vec<Option<usize>>>,
    /// The jobs by decreasing w/μ.
    pub order: Vec<usize>,
    /// r_j + μ_j.
    pub floors: Vec<f64>,
    /// C^LP.
    pub completions: Vec<f64>,
}

impl<'a> Steps<'a> {
    /// Runs the greedy algorithm on LP (9), or else on LP (8).
    pub fn new(instance: &'a Instance, lp9: bool) -> Self {
        let (rows, order, floors) =
            (Inequalities::with_delta(instance, instance.delta), instance.by_ratio(), floors(instance));
        let (completions, joins) = if lp9 {
            (greedy(&rows, &order), None)
        } else {
            let reduction = reduce(&rows, &floors, &order);
            (reduction.completions, Some(reduction.joins))
        };
        Self { instance, rows, joins, order, floors, completions }
    }

    /// f, or for LP (8) f̂, of the first `size` jobs.
    pub fn value(&self, size: usize) -> f64 {
        self.order[..size].iter().fold(0.0, |sum, &job| sum + self.rows.means[job] * self.completions[job])
    }

    /// The set B that attains f̂ at `step`; for LP (9), the whole prefix.
    pub fn maximiser(&self, step: usize) -> Vec<usize> {
        let is_in = |&job: &usize| {
            self.joins.as_ref().is_none_or(|joins| joins[job].is_some_and(|from| from <= step))
        };
        self.order[..=step].iter().copied().filter(is_in).collect()
    }

    /// The formulas of `step` with their numbers put in, one to a line.
    pub fn explain(&self, step: usize) -> Vec<String> {
        let (instance, job, inside) = (self.instance, self.order[step], self.maximiser(step));
        let n = |x: f64| if x < 0.0 { format!("({})", digits(x, 4)) } else { digits(x, 4) };
        let set = |jobs: &[usize]| {
            format!("{{{}}}", text::list(jobs.iter().map(|&j| instance.label(j)), 8).replace(" and ", ", "))
        };
        let (m, name) = (instance.machines as f64, instance.label(job));
        let squares = inside.iter().fold(0.0, |sum, &j| sum + instance.mean(j) * instance.mean(j));
        let (load, factor) = (self.rows.load(&inside), (m - instance.delta * (m - 1.0)) / (2.0 * m));
        let f = format!(
            "{}² / {} + {} · {} = {}",
            n(load),
            n(2.0 * m),
            n(factor),
            n(squares),
            digits(self.rows.f(&inside), 4)
        );
        let formula = "(Σμ)²/(2m) + (m − Δ(m−1))/(2m) · Σμ²";
        let (before, after) = (self.value(step), self.value(step + 1));

        let mut lines = vec![format!(
            "Step {}: job {name} joins, so the set is A = {}.",
            step + 1,
            set(&self.order[..=step])
        )];
        if self.joins.is_some() {
            lines.push(match inside.is_empty() {
                true => {
                    "The maximising set B is empty, so f(B) = 0: the machines hold no job back yet.".into()
                }
                false => format!("The maximising set is B = {}, with f(B) = {formula} = {f}.", set(&inside)),
            });
            let mut is_inside = vec![false; instance.len()];
            inside.iter().for_each(|&j| is_inside[j] = true);
            let outside = self.order[..=step].iter().filter(|&&j| !is_inside[j]);
            let rest = outside.fold(0.0, |sum, &j| sum + instance.mean(j) * self.floors[j]);
            lines.push(format!(
                "f̂(A) = f(B) + Σ μ(r + μ) over the rest of A = {} + {} = {}.",
                n(self.rows.f(&inside)),
                n(rest),
                digits(after, 4)
            ));
        } else {
            lines.push(format!("f(A) = {formula} = {f}."));
        }
        let completion = digits(self.completions[job], 4);
        lines.push(match instance.mean(job) {
            0.0 => format!("Job {name} has length 0 and is in no row (5), so its LP time is {completion}."),
            mean => format!(
                "LP time of job {name} = increase ÷ μ = ({} − {}) / {} = {completion}.",
                digits(after, 4),
                n(before),
                n(mean)
            ),
        });
        lines
    }
}
