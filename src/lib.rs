//! Stochastic scheduling on identical machines.

mod error;
pub mod model;
pub mod table;
pub mod text;

pub use error::{Error, Result};
pub use model::{Instance, Scenario};
