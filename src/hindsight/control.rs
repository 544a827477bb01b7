//! A policy as a control variate. Its charged cost moves with the planner's from draw to draw, and has the
//! policy's own expectation at every penalty, which is cheap to find.

use super::line::Line;
use crate::{
    Instance, Method, PolicyId, Scenario,
    evaluate::{Evaluator, Moments, Plan},
    fingerprint::mix,
    lp,
    policy::{Priority, Rule},
    report::{Effort, Quantity},
    task::{self, Pace, Stage},
};

/// The policy is simulated on this many draws for each that the scenario asks for,
const DRAWS_PER_SAMPLE: usize = 64;
/// but on no fewer than this,
const FEWEST_DRAWS: usize = 4096;
/// and for no more than this many chunks of a few milliseconds.
const MOST_CHUNKS: usize = 16;

/// The policies that may serve: one that never idles, and one that waits for what is urgent.
pub fn candidates(instance: &Instance) -> Vec<Rule> {
    let precedence_jobs = Effort::Glance.budget().precedence_jobs;
    let order = task::finish(async |pace| lp::relax(instance, precedence_jobs, pace).await).order;
    let list = |id| Priority::of(id, instance, &order)?.ok();
    [PolicyId::Wsept, PolicyId::Lp].into_iter().filter_map(list).map(Rule::Priority).collect()
}

/// The policy's charged cost on one draw.
pub fn charged_cost(instance: &Instance, rule: &Rule, lengths: &[f64]) -> Line {
    let starts = rule.schedule(instance, lengths).starts;
    let add = |cost: Line, job: usize| cost.plus(starts[job], Line::weight(instance, job, lengths[job]));
    (0..lengths.len()).fold(Line::default(), add)
}

/// The policy's expected cost: exact where that is quick, and otherwise from draws that serve nothing else.
pub async fn expected_cost(
    scenario: &Scenario,
    instance: &Instance,
    rule: &Rule,
    fraction: f64,
    pace: &Pace,
) -> Quantity {
    if scenario.method == Method::Auto {
        let evaluator = Evaluator::new(instance, Effort::Point.budget().exact);
        if let Some(completions) = task::finish(async |pace| evaluator.completions(rule, pace).await) {
            return Quantity::exact(instance.weighted(&completions));
        }
    }
    let draws = (scenario.samples * DRAWS_PER_SAMPLE).max(FEWEST_DRAWS);
    let plan = Plan::new(instance, vec![rule.clone()], draws, mix(mix(!scenario.seed)));
    let mut costs = Moments::default();
    for chunk in 0..plan.chunks().min(MOST_CHUNKS) {
        pace.report(Stage::Hindsight, fraction).await;
        costs = costs.and(plan.chunk(instance, chunk)[0].steady);
    }
    Quantity::sampled(costs.mean, costs.interval(), false)
}
