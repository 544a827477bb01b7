//! Makespan and flow time: the textbooks' values, each exact method against another, and honest intervals.

use serde_json::Value;
use stochsched::{
    Instance, Method, PolicyId, Scenario, Time, View, analyze,
    evaluate::{Objective, draws::Draws},
    explore::Wanted,
    policy::Rule,
    report::{Effort, export, study},
    task,
};

use crate::{command::piped, picture, support::*};

const MEASURES: [Objective; 2] = [Objective::Makespan, Objective::FlowTime];

/// The makespan and the flow time of one draw, from the plain dispatcher's completion times.
fn by_hand(instance: &Instance, rule: &Rule, lengths: &[f64]) -> [f64; 2] {
    let ends = rule.schedule(instance, lengths).ends;
    let flows: f64 = ends.iter().zip(&instance.releases).map(|(end, release)| end - release).sum();
    [ends.iter().copied().fold(0.0, f64::max), flows / ends.len() as f64]
}

fn exact(scenario: &Scenario, id: PolicyId) -> [f64; 2] {
    let report = analyze(scenario).unwrap();
    let policy = report.policy(id).unwrap();
    [policy.makespan, policy.flow_time].map(|measured| {
        assert!(policy.exact && measured.unwrap().exact && measured.unwrap().ci95.is_none());
        measured.unwrap().value
    })
}

fn sept_and_lept() -> Scenario {
    let scenario = of_times(2, &["exponential(1)", "exponential(2)", "exponential(3)"]);
    Scenario { policies: vec![PolicyId::Sept, PolicyId::Lept], ..scenario }
}

#[test]
fn the_command_prints_the_textbooks_values() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../data/reference/textbook.json")).unwrap();
    let mut checked = 0;
    for case in cases {
        let report = piped("analyze - --json", &case["scenario"].to_string());
        for policy in report["policies"].as_array().unwrap() {
            for key in ["makespan", "flow_time"] {
                assert!(policy[key]["exact"] == true && policy[key]["ci95"].is_null(), "{}", case["name"]);
                if let Some(wanted) = case[key][policy["id"].as_str().unwrap()].as_f64() {
                    assert_close(policy[key]["value"].as_f64().unwrap(), wanted, 1e-13);
                    checked += 1;
                }
            }
        }
    }
    assert_eq!(checked, 9);
}

#[test]
fn every_exact_method_agrees_with_scheduling_each_outcome() {
    for_seeds(150, |rng| {
        let scenario = Scenario { policies: PolicyId::ALL.into(), ..random(rng, Laws::Finite, 6, 3) };
        let (instance, full) = studied(&scenario);
        let mut outcomes = vec![(Vec::new(), 1.0)];
        for law in &instance.laws {
            let longer = |(lengths, chance): &(Vec<f64>, f64)| {
                law.atoms
                    .iter()
                    .map(|atom| ([&lengths[..], &[atom.value]].concat(), chance * atom.probability))
                    .collect::<Vec<_>>()
            };
            outcomes = outcomes.iter().flat_map(longer).collect();
        }
        for (id, rule) in &full.rules {
            for (k, objective) in MEASURES.into_iter().enumerate() {
                let found = full.report.policy(*id).unwrap().measured(objective).unwrap();
                let wanted =
                    outcomes.iter().map(|(lengths, chance)| chance * by_hand(&instance, rule, lengths)[k]);
                assert!(found.exact);
                assert_close(found.value, wanted.sum(), 1e-9);
            }
        }
    });
}

#[test]
fn merged_states_agree_with_enumeration() {
    // A first estimate cannot enumerate 2^10 outcomes of ten jobs, and follows merged states.
    for (machines, release) in [(2, 0.0), (2, 1.5), (3, 0.0)] {
        let mut scenario =
            Scenario { policies: vec![PolicyId::List], ..of_times(machines, &["{1: 0.7, 2: 0.3}"; 10]) };
        scenario.jobs[9].release = 6.0 * release;
        let glance = task::finish(async |pace| study(&scenario, Effort::Glance, pace).await).unwrap().report;
        let found = glance.policies[0].makespan.unwrap();
        assert!(found.exact);
        assert_close(found.value, exact(&scenario, PolicyId::List)[0], 1e-12);
    }
}

#[test]
fn exponential_makespans_match_their_closed_forms() {
    let harmonic = |k: usize| (1..=k).map(|i| 1.0 / i as f64).sum::<f64>();
    for (jobs, machines) in [(1, 1), (2, 2), (9, 3), (100, 100), (128, 60), (400, 8)] {
        let job = |k: usize| stochsched::Job::new(k.to_string(), Time::Exponential { mean: 3.0 });
        let scenario = Scenario {
            policies: vec![PolicyId::List],
            samples: 16,
            ..Scenario::new(machines, (0..jobs).map(job).collect())
        };
        let wanted = 3.0 * ((jobs - machines) as f64 / machines as f64 + harmonic(machines));
        assert_close(exact(&scenario, PolicyId::List)[0], wanted, 1e-12);
    }
    for means in [[1.0, 2.0, 3.0], [1e-9, 1.0, 1e9], [1e-40, 2e-40, 0.5e-40]] {
        let times = means.map(|mean: f64| format!("exponential({mean:e})"));
        let scenario = Scenario {
            policies: vec![PolicyId::List, PolicyId::Optimal],
            ..of_times(3, &times.each_ref().map(|time| &**time))
        };
        let [a, b, c] = means.map(f64::recip);
        let wanted =
            1.0 / a + 1.0 / b + 1.0 / c - 1.0 / (a + b) - 1.0 / (a + c) - 1.0 / (b + c) + 1.0 / (a + b + c);
        for &id in &scenario.policies {
            assert_close(exact(&scenario, id)[0] / wanted, 1.0, 1e-12);
        }
    }
}

