//! The hindsight bound: against brute force, against the optimum, and as an estimate.

use proptest::prelude::*;
use serde_json::Value;
use stochsched::{
    Instance, Method, PolicyId, Result, Scenario, analyze,
    evaluate::draws::Draws,
    explore::{Mix, Recipe, generate},
    hindsight::{Hindsight, MOST_JOBS, Planner, hindsight},
    policy::{Priority, Rule},
    task::{self, Task},
};

use crate::{
    strategies::{any_time, cases, finite_time, scenario},
    support::{
        Laws, assert_at_most, assert_close, cost, for_seeds, of_times, pick, preset, random, unconstrained,
    },
};

fn attempt(scenario: &Scenario, penalty: Option<f64>) -> Result<Hindsight> {
    task::finish(async |pace| hindsight(scenario, penalty, pace).await)
}

fn at(scenario: &Scenario, penalty: f64) -> Hindsight {
    attempt(scenario, Some(penalty)).unwrap()
}

fn best(scenario: &Scenario) -> Hindsight {
    attempt(scenario, None).unwrap()
}

fn optimum(scenario: &Scenario) -> f64 {
    let scenario = Scenario { policies: vec![PolicyId::Optimal], ..scenario.clone() };
    cost(&analyze(&scenario).unwrap(), PolicyId::Optimal)
}

fn generated(jobs: usize, machines: usize, mix: Mix, seed: u64) -> Scenario {
    generate(Recipe { jobs, machines, mix, releases: true, precedence: false, seed }).unwrap()
}

/// The least charged cost of the job-based lists that begin with `order`.
fn brute_force(instance: &Instance, lengths: &[f64], penalty: f64, order: &[usize]) -> f64 {
    if order.len() < instance.len() {
        let rest = (0..instance.len()).filter(|job| !order.contains(job));
        let costs = rest.map(|job| brute_force(instance, lengths, penalty, &[order, &[job]].concat()));
        return costs.fold(f64::INFINITY, f64::min);
    }
    let Ok(list) = Priority::strict(instance, order.to_vec()) else { return f64::INFINITY };
    let starts = Rule::Priority(list).schedule(instance, lengths).starts;
    let share = |job: usize| if instance.mean(job) > 0.0 { lengths[job] / instance.mean(job) } else { 1.0 };
    let charged = (0..instance.len()).map(|job| (1.0 - penalty + penalty * share(job)) * starts[job]);
    instance.weighted(&charged.collect::<Vec<_>>())
}

#[test]
fn every_reference_value_holds() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../data/hindsight.json")).unwrap();
    assert_eq!(cases.len(), 7);
    for case in cases {
        let scenario = Scenario::from_value(&case["scenario"]).unwrap();
        let top = best(&scenario);
        for (penalty, point) in [("0", 0), ("0.5", 5), ("1", 10)] {
            let wanted = case["hindsight"][penalty].as_f64().unwrap();
            let found = at(&scenario, penalty.parse().unwrap());
            assert!(found.exact && found.ci95.is_none() && found.notes().is_empty(), "{}", case["name"]);
            assert_close(found.bound, wanted, 1e-10);
            assert_close(top.curve[point].bound, wanted, 1e-10);
            assert_at_most(wanted, top.bound);
        }
        assert_close(optimum(&scenario), case["optimum"].as_f64().unwrap(), 1e-10);
        assert_at_most(top.bound, optimum(&scenario));
        assert_close(
            analyze(&scenario).unwrap().bounds.lp_variance,
            case["lp_variance"].as_f64().unwrap(),
            1e-7,
        );
    }
}

