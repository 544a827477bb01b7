//! The greedy algorithm, one job at a time, and the two pictures of why it works.

mod layers;
mod table;
mod water;

use super::{
    Context, Scene, Words,
    catalogue::{Chart, Needs, no_errands},
};
use crate::{lp::Steps, view::Part};

pub const CHART: Chart =
    Chart { title: "LP step by step", needs: Needs::Nothing, errands: no_errands, draw: chart };

fn chart(scene: &mut Scene, context: &Context) -> Words {
    let last = context.instance.len() - 1;
    let step = context.state.step.min(last);
    let steps = |lp9| Steps::new(context.instance, lp9);
    let words = match context.picks.part {
        Some(Part::Layers) => layers::chart(scene, context, &steps(context.state.lp9), step),
        Some(Part::Water) => water::chart(scene, context, &steps(false), step),
        _ => table::chart(scene, context, &steps(context.state.lp9), step),
    };
    Words { extent: last as f64, ..words }
}
