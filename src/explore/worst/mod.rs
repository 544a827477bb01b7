//! A search for instances on which a policy is far from the optimum.

mod climb;
mod meter;
mod neighbourhood;
mod referee;
mod traits;

pub(crate) use meter::Unmeasured;
pub use meter::{Meter, meter};
use serde::{Deserialize, Serialize};

use self::{neighbourhood::Neighbourhood, referee::Referee, traits::Traits};
use super::generate::job_name;
use crate::{
    Instance, Job, Method, PolicyId, Result, Scenario, Time,
    model::{Index, limits},
    task::Pace,
};

/// The most jobs for which the optimum is found quickly enough to try many instances.
pub const MOST_JOBS: usize = 8;

/// What to search for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hunt {
    /// The policy to break.
    pub policy: PolicyId,
    /// n.
    pub jobs: usize,
    /// m, also where `start` has another.
    pub machines: usize,
    /// The seed of the search.
    pub seed: u64,
    /// The largest CV² that a job may have.
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub max_delta: Option<f64>,
    /// A scenario of `jobs` jobs to begin with, in place of random ones. Its names, list and precedence stay.
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub start: Option<Scenario>,
    /// An index that orders the list of every instance, in place of the start's list or rule.
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub rule: Option<String>,
}

/// The worst instance that a search found.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Worst {
    /// Fixed and two-point jobs in round numbers. Its policies are the hunted one and the optimal one.
    pub scenario: Scenario,
    /// The policy's exact cost ÷ the exact optimum of `scenario`.
    pub ratio: f64,
}

/// Why a hunt cannot begin.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Refusal {
    Optimal,
    Jobs(usize),
    StartJobs { asked: usize, given: usize },
    Delta(f64),
}

impl Hunt {
    /// A hunt from random instances, with seed 1 and no cap on Δ.
    pub fn new(policy: PolicyId, jobs: usize, machines: usize) -> Self {
        Self { policy, jobs, machines, seed: 1, max_delta: None, start: None, rule: None }
    }

    fn refusal(&self) -> Option<Refusal> {
        let given = self.start.as_ref().map_or(self.jobs, |start| start.jobs.len());
        if self.policy == PolicyId::Optimal {
            Some(Refusal::Optimal)
        } else if given != self.jobs {
            Some(Refusal::StartJobs { asked: self.jobs, given })
        } else if !(1..=MOST_JOBS).contains(&self.jobs) {
            Some(Refusal::Jobs(self.jobs))
        } else {
            self.max_delta.filter(|delta| !(0.0..f64::INFINITY).contains(delta)).map(Refusal::Delta)
        }
    }

    /// The scenario whose times, weights and release dates the search fills in.
    fn frame(&self) -> Scenario {
        let blank = |job| Job::new(job_name(job, self.jobs), Time::Fixed { value: 1.0 });
        let blank = || Scenario::new(self.machines, (0..self.jobs).map(blank).collect());
        let frame = Scenario {
            title: None,
            machines: self.machines,
            policies: vec![self.policy, PolicyId::Optimal],
            delta: None,
            method: Method::Auto,
            ..self.start.clone().unwrap_or_else(blank)
        };
        match &self.rule {
            Some(rule) => frame.with_rule(rule),
            None => frame,
        }
    }
}

/// Whether a policy is made to wait for release dates. One that never idles is ruined by a single late job.
fn minds_releases(policy: PolicyId) -> bool {
    match policy {
        PolicyId::Lp | PolicyId::ListJobBased | PolicyId::Optimal => true,
        PolicyId::Wsept | PolicyId::Sept | PolicyId::Lept | PolicyId::List | PolicyId::BestList => false,
    }
}

/// Searches for the instance with the highest ratio of the policy's cost to the optimum.
///
/// `on_better` hears each new record, the last of which is the result's ratio up to rounding.
///
/// # Errors
/// If the hunt or its start is not valid, or the exact cost or optimum of such instances is out of reach.
pub async fn worst(hunt: &Hunt, pace: &Pace, on_better: impl FnMut(f64)) -> Result<Worst> {
    if let Some(refusal) = hunt.refusal() {
        return Err(refusal.error());
    }
    limits::whole("seed", hunt.seed as f64, 0, limits::SEED)?;
    let frame = hunt.frame();
    // A rule need have no value on the jobs that the search is about to replace.
    let index = frame.rule().map(Index::new).transpose()?;
    let instance =
        Instance::new(&Scenario { order: frame.order.clone().filter(|_| index.is_none()), ..frame.clone() })?;
    let given = if hunt.start.is_some() { hunt.jobs } else { 0 };
    let start = (0..given).map(|job| Traits::of(&instance, job)).collect::<Result<Vec<_>>>()?;
    let neighbourhood = Neighbourhood::new(&start, instance.has_releases() || minds_releases(hunt.policy));
    let mut referee = Referee::new(frame, hunt.policy, hunt.max_delta.unwrap_or(f64::INFINITY));
    let candidate =
        climb::climb(&mut referee, &neighbourhood, &start, hunt.jobs, hunt.seed, pace, on_better).await;
    let unreached = || {
        referee
            .fault
            .clone()
            .unwrap_or_else(|| Unmeasured::Cost(referee.obstacle).error(hunt.policy, &instance))
    };
    let scenario = referee.scenario(&candidate.ok_or_else(unreached)?)?;
    let ratio = meter(&scenario, hunt.policy, pace).await?.ratio;
    Ok(Worst { scenario, ratio })
}
