//! From a scenario with its results to any of its charts.

use std::cell::RefCell;

use super::{ChartRequest, Context, Figure, Motion};
use crate::{
    Instance, Result, Scenario,
    explore::{Computation, DrawCosts, Findings, Wanted},
    proof::chain::{Chain, ChainValues},
    report::Study,
    view::Settings,
};

/// The charts of one scenario.
pub struct Charts {
    /// The scenario.
    pub scenario: Scenario,
    /// Its validated form.
    pub instance: Instance,
    /// Its results.
    pub study: Study,
    draw_costs: RefCell<Option<DrawCosts>>,
}

impl Charts {
    /// A scenario with its study.
    ///
    /// # Errors
    /// If the scenario is not valid.
    pub fn new(scenario: Scenario, study: Study) -> Result<Self> {
        Ok(Self { instance: Instance::new(&scenario)?, scenario, study, draw_costs: RefCell::default() })
    }

    /// What a view's chart wants computed beside the study.
    pub fn computations(&self, settings: &Settings) -> Vec<Computation> {
        let request = ChartRequest { settings: settings.clone(), ..ChartRequest::default() };
        self.context(&request, &Findings::default(), &Motion::default()).computations()
    }

    /// Computes that on this thread.
    ///
    /// # Errors
    /// If a computation fails.
    pub fn find(&self, settings: &Settings) -> Result<Findings> {
        Findings::of(&self.computations(settings), &self.scenario)
    }

    /// Lays out a chart from the findings at hand.
    ///
    /// # Errors
    /// If the view is not a chart.
    pub fn figure(&self, request: &ChartRequest, findings: &Findings, motion: &Motion) -> Result<Figure> {
        Figure::new(&self.context(request, findings, motion))
    }

    /// The values of a proof beside the view of these settings.
    ///
    /// # Errors
    /// If a line cannot be read.
    pub fn prove(&self, chain: &Chain, settings: &Settings, findings: &Findings) -> Result<ChainValues> {
        let request = ChartRequest { settings: settings.clone(), ..ChartRequest::default() };
        chain.values(&self.context(&request, findings, &Motion::default()))
    }

    /// A draw on which the policy at this place has the value wanted of what a view shows; see [`DrawCosts::find`].
    pub fn draw_with(
        &self,
        settings: &Settings,
        place: usize,
        wanted: Wanted,
        drawn: Option<usize>,
    ) -> Option<usize> {
        let request = ChartRequest { settings: settings.clone(), ..ChartRequest::default() };
        let (findings, motion) = (Findings::default(), Motion::default());
        let mut costs = self.context(&request, &findings, &motion).draw_costs();
        costs.find(&self.instance, &self.study, place, wanted, drawn)
    }

    fn context<'a>(
        &'a self,
        request: &'a ChartRequest,
        findings: &'a Findings,
        motion: &'a Motion,
    ) -> Context<'a> {
        let Self { scenario, instance, study, draw_costs } = self;
        Context { scenario, instance, study, draw_costs, request, findings, motion }
    }
}
