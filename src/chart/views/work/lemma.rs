//! Lemma 4.2: the jobs up to j by LP completion time fit in a rectangle, which must be as large as the triangle.

use crate::{
    chart::{
        Context,
        marks::bands::{self, Band},
        toolkit::{Area, Axis, Column, DASH, Fit, Frame, Key, Legend, Pen, Scene, Theme, faded, opacity},
    },
    model::ranked,
    proof::Rectangle,
    words::charts::{Caption, work::lemma as say},
};

/// The scale reaches this many LP completion times, so that the tip’s limit is seen to move as Δ grows.
const ROOM: f64 = 3.2;

pub fn draw(scene: &mut Scene, page: &mut Column, context: &Context) -> Caption {
    let instance = context.instance;
    let times: Vec<f64> = context.report().jobs.iter().map(|job| job.lp_completion).collect();
    let job = context.job().unwrap_or_else(|| ranked(&times, 0.0)[times.len() - 1]);
    scene.chosen = vec![job];
    let lemma = Rectangle::new(instance, &times, job);
    let (base, limit) = (lemma.load / instance.machines as f64, lemma.factor * lemma.time);

    let heading = say::heading(instance, job, &lemma);
    scene.heading(page, &heading);
    let x = Axis::up_to(limit.max(ROOM * lemma.time).min(4.0 * base.max(lemma.time)), 0.03);
    let frame =
        Frame::draw(scene, page, (x, say::X), (Axis::up_to(lemma.load, 0.02), say::Y), Fit::above_legend(2));

    let rectangle = frame.between([0.0, lemma.time], [0.0, lemma.load]);
    let band = |&job: &usize| Band { job, width: times[job], height: instance.mean(job) };
    let placed = bands::stacked(&frame, &lemma.set.iter().rev().map(band).collect::<Vec<_>>());
    let is_bitten = lemma.bite > 0.0 && lemma.triangle > 0.0;
    scene.fill(rectangle, scene.theme.well);
    for &(job, band) in &placed {
        bands::fill(scene, band, job, true);
        if is_bitten {
            scene.hatch_in(
                Area { right: frame.x.at(instance.mean(job)), ..band },
                faded(Theme::ON_JOB, opacity::HALF),
            );
        }
    }
    let (frame_pen, dashed) = (Pen::thick(scene.theme.accent), Pen::medium(scene.theme.muted).dashed(DASH));
    scene.outline(rectangle, frame_pen);
    let pen = bands::triangle(scene, &frame, lemma.load, instance.machines);
    let keys = say::Keys::new(&lemma, frame.x.holds(limit));
    let mut legend = Legend::default();
    legend.add(Key::Line(frame_pen), &keys.rectangle).add(Key::Line(pen), &keys.triangle);
    if is_bitten {
        // A similar triangle at the tip, with the area of the bite.
        let side = (lemma.bite / lemma.triangle).min(1.0).sqrt();
        let (from, colour) = (base * (1.0 - side), faded(scene.theme.bound, opacity::HALF));
        frame.polygon(scene, [(base, 0.0), (from, 0.0), (from, lemma.load * side)], colour);
        legend.add(Key::Swatch(colour), &keys.bite).add(Key::Hatch, &keys.squares);
    }
    frame.line(scene, &[(limit, 0.0), (limit, lemma.load)], dashed);
    for (job, band) in placed {
        let edge = [(0.0, lemma.load), (base, 0.0)].map(|corner| frame.at(corner));
        bands::name_clear_of(scene, band, instance.label(job), edge);
        scene.detail(band, || say::tip(instance, job, times[job]));
    }
    legend.add(Key::Line(dashed), &keys.limit).draw(scene, page);
    say::caption(&heading, instance, &lemma, &times)
}
