//! The cases whose answers were found by brute force.

use serde_json::Value;
use stochsched::{Scenario, analyze, model::PolicyId};

use crate::support::{assert_close, cost};

fn entries(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

#[test]
fn every_reference_case_holds() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../data/cases.json")).unwrap();
    assert_eq!(cases.len(), 29);
    for case in cases {
        println!("{}", case["name"]);
        let (expected, mut scenario) = (&case["expected"], Scenario::from_value(&case["scenario"]).unwrap());
        scenario.policies = PolicyId::ALL.into();
        let report = analyze(&scenario).unwrap();
        let json = serde_json::to_value(&report).unwrap();
        let same = |found: &Value, wanted: &Value| {
            assert_close(found.as_f64().unwrap(), wanted.as_f64().unwrap(), 1e-7)
        };

        expected.get("delta").inspect(|delta| same(&json["delta"], delta));
        entries(&expected["bounds"]).for_each(|(key, wanted)| same(&json["bounds"][key], wanted));
        for (list, key) in [("means", "mean"), ("variances", "variance"), ("lp_completion", "lp_completion")]
        {
            expected[list]
                .as_array()
                .into_iter()
                .flatten()
                .enumerate()
                .for_each(|(j, wanted)| same(&json["jobs"][j][key], wanted));
        }
        for (id, wanted) in entries(&expected["guarantees"]) {
            let found = report.policy(id.parse().unwrap()).unwrap().guarantee;
            assert_eq!(found.is_some(), wanted.is_number(), "the guarantee of {id}");
            found.inspect(|&factor| same(&factor.into(), wanted));
        }
        for (id, wanted) in entries(&expected["costs"]) {
            let policy = report.policy(id.parse().unwrap()).unwrap();
            assert!(policy.exact && policy.ci95.is_none(), "{id} is not exact");
            same(&policy.cost.into(), wanted);
        }
        for (id, wanted) in entries(&expected["sampled_costs"]) {
            let policy = report.policy(id.parse().unwrap()).unwrap();
            let [low, high] = policy.ci95.unwrap();
            let error = ((high - low) / 3.92).hypot(wanted["standard_error"].as_f64().unwrap());
            assert!((policy.cost.unwrap() - wanted["mean"].as_f64().unwrap()).abs() < 3.0 * error, "{id}");
        }
        if case["name"] == "optimum-beats-every-list" {
            assert_close(cost(&report, PolicyId::BestList), 157.5, 1e-9);
        }
    }
}
