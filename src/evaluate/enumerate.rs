//! Exact costs by scheduling every outcome of finitely many.

use super::{LANES, Lanes, Objective, Simulator, Wide, fast::weighted, load, total};
use crate::{
    Instance,
    lanes::one_lane,
    policy::Rule,
    task::{Pace, Stage},
};

/// Every realisation of an instance with its probability, [`LANES`] at a time.
pub struct Outcomes(Vec<(Vec<Lanes>, Lanes)>);

impl Outcomes {
    /// The outcomes, if they are finitely many and hold at most `budget` lengths in all, or there is one.
    pub fn new(instance: &Instance, budget: usize) -> Option<Self> {
        let count =
            instance.laws.iter().try_fold(1_usize, |count, law| count.checked_mul(law.atoms.len()))?;
        if count == 0 || count > (budget / instance.len().max(1)).max(1) {
            return None;
        }
        let group = |first: usize| {
            let mut lengths = vec![[0.0; LANES]; instance.len()];
            let mut probabilities = [0.0; LANES];
            for (lane, mut outcome) in (first..count).take(LANES).enumerate() {
                probabilities[lane] = 1.0;
                for (law, lengths) in instance.laws.iter().zip(&mut lengths) {
                    let atom = law.atoms[outcome % law.atoms.len()];
                    outcome /= law.atoms.len();
                    lengths[lane] = atom.value;
                    probabilities[lane] *= atom.probability;
                }
            }
            // Spare lanes repeat an outcome with probability 0: a playbook knows only possible ones.
            lengths.iter_mut().for_each(|lanes| {
                let repeated = lanes[0];
                lanes[(count - first).min(LANES)..].fill(repeated);
            });
            (lengths, probabilities)
        };
        Some(Self((0..count).step_by(LANES).map(group).collect()))
    }

    /// The number of outcomes, rounded up to whole groups.
    pub fn count(&self) -> usize {
        self.0.len() * LANES
    }

    /// Each outcome's lengths, with its probability.
    pub fn each(&self) -> impl Iterator<Item = (Vec<f64>, f64)> {
        self.0.iter().flat_map(|(lengths, probabilities)| {
            let possible = (0..LANES).filter(|&lane| probabilities[lane] > 0.0);
            possible.map(|lane| (one_lane(lengths, lane), probabilities[lane]))
        })
    }

    /// E\[S_j\] of each job, and the expected makespan.
    pub fn expectations(&self, instance: &Instance, rule: &Rule) -> (Vec<f64>, f64) {
        let mut simulator = Simulator::new(instance, rule);
        let mut sums = vec![Wide::ZERO; instance.len()];
        let mut makespans = Wide::ZERO;
        for (lengths, probabilities) in &self.0 {
            let (starts, makespan) = simulator.run(lengths);
            for (sum, starts) in sums.iter_mut().zip(starts) {
                *sum += load(starts) * load(probabilities);
            }
            makespans += makespan * load(probabilities);
        }
        (sums.iter().map(total).collect(), total(&makespans))
    }

    /// An objective's value and the probability of every outcome, without a pause.
    pub fn values(&self, instance: &Instance, rule: &Rule, objective: Objective) -> Vec<(f64, f64)> {
        let mut simulator = Simulator::new(instance, rule);
        let group = |(lengths, probabilities): &(Vec<Lanes>, Lanes)| {
            objective.in_lanes(instance, &mut simulator, lengths)[0].into_iter().zip(*probabilities)
        };
        self.0.iter().flat_map(group).filter(|&(_, probability)| probability > 0.0).collect()
    }

    /// The realised cost and the probability of every outcome.
    pub async fn costs(&self, instance: &Instance, rule: &Rule, pace: &Pace) -> Vec<(f64, f64)> {
        let mut simulator = Simulator::new(instance, rule);
        let mut outcomes = Vec::with_capacity(self.count());
        for (group, (lengths, probabilities)) in self.0.iter().enumerate() {
            if group % 256 == 255 {
                pace.report(Stage::ExactCosts, group as f64 / self.0.len() as f64).await;
            }
            let waiting = weighted(&instance.weights, simulator.starts(lengths));
            let costs = (waiting + weighted(&instance.weights, lengths)).to_array();
            outcomes
                .extend(costs.into_iter().zip(*probabilities).filter(|&(_, probability)| probability > 0.0));
        }
        outcomes
    }
}
