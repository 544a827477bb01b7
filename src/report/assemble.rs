//! Puts the bounds, the exact values and the tallies together as a report.

use super::{
    Bracket, Effort, Estimate, JobReport, Measured, OptimumReport, PolicyReport, Prepared, Quantity, Report,
    Study, analysis::Entry, ratio, statements::statements,
};
use crate::{
    evaluate::{Moments, Objective, Tally},
    lp::{PrecedenceRows, guarantee},
    model::{PolicyId, VERSION, is_below, ranked},
    policy::Rule,
    words,
};

impl Prepared {
    /// The result, once every chunk is merged.
    pub fn finish(self) -> Study {
        let mut tallies = self.tallies.iter();
        let policy =
            |entry: &Entry| self.policy(entry, entry.rule.as_ref().ok().and_then(|_| tallies.next()));
        let policies: Vec<PolicyReport> = self.entries.iter().map(policy).collect();
        let lower_bound = self.relaxation.bounds.best();
        let wsept =
            policies.iter().find(|policy| policy.id == PolicyId::Wsept).and_then(PolicyReport::expected);
        let wsept = self.exact_wsept.map(Quantity::exact).or(wsept);
        let optimum = OptimumReport {
            value: self.optimum,
            lower: lower_bound,
            upper: self.optimum.or(self.least_cost(&policies)).map(|upper| upper.max(lower_bound)),
            tree: self.tree.as_ref().map(|tree| words::branch(tree, &self.instance)),
            decisions: self.tree.clone(),
            bracket: None,
        };
        let mut report = Report {
            version: VERSION,
            delta: self.instance.delta,
            lower_bound,
            jobs: self.jobs(),
            bounds: self.relaxation.bounds,
            statements: statements(&self.instance, &self.relaxation.bounds, wsept, self.optimum),
            warnings: self
                .cautions
                .iter()
                .map(|caution| caution.sentence(&self.instance, self.samples))
                .collect(),
            cautions: self.cautions,
            optimum,
            samples: self.samples,
            policies,
            rule: self.instance.rule.map(|(rule, _)| rule),
        };
        report.optimum.bracket = self.stand_in.map(|hindsight| Bracket::new(&report, hindsight.as_ref()));
        let rules = self.entries.into_iter().filter_map(|entry| Some((entry.id, entry.rule.ok()?)));
        Study { report, rules: rules.collect() }
    }

    /// What some policy is known not to exceed. An interval that lies below the bound has missed, and a first
    /// estimate has not been checked.
    fn least_cost(&self, policies: &[PolicyReport]) -> Option<f64> {
        let costs = policies.iter().filter_map(PolicyReport::expected);
        let tops =
            costs.filter(|cost| cost.exact || self.effort != Effort::Glance).filter_map(Quantity::at_most);
        tops.filter(|&top| !is_below(top, self.relaxation.bounds.best())).reduce(f64::min)
    }

    fn jobs(&self) -> Vec<JobReport> {
        let Self { instance, relaxation, .. } = self;
        // Without the precedence constraints, the LP order holds jobs back and is no longer the order of the LP completion times.
        let loads = match relaxation.precedence_rows {
            PrecedenceRows::Included => guarantee::loads(instance, &relaxation.order),
            PrecedenceRows::TooMany | PrecedenceRows::Unsolved => {
                guarantee::loads(instance, &ranked(&relaxation.completions, 0.0))
            }
        };
        let job = |j: usize| JobReport {
            name: instance.names[j].clone(),
            mean: instance.mean(j),
            variance: instance.laws[j].variance,
            weight_per_mean: ratio(instance.weights[j], instance.mean(j)),
            index: instance.rule.as_ref().map(|(_, indices)| indices[j]),
            lp_completion: relaxation.completions[j],
            lp_load: loads[j],
            lp_load_bound: guarantee::load_factor(instance) * relaxation.completions[j],
        };
        (0..instance.len()).map(job).collect()
    }

    fn policy(&self, entry: &Entry, tally: Option<&Tally>) -> PolicyReport {
        let instance = &self.instance;
        let bound = self.relaxation.bounds.best();
        let list = entry.rule.as_ref().ok().and_then(Rule::priority);
        let has_rows = self.relaxation.precedence_rows == PrecedenceRows::Included;
        let guarantee = guarantee::factor(entry.id, instance, has_rows);
        let exact_cost = entry.completions.as_ref().map(|completions| instance.weighted(completions));
        let cost = exact_cost.or(tally.map(|tally| tally.steady.mean));
        let sampled = tally.filter(|_| exact_cost.is_none());
        let counted = |tally: &Tally| (tally.distribution(), tally.below_bound as f64 / self.samples as f64);
        let (distribution, below_bound) = entry.distribution.clone().or_else(|| tally.map(counted)).unzip();
        let margins = sampled.into_iter().flat_map(|tally| {
            let starts = (0..instance.len()).map(|job| tally.start(job));
            starts.map(|start| Quantity::sampled(start.mean, start.interval(), false).margin)
        });
        let is_wsept = entry.id != PolicyId::Optimal
            && list.is_some_and(|list| guarantee::is_wsept(instance, &list.order));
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
        let measured = |objective, exact: Option<f64>, sampled: Option<Moments>| match exact {
            Some(value) => Some(Measured { value, exact: true, ci95: None, doubtful: false }),
            None => sampled.map(|sampled| Measured {
                value: sampled.mean,
                exact: false,
                ci95: sampled.interval(),
                doubtful: entry.doubted.contains(&objective),
            }),
        };
        let exact_flow = entry.completions.as_ref().map(|completions| instance.flow_time(completions));
        PolicyReport {
            makespan: measured(Objective::Makespan, entry.makespan, tally.map(|tally| tally.makespan)),
            flow_time: measured(Objective::FlowTime, exact_flow, tally.map(|tally| tally.flow_time)),
            id: entry.id,
            order: list.iter().flat_map(|list| &list.order).map(|&job| instance.names[job].clone()).collect(),
            cost,
            exact: exact_cost.is_some(),
            ci95: sampled.and_then(|tally| tally.steady.interval()),
            doubtful: sampled.is_some() && self.cautions.iter().any(|caution| caution.doubts(entry.id)),
            guarantee: guarantee.ok().map(|guarantee| guarantee.value),
            guarantee_note: words::guarantee_note(guarantee, is_wsept),
            ceiling: guarantee.ok().map(|guarantee| guarantee.value * bound),
            ratio: cost.and_then(|cost| ratio(cost, bound)),
            ratio_to_optimum: cost.zip(self.optimum).and_then(|(cost, optimum)| ratio(cost, optimum)),
            reason: entry.rule.as_ref().err().map(|obstacle| obstacle.reason(instance)),
            obstacle: entry.rule.as_ref().err().copied(),
            completion_margins: margins.collect(),
            completions: entry
                .completions
                .clone()
                .or_else(|| tally.map(sampled_completions))
                .unwrap_or_default(),
            completion_bounds: list
                .filter(|list| guarantee::lemma_4_1_applies(instance, list))
                .map(|list| guarantee::completion_bounds(instance, &list.order, &instance.means())),
            below_bound,
            distribution,
            median_draw: tally.map(Tally::median_draw),
            worst_draw: tally.map(|tally| tally.worst.1),
            convergence: estimates.collect(),
        }
    }
}