#[test]
fn the_chain_and_the_optimum_agree_with_samples_on_exponential_jobs() {
    for_seeds(25, |rng| {
        let policies = vec![PolicyId::Lp, PolicyId::Lept, PolicyId::Optimal];
        let scenario = Scenario { policies, samples: 20_000, ..random(rng, Laws::Exponential, 6, 3) };
        let sampled = analyze(&Scenario { method: Method::Sample, ..scenario.clone() }).unwrap();
        for policy in &sampled.policies {
            for (objective, wanted) in MEASURES.into_iter().zip(exact(&scenario, policy.id)) {
                let found = policy.measured(objective).unwrap();
                assert!(
                    !found.exact && (found.value - wanted).abs() <= 2.0 * found.margin + 1e-9,
                    "{found} {wanted}"
                );
            }
        }
    });
}

#[test]
fn a_sampled_makespan_is_the_mean_of_the_dispatchers() {
    let check = |scenario: Scenario| {
        let scenario = Scenario { method: Method::Sample, samples: 21, ..scenario };
        let (instance, found) = studied(&scenario);
        for (id, rule) in &found.rules {
            let mut draws = Draws::new(&instance, scenario.seed);
            let sum: f64 = (0..21).map(|draw| by_hand(&instance, rule, &draws.realisation(draw))[0]).sum();
            assert_close(found.report.policy(*id).unwrap().makespan.unwrap().value, sum / 21.0, 1e-9);
        }
    };
    for_seeds(60, |rng| check(random(rng, Laws::Any, 8, 4)));
    for_seeds(12, |rng| check(random(rng, Laws::Any, 90, 45)));
}

#[test]
fn an_interval_covers_the_truth_or_is_in_doubt() {
    let mut unweighted_gamble = of_times(2, &["{1: 0.97, 100: 0.03}", "{1: 0.97, 100: 0.03}", "2", "500"]);
    unweighted_gamble.jobs[2..].iter_mut().for_each(|job| job.weight = 0.0);
    for (scenario, is_ordinary) in [(sept_and_lept(), true), (unweighted_gamble, false)] {
        let scenario = Scenario { policies: vec![PolicyId::List], samples: 2000, ..scenario };
        for (objective, truth) in MEASURES.into_iter().zip(exact(&scenario, PolicyId::List)) {
            let (mut covered, mut doubted) = (0, 0);
            for seed in 0..100 {
                let report = analyze(&Scenario { seed, method: Method::Sample, ..scenario.clone() }).unwrap();
                let found = report.policies[0].measured(objective).unwrap();
                doubted += usize::from(found.doubtful);
                covered += usize::from(!found.doubtful && (found.value - truth).abs() <= found.margin);
                // The cost does not see the last two jobs, so it has no warning to lend.
                assert!(report.warnings.is_empty());
            }
            assert!(covered + doubted >= 90, "{objective:?}: {covered} and {doubted}");
            assert_eq!(doubted == 0, is_ordinary, "{objective:?}");
        }
    }
}

#[test]
fn compare_shows_the_objective_that_is_asked_for_and_no_bound() {
    let subject = subject(sept_and_lept());
    for (objective, wanted) in
        [(Objective::Makespan, [257.0 / 60.0, 49.0 / 12.0]), (Objective::FlowTime, [20.0 / 9.0, 2.4])]
    {
        let settings = with!(looking(View::Cost), objective = Some(objective));
        let figure = subject.computed_figure(&request(settings.clone(), 744.0)).unwrap();
        let scale = picture::Scale::across(&figure);
        for (diamond, wanted) in picture::diamonds(&figure).into_iter().zip(wanted) {
            assert!(scale.shows(diamond.0, wanted), "{objective:?}");
        }
        assert!(figure.scene.spots().is_empty());

        let both = with!(settings, view = View::Overview, draw = 4);
        let figure = subject.computed_figure(&request(both.clone(), 744.0)).unwrap();
        let (k, rule) = (usize::from(objective == Objective::FlowTime), &subject.study.rules[1].1);
        let on_draw =
            |draw| by_hand(&subject.instance, rule, &Draws::new(&subject.instance, 1).realisation(draw))[k];
        let printed = format!(" {}", stochsched::text::digits(on_draw(4), 4));
        assert!(figure.scene.texts().any(|(text, _)| text.ends_with(&printed)), "{printed}");
        assert_close(on_draw(subject.draw_with(&both, 1, Wanted::Near(5.0), None).unwrap()), 5.0, 0.01);
    }
    let ladder =
        |objective| figure(sept_and_lept(), with!(looking(View::Worst), objective = objective)).svg();
    assert_eq!(ladder(Some(Objective::Makespan)), ladder(None));
}

#[test]
fn the_tables_and_the_answer_hold_the_measures() {
    let report = analyze(&sept_and_lept()).unwrap();
    let numbers = |row: &Vec<String>| {
        row[1..].iter().map(|cell| cell.split(' ').next().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(
        report.measures().0.rows.iter().map(numbers).collect::<Vec<_>>(),
        [["4.2833", "2.2222"], ["4.0833", "2.4"]]
    );
    let answer = report.answer_for(Objective::Makespan);
    assert!(
        answer.find("LEPT") < answer.find("4.083") && answer.find("4.083") < answer.find("4.283"),
        "{answer}"
    );

    let csv = export::results(&report);
    let rows: Vec<Vec<&str>> = csv.lines().map(|line| line.split(',').collect()).collect();
    for (column, wanted) in [("makespan", 49.0 / 12.0), ("flow_time", 2.4)] {
        assert_close(
            rows[2][rows[0].iter().position(|&head| head == column).unwrap()].parse().unwrap(),
            wanted,
            1e-12,
        );
    }
}
