//! What the line of costs and the meter show.

use crate::{
    explore::worst::Meter,
    hindsight::Hindsight,
    model::is_below,
    text::{digits, number},
};

/// How much of the gap between the LP bound and `upper` is left above the best bound, `lower`.
pub fn gap(lp: f64, lower: f64, upper: Option<f64>, is_optimum: bool, has_hindsight: bool) -> String {
    let Some(upper) = upper else { return "The optimum lies to the right of every bound".into() };
    let below = |bound: f64| format!("{}%", digits(100.0 * (upper - bound) / upper, 2));
    let what = if is_optimum { "the optimum" } else { "the best policy shown" };
    match (is_below(lp, upper), is_below(lp, lower), is_below(lower, upper)) {
        (false, ..) => format!("The LP bound already meets {what}"),
        (true, false, _) if has_hindsight => {
            format!("The LP bound is {} below {what}, and hindsight proves no more", below(lp))
        }
        (true, false, _) => format!("The LP bound is {} below {what}", below(lp)),
        (true, true, true) => {
            format!("Hindsight narrows the gap below {what} from {} to {}", below(lp), below(lower))
        }
        (true, true, false) => format!("Hindsight closes the gap of {} below {what}", below(lp)),
    }
}

/// What the hindsight bound is, and how far its number can be trusted.
pub fn peeking(found: Option<&Result<Hindsight, String>>) -> String {
    const IDEA: &str = "A planner who sees every length in advance does at least as well as any policy. Charge it for the peek: a job that turns out long counts for more. On average that changes no real policy’s cost, so the planner’s is still a lower bound.";
    match found {
        Some(Err(cause)) => format!("There is no hindsight bound: {cause}."),
        Some(Ok(found)) => {
            let sampled = found.ci95.map(|_| "It is an estimate, with a 95% interval; the gap reaches to the far ends of the intervals.".to_owned());
            [IDEA.to_owned()].into_iter().chain(sampled).chain(found.notes()).collect::<Vec<_>>().join(" ")
        }
        None => IDEA.into(),
    }
}

/// The meter's reading, and what to try.
pub fn challenge(name: &str, meter: &Meter, guarantee_note: &str) -> String {
    let limit = match meter.factor {
        Some(_) => "No jobs can push the needle past the ceiling, which moves with their variance.".into(),
        None => format!("Guarantee: {guarantee_note}."),
    };
    format!("{name} costs {}, and the optimum is {}. {limit}", number(meter.cost), number(meter.optimum))
}
