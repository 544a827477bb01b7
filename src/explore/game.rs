//! Be the policy: a player's moves, run by the same dispatcher as every other policy.

use serde::Serialize;

use crate::{
    Instance,
    evaluate::draws::Draws,
    model::{limits, reached},
    policy::{Choice, Dispatcher, Policy, Schedule, Shop, Status},
    report::{Grid, Study},
    text::{self, number},
};

/// The job to start, or `None` to wait for the next news.
pub type Move = Option<usize>;

struct Player<'a>(std::slice::Iter<'a, Move>);

impl Policy for Player<'_> {
    fn choose(&mut self, shop: &Shop) -> Choice {
        match self.0.next() {
            Some(&Some(job)) if shop.status.get(job) == Some(&Status::Available) => Choice::Start(job),
            Some(None) => Choice::Watch,
            _ => Choice::Stop,
        }
    }
}

/// A round as far as it has been played.
pub struct Round {
    /// The hidden lengths.
    pub lengths: Vec<f64>,
    /// What the player sees.
    pub shop: Shop,
    /// The jobs started so far.
    pub schedule: Schedule,
}

/// What the player may do now, and the score.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Turn {
    /// The situation in words.
    pub prompt: String,
    /// The first jobs that may start, each with what is known of it.
    pub available: Vec<(usize, String)>,
    /// Whether anything would happen if the player waited.
    pub can_wait: bool,
    /// Whether every job has started, which ends the round.
    pub finished: bool,
    /// The player against the policies, over the finished rounds.
    pub score: Option<Grid>,
}

impl Round {
    /// Plays round `index`. Its draw lies past the last sample, so no other view can give it away.
    pub fn play(instance: &Instance, seed: u64, index: usize, moves: &[Move]) -> Self {
        let lengths = Draws::new(instance, seed).realisation(limits::SAMPLES + index);
        let shop = Dispatcher::new(instance).run(&mut Player(moves.iter()), &lengths, |_, _| {}).clone();
        Self { schedule: Schedule::new(&shop, &lengths), shop, lengths }
    }

    /// Whether every job has started.
    pub fn is_finished(&self) -> bool {
        self.schedule.makespan().is_finite()
    }
}

/// The state of the last of these rounds.
pub fn turn(instance: &Instance, seed: u64, study: &Study, rounds: &[Vec<Move>]) -> Turn {
    let mut played: Vec<Round> =
        rounds.iter().enumerate().map(|(k, moves)| Round::play(instance, seed, k, moves)).collect();
    if played.is_empty() {
        played.push(Round::play(instance, seed, 0, &[]));
    }
    let current = &played[played.len() - 1];
    let (shop, finished) = (&current.shop, current.is_finished());
    let prompt = match shop.free_machine() {
        Some(machine) if !finished => {
            format!("Time {}. Machine {} is free: start a job, or wait.", number(shop.now), machine + 1)
        }
        _ => format!(
            "Round {} is over. Your schedule costs {}.",
            played.len(),
            number(current.schedule.cost(instance))
        ),
    };
    let offer = |job: usize| {
        let time = text::shorten(&instance.laws[job].time.to_string(), 28);
        let mean = if instance.laws[job].variance > 0.0 {
            format!(", mean {}", text::digits(instance.mean(job), 3))
        } else {
            String::new()
        };
        (job, format!("weight {}, length {time}{mean}", number(instance.weights[job])))
    };
    let is_coming = |job: usize| !reached(instance.releases[job], shop.now);
    Turn {
        prompt,
        available: shop.jobs(Status::Available).take(60).map(offer).collect(),
        can_wait: !finished
            && (shop.running.iter().any(Option::is_some) || shop.jobs(Status::Held).any(is_coming)),
        finished,
        score: score(instance, study, &played.iter().filter(|round| round.is_finished()).collect::<Vec<_>>()),
    }
}

fn score(instance: &Instance, study: &Study, rounds: &[&Round]) -> Option<Grid> {
    let last = rounds.last()?;
    let row = |name: &str, cost: &dyn Fn(&Round) -> f64, expected: String| {
        let average = rounds.iter().map(|round| cost(round)).sum::<f64>() / rounds.len() as f64;
        vec![name.to_owned(), number(cost(last)), number(average), expected]
    };
    let player = row("You", &|round| round.schedule.cost(instance), "–".into());
    let policies = study.rules.iter().map(|(id, rule)| {
        let expected = study.report.policy(*id).map(|policy| policy.cost_text()).unwrap_or_default();
        row(id.label(), &|round| rule.schedule(instance, &round.lengths).cost(instance), expected)
    });
    let average = format!("Average of {} round{}", rounds.len(), if rounds.len() == 1 { "" } else { "s" });
    Some(Grid::new(
        &["Policy", "Last round", &average, "Expected cost"],
        [player].into_iter().chain(policies),
        |row| row,
    ))
}
