//! The sentences. `lp`, `optimum`, `evaluate` and `explore` return data and enums, and here those become text.
//!
//! Whatever a sentence claims is decided on the numbers, and never on how they are written.

mod answer;
mod game;
mod hindsight;
mod labels;
mod numbers;
mod playback;
mod reasons;
mod statements;
mod steps;
mod summary;
mod sweep;
mod time;
mod tree;
mod verdict;
mod worst;

pub use game::{Turn, turn};
pub(crate) use hindsight::{penalty_out_of_range, too_many_for_hindsight};
pub(crate) use numbers::{Side, comparison, share};
pub(crate) use reasons::guarantee_note;
pub(crate) use statements::statement;
pub use summary::Summary;
pub use tree::Branch;
pub(crate) use tree::branch;
pub use verdict::{Verdict, verdict};
