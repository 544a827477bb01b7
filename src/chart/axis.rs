//! Axes. Every one has a finite, non-empty range: plotters loops for ever or panics on any other.

use plotters::coord::{ranged1d::Ranged, types::RangedCoordf64};

use super::scene::{Area, Pen, Point, Scene};
use crate::{model::NOISE, text};

/// The height that a frame's titles and ruler add to it.
pub const FRAME_CHROME: f64 = 71.0;

/// An axis treats anything smaller as 0, so that its ticks stay normal numbers.
const VANISHING: f64 = 1e-200;

/// A range of values laid along a range of pixels.
#[derive(Debug, Clone, Copy)]
pub struct Axis {
    pub low: f64,
    pub high: f64,
    from: f64,
    to: f64,
    logarithmic: bool,
    whole: bool,
}

impl Axis {
    /// The axis that holds the finite ones of these values, with `margin` of its length spare at each end.
    ///
    /// The margin does not carry an axis of non-negative values below 0.
    pub fn over(values: impl IntoIterator<Item = f64>, margin: f64) -> Self {
        let finite = values.into_iter().filter(|value| value.is_finite());
        let ends = finite.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (low, high) = ends.unwrap_or((0.0, 1.0));
        let size = low.abs().max(high.abs());
        let spare = match high - low {
            _ if size < VANISHING => 1.0,
            length if length < NOISE * size => size / 10.0,
            length => margin * length,
        };
        let least = if low >= 0.0 { 0.0 } else { f64::MIN };
        Self {
            low: (low - spare).max(least),
            high: high + spare,
            from: 0.0,
            to: 1.0,
            logarithmic: false,
            whole: false,
        }
    }

    /// The axis from 0 to a little more than `high`, with `margin` of its length spare.
    pub fn up_to(high: f64, margin: f64) -> Self {
        Self::over([0.0, high], margin)
    }

    /// A logarithmic axis between two positive values.
    pub fn logarithmic(low: f64, high: f64) -> Self {
        let low = low.max(VANISHING);
        Self { low, high: high.max(2.0 * low), from: 0.0, to: 1.0, logarithmic: true, whole: false }
    }

    /// The same axis, with ticks at whole numbers only.
    pub fn counting(self) -> Self {
        Self { whole: true, ..self }
    }

    /// The same values, from pixel `from` to pixel `to`.
    pub fn along(self, from: f64, to: f64) -> Self {
        Self { from, to, ..self }
    }

    pub fn holds(&self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    /// The pixel of a value, which lies off the chart if the value is off the axis.
    pub fn at(&self, value: f64) -> f64 {
        let share = match self.logarithmic {
            true => (value / self.low).ln() / (self.high / self.low).ln(),
            false => (value - self.low) / (self.high - self.low),
        };
        self.from + (self.to - self.from) * share.clamp(-1e9, 1e9)
    }

    /// Round values about `spacing` pixels apart or more, with their labels.
    pub fn ticks(&self, spacing: f64) -> Vec<(f64, String)> {
        let most = (((self.to - self.from).abs() / spacing) as usize).max(2) + 1;
        let values: Vec<f64> = if self.logarithmic {
            let decades = self.low.log10().floor() as i32..=self.high.log10().ceil() as i32;
            let steps: &[f64] =
                if 3.0 * (self.high / self.low).log10() <= most as f64 { &[1.0, 2.0, 5.0] } else { &[1.0] };
            decades
                .flat_map(|power| steps.iter().map(move |step| text::rounded(step * 10_f64.powi(power), 1)))
                .collect()
        } else {
            // plotters' search for round steps is reliable only near 1.
            let unit = 10_f64.powi((self.high - self.low).log10().floor() as i32);
            let origin = (self.low / unit / 10.0).floor() * 10.0;
            let range = RangedCoordf64::from(self.low / unit - origin..self.high / unit - origin);
            let mut points = range.key_points(most);
            // It can stop one step short of the end.
            if let [.., before, last] = points[..] {
                points.push(2.0 * last - before);
            }
            points.into_iter().map(|point| ((point + origin) * 1e6).round() / 1e6 * unit).collect()
        };
        let slack = if self.logarithmic { 0.0 } else { NOISE * (self.high - self.low) };
        let inside =
            values.into_iter().filter(|value| (self.low - slack..=self.high + slack).contains(value));
        inside
            .filter(|value| !self.whole || value.fract() == 0.0)
            .map(|value| (value, text::digits(value, 12)))
            .collect()
    }
}

/// Two axes around a rectangle.
pub struct Frame {
    pub area: Area,
    pub x: Axis,
    pub y: Axis,
}

impl Frame {
    pub fn at(&self, (x, y): Point) -> Point {
        (self.x.at(x), self.y.at(y))
    }

