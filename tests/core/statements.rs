//! The corollaries and related bounds.

use stochsched::{Report, Scenario, analyze, explore::Knob, model::PolicyId, report::Statement};

use crate::support::*;

fn statement<'a>(report: &'a Report, id: &str) -> &'a Statement {
    report.statements.iter().find(|statement| statement.id == id).unwrap()
}

fn with_optimum(scenario: Scenario) -> Report {
    analyze(&Scenario { policies: vec![PolicyId::Wsept, PolicyId::Optimal], ..scenario }).unwrap()
}

#[test]
fn every_statement_is_true_where_its_condition_holds() {
    for laws in [Laws::Finite, Laws::Exponential] {
        for_seeds(300, |rng| {
            let scenario = random(rng, laws, 5, 3);
            let report = with_optimum(if pick(rng, 0, 1) == 0 { unconstrained(scenario) } else { scenario });
            assert!(statement(&report, "corollary-4.3").applies);
            for Statement { value, bound, relation, .. } in
                report.statements.iter().filter(|s| s.applies && s.value.is_some())
            {
                let (value, bound) = (value.unwrap(), bound.unwrap());
                if relation == "≤" { assert_at_most(value, bound) } else { assert_at_most(bound, value) }
            }
        });
    }
}

#[test]
fn example_4_1_breaks_the_deterministic_bounds() {
    let scenario = Knob::Epsilon.turn(&preset("example-4.1"), 0.0001).unwrap();
    let list = cost(&analyze(&scenario).unwrap(), PolicyId::List);
    let report = with_optimum(scenario);
    assert_eq!([cost(&report, PolicyId::Optimal), list].map(stochsched::text::number), ["4.001", "6.0006"]);
    for (id, limit) in [("fast-machine", 5.0), ("eastman-even-isaacs", 6.0)] {
        assert!(!statement(&report, id).applies);
        assert_close(statement(&report, id).bound.unwrap(), limit * 1.00009999, 1e-9);
    }
}

#[test]
fn the_additive_bounds_have_their_values() {
    // Ω is reached when A has just outlasted length 1: (10 − 1)² = 81. The largest w/μ is 1/1.9.
    let report = with_optimum(of_times(3, &["{1: 0.9, 10: 0.1}", "2", "4", "3"]));
    let delta = 7.29 / (1.9 * 1.9);
    assert_close(statement(&report, "weiss").bound.unwrap(), 81.0 / 1.9, 1e-12);
    assert_close(statement(&report, "corollary-4.1").bound.unwrap(), (delta + 1.0) / 3.0 * 10.9, 1e-12);
    assert_close(
        statement(&report, "jaeger-skutella").bound.unwrap(),
        1.0 + 0.207_106_781_186_5 * (1.0 + delta),
        1e-12,
    );
    assert_close(
        statement(&with_optimum(of_times(2, &["exponential(1)", "exponential(3)"])), "weiss").bound.unwrap(),
        9.0,
        1e-12,
    );
    assert!(!statement(&with_optimum(of_times(2, &["uniform(1, 2)"])), "weiss").applies);
}
