//! Schedules of one draw, in whichever chart they stand.

use std::ops::Range;

use super::Caption;
use crate::{
    Instance,
    evaluate::Objective,
    model::reached,
    policy::{Rule, Schedule},
    report::Grid,
    text::{self, number},
};

pub const TITLE: &str = "Schedules of one draw";
pub const IDLE: &str = "idle while a job waits";
pub const NOW: &str = "now; a pointed bar is still running";
pub const RELEASED: &str = "← released";

/// A schedule with the name of whoever made it.
pub type Named<'a> = (&'a str, &'a Schedule);

pub fn time(is_cut: bool) -> &'static str {
    if is_cut { "time (a long stretch without events is cut out)" } else { "time" }
}

pub fn machine(machine: usize) -> String {
    format!("M{}", machine + 1)
}

pub fn value(objective: Objective, value: f64) -> String {
    format!("{} {}", objective.noun(), number(value))
}

/// A policy's list, after the index that gave it.
pub fn order(instance: &Instance, rule: &Rule, index: Option<&str>) -> String {
    let Some(list) = rule.priority() else {
        return if instance.largest_cv2() > 0.0 { "adapts to what it sees" } else { "the best schedule" }
            .into();
    };
    let names = text::abridged(list.order.iter().map(|&job| instance.label(job)), 30);
    // Arrows promise the order of the starts, which an ordinary list keeps only if every job is ready.
    match (index.map(|index| text::shorten(index, 30)), list.keeps_order(instance)) {
        (None, true) => names.join(" → "),
        (None, false) => format!("ranking: {}", names.join(", ")),
        (Some(index), true) => format!("by {index}: {}", names.join(" → ")),
        (Some(index), false) => format!("ranking by {index}: {}", names.join(", ")),
    }
}

/// Which machines are in the picture; nothing if all are.
pub fn machines_shown(shown: Range<usize>, all: usize) -> String {
    match shown.len() < all {
        true => format!("Machines {} to {} of {} are shown.", shown.start + 1, shown.end, text::count(all)),
        false => String::new(),
    }
}

pub fn idle(from: f64) -> String {
    format!("Idle from {} although a job is available", number(from))
}

pub fn released(instance: &Instance, jobs: &[usize]) -> String {
    format!("Released at {}: {}", number(instance.releases[jobs[0]]), instance.labels(jobs))
}

pub fn release_handle(instance: &Instance, job: usize) -> String {
    format!("Release mark of job {}", instance.label(job))
}

/// The name and the value of the handle that moves a job in a policy's order.
pub fn place_handle(instance: &Instance, job: usize, place: usize, policy: &str) -> (String, String) {
    (format!("Place of job {} in {policy}", instance.label(job)), format!("{place} of {}", instance.len()))
}

/// What is known of a job at `now`, a fact to a line.
pub fn job(instance: &Instance, schedule: &Schedule, job: usize, now: Option<f64>) -> String {
    let (start, end, weight) = (schedule.starts[job], schedule.ends[job], instance.weights[job]);
    let [length, cost, mean] = [end - start, weight * end, instance.mean(job)].map(number);
    let has_ended = now.is_none_or(|now| reached(end, now));
    let [start, end, weight] = [start, end, weight].map(number);
    let predecessors = instance.precedence.predecessors(job);
    let lines = [
        Some(format!(
            "Job {} on machine {}",
            text::shorten(&instance.names[job], 80),
            schedule.machine_of[job] + 1
        )),
        Some(match has_ended {
            true => format!(
                "from {start} to {end}: length {length}, mean {mean}\ncosts {weight} × {end} = {cost}"
            ),
            false => format!("running since {start}; mean length {mean}, weight {weight}"),
        }),
        (instance.releases[job] > 0.0).then(|| format!("released at {}", number(instance.releases[job]))),
        (!predecessors.is_empty()).then(|| format!("after {}", instance.labels(predecessors))),
    ];
    lines.into_iter().flatten().collect::<Vec<_>>().join("\n")
}

/// The same for a job that was picked by keyboard, and so in no schedule in particular.
pub fn focused_job(instance: &Instance, (name, schedule): Named, focus: usize, now: Option<f64>) -> String {
    format!("{name}: {}", job(instance, schedule, focus, now))
}

/// "WSEPT costs 13 and Your order costs 14".
pub(super) fn values(instance: &Instance, objective: Objective, schedules: &[Named]) -> String {
    let each = |&(name, schedule): &Named| match objective {
        Objective::Cost => format!("{name} costs {}", number(schedule.cost(instance))),
        _ => format!("{name} has {}", value(objective, objective.of(instance, schedule))),
    };
    text::list(schedules.iter().map(each), 8)
}

pub fn caption(instance: &Instance, objective: Objective, draw: usize, schedules: &[Named]) -> Caption {
    let description = format!(
        "Gantt charts of draw {}: {}.",
        text::count(draw + 1),
        values(instance, objective, schedules)
    );
    Caption::new(description, table(instance, schedules, None))
}

pub(super) fn table(instance: &Instance, schedules: &[Named], now: Option<f64>) -> Grid {
    let rows = schedules
        .iter()
        .flat_map(|&(name, schedule)| (0..instance.len()).map(move |job| (name, schedule, job)));
    let started = rows.filter(|&(_, schedule, job)| schedule.starts[job].is_finite());
    Grid::new(&["Policy", "Job", "Machine", "Start", "Completion time"], started, |(name, schedule, job)| {
        let has_ended = now.is_none_or(|now| reached(schedule.ends[job], now));
        let end = if has_ended { number(schedule.ends[job]) } else { "still running".into() };
        let machine = (schedule.machine_of[job] + 1).to_string();
        vec![name.into(), instance.label(job), machine, number(schedule.starts[job]), end]
    })
}
