//! B from every possible draw.

use super::{
    CurvePoint, Hindsight, POINTS,
    draw::{Draw, Solver},
    line::Line,
    peak, penalty_at,
};
use crate::{
    Instance,
    evaluate::Outcomes,
    model::{NOISE, is_below},
    task::Pace,
};

/// Outcomes times jobs: 4,096 outcomes of 12 jobs.
const MOST_LENGTHS: usize = 12 << 12;
/// The steps of work for the curve.
const WORK: usize = 120_000_000;
/// The enumeration gives way to sampling once it is this far ahead of an even use of [`WORK`].
const LEEWAY: usize = WORK / 8;
/// This few outcomes share the work evenly and are never sampled, as a sample would be no smaller.
const FEW: usize = 32;
/// Nor is an instance of this many jobs and outcomes at most. Its searches are short however hard the numbers.
const SMALL_JOBS: usize = 8;
const SMALL_OUTCOMES: usize = 1 << SMALL_JOBS;
/// The steps of one search at most.
const SEARCH: usize = 4_000_000;
/// The most penalties that are tried between two points of the curve.
const REFINEMENTS: usize = 16;
/// The progress when the curve is done.
const CURVE_SHARE: f64 = 0.9;

/// The expectation over all draws at one penalty.
#[derive(Clone, Copy)]
struct Level {
    penalty: f64,
    value: f64,
    /// The expected line of the best schedules. It touches B − Σ w_j μ_j here if all draws are solved.
    tangent: Line,
    unsolved: usize,
}

struct Enumeration<'a> {
    solver: Solver<'a>,
    /// Each draw with its probability.
    draws: Vec<(Draw, f64)>,
}

/// B from all draws, unless they are too many or too hard.
pub async fn enumerate(instance: &Instance, penalty: Option<f64>, pace: &Pace) -> Option<Hindsight> {
    let outcomes = Outcomes::new(instance, MOST_LENGTHS)?;
    let mut draws: Vec<_> = outcomes.each().map(|(lengths, chance)| (Draw::new(lengths), chance)).collect();
    let count = draws.len();
    let search_budget = if count <= FEW { SEARCH.min(WORK / POINTS / count) } else { SEARCH };
    let mut solver = Solver::new(instance, search_budget, pace);
    let may_give_way = count > FEW && (instance.len() > SMALL_JOBS || count > SMALL_OUTCOMES);
    let own = instance.weighted(&instance.means());
    let mut curve: Vec<_> =
        (0..POINTS).map(|point| CurvePoint { penalty: penalty_at(point), bound: own, margin: 0.0 }).collect();
    for (done, (draw, probability)) in draws.iter_mut().enumerate() {
        if may_give_way && solver.spent() > LEEWAY + WORK / count * done {
            return None;
        }
        solver.fraction = CURVE_SHARE * done as f64 / count as f64;
        for (point, value) in curve.iter_mut().zip(solver.curve(draw).await) {
            point.bound += *probability * value;
        }
    }
    solver.fraction = CURVE_SHARE;
    let mut enumeration = Enumeration { solver, draws };
    let level = match penalty {
        Some(penalty) => enumeration.level(penalty).await,
        None => enumeration.summit(peak(&curve)).await,
    };
    Some(Hindsight {
        penalty: level.penalty,
        bound: own + level.value,
        exact: level.unsolved == 0,
        ci95: None,
        draws: count,
        unsolved: level.unsolved,
        doubtful: false,
        curve,
    })
}

impl Enumeration<'_> {
    async fn level(&mut self, penalty: f64) -> Level {
        let mut level = Level { penalty, value: 0.0, tangent: Line::default(), unsolved: 0 };
        for (draw, probability) in &mut self.draws {
            let solution = self.solver.at(draw, penalty).await;
            level.value += *probability * solution.value;
            level.tangent = level.tangent.plus(*probability, solution.best.unwrap_or_default());
            level.unsolved += usize::from(!solution.solved);
        }
        level
    }

    /// The maximum of B, which lies beside the curve's `peak`.
    ///
    /// B is concave and piecewise linear, so it is nowhere above the crossing of a rising and a falling tangent.
    /// Trying that crossing either attains it or gives a closer tangent.
    async fn summit(&mut self, peak: usize) -> Level {
        let mut best = self.level(penalty_at(peak)).await;
        let left = if best.tangent.slope() > 0.0 { peak } else { peak.saturating_sub(1) };
        let mut rising = self.level(penalty_at(left)).await;
        let mut falling = self.level(penalty_at((left + 1).min(POINTS - 1))).await;
        for _ in 0..REFINEMENTS {
            let penalty = rising.tangent.crossing(falling.tangent);
            let is_promising = rising.unsolved + falling.unsolved == 0
                && (rising.penalty + NOISE..falling.penalty - NOISE).contains(&penalty)
                && is_below(best.value, rising.tangent.at(penalty));
            if !is_promising {
                break;
            }
            let level = self.level(penalty).await;
            if level.value > best.value {
                best = level;
            }
            *(if level.tangent.slope() > 0.0 { &mut rising } else { &mut falling }) = level;
        }
        best
    }
}
