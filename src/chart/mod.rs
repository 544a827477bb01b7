//! The charts. Each lays out a [`Scene`], which plotters draws on a canvas or as SVG.

mod axis;
mod bench;
mod card;
mod catalogue;
mod convergence;
mod cost;
mod dots;
mod gantt;
mod handle;
mod lp_steps;
mod marks;
mod per_job;
mod playback;
mod polyhedron;
mod releases;
mod render;
mod rows;
mod scene;
mod sweep;
mod theme;
mod timeline;
mod type_set;

use std::borrow::Cow;

pub use card::{card, length_scale, thumbnail};
pub use catalogue::needs_pile;
pub use gantt::MACHINES_SHOWN;
pub use handle::{Grip, Handle, Track};
pub use render::FINE;
pub use scene::{Area, Pen, Scene, Shape};
use serde::{Deserialize, Serialize};
pub use theme::job_colours;

use self::catalogue::Needs;
use crate::{
    Error, Instance, Result, Scenario,
    explore::{Pile, SweepReport, game::Move, sweep_report},
    model::PolicyId,
    policy::Rule,
    report::{Effort, Grid, Study, study},
    task,
    view::ViewState,
};

/// A scenario with its results: all that a chart is drawn from.
pub struct Subject {
    /// The scenario.
    pub scenario: Scenario,
    /// Its validated form.
    pub instance: Instance,
    /// Its results.
    pub study: Study,
    #[doc(hidden)]
    #[deprecated(note = "use `Extras::sweep`")]
    #[allow(deprecated)]
    pub sweep: Option<crate::legacy::Sweep>,
}

/// What only some charts are drawn from.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Extras<'a> {
    /// A sweep of the scenario.
    pub sweep: Option<&'a SweepReport>,
    /// The first draws, if they are at hand. It must hold as many as `motion` has drawn.
    pub pile: Option<&'a Pile>,
    /// What is moving, if anything is.
    pub motion: Option<&'a Motion>,
}

/// The passing state of an animation or a drag. No link holds it.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Motion {
    /// How many draws the reader has piled up; all of the distribution is shown if absent.
    pub drawn: Option<usize>,
    /// How far the last of them has played out, from 0 to 1.
    pub phase: Option<f64>,
    /// The scales that the chart had when a drag began.
    pub held: Vec<f64>,
    /// The job whose release mark is in hand.
    pub release: Option<usize>,
}

/// Which chart to lay out, and where.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub struct Request {
    /// The view and its settings.
    pub state: ViewState,
    /// The width in CSS pixels.
    pub width: f64,
    /// The height to aim for, or 0 for the usual one. A chart takes more if it needs it.
    pub height: f64,
    /// Whether the page is dark.
    pub dark: bool,
    /// Whether the chart must explain itself, with no page around it.
    pub standalone: bool,
    /// Where the pointer is.
    pub pointer: Option<(f64, f64)>,
    /// The job picked by keyboard.
    pub focus: Option<usize>,
    /// The moves of each round of the game.
    pub rounds: Vec<Vec<Option<usize>>>,
}

/// What a chart says in words.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Words {
    /// What it shows, for a reader who cannot see it.
    pub description: String,
    /// Its data.
    pub table: Grid,
    /// The explanation of the current step, in a view that has steps.
    pub note: Option<String>,
    /// The details of what the pointer is on.
    pub tip: Option<String>,
    /// The largest setting of the view's slider.
    pub extent: f64,
}

/// A chart that is laid out.
pub struct Figure {
    /// Its shapes.
    pub scene: Scene,
    /// Its words.
    pub words: Words,
    title: String,
}

#[derive(Clone, Copy)]
struct Context<'a> {
    scenario: &'a Scenario,
    instance: &'a Instance,
    study: &'a Study,
    sweep: Option<&'a SweepReport>,
    pile: Option<&'a Pile>,
    motion: &'a Motion,
    state: &'a ViewState,
    height: f64,
    focus: Option<usize>,
    rounds: &'a [Vec<Move>],
}

impl Context<'_> {
    fn lengths(&self) -> Vec<f64> {
        self.state.lengths(self.scenario, self.instance)
    }

    /// The same, with this much of the height used up.
    fn less(&self, height: f64) -> Self {
        Self { height: self.height - height, ..*self }
    }

    fn pile(&self) -> Cow<'_, Pile> {
        self.pile.map(Cow::Borrowed).unwrap_or_else(|| {
            let mut pile = Pile::new(self.instance, &self.study.rules, self.scenario.seed);
            pile.grow(self.instance, &self.study.rules, self.motion.drawn.unwrap_or(0));
            Cow::Owned(pile)
        })
    }

    /// The policy of a view that follows one.
    fn followed(&self) -> (PolicyId, &Rule) {
        let rules = &self.study.rules;
        let (id, rule) = rules.iter().find(|(id, _)| Some(*id) == self.state.policy).unwrap_or(&rules[0]);
        (*id, rule)
    }
}

