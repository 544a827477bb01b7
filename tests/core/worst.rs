//! The search for bad instances, and the meter.

use stochsched::{
    Instance, PolicyId, Result, Scenario, Time, analyze,
    explore::{Hunt, Meter, Mix, Recipe, Worst, generate, meter, worst},
    task::{self, Task},
    text::rounded,
};

use crate::support::{Laws, assert_at_most, assert_close, cost, for_seeds, of_times, preset, random};

fn attempt(hunt: &Hunt) -> Result<Worst> {
    task::finish(async |pace| worst(hunt, pace, |_| {}).await)
}

fn measured(scenario: &Scenario, policy: PolicyId) -> Result<Meter> {
    task::finish(async |pace| meter(scenario, policy, pace).await)
}

fn starting_from(policy: PolicyId, start: Scenario) -> Hunt {
    let mut hunt = Hunt::new(policy, start.jobs.len(), start.machines);
    hunt.start = Some(start);
    hunt
}

/// The result of a hunt, with all that must hold of any.
fn checked(hunt: &Hunt) -> Worst {
    let mut records = Vec::new();
    let found = task::finish(async |pace| worst(hunt, pace, |ratio| records.push(ratio)).await).unwrap();
    assert!(records.is_sorted_by(|a, b| a < b), "{records:?}");
    assert_close(*records.last().unwrap(), found.ratio, 1e-9);

    let scenario = Scenario::from_json(&serde_json::to_string(&found.scenario).unwrap()).unwrap();
    assert_eq!((scenario.jobs.len(), scenario.machines), (hunt.jobs, hunt.machines));
    assert_eq!(scenario.policies, [hunt.policy, PolicyId::Optimal]);
    let report = analyze(&scenario).unwrap();
    assert!(report.policies.iter().all(|policy| policy.exact));
    assert_close(found.ratio, cost(&report, hunt.policy) / cost(&report, PolicyId::Optimal), 1e-12);
    assert_at_most(found.ratio, report.policies[0].guarantee.unwrap_or(f64::INFINITY));
    assert!(report.delta <= hunt.max_delta.unwrap_or(f64::INFINITY));
    for job in &scenario.jobs {
        let lengths = job.time.parts().1;
        assert!(matches!(job.time, Time::Fixed { .. } | Time::Discrete { .. }) && lengths.len() <= 2);
        assert!(lengths.iter().chain([&job.weight, &job.release]).all(|&x| rounded(x, 3) == x), "{job:?}");
    }
    found
}

#[test]
fn four_jobs_on_two_machines_break_wsept_and_not_by_rounding() {
    let found = checked(&Hunt::new(PolicyId::Wsept, 4, 2));
    assert!(found.ratio >= 1.45, "{found:?}");
    assert!(Instance::new(&found.scenario).unwrap().is_unconstrained());
    let mut shaken = found.scenario.clone();
    for (k, job) in shaken.jobs.iter_mut().enumerate() {
        job.weight *= 1.0 + 1e-14 * k as f64;
    }
    assert_close(measured(&shaken, PolicyId::Wsept).unwrap().ratio, found.ratio, 1e-9);
}

#[test]
fn a_cap_on_delta_holds_the_ratio_down() {
    let ratios = [0.0, 1.0, 20.0].map(|cap| {
        let mut hunt = Hunt::new(PolicyId::Wsept, 3, 2);
        hunt.max_delta = Some(cap);
        checked(&hunt).ratio
    });
    assert!(1.15 < ratios[0] && ratios[0] < ratios[1] && ratios[1] < ratios[2], "{ratios:?}");
    // Kawaguchi and Kyan's bound for fixed times.
    assert_at_most(ratios[0], (1.0 + 2.0_f64.sqrt()) / 2.0);
}

#[test]
fn every_other_policy_can_be_beaten() {
    for policy in [PolicyId::Lp, PolicyId::Sept, PolicyId::Lept, PolicyId::List, PolicyId::ListJobBased] {
        let found = checked(&Hunt::new(policy, 2, 1));
        assert!(found.ratio > 1.2, "{found:?}");
    }
    for policy in [PolicyId::Wsept, PolicyId::BestList] {
        assert_close(checked(&Hunt::new(policy, 2, 1)).ratio, 1.0, 1e-9);
    }
}

