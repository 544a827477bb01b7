//! One chart for each view, under the view's key. A chart composes marks down the page, and returns its caption.

mod area;
pub mod card;
mod game;
mod hindsight;
mod ladder;
mod lp_steps;
mod optimum;
mod overview;
mod precedence;
mod space;
mod sweep;
mod wait;
mod work;
mod worst;

use super::{
    Context,
    toolkit::{Column, Scene, gap},
};
use crate::{
    explore::Computation,
    report::Grid,
    view::{Settings, View},
    words::charts::{self as say, Caption},
};

/// The chart of a view, unless the view is text.
pub fn chart(settings: &Settings) -> Option<Chart> {
    let (view, part) = settings.shown();
    Some(match view {
        View::Overview => overview::chart(part, settings.shown_objective()),
        View::Game => game::chart(part),
        View::Sweep => sweep::CHART,
        View::Precedence => precedence::CHART,
        View::Worst => worst::CHART,
        View::Area => area::CHART,
        View::Work => work::CHART,
        View::Space => space::CHART,
        View::LpSteps => lp_steps::CHART,
        View::Wait => wait::CHART,
        View::Ladder => ladder::CHART,
        View::Optimum => optimum::CHART,
        View::Hindsight => hindsight::CHART,
        _ => return None,
    })
}

/// All that is particular to one chart. It stands at the top of that chart's file.
pub struct Chart {
    /// The title of its SVG.
    pub title: &'static str,
    pub draw: fn(&mut Scene, &mut Column, &Context) -> Caption,
    /// What it wants computed beside the study. It draws what it can without.
    pub computations: fn(&Context) -> Vec<Computation>,
    needs_policy: bool,
}

impl Chart {
    /// A chart that is drawn from the jobs and the bounds.
    const fn of_jobs(title: &'static str, draw: fn(&mut Scene, &mut Column, &Context) -> Caption) -> Self {
        Self { title, draw, computations: |_| Vec::new(), needs_policy: false }
    }

    /// One that also needs a policy that is within reach.
    const fn of_policies(
        title: &'static str,
        draw: fn(&mut Scene, &mut Column, &Context) -> Caption,
    ) -> Self {
        Self { needs_policy: true, ..Self::of_jobs(title, draw) }
    }

    const fn computing(self, computations: fn(&Context) -> Vec<Computation>) -> Self {
        Self { computations, ..self }
    }

    /// Why it has nothing to show, if that is so.
    pub fn lack(&self, context: &Context) -> Option<&'static str> {
        if context.instance.is_empty() {
            return Some(say::NO_JOBS);
        }
        (self.needs_policy && context.study.rules.is_empty()).then_some(say::NO_POLICY)
    }
}

/// Says why there is nothing to draw.
pub fn message(scene: &mut Scene, page: &mut Column, text: &str) -> Caption {
    page.skip(gap::SECTION);
    scene.paragraph(page, text, scene.body());
    page.skip(gap::SECTION);
    Caption::new(text.into(), Grid::default())
}

/// The same, in the room that the chart would take.
fn placeholder(scene: &mut Scene, page: &mut Column, text: &str) -> Caption {
    page.skip_to(page.aim() / 2.0 - gap::SECTION - scene.body().line_height());
    let caption = message(scene, page, text);
    page.skip_to(page.aim());
    caption
}
