//! With a machine for every job, the cost and the makespan are exact whatever the distributions.

use serde_json::Value;
use stochsched::{
    Job, Method, PolicyId, Scenario, Time, analyze,
    report::{Effort, study},
    task,
};

use crate::support::*;

/// The makespan that the optimum and a list share.
fn makespan(scenario: Scenario) -> f64 {
    let policies = vec![PolicyId::Optimal, PolicyId::Lept];
    let report = analyze(&Scenario { policies, samples: 2, ..scenario }).unwrap();
    let [optimal, lept] = [0, 1].map(|k| {
        let policy = &report.policies[k];
        assert!(policy.exact && policy.makespan.unwrap().exact && policy.flow_time.unwrap().exact);
        policy.makespan.unwrap().value
    });
    assert_close(optimal / lept, 1.0, 1e-12);
    optimal
}

fn many(count: usize, time: impl Fn(usize) -> Time) -> Scenario {
    Scenario::new(count, (0..count).map(|k| Job::new(k.to_string(), time(k))).collect())
}

#[test]
fn mixed_families_agree_with_an_independent_quadrature() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../data/makespans.json")).unwrap();
    assert_eq!(cases.len(), 30);
    for case in cases {
        let times: Vec<&str> = case["times"].as_array().unwrap().iter().flat_map(Value::as_str).collect();
        let mut scenario = of_times(times.len(), &times);
        for (job, release) in scenario.jobs.iter_mut().zip(case["releases"].as_array().unwrap()) {
            job.release = release.as_f64().unwrap();
        }
        assert_close(makespan(scenario), case["makespan"].as_f64().unwrap(), 1e-12);
    }
}

#[test]
fn the_longer_of_two_equal_jobs_has_its_closed_form_at_any_spread() {
    let check = |time: Time, wanted: f64| {
        let error = makespan(many(2, |_| time.clone())) / wanted - 1.0;
        assert!(error.abs() < 1e-10, "{time}: {error}");
    };
    // With the shape a = 1/CV², that is the mean times 1 + Γ(a + ½)/(√π Γ(a + 1)).
    for (cv, factor) in [
        (1e-9, 1.0000000005641896),
        (0.00099, 1.0005585476192833),
        (0.00101, 1.0005698314067226),
        (0.01, 1.0056418253122203),
        (0.2, 1.112275172659217),
        (0.999, 1.4996135652880167),
        (1.0, 1.5),
        (1.001, 1.5003861540118855),
        (3.0, 1.872376580575068),
        (100.0, 1.9998613966171614),
        (1e6, 1.9999999999986138),
        (1e12, 2.0),
    ] {
        for mean in [1e-30, 1.0] {
            check(Time::Gamma { mean, sd: cv * mean }, factor * mean);
            let spread = f64::ln_1p(cv * cv).sqrt();
            check(Time::Lognormal { mean, sd: cv * mean }, mean * libm::erfc(-spread / 2.0));
        }
    }
    for shape in [0.1, 0.5, 3.0, 1e6] {
        let mean = libm::tgamma(1.0 + 1.0 / shape);
        check(Time::Weibull { shape, scale: 1.0 }, mean * (2.0 - f64::exp2(-1.0 / shape)));
    }
    for shape in [2.000001, 3.0, 1e9] {
        let mean = |shape: f64| shape / (shape - 1.0);
        check(Time::Pareto { shape, scale: 1.0 }, 2.0 * mean(shape) - mean(2.0 * shape));
    }
    check(Time::Epsilon { epsilon: 1e-12 }, 2.0);
    check(Time::Uniform { min: 1e9, max: 1e9 + 3.0 }, 1e9 + 2.0);
}

#[test]
fn a_thousand_jobs_are_within_the_budget() {
    assert_close(makespan(many(1000, |_| Time::Uniform { min: 0.0, max: 1001.0 })), 1000.0, 1e-12);
    // Each of these ends at another time, which splits the integral a thousand times.
    let staggered = makespan(many(1000, |k| Time::Uniform { min: 0.0, max: 2.0 + k as f64 }));
    assert!((900.0..1000.0).contains(&staggered), "{staggered}");
    let harmonic: f64 = (1..=1000).map(|k| 1.0 / f64::from(k)).sum();
    assert_close(makespan(many(1000, |_| Time::Gamma { mean: 1.0, sd: 1.0 })), harmonic, 1e-11);
}

#[test]
fn past_the_budget_the_makespan_alone_is_an_estimate() {
    let scenario = many(200, |_| Time::Lognormal { mean: 2.0, sd: 1.0 });
    let glance = task::finish(async |pace| study(&scenario, Effort::Glance, pace).await).unwrap().report;
    let estimate = glance.policies[0].makespan.unwrap();
    let [low, high] = estimate.ci95.unwrap();
    assert!(glance.policies[0].exact && !estimate.exact && (low..high).contains(&makespan(scenario)));
}

#[test]
fn every_list_agrees_with_its_samples() {
    for_seeds(40, |rng| {
        let scenario = without_precedence(random(rng, Laws::Any, 6, 1));
        let scenario = Scenario { machines: 6, policies: PolicyId::ALL.into(), samples: 5000, ..scenario };
        let sampled = analyze(&Scenario { method: Method::Sample, ..scenario.clone() }).unwrap();
        for (exact, sampled) in analyze(&scenario).unwrap().policies.iter().zip(&sampled.policies) {
            let [wanted, found] = [exact, sampled].map(|policy| policy.makespan.unwrap());
            let [low, high] = found.ci95.unwrap();
            assert!(exact.exact && wanted.exact);
            assert_close(exact.cost.unwrap(), sampled.cost.unwrap(), 1e-9);
            assert!(found.doubtful || (found.value - wanted.value).abs() <= high - low + 1e-3 * wanted.value);
        }
    });
}
