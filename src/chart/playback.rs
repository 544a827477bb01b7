//! A schedule in the making, with its future hidden: a policy's, or the player's.

use super::{
    Context, Words,
    catalogue::{Chart, Needs},
    gantt::{self, Panel},
    scene::Scene,
};
use crate::{
    explore::{game::Round, playback::Replay},
    text::number,
};

pub const CHART: Chart = Chart { title: "Playback", needs: Needs::Policy, draw: chart };
pub const GAME: Chart = Chart { title: "Be the policy", needs: Needs::Nothing, draw: game };

fn chart(scene: &mut Scene, context: &Context) -> Words {
    let (instance, lengths, (id, rule)) = (context.instance, context.lengths(), context.followed());
    let replay = Replay::new(instance, id, rule, &lengths);
    let steps = replay.decisions.len();
    let position = context.state.position.clamp(0.0, steps as f64);
    let step = position as usize;
    let now = (step < steps).then(|| replay.time(position));
    let table =
        gantt::draw(scene, context, &[Panel::new(id.label(), rule, instance, replay.so_far(step))], now);
    let note = replay.explain(step, &context.study.report);
    Words {
        note: Some(note.clone()),
        extent: steps as f64,
        ..Words::new(format!("{} on one draw. {note}", id.label()), table)
    }
}

fn game(scene: &mut Scene, context: &Context) -> Words {
    let moves = context.rounds.last().map_or(&[][..], Vec::as_slice);
    let round =
        Round::play(context.instance, context.scenario.seed, context.rounds.len().saturating_sub(1), moves);
    let now = (!round.is_finished()).then_some(round.shop.now);
    let mut panels = vec![Panel { name: "You", subtitle: String::new(), schedule: round.schedule }];
    if now.is_none() {
        panels.extend(gantt::panels(context, &round.lengths));
    }
    let description = match now {
        Some(now) => format!("Your schedule up to time {}.", number(now)),
        None => "Your schedule above each policy's schedule of the same draw.".into(),
    };
    Words::new(description, gantt::draw(scene, context, &panels, now))
}
