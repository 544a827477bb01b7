//! The exact methods against one another, and the optimum against the theorems and a plain search.

use stochsched::{
    Instance, Scenario, analyze,
    evaluate::{Evaluator, ExactBudget},
    explore::{Mix, Recipe, generate},
    model::{Method, PolicyId},
    task,
};

use crate::support::*;

fn everything(mut scenario: Scenario) -> Scenario {
    scenario.policies = PolicyId::ALL.into();
    scenario
}

#[test]
fn merging_states_agrees_with_enumeration() {
    for_seeds(500, |rng| {
        let (instance, study) = studied(&random(rng, Laws::Finite, 8, 4));
        let merged = Evaluator::new(&instance, ExactBudget { enumeration: 0, transitions: usize::MAX });
        for ((_, rule), policy) in study.rules.iter().zip(&study.report.policies) {
            let completions = task::finish(async |pace| merged.completions(rule, pace).await).unwrap();
            completions.iter().zip(&policy.completions).for_each(|(&a, &b)| assert_close(a, b, 1e-9));
            let distribution = policy.distribution.as_ref().unwrap();
            if distribution.bin_width == 0.0 {
                assert_close(
                    distribution.masses.iter().map(|(cost, share)| cost * share).sum(),
                    policy.cost.unwrap(),
                    1e-9,
                );
            }
        }
    });
}

#[test]
fn bound_optimum_policies_and_guarantees_are_in_order() {
    for laws in [Laws::Finite, Laws::Exponential] {
        for_seeds(300, |rng| {
            let report = analyze(&everything(random(rng, laws, 5, 3))).unwrap();
            let optimum = cost(&report, PolicyId::Optimal);
            assert_at_most(report.lower_bound, optimum);
            for policy in &report.policies {
                assert!(policy.exact);
                assert_at_most(optimum, policy.cost.unwrap());
                policy
                    .guarantee
                    .inspect(|factor| assert_at_most(policy.cost.unwrap(), factor * report.lower_bound));
                policy
                    .completion_bounds
                    .iter()
                    .flatten()
                    .zip(&policy.completions)
                    .for_each(|(&bound, &c)| assert_at_most(c, bound));
            }
            for id in [PolicyId::Wsept, PolicyId::Sept, PolicyId::Lept, PolicyId::List] {
                assert_at_most(cost(&report, PolicyId::BestList), cost(&report, id));
            }
        });
    }
}

/// The least expected cost to come, with no memory, pruning or merging. Times are in tenths.
fn plain_optimum(
    instance: &Instance,
    now: i64,
    starts: &mut Vec<Option<i64>>,
    running: &[(usize, usize)],
) -> f64 {
    let tenths = |time: f64| (time * 10.0).round() as i64;
    let next_end = |starts: &[Option<i64>], (j, passed): (usize, usize)| {
        starts[j].unwrap() + tenths(instance.laws[j].atoms[passed].value)
    };
    if let Some(slot) = running.iter().position(|&job| next_end(starts, job) == now) {
        let ((j, passed), mut rest) = (running[slot], running.to_vec());
        let atoms = &instance.laws[j].atoms[passed..];
        let hazard = atoms[0].probability / atoms.iter().map(|atom| atom.probability).sum::<f64>();
        rest[slot].1 += 1;
        let lasts = if atoms.len() > 1 { plain_optimum(instance, now, starts, &rest) } else { 0.0 };
        rest.remove(slot);
        return hazard
            * (instance.weights[j] * now as f64 / 10.0 + plain_optimum(instance, now, starts, &rest))
            + (1.0 - hazard) * lasts;
    }
    let waiting: Vec<usize> = (0..instance.len()).filter(|&j| starts[j].is_none()).collect();
    let releases = waiting.iter().map(|&j| tenths(instance.releases[j])).filter(|&release| release > now);
    let mut best = match running.iter().map(|&job| next_end(starts, job)).chain(releases).min() {
        Some(next) => plain_optimum(instance, next, starts, running),
        None => {
            if waiting.is_empty() {
                0.0
            } else {
                f64::INFINITY
            }
        }
    };
    for &j in waiting.iter().filter(|_| running.len() < instance.machines) {
        let is_done = |&i: &usize| starts[i].is_some() && running.iter().all(|job| job.0 != i);
        if tenths(instance.releases[j]) <= now && instance.precedence.predecessors(j).iter().all(is_done) {
            starts[j] = Some(now);
            best = best.min(plain_optimum(instance, now, starts, &[running, &[(j, 0)]].concat()));
            starts[j] = None;
        }
    }
    best
}

