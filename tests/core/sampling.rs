//! The samplers against their distribution functions, the streams, and the honesty of the intervals.

use statrs::distribution::{
    Beta, ContinuousCDF, Exp, Gamma, LogNormal, Normal, Pareto, StudentsT, Triangular, Uniform, Weibull,
};
use stochsched::{
    Instance, Scenario, analyze,
    evaluate::{
        Moments,
        draws::{BLOCK, Draws},
    },
    model::{Law, Method, PolicyId},
};

use crate::support::*;

const SIZE: usize = 400 * BLOCK;

fn sample(time: &str) -> (Law, Vec<f64>) {
    let instance = Instance::new(&of_times(1, &[time])).unwrap();
    let (mut draws, mut values) = (Draws::new(&instance, 11), Vec::new());
    while values.len() < SIZE {
        if values.len() % BLOCK == 0 {
            draws.seek(values.len() / BLOCK);
        }
        values.extend(draws.advance()[0]);
    }
    values.sort_by(f64::total_cmp);
    (instance.laws[0].clone(), values)
}

fn cdf(distribution: impl ContinuousCDF<f64, f64> + 'static) -> Box<dyn Fn(f64) -> f64> {
    Box::new(move |x| distribution.cdf(x))
}

#[test]
fn continuous_samplers_pass_kolmogorov_smirnov() {
    let (beta, normal, spread) =
        (Beta::new(1.4, 4.6).unwrap(), Normal::new(2.0, 2.0).unwrap(), 1.25_f64.ln());
    for (time, cdf) in [
        ("exponential(2)", cdf(Exp::new(0.5).unwrap())),
        ("uniform(1, 5)", cdf(Uniform::new(1.0, 5.0).unwrap())),
        ("triangular(1, 2, 9)", cdf(Triangular::new(1.0, 9.0, 2.0).unwrap())),
        ("triangular(1, 1, 9)", cdf(Triangular::new(1.0, 9.0, 1.0).unwrap())),
        ("pert(2, 3, 12)", Box::new(move |x| beta.cdf((x - 2.0) / 10.0))),
        ("gamma(3, 4)", cdf(Gamma::new(9.0 / 16.0, 3.0 / 16.0).unwrap())),
        ("gamma(5, 1)", cdf(Gamma::new(25.0, 5.0).unwrap())),
        ("lognormal(6, 3)", cdf(LogNormal::new(6_f64.ln() - spread / 2.0, spread.sqrt()).unwrap())),
        ("normal(2, 2)", Box::new(move |x| (normal.cdf(x) - normal.cdf(0.0)) / normal.sf(0.0))),
        ("weibull(1.5, 4)", cdf(Weibull::new(1.5, 4.0).unwrap())),
        ("pareto(5, 2)", cdf(Pareto::new(2.0, 5.0).unwrap())),
    ] {
        let gaps = sample(time)
            .1
            .into_iter()
            .enumerate()
            .map(|(k, x)| (cdf(x) - (k as f64 + 0.5) / SIZE as f64).abs());
        // 1.95 is the 0.1% point of the Kolmogorov distribution.
        assert!(gaps.fold(0.0, f64::max) * (SIZE as f64).sqrt() < 1.95, "{time}");
    }
}

#[test]
fn finite_samplers_hit_each_length_as_often_as_they_should() {
    for (time, wanted) in [
        ("4", vec![(4.0, 1.0)]),
        ("pert(3, 3, 3)", vec![(3.0, 1.0)]),
        ("epsilon(0.25)", vec![(0.25, 0.75), (4.0, 0.25)]),
        ("{9, 4, 4, 3}", vec![(3.0, 0.25), (4.0, 0.5), (9.0, 0.25)]),
        ("{1: 0.9, 5: 0, 10: 0.1}", vec![(1.0, 0.9), (10.0, 0.1)]),
    ] {
        let values = sample(time).1;
        let groups: Vec<&[f64]> = values.chunk_by(|a, b| a == b).collect();
        assert_eq!(groups.len(), wanted.len(), "{time}");
        for (group, (value, p)) in groups.iter().zip(wanted) {
            assert_eq!(group[0], value);
            assert!(
                (group.len() as f64 / SIZE as f64 - p).abs() <= 3.5 * (p * (1.0 - p) / SIZE as f64).sqrt(),
                "{time}"
            );
        }
    }
}

#[test]
fn the_stated_moments_are_those_of_what_is_sampled() {
    for time in EVERY_FAMILY {
        let (law, values) = sample(time);
        let squares: Vec<f64> = values.iter().map(|x| (x - law.mean).powi(2)).collect();
        for (sample, wanted) in [(Moments::of(&values), law.mean), (Moments::of(&squares), law.variance)] {
            let [low, high] = sample.interval().unwrap();
            assert!((sample.mean - wanted).abs() <= high - low, "{time}");
        }
    }
}

