//! One policy's row: its heading and schedule, and the histogram that the cost of the draw drops into.

use super::phase::Phase;
use crate::{
    chart::{
        Context,
        marks::{
            gantt::{Gantt, Painted},
            histogram::{Histogram, Style},
            schedules::Panel,
        },
        toolkit::{
            Area, Axis, DASH, Grip, Handle, Margins, Marker, Pen, Point, Scene, TextLine, Track, faded, gap,
            opacity,
        },
    },
    explore::{Comparison, Contender},
    report::Quantity,
    words::charts::overview as say,
};

/// The heights of the heading, and of the room under the histogram for its averages.
pub const HEADING: f64 = 23.0;
pub const FOOT: f64 = 21.0;
/// The most height of a machine's row.
const TALLEST_MACHINE: f64 = 66.0;
/// How far the histogram reaches up into the heading.
const OVERLAP: f64 = 6.0;
/// A subtitle is left out unless this much of it fits.
const LEAST_SUBTITLE: f64 = 110.0;
/// The step of the cost's handle, in pixels.
const STEP: f64 = 8.0;

/// What all rows share.
pub struct Shared<'a> {
    pub context: &'a Context<'a>,
    pub comparison: &'a Comparison<'a>,
    pub costs: Axis,
    /// Where the schedules end and the histograms begin.
    pub split: f64,
    pub is_narrow: bool,
    pub phase: Phase,
}

/// The places within a row, each over the full width.
pub struct Slot {
    heading: Area,
    schedule: Area,
    histogram: Area,
    /// The line of the lower bound. In the first row it reaches up to its label.
    bound: Area,
}

impl Slot {
    pub fn new(area: Area, machines: usize, is_first: bool) -> Self {
        let (heading, rest) = area.split_top(HEADING);
        // The bars may reach into the room that the histogram's labels take.
        let pitch = ((rest.height() - OVERLAP) / machines as f64).min(TALLEST_MACHINE).floor();
        let histogram = Area { top: rest.top - OVERLAP, bottom: rest.bottom - FOOT, ..rest };
        Self {
            heading: Area {
                bottom: heading.bottom - gap::SMALL + gap::SEAM,
                ..heading.within(Margins::TEXT)
            },
            schedule: rest.split_top(pitch * machines as f64).0,
            bound: Area { top: area.top + if is_first { -gap::TINY } else { OVERLAP }, ..histogram },
            histogram,
        }
    }

    /// Holds the place of a policy that has no result yet.
    pub fn wait(&self, scene: &mut Scene, text: &str) {
        TextLine::new(self.heading).write(scene, text, scene.small());
    }
}

pub struct Row<'a> {
    shared: &'a Shared<'a>,
    slot: Slot,
    contender: &'a Contender<'a>,
    panel: &'a Panel,
    /// The costs of the draws so far, unless the whole distribution is shown.
    drawn: Option<&'a [f64]>,
    /// The cost of the draw shown.
    cost: f64,
}

impl<'a> Row<'a> {
    pub fn new(
        shared: &'a Shared,
        slot: Slot,
        contender: &'a Contender<'a>,
        panel: &'a Panel,
        drawn: Option<&'a [f64]>,
    ) -> Self {
        let cost = shared.comparison.objective.of(shared.context.instance, &panel.schedule);
        Self { shared, slot, contender, panel, drawn, cost }
    }