#[test]
fn the_full_charge_closes_the_gap_of_example_4_1() {
    let found = best(&preset("example-4.1"));
    assert_close(found.curve[0].bound, 5.424, 1e-12);
    assert_close(found.curve[10].bound, 5.7952, 1e-12);
    assert_close(found.bound, 5.7952, 1e-12);
    assert_eq!((found.exact, found.draws), (true, 4));
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn no_policy_beats_the_bound(scenario in scenario(finite_time(), 6)) {
        let found = best(&scenario);
        prop_assert!(found.exact);
        assert_at_most(found.bound, optimum(&scenario));
        found.curve.iter().for_each(|point| assert_at_most(point.bound, found.bound));
    }

    #[test]
    fn the_full_charge_is_tight_on_one_machine(scenario in scenario(any_time(), 6)) {
        let scenario = Scenario { machines: 1, ..unconstrained(scenario) };
        assert_close(at(&scenario, 1.0).bound, optimum(&scenario), 1e-9);
    }

    #[test]
    fn the_bound_is_concave_and_the_best_penalty_is_its_maximum(
        scenario in scenario(finite_time(), 6),
        offset in -0.1..0.1_f64,
    ) {
        let found = best(&scenario);
        for three in found.curve.windows(3) {
            assert_at_most((three[0].bound + three[2].bound) / 2.0, three[1].bound);
        }
        assert_close(at(&scenario, found.penalty).bound, found.bound, 1e-9);
        assert_at_most(at(&scenario, (found.penalty + offset).clamp(0.0, 1.0)).bound, found.bound);
    }

    #[test]
    fn the_planner_agrees_with_brute_force_on_near_ties(scenario in scenario(any_time(), 6), penalty in 0.0..=1.0) {
        let instance = Instance::new(&scenario).unwrap();
        let lengths = Draws::new(&instance, scenario.seed).realisation(0);
        let solution = Planner::new(&instance).solve(&lengths, penalty, usize::MAX);
        prop_assert!(solution.solved);
        assert_close(solution.value, brute_force(&instance, &lengths, penalty, &[]), 1e-9);
    }
}

#[test]
fn the_planner_agrees_with_brute_force_and_stays_below_it_when_cut_short() {
    let cut_short = std::cell::Cell::new(0);
    for_seeds(500, |rng| {
        let laws = [Laws::Finite, Laws::Any][pick(rng, 0, 1)];
        let instance = Instance::new(&random(rng, laws, 7, 3)).unwrap();
        let lengths = Draws::new(&instance, 1).realisation(0);
        let penalty = pick(rng, 0, 4) as f64 / 4.0;
        let least = brute_force(&instance, &lengths, penalty, &[]);
        let mut planner = Planner::new(&instance);
        for budget in [0, 100, 300, 1000, usize::MAX] {
            let solution = planner.solve(&lengths, penalty, budget);
            assert_at_most(solution.value, least);
            if solution.solved || budget == usize::MAX {
                assert_close(solution.value, least, 1e-9);
            }
            cut_short.set(cut_short.get() + usize::from(solution.value < 0.999 * least));
        }
    });
    assert!(cut_short.get() > 100, "{cut_short:?}");
}

#[test]
fn with_fixed_times_the_bound_is_the_optimum() {
    for seed in 0..30 {
        let recipe = Recipe {
            jobs: 10,
            machines: 1 + seed as usize % 3,
            mix: Mix::Fixed,
            releases: seed % 5 > 0,
            precedence: seed % 2 > 0,
            seed,
        };
        let scenario = generate(recipe).unwrap();
        assert_close(best(&scenario).bound, optimum(&scenario), 1e-9);
    }
}

#[test]
fn eight_two_point_jobs_are_exact() {
    for machines in 1..=4 {
        let found = best(&generated(8, machines, Mix::TwoPoint, 1));
        assert_eq!((found.exact, found.draws, found.unsolved), (true, 256, 0));
    }
    // Near ties leave little to prune.
    let mut tied = of_times(3, &["{2, 6}"; 8]);
    tied.jobs.iter_mut().enumerate().for_each(|(k, job)| job.release = k as f64 / 1000.0);
    assert!(best(&tied).exact);
}

#[test]
fn ten_jobs_of_any_family_are_estimated_to_one_percent() {
    for mix in [Mix::Mixed, Mix::Exponential] {
        let scenario = Scenario { samples: 2000, ..generated(10, 2, mix, 1) };
        let found = best(&scenario);
        let estimate = found.quantity();
        assert!(!found.exact && found.unsolved == 0, "{found:?}");
        assert!(estimate.margin > 0.0 && estimate.margin < 0.01 * found.bound, "{found:?}");
        assert!(found.bound - estimate.margin > analyze(&scenario).unwrap().lower_bound, "{found:?}");
    }
}

#[test]
fn the_interval_covers_the_exact_bound_at_the_chosen_penalty() {
    let exact = generated(5, 2, Mix::TwoPoint, 3);
    let curve = best(&exact).curve;
    let covers = |seed: &u64| {
        let found = best(&Scenario { method: Method::Sample, samples: 300, seed: *seed, ..exact.clone() });
        let [low, high] = found.ci95.unwrap();
        let truth = curve.iter().find(|point| point.penalty == found.penalty).unwrap();
        (low..=high).contains(&truth.bound)
    };
    // Three standard deviations on either side of 95%.
    let covered = (0..300).filter(covers).count();
    assert!((274..=296).contains(&covered), "{covered}");
}

