//! A schedule in the making, with its future hidden: a policy's, or the player's.

use super::{
    Context, Words,
    catalogue::{Chart, Needs, no_errands},
    gantt::{self, Panel},
    scene::{Area, Pen, Scene},
    theme::{Theme, faded},
    type_set::Font,
};
use crate::{
    explore::{game::Round, playback::Replay},
    policy::Schedule,
    text::{self, number},
};

pub const CHART: Chart = Chart { title: "Playback", needs: Needs::Policy, errands: no_errands, draw: chart };
pub const GAME: Chart =
    Chart { title: "Be the policy", needs: Needs::Nothing, errands: no_errands, draw: game };

/// The height of the line of waiting jobs.
const QUEUE: f64 = 40.0;

fn chart(scene: &mut Scene, context: &Context) -> Words {
    let lengths = context.lengths();
    let (id, rule) = context.followed();
    let replay = Replay::new(context.instance, id, rule, &lengths);
    let steps = replay.decisions.len();
    let position = context.state.position.clamp(0.0, steps as f64);
    let step = position as usize;
    let now = (step < steps).then(|| replay.time(position));
    let panel = Panel { policy: None, ..Panel::new(context, (id, rule), replay.so_far(step)) };
    let order = rule.priority().map_or_else(|| (0..lengths.len()).collect(), |list| list.order.clone());
    let waiting = queue(scene, context, &panel.schedule, &order, now.unwrap_or(f64::INFINITY));
    let table = gantt::draw(scene, &context.less(QUEUE), &[panel], now);
    let note = replay.explain(step, &context.study.report);
    let description = format!("{} on one draw. {note} {waiting}", context.study.report.name_of(id));
    Words { note: Some(note), extent: steps as f64, ..Words::new(description, table) }
}

fn game(scene: &mut Scene, context: &Context) -> Words {
    let moves = context.rounds.last().map_or(&[][..], Vec::as_slice);
    let round =
        Round::play(context.instance, context.scenario.seed, context.rounds.len().saturating_sub(1), moves);
    let now = (!round.is_finished()).then_some(round.shop.now);
    let you = Panel {
        name: "You",
        subtitle: String::new(),
        schedule: round.schedule,
        policy: None,
        order: Vec::new(),
    };
    let mut panels = vec![you];
    if now.is_none() {
        panels.extend(
            gantt::panels(context, &round.lengths).into_iter().map(|panel| Panel { policy: None, ..panel }),
        );
    }
    let description = match now {
        Some(now) => format!("Your schedule up to time {}.", number(now)),
        None => "Your schedule above each policy's schedule of the same draw.".into(),
    };
    Words::new(description, gantt::draw(scene, context, &panels, now))
}

/// Draws the jobs that have not started, in `order`, and returns the same in words. One that cannot start is pale.
fn queue(scene: &mut Scene, context: &Context, schedule: &Schedule, order: &[usize], now: f64) -> String {
    let instance = context.instance;
    let waiting: Vec<usize> =
        order.iter().copied().filter(|&job| schedule.starts[job].is_infinite()).collect();
    let is_held = |job: usize| !crate::model::reached(schedule.available_from(instance, job), now);
    let y = scene.height + 15.0;
    let small = scene.small();
    let mut x = 1.0
        + scene.text(if waiting.is_empty() { "No job is waiting." } else { "Waiting" }, (1.0, y), small)
        + 10.0;
    for (place, &job) in waiting.iter().enumerate() {
        let font =
            Font::new(14.0, if is_held(job) { scene.theme.muted } else { Theme::ON_JOB }).bold().centred();
        let name = font.fit(&instance.label(job), 90.0);
        let area = Area::new((x, x + (font.width(&name) + 14.0).max(26.0)), (y - 12.0, y + 12.0));
        if area.right > scene.width - if place + 1 < waiting.len() { 84.0 } else { 0.0 } {
            scene.text(format!("{} more", text::count(waiting.len() - place)), (x + 2.0, y), small);
            x = scene.width;
            break;
        }
        scene.block(area, faded(Theme::job(job), if is_held(job) { 0.22 } else { 1.0 }));
        if is_held(job) {
            scene.outline(area, Pen::new(scene.theme.edge, 1.0).dashed(3.0));
        }
        scene.text(name, area.middle(), font);
        x = area.right + 5.0;
    }
    let (held, free): (Vec<usize>, Vec<usize>) = waiting.iter().partition(|&&job| is_held(job));
    let key = "a pale job cannot start yet";
    if !held.is_empty() && x + 8.0 + small.width(key) < scene.width {
        scene.text(key, (x + 8.0, y), small);
    }
    scene.height += QUEUE;
    let clause = |jobs: &[usize], what: &str| {
        (!jobs.is_empty()).then(|| format!("{what}: {}.", instance.labels(jobs)))
    };
    [clause(&free, "Waiting"), clause(&held, "Not yet able to start")]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join(" ")
}
