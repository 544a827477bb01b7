//! Each policy's distribution and expectation, between the lower bound and what its guarantee allows.

use super::bracket;
use crate::{
    chart::{
        Context,
        marks::histogram::{Histogram, Style},
        toolkit::{
            Area, Axis, Column, DASH, Key, Legend, Margins, Marker, Pen, RULER, Scene, TextLine, faded, gap,
            opacity,
        },
    },
    explore::{Comparison, Contender},
    lp::program::Program,
    words::charts::{Caption, costs as say},
};

/// The height of a policy's heading, and the heights of its histogram.
const HEADING: f64 = 24.0;
const BODY: std::ops::RangeInclusive<f64> = 22.0..=150.0;
/// From this width on, what is off the scale is said in the heading, and not on a line of its own.
const WIDE: f64 = 900.0;

pub fn draw(scene: &mut Scene, page: &mut Column, context: &Context) -> Caption {
    let draw_costs = context.draw_costs();
    let comparison = draw_costs.comparison(context.report());
    let contenders = &comparison.contenders;
    let x = scale(&comparison, true).across(page.edge().within(Margins::AXIS));
    let chrome = HEADING + scene.small().line_height() + gap::LARGE;
    let footnote = say::footnote(&comparison);
    let following = comparison.bracket().map_or(0.0, |_| bracket::HEIGHT)
        + RULER
        + Legend::height(1)
        + scene.footnote_height(&footnote);
    let body = page.share(contenders.len(), chrome * contenders.len() as f64 + following, BODY);

    let mut histograms = Vec::new();
    for contender in contenders {
        heading(scene, page, &comparison, contender, &say::off_scale(contender, [x.low, x.high]));
        histograms.push(Histogram::new(
            page.take(body),
            (&x, comparison.bound()),
            contender.distribution,
            None,
            Style::Bars,
        ));
        page.skip(gap::LARGE);
    }
    Histogram::agree(&mut histograms);
    let (bound, ceiling) = (Pen::thick(scene.theme.bound), Pen::medium(scene.theme.muted).dashed(DASH));
    for (contender, histogram) in contenders.iter().zip(&histograms) {
        let mut lines = Vec::from_iter(comparison.bound().map(|value| (value, bound)));
        lines.extend(contender.ceiling.filter(|&value| x.holds(value)).map(|value| (value, ceiling)));
        lines.push((contender.expected.value, Pen::thin(scene.theme.ink)));
        row(scene, &comparison, contender, histogram, &x, &lines);
    }
    if let Some(found) = comparison.bracket() {
        bracket::draw(scene, page.take(bracket::HEIGHT), comparison.report, &found, &x, None);
    }
    scene.axis(page.take(RULER), &x, &say::axis(&comparison));

    let report = comparison.report;
    let mut legend = Legend::default();
    if comparison.bound().is_some() {
        legend.add(Key::Line(bound), &say::bound(report));
    }
    legend.add(Key::Marker(Marker::Diamond, scene.theme.ink), &say::expectation(comparison.objective));
    if contenders
        .iter()
        .filter_map(|each| each.ceiling)
        .any(|value| x.holds(value) && value > report.lower_bound)
    {
        legend.add(Key::Line(ceiling), say::CEILING);
    }
    legend.draw(scene, page);
    scene.link_bound(&say::bound(report), Program::best(&report.bounds));
    scene.footnote(page, &footnote);
    say::caption(&comparison)
}

fn heading(
    scene: &mut Scene,
    page: &mut Column,
    comparison: &Comparison,
    contender: &Contender,
    off_scale: &str,
) {
    let mut line = TextLine::new(page.take(HEADING).within(Margins::TEXT));
    line.write(scene, contender.name, scene.body().bold());
    line.write(scene, &say::expected(comparison.objective, contender), scene.body());
    if scene.width >= WIDE && scene.small().width(off_scale) < line.room() {
        line.write_last(scene, off_scale, scene.small());
    } else {
        // The line is kept when it is empty, so that the chart holds still while a slider moves.
        scene.paragraph(page, off_scale, scene.small());
    }
}

/// Draws a histogram with upright lines at these values, and the expectation on its base.
fn row(
    scene: &mut Scene,
    comparison: &Comparison,
    contender: &Contender,
    histogram: &Histogram,
    x: &Axis,
    lines: &[(f64, Pen)],
) {
    let area = histogram.area;
    if let Some(bound) = comparison.bound() {
        scene.fill(Area { right: x.at(bound), ..area }, faded(scene.theme.bound, opacity::WASH / 2.0));
    }
    histogram.draw(scene, None, &|column| say::column(comparison.objective, contender, column));
    scene.line(area.level(area.bottom), Pen::hair(scene.theme.rule));
    lines.iter().for_each(|&(value, pen)| scene.line(area.upright(x.at(value)), pen));
    let expected = contender.expected;
    if !expected.exact {
        let ends = [-1.0, 1.0].map(|side| (x.nearest(expected.value + side * expected.margin), area.bottom));
        scene.line(ends, Pen::broad(scene.theme.ink));
    }
    scene.marker(Marker::Diamond, (x.at(expected.value), area.bottom), Marker::LARGE, scene.theme.ink);
    histogram.annotate(
        scene,
        contender.samples.is_none(),
        &lines.iter().map(|line| x.at(line.0)).collect::<Vec<_>>(),
    );
}

/// Shows the bound, every expectation and the bulk of every distribution, and as much tail as leaves them room.
pub fn scale(comparison: &Comparison, with_ceilings: bool) -> Axis {
    let contenders = || comparison.contenders.iter();
    let lows = contenders().map(|each| each.distribution.quantile(0.002).min(each.expected.value));
    let low = lows.chain(comparison.bound()).fold(f64::MAX, f64::min);
    let core = contenders()
        .map(|each| each.distribution.quantile(0.8).max(each.expected.value))
        .chain(comparison.bound());
    let core = core.fold(low, f64::max);
    let limit = core + 1.6 * (core - low).max(0.05 * core);
    let tails = contenders().flat_map(|each| {
        let last = each.distribution.quantile(0.995);
        let values = each.distribution.masses.iter().map(|mass| mass.0).filter(move |&value| value <= last);
        values.chain(each.ceiling.filter(|_| with_ceilings))
    });
    Axis::over(tails.filter(|&value| value <= limit).chain([low, core]), 0.07)
}
