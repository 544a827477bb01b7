//! All that the charts say: one file for each, with its labels, its sentences and its table.
//!
//! Where a function returns several wordings, they run from the longest to the shortest, and the chart takes the
//! first that fits.

pub mod area;
pub mod card;
pub mod convergence;
pub mod costs;
pub mod hindsight;
pub mod ladder;
pub mod lp_steps;
pub mod optimum;
pub mod overview;
pub mod play;
pub mod precedence;
pub mod schedules;
pub mod space;
pub mod sweep;
pub mod wait;
pub mod work;
pub mod worst;

use serde::Serialize;

use crate::{
    Instance,
    lp::{Bounds, program::Program},
    report::{Grid, Quantity},
    text::{self, digits, number},
};

pub const NOT_A_CHART: &str = "this view is not a single chart";
pub const NO_JOBS: &str = "There are no jobs. Add one to see a chart.";
pub const NO_POLICY: &str = "No policy has a result. Choose one that is within reach.";
pub const NO_RESULT: &str = "This policy has no results.";
/// A cell without a value.
const BLANK: &str = "–";

/// Why a view is dull on the current jobs, and an example on which it is not.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hint {
    /// The reason, as a sentence.
    pub text: &'static str,
    /// The example's id: the name of its file in `www/presets`.
    pub preset: &'static str,
}

/// What a chart says beside its picture.
pub struct Caption {
    /// What it shows, for a reader who cannot see it.
    pub description: String,
    pub table: Grid,
    pub note: Option<String>,
    pub hint: Option<Hint>,
    /// The largest setting of the view's slider.
    pub slider_end: f64,
    /// The λ at which the hindsight bound is highest.
    pub best_penalty: Option<f64>,
}

impl Caption {
    pub fn new(description: String, table: Grid) -> Self {
        Self { description, table, note: None, hint: None, slider_end: 0.0, best_penalty: None }
    }

    /// A chart whose note says all that a reader who cannot see it needs, after `heading`.
    fn noted(heading: &str, note: String, table: Grid) -> Self {
        Self { note: Some(note.clone()), ..Self::new(format!("{heading}. {note}"), table) }
    }
}

/// The title of a saved chart.
pub fn title(scenario: Option<&str>, chart: &str) -> String {
    scenario.map_or(chart.into(), |name| format!("{}: {chart}", text::shorten(name, 200)))
}

pub fn draw_name(policy: &str, draw: Option<usize>) -> String {
    draw.map_or(policy.into(), |draw| format!("{policy}, draw {}", text::count(draw + 1)))
}

pub fn job(instance: &Instance, job: usize) -> String {
    format!("job {}", instance.label(job))
}

/// What a chart calls the best of these bounds. It names the LP unless that is plain LP (8).
pub fn bound_name(bounds: &Bounds) -> &'static str {
    match Program::best(bounds) {
        Program::Variance => Program::Variance.short_name(),
        _ => "LP bound",
    }
}

/// The same, to stand before its value.
pub fn bound_label(bounds: &Bounds) -> String {
    let name = bound_name(bounds);
    if name.ends_with(')') { format!("{name}:") } else { name.into() }
}

/// A report's `guarantee_note` as a sentence.
fn guarantee_sentence(note: &str) -> String {
    match note.strip_prefix(super::reasons::NO_GUARANTEE) {
        Some(reason) => format!("It has no guarantee: {reason}."),
        None => format!("Its guarantee is {note}."),
    }
}

pub fn named(name: &str, value: Quantity) -> String {
    format!("{name}: {value}")
}

/// The wordings of one piece of a bar.
pub fn piece(name: &str, value: f64) -> [String; 3] {
    let amount = digits(value, 4);
    [format!("{name}: {amount}"), name.into(), amount]
}

/// A table's row for a job, with these numbers.
fn job_row(instance: &Instance, job: usize, values: &[f64]) -> Vec<String> {
    [instance.label(job)].into_iter().chain(values.iter().map(|&value| number(value))).collect()
}

/// A table of named numbers.
fn value_table(head: [&str; 2], rows: &[(&str, Option<f64>)]) -> Grid {
    Grid::new(&head, rows, |&(name, value)| vec![name.into(), value.map_or("none".into(), number)])
}

/// The first two cells of each row, as a clause.
fn read_out(rows: &[Vec<String>]) -> String {
    rows.iter().map(|row| row[..2].join(" ")).collect::<Vec<_>>().join("; ")
}
