//! A row for each policy, with its schedule of one draw beside the histogram of its costs.

use super::{
    bracket, costs,
    phase::Phase,
    row::{FOOT, HEADING, Row, Shared, Slot},
};
use crate::{
    chart::{
        Context,
        marks::{
            gantt::{Gantt, RUN_OFF},
            histogram::{GUTTER, Histogram},
            releases,
            schedules::{self, Panel},
        },
        toolkit::{Area, Axis, Column, Margins, RULER, Scene, Timeline, gap},
    },
    evaluate::draws::Draws,
    explore::Comparison,
    lp::program::Program,
    report::{Obstacle, PolicyReport},
    words::charts::{self, Caption, overview as say},
};

/// The most machines of a row; the part that has only schedules shows the others.
const MACHINES: usize = 8;
/// The height of the line above all rows.
const TITLES: f64 = 22.0;
/// The heights of a histogram, and the least that each machine adds to it.
const BODY: (f64, f64) = (24.0, 200.0);
const MACHINE: f64 = 14.0;
/// Below this width, labels are short.
const NARROW: f64 = 560.0;
/// The schedules' share of the width, in a narrow chart and otherwise.
const NARROW_SPLIT: f64 = 0.56;
const SPLIT: f64 = 0.52;
/// The room at the left of the costs, for those below their axis.
const COSTS_MARGIN: f64 = 14.0;

pub fn draw(scene: &mut Scene, page: &mut Column, context: &Context) -> Caption {
    let Context { instance, motion, .. } = *context;
    let draw_costs = context.draw_costs();
    let comparison = draw_costs.comparison(context.report());
    let lengths = context.lengths();
    let panels = Panel::all(context, &lengths);
    let machines = instance.machines.min(instance.len()).min(MACHINES);
    let (shared, timeline) = scales(scene, page.edge(), context, &comparison, draw_costs.horizon());
    let footnote = say::footnote(&comparison, machines, instance.machines.min(instance.len()));

    titles(scene, page.take(TITLES), &shared, &lengths);
    let bracket_height = comparison.bracket().map_or(0.0, |_| bracket::HEIGHT);
    let following =
        releases::height(context) + bracket_height + gap::TINY + RULER + scene.footnote_height(&footnote);
    let slots = slots(scene, page, &shared, machines, following);
    let drawn = |place: usize| motion.drawn.map(|count| draw_costs.costs(place, count));
    let rows: Vec<Row> = (0..)
        .zip(comparison.contenders.iter().zip(slots))
        .map(|(k, (contender, slot))| Row::new(&shared, slot, contender, &panels[k], drawn(k)))
        .collect();
    let mut histograms: Vec<Histogram> = rows.iter().map(Row::histogram).collect();
    Histogram::agree(&mut histograms);

    let makespan = panels.iter().map(|panel| panel.schedule.makespan()).fold(0.0, f64::max);
    let now = shared.phase.now(makespan.min(timeline.end()));
    let gantt =
        Gantt { is_numbered: true, runs_off: now.is_none(), ..Gantt::new(instance, &timeline, 0..machines) };
    let painted: Vec<_> = rows
        .iter()
        .zip(&histograms)
        .map(|(row, histogram)| row.draw(scene, &gantt, histogram, now))
        .collect();
    schedules::link(scene, context, &panels, &painted, now);
    releases::draw(scene, page.take(releases::height(context)), context, &timeline);
    if let Some(found) = comparison.bracket() {
        bracket::draw(
            scene,
            page.take(bracket_height),
            comparison.report,
            &found,
            &shared.costs,
            Some(shared.split),
        );
    }

    page.skip(gap::TINY);
    let rulers = page.take(RULER);
    let has_dots = histograms.iter().all(Histogram::has_dots);
    timeline.draw(scene, rulers, charts::schedules::time(false));
    scene.axis(rulers, &shared.costs, &say::cost_axis(&comparison, motion.drawn, has_dots, shared.is_narrow));
    scene.footnote(page, &footnote);

    let drawn: Vec<&[f64]> = (0..panels.len()).filter_map(drawn).collect();
    say::caption(instance, &comparison, context.draw(), &Panel::named(&panels), &drawn)
}

/// Divides the width between time and cost. During a drag, both scales hold still.
fn scales<'a>(
    scene: &mut Scene,
    span: Area,
    context: &'a Context<'a>,
    comparison: &'a Comparison<'a>,
    horizon: f64,
) -> (Shared<'a>, Timeline) {
    let (horizon, costs) = match context.motion.held[..] {
        [horizon, low, high] => (horizon, Axis::over([low, high], 0.0)),
        _ => (horizon.max(1.08 * context.instance.last_release()), costs::scale(comparison, false)),
    };
    scene.scales = vec![horizon, costs.low, costs.high];
    let is_narrow = span.width() < NARROW;
    let split = (span.width() * if is_narrow { NARROW_SPLIT } else { SPLIT }).round();
    let times =
        span.first(split).within(Margins { left: schedules::number_margin(scene, 0), right: RUN_OFF });
    let costs = costs.across(span.within(Margins { left: split + COSTS_MARGIN, right: GUTTER }));
    (
        Shared { context, comparison, costs, split, is_narrow, phase: Phase::of(context.motion) },
        Timeline::window(times, 0.0, horizon),
    )
}

/// Says which draw the schedules show, and what the line through the histograms is.
fn titles(scene: &mut Scene, area: Area, shared: &Shared, lengths: &[f64]) {
    let Shared { context, split, .. } = *shared;
    let (draw, font) = (context.draw(), scene.small());
    let y = area.middle().1 - gap::TINY;
    let before = || Draws::new(context.instance, context.scenario.seed).realisation(draw - 1);
    let is_repeat = context.motion.drawn.is_some() && draw > 0 && before() == lengths;
    let wordings = say::draw_title(
        draw,
        lengths,
        shared.phase.drop().is_none(),
        is_repeat,
        context.motion.typical && draw > 0,
    );
    scene.text(font.choose(&wordings, split - COSTS_MARGIN), (Margins::TEXT.left, y), font);

    let Some(bound) = shared.comparison.bound() else {
        let label =
            font.choose(&say::definition(shared.comparison.objective), area.right - split - COSTS_MARGIN);
        scene.text(label, (split + COSTS_MARGIN, y), font);
        return;
    };
    let font = font.coloured(scene.theme.bound);
    let label = font.choose(&say::bound(bound), area.right - split);
    scene.text(label.clone(), ((shared.costs.at(bound) - gap::LABEL).max(split), y), font);
    scene.link_bound(&label, Program::best(&context.report().bounds));
}

/// The place of each policy that has a cost. One that is still being computed keeps its row, so that nothing jumps.
fn slots(
    scene: &mut Scene,
    page: &mut Column,
    shared: &Shared,
    machines: usize,
    following: f64,
) -> Vec<Slot> {
    let report = shared.context.report();
    let is_listed =
        |policy: &&PolicyReport| policy.cost.is_some() || policy.obstacle == Some(Obstacle::Pending);
    let listed: Vec<&PolicyReport> = report.policies.iter().filter(is_listed).collect();
    let least = BODY.0.max(MACHINE * machines as f64 - BODY.0 / 2.0);
    let body = page.share(listed.len(), following + (HEADING + FOOT) * listed.len() as f64, least..=BODY.1);
    let mut slots = Vec::new();
    for policy in listed {
        let slot = Slot::new(page.take(HEADING + body + FOOT), machines, slots.is_empty());
        match policy.cost {
            Some(_) => slots.push(slot),
            None => slot.wait(scene, &say::pending(report.name_of(policy.id))),
        }
    }
    slots
}
