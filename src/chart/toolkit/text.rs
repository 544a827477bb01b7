//! Placing text, so that none is cut off or covers another.

use super::{Area, Column, Font, Margins, Point, Scene, Shape, faded, gap};

impl Scene {
    pub(crate) fn body(&self) -> Font {
        Font::new(15.0, self.theme.ink)
    }

    pub(crate) fn small(&self) -> Font {
        Font::new(13.5, self.theme.muted)
    }

    /// Sets a text, moved sideways if it would leave the chart, and returns its width.
    pub(crate) fn text(&mut self, text: impl Into<String>, (x, y): Point, font: Font) -> f64 {
        let text = text.into();
        let area = font.extent(&text, (x, y));
        if !text.is_empty() {
            self.shapes.push(Shape::Text(text, (x + self.nudge(area), y), font));
        }
        area.width()
    }

    /// Where [`text`](Self::text) would set it.
    pub(crate) fn place_of(&self, text: &str, (x, y): Point, font: Font) -> Area {
        font.extent(text, (x + self.nudge(font.extent(text, (x, y))), y))
    }

    fn nudge(&self, area: Area) -> f64 {
        (self.width - area.right).min(0.0).max(-area.left)
    }

    /// The first of these places at which a text keeps clear of every other.
    fn clear_place(&self, text: &str, places: &[(Point, Font)]) -> Option<(Point, Font)> {
        places.iter().copied().find(|&((x, y), font)| {
            let shift = self.nudge(font.extent(text, (x, y)));
            let padded = font.extent(text, (x + shift, y)).grown(gap::SMALL, 0.0);
            !self.texts().any(|(_, other)| other.overlaps(&padded))
        })
    }

    /// Sets a text at the first of these places that is clear, and tells whether one was.
    pub(crate) fn label(&mut self, text: &str, places: &[(Point, Font)]) -> bool {
        self.clear_place(text, places).map(|(at, font)| self.text(text, at, font)).is_some()
    }

    /// As [`label`](Self::label), on a patch of paper, for a text that may lie over marks.
    pub(crate) fn backed_label(&mut self, text: &str, places: &[(Point, Font)]) {
        const OPACITY: f64 = 0.85;
        if let Some((at, font)) = self.clear_place(text, places) {
            self.fill(font.extent(text, at).grown(gap::TINY, gap::SEAM), faded(self.theme.paper, OPACITY));
            self.text(text, at, font);
        }
    }

    /// The places `distance` to the right and to the left of a point at which a text stays in the chart, and
    /// comes near none of the upright `obstacles`.
    pub(crate) fn beside(
        &self,
        text: &str,
        (x, y): Point,
        distance: f64,
        font: Font,
        obstacles: &[f64],
    ) -> Vec<(Point, Font)> {
        let reach = distance + font.width(text);
        let is_free = |&(side, _): &(f64, Font)| {
            let is_in_the_way = |other: &f64| (gap::SEAM..reach + gap::SMALL).contains(&((other - x) * side));
            (0.0..=self.width).contains(&(x + side * reach)) && !obstacles.iter().any(is_in_the_way)
        };
        let sides = [(1.0, font), (-1.0, font.right())].into_iter().filter(is_free);
        sides.map(|(side, font)| ((x + side * distance, y), font)).collect()
    }

    /// Sets a text to the right of `area`, if there is room, and tells whether there was.
    pub(crate) fn label_after(&mut self, text: &str, area: Area, font: Font) -> bool {
        let at = (area.right + gap::LABEL, area.middle().1);
        at.0 + font.width(text) <= self.width && self.label(text, &[(at, font)])
    }

    /// Sets the first of these texts that fits in the middle of `area`, and tells whether one did.
    pub(crate) fn inscribe(&mut self, texts: &[String], area: Area, font: Font) -> bool {
        const PADDING: f64 = 6.0;
        let fits = |text: &&String| font.width(text) + PADDING <= area.width() && font.size <= area.height();
        texts.iter().find(fits).is_some_and(|text| self.label(text, &[(area.middle(), font.centred())]))
    }

    /// Sets a text in as many lines as it needs. An empty one keeps its line.
    pub(crate) fn paragraph(&mut self, page: &mut Column, text: &str, font: Font) {
        let column = page.edge().within(Margins::TEXT);
        for line in font.wrap(text, column.width()) {
            self.text(line, (column.left, page.take(font.line_height()).middle().1), font);
        }
    }

    pub(crate) fn heading(&mut self, page: &mut Column, text: &str) {
        self.paragraph(page, text, self.body().bold());
    }

    /// Sets a small paragraph, unless it is empty.
    pub(crate) fn footnote(&mut self, page: &mut Column, text: &str) {
        if !text.is_empty() {
            self.paragraph(page, text, self.small());
        }
    }

    /// The height that such a paragraph will take.
    pub(crate) fn footnote_height(&self, text: &str) -> f64 {
        let mut trial = Column::new(self.width, 0.0);
        Self::new(self.width, self.theme, None).footnote(&mut trial, text);
        trial.used()
    }
}

/// One line that texts fill from both ends. Each is cut to the room that is left.
pub struct TextLine(Area);

impl TextLine {
    pub fn new(area: Area) -> Self {
        Self(area)
    }

    pub fn room(&self) -> f64 {
        self.0.width()
    }

    /// The next part from the left, for a mark that is not a text.
    pub fn take(&mut self, width: f64) -> Area {
        let part = Area { right: self.0.left + width, ..self.0 };
        self.0.left = part.right;
        part
    }

    /// The same from the right.
    pub fn take_last(&mut self, width: f64) -> Area {
        let part = Area { left: self.0.right - width, ..self.0 };
        self.0.right = part.left;
        part
    }

    pub fn write(&mut self, scene: &mut Scene, text: &str, font: Font) {
        let width = scene.text(font.fit(text, self.room()), (self.0.left, self.0.middle().1), font);
        self.take(width + gap::LARGE);
    }

    pub fn write_last(&mut self, scene: &mut Scene, text: &str, font: Font) {
        let width = scene.text(font.fit(text, self.room()), (self.0.right, self.0.middle().1), font.right());
        self.take_last(width + gap::LARGE);
    }
}
