//! Jobs as rectangles that are laid edge to edge in a frame, so that a sum of products becomes an area.

use crate::chart::toolkit::{Area, Frame, Pen, Point, Scene, Theme, faded, gap, opacity};

/// Of more jobs than this, each row or column of pixels shows one.
pub const MOST_BANDS: usize = 100;

/// One job's rectangle, in the units of the frame.
#[derive(Clone, Copy)]
pub struct Band {
    pub job: usize,
    pub width: f64,
    pub height: f64,
}

/// The areas of bands that lie on top of each other at the left edge, from the first up.
pub fn stacked(frame: &Frame, bands: &[Band]) -> Vec<(usize, Area)> {
    let mut level = 0.0;
    let place = |band: &Band| {
        let below = level;
        level += band.height;
        (band.job, frame.between([0.0, band.width], [below, level]))
    };
    bands.iter().map(place).filter(|(_, area)| is_seen(area.top, area.bottom, bands.len())).collect()
}

/// The areas of bands that stand side by side on the bottom edge, from the first to the right.
pub fn in_a_row(frame: &Frame, bands: &[Band]) -> Vec<(usize, Area)> {
    let mut edge = 0.0;
    let place = |band: &Band| {
        let before = edge;
        edge += band.width;
        (band.job, frame.between([before, edge], [0.0, band.height]))
    };
    bands.iter().map(place).filter(|(_, area)| is_seen(area.left, area.right, bands.len())).collect()
}

fn is_seen(from: f64, to: f64, bands: usize) -> bool {
    from < to && (bands <= MOST_BANDS || from.floor() != to.floor())
}

/// Fills a job's area, in full colour if it is in play.
pub fn fill(scene: &mut Scene, area: Area, job: usize, is_bright: bool) {
    scene.fill(area, faded(Theme::job(job), if is_bright { 1.0 } else { opacity::PALE }));
}

/// Writes a name in the middle of an area that was filled so, if it fits.
pub fn name(scene: &mut Scene, area: Area, name: String, is_bright: bool) -> bool {
    scene.inscribe(&[name], area, if is_bright { Theme::on_job() } else { scene.body() })
}

/// Writes a name at the left end of a bright band.
pub fn name_at_left(scene: &mut Scene, band: Area, text: String) {
    name(scene, band.first(Theme::on_job().width(&text) + 2.0 * gap::LABEL), text, true);
}

/// The same, or just right of a falling `edge` that would cross it there.
pub fn name_clear_of(scene: &mut Scene, band: Area, text: String, [top, foot]: [Point; 2]) {
    let font = Theme::on_job();
    let [from, to] = [-0.5, 0.5].map(|side| {
        top.0 + (foot.0 - top.0) * (band.middle().1 + side * font.size - top.1) / (foot.1 - top.1)
    });
    let width = font.width(&text) + 2.0 * gap::LABEL;
    let is_moved = from < band.left + width && to + width < band.right;
    name_at_left(scene, if is_moved { Area { left: to, ..band } } else { band }, text);
}

/// Draws what is left of `load` if all machines work on it from time 0, and returns the pen.
pub fn triangle(scene: &mut Scene, frame: &Frame, load: f64, machines: usize) -> Pen {
    let pen = Pen::heavy(scene.theme.bound);
    let corners = [(0.0, load), (load / machines as f64, 0.0), (0.0, 0.0)].map(|corner| frame.at(corner));
    scene.polygon(corners.into(), faded(scene.theme.paper, opacity::WASH));
    scene.line([&corners[..], &corners[..2]].concat(), pen);
    pen
}
