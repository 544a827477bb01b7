//! One policy's costs as columns, solid or of dots: its whole distribution, or the draws made so far.

mod bins;

pub use bins::GUTTER;
use bins::{Bin, Bins};

use crate::{
    chart::toolkit::{Area, Axis, DOT, Pen, Point, Scene, faded, gap, opacity},
    evaluate::Distribution,
    model::NOISE,
    text::{self, percent},
    words::charts::costs as say,
};

/// The dots of a whole distribution.
const DOTS: f64 = 100.0;
/// With more draws than this, columns are solid.
const MOST_DOTS: usize = 160;
/// The room for a dot, the factor by which it shrinks until the dots fit, and the share that a dot's radius takes.
const LARGEST_PITCH: f64 = 12.0;
const SMALLEST_PITCH: f64 = 4.0;
const SHRINK: f64 = 0.93;
const RADIUS: f64 = 0.43;
/// The least height of a solid column.
const TRACE: f64 = 2.0;
/// Up to this many single outcomes are labelled.
const FEW_OUTCOMES: usize = 6;

/// What the columns are made of.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Narrow bars. What is off the axis is left out.
    Bars,
    /// Dots as long as they fit, with a column in the [`GUTTER`] for what is off the axis.
    Dots,
}

impl Style {
    /// The most width of a single outcome.
    fn widest(self) -> f64 {
        match self {
            Self::Bars => 14.0,
            Self::Dots => 30.0,
        }
    }
}

/// A histogram that is laid out.
pub struct Histogram<'a> {
    /// From the ends of the axis, and from the top of the tallest column to the base.
    pub area: Area,
    style: Style,
    bins: Bins,
    /// The dots of each bin.
    counts: Vec<usize>,
    /// The costs drawn so far, unless the whole distribution is shown.
    drawn: Option<&'a [f64]>,
    /// The room for a dot; `None` for solid columns.
    pitch: Option<f64>,
    /// The probability, and the number of draws, that fill the height.
    likeliest: f64,
    fullest: usize,
}

impl<'a> Histogram<'a> {
    /// Lays it out over the height of `area`. A single outcome's column keeps to its own side of `bound`.
    pub fn new(
        area: Area,
        (x, bound): (&Axis, Option<f64>),
        distribution: &Distribution,
        drawn: Option<&'a [f64]>,
        style: Style,
    ) -> Self {
        let bins = Bins::new(distribution, drawn.unwrap_or_default(), x, bound, style.widest());
        let counts = counts(&bins, drawn);
        let area = Area { left: x.at(x.low), right: x.at(x.high), ..area };
        let fullest = counts.iter().copied().fold(1, usize::max);
        let mut histogram = Self { area, style, bins, counts, drawn, pitch: None, likeliest: 0.0, fullest };
        histogram.likeliest =
            histogram.shown().map(|(_, bin)| bin.probability).fold(f64::MIN_POSITIVE, f64::max);
        if style == Style::Dots && drawn.is_none_or(|costs| costs.len() <= MOST_DOTS) {
            let pitches = (0..).map(|k| LARGEST_PITCH * SHRINK.powi(k));
            let fits = |&pitch: &f64| {
                histogram.shown().all(|(place, _)| histogram.dots_height(place, pitch) <= area.height())
            };
            histogram.pitch = pitches.take_while(|&pitch| pitch >= SMALLEST_PITCH).find(fits);
        }
        histogram
    }

    /// Gives all of them the same dots, or solid columns on one scale.
    pub fn agree(all: &mut [Self]) {
        let pitch = all.iter().try_fold(LARGEST_PITCH, |least, one| Some(least.min(one.pitch?)));
        let likeliest = all.iter().map(|one| one.likeliest).fold(0.0, f64::max);
        let fullest = all.iter().map(|one| one.fullest).fold(1, usize::max);
        all.iter_mut().for_each(|one| (one.pitch, one.likeliest, one.fullest) = (pitch, likeliest, fullest));
    }

    /// Whether a dot is a draw, or a hundredth of all draws, and not part of a solid column.
    pub fn has_dots(&self) -> bool {
        self.pitch.is_some()
    }

