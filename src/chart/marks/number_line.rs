//! Named values on one line, some above it and some below.

use std::iter::once;

use crate::{
    PolicyId, Report,
    chart::toolkit::{
        Area, Axis, Colour, Column, Margins, Marker, Pen, RULER, Scene, Theme, faded, gap, opacity,
    },
    report::Quantity,
    sort::Sort,
    text::DIGITS,
};

/// The height of a name, and of the strip that the line runs through.
const NAME: f64 = 19.0;
const STRIP: f64 = 22.0;

/// One value on the line.
pub struct Pin {
    pub name: String,
    pub value: Quantity,
    pub marker: Marker,
    pub colour: Colour,
}

pub struct NumberLine<'a> {
    pub above: &'a [Pin],
    pub below: &'a [Pin],
    /// A range that is shaded.
    pub shaded: Option<[f64; 2]>,
    pub scale: Axis,
    pub title: &'a str,
}

impl NumberLine<'_> {
    pub fn draw(&self, scene: &mut Scene, page: &mut Column) {
        page.skip(gap::LABEL);
        let above = page.take(NAME * self.above.len() as f64 + gap::TINY);
        let strip = page.take(STRIP).within(Margins::AXIS);
        let below = page.take(NAME * self.below.len() as f64 + gap::TINY);
        page.skip(gap::SMALL);
        let (x, y) = (self.scale.across(strip), strip.middle().1);
        scene.line(strip.level(y), Pen::thin(scene.theme.edge));
        if let Some([low, high]) = self.shaded {
            scene.block(
                Area { left: x.at(low), right: x.at(high), ..strip },
                faded(scene.theme.accent, opacity::WASH),
            );
        }
        name_all(scene, self.above, &x, y, above.top + NAME * (self.above.len() as f64 - 0.5), -NAME);
        name_all(scene, self.below, &x, y, below.bottom - NAME * (self.below.len() as f64 - 0.5), NAME);
        scene.axis(page.take(RULER), &x, self.title);
    }
}

/// Draws the pins of one side of the line at `y`, with the first name at `level` and each further one a `step` out.
///
/// Names run to the right where they can, so the rightmost is nearest to the line and no stem meets one.
fn name_all(scene: &mut Scene, pins: &[Pin], x: &Axis, y: f64, level: f64, step: f64) {
    let mut pins: Vec<&Pin> = pins.iter().collect();
    pins.arrange(|a, b| b.value.value.total_cmp(&a.value.value));
    let mut names = Vec::new();
    for (rank, pin) in pins.into_iter().enumerate() {
        pin.draw(scene, x, y, level + step * rank as f64, &mut names);
    }
}

impl Pin {
    /// A lower bound.
    pub fn bound(name: &str, value: Quantity, colour: Colour) -> Self {
        Self { name: name.into(), value, marker: Marker::Diamond, colour }
    }

    /// A policy's cost.
    pub fn cost(id: PolicyId, name: &str, value: Quantity, theme: Theme) -> Self {
        Self { name: name.into(), value, marker: Marker::of(id), colour: theme.ink }
    }

    /// The cost of each policy but the optimal one.
    pub fn policies(report: &Report, theme: Theme) -> Vec<Self> {
        let others = report.policies.iter().filter(|policy| policy.id != PolicyId::Optimal);
        others
            .filter_map(|policy| {
                Some(Self::cost(policy.id, report.name_of(policy.id), policy.expected()?, theme))
            })
            .collect()
    }

    /// An axis that holds these pins with their intervals, and some further values.
    pub fn scale<'a>(pins: impl Iterator<Item = &'a Self>, more: impl IntoIterator<Item = f64>) -> Axis {
        let ends =
            pins.flat_map(|pin| [pin.value.value - pin.value.margin, pin.value.value + pin.value.margin]);
        Axis::over(ends.chain(more), 0.08)
    }

    pub fn label(&self) -> String {
        format!("{} {}", self.name, self.value.to_digits(DIGITS))
    }

    /// Draws it on the line at `y`, with its label at `level`. Its stem passes behind the `names`, which it joins.
    fn draw(&self, scene: &mut Scene, x: &Axis, y: f64, level: f64, names: &mut Vec<Area>) {
        let Quantity { value, margin, .. } = self.value;
        let at = x.at(value);
        let font = scene.body().coloured(self.colour);
        let label = font.fit(&self.label(), scene.width - 2.0 * gap::SMALL);
        let leftwards = ((at - gap::SMALL, level), font.right());
        let (place, font) =
            scene.beside(&label, (at, level), gap::SMALL, font, &[]).first().copied().unwrap_or(leftwards);
        names.push(scene.place_of(&label, place, font));

        let half = (NAME / 2.0).copysign(level - y);
        let in_the_way =
            names.iter().filter(|name| (name.left - gap::SEAM..name.right + gap::SEAM).contains(&at));
        let breaks = in_the_way.flat_map(|name| [name.middle().1 - half, name.middle().1 + half]);
        let ends: Vec<f64> = once(y).chain(breaks).chain([level]).collect();
        for piece in ends.chunks(2).filter(|piece| (piece[1] - piece[0]) / half > 0.1) {
            scene.line([(at, piece[0]), (at, piece[1])], Pen::hair(faded(self.colour, opacity::HALF)));
        }
        scene.text(label, place, font);
        if margin > 0.0 {
            scene.line([value - margin, value + margin].map(|end| (x.at(end), y)), Pen::broad(self.colour));
        }
        scene.marker(self.marker, (at, y), Marker::LARGE, self.colour);
    }
}