    pub fn histogram(&self) -> Histogram<'a> {
        let scale = (&self.shared.costs, self.shared.comparison.bound());
        Histogram::new(self.slot.histogram, scale, self.contender.distribution, self.drawn, Style::Dots)
    }

    pub fn draw(&self, scene: &mut Scene, gantt: &Gantt, histogram: &Histogram, now: Option<f64>) -> Painted {
        let label = self.heading(scene);
        let painted = self.panel.paint(scene, gantt, self.slot.schedule, now);
        self.costs(scene, histogram);
        if let Some(drop) = self.shared.phase.drop() {
            let dot = histogram.spot(self.shared.context.draw(), self.cost, self.shared.costs.at(self.cost));
            tie(scene, label, dot, histogram.radius().max(Marker::SMALL), drop);
        }
        self.offer_handle(scene, histogram.area);
        painted
    }

    /// Writes the policy's name and what this draw costs it, and returns where that ends.
    fn heading(&self, scene: &mut Scene) -> Point {
        let Self { panel, shared, .. } = *self;
        let area = Area { right: shared.split - gap::LARGE, ..self.slot.heading };
        let (font, small) = (scene.body(), scene.small());
        let sum = say::Sum::new(
            shared.context.instance,
            &panel.schedule,
            &panel.order,
            shared.comparison.objective,
            shared.is_narrow,
        );
        scene.detail(area, || sum.explained(panel.name, self.contender.policy.id));

        let mut line = TextLine::new(area);
        let names = font.bold().width(panel.name) + font.width(&panel.subtitle);
        let has_room = names + font.width(&sum.worked) + gap::SECTION + gap::LARGE < line.room();
        let label = if sum.is_listed && has_room { sum.worked } else { sum.total };
        // The cost keeps its room while the clock runs, so that nothing moves when it appears.
        if shared.phase.drop().is_some() {
            line.write_last(scene, &label, font);
        } else {
            line.take_last(font.width(&label) + gap::LARGE);
        }
        if !shared.is_narrow {
            let place = line.take(2.0 * gap::LABEL).middle();
            scene.marker(Marker::of(self.contender.policy.id), place, Marker::MEDIUM, scene.theme.ink);
            line.take(gap::SMALL);
        }
        line.write(scene, panel.name, font.bold());
        if line.room() > small.width(&panel.subtitle).min(LEAST_SUBTITLE) {
            line.write(scene, &panel.subtitle, small);
        }
        (area.right + gap::SMALL, area.middle().1)
    }

    /// Draws the histogram with the bound and the averages.
    fn costs(&self, scene: &mut Scene, histogram: &Histogram) {
        let Shared { comparison, costs: x, phase, .. } = self.shared;
        let (area, samples) = (histogram.area, self.contender.samples);
        let bound = comparison.bound().map(|bound| x.nearest(bound));
        scene.line(area.level(area.bottom), Pen::hair(scene.theme.edge));
        if let Some(bound) = bound {
            scene.line(self.slot.bound.upright(bound), Pen::medium(scene.theme.bound));
        }
        let falling = self.drawn.filter(|_| !phase.has_landed()).map(|_| self.cost);
        histogram.draw(scene, falling, &|column| say::column(comparison.objective, column, samples));

        self.expectation(scene, area, self.contender.expected);
        let drawn = self.drawn.unwrap_or_default();
        let landed = &drawn[..drawn.len().saturating_sub(usize::from(falling.is_some()))];
        if !landed.is_empty() {
            self.mean_so_far(scene, area, landed.iter().sum::<f64>() / landed.len() as f64);
        }
        if phase.has_landed() {
            histogram.annotate(scene, samples.is_none(), bound.as_slice());
        }
    }

    fn expectation(&self, scene: &mut Scene, area: Area, expected: Quantity) {
        let Shared { costs: x, split, .. } = self.shared;
        let at = (x.nearest(expected.value), area.bottom);
        if expected.margin > 0.0 {
            let ends =
                [-1.0, 1.0].map(|side| (x.nearest(expected.value + side * expected.margin), area.bottom));
            scene.line(ends, Pen::heavy(scene.theme.ink));
        }
        scene.marker(Marker::Diamond, at, Marker::LARGE + gap::SEAM, scene.theme.paper);
        scene.marker(Marker::Diamond, at, Marker::LARGE - gap::SEAM, scene.theme.ink);
        let font = scene.small().coloured(scene.theme.ink).bold();
        let label = font.choose(&say::average(expected), scene.width - split);
        let left = (at.0 - font.width(&label) / 2.0).max(*split);
        scene.text(label, (left, area.bottom + font.size), font);
    }

    fn mean_so_far(&self, scene: &mut Scene, area: Area, mean: f64) {
        let x = self.shared.costs.nearest(mean);
        scene.line(area.upright(x), Pen::medium(scene.theme.accent).dashed(DASH));
        let label = say::mean_so_far(mean, self.shared.is_narrow);
        let font = scene.small().coloured(scene.theme.accent).bold();
        // Above the histogram, it hides no column's top.
        let places = [-1.0, 1.0]
            .map(|side| scene.beside(&label, (x, area.top + side * gap::LABEL), gap::LABEL, font, &[]));
        scene.backed_label(&label, &places.concat());
    }

    /// Lets the reader slide along the histogram, to see a draw of that cost.
    fn offer_handle(&self, scene: &mut Scene, histogram: Area) {
        let Shared { context, costs: x, .. } = self.shared;
        let per_pixel = (x.high - x.low) / histogram.width();
        let area = Area { right: scene.width, bottom: histogram.bottom + gap::SMALL, ..histogram };
        let largest = self.contender.distribution.max;
        let across = Track {
            value: self.cost,
            origin: x.low + area.width() / 2.0 * per_pixel,
            min: 0.0,
            max: largest.max(self.cost),
            per_pixel,
            step: STEP * per_pixel,
        };
        let (name, text) =
            say::cost_handle(self.shared.comparison.objective, self.panel.name, self.cost, context.draw());
        let grip = Grip::Cost { policy: self.contender.policy.id, scale_end: x.high };
        scene.handles.push(Handle { grip, area, name, text, across, up: None });
    }
}

/// Ties the cost of this draw to its dot. The dot travels along the tie as `drop` goes from 0 to 1.
fn tie(scene: &mut Scene, from: Point, to: Point, radius: f64, drop: f64) {
    const PIECES: u32 = 24;
    /// How much wider than the dot its ring is.
    const HALO: f64 = 3.0;
    let along = |t: f64| (to.0 + (from.0 - to.0) * (1.0 - t).powi(2), from.1 + (to.1 - from.1) * t * t);
    let colour = scene.theme.accent;
    let path: Vec<Point> = (0..=PIECES).map(|k| along(drop * f64::from(k) / f64::from(PIECES))).collect();
    scene.line(path, Pen::thin(faded(colour, opacity::PALE)));
    scene.disc(along(drop), radius + HALO, scene.theme.paper);
    scene.disc(along(drop), radius, colour);
    scene.ring(along(drop), radius + HALO, Pen::thin(colour));
}
