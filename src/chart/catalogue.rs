//! Which chart draws which view.

use super::{
    Context, Scene, Words, area, bench, convergence, cost, gantt, graph, hindsight, ladder, lp_steps, meter,
    playback, space, sweep, tree, wait, work,
};
use crate::{explore::Errand, view::View};

/// All that is particular to one chart. It stands at the top of that chart's file.
pub(super) struct Chart {
    /// The title of its SVG.
    pub title: &'static str,
    pub needs: Needs,
    /// What it wants computed beside the study. It draws what it can without.
    pub errands: fn(&Context) -> Vec<Errand>,
    pub draw: fn(&mut Scene, &Context) -> Words,
}

/// What a chart is drawn from, beside the jobs and the bounds.
#[derive(PartialEq)]
pub(super) enum Needs {
    Nothing,
    /// At least one policy that is within reach.
    Policy,
    /// That, and the first draws one by one.
    Pile,
}

pub(super) fn no_errands(_: &Context) -> Vec<Errand> {
    Vec::new()
}

/// Whether a view's chart is drawn from [`Extras::pile`](super::Extras::pile).
pub fn needs_pile(view: View) -> bool {
    chart(view).is_some_and(|chart| chart.needs == Needs::Pile)
}

/// The chart of a view, unless the view is text.
pub(super) fn chart(view: View) -> Option<Chart> {
    Some(match view {
        View::Overview => bench::CHART,
        View::Gantt => gantt::CHART,
        View::Cost => cost::CHART,
        View::Playback => playback::CHART,
        View::Game => playback::GAME,
        View::Convergence => convergence::CHART,
        View::Sweep => sweep::CHART,
        View::Precedence => graph::CHART,
        View::Worst => meter::CHART,
        View::Area => area::CHART,
        View::Work => work::CHART,
        View::Space | View::Polyhedron => space::CHART,
        View::LpSteps => lp_steps::CHART,
        View::Wait => wait::CHART,
        View::Ladder | View::PerJob => ladder::CHART,
        View::Optimum => tree::CHART,
        View::Hindsight => hindsight::CHART,
        View::Statements => return None,
    })
}
