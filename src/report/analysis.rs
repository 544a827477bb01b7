//! The order of work: bounds, then each policy's rule and exact cost, then sampling.

use serde::{Deserialize, Serialize};

use super::{Effort, Report};
use crate::{
    Instance, Result, Scenario,
    evaluate::{Distribution, Evaluator, Plan, Tally},
    lp::{self, Relaxation},
    model::{Method, PolicyId},
    optimum::{self, Branch, Unreached},
    policy::{Priority, Rule},
    task::{self, Pace},
};

/// A report, with the rules that let a chart replay any draw.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Study {
    /// The numbers.
    pub report: Report,
    /// The rule of each policy that is within reach.
    pub rules: Vec<(PolicyId, Rule)>,
}

/// What is known of one policy before sampling.
pub(super) struct Entry {
    pub(super) id: PolicyId,
    pub(super) rule: std::result::Result<Rule, String>,
    pub(super) completions: Option<Vec<f64>>,
    pub(super) distribution: Option<Distribution>,
}

/// An analysis that lacks only its samples. Chunks may be computed anywhere, and are merged in order.
pub struct Prepared {
    pub(super) instance: Instance,
    pub(super) relaxation: Relaxation,
    pub(super) entries: Vec<Entry>,
    pub(super) tree: Option<Branch>,
    pub(super) optimum: Option<f64>,
    pub(super) effort: Effort,
    pub(super) samples: usize,
    pub(super) plan: Plan,
    pub(super) tallies: Vec<Tally>,
}

/// The report of a scenario.
///
/// ```
/// let json = r#"{"machines": 1, "jobs": [{"name": "A", "weight": 2, "time": "exponential(3)"}]}"#;
/// let report = stochsched::analyze(&stochsched::Scenario::from_json(json)?)?;
/// assert_eq!((report.lower_bound, report.policies[0].cost), (6.0, Some(6.0)));
/// # Ok::<(), stochsched::Error>(())
/// ```
pub fn analyze(scenario: &Scenario) -> Result<Report> {
    Ok(task::finish(async |pace| study(scenario, Effort::Full, pace).await)?.report)
}

/// Analyses a scenario on this thread.
pub async fn study(scenario: &Scenario, effort: Effort, pace: &Pace) -> Result<Study> {
    let mut prepared = Prepared::new(scenario, effort, pace).await?;
    let chunks = prepared.plan.chunks();
    for chunk in 0..chunks {
        pace.pause("Sampling", chunk as f64 / chunks as f64).await;
        prepared.merge(prepared.plan.chunk(&prepared.instance, chunk));
    }
    Ok(prepared.finish())
}

impl Prepared {
    /// Does all the work that cannot be shared out.
    pub async fn new(scenario: &Scenario, effort: Effort, pace: &Pace) -> Result<Self> {
        let (instance, budget) = (Instance::new(scenario)?, effort.budget());
        let relaxation = lp::relax(&instance, budget.precedence_jobs, pace).await;
        let evaluator = Evaluator::new(&instance, budget.exact);
        let excuse = |unreached: Unreached| match (unreached, effort) {
            (Unreached::Size, Effort::Glance) => "still computing".to_owned(),
            _ => unreached.reason().to_owned(),
        };
        let (mut entries, mut tree, mut optimum) = (Vec::<Entry>::new(), None, None);
        for &id in &scenario.policies {
            let mut completions = None;
            let rule = match Priority::named(id, &instance, &relaxation.order) {
                Some(list) => list.map(Rule::Priority),
                None if id == PolicyId::BestList => {
                    optimum::best_list(&instance, &evaluator, budget.listed_jobs, pace).await.map_err(excuse)
                }
                None => optimum::optimum(&instance, budget.search_steps, pace).await.map_err(excuse).map(
                    |found| {
                        optimum = Some(instance.weighted(&found.completions));
                        (completions, tree) = (Some(found.completions), found.tree);
                        found.rule
                    },
                ),
            };
            let mut entry = Entry { id, rule, completions: None, distribution: None };
            if let (Ok(rule), Method::Auto) = (&entry.rule, scenario.method) {
                entry.distribution = evaluator.distribution(rule, pace).await;
                entry.completions = match completions {
                    None => evaluator.completions(rule, pace).await,
                    known => known,
                };
                pace.pause("Computing exact costs", entries.len() as f64 / scenario.policies.len() as f64)
                    .await;
            }
            entries.push(entry);
        }
        let rules: Vec<Rule> = entries.iter().filter_map(|entry| entry.rule.clone().ok()).collect();
        let affordable = budget.sampled_jobs / (instance.len() * rules.len()).max(1);
        let samples = scenario.samples.min(affordable.max(16));
        let plan = Plan::new(&instance, rules, samples, scenario.seed);
        Ok(Self { instance, relaxation, entries, tree, optimum, effort, samples, plan, tallies: Vec::new() })
    }

    /// The sampling that is still to do.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Takes in the next chunk.
    pub fn merge(&mut self, chunk: Vec<Tally>) {
        if self.tallies.is_empty() {
            self.tallies = chunk;
        } else {
            self.tallies.iter_mut().zip(&chunk).for_each(|(tally, next)| tally.merge(next));
        }
    }
}
