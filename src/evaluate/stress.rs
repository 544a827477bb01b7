//! Finds out whether a policy's cost hangs on draws too rare for the sample, such as all machines stuck at once.
//!
//! The sample cannot tell, because it has not seen them. So a few thousand further draws push many jobs into
//! their tails together, and each is weighted by how much likelier that made it (importance sampling). They give
//! the shape of the cost's distribution, rare draws included. They change no estimate.

use libm::{exp, log, pow};
use rand::{RngExt, SeedableRng};

use super::{LANES, Lanes, Moments, Objective, Simulator, fast::weighted, moments::Z};
use crate::{
    Instance,
    fingerprint::mix,
    model::{Density, Law, NOISE, Sampler, Stream},
    policy::Rule,
};

/// The number of draws lies between these, and is otherwise [`WORK`] ÷ jobs.
const FEWEST_DRAWS: usize = 128;
const MOST_DRAWS: usize = 2048;
const WORK: usize = 1 << 19;
/// A time is pushed up to this many standard deviations from its mean.
const FARTHEST: f64 = 32.0;
/// A time that ends within this many standard deviations is pushed towards that end instead.
const NEAR: f64 = 6.0;
/// It is pushed until only this share of the way is left.
const CLOSEST: f64 = 1e-6;
/// What the sample is expected to hold fewer times than this counts as never seen.
const UNSEEN: f64 = 0.1;
/// What is never seen may move the mean by this many standard errors, which costs an interval 1% of its cover.
const BIAS: f64 = 0.3;
/// The mean may keep the skewness of a count of 25 rare events, whose interval still covers 94% of the time.
const SKEWNESS: f64 = 0.2;
/// E|X − μ|³/σ³ of a normal distribution.
const NORMAL_THIRD_MOMENT: f64 = 1.596;

/// The chances with which each job is pushed up and down.
#[derive(Clone, Copy)]
struct Push {
    up: f64,
    down: f64,
}

/// Draws in which rare events are common.
pub struct Stress {
    /// Each job's lengths, a group of lanes at a time.
    groups: Vec<Vec<Lanes>>,
    /// Each draw's probability under the jobs' own laws. They add up to 1.
    weights: Vec<f64>,
}

impl Stress {
    pub fn new(instance: &Instance, seed: u64) -> Self {
        let random_jobs = instance.laws.iter().filter(|law| law.variance > 0.0).count();
        let few = (3.0 / random_jobs as f64).min(0.25);
        // Each lane pushes in its own way, and a draw is weighted as if any lane might have made it.
        let pushes =
            [(0.0, 0.0), (0.0, 0.0), (few, 0.0), (0.6, 0.0), (0.95, 0.0), (0.0, 0.9), (few, few), (0.4, 0.4)]
                .map(|(up, down)| Push { up, down });
        let draws = (WORK / instance.len().max(1)).clamp(FEWEST_DRAWS, MOST_DRAWS);
        let mut groups = vec![vec![[0.0; LANES]; instance.len()]; draws / LANES];
        let mut boosts = vec![[1.0; LANES]; groups.len() * LANES];
        let mut stream = Stream::seed_from_u64(mix(!seed));
        for (job, law) in instance.laws.iter().enumerate() {
            let tails = Tails::new(law);
            for (group, boosts) in groups.iter_mut().zip(boosts.chunks_mut(LANES)) {
                (tails.sampler)(&mut stream, &mut group[job..=job], 1);
                if law.variance == 0.0 {
                    continue;
                }
                for ((length, push), boosts) in group[job].iter_mut().zip(pushes).zip(boosts) {
                    *length = tails.pushed(*length, push, &mut stream);
                    let (is_up, gain) = tails.gain(*length);
                    for (boost, Push { up, down }) in boosts.iter_mut().zip(pushes) {
                        let pushed = if is_up { up } else { down } * gain;
                        *boost = (*boost * (1.0 - up - down + pushed)).min(f64::MAX);
                    }
                }
            }
        }
        let mut weights: Vec<f64> = boosts.iter().map(|boosts| 1.0 / boosts.iter().sum::<f64>()).collect();
        let total: f64 = weights.iter().sum();
        weights.iter_mut().for_each(|weight| *weight /= total);
        Self { groups, weights }
    }

    /// Those of these objectives whose expectation under this rule Student's interval from `samples` draws would miss too often.
    pub fn broken(
        &self,
        instance: &Instance,
        rule: &Rule,
        samples: usize,
        among: &[Objective],
    ) -> Vec<Objective> {
        let mut simulator = Simulator::new(instance, rule);
        let ones = vec![1.0; instance.len()];
        let [mut costs, mut makespans, mut flows] = [const { Vec::new() }; 3];
        for lengths in &self.groups {
            let (starts, makespan) = simulator.run(lengths);
            costs.extend(weighted(&instance.weights, starts).to_array());
            makespans.extend(makespan.to_array());
            flows.extend(weighted(&ones, starts).to_array());
        }
        let means = instance.means();
        let estimated = [
            (Objective::Cost, costs, instance.weighted(&means)),
            (Objective::Makespan, makespans, 0.0),
            (Objective::FlowTime, flows, means.iter().sum()),
        ];
        estimated
            .iter()
            .filter(|(objective, values, own)| {
                among.contains(objective) && self.breaks(values, *own, samples)
            })
            .map(|each| each.0)
            .collect()
    }

