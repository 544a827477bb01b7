//! Puts the bounds, the exact values and the tallies together as a report.

use super::{
    Effort, Estimate, JobReport, OptimumReport, PolicyReport, Prepared, Report, Study, analysis::Entry,
    ratio, statements::statements,
};
use crate::{
    evaluate::{Tally, warnings},
    lp::{PrecedenceRows, guarantee},
    model::{PolicyId, VERSION},
    policy::Rule,
};

impl Prepared {
    /// The result, once every chunk is merged.
    pub fn finish(self) -> Study {
        let mut tallies = self.tallies.iter();
        let policy =
            |entry: &Entry| self.policy(entry, entry.rule.as_ref().ok().and_then(|_| tallies.next()));
        let policies: Vec<PolicyReport> = self.entries.iter().map(policy).collect();
        let lower_bound = self.relaxation.bounds.best();
        let tops = policies.iter().filter_map(|policy| policy.ci95.map(|ci| ci[1]).or(policy.cost));
        let upper = self.optimum.or(tops.reduce(f64::min)).map(|upper| upper.max(lower_bound));
        let report = Report {
            version: VERSION,
            delta: self.instance.delta,
            lower_bound,
            jobs: self.jobs(),
            bounds: self.relaxation.bounds,
            statements: statements(&self.instance, &self.relaxation.bounds, &policies, self.optimum),
            warnings: if self.effort == Effort::Glance { Vec::new() } else { self.warnings(&policies) },
            optimum: OptimumReport { value: self.optimum, lower: lower_bound, upper, tree: self.tree },
            samples: self.samples,
            policies,
        };
        let rules = self.entries.into_iter().filter_map(|entry| Some((entry.id, entry.rule.ok()?)));
        Study { report, rules: rules.collect() }
    }

    fn jobs(&self) -> Vec<JobReport> {
        let (instance, relaxation) = (&self.instance, &self.relaxation);
        let (mut loads, mut load) = (vec![0.0; instance.len()], 0.0);
        for &job in &relaxation.order {
            load += instance.mean(job);
            loads[job] = load / instance.machines as f64;
        }
        let job = |j: usize| JobReport {
            name: instance.names[j].clone(),
            mean: instance.mean(j),
            variance: instance.laws[j].variance,
            weight_per_mean: ratio(instance.weights[j], instance.mean(j)),
            lp_completion: relaxation.completions[j],
            lp_load: loads[j],
            lp_load_bound: guarantee::load_factor(instance) * relaxation.completions[j],
        };
        (0..instance.len()).map(job).collect()
    }

    fn policy(&self, entry: &Entry, tally: Option<&Tally>) -> PolicyReport {
        let (instance, bound) = (&self.instance, self.relaxation.bounds.best());
        let list = entry.rule.as_ref().ok().and_then(Rule::priority);
        let has_rows = self.relaxation.precedence_rows == PrecedenceRows::Included;
        let guarantee = guarantee::guarantee(entry.id, instance, has_rows);
        let exact_cost = entry.completions.as_ref().map(|completions| instance.weighted(completions));
        let cost = exact_cost.or(tally.map(|tally| tally.steady.mean));
        let distribution = entry.distribution.clone().or_else(|| tally.map(Tally::distribution));
        let sampled_completions = |tally: &Tally| {
            let jobs = tally.start_sums.iter().zip(&instance.laws);
            jobs.map(|(sum, law)| sum / self.samples as f64 + law.mean).collect()
        };
        let estimates = tally.into_iter().flat_map(Tally::history).map(|(steady, realised_mean)| Estimate {
            samples: steady.count,
            mean: steady.mean,
            ci95: steady.interval(),
            realised_mean,
        });
        PolicyReport {
            id: entry.id,
            order: list.iter().flat_map(|list| &list.order).map(|&job| instance.names[job].clone()).collect(),
            cost,
            exact: exact_cost.is_some(),
            ci95: tally.filter(|_| exact_cost.is_none()).and_then(|tally| tally.steady.interval()),
            guarantee: guarantee.ok().map(|guarantee| guarantee.factor),
            guarantee_note: match guarantee {
                Ok(guarantee) => guarantee.source.into(),
                Err(_)
                    if entry.id != PolicyId::Optimal
                        && list.is_some_and(|list| guarantee::is_wsept(instance, &list.order)) =>
                {
                    "as for WSEPT: this is a WSEPT order too (Theorem 4.2)".into()
                }
                Err(failure) => format!("none: {failure}"),
            },
            ceiling: guarantee.ok().map(|guarantee| guarantee.factor * bound),
            ratio: cost.and_then(|cost| ratio(cost, bound)),
            ratio_to_optimum: cost.zip(self.optimum).and_then(|(cost, optimum)| ratio(cost, optimum)),
            reason: entry.rule.as_ref().err().cloned(),
            completions: entry
                .completions
                .clone()
                .or_else(|| tally.map(sampled_completions))
                .unwrap_or_default(),
            completion_bounds: list
                .filter(|list| list.keeps_order(instance) && !instance.has_precedence())
                .map(|list| guarantee::completion_bounds(instance, &list.order, &instance.means())),
            below_bound: distribution.as_ref().map(|distribution| distribution.share_below(bound)),
            distribution,
            median_draw: tally.map(Tally::median_draw),
            worst_draw: tally.map(|tally| tally.worst.1),
            convergence: estimates.collect(),
        }
    }

    fn warnings(&self, policies: &[PolicyReport]) -> Vec<String> {
        let is_sampled = policies.iter().any(|policy| policy.cost.is_some() && !policy.exact);
        let mut all = if is_sampled { warnings::sampling(&self.instance, self.samples) } else { Vec::new() };
        let cause = match self.relaxation.precedence_rows {
            PrecedenceRows::Included => return all,
            PrecedenceRows::TooMany => {
                format!("there are more than {} jobs", self.effort.budget().precedence_jobs)
            }
            PrecedenceRows::Unsolved => {
                "the LP solver could not reach full precision on these numbers".into()
            }
        };
        all.push(format!("The bounds leave out the precedence rows, because {cause}. They still hold, but the guarantee is withheld."));
        all
    }
}
