//! The cost of a policy: by sampling, or exactly.

mod chain;
mod distribution;
pub mod draws;
mod enumerate;
mod exact;
mod fast;
mod machines;
mod moments;
mod sampling;
mod tally;
pub mod warnings;

pub use distribution::Distribution;
pub use exact::{Evaluator, ExactBudget};
pub use fast::Simulator;
pub use moments::Moments;
pub use sampling::Plan;
pub use tally::Tally;

/// Realisations simulated side by side, so that the compiler can use SIMD across them.
pub const LANES: usize = 8;

/// One number for each of [`LANES`] realisations.
pub type Lanes = [f64; LANES];

/// Applies `f` lane by lane.
#[inline(always)]
fn zip(a: &Lanes, b: &Lanes, f: impl Fn(f64, f64) -> f64) -> Lanes {
    let mut result = [0.0; LANES];
    for lane in 0..LANES {
        result[lane] = f(a[lane], b[lane]);
    }
    result
}

// Unlike `f64::min` and `f64::max`, these two compile to one SIMD instruction.
#[inline(always)]
fn earlier(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

#[inline(always)]
fn later(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}
