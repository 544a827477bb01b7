//! B from a sample: a policy's expected cost, less what the planner saves on it draw by draw.
//!
//! A pilot sample gives the curve, and chooses the policy, the penalty and the fit. The estimate comes from other draws,
//! so those choices do not bias it.

use super::{
    CurvePoint, Hindsight, POINTS, control,
    draw::{Draw, Solver},
    fit::{Fit, Luck},
    line::Line,
    peak, penalty_at,
};
use crate::{
    Instance, Scenario,
    evaluate::{
        LANES, Moments, Objective,
        draws::{BLOCK, Draws},
        warnings::{Stress, is_skewed},
    },
    lanes::one_lane,
    model::{NOISE, TOLERANCE},
    policy::Rule,
    report::{Caution, Quantity},
    task::Pace,
};

/// The size of a sample.
struct Budget {
    /// The draws that are taken whatever they cost.
    fewest: usize,
    /// No further draw is begun after this many steps of work.
    work: usize,
    /// The steps of one search.
    search: usize,
}

const PILOT: Budget = Budget { fewest: 16, work: 40_000_000, search: 400_000 };
const ESTIMATE: Budget = Budget { fewest: 32, work: 80_000_000, search: 2_000_000 };
/// The pilot takes at most one draw for this many of the scenario's samples.
const SAMPLES_PER_PILOT_DRAW: usize = 8;
/// The pilot begins at this block of the seed's draws, far past any that a report uses.
const PILOT_BLOCK: usize = 1 << 20;
/// A sample may hold this many rare events fewer than expected, beyond what its variance shows. It is the top of
/// the 95% interval for a Poisson count of 0.
const UNSEEN: f64 = 3.7;
/// The progress when the pilot is done.
const PILOT_SHARE: f64 = 1.0 / 3.0;

impl Budget {
    /// The share that is used, of the work or of the `wanted` draws; 1 or more when the sample is complete.
    fn used(&self, draws: usize, wanted: usize, spent: usize) -> f64 {
        let share = (spent as f64 / self.work as f64).max(draws as f64 / wanted.max(1) as f64);
        share.min(draws as f64 / self.fewest as f64)
    }
}

/// A policy on the pilot's draws.
struct Trial {
    rule: Rule,
    /// Its charged cost on each.
    costs: Vec<Line>,
    /// At each point of the curve, what the planner saves on each.
    savings: [Vec<f64>; POINTS],
}

pub async fn sample(
    scenario: &Scenario,
    instance: &Instance,
    penalty: Option<f64>,
    pace: &Pace,
) -> Hindsight {
    let Trial { rule, costs, savings } = pilot(scenario, instance, pace).await;
    let cost = control::expected_cost(scenario, instance, &rule, PILOT_SHARE, pace).await;
    let curve: Vec<_> = (0..POINTS).map(|point| estimate(penalty_at(point), cost, &savings[point])).collect();
    let penalty = penalty.unwrap_or(curve[peak(&curve)].penalty);
    let waiting = cost.value - instance.weighted(&instance.means());
    let luck = |charged: &Line| Luck { waiting: charged.at(0.0) - waiting, charge: charged.slope() };
    let nearest = (penalty / penalty_at(1)).round() as usize;
    let fit = Fit::new(&costs.iter().map(luck).collect::<Vec<_>>(), &savings[nearest], cost.value);

    let mut solver = Solver::new(instance, ESTIMATE.search, pace);
    let mut savings = Vec::new();
    let mut unsolved = 0;
    for mut draw in draws(instance, scenario.seed, 0) {
        let used = ESTIMATE.used(savings.len(), scenario.samples, solver.spent());
        if used >= 1.0 {
            break;
        }
        solver.fraction = PILOT_SHARE + (1.0 - PILOT_SHARE) * used;
        let solution = solver.at(&mut draw, penalty).await;
        unsolved += usize::from(!solution.solved);
        let charged = control::charged_cost(instance, &rule, &draw.lengths);
        savings.push(saving(charged.at(penalty), solution.value) - fit.explained(luck(&charged)));
    }
    // The error of the policy's cost is in every draw's luck too, where it counts the other way.
    let cost = Quantity { margin: cost.margin * (1.0 - fit.waiting).abs(), ..cost };
    let CurvePoint { bound, margin, .. } = estimate(penalty, cost, &savings);
    let draws = savings.len();
    let margin = margin + UNSEEN * rare_saving(instance, penalty, waiting, &savings, margin) / draws as f64;
    let doubtful = !Caution::of_jobs(instance, draws).is_empty()
        || instance.largest_cv2() > 0.0
            && !Stress::new(instance, scenario.seed)
                .broken(instance, &rule, draws, &[Objective::Cost])
                .is_empty();
    let ci95 = Some([bound - margin, bound + margin]);
    Hindsight { penalty, bound, exact: false, ci95, draws, unsolved, doubtful, curve }
}

