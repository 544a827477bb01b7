//! What a move costs, in expectation, against the best move.

use super::{of_means, search::Search, searchable, state::Process};
use crate::{
    Instance,
    model::is_below,
    policy::{Shop, Status},
    task::Pace,
};

/// For each move, made in its shop, how much more it costs than the best move, and that best move.
/// A move is a job to start, or `None` to wait. There is no answer where the search is out of reach.
pub async fn regrets(
    instance: &Instance,
    moves: &[(Shop, Option<usize>)],
    budget: usize,
    pace: &Pace,
) -> Option<Vec<(f64, Option<usize>)>> {
    if instance.is_sequence() && !instance.has_precedence() {
        return moves.iter().map(|(shop, choice)| Some(by_exchange(instance, shop, (*choice)?))).collect();
    }
    let instance = &if instance.is_sequence() { of_means(instance).ok()? } else { instance.clone() };
    searchable(instance).ok()?;
    let process = Process::new(instance);
    let mut search = Search::new(&process);
    let mut regrets = Vec::new();
    for (shop, choice) in moves {
        let state = process.seen(shop);
        regrets.push((search.regret(&state, *choice, budget, pace).await?, search.decision(&state)));
    }
    Some(regrets)
}

/// On one free machine the best is WSEPT, and a job that jumps the queue trades places with each job ahead of it.
fn by_exchange(instance: &Instance, shop: &Shop, job: usize) -> (f64, Option<usize>) {
    let waiting = || instance.by_ratio().into_iter().filter(|&other| shop.status[other] == Status::Available);
    let trade = |ahead: usize| {
        let lost = instance.weights[ahead] * instance.mean(job);
        let won = instance.weights[job] * instance.mean(ahead);
        if is_below(won, lost) { lost - won } else { 0.0 }
    };
    (waiting().fold(0.0, |sum, ahead| sum + trade(ahead)), waiting().next())
}
