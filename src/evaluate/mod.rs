//! The cost of a policy: by sampling, or exactly.

mod chain;
mod distribution;
pub mod draws;
mod enumerate;
mod exact;
mod fast;
mod machines;
mod moments;
mod queue;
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

/// `f` of each lane, written out so that the compiler always turns it into SIMD.
#[inline(always)]
fn lanes<T>(f: impl Fn(usize) -> T) -> [T; LANES] {
    [f(0), f(1), f(2), f(3), f(4), f(5), f(6), f(7)]
}

/// Applies `f` lane by lane.
#[inline(always)]
fn zip(a: &Lanes, b: &Lanes, f: impl Fn(f64, f64) -> f64) -> Lanes {
    lanes(|lane| f(a[lane], b[lane]))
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
