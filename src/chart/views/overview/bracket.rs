//! The row of an optimum that is out of reach: the stretch of the cost's axis on which it lies.

use crate::{
    PolicyId, Report,
    chart::toolkit::{Area, Axis, Margins, Pen, Scene, TextLine, faded, gap, opacity},
    report::Bracket,
    words::charts::costs as say,
};

/// The height of the row, of its heading, and of the bracket itself.
pub const HEIGHT: f64 = 46.0;
const HEADING: f64 = 23.0;
const BRACKET: f64 = 12.0;

/// Draws the row. The bracket stands beside the heading if the axis begins at `split`, and otherwise below it.
pub fn draw(scene: &mut Scene, area: Area, report: &Report, bracket: &Bracket, x: &Axis, split: Option<f64>) {
    scene.detail(area, || say::no_optimum(report));
    let (heading, rest) = area.split_top(HEADING);
    let mut line = TextLine::new(heading.first(split.unwrap_or(f64::MAX)).within(Margins::TEXT));
    line.write(scene, PolicyId::Optimal.label(), scene.body().bold());
    let font = scene.small().coloured(scene.theme.ink).bold();
    let strip = if split.is_some() { heading } else { rest };
    let ends = (x.nearest(bracket.lower), x.nearest(bracket.upper.unwrap_or(x.high)));
    let band = Area::new(ends, (strip.bottom - BRACKET - gap::SMALL, strip.bottom - gap::SMALL));
    scene.line(
        Area { left: x.at(x.low), right: x.at(x.high), ..band }.level(band.middle().1),
        Pen::hair(scene.theme.edge),
    );
    scene.fill(band, faded(scene.theme.accent, opacity::HALF));
    for end in [ends.0].into_iter().chain(bracket.upper.map(|_| ends.1)) {
        scene.line(band.upright(end), Pen::medium(scene.theme.accent));
    }
    match split {
        Some(split) => {
            line.write(scene, say::OUT_OF_REACH, scene.small());
            let label = font.choose(&say::bracket(bracket), scene.width - split);
            let left = (band.middle().0 - font.width(&label) / 2.0).max(split);
            scene.text(label, (left, band.bottom + font.size), font);
        }
        None => line.write(scene, &say::bracket(bracket)[0], scene.body()),
    }
}
