//! The order of work: bounds, then each policy's rule and exact cost, then sampling.

use serde::{Deserialize, Serialize};

use super::{Caution, Effort, Obstacle, Report, cautions::cautions};
use crate::{
    Instance, Result, Scenario,
    evaluate::{Distribution, Evaluator, Objective, Plan, Tally},
    hindsight::{Hindsight, hindsight},
    lp::{self, Relaxation},
    model::{Method, PolicyId, is_below},
    optimum::{self, Decision, Unreached},
    policy::{Priority, Rule},
    task::{self, Pace, Stage},
};

/// A small budget still buys this many draws.
const FEWEST_SAMPLES: usize = 16;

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
    pub(super) rule: std::result::Result<Rule, Obstacle>,
    pub(super) completions: Option<Vec<f64>>,
    /// The exact expected makespan.
    pub(super) makespan: Option<f64>,
    /// The objectives whose sampled intervals cannot be trusted.
    pub(super) doubted: Vec<Objective>,
    /// The exact distribution, and the probability of a cost below the bound.
    pub(super) distribution: Option<(Distribution, f64)>,
}

/// An analysis that lacks only its samples. Chunks may be computed anywhere, and are merged in order.
pub struct Prepared {
    pub(super) instance: Instance,
    pub(super) relaxation: Relaxation,
    pub(super) entries: Vec<Entry>,
    pub(super) tree: Option<Decision>,
    pub(super) optimum: Option<f64>,
    /// Where the optimum is asked for and out of reach, the hindsight bound if there is one.
    pub(super) stand_in: Option<Option<Hindsight>>,
    /// WSEPT's exact cost, which is compared with the optimum even if the scenario asks for samples.
    pub(super) exact_wsept: Option<f64>,
    pub(super) cautions: Vec<Caution>,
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
///
/// # Errors
/// If the scenario is not valid. A policy that is out of reach is no error: it has a `reason` and no cost.
pub fn analyze(scenario: &Scenario) -> Result<Report> {
    Ok(task::finish(async |pace| study(scenario, Effort::Full, pace).await)?.report)
}

/// Analyses a scenario on this thread.
///
/// # Errors
/// If the scenario is not valid.
pub async fn study(scenario: &Scenario, effort: Effort, pace: &Pace) -> Result<Study> {
    let mut prepared = Prepared::new(scenario, effort, pace).await?;
    let chunks = prepared.plan.chunks();
    for chunk in 0..chunks {
        pace.report(Stage::Sampling, chunk as f64 / chunks as f64).await;
        prepared.merge(prepared.plan.chunk(&prepared.instance, chunk));
    }
    Ok(prepared.finish())
}

impl Prepared {
    /// Does all the work that cannot be shared out.
    ///
    /// # Errors
    /// If the scenario is not valid.
    pub async fn new(scenario: &Scenario, effort: Effort, pace: &Pace) -> Result<Self> {
        let instance = Instance::new(scenario)?;
        let budget = effort.budget();
        let relaxation = lp::relax(&instance, budget.precedence_jobs, pace).await;
        let bound = relaxation.bounds.best();
        let evaluator = Evaluator::new(&instance, budget.exact);
        let obstacle = |unreached: Unreached| match (unreached, effort) {
            (Unreached::Size, Effort::Glance) => Obstacle::Pending,
            _ => unreached.into(),
        };
        let mut entries: Vec<Entry> = Vec::new();
        let mut tree = None;
        let mut optimum = None;
        for &id in &scenario.policies {
            let (mut completions, mut makespan) = (None, None);
            let rule = match Priority::of(id, &instance, &relaxation.order) {
                Some(list) => list.map(Rule::Priority).map_err(Obstacle::from),
                None if id == PolicyId::BestList => {
                    optimum::best_list(&instance, &evaluator, budget.listed_jobs, pace)
                        .await
                        .map_err(obstacle)
                }
                None => {
                    let found = optimum::optimal_policy(&instance, budget.search_steps, pace).await;
                    found.map_err(obstacle).map(|found| {
                        optimum = Some(instance.weighted(&found.completions));
                        completions = Some(found.completions);
                        makespan = found.makespan;
                        tree = found.tree;
                        found.rule
                    })
                }
            };
            let mut entry = Entry {
                id,
                rule,
                completions: None,
                makespan: None,
                doubted: Vec::new(),
                distribution: None,
            };
            if let (Ok(rule), Method::Auto) = (&entry.rule, scenario.method) {
                entry.distribution = evaluator.costs(rule, pace).await.map(|costs| {
                    let below = costs
                        .iter()
                        .filter(|cost| is_below(cost.0, bound))
                        .fold(0.0, |sum, cost| sum + cost.1);
                    (Distribution::exact(costs), below.min(1.0))
                });
                if makespan.is_none()
                    && let Some(exact) = evaluator.expectations(rule, pace).await
                {
                    (completions, makespan) = (completions.or(Some(exact.0)), exact.1);
                }
                (entry.completions, entry.makespan) = (completions, makespan);
                pace.report(Stage::ExactCosts, entries.len() as f64 / scenario.policies.len() as f64).await;
            }
            entries.push(entry);
        }
        let stand_in = match effort == Effort::Full
            && optimum.is_none()
            && scenario.policies.contains(&PolicyId::Optimal)
        {
            true => Some(hindsight(scenario, None, pace).await.ok()),
            false => None,
        };
        let wsept = entries.iter().find(|entry| entry.id == PolicyId::Wsept && optimum.is_some());
        let exact_wsept = match wsept {
            Some(Entry { rule: Ok(rule), .. }) if scenario.method == Method::Sample => {
                evaluator.completions(rule, pace).await.map(|completions| instance.weighted(&completions))
            }
            _ => None,
        };
        let rules: Vec<Rule> = entries.iter().filter_map(|entry| entry.rule.clone().ok()).collect();
        let affordable = budget.sampled_jobs / (instance.len() * rules.len()).max(1);
        let samples = scenario.samples.min(affordable.max(FEWEST_SAMPLES));
        let cautions = match effort {
            Effort::Glance => Vec::new(),
            Effort::Point | Effort::Full => {
                cautions(&instance, &relaxation, &mut entries, samples, scenario.seed, pace).await
            }
        };
        let plan = Plan::new(&instance, rules, samples, scenario.seed).counting_below(bound);
        let tallies = Vec::new();
        Ok(Self {
            instance,
            relaxation,
            entries,
            tree,
            optimum,
            stand_in,
            exact_wsept,
            cautions,
            effort,
            samples,
            plan,
            tallies,
        })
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
