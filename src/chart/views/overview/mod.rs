//! Compare: the policies by their schedules, by their costs, or by both.

mod both;
mod bracket;
mod convergence;
mod costs;
mod phase;
mod row;

use super::Chart;
use crate::{
    chart::{
        Context,
        marks::schedules::{self, Panel},
        toolkit::{Column, Scene},
    },
    evaluate::Objective,
    view::Part,
    words::charts::{self as say, Caption},
};

pub fn chart(part: Option<Part>, objective: Objective) -> Chart {
    match part {
        Some(Part::Schedules) => Chart::of_policies(say::schedules::TITLE, schedules),
        Some(Part::Costs) => Chart::of_policies(say::costs::title(objective), costs::draw),
        Some(Part::Convergence) => Chart::of_policies(say::convergence::TITLE, convergence::draw),
        _ => Chart::of_policies(say::overview::title(objective), both::draw),
    }
}

fn schedules(scene: &mut Scene, page: &mut Column, context: &Context) -> Caption {
    let panels = Panel::all(context, &context.lengths());
    schedules::draw(scene, page, context, &panels, None);
    say::schedules::caption(
        context.instance,
        context.settings().shown_objective(),
        context.draw(),
        &Panel::named(&panels),
    )
}
