//! The rungs of a guarantee's proof, and the two bounds on WSEPT − optimum.

use super::{BLANK, Caption, guarantee_sentence, job_row, read_out};
use crate::{
    Instance, Report,
    lp::program::Program,
    proof::{Argument, Ladder},
    report::{Grid, Obstacle, PolicyReport},
    text::{self, digits, number, plural},
};

pub const TITLE: &str = "Performance guarantee";
pub const END: &str = "its expected completion time";
pub const COST: &str = "the policy’s cost";
pub const LEMMA: &str = "Lemma 4.1";
/// That lemma's bound, with 1/m of the job's own mean counted in the load.
pub const LEMMA_PARTS: [&str; 3] = ["last release", "work up to the job ÷ m", "rest of its mean"];
pub const LP9_PARTS: [&str; 2] = ["work ahead ÷ m", "(1 − c) × μ"];
pub const EXCESS: &str = "c × μ";

pub const NO_GAP: &str = "These bounds need jobs without release dates or precedence.";
pub const GAP_AXIS: &str = "expected cost above the optimum";
pub const GAP_HEAD: [&str; 2] = ["Statement", "Bound"];

pub fn heading(policy: &str, job: Option<String>) -> String {
    match job {
        Some(job) => format!("{policy}, job {job}: from the second bar on, each is at most the next"),
        None => format!("{policy}: each bar is at most the next"),
    }
}

pub fn axis(is_one_job: bool) -> &'static str {
    if is_one_job { "completion time" } else { "expected cost" }
}

pub fn foot(ladder: &Ladder, program: Program, is_one_job: bool) -> &'static str {
    match (ladder.argument, is_one_job) {
        (Argument::Wsept { .. }, true) => "its completion time in LP (9)",
        (_, true) => "its completion time in LP (8)",
        (_, false) => program.short_name(),
    }
}

pub fn optimum(optimum: Result<f64, Obstacle>) -> &'static str {
    match optimum {
        Ok(_) => "optimum",
        Err(Obstacle::Pending) => "optimum: computing…",
        Err(_) => "optimum: out of reach, but somewhere in between",
    }
}

pub fn lemma_with(excess: f64) -> String {
    format!("Lemma 4.1, with c = {}", digits(excess, 4))
}

/// The name of the top rung of Theorem 4.1, and those of its pieces.
pub fn lp_guarantee(factors: [f64; 3]) -> (String, [String; 3]) {
    let pieces = factors.map(|factor| format!("{} × LP", digits(factor, 3)));
    (format!("guarantee, {} × LP", digits(factors.iter().sum(), 4)), pieces)
}

pub fn wsept_parts(excess: f64) -> [String; 2] {
    ["LP (9)".into(), format!("{} × Σⱼ wⱼμⱼ", digits(excess, 4))]
}

/// The same for Theorem 4.2.
pub fn wsept_guarantee(excess: f64, knows_optimum: bool) -> (String, [String; 2]) {
    let base = if knows_optimum { "optimum" } else { "lower bound" };
    let pieces = [base.into(), format!("{} × {base}", digits(excess, 4))];
    (format!("guarantee, {} × {base}", digits(1.0 + excess, 5)), pieces)
}

pub fn note(ladder: &Ladder, instance: &Instance, policy: &PolicyReport, is_one_job: bool) -> String {
    let guarantee = guarantee_sentence(&policy.guarantee_note);
    let proof = match ladder.argument {
        Argument::LpOrder { factors, proof, .. } => {
            let [_, load, own] = factors.map(|factor| digits(factor, 3));
            let parts = [
                instance.has_releases().then(|| "1 for the last release, by inequality (7)".into()),
                Some(format!("{load} for the work up to the job, by Lemma 4.2")),
                (instance.machines > 1).then(|| format!("{own} for the rest of its mean, by inequality (7)")),
            ];
            format!(
                "Each part of the bound of Lemma 4.1 is at most a multiple of the completion time in LP (8): {}. That gives the factor of {}.",
                parts.into_iter().flatten().collect::<Vec<String>>().join("; "),
                proof.source()
            )
        }
        Argument::Wsept { excess, .. } if is_one_job => format!(
            "In this order, Lemma 4.1’s bound is exactly the job’s completion time in LP (9) plus {} of its mean.",
            digits(excess, 4)
        ),
        Argument::Wsept { excess, .. } => format!(
            "In this order, Lemma 4.1’s bound is exactly LP (9) plus c × Σⱼ wⱼμⱼ, with c = (Δ + 1)(m − 1)/2m = {}. No \
             policy costs less than LP (9) or than Σⱼ wⱼμⱼ, which gives Theorem 4.2.",
            digits(excess, 4)
        ),
        Argument::Lemma { .. } => {
            format!("For this policy the proof stops at Lemma 4.1. {guarantee}")
        }
        Argument::Nothing => format!(
            "For this policy the proof cannot start: Lemma 4.1 needs a list in which no job overtakes, and one machine if there \
             is precedence. {guarantee}"
        ),
    };
    let chance =
        (!ladder.cost.exact).then_some("The cost is an estimate, so it can pass its neighbours by chance.");
    text::sentences([Some(proof.as_str()), chance])
}

/// `rungs` has each bar's name and reading.
pub fn caption(
    heading: &str,
    rungs: &Grid,
    note: String,
    instance: &Instance,
    report: &Report,
    policy: &PolicyReport,
) -> Caption {
    let table = Grid::new(
        &["Job", "Weight", "LP completion time", "Expected completion time", "Lemma 4.1"],
        0..instance.len(),
        |job| {
            let mut row = job_row(instance, job, &[instance.weights[job], report.jobs[job].lp_completion]);
            row.push(policy.completion(job).map_or(BLANK.into(), |end| end.to_string()));
            row.push(policy.completion_bounds.as_ref().map_or(BLANK.into(), |bounds| number(bounds[job])));
            row
        },
    );
    Caption::noted(&format!("{heading}. {}", read_out(&rungs.rows)), note, table)
}

pub fn gap_heading(jobs: usize) -> String {
    plural(
        jobs,
        "With # job, WSEPT exceeds the optimum by at most",
        "With # jobs, WSEPT exceeds the optimum by at most",
    )
}

pub fn gap_caption(heading: &str, bounds: Grid) -> Caption {
    let readings = bounds.rows.iter().map(|row| format!("{} by {}", row[1], row[0]));
    Caption::new(format!("{heading} {}.", text::list(readings, 2)), bounds)
}
