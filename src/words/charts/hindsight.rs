//! The hindsight bound between the LP bound and the optimum.

use super::{Caption, read_out};
use crate::{
    hindsight::{Gap, Hindsight},
    model::is_below,
    report::{Grid, Quantity},
    text::{self, digits},
};

pub const TITLE: &str = "Hindsight bound";
pub const OPTIMUM: &str = "optimum";
pub const AXIS: &str = "expected cost";
pub const X: &str = "λ: from a free peek to the full charge";
pub const Y: &str = "what the planner who peeks pays";

pub fn bound(penalty: Option<f64>) -> String {
    penalty
        .map_or("hindsight bound".into(), |penalty| format!("hindsight bound at λ = {}:", digits(penalty, 3)))
}

/// How much of the gap between the LP bound and the optimum, or the best policy, is left by hindsight.
pub fn heading(gap: &Gap, names_penalty: bool) -> String {
    let Gap { lp, upper, is_optimum, hindsight, penalty } = *gap;
    let Some(upper) = upper else { return "No policy costs less than the LP bound".into() };
    let below = |bound: f64| format!("{}%", digits(100.0 * (upper - bound) / upper, 2));
    let what = if is_optimum { "the optimum" } else { "the best policy shown" };
    let [before, after] = [lp, gap.lower()].map(below);
    if upper == 0.0 {
        return "The optimum is 0, and so is every bound".into();
    }
    if !is_below(lp, upper) {
        return format!("The LP bound already meets {what}");
    }
    let Some(found) = hindsight else { return format!("The LP bound is {before} below {what}") };
    let [shown, best] = [found.near(penalty).0, found.penalty].map(|penalty| digits(penalty, 3));
    match (is_below(lp, gap.lower()), is_below(lp, gap.lower_at(None))) {
        (true, _) if is_below(gap.lower(), upper) => {
            format!("Hindsight narrows the gap below {what} from {before} to {after}")
        }
        (true, _) => format!("Hindsight closes the gap of {before} below {what}"),
        (false, true) if names_penalty => {
            format!(
                "The LP bound is {before} below {what}. Hindsight proves more at λ = {best}, but not at {shown}"
            )
        }
        (false, true) => format!("The LP bound is {before} below {what}, and a free peek proves no more"),
        (false, false) if found.exact => {
            format!("The LP bound is {before} below {what}, and hindsight proves no more")
        }
        (false, false) => format!("The LP bound is {before} below {what}, and no higher bound was found"),
    }
}

/// What the hindsight bound is, and how far its number can be trusted.
fn note(found: Option<&Result<Hindsight, String>>) -> String {
    const IDEA: &str = "A planner who sees every length in advance does at least as well as any policy. Charge it for \
                        the peek: a job that turns out long counts for more. On average that changes no real policy’s \
                        cost, so the planner’s cost is still a lower bound.";
    const SAMPLED: &str = "It is an estimate, so the gap takes in its 95% interval.";
    match found {
        Some(Err(cause)) => format!("There is no hindsight bound: {cause}."),
        Some(Ok(found)) => {
            let sampled = (found.ci95.is_some() && !found.doubtful).then(|| SAMPLED.into());
            text::sentences(
                [Some(IDEA.into()), sampled].into_iter().chain(found.notes().into_iter().map(Some)),
            )
        }
        None => IDEA.into(),
    }
}

/// `costs` are those on the line, with their names.
pub fn caption(
    heading: &str,
    costs: &[(&str, Quantity)],
    found: Option<&Result<Hindsight, String>>,
) -> Caption {
    let hindsight = found.and_then(|found| found.as_ref().ok());
    let mut rows: Vec<Vec<String>> =
        costs.iter().map(|&(name, cost)| vec![name.into(), cost.to_string()]).collect();
    let heading = format!("{heading}. {}", read_out(&rows));
    for (penalty, bound) in
        hindsight.iter().flat_map(|found| found.curve.iter().map(|point| found.on_curve(point)))
    {
        rows.push(vec![format!("B({})", digits(penalty, 3)), bound.to_string()]);
    }
    let caption = Caption::noted(&heading, note(found), Grid::new(&["Cost", "Value"], rows, |row| row));
    Caption { slider_end: 1.0, best_penalty: hindsight.map(|found| found.penalty), ..caption }
}
