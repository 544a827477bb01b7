//! Bounds and costs along one knob.

use serde::{Deserialize, Serialize};

use super::Knob;
use crate::{
    Result, Scenario,
    lp::Bounds,
    model::PolicyId,
    report::{Effort, Obstacle, Quantity, Study, study},
    task::{Pace, Stage, Task},
};

const POINTS: usize = 21;

/// The results at each value of a knob.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SweepReport {
    /// The knob.
    pub knob: Knob,
    /// The scenario's policies, and the optimal one.
    pub policies: Vec<PolicyId>,
    /// The results, by increasing value.
    pub rows: Vec<SweepRow>,
    /// The values that would take the scenario past a limit, and so have no row.
    pub refused: Vec<f64>,
    /// The number of draws that the scenario asks for.
    pub samples: usize,
}

/// The results at one value. They come from smaller work budgets than a report's.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SweepRow {
    /// The knob's value.
    pub value: f64,
    /// The lower bounds.
    pub bounds: Bounds,
    /// Each policy's expected cost, or why it has none.
    pub costs: Vec<std::result::Result<Quantity, Obstacle>>,
    /// Each policy's guaranteed ceiling, where it has one.
    pub ceilings: Vec<Option<f64>>,
    /// The number of draws behind the sampled costs.
    pub samples: usize,
    /// Whether the bounds leave out the precedence rows.
    pub lacks_precedence: bool,
}

/// Analyses the scenario along `knob`.
///
/// # Errors
/// If the knob has no effect on the scenario.
pub async fn sweep_report(scenario: &Scenario, knob: Knob, pace: &Pace) -> Result<SweepReport> {
    let dial = knob.dial(scenario)?;
    let mut base = scenario.clone();
    if !base.policies.contains(&PolicyId::Optimal) {
        base.policies.push(PolicyId::Optimal);
    }
    let mut values: Vec<f64> = (0..POINTS).map(|k| dial.at(k as f64 / (POINTS - 1) as f64)).collect();
    values.dedup();
    let mut rows = Vec::new();
    let mut refused = Vec::new();
    for (k, &value) in values.iter().enumerate() {
        let turned = knob.turn(&base, value)?;
        let mut point = Task::new(async |pace| study(&turned, Effort::Point, pace).await);
        let result = loop {
            pace.report(Stage::Sweep, k as f64 / values.len() as f64).await;
            if let Ok(result) = point.step() {
                break result;
            }
        };
        let Ok(Study { report, .. }) = result else {
            refused.push(value);
            continue;
        };
        let costs = report
            .policies
            .iter()
            .map(|policy| policy.expected().ok_or(policy.obstacle.unwrap_or(Obstacle::Size)));
        rows.push(SweepRow {
            value,
            bounds: report.bounds,
            costs: costs.collect(),
            ceilings: report.policies.iter().map(|policy| policy.ceiling).collect(),
            samples: report.samples,
            lacks_precedence: report.cautions.iter().any(|caution| caution.is_about_precedence()),
        });
    }
    Ok(SweepReport { knob, policies: base.policies, rows, refused, samples: scenario.samples })
}