impl Words {
    fn new(description: String, table: Grid) -> Self {
        Self { description, table, note: None, tip: None, extent: 0.0 }
    }

    /// Says why there is nothing to draw.
    fn message(scene: &mut Scene, text: &str) -> Self {
        scene.height += 24.0;
        scene.paragraph(text, scene.body());
        scene.height += 24.0;
        Self::new(text.into(), Grid::default())
    }
}

/// One view of a scenario as an SVG document, `width` pixels wide.
///
/// # Errors
/// If the scenario is not valid, or the view is text and not a chart.
pub fn plot(scenario: &Scenario, state: ViewState, width: f64) -> Result<String> {
    let study = task::finish(async |pace| study(scenario, Effort::Full, pace).await)?;
    let request = Request { state, width, standalone: true, ..Request::default() };
    Subject::new(scenario.clone(), study)?.computed_figure(&request)?.svg()
}

impl Subject {
    /// A scenario with its study.
    ///
    /// # Errors
    /// If the scenario is not valid.
    #[allow(deprecated)]
    pub fn new(scenario: Scenario, study: Study) -> Result<Self> {
        Ok(Self { instance: Instance::new(&scenario)?, scenario, study, sweep: None })
    }

    /// Lays out a chart, from what is at hand.
    ///
    /// # Errors
    /// If the view is not a chart.
    #[allow(deprecated)]
    pub fn figure(&self, request: &Request) -> Result<Figure> {
        self.figure_with(
            request,
            Extras { sweep: self.sweep.as_ref().map(SweepReport::from).as_ref(), ..Extras::default() },
        )
    }

    /// Computes whatever else a chart needs, on this thread, and lays it out.
    ///
    /// # Errors
    /// If the view is not a chart.
    pub fn computed_figure(&self, request: &Request) -> Result<Figure> {
        let sweep =
            catalogue::chart(request.state.view).filter(|chart| chart.needs == Needs::Sweep).map(|_| {
                let knob = request.state.sweep_knob(&self.scenario);
                task::finish(async |pace| sweep_report(&self.scenario, knob, pace).await)
            });
        self.figure_with(request, Extras { sweep: sweep.transpose()?.as_ref(), ..Extras::default() })
    }

    /// Lays out a chart.
    ///
    /// # Errors
    /// If the view is not a chart.
    pub fn figure_with(&self, request: &Request, extras: Extras) -> Result<Figure> {
        let chart = catalogue::chart(request.state.view)
            .ok_or_else(|| Error::new("this view is not a single chart"))?;
        let mut scene =
            Scene::new(request.width.clamp(240.0, 4000.0), theme::Theme::new(request.dark), request.pointer);
        let at_rest = Motion::default();
        let context = Context {
            scenario: &self.scenario,
            instance: &self.instance,
            study: &self.study,
            sweep: extras.sweep,
            pile: extras.pile,
            motion: extras.motion.unwrap_or(&at_rest),
            state: &request.state,
            height: if request.height > 0.0 { request.height.clamp(160.0, 4000.0) } else { 420.0 },
            focus: request.focus,
            rounds: &request.rounds,
        };
        let mut words = if self.instance.is_empty() {
            Words::message(&mut scene, "There are no jobs. Add one to see a chart.")
        } else if matches!(chart.needs, Needs::Policy | Needs::Pile) && self.study.rules.is_empty() {
            Words::message(&mut scene, "No policy has a result. Choose one that is within reach.")
        } else {
            (chart.draw)(&mut scene, &context)
        };
        if request.standalone {
            words
                .note
                .iter()
                .flat_map(|note| note.lines())
                .for_each(|line| scene.paragraph(line, scene.body()));
        }
        scene.height = scene.height.ceil();
        words.tip = scene.tip.take();
        let title = self.scenario.title.as_ref().map_or(chart.title.into(), |name| {
            format!("{}: {}", crate::text::shorten(name, 200), chart.title)
        });
        Ok(Figure { scene, words, title })
    }
}

impl Figure {
    /// The chart as an SVG document.
    ///
    /// # Errors
    /// If plotters fails to draw it.
    pub fn svg(&self) -> Result<String> {
        self.scene.svg(&self.title, &self.words.description)
    }
}
