//! Results and schedules as CSV.

use super::{Report, Study};
use crate::{
    Instance,
    table::{Cell, write_csv},
};

fn optional(value: Option<f64>) -> Cell {
    value.map_or(Cell::Empty, Cell::Number)
}

/// One row for each policy.
pub fn results(report: &Report) -> String {
    let header = [
        "policy",
        "cost",
        "exact",
        "ci95_low",
        "ci95_high",
        "lower_bound",
        "ratio",
        "guarantee",
        "reason",
        "doubtful",
        "makespan",
        "makespan_ci95_low",
        "makespan_ci95_high",
        "flow_time",
        "flow_time_ci95_low",
        "flow_time_ci95_high",
    ];
    let rows = report.policies.iter().map(|policy| {
        let mut row = vec![
            Cell::Text(policy.id.key().into()),
            optional(policy.cost),
            Cell::Text(policy.exact.to_string()),
            optional(policy.ci95.map(|ci| ci[0])),
            optional(policy.ci95.map(|ci| ci[1])),
            Cell::Number(report.lower_bound),
            optional(policy.ratio),
            optional(policy.guarantee),
            policy.reason.clone().map_or(Cell::Empty, Cell::Text),
            Cell::Text(policy.doubtful.to_string()),
        ];
        for measured in [policy.makespan, policy.flow_time] {
            let interval = measured.and_then(|measured| measured.ci95);
            row.push(optional(measured.map(|measured| measured.value)));
            row.extend([0, 1].map(|end| optional(interval.map(|interval| interval[end]))));
        }
        row
    });
    write_csv(&header, rows)
}

/// One row for each policy and job, on one realisation.
pub fn schedules(instance: &Instance, study: &Study, lengths: &[f64]) -> String {
    let rows = study.rules.iter().flat_map(|(id, rule)| {
        let schedule = rule.schedule(instance, lengths);
        (0..instance.len()).map(move |job| {
            let machine = (schedule.machine_of[job] + 1) as f64;
            let numbers =
                [machine, schedule.starts[job], schedule.ends[job], lengths[job], instance.weights[job]];
            let names = [id.key().to_owned(), instance.names[job].clone()];
            names.map(Cell::Text).into_iter().chain(numbers.map(Cell::Number)).collect()
        })
    });
    write_csv(&["policy", "job", "machine", "start", "end", "length", "weight"], rows)
}
