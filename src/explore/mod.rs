//! Ways to play with a scenario: vary it, generate one, step through a draw, be the policy, or break one.

mod comparison;
mod computation;
mod draw_costs;
pub mod game;
mod generate;
pub mod gesture;
mod judge;
mod knob;
pub mod playback;
mod sweep;
mod typical;
pub mod worst;

pub(crate) use comparison::{Comparison, Contender};
pub use computation::{Computation, Findings, FoundOptimum};
pub use draw_costs::{DrawCosts, Wanted};
pub use generate::{Mix, Recipe, generate, similar};
pub use judge::{Judgement, MoveValue, Standard, judge};
pub use knob::{Knob, KnobRange};
pub(crate) use sweep::{Curve, Measure};
pub use sweep::{SweepReport, SweepRow, sweep_report};
pub use typical::typical_draw;
pub use worst::{Hunt, Meter, Worst, meter, worst};

#[doc(hidden)]
#[allow(deprecated)]
pub use crate::legacy::{Dial, Errand, Pile, Sweep, SweepPoint, sweep};
