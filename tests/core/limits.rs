//! Bad scenarios are refused with their cause; extreme ones give finite reports.

use rand::RngExt;
use serde_json::{Value, json};
use stochsched::{
    Instance, Scenario, analyze,
    model::{FAMILIES, Job, PolicyId, Time, expression},
};

use crate::support::*;

fn refusal(scenario: &Value) -> String {
    Scenario::from_json(&scenario.to_string())
        .and_then(|scenario| Instance::new(&scenario))
        .unwrap_err()
        .message
}

#[test]
fn a_bad_setting_is_named() {
    let many: Vec<Value> = (0..10_001).map(|j| json!({ "name": j, "time": 1 })).collect();
    for (key, value, words) in [
        ("machines", json!(0), "machines must be a whole number from 1"),
        ("machines", json!(1001), "limit of 1,000"),
        ("machines", json!(1.5), "whole number"),
        ("machines", json!("two"), "machines must be a finite number"),
        ("samples", json!(10_000_001), "limit of 10,000,000"),
        ("seed", json!(-1), "seed"),
        ("jobs", json!(many), "limit is 10,000"),
        ("machnes", json!(1), r#"unknown key "machnes""#),
        ("version", json!(2), "newer"),
        ("policies", json!(["fifo"]), r#"unknown policy "fifo""#),
        ("policies", json!(["lp", "lp"]), "twice"),
        ("method", json!("guess"), "unknown method"),
        ("order", json!([]), r#"leaves out job "A""#),
        ("order", json!(["A", "Z"]), r#"names "Z""#),
        ("delta", json!(0.5), r#"job "A" has Var/mean² = 1"#),
    ] {
        let mut scenario = json!({ "machines": 1, "jobs": [{ "name": "A", "time": "exponential(2)" }] });
        scenario[key] = value;
        assert!(refusal(&scenario).contains(words), "{key}: {}", refusal(&scenario));
    }
    assert!(Scenario::from_json(&" ".repeat(10_000_001)).unwrap_err().message.contains("10 MB"));
}

#[test]
fn a_bad_job_is_named_with_its_cause() {
    for (key, value, words) in [
        ("weight", json!(-1), "weight must not be negative"),
        ("weight", json!(null), "weight must be a finite number"),
        ("release", json!(2e12), "limit of 10^12"),
        ("wieght", json!(1), r#"unknown key "wieght""#),
        ("after", json!(["Z"]), r#"names "Z""#),
        ("after", json!(["A"]), r#"cycle: "A" after "B" after "A""#),
        ("time", json!({ "dist": "cauchy" }), "unknown distribution"),
        ("time", json!({ "dist": "gamma", "mean": 1 }), r#""sd" is missing"#),
        ("time", json!({ "dist": "fixed", "value": 1, "sd": 1 }), r#"unknown key "sd""#),
        ("time", json!("pareto(2, 1)"), "variance is infinite"),
        ("time", json!("pert(1, 7, 6)"), "mode must lie between"),
        ("time", json!("{1: 0.5, 4: 0.4}"), "add up to 0.9"),
        ("time", json!("weibull(0.01, 1)"), "limit of 10^12"),
        ("time", json!("epsilon(0)"), "epsilon must lie"),
        ("time", json!(1e-200), "10^-50"),
    ] {
        let mut scenario = json!({ "machines": 1, "jobs": [{ "name": "A", "time": 1, "after": ["B"] }, { "name": "B", "time": 1 }] });
        scenario["jobs"][1][key] = value;
        let message = refusal(&scenario);
        assert!(message.contains(words) && message.contains(r#""B""#), "{message}");
    }
}

#[test]
fn cells_are_read_as_people_type_them() {
    for (typed, value) in [("2,5", 2.5), (" 7/2 ", 3.5), ("0,125", 0.125), ("1e3", 1000.0), ("25%", 0.25)] {
        assert_eq!(expression::number(typed), Ok(value));
    }
    for typed in ["", "abc", "NaN", "inf", "1/0", "1,500"] {
        assert!(expression::number(typed).is_err(), "{typed}");
    }
    assert_eq!(expression::whole_number("10,000"), Ok(10_000.0));
    for (typed, clean) in [
        ("Exponential(2,5)", "exponential(2.5)"),
        ("uniform(1,5)", "uniform(1, 5)"),
        ("1 (75%) or 11 (25%)", "{1: 0.75, 11: 0.25}"),
        ("pert(1,5; 2; 6)", "pert(1.5, 2, 6)"),
    ] {
        assert_eq!(typed.parse::<Time>().unwrap().to_string(), clean);
    }
}

/// A valid scenario whose numbers range over everything that the limits allow.
pub fn extreme(rng: &mut Rng) -> Scenario {
    const VALUES: [f64; 10] = [0.0, 1e-50, 1e-9, 0.03, 0.5, 1.0, 2.000_000_1, 7.0, 1e9, 1e12];
    let mut scenario = random(rng, Laws::Finite, 5, 3);
    let families = [&FAMILIES[..3], &FAMILIES[3..4], &FAMILIES[..]][pick(rng, 0, 2)];
    for job in &mut scenario.jobs {
        let valid = loop {
            let family = families[pick(rng, 0, families.len() as u32 - 1)];
            let time = family
                .with(&family.keys.iter().map(|_| VALUES[pick(rng, 0, 9)]).collect::<Vec<_>>())
                .unwrap();
            if stochsched::model::Law::new(&time).is_ok() {
                break time;
            }
        };
        let release =
            if job.release > 0.0 && rng.random_bool(0.5) { VALUES[pick(rng, 0, 9)] } else { job.release };
        *job = Job { time: valid, weight: VALUES[pick(rng, 0, 9)], release, ..job.clone() };
    }
    Scenario { policies: PolicyId::ALL.into(), samples: [1, 2, 64][pick(rng, 0, 2)], ..scenario }
}

#[test]
fn no_nan_or_infinity_reaches_a_report() {
    for_seeds(1500, |rng| {
        let scenario = extreme(rng);
        let report = analyze(&scenario).unwrap();
        let shown = format!("{report:?}");
        assert!(
            !shown.contains("NaN")
                && !shown.contains("inf,")
                && !shown.contains("inf)")
                && !shown.contains("inf]"),
            "{scenario:?}\n{shown}"
        );
        for policy in report.policies.iter().filter(|policy| policy.exact) {
            assert!(
                report.lower_bound <= policy.cost.unwrap() * (1.0 + 1e-7),
                "{:?} is below the bound in {scenario:?}",
                policy.id
            );
            let optimum = report.optimum.value.unwrap_or(0.0);
            assert!(
                optimum <= policy.cost.unwrap() * (1.0 + 1e-7),
                "{:?} is below the optimum in {scenario:?}",
                policy.id
            );
        }
    });
}
