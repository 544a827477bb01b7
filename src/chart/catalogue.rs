//! Which chart draws which view.

use super::{
    Context, Scene, Words, bench, convergence, cost, gantt, lp_steps, per_job, playback, polyhedron, sweep,
};
use crate::view::View;

/// All that is particular to one chart. It stands at the top of that chart's file.
pub(super) struct Chart {
    /// The title of its SVG.
    pub title: &'static str,
    pub needs: Needs,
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
    Sweep,
}

/// Whether a view's chart is drawn from [`Extras::pile`](super::Extras::pile).
pub fn needs_pile(view: View) -> bool {
    chart(view).is_some_and(|chart| chart.needs == Needs::Pile)
}

/// The chart of a view, unless the view is text.
pub(super) fn chart(view: View) -> Option<Chart> {
    match view {
        View::Gantt => Some(gantt::CHART),
        View::Cost => Some(cost::CHART),
        View::Playback => Some(playback::CHART),
        View::Game => Some(playback::GAME),
        View::Sweep => Some(sweep::CHART),
        View::Polyhedron => Some(polyhedron::CHART),
        View::LpSteps => Some(lp_steps::CHART),
        View::PerJob => Some(per_job::CHART),
        View::Convergence => Some(convergence::CHART),
        View::Overview => Some(bench::CHART),
        View::Optimum | View::Statements => None,
    }
}
