//! Each policy's schedule beside its costs.

use super::{
    Caption, costs,
    schedules::{self, Named},
};
use crate::{
    Instance, PolicyId,
    evaluate::Objective,
    explore::Comparison,
    policy::Schedule,
    report::{Grid, Quantity},
    text::{self, count, digits, number, plural},
};

/// With up to this many jobs, a draw's lengths and the terms of its cost are written out.
const LISTED: usize = 6;
const DIGITS: usize = 4;

pub fn title(objective: Objective) -> &'static str {
    match objective {
        Objective::Cost => "Schedules and costs",
        Objective::Makespan => "Schedules and makespans",
        Objective::FlowTime => "Schedules and flow times",
    }
}

/// What stands above the histograms of an objective that has no bound.
pub fn definition(objective: Objective) -> [String; 2] {
    match objective {
        Objective::FlowTime => ["flow time: from release to completion, per job", "mean of C − r"],
        _ => ["makespan: when the last job completes", "largest C"],
    }
    .map(String::from)
}

pub fn draw_title(
    draw: usize,
    lengths: &[f64],
    is_running: bool,
    is_repeat: bool,
    is_typical: bool,
) -> Vec<String> {
    let draw = if is_typical { "A typical draw".into() } else { format!("Draw {}", count(draw + 1)) };
    let listed = text::list(lengths.iter().take(LISTED).map(|&length| digits(length, 3)), LISTED);
    let wordings = match lengths.len() {
        _ if is_running => [None, Some(format!("{draw}: nobody knows the lengths yet"))],
        jobs => [
            is_repeat.then(|| format!("{draw}: the same lengths came up again")),
            (jobs <= LISTED)
                .then(|| format!("{draw}: {} {listed}", plural(jobs, "the job takes", "the jobs take"))),
        ],
    };
    wordings.into_iter().flatten().chain([format!("{draw} of the lengths"), draw]).collect()
}

pub fn bound(bound: f64) -> [String; 2] {
    let bound = digits(bound, DIGITS);
    [format!("LP bound: no policy’s average is below {bound}"), format!("no average below {bound}")]
}

pub fn pending(policy: &str) -> String {
    format!("{policy}: computing…")
}

pub fn average(expected: Quantity) -> [String; 2] {
    let value = expected.to_digits(DIGITS);
    [format!("average {value}"), value]
}

pub fn mean_so_far(mean: f64, is_narrow: bool) -> String {
    let mean = digits(mean, DIGITS);
    if is_narrow { format!("so far {mean}") } else { format!("average so far {mean}") }
}

pub fn cost_axis(comparison: &Comparison, drawn: Option<usize>, has_dots: bool, is_narrow: bool) -> String {
    let noun = comparison.objective.noun();
    let draws =
        drawn.or(comparison.samples()).map_or("all draws".into(), |draws| plural(draws, "# draw", "# draws"));
    match (drawn, has_dots) {
        (Some(_), true) => format!("{noun}; a dot is a draw"),
        (None, true) if is_narrow => format!("{noun}; a dot is 1%"),
        (None, true) => format!("{noun}; a dot is 1% of {draws}"),
        (_, false) if is_narrow && comparison.bound().is_none() => noun.into(),
        (_, false) => format!("{noun} of {draws}"),
    }
}

pub fn column(objective: Objective, column: costs::Column, samples: Option<usize>) -> String {
    format!(
        "{} {}: {}.\nChoose it to see such a draw.",
        objective.label(),
        column.costs(),
        column.frequency(samples)
    )
}

/// The name and the value of the handle that picks a draw by its cost.
pub fn cost_handle(objective: Objective, policy: &str, cost: f64, draw: usize) -> (String, String) {
    (
        format!("{} of the draw shown, {policy}", objective.label()),
        format!("{} in draw {}", number(cost), count(draw + 1)),
    )
}

/// A schedule's cost as a sum, or another objective as it is.
pub struct Sum {
    /// "cost 3".
    pub total: String,
    /// "cost 1 + 2 = 3".
    pub worked: String,
    /// Whether that has several terms, and all of them.
    pub is_listed: bool,
    /// How it is found.
    method: &'static str,
}

impl Sum {
    pub fn new(
        instance: &Instance,
        schedule: &Schedule,
        order: &[usize],
        objective: Objective,
        is_narrow: bool,
    ) -> Self {
        let method = match objective {
            Objective::Cost => "Weight × completion time, added up",
            Objective::Makespan => "The last completion time",
            Objective::FlowTime => "Completion time − release date, averaged over the jobs",
        };
        if objective != Objective::Cost {
            let value = digits(objective.of(instance, schedule), DIGITS);
            let worked = format!("{} {value}", objective.noun());
            return Self {
                total: if is_narrow { value } else { worked.clone() },
                worked,
                is_listed: false,
                method,
            };
        }
        let cost = digits(schedule.cost(instance), DIGITS);
        let term = |&job: &usize| match instance.weights[job] {
            1.0 => digits(schedule.ends[job], DIGITS),
            weight => format!("{} × {}", number(weight), digits(schedule.ends[job], DIGITS)),
        };
        let terms = text::abridged(order.iter().map(term), LISTED).join(" + ");
        let ends: Vec<f64> = schedule.ends.iter().map(|&end| text::rounded(end, DIGITS)).collect();
        let sign = if digits(instance.weighted(&ends), DIGITS) == cost { '=' } else { '≈' };
        let is_listed = (2..=LISTED).contains(&order.len());
        Self {
            worked: format!("cost {terms} {sign} {cost}"),
            total: format!("cost {cost}"),
            is_listed,
            method,
        }
    }

    pub fn explained(&self, name: &str, policy: PolicyId) -> String {
        format!("{name}: {}.\n{}:\n{}", policy.gloss(), self.method, self.worked)
    }
}

/// What is not in the picture.
pub fn footnote(comparison: &Comparison, shown: usize, machines: usize) -> String {
    let parts = [schedules::machines_shown(0..shown.min(machines), machines), costs::footnote(comparison)];
    text::sentences(parts.map(|part| Some(part).filter(|part| !part.is_empty())))
}

/// `drawn` has each policy's costs on the draws that the reader has made, if any.
pub fn caption(
    instance: &Instance,
    comparison: &Comparison,
    draw: usize,
    named: &[Named],
    drawn: &[&[f64]],
) -> Caption {
    let objective = comparison.objective;
    let description = text::sentences([
        Some(format!(
            "Schedules of draw {}: {}.",
            count(draw + 1),
            schedules::values(instance, objective, named)
        )),
        Some(costs::expectations(comparison)),
        comparison.bound().map(|bound| format!("The lower bound is {}.", number(bound))),
    ]);
    let draws = drawn.first().map_or(0, |costs| costs.len());
    if draws == 0 {
        return Caption::new(description, schedules::table(instance, named, None));
    }
    let mean = |((name, _), costs): (&Named, &&[f64])| {
        format!("{name} {}", number(costs.iter().sum::<f64>() / draws as f64))
    };
    let means = text::list(named.iter().zip(drawn).map(mean), 8);
    let lead = plural(
        draws,
        &format!("The {}s of the first draw", objective.noun()),
        "The means of the first # draws",
    );
    let head: Vec<&str> = ["Draw"].into_iter().chain(named.iter().map(|named| named.0)).collect();
    let row = |draw: usize| {
        [count(draw + 1)].into_iter().chain(drawn.iter().map(|costs| number(costs[draw]))).collect()
    };
    Caption::new(format!("{description} {lead}: {means}."), Grid::new(&head, 0..draws, row))
}
