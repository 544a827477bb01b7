//! An optimum that is out of reach, by the interval that holds it.

use crate::{
    report::Bracket,
    text::{self, digits},
};

const DIGITS: usize = 4;

/// By how much `high` exceeds `low`, as a percentage that is rounded up so that "within" is true; nothing from 100% on.
pub(super) fn excess(high: f64, low: f64, whole_from: f64) -> Option<String> {
    let excess = 100.0 * (high / low - 1.0);
    let within = if excess < whole_from { (10.0 * excess).ceil().max(1.0) / 10.0 } else { excess.ceil() };
    (excess.is_finite() && excess < 100.0).then(|| format!("{}%", digits(within, 3)))
}

/// `x` to so many digits, rounded down or up.
pub(super) fn outward(x: f64, significant: usize, direction: f64) -> String {
    let near = text::rounded(x, significant);
    let is_inward = direction * (x - near) > crate::model::NOISE * x.abs();
    let unit = libm::pow(10.0, libm::log10(x).floor() + 1.0 - significant as f64);
    digits(if is_inward { near + direction * unit } else { near }, significant)
}

pub(super) fn out_of_reach(reason: &str) -> String {
    format!("The optimal policy is out of reach: {reason}.")
}

impl Bracket {
    /// "between 23.1 and 23.6".
    pub(crate) fn range(&self) -> String {
        let shown = self.upper.map_or(DIGITS, |upper| text::digits_apart(self.lower, upper, DIGITS).min(6));
        let lower = outward(self.lower, shown, -1.0);
        match self.upper.map(|upper| outward(upper, shown, 1.0)) {
            Some(upper) if upper == lower => format!("at {lower}"),
            Some(upper) => format!("between {lower} and {upper}"),
            None => format!("at {lower} or above"),
        }
    }

    /// Where the optimum lies, and how near to it the best policy is.
    pub(crate) fn sentence(&self) -> String {
        let range = self.range();
        let within = self.upper.and_then(|upper| excess(upper, self.lower, 10.0));
        match (self.exact, within) {
            (true, None) => format!("The optimum lies {range}."),
            (false, None) => format!("The optimum very likely lies {range}."),
            (true, Some(within)) => {
                format!("The optimum lies {range}, so the best policy here is within {within} of it.")
            }
            (false, Some(within)) => {
                format!(
                    "The optimum very likely lies {range}, so the best policy here is within {within} of it."
                )
            }
        }
    }

    /// Where its ends come from.
    pub(crate) fn origin(&self) -> &'static str {
        match (self.hindsight.is_some(), self.upper.is_some()) {
            (true, true) => "The bracket runs from the hindsight bound to the best policy’s cost.",
            (false, true) => "The bracket runs from the LP bound to the best policy’s cost.",
            (true, false) => "That is the hindsight bound. An upper end needs a policy with a reliable cost.",
            (false, false) => "That is the LP bound. An upper end needs a policy with a reliable cost.",
        }
    }

    /// Where the ratio of this cost to the optimum lies.
    pub(crate) fn ratio(&self, policy: &str, cost: crate::report::Quantity) -> Option<String> {
        let most = outward(crate::report::ratio(cost.at_most()?, self.lower)?, DIGITS, 1.0);
        let least = outward(((cost.value - cost.margin) / self.upper?).max(1.0), DIGITS, -1.0);
        Some(match self.exact && cost.exact {
            true => format!("{policy} costs between {least} and {most} × the optimum"),
            false => format!("{policy} very likely costs between {least} and {most} × the optimum"),
        })
    }
}
