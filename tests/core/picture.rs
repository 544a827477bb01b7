//! Reads a chart as a reader would: positions become values through the labels on its axes.

use stochsched::chart::{Area, Figure, Shape};

pub type Point = (f64, f64);

/// A linear or logarithmic scale, from pixels to values.
pub struct Scale {
    ticks: [(f64, f64); 2],
    logarithmic: bool,
}

impl Scale {
    /// The longest row of numbers.
    pub fn across(figure: &Figure) -> Self {
        Self::between(figure, 0.0, f64::INFINITY)
    }

    /// The same, from pixel `left` to pixel `right`.
    pub fn between(figure: &Figure, left: f64, right: f64) -> Self {
        let labels = numbers(figure).map(|(value, area)| (area.middle().1, area.middle().0, value));
        Self::of(labels.filter(|label| (left..right).contains(&label.1)), 1)
    }

    /// The longest column of numbers that are aligned at the right.
    pub fn upwards(figure: &Figure) -> Self {
        Self::of(numbers(figure).map(|(value, area)| (area.right, area.middle().1, value)), 0)
    }

    /// `inset` labels at each end are left out, since a label may be moved to stay inside the chart.
    fn of(labels: impl Iterator<Item = (f64, f64, f64)>, inset: usize) -> Self {
        let mut labels: Vec<_> = labels.collect();
        labels.sort_by(|a, b| a.0.round().total_cmp(&b.0.round()).then(a.1.total_cmp(&b.1)));
        let line = labels.chunk_by(|a, b| a.0.round() == b.0.round()).max_by_key(|line| line.len()).unwrap();
        let line = if line.len() > 3 { &line[inset..line.len() - inset] } else { line };
        let mut scale = Self {
            ticks: [line[0], line[line.len() - 1]].map(|label| (label.1, label.2)),
            logarithmic: false,
        };
        let fits = |scale: &Self| line.iter().all(|label| (scale.pixel(label.2) - label.1).abs() < 0.01);
        scale.logarithmic = !fits(&scale);
        assert!(fits(&scale), "the labels are not evenly spaced: {line:?}");
        scale
    }

    pub fn pixel(&self, value: f64) -> f64 {
        let warp = |value: f64| if self.logarithmic { value.ln() } else { value };
        let [(from, low), (to, high)] = self.ticks;
        from + (to - from) * (warp(value) - warp(low)) / (warp(high) - warp(low))
    }

    /// The value at a pixel of a linear scale.
    pub fn value(&self, pixel: f64) -> f64 {
        let [(from, low), (to, high)] = self.ticks;
        low + (high - low) * (pixel - from) / (to - from)
    }

    /// Whether a mark at `pixel` stands at `value`.
    pub fn shows(&self, pixel: f64, value: f64) -> bool {
        (self.pixel(value) - pixel).abs() <= 1.01
    }
}

fn numbers(figure: &Figure) -> impl Iterator<Item = (f64, Area)> {
    let light = figure.scene.shapes().iter().filter_map(|shape| match shape {
        Shape::Text(_, _, font) => Some(!font.bold),
        _ => None,
    });
    let texts = figure.scene.texts().zip(light).filter(|(_, is_light)| *is_light);
    texts.filter_map(|((text, area), _)| Some((text.replace(',', "").replace('−', "-").parse().ok()?, area)))
}

/// The centre of each diamond.
pub fn diamonds(figure: &Figure) -> Vec<Point> {
    let centre = |points: &[Point]| match *points {
        [top, right, bottom, left] if top.0 == bottom.0 && left.1 == right.1 => Some((top.0, left.1)),
        _ => None,
    };
    polygons(figure).into_iter().filter_map(centre).collect()
}

pub fn polygons(figure: &Figure) -> Vec<&[Point]> {
    let shapes = figure.scene.shapes().iter();
    shapes
        .filter_map(|shape| if let Shape::Polygon(points, _) = shape { Some(&points[..]) } else { None })
        .collect()
}

pub fn discs(figure: &Figure) -> Vec<Point> {
    let shapes = figure.scene.shapes().iter();
    shapes
        .filter_map(|shape| if let Shape::Disc(centre, ..) = shape { Some(*centre) } else { None })
        .collect()
}

pub fn rings(figure: &Figure) -> Vec<Point> {
    let shapes = figure.scene.shapes().iter();
    shapes
        .filter_map(|shape| if let Shape::Ring(centre, ..) = shape { Some(*centre) } else { None })
        .collect()
}

fn css(red: u8, green: u8, blue: u8) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// The colour of the lower bound.
pub const BOUND: &str = "#b8430b";

/// Each line with its colour, and whether it is dashed.
pub fn lines(figure: &Figure) -> Vec<(&[Point], String, bool)> {
    let shapes = figure.scene.shapes().iter().filter_map(|shape| match shape {
        Shape::Line(points, pen) => {
            Some((&points[..], css(pen.colour.0, pen.colour.1, pen.colour.2), pen.dash > 0.0))
        }
        _ => None,
    });
    shapes.collect()
}

/// The rectangles in a job's colour, from the first drawn on.
pub fn bars(figure: &Figure, job: usize) -> Vec<Area> {
    let wanted = &stochsched::chart::job_colours()[job];
    fills(figure).into_iter().filter(|fill| fill.1 == *wanted).map(|fill| fill.0).collect()
}

pub fn fills(figure: &Figure) -> Vec<(Area, String)> {
    let shapes = figure.scene.shapes().iter().filter_map(|shape| match shape {
        Shape::Fill(area, colour) | Shape::Block(area, _, colour) => {
            Some((*area, css(colour.0, colour.1, colour.2)))
        }
        _ => None,
    });
    shapes.collect()
}

/// Whether a point lies in a polygon, by the even-odd rule.
pub fn is_inside(polygon: &[Point], (x, y): Point) -> bool {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    edges.filter(|(a, b)| (a.1 > y) != (b.1 > y) && x < a.0 + (y - a.1) / (b.1 - a.1) * (b.0 - a.0)).count()
        % 2
        == 1
}

/// The area of a polygon in the units of a figure's two axes, by the shoelace formula.
pub fn measure(figure: &Figure, polygon: &[Point]) -> f64 {
    let (x, y) = (Scale::across(figure), Scale::upwards(figure));
    let points: Vec<Point> = polygon.iter().map(|point| (x.value(point.0), y.value(point.1))).collect();
    let edges = points.iter().zip(points.iter().cycle().skip(1));
    edges.map(|(a, b)| a.0 * b.1 - a.1 * b.0).sum::<f64>().abs() / 2.0
}
