//! What is to be scheduled: the scenario, its distributions, and their validation.

pub mod expression;
mod instance;
mod json;
mod law;
pub mod limits;
mod precedence;
mod scenario;
mod time;

pub use instance::Instance;
pub use law::{Atom, Law};
pub use precedence::Precedence;
pub use scenario::{Job, Method, PolicyId, Scenario, VERSION};
pub use time::{FAMILIES, Family, Time};
