//! The report as tables of text, for the page and the command alike.

use std::fmt;

use serde::Serialize;

use super::{Branch, Side, answer::MEASURED, charts::costs::no_optimum, comparison, statements};
use crate::{
    evaluate::Objective,
    lp::program::Program,
    model::PolicyId,
    report::{Grid, PolicyReport, Quantity, Report},
    text::{self, number},
};

impl PolicyReport {
    /// The expected cost with its standing: "5.7952 (exact)" or "13.91 ± 0.12".
    pub fn cost_text(&self) -> String {
        self.text_of(Objective::Cost)
    }

    /// The same for any objective.
    pub(crate) fn text_of(&self, objective: Objective) -> String {
        match self.measured(objective) {
            None => format!("none: {}", self.reason.as_deref().unwrap_or_default()),
            Some(value) if value.exact => format!("{value} (exact)"),
            Some(value) => value.to_string(),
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
            statements: statements::grid(&self.statements),
        }
    }

    /// Each policy's makespan and flow time, and what to know of them.
    pub fn measures(&self) -> (Grid, String) {
        const OBJECTIVES: [Objective; 2] = [Objective::Makespan, Objective::FlowTime];
        let priced = || self.policies.iter().filter(|policy| policy.cost.is_some());
        let grid = Grid::new(&["Policy", "Expected makespan", "Expected flow time"], priced(), |policy| {
            let values = OBJECTIVES.map(|objective| policy.text_of(objective));
            [self.name_of(policy.id).into()].into_iter().chain(values).collect()
        });
        let is_doubtful = priced()
            .flat_map(|policy| [policy.makespan, policy.flow_time])
            .flatten()
            .any(|each| each.doubtful);
        let note = text::sentences([
            Some(
                "The makespan is the last completion time, and the flow time is the mean of C − r over the jobs.",
            ),
            Some(MEASURED),
            is_doubtful.then_some(
                "An unreliable estimate hangs on draws that are too rare for the sample; take more samples.",
            ),
        ]);
        (grid, note)
    }

    fn policy_grid(&self) -> Grid {
        let mut head = vec!["Policy", "Expected cost", "÷ bound", "Guarantee"];
        if self.optimum.value.is_some() {
            head.insert(3, "÷ optimum");
        }
        Grid::new(&head, &self.policies, |policy| {
            let ratio = |base: Option<f64>| {
                let ratio = policy.expected().zip(base).and_then(|(cost, base)| cost.over(base));
                ratio.map_or("–".into(), |ratio| ratio.to_digits(4))
            };
            let guarantee = match policy.guarantee {
                Some(factor) => format!("{} ({})", text::digits(factor, 4), policy.guarantee_note),
                None => policy.guarantee_note.clone(),
            };
            let name = match self.name_of(policy.id) {
                name if policy.id == PolicyId::Wsept && name != policy.id.label() => {
                    format!("{name} ({})", policy.id.label())
                }
                name => name.into(),
            };
            let cost = match self.optimum.bracket.filter(|_| policy.id == PolicyId::Optimal) {
                Some(bracket) => bracket.range(),
                None => policy.cost_text(),
            };
            let mut row = vec![name, cost, ratio(Some(self.lower_bound)), guarantee];
            if self.optimum.value.is_some() {
                row.insert(3, ratio(self.optimum.value));
            }
            row
        })
    }

    fn bounds_text(&self) -> String {
        let bounds = self.bounds;
        let [best, own, lp8, lp9, trivial] =
            [self.lower_bound, bounds.lp_variance, bounds.lp8, bounds.lp9, bounds.trivial].map(number);
        format!(
            "The lower bound {best} is the largest of four. With each job's own variance, LP (8) with inequalities (2) \
             gives {own}. With Δ = {} for every job, LP (8) gives {lp8} and LP (9) gives {lp9}. The trivial bound is \
             {trivial}.",
            number(self.delta)
        )
    }

    fn optimum_text(&self) -> String {
        let Some(bracket) = self.optimum.bracket else { return self.interval_text() };
        let narrowed =
            bracket.hindsight.map(|_| format!("The hindsight bound narrows that. {}", bracket.sentence()));
        text::sentences([Some(no_optimum(self)), Some(self.interval_text()), narrowed])
    }

    fn interval_text(&self) -> String {
        let lower = number(self.optimum.lower);
        let lp = Program::best(&self.bounds).name();
        let Some(upper) = self.optimum.upper else {
            return format!("The optimum is at least the bound {lower} of {lp}.");
        };
        let upper = number(upper);
        match (self.optimum.value, self.has_exact_upper()) {
            (Some(_), _) => format!("The optimum is {upper}, and {lp} gives the bound {lower}."),
            (None, true) => {
                format!(
                    "The optimum lies between the bound {lower} of {lp} and the best policy's cost, {upper}."
                )
            }
            (None, false) => format!(
                "The optimum is at least the bound {lower} of {lp}, and very likely at most the top of the best \
                 policy's 95% interval, {upper}."
            ),
        }
    }

    /// Lemma 4.1 is shown for the first policy that it covers.
    fn job_grid(&self) -> Grid {
        let covered =
            self.policies.iter().find_map(|policy| Some((policy, policy.completion_bounds.as_ref()?)));
        let first = covered.map_or("Lemma 4.1".into(), |(policy, _)| {
            format!("Lemma 4.1, {}: E[C] ≤ bound", self.name_of(policy.id))
        });
        let head = ["Job", "Mean", "Variance", "LP completion time", "Lemma 4.2: load ≤ bound", &first];
        Grid::new(&head, self.jobs.iter().enumerate(), |(j, job)| {
            let lemma = covered
                .map_or("needs a job-based list and no precedence".into(), |(policy, bounds)| {
                    comparison("E[C]", policy.completion(j), Side::AtMost, bounds[j])
                });
            let load =
                comparison("load", Some(Quantity::exact(job.lp_load)), Side::AtMost, job.lp_load_bound);
            let name = text::shorten(&job.name, 30);
            vec![name, number(job.mean), number(job.variance), number(job.lp_completion), load, lemma]
        })
    }
}

fn write_tree(f: &mut fmt::Formatter<'_>, branch: &Branch, depth: usize) -> fmt::Result {
    let chance = if depth > 0 { format!(" ({})", text::percent(branch.probability)) } else { String::new() };
    writeln!(f, "{}{}{chance}: {}", "  ".repeat(depth + 1), branch.condition, branch.action)?;
    branch.branches.iter().try_for_each(|next| write_tree(f, next, depth + 1))?;
    branch.note.iter().try_for_each(|note| writeln!(f, "{}({note})", "  ".repeat(depth + 2)))
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n{}\n{}", self.policy_grid(), self.bounds_text(), self.optimum_text())?;
        if let Some(tree) = &self.optimum.tree {
            writeln!(f, "\nThe optimal policy:")?;
            write_tree(f, tree, 0)?;
        }
        write!(f, "\n{}\n{}", self.job_grid(), statements::grid(&self.statements))?;
        if let Some(rule) = &self.rule {
            let order =
                self.policies.iter().find(|policy| policy.id.follows_own_list()).map(|policy| &policy.order);
            let names = order.into_iter().flatten().map(|name| text::shorten(name, 24));
            writeln!(
                f,
                "\nYour rule is {}, largest first: {}.",
                text::shorten(rule, 200),
                text::list(names, 12)
            )?;
        }
        let (measures, note) = self.measures();
        if !measures.rows.is_empty() {
            writeln!(f, "\n{measures}\n{note}")?;
        }
        self.warnings.iter().try_for_each(|warning| writeln!(f, "\nWarning: {warning}"))
    }
}
