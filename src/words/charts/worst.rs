//! A policy's cost ÷ the optimum.

use super::{Caption, Hint, value_table};
use crate::{
    PolicyId, Report,
    explore::Meter,
    model::is_below,
    text::{digits, number},
};

pub const TITLE: &str = "Performance ratio";
pub const AXIS: &str = "expected cost ÷ optimum";

const EXAMPLE: &str = "release-trap";
const AT_REST: Hint =
    Hint { text: "This policy is optimal for these jobs, so its ratio is 1.", preset: EXAMPLE };
pub const UNMEASURED: Hint = Hint {
    text: "An exact ratio needs an exact cost and an exact optimum, and these jobs do not give both.",
    preset: EXAMPLE,
};

pub fn comparing(policy: &str) -> String {
    format!("Comparing {policy} with the optimum…")
}

pub fn no_reading(cause: &str) -> String {
    format!("There is no ratio to show: {cause}. A search from random jobs still works.")
}

pub fn bracketed(cause: &str) -> String {
    format!(
        "The upper end rests on the best lower bound, since {cause}. A search from random jobs still works."
    )
}

/// `searching` is the worst ratio that a search under way has found.
pub fn heading(policy: &str, ratio: f64, searching: Option<f64>) -> String {
    match searching {
        Some(best) => format!("Searching: the worst so far costs {} × the optimum", digits(best, 4)),
        None => format!("{policy} costs {} × the optimum", digits(ratio, 4)),
    }
}

pub fn ceiling(factor: f64, is_off_scale: bool) -> String {
    format!("proved guarantee {}{}", digits(factor, 4), if is_off_scale { " →" } else { "" })
}

pub fn one_draw(order: &str) -> String {
    format!("one draw; {order}")
}

pub fn caption(heading: &str, report: &Report, id: PolicyId, meter: &Meter) -> Caption {
    let limit = match meter.factor {
        Some(_) => "No choice of jobs takes the ratio past the guarantee, which depends on m and Δ.".into(),
        None => super::guarantee_sentence(report.policy(id).map_or("none", |policy| &policy.guarantee_note)),
    };
    let [cost, optimum] = [meter.cost, meter.optimum].map(number);
    let note = format!("{} costs {cost}, and the optimum is {optimum}. {limit}", report.name_of(id));
    let rows = [
        ("Expected cost", Some(meter.cost)),
        ("Optimum", Some(meter.optimum)),
        ("Ratio", Some(meter.ratio)),
        ("Guarantee", meter.factor),
    ];
    let hint = (!is_below(1.0, meter.ratio)).then_some(AT_REST);
    Caption { hint, ..Caption::noted(heading, note, value_table(["Quantity", "Value"], &rows)) }
}
