//! A thumbnail of one distribution, for the editor.

use super::{
    axis::Axis,
    scene::{Area, Pen, Scene},
    theme::Theme,
};
use crate::model::Law;

/// The law's outcomes or density, from time 0 on, in the colour of job `position`.
pub fn thumbnail(law: &Law, position: usize, (width, height): (f64, f64), dark: bool) -> Scene {
    let mut scene = Scene::new(width, Theme::new(dark), None);
    let (base, colour) = (height - 2.0, Theme::job(position));
    let end = law.atoms.last().map_or(law.mean + 3.5 * law.variance.sqrt(), |atom| atom.value);
    let axis = Axis::over([0.0, end], 0.05).along(3.0, width - 3.0);
    if law.is_finite() {
        let tallest = law.atoms.iter().map(|atom| atom.probability).fold(0.0, f64::max);
        for atom in law.atoms.iter().step_by(law.atoms.len().div_ceil(100)) {
            let (x, tall) = (axis.at(atom.value), (base * atom.probability / tallest).max(3.0));
            scene.fill(Area::new((x - 2.0, x + 2.0), (base - tall, base)), colour);
        }
    } else {
        let times = (0..=60).map(|k| axis.high * (f64::from(k) + 0.5) / 61.0).chain([law.mean]);
        let mut curve: Vec<(f64, f64)> = times.map(|time| (time, law.log_density(time))).collect();
        curve.sort_by(|a, b| a.0.total_cmp(&b.0));
        let peak = curve.iter().map(|point| point.1).fold(f64::MIN, f64::max);
        let outline = curve
            .iter()
            .map(|&(time, log)| (axis.at(time), base - (base - 1.0) * (log - peak).exp().clamp(0.0, 1.0)));
        scene.polygon(
            [(axis.at(0.0), base)].into_iter().chain(outline).chain([(axis.at(axis.high), base)]).collect(),
            colour,
        );
    }
    scene.line([(0.0, base), (width, base)], Pen::new(scene.theme.muted, 1.0));
    scene.height = height;
    scene
}
