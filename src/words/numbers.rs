//! Estimates with their uncertainty, and inequalities that are true as they are printed.

use std::fmt;

use crate::{
    model::is_below,
    report::Quantity,
    text::{self, DIGITS, digits},
};

impl Quantity {
    /// The number to `significant` digits, and an estimate with its margin: "13.91 ± 0.12".
    pub fn to_digits(self, significant: usize) -> String {
        let value = digits(self.value, significant);
        let doubt = if self.doubtful { " (unreliable)" } else { "" };
        match self {
            Self { exact: true, .. } => value,
            Self { margin: 0.0, doubtful: false, .. } => format!("{value} (sampled)"),
            Self { margin: 0.0, .. } => format!("{value} (sampled, unreliable)"),
            Self { margin, .. } => {
                // Rounding must not move the estimate by much of its margin.
                let needed = text::digits_apart(self.value, self.value + margin / 2.0, significant);
                format!("{} ± {}{doubt}", digits(self.value, needed), digits(margin, 2))
            }
        }
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_digits(DIGITS))
    }
}

/// A probability as a percentage. If it is the share of some draws, its margin follows.
pub fn share(probability: f64, draws: Option<usize>) -> String {
    let percentage = text::percent(probability);
    match draws.map(|draws| Quantity::share(probability, draws).margin) {
        None => percentage,
        Some(0.0) => format!("{percentage} (sampled)"),
        Some(margin) => format!("{percentage} ± {}%", digits(100.0 * margin, 1)),
    }
}

/// "6 × 2 = 12".
pub fn product(a: f64, b: f64) -> String {
    format!("{} × {} = {}", digits(a, 4), digits(b, 4), digits(a * b, 4))
}

/// On which side of its bound a quantity is claimed to lie.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    AtMost,
    AtLeast,
}

impl Side {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::AtMost => "≤",
            Self::AtLeast => "≥",
        }
    }

    /// Whether `value` lies on the wrong side by more than rounding.
    pub fn fails(self, value: f64, bound: f64) -> bool {
        match self {
            Self::AtMost => is_below(bound, value),
            Self::AtLeast => is_below(value, bound),
        }
    }
}

/// How the quantity called `name` stands to its bound.
///
/// An exact number on the wrong side gets the strict, opposite sign and the digits to show it. An estimate can
/// fall on either side, so it is never made a side of the inequality.
pub fn comparison(name: &str, quantity: Option<Quantity>, side: Side, bound: f64) -> String {
    let claim = |left: &str| format!("{left} {} {}", side.symbol(), text::number(bound));
    match quantity {
        None => claim(name),
        Some(estimate @ Quantity { exact: false, .. }) => format!("{} (estimate: {estimate})", claim(name)),
        Some(Quantity { value, .. }) if side.fails(value, bound) => {
            let count = text::digits_apart(value, bound, DIGITS);
            format!(
                "{} {} {}",
                digits(value, count),
                if value < bound { "<" } else { ">" },
                digits(bound, count)
            )
        }
        // Two numbers that differ only by rounding could otherwise be rounded to the wrong sides.
        Some(Quantity { value, .. }) => claim(&text::number(match side {
            Side::AtMost => value.min(bound),
            Side::AtLeast => value.max(bound),
        })),
    }
}
