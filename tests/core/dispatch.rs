//! Properties of the plain dispatcher, and the fast paths against it.

use stochsched::{
    Instance, Scenario, analyze,
    evaluate::{LANES, Simulator, draws::Draws},
    lp::guarantee::completion_bounds,
    model::PolicyId,
    policy::{Idle, Priority, Rule, Schedule},
};

use crate::support::*;

/// Calls `check` with every policy's schedule of a few draws.
fn for_schedules(scenario: &Scenario, check: impl Fn(&Instance, &Rule, &[f64], &Schedule)) {
    let (instance, study) = studied(scenario);
    for draw in 0..4 {
        let lengths = Draws::new(&instance, 7).realisation(draw);
        study
            .rules
            .iter()
            .for_each(|(_, rule)| check(&instance, rule, &lengths, &rule.schedule(&instance, &lengths)));
    }
}

fn with_optimum(rng: &mut Rng) -> Scenario {
    let (laws, jobs) = [(Laws::Any, 12), (Laws::Finite, 5), (Laws::Exponential, 6)][pick(rng, 0, 2)];
    let mut scenario = random(rng, laws, jobs, 4);
    scenario.policies.push(PolicyId::Optimal);
    scenario
}

#[test]
fn every_schedule_is_feasible() {
    for_seeds(400, |rng| {
        for_schedules(&with_optimum(rng), |instance, _, lengths, schedule| {
            for (j, &length) in lengths.iter().enumerate() {
                assert!(schedule.starts[j].is_finite() && schedule.starts[j] >= instance.releases[j]);
                assert_eq!(schedule.ends[j], schedule.starts[j] + length);
                assert!(
                    instance
                        .precedence
                        .predecessors(j)
                        .iter()
                        .all(|&i| schedule.ends[i] <= schedule.starts[j])
                );
            }
            for lane in schedule.by_machine(instance.machines) {
                assert!(lane.windows(2).all(|pair| schedule.ends[pair[0]] <= schedule.starts[pair[1]]));
            }
        });
    });
}

#[test]
fn no_policy_reads_the_length_of_an_unfinished_job() {
    for_seeds(300, |rng| {
        for_schedules(&with_optimum(rng), |instance, rule, lengths, schedule| {
            for job in 0..instance.len() {
                let mut longer = lengths.to_vec();
                longer[job] =
                    instance.laws[job].atoms.last().map_or(2.0 * lengths[job] + 1.0, |atom| atom.value);
                let other = rule.schedule(instance, &longer);
                let moment = schedule.ends[job] * (1.0 - 1e-9);
                assert_eq!(schedule.starts[job], other.starts[job]);
                for j in (0..instance.len()).filter(|&j| schedule.starts[j].min(other.starts[j]) < moment) {
                    assert_eq!(
                        (schedule.starts[j], schedule.machine_of[j]),
                        (other.starts[j], other.machine_of[j])
                    );
                }
            }
        });
    });
}

#[test]
fn lemma_4_1_holds_on_every_draw() {
    for_seeds(300, |rng| {
        for_schedules(
            &without_precedence(random(rng, Laws::Any, 12, 4)),
            |instance, rule, lengths, schedule| {
                let list = rule.priority().unwrap();
                if list.keeps_order(instance) {
                    let bounds = completion_bounds(instance, &list.order, lengths);
                    schedule.ends.iter().zip(bounds).for_each(|(&end, bound)| assert_at_most(end, bound));
                }
            },
        );
    });
}

#[test]
fn ordinary_lists_never_idle_and_job_based_lists_never_overtake() {
    for_seeds(300, |rng| {
        for_schedules(&random(rng, Laws::Any, 12, 4), |instance, rule, _, schedule| {
            match rule.priority().unwrap() {
                Priority { order, job_based: true } => {
                    assert!(order.is_sorted_by_key(|&j| schedule.starts[j]))
                }
                _ => assert_eq!(schedule.idle(instance), []),
            }
        });
    });
}

#[test]
fn idling_for_a_late_job_is_found() {
    let mut scenario = of_times(1, &["1", "2"]);
    (scenario.jobs[0].release, scenario.jobs[1].release) = (3.0, 1.0);
    let instance = Instance::new(&scenario).unwrap();
    let rule = Rule::Priority(Priority::strict(&instance, vec![0, 1]).unwrap());
    assert_eq!(
        rule.schedule(&instance, &[1.0, 2.0]).idle(&instance),
        [Idle { machine: 0, from: 1.0, to: 3.0 }]
    );
}

#[test]
fn every_fast_path_agrees_with_the_plain_dispatcher() {
    // The sizes reach both kinds of machine pool and both levels of the queue of available jobs. Round release dates
    // have a path of their own.
    for (cases, jobs, machines, is_round) in [
        (300, 10, 4, false),
        (40, 150, 70, false),
        (4, 9000, 1000, false),
        (300, 10, 4, true),
        (40, 63, 40, true),
    ] {
        for_seeds(cases, |rng| {
            let laws = [Laws::Finite, Laws::Any][pick(rng, 0, 1)];
            let mut scenario = random(rng, laws, jobs, machines);
            if is_round {
                scenario.jobs.iter_mut().for_each(|job| job.release = (2.0 * job.release).ceil() / 2.0);
            }
            let instance = Instance::new(&scenario).unwrap();
            let order = instance.precedence.respect(&instance.by_ratio());
            for job_based in [false, true] {
                let rule = Rule::Priority(Priority { order: order.clone(), job_based });
                let (mut simulator, mut draws) = (Simulator::new(&instance, &rule), Draws::new(&instance, 3));
                for _ in 0..2 {
                    let lengths = draws.advance();
                    let starts = simulator.starts(lengths);
                    for lane in 0..LANES {
                        let plain = rule.schedule(
                            &instance,
                            &lengths.iter().map(|lanes| lanes[lane]).collect::<Vec<_>>(),
                        );
                        starts
                            .iter()
                            .zip(plain.starts)
                            .for_each(|(fast, plain)| assert_close(fast[lane], plain, 1e-10));
                    }
                }
            }
        });
    }
}

#[test]
fn a_job_based_list_against_precedence_is_refused() {
    let mut scenario = of_times(1, &["1", "2"]);
    scenario.jobs[0].after = vec!["B".into()];
    scenario.policies = vec![PolicyId::ListJobBased, PolicyId::List];
    let report = analyze(&scenario).unwrap();
    assert_eq!(report.policies[0].cost, None);
    assert!(report.policies[0].reason.as_ref().unwrap().contains(r#""A" before its predecessor "B""#));
    assert_eq!(report.policies[1].cost, Some(5.0));
}
