//! The sentences. `lp`, `optimum`, `evaluate` and `explore` return data and enums, and here those become text.
//!
//! Whatever a sentence claims is decided on the numbers, and never on how they are written.

mod answer;
mod bracket;
pub(crate) mod chain;
pub(crate) mod charts;
mod game;
mod hindsight;
mod labels;
mod numbers;
mod playback;
pub(crate) mod program;
mod reasons;
mod review;
mod statements;
mod summary;
mod time;
mod tree;
mod worst;

pub use game::{Turn, turn};
pub(crate) use hindsight::{penalty_out_of_range, too_many_for_hindsight};
pub(crate) use numbers::{Side, comparison, product, share};
pub(crate) use reasons::guarantee_note;
pub use review::{Review, review};
pub(crate) use statements::statement;
pub use summary::Summary;
pub use tree::Branch;
pub(crate) use tree::{branch, step};