/// The trial of the policy against which the savings are steadiest.
async fn pilot(scenario: &Scenario, instance: &Instance, pace: &Pace) -> Trial {
    let untried = |rule| Trial { rule, costs: Vec::new(), savings: Default::default() };
    let mut trials: Vec<Trial> = control::candidates(instance).into_iter().map(untried).collect();
    let mut solver = Solver::new(instance, PILOT.search, pace);
    for (done, mut draw) in draws(instance, scenario.seed, PILOT_BLOCK).enumerate() {
        let used = PILOT.used(done, scenario.samples / SAMPLES_PER_PILOT_DRAW, solver.spent());
        if used >= 1.0 {
            break;
        }
        solver.fraction = PILOT_SHARE * used;
        let values = solver.curve(&mut draw).await;
        for Trial { rule, costs, savings } in &mut trials {
            let charged = control::charged_cost(instance, rule, &draw.lengths);
            costs.push(charged);
            for (point, savings) in savings.iter_mut().enumerate() {
                savings.push(saving(charged.at(penalty_at(point)), values[point]));
            }
        }
    }
    let spread = |trial: &Trial| trial.savings.iter().map(|savings| mean(savings).margin).sum::<f64>();
    trials.into_iter().min_by(|a, b| spread(a).total_cmp(&spread(b))).expect("WSEPT runs on every instance")
}

/// How far the planner's cost is below the policy's, beyond rounding.
fn saving(policy: f64, planner: f64) -> f64 {
    Quantity::exact(policy).less(Quantity::exact(planner)).value
}

/// The size of a saving that the sample holds too seldom for Student's interval, or 0 if there is none.
///
/// Against a good policy the planner may seldom save anything. If it never did, the policy's whole expected
/// `waiting` stands in for the size.
fn rare_saving(instance: &Instance, penalty: f64, waiting: f64, savings: &[f64], margin: f64) -> f64 {
    let cannot_vary = instance.largest_cv2() == 0.0
        || instance.machines >= instance.len()
        || instance.machines == 1 && instance.is_unconstrained() && penalty == 1.0;
    let typical = mean(savings).value;
    let largest = savings.iter().map(|saving| (saving - typical).abs()).fold(0.0, f64::max);
    if cannot_vary {
        0.0
    } else if largest <= NOISE * waiting {
        waiting
    } else if is_skewed(savings, margin) {
        largest
    } else {
        0.0
    }
}

/// The two samples are independent, so their margins add as squares.
fn estimate(penalty: f64, cost: Quantity, savings: &[f64]) -> CurvePoint {
    let saving = mean(savings);
    let margin = libm::hypot(cost.margin, saving.margin).max(TOLERANCE * cost.value);
    CurvePoint { penalty, bound: cost.value - saving.value, margin }
}

fn mean(values: &[f64]) -> Quantity {
    let moments = Moments::of(values);
    Quantity::sampled(moments.mean, moments.interval(), false)
}

/// The seed's draws from a block on.
fn draws(instance: &Instance, seed: u64, first_block: usize) -> impl Iterator<Item = Draw> {
    let mut source = Draws::new(instance, seed);
    (first_block * BLOCK..).step_by(LANES).flat_map(move |first| {
        let lengths = source.group(first);
        std::array::from_fn::<_, LANES, _>(|lane| Draw::new(one_lane(lengths, lane)))
    })
}