    /// The radius of a dot; 0 for solid columns.
    pub fn radius(&self) -> f64 {
        RADIUS * self.pitch.unwrap_or(0.0)
    }

    /// Where the dot of this draw, which has this cost, lies. In a whole distribution, it is the top dot nearest to `x`.
    pub fn spot(&self, draw: usize, cost: f64, x: f64) -> Point {
        let place = self.bins.place(cost);
        let Some(pitch) = self.pitch else { return (self.bins.each[place].x, self.summit(place)) };
        if let Some(costs) = self.drawn.and_then(|costs| costs.get(..=draw)) {
            let earlier = costs[..draw].iter().filter(|&&earlier| self.bins.place(earlier) == place);
            return self.dot(place, earlier.count(), pitch);
        }
        let last = self.counts[place].saturating_sub(1);
        let top_row = self.counts[place].saturating_sub(self.per_row(place, pitch))..last;
        let nearer =
            |best: Point, dot: Point| if (dot.0 - x).abs() < (best.0 - x).abs() { dot } else { best };
        top_row.map(|k| self.dot(place, k, pitch)).fold(self.dot(place, last, pitch), nearer)
    }

    /// Draws the columns. `absent` is the cost of a last draw that has not landed yet.
    pub fn draw(&self, scene: &mut Scene, absent: Option<f64>, describe: &dyn Fn(say::Column) -> String) {
        let colour = scene.theme.dot;
        // The whole distribution stays as a shadow, for the draws to grow into.
        for (_, bin) in
            self.shown().filter(|(_, bin)| self.drawn.is_some() && bin.probability > 0.002 * self.likeliest)
        {
            scene.fill(
                self.column(bin, self.top_of(bin.probability / self.likeliest)),
                faded(colour, opacity::WASH),
            );
        }
        let absent = absent.map(|cost| self.bins.place(cost));
        for (place, bin) in self.shown() {
            let count = self.counts[place].saturating_sub(usize::from(absent == Some(place)));
            if count == 0 && (self.drawn.is_some() || bin.probability == 0.0) {
                continue;
            }
            let solid = self.column(bin, self.summit(place)).grown(-gap::SEAM.min(bin.width / 4.0), 0.0);
            match self.pitch {
                Some(pitch) if count > 0 => {
                    (0..count).for_each(|k| scene.disc(self.dot(place, k, pitch), self.radius(), colour));
                }
                // What is rarer than half a dot still leaves a trace.
                Some(_) => scene.fill(solid, faded(colour, opacity::HALF)),
                None if self.style == Style::Bars => scene.fill(solid, faded(colour, opacity::STRONG)),
                None => scene.fill(solid, colour),
            }
            let drawn = self.drawn.map(|costs| (self.counts[place], costs.len()));
            let column = say::Column { from: bin.from, to: bin.to, probability: bin.probability, drawn };
            scene.detail(self.column(bin, self.area.top).grown(0.0, gap::LABEL), || describe(column));
        }
    }

    /// Writes how often each of a few single outcomes comes, clear of the upright `lines`, and marks the gutter.
    pub fn annotate(&self, scene: &mut Scene, is_exact: bool, lines: &[f64]) {
        let last = self.bins.last();
        let is_few = self.bins.is_listed && last <= FEW_OUTCOMES + 1;
        for (place, bin) in self.shown().filter(|&(place, _)| is_few || place == last) {
            match self.drawn {
                Some(_) if self.counts[place] > 0 => {
                    self.label(scene, place, &text::count(self.counts[place]), lines)
                }
                None if bin.probability > 0.0 && is_exact => {
                    self.label(scene, place, &percent(bin.probability), lines)
                }
                _ => {}
            }
            if place == last && (self.counts[place] > 0 || self.drawn.is_none() && bin.probability > NOISE) {
                self.mark_gutter(scene, bin);
            }
        }
    }

