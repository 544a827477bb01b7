//! Scores the instances of a search, and counts the work that this takes.

use super::{meter::price, traits::Traits};
use crate::{
    Error, Instance, PolicyId, Result, Scenario,
    optimum::optimum_below,
    report::{Effort, Obstacle},
    task,
};

/// Building an instance and pricing a list take about as long as this many steps of the optimum's search, a job.
const STEPS_PER_JOB: usize = 25;
/// Scheduling this many jobs takes about as long as one such step.
const JOBS_PER_STEP: usize = 16;

pub struct Referee {
    /// The names, the precedence and the settings that every instance shares.
    frame: Scenario,
    policy: PolicyId,
    cap: f64,
    /// The work so far, in steps of the optimum's search.
    pub spent: usize,
    /// What last kept the policy from being priced.
    pub obstacle: Obstacle,
    /// Why the last instance was not valid, as when a rule has no value on it.
    pub fault: Option<Error>,
}

impl Referee {
    pub fn new(frame: Scenario, policy: PolicyId, cap: f64) -> Self {
        Self { frame, policy, cap, spent: 0, obstacle: Obstacle::Size, fault: None }
    }

    /// The scenario of these jobs, in round numbers. Nothing else is ever scored.
    pub fn scenario(&self, candidate: &[Traits]) -> Result<Scenario> {
        let mut scenario = self.frame.clone();
        for (job, traits) in scenario.jobs.iter_mut().zip(candidate) {
            let law = traits.law(self.cap)?;
            job.weight = traits.round_weight(&law);
            job.release = traits.round_release();
            job.time = law.time;
        }
        Ok(scenario)
    }

    /// The policy's cost ÷ the optimum, if that is above `floor` and within reach.
    pub fn ratio_above(&mut self, candidate: &[Traits], floor: f64) -> Option<f64> {
        self.spent += STEPS_PER_JOB * candidate.len();
        let instance = Instance::new(&self.scenario(candidate).ok()?);
        self.fault = instance.as_ref().err().cloned();
        let instance = instance.ok()?;
        let priced = task::finish(async |pace| price(&instance, self.policy, Effort::Point, pace).await);
        let priced = priced.inspect_err(|&obstacle| self.obstacle = obstacle).ok()?;
        let outcomes: usize = instance.laws.iter().map(|law| law.atoms.len()).product();
        let lists = if self.policy == PolicyId::BestList { (1..=candidate.len()).product() } else { 1 };
        self.spent += lists * (outcomes * candidate.len()).div_ceil(JOBS_PER_STEP);
        let search = optimum_below(&instance, priced.cost / floor, Effort::Point.budget().search_steps);
        self.spent += search.steps;
        Some(priced.cost / search.optimum?)
    }
}
