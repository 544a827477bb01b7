//! Stochastic scheduling on identical machines, after Möhring, Schulz and Uetz, *Approximation in
//! Stochastic Scheduling: The Power of LP-based Priority Policies* (1999). Numbers of equations and
//! theorems are the paper's, and μ_j is E\[p_j\].
//!
//! Data flows one way: text → [`Scenario`] → [`lp`] bounds and [`policy`] schedules → [`Report`] →
//! [`chart`]s. [`analyze`] is the way in.

pub mod chart;
mod error;
pub mod evaluate;
pub mod explore;
mod fingerprint;
pub mod link;
pub mod lp;
pub mod model;
pub mod optimum;
pub mod policy;
pub mod report;
pub mod table;
pub mod task;
pub mod text;
pub mod view;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::{Error, Result};
pub use model::{Instance, Scenario};
pub use report::{Report, analyze};
