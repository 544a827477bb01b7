//! Bounds and costs along one knob.

use serde::{Deserialize, Serialize};

use super::Knob;
use crate::{
    Result, Scenario,
    lp::Bounds,
    model::PolicyId,
    report::{Effort, study},
    task::Pace,
};

const POINTS: usize = 21;

/// The results at each value of a knob.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Sweep {
    /// The knob.
    pub knob: Knob,
    /// The scenario's policies, and the optimal one.
    pub policies: Vec<PolicyId>,
    /// The results, by increasing value.
    pub points: Vec<SweepPoint>,
}

/// The results at one value.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SweepPoint {
    /// The knob's value.
    pub value: f64,
    /// The lower bounds.
    pub bounds: Bounds,
    /// Each policy's expected cost, where it is within reach.
    pub costs: Vec<Option<f64>>,
    /// Each policy's guaranteed ceiling, where it has one.
    pub ceilings: Vec<Option<f64>>,
    /// Whether no cost here is sampled.
    pub exact: bool,
}

/// Analyses the scenario along `knob`. Values that would take it past a limit are left out.
pub async fn sweep(scenario: &Scenario, knob: Knob, pace: &Pace) -> Result<Sweep> {
    let (dial, mut base) = (knob.dial(scenario)?, scenario.clone());
    if !base.policies.contains(&PolicyId::Optimal) {
        base.policies.push(PolicyId::Optimal);
    }
    let mut values: Vec<f64> = (0..POINTS).map(|k| dial.at(k as f64 / (POINTS - 1) as f64)).collect();
    values.dedup();
    let mut points = Vec::new();
    for (k, &value) in values.iter().enumerate() {
        let turned = knob.turn(&base, value)?;
        let mut point = crate::task::Task::new(async |pace| study(&turned, Effort::Point, pace).await);
        let outcome = loop {
            pace.pause("Sweeping", k as f64 / values.len() as f64).await;
            if let Ok(outcome) = point.step() {
                break outcome;
            }
        };
        let Ok(crate::report::Study { report, .. }) = outcome else { continue };
        points.push(SweepPoint {
            value,
            bounds: report.bounds,
            costs: report.policies.iter().map(|policy| policy.cost).collect(),
            ceilings: report.policies.iter().map(|policy| policy.ceiling).collect(),
            exact: report.policies.iter().all(|policy| policy.exact || policy.cost.is_none()),
        });
    }
    Ok(Sweep { knob, policies: base.policies, points })
}
