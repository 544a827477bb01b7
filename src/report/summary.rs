//! The report as tables of text, for the page and the command alike.

use std::fmt;

use serde::Serialize;

use super::{Grid, PolicyReport, Report};
use crate::{
    optimum::Branch,
    text::{self, number},
};

impl PolicyReport {
    /// The expected cost with its standing: "5.7952 (exact)" or "13.91 ± 0.12".
    pub fn cost_text(&self) -> String {
        match (self.cost, self.ci95) {
            (None, _) => format!("none: {}", self.reason.as_deref().unwrap_or_default()),
            (Some(cost), Some([low, high])) if high - low > 4e-12 * cost => {
                format!("{} ± {}", number(cost), text::digits((high - low) / 2.0, 2))
            }
            (Some(cost), _) => format!("{} ({})", number(cost), if self.exact { "exact" } else { "sampled" }),
        }
    }
}

/// A report in tables and sentences.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Summary {
    /// Each policy's cost, its ratios and its guarantee.
    pub policies: Grid,
    /// The four bounds.
    pub bounds: String,
    /// Where the optimum lies.
    pub optimum: String,
    /// Each job's moments and both lemmas.
    pub jobs: Grid,
    /// The corollaries and related bounds.
    pub statements: Grid,
}

impl Report {
    /// The report in tables and sentences.
    pub fn summary(&self) -> Summary {
        Summary {
            policies: self.policy_grid(),
            bounds: self.bounds_text(),
            optimum: self.optimum_text(),
            jobs: self.job_grid(),
            statements: self.statement_grid(),
        }
    }

    fn policy_grid(&self) -> Grid {
        let mut head = vec!["Policy", "Expected cost", "÷ bound", "Guarantee"];
        if self.optimum.value.is_some() {
            head.insert(3, "÷ optimum");
        }
        Grid::new(&head, &self.policies, |policy| {
            let ratio = |ratio: Option<f64>| {
                ratio.map_or("–".into(), |ratio| {
                    format!("{}{}", if policy.exact { "" } else { "≈ " }, text::digits(ratio, 4))
                })
            };
            let guarantee = match policy.guarantee {
                Some(factor) => format!("{} ({})", text::digits(factor, 4), policy.guarantee_note),
                None => policy.guarantee_note.clone(),
            };
            let mut row = vec![policy.id.label().into(), policy.cost_text(), ratio(policy.ratio), guarantee];
            if self.optimum.value.is_some() {
                row.insert(3, ratio(policy.ratio_to_optimum));
            }
            row
        })
    }

    fn bounds_text(&self) -> String {
        let bounds = self.bounds;
        let [best, own, lp8, lp9, trivial] =
            [self.lower_bound, bounds.lp_variance, bounds.lp8, bounds.lp9, bounds.trivial].map(number);
        format!(
            "The bound {best} is the largest of: LP (8) with each job's own variance {own}, LP (8) {lp8}, LP (9) {lp9}, trivial {trivial}. Δ = {}.",
            number(self.delta)
        )
    }

    fn optimum_text(&self) -> String {
        let (optimum, lower) = (&self.optimum, number(self.optimum.lower));
        match (optimum.value, optimum.upper) {
            (Some(value), _) => format!("The optimum is {}, and the bound is {lower}.", number(value)),
            (None, Some(upper)) => {
                let is_exact = self.policies.iter().any(|policy| policy.exact && policy.cost <= Some(upper));
                let what =
                    if is_exact { "the best policy's cost" } else { "the top of the best policy's interval" };
                format!("The optimum lies between the bound {lower} and {what}, {}.", number(upper))
            }
            (None, None) => format!("The optimum is at least {lower}."),
        }
    }

    fn statement_grid(&self) -> Grid {
        Grid::new(&["Statement", "Claim", "Here", "Condition"], &self.statements, |statement| {
            let (quantity, relation) = (&statement.quantity, &statement.relation);
            let here = statement.bound.map_or("–".into(), |bound| {
                let value = statement.value.map_or(quantity.clone(), number);
                let fails =
                    !statement.applies && statement.value.is_some_and(|value| value < bound * (1.0 - 1e-9));
                format!("{value} {} {}", if fails { "<" } else { relation }, number(bound))
                    + match (fails, statement.applies) {
                        (true, _) => ": the claim fails",
                        (_, false) if statement.value.is_some() => ", though nothing assures it",
                        (_, false) => " is not assured",
                        _ => "",
                    }
            });
            let standing = match (statement.applies, statement.bound) {
                (true, _) => "Holds",
                (false, Some(_)) => "Not valid here. It needs",
                (false, None) => "Not given here. It needs",
            };
            let claim = format!("{quantity} {relation} {}", statement.formula);
            vec![statement.name.clone(), claim, here, format!("{standing}: {}", statement.condition)]
        })
    }

    /// Lemma 4.1 is shown for the first policy that it covers.
    fn job_grid(&self) -> Grid {
        let covered =
            self.policies.iter().find_map(|policy| Some((policy, policy.completion_bounds.as_ref()?)));
        let first = covered.map_or("Lemma 4.1".into(), |(policy, _)| {
            format!("Lemma 4.1, {}: E[C] ≤ bound", policy.id.label())
        });
        let head = ["Job", "Mean", "Variance", "LP time", "Lemma 4.2: load ≤ bound", &first];
        Grid::new(&head, self.jobs.iter().enumerate(), |(j, job)| {
            let at_most = |left: f64, right: f64| format!("{} ≤ {}", number(left), number(right));
            let lemma = covered
                .map_or("needs a job-based list and no precedence".into(), |(policy, bounds)| {
                    at_most(policy.completions[j], bounds[j])
                });
            let (name, load) = (text::shorten(&job.name, 30), at_most(job.lp_load, job.lp_load_bound));
            vec![name, number(job.mean), number(job.variance), number(job.lp_completion), load, lemma]
        })
    }
}

fn write_tree(f: &mut fmt::Formatter<'_>, branch: &Branch, depth: usize) -> fmt::Result {
    let chance = if depth > 0 { format!(" ({})", text::percent(branch.probability)) } else { String::new() };
    writeln!(f, "{}{}{chance}: {}", "  ".repeat(depth + 1), branch.condition, branch.action)?;
    branch.branches.iter().try_for_each(|next| write_tree(f, next, depth + 1))
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n{}\n{}", self.policy_grid(), self.bounds_text(), self.optimum_text())?;
        if let Some(tree) = &self.optimum.tree {
            writeln!(f, "\nThe optimal policy:")?;
            write_tree(f, tree, 0)?;
        }
        write!(f, "\n{}\n{}", self.job_grid(), self.statement_grid())?;
        self.warnings.iter().try_for_each(|warning| writeln!(f, "\nWarning: {warning}"))
    }
}