#[test]
fn the_interval_covers_the_known_saving_on_two_exponential_jobs() {
    // The shorter job goes first, and the other waits for the minimum, whose mean is 1/2.
    let exact = Scenario { samples: 1000, ..of_times(1, &["exponential(1)", "exponential(1)"]) };
    let covers = |seed: &u64| {
        let [low, high] = at(&Scenario { seed: *seed, ..exact.clone() }, 0.0).ci95.unwrap();
        (low..=high).contains(&2.5)
    };
    let covered = (0..300).filter(covers).count();
    assert!((274..=296).contains(&covered), "{covered}");
}

#[test]
fn the_interval_does_not_collapse_where_the_planner_seldom_saves_anything() {
    // The second job is the shorter with probability 0.05²/2, and then by 0.05/3 on average.
    let exact = Scenario { samples: 500, ..of_times(1, &["uniform(1, 2)", "uniform(1.95, 2.95)"]) };
    let truth = 1.5 + 1.5 + 2.45 - 0.05_f64.powi(3) / 6.0;
    let covers = |seed: &u64| {
        let found = at(&Scenario { seed: *seed, ..exact.clone() }, 0.0);
        assert!(!found.doubtful && found.quantity().margin < 0.01 * truth, "{found:?}");
        (found.bound - truth).abs() <= found.quantity().margin
    };
    let covered = (0..100).filter(covers).count();
    assert!(covered >= 90, "{covered}");
}

#[test]
fn rare_draws_and_heavy_tails_put_the_interval_in_doubt() {
    let sampled =
        |time| best(&Scenario { samples: 2000, ..of_times(2, &[time, time, "uniform(1, 2)", "1"]) });
    for time in ["epsilon(0.0001)", "pareto(2.1, 1)"] {
        let found = sampled(time);
        assert!(found.doubtful && found.notes()[0].contains("too rare"), "{time}");
    }
    assert!(!sampled("uniform(0, 3)").doubtful);
}

#[test]
fn a_large_scenario_degrades_with_a_note_and_pauses_often() {
    let scenario = Scenario { samples: 32, ..generated(60, 3, Mix::Fixed, 1) };
    let mut task = Task::new(async |pace| hindsight(&scenario, None, pace).await);
    let mut fractions = Vec::new();
    let found = loop {
        match task.step() {
            Ok(found) => break found.unwrap(),
            Err(progress) => fractions.push(progress.fraction),
        }
    };
    assert!(fractions.len() > 10 && fractions.is_sorted(), "{fractions:?}");
    assert_eq!((found.exact, found.unsolved), (false, 1));
    assert!(found.notes()[0].contains("work budget"));
    let report = analyze(&scenario).unwrap();
    assert!(report.bounds.trivial <= found.bound && found.bound < cost(&report, PolicyId::Wsept));
}

#[test]
fn a_seed_gives_one_result_which_survives_json() {
    let scenario = Scenario { samples: 100, ..generated(5, 2, Mix::Mixed, 1) };
    let found = best(&scenario);
    assert_eq!(found, best(&scenario));
    assert_eq!(found, at(&scenario, found.penalty));
    assert_ne!(found.bound, best(&Scenario { seed: 2, ..scenario }).bound);
    assert_eq!(found, serde_json::from_str(&serde_json::to_string(&found).unwrap()).unwrap());
}

#[test]
fn no_jobs_cost_nothing_and_bad_input_is_refused() {
    for method in [Method::Auto, Method::Sample] {
        assert_eq!(best(&Scenario { method, samples: 1, ..of_times(2, &[]) }).bound, 0.0);
    }
    let field = |scenario: &Scenario, penalty| attempt(scenario, penalty).unwrap_err().field.unwrap();
    for penalty in [-0.1, 1.1, f64::NAN] {
        assert_eq!(field(&of_times(1, &["1"]), Some(penalty)), "penalty");
    }
    assert_eq!(field(&of_times(0, &["1"]), None), "machines");
    assert_eq!(field(&generated(MOST_JOBS + 1, 2, Mix::Fixed, 1), None), "jobs");
}
