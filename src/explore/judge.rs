//! Splits a round of the game into what the player's decisions cost and what luck did.

use serde::{Deserialize, Serialize};

use super::game::{Move, Round};
use crate::{
    Instance, Result, Scenario,
    model::PolicyId,
    optimum::{optimal_policy, regrets},
    report::{Effort, Quantity, study},
    task::Pace,
};

/// The most moves that are kept with their shops, times the jobs in each.
const RECORDED: usize = 1 << 20;

/// A move beside the best one.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MoveValue {
    /// When it was made.
    pub time: f64,
    /// The move.
    pub made: Move,
    /// A best move.
    pub best: Move,
    /// How much more it costs in expectation, given what had been seen.
    pub regret: f64,
}

/// What a finished round is measured against. Its cost is `average` + `decisions` + `luck`.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Standard {
    /// The optimal policy, or else the best of the scenario's.
    pub policy: PolicyId,
    /// Its expected cost.
    pub average: Quantity,
    /// The regrets of all moves; or, without the optimum, how much more the player's order costs over many draws.
    pub decisions: Quantity,
    /// The rest. Over many rounds it averages 0.
    pub luck: Quantity,
    /// What the round cost.
    pub cost: f64,
}

/// A round as far as it has been played.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Judgement {
    /// Each move, if the optimum is within reach.
    pub moves: Option<Vec<MoveValue>>,
    /// The split of the cost, once the round is over.
    pub standard: Option<Standard>,
}

/// Judges round `index`.
///
/// # Errors
/// If the scenario is not valid.
pub async fn judge(scenario: &Scenario, index: usize, moves: &[Move], pace: &Pace) -> Result<Judgement> {
    let instance = Instance::new(scenario)?;
    let budget = Effort::Full.budget().search_steps;
    let is_small = moves.len() * instance.len() <= RECORDED;
    let mut seen = Vec::new();
    let round = Round::watch(&instance, scenario.seed, index, moves, |shop, made| {
        seen.extend(is_small.then(|| (shop.clone(), made)));
    });
    let regrets = if is_small { regrets(&instance, &seen, budget, pace).await } else { None };
    let moves: Option<Vec<MoveValue>> = regrets.map(|regrets| {
        let value = |((shop, made), (regret, best)): (&(crate::policy::Shop, Move), _)| MoveValue {
            time: shop.now,
            made: *made,
            best,
            regret,
        };
        seen.iter().zip(regrets).map(value).collect()
    });
    if !round.is_finished() {
        return Ok(Judgement { moves, standard: None });
    }
    let cost = round.schedule.cost(&instance);
    let optimum = if moves.is_some() { optimal_policy(&instance, budget, pace).await.ok() } else { None };
    let standard = match optimum.zip(moves.as_ref()) {
        Some((optimum, moves)) => {
            let average = instance.weighted(&optimum.completions);
            let decisions = moves.iter().fold(0.0, |sum, value| sum + value.regret);
            Some(Standard::new(
                PolicyId::Optimal,
                Quantity::exact(average),
                Quantity::exact(average + decisions),
                cost,
            ))
        }
        None => over_many_draws(scenario, &instance, &round, pace).await?,
    };
    Ok(Judgement { moves, standard })
}

/// Plays the order in which the player started the jobs as a job-based list, beside the scenario's policies.
async fn over_many_draws(
    scenario: &Scenario,
    instance: &Instance,
    round: &Round,
    pace: &Pace,
) -> Result<Option<Standard>> {
    let mut rivals = scenario.clone();
    rivals.policies.extend((!scenario.policies.contains(&PolicyId::Wsept)).then_some(PolicyId::Wsept));
    let rivals = study(&rivals, Effort::Point, pace).await?.report.policies;
    let costs = rivals.iter().filter_map(|policy| Some((policy.id, policy.expected()?)));
    let best = costs.min_by(|a, b| a.1.value.total_cmp(&b.1.value));

    let sequence = instance.precedence.respect(&round.schedule.sequence());
    let order = Some(sequence.into_iter().map(|job| instance.names[job].clone()).collect());
    let own = Scenario { order, policies: vec![PolicyId::ListJobBased], ..scenario.clone() };
    let own = study(&own, Effort::Point, pace).await?.report.policies[0].expected();
    Ok(best.zip(own).map(|((id, best), own)| Standard::new(id, best, own, round.schedule.cost(instance))))
}

impl Standard {
    /// `own` is what the player's decisions cost on average.
    fn new(policy: PolicyId, average: Quantity, own: Quantity, cost: f64) -> Self {
        Self { policy, average, decisions: own.less(average), luck: Quantity::exact(cost).less(own), cost }
    }
}