    /// The same for one estimate, which adds the known term `own` to the mean of these values.
    fn breaks(&self, values: &[f64], own: f64, samples: usize) -> bool {
        let mut draws: Vec<(f64, f64)> = values.iter().copied().zip(self.weights.iter().copied()).collect();
        draws.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let samples = samples as f64;
        let low = last_seen(draws.iter(), UNSEEN / samples);
        let high = last_seen(draws.iter().rev(), UNSEEN / samples);
        let expected =
            |f: &dyn Fn(f64) -> f64| draws.iter().map(|&(cost, weight)| weight * f(cost)).sum::<f64>();
        let seen = |cost: f64| cost.max(low).min(high);

        let mean = expected(&seen);
        let sd = expected(&|cost| (seen(cost) - mean).powi(2)).sqrt();
        let bias = expected(&|cost| (cost - seen(cost)).abs());
        let noise = NOISE * (mean + own);
        if bias > (BIAS * sd / samples.sqrt()).max(noise) {
            return true;
        }
        let skewness = expected(&|cost| ((seen(cost) - mean) / sd).powi(3));
        // Rare events on both sides leave no skewness, but they do swell the absolute third moment.
        let excess = expected(&|cost| ((seen(cost) - mean) / sd).abs().powi(3)) - NORMAL_THIRD_MOMENT;
        sd > noise && skewness.abs().max(excess) / samples.sqrt() > SKEWNESS
    }
}

/// Whether the mean of `values` leaves an estimate too skewed for its 95% `margin`, which may hold other errors too.
pub fn is_skewed(values: &[f64], margin: f64) -> bool {
    let mean = Moments::of(values).mean;
    let scale = values.len() as f64 * margin / Z;
    values.iter().map(|value| ((value - mean) / scale).powi(3)).sum::<f64>().abs() > SKEWNESS
}

/// The cost at which the probability, added up from one end, passes `share`.
fn last_seen<'a>(mut draws: impl Iterator<Item = &'a (f64, f64)>, share: f64) -> f64 {
    let mut sum = 0.0;
    let found = draws.find(|draw| {
        sum += draw.1;
        sum > share
    });
    found.map_or(0.0, |draw| draw.0)
}

/// Where a push takes a continuous time. The distance is uniform on a logarithmic scale.
enum Reach {
    /// Up to `most` times `sd` from the mean; `sd` is negative downwards.
    Deviations { sd: f64, most: f64 },
    /// Towards this end of the support.
    End(f64),
}

/// Ways to draw a law from above and from below its mean that reach its extremes often.
struct Tails<'a> {
    law: &'a Law,
    sampler: Sampler,
    density: Option<Box<dyn Density>>,
    /// The number of a finite law's lengths below its mean. Pushed, each on that side is equally likely.
    shorter: usize,
}

impl<'a> Tails<'a> {
    fn new(law: &'a Law) -> Self {
        let shorter = law.atoms.partition_point(|atom| atom.value < law.mean).min(law.atoms.len().max(2) - 1);
        Self { law, sampler: law.sampler(), density: law.density(), shorter: shorter.max(1) }
    }

    fn pushed(&self, length: f64, push: Push, stream: &mut Stream) -> f64 {
        let choice: f64 = stream.random();
        if choice >= push.up + push.down {
            return length;
        }
        let is_up = choice < push.up;
        let depth: f64 = stream.random();
        let Some(density) = &self.density else {
            let (shorter, longer) = self.law.atoms.split_at(self.shorter);
            let side = if is_up { longer } else { shorter };
            return side[(depth * side.len() as f64) as usize].value;
        };
        let mean = self.law.mean;
        match self.reach(&**density, is_up) {
            Reach::Deviations { sd, most } => (mean + sd * (pow(most + 1.0, depth) - 1.0)).max(0.0),
            Reach::End(end) => end + (mean - end) * pow(CLOSEST, depth),
        }
    }

    fn reach(&self, density: &dyn Density, is_up: bool) -> Reach {
        let end = if is_up { density.support().1 } else { density.support().0 };
        let sd = self.law.variance.sqrt().copysign(end - self.law.mean);
        match (end - self.law.mean) / sd {
            ..NEAR => Reach::End(end),
            room => Reach::Deviations { sd, most: room.min(FARTHEST) },
        }
    }

    /// On which side a length lies, and how much likelier a push to that side makes it.
    fn gain(&self, length: f64) -> (bool, f64) {
        let Law { mean, atoms, .. } = self.law;
        let Some(density) = &self.density else {
            let place = atoms.partition_point(|atom| atom.value < length);
            let is_up = place >= self.shorter;
            let side = if is_up { atoms.len() - self.shorter } else { self.shorter };
            return (is_up, 1.0 / (side as f64 * atoms[place].probability));
        };
        let is_up = length > *mean;
        let pushed = match self.reach(&**density, is_up) {
            Reach::Deviations { sd, most } if (length - mean) / sd > most => 0.0,
            Reach::Deviations { sd, most } => 1.0 / ((length - mean + sd).abs() * log(most + 1.0)),
            Reach::End(end) if (length - end).abs() < CLOSEST * (mean - end).abs() => 0.0,
            Reach::End(end) => -1.0 / ((length - end).abs() * log(CLOSEST)),
        };
        let gain = pushed * exp(-density.log_density(length));
        // Where rounding has left no density to speak of, the push counts as having changed nothing.
        (is_up, if gain.is_nan() { 1.0 } else { gain.min(f64::MAX) })
    }
}
