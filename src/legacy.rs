//! Release 0.1's names and types, on top of what replaced them. Nothing else in the crate uses them.

#![allow(deprecated, missing_docs, clippy::missing_errors_doc)]

use serde::{Deserialize, Serialize};

use crate::{
    Instance, Result, Scenario,
    explore::{Knob, SweepReport, SweepRow, sweep_report},
    lp::{Bounds, guarantee::factor},
    model::PolicyId,
    optimum::{Unreached, optimal_policy},
    policy::{BadList, Priority, Rule},
    report::{Branch, Caution, Obstacle, Quantity},
    task::Pace,
    words,
};

#[deprecated(note = "use `Factor`")]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Guarantee {
    pub factor: f64,
    pub source: &'static str,
}

#[deprecated(note = "use `factor`, which returns the failing condition as data")]
pub fn guarantee(
    id: PolicyId,
    instance: &Instance,
    has_precedence_rows: bool,
) -> std::result::Result<Guarantee, &'static str> {
    let found = factor(id, instance, has_precedence_rows).map_err(|unmet| unmet.reason())?;
    Ok(Guarantee { factor: found.value, source: found.proof.source() })
}

#[deprecated(note = "use `OptimalPolicy`")]
#[derive(Debug, Clone)]
pub struct Optimum {
    pub rule: Rule,
    pub completions: Vec<f64>,
    pub tree: Option<Branch>,
}

#[deprecated(note = "use `optimal_policy`, which returns the tree as data")]
pub async fn optimum(
    instance: &Instance,
    budget: usize,
    pace: &Pace,
) -> std::result::Result<Optimum, Unreached> {
    let found = optimal_policy(instance, budget, pace).await?;
    let tree = found.tree.map(|tree| words::branch(&tree, instance));
    Ok(Optimum { rule: found.rule, completions: found.completions, tree })
}

#[deprecated(note = "use `Report::cautions`, which also covers several jobs at once")]
pub fn sampling(instance: &Instance, samples: usize) -> Vec<String> {
    Caution::of_jobs(instance, samples).iter().map(|caution| caution.sentence(instance, samples)).collect()
}

impl Priority {
    #[doc(hidden)]
    #[deprecated(note = "use `strict`, which returns the fault as data")]
    pub fn job_based(instance: &Instance, order: Vec<usize>) -> std::result::Result<Self, String> {
        Self::strict(instance, order).map_err(|bad| explained(bad, instance))
    }

    #[doc(hidden)]
    #[deprecated(note = "use `of`, which returns the fault as data")]
    pub fn named(
        id: PolicyId,
        instance: &Instance,
        lp_order: &[usize],
    ) -> Option<std::result::Result<Self, String>> {
        Some(Self::of(id, instance, lp_order)?.map_err(|bad| explained(bad, instance)))
    }
}

fn explained(bad: BadList, instance: &Instance) -> String {
    Obstacle::from(bad).reason(instance)
}

#[deprecated(note = "use `SweepReport`")]
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Sweep {
    pub knob: Knob,
    pub policies: Vec<PolicyId>,
    pub points: Vec<SweepPoint>,
}

#[deprecated(note = "use `SweepRow`")]
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SweepPoint {
    pub value: f64,
    pub bounds: Bounds,
    pub costs: Vec<Option<f64>>,
    pub ceilings: Vec<Option<f64>>,
    pub exact: bool,
}

#[deprecated(note = "use `sweep_report`, which keeps each point's uncertainty")]
pub async fn sweep(scenario: &Scenario, knob: Knob, pace: &Pace) -> Result<Sweep> {
    let SweepReport { knob, policies, rows, .. } = sweep_report(scenario, knob, pace).await?;
    let point = |row: SweepRow| SweepPoint {
        value: row.value,
        bounds: row.bounds,
        costs: row.costs.iter().map(|cost| cost.ok().map(|cost| cost.value)).collect(),
        ceilings: row.ceilings,
        exact: row.costs.iter().flatten().all(|cost| cost.exact),
    };
    Ok(Sweep { knob, policies, points: rows.into_iter().map(point).collect() })
}

impl From<&Sweep> for SweepReport {
    /// The old form kept no intervals, so its sampled costs have none.
    fn from(sweep: &Sweep) -> Self {
        let row = |point: &SweepPoint| {
            let quantity = |value| Quantity { exact: point.exact, ..Quantity::exact(value) };
            SweepRow {
                value: point.value,
                bounds: point.bounds,
                costs: point.costs.iter().map(|cost| cost.map(quantity).ok_or(Obstacle::Size)).collect(),
                ceilings: point.ceilings.clone(),
                samples: 0,
                lacks_precedence: false,
            }
        };
        let rows = sweep.points.iter().map(row).collect();
        Self { knob: sweep.knob, policies: sweep.policies.clone(), rows, refused: Vec::new(), samples: 0 }
    }
}
