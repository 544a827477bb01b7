//! The policies side by side under one objective.

use crate::{
    Report,
    evaluate::{Distribution, Objective},
    report::{Bracket, PolicyReport, Quantity},
};

pub(crate) struct Comparison<'a> {
    pub report: &'a Report,
    pub objective: Objective,
    /// Each policy that is within reach.
    pub contenders: Vec<Contender<'a>>,
}

pub(crate) struct Contender<'a> {
    pub policy: &'a PolicyReport,
    pub name: &'static str,
    pub expected: Quantity,
    pub distribution: &'a Distribution,
    /// The number of draws behind that distribution, unless it is exact.
    pub samples: Option<usize>,
    /// The most that the policy's guarantee allows.
    pub ceiling: Option<f64>,
}

impl<'a> Comparison<'a> {
    /// The report has the distributions of the cost. Those of another objective are `measured`, from so many draws.
    pub fn new(
        report: &'a Report,
        objective: Objective,
        measured: Option<(&'a [Distribution], usize)>,
    ) -> Self {
        let contender = |(place, policy): (usize, &'a PolicyReport)| {
            let (distribution, samples) = match measured {
                Some((distributions, samples)) => (distributions.get(place)?, samples),
                None => (policy.distribution.as_ref()?, report.samples),
            };
            Some(Contender {
                policy,
                name: report.name_under(policy.id, objective),
                expected: policy.measured(objective)?,
                distribution,
                samples: (!distribution.exact).then_some(samples),
                ceiling: policy.ceiling.filter(|_| objective == Objective::Cost),
            })
        };
        let priced = report.policies.iter().filter(|policy| policy.cost.is_some());
        Self { report, objective, contenders: priced.enumerate().filter_map(contender).collect() }
    }

    /// The lower bound, which only the cost has.
    pub fn bound(&self) -> Option<f64> {
        (self.objective == Objective::Cost).then_some(self.report.lower_bound)
    }

    /// Where the optimum lies, if it is asked for and out of reach.
    pub fn bracket(&self) -> Option<Bracket> {
        self.bound().and(self.report.optimum.bracket)
    }

    /// The number of draws behind the distributions, unless all are exact.
    pub fn samples(&self) -> Option<usize> {
        self.contenders.iter().find_map(|contender| contender.samples)
    }
}
