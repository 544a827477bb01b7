//! All that a chart is drawn from.

use std::cell::{RefCell, RefMut};

use super::{ChartRequest, Motion, views};
use crate::{
    Instance, Report, Scenario,
    explore::{Computation, DrawCosts, Findings},
    model::PolicyId,
    policy::Rule,
    report::{Bracket, Obstacle, Study},
    view::{Part, Settings},
    words::charts as say,
};

#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub scenario: &'a Scenario,
    pub instance: &'a Instance,
    pub study: &'a Study,
    /// Kept from one chart to the next, so that no draw is scheduled twice.
    pub draw_costs: &'a RefCell<Option<DrawCosts>>,
    pub request: &'a ChartRequest,
    pub findings: &'a Findings,
    pub motion: &'a Motion,
}

impl<'a> Context<'a> {
    pub fn report(&self) -> &'a Report {
        &self.study.report
    }

    pub fn settings(&self) -> &'a Settings {
        &self.request.settings
    }

    pub fn part(&self) -> Option<Part> {
        self.settings().shown().1
    }

    /// The draw shown, counted from 0.
    pub fn draw(&self) -> usize {
        self.settings().shown_draw(self.scenario)
    }

    /// Every job's length in that draw.
    pub fn lengths(&self) -> Vec<f64> {
        self.settings().lengths(self.scenario, self.instance)
    }

    /// The job that the reader has chosen.
    pub fn job(&self) -> Option<usize> {
        self.settings().job_of(self.instance)
    }

    /// The costs of the first draws, or the objective shown in their place, as far as the reader has made them.
    pub fn draw_costs(&self) -> RefMut<'a, DrawCosts> {
        let Self { instance, study, scenario, .. } = *self;
        let objective = self.settings().shown_objective();
        let new = || DrawCosts::of(instance, study, scenario.seed, objective);
        let mut costs = RefMut::map(self.draw_costs.borrow_mut(), |costs| {
            costs.take_if(|costs| costs.objective() != objective);
            costs.get_or_insert_with(new)
        });
        costs.grow(instance, &study.rules, self.motion.drawn.unwrap_or(0));
        costs
    }

    /// The policy of a view that follows one.
    pub fn followed(&self) -> (PolicyId, &'a Rule) {
        let rules = &self.study.rules;
        let (id, rule) =
            rules.iter().find(|(id, _)| Some(*id) == self.settings().policy).unwrap_or(&rules[0]);
        (*id, rule)
    }

    pub fn followed_name(&self) -> &'static str {
        self.report().name_of(self.followed().0)
    }

    /// That name and, if anything is random, the draw's number.
    pub fn draw_name(&self) -> String {
        say::draw_name(self.followed_name(), (self.instance.largest_cv2() > 0.0).then(|| self.draw()))
    }

    /// What the chart wants computed beside the study.
    pub fn computations(&self) -> Vec<Computation> {
        let chart = views::chart(self.settings()).filter(|chart| chart.lack(self).is_none());
        chart.map_or_else(Vec::new, |chart| (chart.computations)(self))
    }

    /// The search for the optimum, unless the study has it.
    pub fn optimum_search(&self) -> Option<Computation> {
        let search = Computation::Optimum { unfolded: Vec::new() };
        self.searching(search).filter(|_| self.report().optimum.value.is_none())
    }

    /// A computation that searches for the optimum, unless the study has done that in vain.
    pub fn searching(&self, computation: Computation) -> Option<Computation> {
        self.report().unreached().is_none().then_some(computation)
    }

    /// Where an optimum that is out of reach lies, once the hindsight bound has been tried.
    pub fn bracket(&self) -> Option<Bracket> {
        let tried = self.findings.hindsight.as_ref();
        self.report().optimum.bracket.or_else(|| Some(Bracket::new(self.report(), tried?.as_ref().ok())))
    }

    pub fn optimum(&self) -> Result<f64, Obstacle> {
        match (self.report().optimum.value, &self.findings.optimum) {
            (Some(value), _) => Ok(value),
            (None, Some(found)) => found.as_ref().map(|found| found.value).map_err(|&obstacle| obstacle),
            (None, None) => Err(self.report().unreached().map_or(Obstacle::Pending, Obstacle::from)),
        }
    }
}
