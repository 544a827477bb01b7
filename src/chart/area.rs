//! The cost as an area: each job is a band as high as its weight and as long as its completion time.

use super::{
    Context, Words,
    axis::{Axis, FRAME_CHROME, Frame},
    catalogue::{Chart, Needs, no_errands},
    marks::Key,
    scene::{Area, Pen, Scene},
    theme::{Theme, faded},
};
use crate::{
    model::ranked,
    policy::Schedule,
    proof::Swap,
    report::Grid,
    text::{digits, number},
    view::Part,
    words::{self, product},
};

pub const CHART: Chart =
    Chart { title: "The cost is an area", needs: Needs::Policy, errands: no_errands, draw: chart };

/// With more jobs than this, each row of pixels shows one band.
const CROWDED: usize = 200;

fn chart(scene: &mut Scene, context: &Context) -> Words {
    let instance = context.instance;
    let lengths = context.lengths();
    let schedule = context.followed().1.schedule(instance, &lengths);
    let swap = Swap::chosen(&Swap::all(instance, &schedule, &lengths), context.picks.job_of(instance));
    let swap = swap.filter(|_| context.picks.part != Some(Part::Plain));
    scene.chosen = context.picks.job_of(instance).or(swap.map(|swap| swap.second)).into_iter().collect();
    let heading =
        format!("{}: the cost is this area, {}", context.draw_name(), number(schedule.cost(instance)));
    scene.heading(&heading);
    let frame = scene.frame(
        (Axis::up_to(schedule.makespan(), 0.02), "time"),
        (Axis::up_to(instance.weights.iter().sum(), 0.0), "weight still unfinished"),
        (context.height - scene.height - FRAME_CHROME - 42.0).max(150.0),
    );

    let by_end = ranked(&schedule.ends, 0.0);
    let mut bands = vec![frame.area; instance.len()];
    let mut level = 0.0;
    for &job in by_end.iter().rev() {
        bands[job] = frame.between([0.0, schedule.ends[job]], [level, level + instance.weights[job]]);
        level += instance.weights[job];
    }
    let worth = |job: usize| product(instance.weights[job], schedule.ends[job]);
    for &job in &by_end {
        let band = bands[job];
        if band.height() == 0.0 || instance.len() > CROWDED && band.top.floor() == band.bottom.floor() {
            continue;
        }
        let start = frame.x.at(schedule.starts[job]);
        scene.fill(Area { right: start, ..band }, faded(Theme::job(job), 0.4));
        scene.fill(Area { left: start, ..band }, Theme::job(job));
        scene.detail(band, || format!("Job {}\nweight × end: {}", instance.label(job), worth(job)));
    }
    let keys = swap.map(|swap| trade(scene, context, &frame, &schedule, &bands, swap));
    for &job in by_end.iter().filter(|&&job| bands[job].height() >= 14.0) {
        let band = bands[job];
        let text = format!("{}: {}", instance.label(job), worth(job));
        let running = Area { left: frame.x.at(schedule.starts[job]), ..band };
        let font = scene.small().coloured(scene.theme.ink);
        let free = swap.filter(|swap| swap.first == job).map_or(band.right, |swap| bands[swap.second].right);
        if !scene.inscribe(&[&text], running, Theme::on_job()) {
            let fits = free + 6.0 + font.width(&text) <= scene.width;
            if !(fits && scene.label(&text, &[((free + 6.0, band.middle().1), font)])) {
                scene.inscribe(&[instance.label(job)], running, Theme::on_job());
            }
        }
    }
    let running = |job: usize| Some(Area { left: frame.x.at(schedule.starts[job]), ..bands[job] });
    context.offer_bars(scene, &schedule, &(0..instance.len()).map(running).collect::<Vec<_>>());
    let pale = (Key::Swatch(faded(scene.theme.dot, 0.3)), "pale: waiting".to_owned());
    scene.legend(&keys.into_iter().flatten().chain([pale]).collect::<Vec<_>>());

    let table = Grid::new(&["Job", "Weight", "Start", "End", "Weight × end"], &by_end, |&job| {
        let weight = instance.weights[job];
        let end = schedule.ends[job];
        [instance.label(job)]
            .into_iter()
            .chain([weight, schedule.starts[job], end, weight * end].map(number))
            .collect()
    });
    match context.picks.part {
        Some(Part::Plain) => Words::new(heading, table),
        _ => Words::noted(&heading, words::swap(instance, swap), table),
    }
}

/// Marks the rectangle that a swap would save and the one that it would add, and returns their keys.
fn trade(
    scene: &mut Scene,
    context: &Context,
    frame: &Frame,
    schedule: &Schedule,
    bands: &[Area],
    swap: Swap,
) -> [(Key, String); 2] {
    let Swap { first, second, .. } = swap;
    let instance = context.instance;
    let solid = Pen::new(scene.theme.ink, 1.5);
    let saved = Area { left: frame.x.at(schedule.starts[first]), right: bands[first].right, ..bands[second] };
    scene.hatch_in(saved, scene.theme.ink);
    scene.outline(saved, solid);
    let added = Area { left: bands[first].right, right: bands[second].right, ..bands[first] };
    scene.line([added.corners(), vec![(added.left, added.top)]].concat(), solid.dashed(4.0));
    let [i, j] = [first, second].map(|job| instance.label(job));
    [
        (Key::Hatch, format!("{j} waits for {i}: {}", digits(swap.paid, 4))),
        (
            Key::Line(solid.dashed(4.0)),
            format!("swapped, {i} would wait for {j}: {}", digits(swap.instead, 4)),
        ),
    ]
}