#[test]
fn pruning_and_merging_lose_no_better_policy() {
    for_seeds(300, |rng| {
        let scenario = Scenario { policies: vec![PolicyId::Optimal], ..random(rng, Laws::Finite, 4, 3) };
        let (instance, study) = studied(&scenario);
        assert_close(
            cost(&study.report, PolicyId::Optimal),
            plain_optimum(&instance, 0, &mut vec![None; instance.len()], &[]),
            1e-9,
        );
    });
}

#[test]
fn the_optimal_policy_run_on_every_outcome_costs_its_computed_value() {
    for_seeds(500, |rng| {
        let (instance, study) =
            studied(&Scenario { policies: vec![PolicyId::Optimal], ..random(rng, Laws::Finite, 6, 3) });
        let evaluator = Evaluator::new(&instance, ExactBudget { enumeration: 1 << 20, transitions: 0 });
        let completions =
            task::finish(async |pace| evaluator.completions(&study.rules[0].1, pace).await).unwrap();
        assert_close(instance.weighted(&completions), study.report.optimum.value.unwrap(), 1e-9);
    });
}

#[test]
fn sampling_agrees_with_the_markov_chain_the_closed_form_and_the_optimum() {
    for_seeds(40, |rng| {
        let scenario = match pick(rng, 0, 2) {
            0 => Scenario { machines: 1, ..unconstrained(random(rng, Laws::Any, 6, 1)) },
            _ => random(rng, Laws::Exponential, 6, 3),
        };
        let scenario = everything(scenario);
        let sampled =
            analyze(&Scenario { method: Method::Sample, samples: 4000, ..scenario.clone() }).unwrap();
        for (exact, sampled) in analyze(&scenario).unwrap().policies.iter().zip(&sampled.policies) {
            let [low, high] = sampled.ci95.unwrap();
            assert!(exact.exact && !sampled.exact);
            assert!(
                (sampled.cost.unwrap() - exact.cost.unwrap()).abs() <= high - low,
                "{:?} is four standard errors off",
                exact.id
            );
        }
    });
}

#[test]
fn on_one_free_machine_wsept_the_optimum_and_lp_9_coincide() {
    for_seeds(200, |rng| {
        let scenario = Scenario {
            policies: vec![PolicyId::Wsept, PolicyId::Optimal],
            ..unconstrained(random(rng, Laws::Any, 9, 1))
        };
        let report = analyze(&scenario).unwrap();
        assert!(report.optimum.tree.is_some(), "the optimum must come from the search");
        assert_close(cost(&report, PolicyId::Wsept), report.bounds.lp9, 1e-9);
        assert_close(cost(&report, PolicyId::Optimal), report.bounds.lp9, 1e-9);
    });
}

fn generated(
    jobs: usize,
    machines: usize,
    mix: Mix,
    constrained: bool,
    policies: &[PolicyId],
) -> stochsched::Report {
    let scenario =
        generate(Recipe { jobs, machines, mix, releases: constrained, precedence: constrained, seed: 1 })
            .unwrap();
    analyze(&Scenario { policies: policies.into(), samples: 100, ..scenario }).unwrap()
}

#[test]
fn classroom_sizes_are_within_the_work_budget() {
    for report in [
        generated(8, 2, Mix::TwoPoint, true, &[PolicyId::Optimal]),
        generated(12, 3, Mix::Exponential, false, &[PolicyId::Optimal]),
        generated(20, 3, Mix::TwoPoint, false, &PolicyId::ALL[..6]),
        generated(20, 2, Mix::TwoPoint, true, &PolicyId::ALL[..6]),
    ] {
        assert!(report.policies.iter().all(|policy| policy.exact));
    }
}

#[test]
fn past_the_budget_the_optimum_is_an_interval() {
    let report = generated(30, 2, Mix::TwoPoint, false, &[PolicyId::Wsept, PolicyId::Optimal]);
    assert!(report.policies[1].reason.as_ref().unwrap().contains("work budget"));
    assert_eq!((report.policies[1].cost, report.optimum.value), (None, None));
    assert_eq!((report.optimum.lower, report.optimum.upper), (report.lower_bound, report.policies[0].cost));
}

#[test]
fn the_tree_tells_when_the_optimum_waits() {
    let tree = analyze(&preset("optimum-idles")).unwrap().optimum.tree.unwrap();
    assert_eq!(tree.action, "start A and B; at 1 leave a machine idle");
    let conditions: Vec<_> =
        tree.branches.iter().map(|branch| (branch.condition.as_str(), branch.probability)).collect();
    assert_eq!(conditions, [("if A ends at 1.1", 0.5), ("if A is still running at 1.1", 0.5)]);
}
