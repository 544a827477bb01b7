//! Draws a scene with plotters, on any backend.

use plotters::{
    element::DashedPathElement,
    prelude::*,
    style::text_anchor::{HPos, Pos, VPos},
};

use super::{
    scene::{Point, Scene, Shape},
    type_set::{Align, FAMILY},
};
use crate::{Error, Result};

/// plotters has whole coordinates only, so an SVG is drawn this much larger and scaled back.
const SVG_SCALE: f64 = 8.0;
/// The SVG backend divides every font size by this.
const SVG_FONT_DIVISOR: f64 = 1.24;

impl Scene {
    /// Draws the scene with `scale` backend pixels to a CSS pixel.
    pub fn draw<B: DrawingBackend>(&self, backend: B, scale: f64) -> Result<()> {
        self.draw_with(backend, scale, scale)
    }

    /// The scene as an SVG document with a title and a description.
    pub(super) fn svg(&self, title: &str, description: &str) -> Result<String> {
        let mut drawn = String::new();
        let (width, height) = ((self.width * SVG_SCALE) as u32, (self.height * SVG_SCALE) as u32);
        self.draw_with(
            SVGBackend::with_string(&mut drawn, (width, height)),
            SVG_SCALE,
            SVG_SCALE * SVG_FONT_DIVISOR,
        )?;
        let escape = |text: &str| text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let size =
            format!(r#"width="{}" height="{}" viewBox="0 0 {width} {height}""#, self.width, self.height);
        let (title, description) = (escape(title), escape(description));
        let body = drawn.split_once('>').map_or("", |(_, body)| body);
        Ok(format!(
            "<svg {size} role=\"img\" xmlns=\"http://www.w3.org/2000/svg\">\n<title>{title}</title>\n<desc>{description}</desc>{body}"
        ))
    }

    fn draw_with<B: DrawingBackend>(&self, backend: B, scale: f64, font_scale: f64) -> Result<()> {
        let area = backend.into_drawing_area();
        let whole = |length: f64| (length * scale).round() as i32;
        let pixel = |&(x, y): &Point| (whole(x), whole(y));
        let pixels = |points: &[Point]| points.iter().map(pixel).collect::<Vec<_>>();
        let draw = |shape: &Shape| match shape {
            Shape::Fill(rectangle, colour) => {
                let (from, to) =
                    (pixel(&(rectangle.left, rectangle.top)), pixel(&(rectangle.right, rectangle.bottom)));
                area.draw(&Rectangle::new(
                    [from, (to.0.max(from.0 + 1), to.1.max(from.1 + 1))],
                    colour.filled(),
                ))
            }
            Shape::Polygon(points, colour) => area.draw(&Polygon::new(pixels(points), colour.filled())),
            Shape::Disc(centre, radius, colour) => {
                area.draw(&Circle::new(pixel(centre), whole(*radius), colour.filled()))
            }
            Shape::Ring(centre, radius, pen) => area.draw(&Circle::new(
                pixel(centre),
                whole(*radius),
                pen.colour.stroke_width(whole(pen.width) as u32),
            )),
            Shape::Line(points, pen) => {
                let (width, points) = (whole(pen.width).max(1), pixels(points));
                let style = pen.colour.stroke_width(width as u32);
                match points[..] {
                    _ if pen.dash > 0.0 => area.draw(&DashedPathElement::new(
                        points,
                        whole(pen.dash).max(1),
                        whole(0.8 * pen.dash).max(1),
                        style,
                    )),
                    // As a rectangle, a level or upright line falls on whole pixels and stays sharp.
                    [(x0, y0), (x1, y1)] if x0 == x1 || y0 == y1 => {
                        let (dx, dy) = if x0 == x1 { (width, 0) } else { (0, width) };
                        let from = (x0.min(x1) - dx / 2, y0.min(y1) - dy / 2);
                        let to = (from.0 + (x1 - x0).abs() + dx, from.1 + (y1 - y0).abs() + dy);
                        area.draw(&Rectangle::new([from, to], pen.colour.filled()))
                    }
                    _ => area.draw(&PathElement::new(points, style)),
                }
            }
            Shape::Text(text, at, font) => {
                let weight = if font.bold { FontStyle::Bold } else { FontStyle::Normal };
                let side = match font.align {
                    Align::Left => HPos::Left,
                    Align::Centre => HPos::Center,
                    Align::Right => HPos::Right,
                };
                let style = FontDesc::new(FAMILY.into(), font.size * font_scale, weight).color(&font.colour);
                area.draw_text(text, &style.pos(Pos::new(side, VPos::Center)), pixel(at))
            }
        };
        let drawn = area.fill(&self.theme.paper).and_then(|()| self.shapes.iter().try_for_each(draw));
        drawn
            .and_then(|()| area.present())
            .map_err(|e| Error::new(format!("the chart could not be drawn: {e}")))
    }
}
