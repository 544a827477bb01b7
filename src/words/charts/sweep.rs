//! Bounds and costs along a knob, and what the sweep computed with less or left out.

use super::{BLANK, Caption};
use crate::{
    explore::{Curve, Knob, KnobRange, Measure, SweepReport, SweepRow},
    lp::program::Program,
    report::{Grid, Obstacle, Quantity, Report},
    text::{self, number},
};

pub const TITLE: &str = "Sweep";
pub const PENDING: &str = "Computing the sweep…";
pub const NO_POINT: &str = "This sweep has no valid point.";

pub fn y(ratios: bool) -> &'static str {
    if ratios { "expected cost ÷ bound of LP (8) with (2)" } else { "expected cost" }
}

pub fn name(report: &Report, curve: &Curve) -> String {
    match curve.of {
        Measure::Bound => Program::Variance.name().into(),
        Measure::Lp8 => Program::Lp8.name().into(),
        Measure::Lp9 => Program::Lp9.name().into(),
        Measure::Cost(id) => report.name_of(id).into(),
        Measure::Ceiling(id) => format!("{} guarantee", report.name_of(id)),
    }
}

/// Why no cost can be divided by its bound.
pub fn without_ratios(sweep: &SweepReport) -> &'static str {
    match sweep.rows.iter().flat_map(|row| row.costs.iter().flatten()).all(|cost| cost.value == 0.0) {
        true => "Every cost and every bound is 0 throughout, so they have no ratio.",
        false => "The lower bound is 0 throughout, so no cost has a ratio to it.",
    }
}

fn cell(curve: &Curve, point: usize) -> String {
    curve.values[point].map_or(BLANK.into(), |known| known.to_string())
}

pub fn tip(report: &Report, range: &KnobRange, value: f64, curves: &[Curve], point: usize) -> String {
    let lines = curves.iter().map(|curve| format!("\n{}: {}", name(report, curve), cell(curve, point)));
    format!("{} = {}{}", range.label, number(value), lines.collect::<String>())
}

/// `leaving` are the curves that do not stay on the scale.
pub fn footnote(sweep: &SweepReport, report: &Report, leaving: &[&Curve]) -> String {
    let names = text::list(leaving.iter().map(|curve| name(report, curve)), 6);
    let off_scale = (!leaving.is_empty()).then(|| format!("Off the scale, in part or wholly: {names}."));
    text::sentences([off_scale].into_iter().chain(sweep.notes(report).into_iter().map(Some)))
}

pub fn caption(
    report: &Report,
    range: &KnobRange,
    knobs: &[f64],
    curves: &[Curve],
    ratios: bool,
    footnote: &str,
) -> Caption {
    let trend = |curve: &Curve| {
        let (name, first, last) = (name(report, curve), curve.known().next()?, curve.known().last()?);
        Some(match curve.values.contains(&None) {
            true => format!("{name} goes from {first} to {last} where it is known"),
            false => format!("{name} goes from {first} to {last}"),
        })
    };
    let trends = text::list(curves.iter().filter(|curve| curve.of.is_main()).filter_map(trend), 9);
    let [from, to] = [range.min, range.max].map(number);
    let description =
        format!("The {} as {} goes from {from} to {to}: {trends}. {footnote}", y(ratios), range.label);
    let names: Vec<String> = curves.iter().map(|curve| name(report, curve)).collect();
    let head: Vec<&str> = [&range.label].into_iter().chain(&names).map(String::as_str).collect();
    let row = |point: usize| {
        [number(knobs[point])].into_iter().chain(curves.iter().map(|curve| cell(curve, point))).collect()
    };
    Caption::new(description, Grid::new(&head, 0..knobs.len(), row))
}

impl SweepReport {
    /// A sentence for each way in which some of its points fall short of exact. `report` is the scenario's.
    pub fn notes(&self, report: &Report) -> Vec<String> {
        let has = |row: &SweepRow, test: fn(&Quantity) -> bool| row.costs.iter().flatten().any(test);
        let is_sampled = |row: &SweepRow| has(row, |cost| !cost.exact);
        let fewest = self.rows.iter().filter(|row| is_sampled(row)).map(|row| row.samples).min().unwrap_or(0);
        let mut notes = vec![
            (self.knob == Knob::Cv2).then(|| "Each job keeps its mean and gets two possible lengths.".into()),
            self.places(is_sampled)
                .map(|at| format!("Costs are sampled {at}; a bar shows the 95% interval.")),
            self.places(|row| is_sampled(row) && row.samples < self.samples).map(|at| {
                format!(
                    "There are fewer than {} draws {at}, down to {}.",
                    text::count(self.samples),
                    text::count(fewest)
                )
            }),
            self.places(|row| has(row, |cost| cost.doubtful))
                .map(|at| format!("Rare draws make the estimates unreliable {at}; they are drawn faint.")),
            self.places(|row| row.lacks_precedence)
                .map(|at| format!("The bounds and the LP order leave out the precedence constraints {at}.")),
            (!self.refused.is_empty()).then(|| {
                let values = text::list(self.refused.iter().map(|&value| number(value)), 4);
                match report.rule {
                    Some(_) => format!(
                        "Left out, since your rule has no value there or a limit is passed: {} = {values}.",
                        self.knob.label()
                    ),
                    None => format!("Past a limit, and left out: {} = {values}.", self.knob.label()),
                }
            }),
        ];
        for (k, id) in self.policies.iter().enumerate() {
            let name = report.name_of(*id);
            let lacks = |test: fn(Obstacle) -> bool| self.places(|row| row.costs[k].is_err_and(test));
            notes.extend([
                lacks(|why| why == Obstacle::Size)
                    .map(|at| format!("{name} takes too long to compute {at}.")),
                lacks(|why| why == Obstacle::Laws)
                    .map(|at| format!("{name} cannot be found for these distributions {at}.")),
                lacks(|why| matches!(why, Obstacle::BeforePredecessor { .. }))
                    .map(|at| format!("{name} could never finish {at}.")),
            ]);
        }
        notes.into_iter().flatten().collect()
    }

    /// "at jobs n = 10 to 400", for the rows that pass `test`, if any does.
    fn places(&self, test: impl Fn(&SweepRow) -> bool) -> Option<String> {
        let runs = self.rows.chunk_by(|a, b| test(a) == test(b)).filter(|run| test(&run[0]));
        let runs: Vec<&[SweepRow]> = runs.collect();
        if runs.first()?.len() == self.rows.len() {
            return Some("throughout".into());
        }
        let range = |run: &&[SweepRow]| match run {
            [first, .., last] => format!("{} to {}", number(first.value), number(last.value)),
            _ => number(run[0].value),
        };
        Some(format!("at {} = {}", self.knob.label(), text::list(runs.iter().map(range), 11)))
    }
}
