//! The cost, the makespan and the flow time of a policy: by sampling, or exactly.

mod chain;
mod distribution;
pub mod draws;
mod enumerate;
mod exact;
mod fast;
mod latest;
mod machines;
mod moments;
mod objective;
mod queue;
mod sampling;
mod stress;
mod tally;
pub mod warnings;

pub use distribution::Distribution;
pub(crate) use enumerate::Outcomes;
pub use exact::{Evaluator, ExactBudget};
pub use fast::Simulator;
pub(crate) use latest::Latest;
pub use moments::Moments;
pub use objective::Objective;
pub use sampling::Plan;
pub use tally::Tally;

pub use crate::lanes::{LANES, Lanes};
use crate::lanes::{Wide, for_lanes, load, splat, total};
