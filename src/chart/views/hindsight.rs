//! The hindsight bound on a line of costs, and against the charge λ for peeking.

use super::Chart;
use crate::{
    PolicyId,
    chart::{
        Context,
        marks::number_line::{NumberLine, Pin},
        toolkit::{Axis, Column, DASH, Fit, Frame, Key, Legend, Marker, Pen, Scene, faded, opacity},
    },
    explore::Computation,
    hindsight::{Gap, Hindsight},
    lp::program::Program,
    report::Quantity,
    view::Part,
    words::charts::{Caption, bound_label, bound_name, hindsight as say},
};

pub const CHART: Chart = Chart::of_jobs(say::TITLE, draw)
    .computing(|context| context.optimum_search().into_iter().chain([Computation::Hindsight]).collect());

/// The least height of the curve's frame.
const LEAST_CURVE: f64 = 90.0;

fn draw(scene: &mut Scene, page: &mut Column, context: &Context) -> Caption {
    let (report, theme) = (context.report(), scene.theme);
    let found = context.findings.hindsight.as_ref();
    let hindsight = found.and_then(|found| found.as_ref().ok());
    let optimum = context.optimum().ok();
    let penalty = context.settings().penalty;
    let upper = optimum.or(report.optimum.upper);
    let gap = Gap { lp: report.lower_bound, upper, is_optimum: optimum.is_some(), hindsight, penalty };
    let chosen = hindsight.map(|hindsight| hindsight.near(penalty));
    let has_curve = context.part() != Some(Part::Gap);
    // A free peek can be shown before λ is introduced.
    let names_penalty = has_curve || chosen.is_some_and(|chosen| chosen.0 > 0.0);
    let heading = say::heading(&gap, names_penalty);
    scene.heading(page, &heading);

    let mut bounds = vec![Pin::bound(&bound_label(&report.bounds), Quantity::exact(gap.lp), theme.bound)];
    bounds.extend(chosen.map(|(penalty, value)| {
        Pin::bound(&say::bound(names_penalty.then_some(penalty)), value, theme.accent)
    }));
    let best =
        optimum.map(|optimum| Pin::cost(PolicyId::Optimal, say::OPTIMUM, Quantity::exact(optimum), theme));
    let policies: Vec<Pin> = best.into_iter().chain(Pin::policies(report, theme)).collect();
    let pins = || bounds.iter().chain(&policies);
    let scale = Pin::scale(pins(), hindsight.into_iter().flat_map(intervals).flat_map(|point| point.1));
    let shaded = upper.map(|upper| [gap.lower().min(upper), upper]);
    NumberLine { above: &policies, below: &bounds, shaded, scale, title: say::AXIS }.draw(scene, page);
    scene.link_bound(&bounds[0].label(), Program::best(&report.bounds));

    if let Some((hindsight, chosen)) = hindsight.zip(chosen).filter(|_| has_curve) {
        curve(scene, page, hindsight, chosen, (gap.lp, bound_name(&report.bounds)), optimum);
    }
    say::caption(&heading, &pins().map(|pin| (pin.name.as_str(), pin.value)).collect::<Vec<_>>(), found)
}

/// Each λ of the curve, with the interval of the bound there.
fn intervals(hindsight: &Hindsight) -> Vec<(f64, [f64; 2])> {
    hindsight
        .curve
        .iter()
        .map(|point| (point.penalty, [point.bound - point.margin, point.bound + point.margin]))
        .collect()
}

fn curve(
    scene: &mut Scene,
    page: &mut Column,
    hindsight: &Hindsight,
    chosen: (f64, Quantity),
    (lp, lp_name): (f64, &str),
    optimum: Option<f64>,
) {
    let theme = scene.theme;
    let intervals = intervals(hindsight);
    let y = Axis::over(
        intervals.iter().flat_map(|point| point.1).chain([lp, chosen.1.value]).chain(optimum),
        0.1,
    );
    let fit = Fit { least: LEAST_CURVE, ..Fit::above_legend(1) };
    let frame = Frame::draw(scene, page, (Axis::up_to(1.0, 0.0), say::X), (y, say::Y), fit);
    if !hindsight.exact {
        frame.ribbon(scene, &intervals, faded(theme.accent, opacity::WASH));
    }
    let pen = Pen::thick(theme.accent);
    let mut legend = Legend::default();
    legend.add(Key::Line(pen), &say::bound(None));
    let optimum = optimum.map(|optimum| (optimum, Pen::thin(theme.ink).dashed(DASH), say::OPTIMUM));
    for (level, pen, name) in [(lp, Pen::medium(theme.bound), lp_name)].into_iter().chain(optimum) {
        frame.level(scene, level, pen);
        legend.add(Key::Line(pen), name);
    }
    frame.line(
        scene,
        &hindsight.curve.iter().map(|point| (point.penalty, point.bound)).collect::<Vec<_>>(),
        pen,
    );
    scene.marker(Marker::Diamond, frame.at((chosen.0, chosen.1.value)), Marker::LARGE, theme.accent);
    legend.draw(scene, page);
}
