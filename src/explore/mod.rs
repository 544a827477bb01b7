//! Ways to play with a scenario: vary it, generate one, step through a draw, or be the policy.

pub mod game;
mod generate;
mod knob;
pub mod playback;
mod sweep;

pub use generate::{Mix, Recipe, generate, similar};
pub use knob::{Dial, Knob};
pub use sweep::{SweepReport, SweepRow, sweep_report};

#[doc(hidden)]
#[allow(deprecated)]
pub use crate::legacy::{Sweep, SweepPoint, sweep};