    /// The rectangle between two pairs of values, in either order.
    pub fn between(&self, x: [f64; 2], y: [f64; 2]) -> Area {
        let sorted = |[a, b]: [f64; 2]| (a.min(b), a.max(b));
        Area::new(sorted(x.map(|x| self.x.at(x))), sorted(y.map(|y| self.y.at(y))))
    }

    /// Draws the parts of a line that lie inside. plotters would move the others to the edge.
    pub fn line(&self, scene: &mut Scene, values: impl IntoIterator<Item = Option<Point>>, pen: Pen) {
        let pixels: Vec<Option<Point>> =
            values.into_iter().map(|value| value.map(|value| self.at(value))).collect();
        let mut runs: Vec<Vec<Point>> = Vec::new();
        for (from, to) in pixels.windows(2).filter_map(|pair| self.clip(pair[0]?, pair[1]?)) {
            match runs.last_mut() {
                Some(run) if run.last() == Some(&from) => run.push(to),
                _ => runs.push(vec![from, to]),
            }
        }
        runs.into_iter().for_each(|run| scene.line(run, pen));
    }

    /// The part of a segment that lies inside (Liang and Barsky).
    fn clip(&self, from: Point, to: Point) -> Option<(Point, Point)> {
        let area = &self.area;
        let dx = to.0 - from.0;
        let dy = to.1 - from.1;
        let mut enter = 0.0_f64;
        let mut leave = 1.0_f64;
        for (rate, room) in [
            (-dx, from.0 - area.left),
            (dx, area.right - from.0),
            (-dy, from.1 - area.top),
            (dy, area.bottom - from.1),
        ] {
            match rate {
                0.0 if room < -0.5 => return None,
                0.0 => {}
                _ if rate < 0.0 => enter = enter.max((room + 0.5) / rate),
                _ => leave = leave.min((room + 0.5) / rate),
            }
        }
        let along = |t: f64| if t == 1.0 { to } else { (from.0 + t * dx, from.1 + t * dy) };
        (enter <= leave).then(|| (along(enter), along(leave)))
    }
}

impl Scene {
    /// Draws a horizontal axis below everything so far, with its title.
    pub(super) fn ruler(&mut self, (left, right): (f64, f64), ticks: Vec<(f64, String)>, title: &str) {
        let y = self.height;
        let pen = Pen::new(self.theme.edge, 1.0);
        let font = self.small().centred();
        self.line([(left, y), (right, y)], pen);
        for (x, label) in ticks {
            self.line([(x, y), (x, y + 4.0)], pen);
            self.label(&label, &[((x, y + 14.0), font)]);
        }
        self.text(
            font.fit(title, (right - left + 50.0).min(self.width)),
            ((left + right) / 2.0, y + 32.0),
            font,
        );
        self.height += 42.0;
    }

    /// As [`ruler`](Self::ruler), for an axis that is already laid along the page.
    pub(super) fn axis(&mut self, x: &Axis, title: &str) {
        let ticks = x.ticks(60.0).into_iter().map(|(value, label)| (x.at(value), label));
        self.ruler((x.from, x.to), ticks.collect(), title);
    }

    /// Draws a gridded frame of this height below everything so far.
    pub(super) fn frame(
        &mut self,
        (x, x_title): (Axis, &str),
        (y, y_title): (Axis, &str),
        height: f64,
    ) -> Frame {
        let font = self.small();
        self.paragraph(y_title, font);
        let top = self.height + 10.0;
        let bottom = self.height + 10.0 + height;
        let y = y.along(bottom, top);
        let ticks = y.ticks(40.0);
        let left = ticks.iter().map(|(_, label)| font.width(label)).fold(16.0, f64::max) + 10.0;
        let area = Area::new((left, self.width - 12.0), (top, bottom));
        for (value, label) in ticks {
            self.line([(left, y.at(value)), (area.right, y.at(value))], Pen::new(self.theme.rule, 1.0));
            self.text(label, (left - 7.0, y.at(value)), font.right());
        }
        self.height = bottom;
        let x = x.along(left, area.right);
        self.axis(&x, x_title);
        Frame { area, x, y }
    }
}
