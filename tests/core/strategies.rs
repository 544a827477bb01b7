//! Scenarios for proptest. The seed is fixed, so every run tries the same cases.

use proptest::{
    collection::vec,
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};
use stochsched::{Job, Method, PolicyId, Scenario, Time};

use crate::support::EVERY_FAMILY;

pub fn cases(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Small whole numbers, which tie, and numbers that differ from them only after the fourth digit.
pub fn length() -> impl Strategy<Value = f64> {
    (0..10_u32, select(&[0.0, 0.0, 0.0, 0.5, 1e-4, 3e-4, 1e-7][..]))
        .prop_map(|(whole, bit)| f64::from(whole) + bit)
}

pub fn finite_time() -> impl Strategy<Value = Time> {
    vec(length(), 1..=2).prop_map(|values| Time::Discrete { values, probabilities: None })
}

pub fn any_time() -> impl Strategy<Value = Time> {
    prop_oneof![finite_time(), select(&EVERY_FAMILY[..]).prop_map(|time| time.parse().unwrap())]
}

/// Up to `jobs` jobs on up to three machines, with or without release dates and precedence.
pub fn scenario(time: impl Strategy<Value = Time>, jobs: usize) -> impl Strategy<Value = Scenario> {
    let job = (time, 0..6_u32, length(), any::<prop::sample::Index>());
    let settings = (1..=3_usize, any::<bool>(), prop::bool::weighted(0.3), 0..1000_u64);
    (vec(job, 1..=jobs), settings).prop_map(|(jobs, (machines, releases, precedence, seed))| {
        let jobs = jobs.into_iter().enumerate().map(|(k, (time, weight, release, earlier))| Job {
            weight: weight.into(),
            release: if releases { release } else { 0.0 },
            after: Some(earlier.index(2 * k + 1))
                .filter(|&i| precedence && i < k)
                .map(name)
                .into_iter()
                .collect(),
            ..Job::new(name(k), time)
        });
        Scenario {
            policies: PolicyId::ALL.into(),
            samples: 200,
            seed,
            ..Scenario::new(machines, jobs.collect())
        }
    })
}

pub fn method() -> impl Strategy<Value = Method> {
    select(&[Method::Auto, Method::Sample][..])
}

fn name(job: usize) -> String {
    char::from(b'A' + job as u8).into()
}