#[test]
fn a_start_keeps_its_names_and_precedence_and_gets_worse() {
    let mut start = of_times(1, &["exponential(20)", "{10, 20, 60}", "0"]);
    start.jobs[1].name = "paint".into();
    start.jobs[2].after = vec!["A".into()];
    let found = checked(&starting_from(PolicyId::Wsept, start));
    assert_eq!((&*found.scenario.jobs[1].name, &found.scenario.jobs[2].after), ("paint", &vec!["A".into()]));
    assert!(found.ratio > 1.1, "{found:?}");

    let trap = preset("release-trap");
    let before = measured(&trap, PolicyId::Wsept).unwrap().ratio;
    let mut records = Vec::new();
    let hunt = starting_from(PolicyId::Wsept, trap);
    let found = task::finish(async |pace| worst(&hunt, pace, |ratio| records.push(ratio)).await).unwrap();
    assert_close(records[0], before, 1e-9);
    assert!(found.ratio > before);
}

#[test]
fn a_seed_gives_one_result_and_the_search_pauses_often() {
    let mut hunt = Hunt::new(PolicyId::Sept, 2, 1);
    let mut task = Task::new(async |pace| worst(&hunt, pace, |_| {}).await);
    let mut pauses = 0;
    let found = loop {
        match task.step() {
            Ok(found) => break found.unwrap(),
            Err(_) => pauses += 1,
        }
    };
    drop(task);
    assert!(pauses > 5, "{pauses}");
    assert_eq!(found, attempt(&hunt).unwrap());
    hunt.seed = 2;
    assert_ne!(found, attempt(&hunt).unwrap());
}

#[test]
fn a_bad_hunt_is_refused_with_its_cause() {
    let refusal = |json: &str| attempt(&serde_json::from_str(json).unwrap()).unwrap_err().field.unwrap();
    let start = serde_json::to_string(&preset("example-4.1")).unwrap();
    for (keys, field) in [
        (r#""policy": "optimal", "jobs": 4, "machines": 2"#, "policy"),
        (r#""policy": "wsept", "jobs": 0, "machines": 2"#, "jobs"),
        (r#""policy": "wsept", "jobs": 40, "machines": 2"#, "jobs"),
        (r#""policy": "wsept", "jobs": 4, "machines": 0"#, "machines"),
        (r#""policy": "wsept", "jobs": 4, "machines": 2, "max_delta": -1"#, "max_delta"),
        (&format!(r#""policy": "wsept", "jobs": 3, "machines": 2, "start": {start}"#), "jobs"),
    ] {
        assert_eq!(refusal(&format!(r#"{{"seed": 1, {keys}}}"#)), field, "{keys}");
    }
    assert!(attempt(&Hunt::new(PolicyId::BestList, 8, 2)).unwrap_err().message.contains("work budget"));
    let mut stuck = of_times(1, &["1", "2"]);
    stuck.jobs[0].after = vec!["B".into()];
    assert!(
        attempt(&starting_from(PolicyId::ListJobBased, stuck)).unwrap_err().message.contains("predecessor")
    );
}

#[test]
fn the_meter_agrees_with_the_report() {
    for_seeds(100, |rng| {
        let scenario = Scenario { policies: PolicyId::ALL.into(), ..random(rng, Laws::Finite, 5, 3) };
        let report = analyze(&scenario).unwrap();
        let optimum = cost(&report, PolicyId::Optimal);
        for policy in &report.policies {
            match measured(&scenario, policy.id) {
                Ok(meter) => {
                    assert_eq!((Some(meter.cost), meter.optimum), (policy.cost, optimum));
                    assert_eq!(
                        (meter.ratio, meter.factor),
                        (policy.ratio_to_optimum.unwrap_or(1.0), policy.guarantee)
                    );
                    assert_at_most(meter.ratio, meter.factor.unwrap_or(f64::INFINITY));
                }
                Err(error) => assert!(optimum == 0.0 && error.message.contains("optimum is 0"), "{error}"),
            }
        }
    });
}

#[test]
fn the_meter_names_what_is_not_exactly_known() {
    let cause = |scenario| measured(&scenario, PolicyId::Wsept).unwrap_err().message;
    let message = cause(of_times(2, &["uniform(1, 2)", "1", "2"]));
    assert!(message.contains("the optimum") && message.contains("finitely many"), "{message}");
    assert_eq!(measured(&of_times(2, &["uniform(1, 2)", "1"]), PolicyId::Wsept).unwrap().cost, 2.5);
    let mut stuck = of_times(2, &["1", "2"]);
    stuck.jobs[0].after = vec!["B".into()];
    let message = measured(&stuck, PolicyId::ListJobBased).unwrap_err().message;
    assert!(message.contains("\"list-job-based\"") && message.contains("predecessor"), "{message}");
    let recipe =
        Recipe { jobs: 30, machines: 2, mix: Mix::TwoPoint, releases: false, precedence: false, seed: 1 };
    assert!(cause(generate(recipe).unwrap()).contains("work budget"));
}