#[test]
fn a_job_s_draws_depend_on_nothing_but_its_own_place_and_law() {
    let draw = |times: &[&str], seed| {
        Draws::new(&Instance::new(&of_times(2, times)).unwrap(), seed).realisation(300)
    };
    let plain = draw(&["gamma(3, 4)", "exponential(2)", "exponential(2)"], 1);
    assert_eq!(plain[1..], draw(&["7", "exponential(2)", "exponential(2)", "uniform(0, 1)"], 1)[1..3]);
    assert_ne!(plain[1], plain[2]);
    assert_ne!(plain, draw(&["gamma(3, 4)", "exponential(2)", "exponential(2)"], 2));
}

/// Saved links name a draw by its number, so these values must never change.
#[test]
fn the_draws_of_a_seed_are_pinned() {
    let lengths = Draws::new(&Instance::new(&of_times(1, &EVERY_FAMILY)).unwrap(), 1).realisation(300);
    let pinned = [
        4.0,
        3.3333333333,
        2.0,
        0.6085046343,
        1.5128750735,
        1.5324790357,
        2.9798772569,
        1.1732619601,
        5.4695024521,
        5.2965572671,
        3.3942444405,
        4.8912848237,
        2.2971637749,
    ];
    lengths.into_iter().zip(pinned).for_each(|(length, pinned)| assert_close(length, pinned, 1e-10));
}

#[test]
fn draw_k_is_the_kth_entry_of_the_tally_across_chunks() {
    let scenario =
        Scenario { samples: 70_003, policies: vec![PolicyId::Wsept], ..of_times(3, &EVERY_FAMILY) };
    let (instance, study) = studied(&scenario);
    let (policy, rule, mut draws) =
        (&study.report.policies[0], &study.rules[0].1, Draws::new(&instance, scenario.seed));
    let costs: Vec<f64> = (0..scenario.samples)
        .map(|k| rule.schedule(&instance, &draws.realisation(k)).cost(&instance))
        .collect();
    for estimate in &policy.convergence {
        assert_close(
            estimate.realised_mean,
            costs[..estimate.samples].iter().sum::<f64>() / estimate.samples as f64,
            1e-10,
        );
    }
    assert_eq!(policy.convergence.last().unwrap().samples, scenario.samples);
    assert_close(instance.weighted(&policy.completions), policy.cost.unwrap(), 1e-10);
    let (mut sorted, distribution) = (costs.clone(), policy.distribution.as_ref().unwrap());
    sorted.sort_by(f64::total_cmp);
    assert_eq!(costs[policy.worst_draw.unwrap()], sorted[sorted.len() - 1]);
    assert!((costs[policy.median_draw.unwrap()] - sorted[sorted.len() / 2]).abs() <= distribution.bin_width);
    assert!((distribution.quantile(0.9) - sorted[sorted.len() * 9 / 10]).abs() <= distribution.bin_width);
}

#[test]
fn the_interval_covers_the_exact_value_in_93_to_97_percent_of_runs() {
    let exponential = of_times(
        2,
        &["exponential(1)", "exponential(3)", "exponential(2)", "exponential(5)", "exponential(1)"],
    );
    let mut finite = of_times(2, &["{1, 4}", "{2: 0.7, 6: 0.3}", "{1, 2, 3}", "{3, 5}", "2"]);
    finite.jobs[3].release = 2.5;
    for scenario in [exponential, finite] {
        let scenario = Scenario { policies: vec![PolicyId::Lp], samples: 500, ..scenario };
        let exact = cost(&analyze(&scenario).unwrap(), PolicyId::Lp);
        let covers = |&seed: &u64| {
            let report = analyze(&Scenario { seed, method: Method::Sample, ..scenario.clone() }).unwrap();
            report.policies[0].ci95.is_some_and(|[low, high]| (low..=high).contains(&exact))
        };
        let covered = (0..1000).filter(covers).count();
        assert!((930..=970).contains(&covered), "{covered} of 1000");
    }
}

#[test]
fn small_samples_use_student_s_t() {
    for size in [2, 3, 4, 10, 100] {
        let values: Vec<f64> = (0..size).map(f64::from).collect();
        let ([low, high], n) = (Moments::of(&values).interval().unwrap(), f64::from(size));
        let quantile = StudentsT::new(0.0, 1.0, n - 1.0).unwrap().inverse_cdf(0.975);
        assert_close((high - low) / 2.0, quantile * ((n + 1.0) / 12.0).sqrt(), 2e-3);
    }
}

#[test]
fn rare_outcomes_and_heavy_tails_are_warned_of_only_when_sampled() {
    let warnings = |time: &str, method| {
        analyze(&Scenario { method, ..of_times(2, &[time, "1", "2"]) }).unwrap().warnings.join(" ")
    };
    assert!(warnings("epsilon(0.0001)", Method::Sample).contains(r#"too rare for 10,000 samples (job "A")"#));
    assert!(warnings("pareto(2.5, 1)", Method::Auto).contains("too heavy"));
    assert!(warnings("lognormal(1, 10)", Method::Auto).contains("too heavy"));
    for (time, method) in
        [("epsilon(0.0001)", Method::Auto), ("epsilon(0.1)", Method::Sample), ("gamma(2, 2)", Method::Auto)]
    {
        assert_eq!(warnings(time, method), "");
    }
}
