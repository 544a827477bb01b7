//! Ways to play with a scenario: vary it, generate one, step through a draw, be the policy, or break one.

pub mod game;
mod generate;
pub mod gesture;
mod judge;
mod knob;
mod pile;
pub mod playback;
mod sweep;
pub mod worst;

pub use generate::{Mix, Recipe, generate, similar};
pub use judge::{Judgement, MoveValue, Standard, judge};
pub use knob::{Dial, Knob};
pub use pile::{Pile, Wanted};
pub use sweep::{SweepReport, SweepRow, sweep_report};
pub use worst::{Hunt, Meter, Worst, meter, worst};

#[doc(hidden)]
#[allow(deprecated)]
pub use crate::legacy::{Sweep, SweepPoint, sweep};