    /// Labels a tall column at its side, and a low one above.
    fn label(&self, scene: &mut Scene, place: usize, text: &str, lines: &[f64]) {
        let font = scene.small();
        let (x, summit) = (self.bins.each[place].x, self.summit(place));
        let others = self.shown().filter(|&(other, bin)| other != place && bin.probability > 0.0);
        let edges = others.flat_map(|(_, bin)| [bin.x - bin.width / 2.0, bin.x + bin.width / 2.0]);
        let obstacles: Vec<f64> = edges.chain(lines.iter().copied()).collect();
        let y = (summit + font.size / 2.0).min(self.area.bottom - font.size);
        let beside =
            scene.beside(text, (x, y), self.filled_width(place) / 2.0 + gap::LABEL, font, &obstacles);
        let above = vec![((x, summit - font.size), font.centred())];
        let is_crossed = lines.iter().any(|line| (line - x).abs() < font.width(text) / 2.0);
        let is_tall = summit < self.area.bottom - gap::SECTION && place != self.bins.last();
        scene.label(text, &if is_tall || is_crossed { [beside, above] } else { [above, beside] }.concat());
    }

    fn mark_gutter(&self, scene: &mut Scene, bin: &Bin) {
        let font = scene.small().centred();
        let foot = self.column(bin, self.area.bottom).grown(gap::SMALL, 0.0);
        scene.line(foot.level(foot.bottom), Pen::hair(scene.theme.edge).dashed(DOT));
        let above = (self.summit(self.bins.last()) - 2.0 * font.size - gap::SEAM).max(self.area.top);
        scene.label(&say::over(bin.from), &[foot.bottom + font.size, above].map(|y| ((bin.x, y), font)));
    }

    /// The bins that are drawn, with their places.
    fn shown(&self) -> impl Iterator<Item = (usize, &Bin)> {
        let is_shown = |place: usize| self.style == Style::Dots || (1..self.bins.last()).contains(&place);
        self.bins.each.iter().enumerate().filter(move |&(place, _)| is_shown(place))
    }

    fn column(&self, bin: &Bin, top: f64) -> Area {
        Area::new((bin.x - bin.width / 2.0, bin.x + bin.width / 2.0), (top, self.area.bottom))
    }

    /// The top of a solid column that has this share of the full height.
    fn top_of(&self, share: f64) -> f64 {
        self.area.bottom - (share * self.area.height()).max(TRACE)
    }

    /// The top of a column.
    fn summit(&self, place: usize) -> f64 {
        match (self.pitch, self.drawn) {
            (Some(pitch), _) => self.area.bottom - (self.dots_height(place, pitch) + gap::SEAM).max(TRACE),
            (None, Some(_)) => self.top_of(self.counts[place] as f64 / self.fullest as f64),
            (None, None) => self.top_of(self.bins.each[place].probability / self.likeliest),
        }
    }

    fn per_row(&self, place: usize, pitch: f64) -> usize {
        ((self.bins.each[place].width / pitch) as usize).max(1)
    }

    fn dots_height(&self, place: usize, pitch: f64) -> f64 {
        self.counts[place].div_ceil(self.per_row(place, pitch)) as f64 * pitch
    }

    /// The width that a column's dots, or its solid, take.
    fn filled_width(&self, place: usize) -> f64 {
        let dots = |pitch: f64| self.per_row(place, pitch).min(self.counts[place].max(1)) as f64 * pitch;
        self.pitch.map_or(self.bins.each[place].width, dots)
    }

    /// The middle of a column's k-th dot.
    fn dot(&self, place: usize, k: usize, pitch: f64) -> Point {
        let per_row = self.per_row(place, pitch);
        let left = self.bins.each[place].x - self.filled_width(place) / 2.0;
        let middle = |steps: usize| (steps as f64 + 0.5) * pitch;
        (left + middle(k % per_row), self.area.bottom - gap::SEAM - middle(k / per_row))
    }
}

/// The dots of each bin: one for each draw, or else for each hundredth of the probability.
fn counts(bins: &Bins, drawn: Option<&[f64]>) -> Vec<usize> {
    let Some(costs) = drawn else {
        let mut sum = 0.0;
        let dots = |bin: &Bin| {
            let before = (sum * DOTS).round();
            sum += bin.probability;
            ((sum * DOTS).round() - before) as usize
        };
        return bins.each.iter().map(dots).collect();
    };
    let mut counts = vec![0; bins.each.len()];
    costs.iter().for_each(|&cost| counts[bins.place(cost)] += 1);
    counts
}
