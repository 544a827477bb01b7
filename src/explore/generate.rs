//! Random instances, and a member of another family that resembles a given time.

use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use serde::Deserialize;

use crate::{
    Result, Scenario,
    model::{FAMILIES, Family, Job, Law, Time, limits},
};

/// Which distributions a random instance has.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Mix {
    /// A short and a long whole length.
    TwoPoint,
    /// Exponential times.
    Exponential,
    /// No randomness.
    Fixed,
    /// Any family.
    Mixed,
}

/// What kind of instance to generate.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Recipe {
    /// n.
    pub jobs: usize,
    /// m.
    pub machines: usize,
    /// The distributions.
    pub mix: Mix,
    /// Whether jobs arrive over time.
    pub releases: bool,
    /// Whether some jobs wait for earlier ones.
    pub precedence: bool,
    /// The seed of the instance, not of its draws.
    pub seed: u64,
}

/// A random instance with small, round numbers.
pub fn generate(recipe: Recipe) -> Result<Scenario> {
    limits::job_count(recipe.jobs)?;
    limits::whole("machines", recipe.machines as f64, 1, limits::MACHINES as u64)?;
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(recipe.seed);
    let mut pick = |least: usize, most: usize| rng.random_range(least as u32..=most as u32) as usize;
    let name = |j: usize| job_name(j, recipe.jobs);
    let mut jobs = Vec::new();
    for j in 0..recipe.jobs {
        let mean = pick(1, 9) as f64;
        let time = match recipe.mix {
            Mix::Fixed => Time::Fixed { value: mean },
            Mix::Exponential => Time::Exponential { mean },
            Mix::TwoPoint => {
                let short = pick(1, 4);
                let long = pick(1, 5);
                let probabilities = Some(vec![(10 - long) as f64 / 10.0, long as f64 / 10.0]);
                Time::Discrete { values: vec![short as f64, (short + pick(2, 12)) as f64], probabilities }
            }
            Mix::Mixed => {
                FAMILIES[pick(2, FAMILIES.len() - 1)].resembling(mean, mean * pick(2, 8) as f64 / 10.0)?
            }
        };
        let release = if recipe.releases { pick(0, (3 * recipe.jobs / recipe.machines).max(1)) } else { 0 };
        let predecessors = if recipe.precedence && j > 0 { pick(0, 3).saturating_sub(1) } else { 0 };
        let mut after: Vec<String> = (0..predecessors).map(|_| name(pick(0, j - 1))).collect();
        after.dedup();
        jobs.push(Job {
            weight: pick(1, 9) as f64,
            release: release as f64,
            after,
            ..Job::new(name(j), time)
        });
    }
    Ok(Scenario { title: Some("Random instance".into()), ..Scenario::new(recipe.machines, jobs) })
}

/// A letter while the alphabet lasts for all `jobs`, and otherwise a number.
pub(super) fn job_name(job: usize, jobs: usize) -> String {
    if jobs <= 26 { char::from(b'A' + job as u8).into() } else { format!("J{}", job + 1) }
}

/// A member of `family` with about the mean of `time`, and about its spread where the family allows.
pub fn similar(time: &Time, family: Family) -> Result<Time> {
    let law = Law::new(time).ok().filter(|law| law.mean > 0.0);
    let (mean, variance) = law.map_or((1.0, 0.0), |law| (law.mean, law.variance));
    family.resembling(mean, if variance > 0.0 { variance.sqrt() } else { mean / 2.0 })
}
