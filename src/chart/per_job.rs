//! Each job's LP time, its expected completion time under one policy, and Lemma 4.1's bound.

use super::{
    Context, Words,
    axis::Axis,
    catalogue::{Chart, Needs},
    marks::{Key, Marker},
    scene::{Area, Pen, Scene},
    theme::Theme,
};
use crate::{model::ranked, report::Grid, text::number};

pub const CHART: Chart = Chart { title: "Per job", needs: Needs::Policy, draw: chart };

/// With more jobs than this, the three quantities are drawn as lines.
const ROWS_SHOWN: usize = 20;
/// The most jobs that such a line passes through.
const POINTS: usize = 400;

fn chart(scene: &mut Scene, context: &Context) -> Words {
    let (instance, report, (id, rule)) = (context.instance, &context.study.report, context.followed());
    let Some(policy) = report.policy(id) else { return Words::message(scene, "This policy has no results.") };
    let order = rule.priority().map_or_else(|| ranked(&policy.completions, 0.0), |list| list.order.clone());
    let lp: Vec<f64> = report.jobs.iter().map(|job| job.lp_completion).collect();
    let expected =
        format!("E[C] under {}{}", report.name_of(id), if policy.exact { "" } else { " (sampled)" });
    let mut series = vec![
        ("LP time", &lp, Marker::Cross, scene.theme.bound),
        (&expected, &policy.completions, Marker::Diamond, scene.theme.ink),
    ];
    series.extend(
        policy
            .completion_bounds
            .iter()
            .map(|bounds| ("bound of Lemma 4.1", bounds, Marker::Ring, scene.theme.accent)),
    );
    let cell = |column: usize, job: usize| match policy.completion(job) {
        Some(estimate) if column == 1 => estimate.to_string(),
        _ => number(series[column].1[job]),
    };
    let margin = |job: usize| policy.completion(job).map_or(0.0, |estimate| estimate.margin);
    let axis = Axis::over(series.iter().flat_map(|series| series.1).copied().chain([0.0]), 0.04);

    if order.len() <= ROWS_SHOWN {
        let (font, pitch) =
            (scene.body(), ((context.height - 90.0) / order.len() as f64).clamp(22.0, 48.0).floor());
        let names = order
            .iter()
            .map(|&job| font.width(&instance.label(job)))
            .fold(0.0, f64::max)
            .min(scene.width / 4.0);
        let axis = axis.along(names + 18.0, scene.width - 12.0);
        for &job in &order {
            let y = scene.height + pitch / 2.0;
            scene.text(font.fit(&instance.label(job), names + 1.0), (1.0, y), font);
            scene.line([(axis.at(0.0), y), (axis.at(axis.high), y)], Pen::new(scene.theme.rule, 1.0));
            scene.line(
                [(axis.at(0.0), y), (axis.at(policy.completions[job]), y)],
                Pen::new(Theme::job(job), 8.0),
            );
            if margin(job) > 0.0 {
                let ends = [-1.0, 1.0]
                    .map(|side| (policy.completions[job] + side * margin(job)).clamp(axis.low, axis.high));
                scene.line(ends.map(|end| (axis.at(end), y)), Pen::new(scene.theme.ink, 3.0));
            }
            series.iter().for_each(|&(_, values, marker, colour)| {
                scene.marker(marker, (axis.at(values[job]), y), 5.5, colour)
            });
            scene.detail(Area::new((0.0, scene.width), (y - pitch / 2.0, y + pitch / 2.0)), || {
                let lines =
                    series.iter().enumerate().map(|(k, series)| format!("\n{}: {}", series.0, cell(k, job)));
                format!("Job {}{}", instance.label(job), lines.collect::<String>())
            });
            scene.height += pitch;
        }
        scene.axis(&axis, "completion time");
        scene.legend(
            &series.iter().map(|series| (Key::Marker(series.2, series.3), series.0)).collect::<Vec<_>>(),
        );
    } else {
        let places = Axis::over([1.0, order.len() as f64], 0.0).counting();
        let frame = scene.frame(
            (places, "place in the policy's order"),
            (axis, "completion time"),
            (context.height - 110.0).max(160.0),
        );
        let pens = series
            .iter()
            .zip([2.0, 0.0, 7.0])
            .map(|(series, dash)| (series, Pen::new(series.3, 2.0).dashed(dash)));
        let mut keys = Vec::new();
        for (series, pen) in pens {
            let points = order.iter().enumerate().step_by(order.len().div_ceil(POINTS));
            frame.line(scene, points.map(|(k, &job)| Some(((k + 1) as f64, series.1[job]))), pen);
            keys.push((Key::Line(pen), series.0));
        }
        scene.legend(&keys);
        if order.len() > POINTS {
            let every = order.len().div_ceil(POINTS);
            scene.paragraph(&format!("The lines pass through one job in {every}."), scene.small());
        }
    }
    if !policy.exact {
        let widest = crate::text::digits(order.iter().map(|&job| margin(job)).fold(0.0, f64::max), 2);
        let doubt = if policy.doubtful { ", and are unreliable" } else { "" };
        let note = format!(
            "The 95% intervals reach up to ± {widest}{doubt}. An estimate can pass its bound by chance."
        );
        scene.paragraph(&note, scene.small());
    }
    if policy.completion_bounds.is_none() {
        let condition = "Lemma 4.1 does not apply: it needs a list, no precedence, and job-based dispatch if there are release dates.";
        scene.paragraph(condition, scene.small());
    }
    let head: Vec<&str> = ["Job"].into_iter().chain(series.iter().map(|series| series.0)).collect();
    let table = Grid::new(&head, &order, |&job| {
        [instance.label(job)].into_iter().chain((0..series.len()).map(|column| cell(column, job))).collect()
    });
    let last = order[order.len() - 1];
    let (name, lp, expected) = (instance.label(last), number(lp[last]), cell(1, last));
    Words::new(
        format!(
            "Completion times in the order of {}. The last job, {name}, has LP time {lp} and is expected to end at {expected}.",
            report.name_of(id)
        ),
        table,
    )
}
