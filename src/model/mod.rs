//! What is to be scheduled: the scenario, its distributions, and their validation.

pub mod expression;
mod family;
mod index;
mod instance;
mod json;
mod law;
pub mod limits;
mod precedence;
mod scenario;
pub mod set;
pub mod spoken;
mod time;

pub(crate) use family::{Density, Sampler, Stream};
pub use family::{FAMILIES, Family};
pub(crate) use index::Index;
pub use instance::Instance;
pub use law::{Atom, Law};
pub use precedence::Precedence;
pub use scenario::{Job, Method, PolicyId, Scenario, VERSION};
pub use time::Time;

/// Times and priorities that agree to this relative precision are equal.
pub const TOLERANCE: f64 = 1e-12;

/// Results that agree to this relative precision count as equal. It covers the rounding of long sums, and of
/// the simplex method.
pub(crate) const NOISE: f64 = 1e-9;

/// Whether `value` is below `limit` by more than [`NOISE`].
pub(crate) fn is_below(value: f64, limit: f64) -> bool {
    value < limit - NOISE * limit.abs()
}

/// Whether `time` is before `now`, or the same instant up to rounding.
pub fn reached(time: f64, now: f64) -> bool {
    time <= now * (1.0 + TOLERANCE)
}

/// Positions in order of increasing key. Keys equal up to `tolerance` (relative) keep their order.
pub fn ranked(keys: &[f64], tolerance: f64) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]));
    let tied = |&a: &usize, &b: &usize| {
        keys[a] == keys[b] || keys[b] - keys[a] <= tolerance * keys[a].abs().min(keys[b].abs())
    };
    order.chunk_by_mut(tied).for_each(<[usize]>::sort_unstable);
    order
}
