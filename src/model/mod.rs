//! What is to be scheduled: the scenario, its distributions, and their validation.

mod density;
pub mod expression;
mod instance;
mod json;
mod law;
pub mod limits;
mod precedence;
mod scenario;
pub mod set;
mod time;

pub use instance::Instance;
pub use law::{Atom, Law};
pub use precedence::Precedence;
pub use scenario::{Job, Method, PolicyId, Scenario, VERSION};
pub use time::{FAMILIES, Family, Time};

/// Times and priorities that agree to this relative precision are equal.
pub const TOLERANCE: f64 = 1e-12;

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
