//! An optimum that is out of reach is bracketed wherever it is asked for.

use stochsched::{PolicyId, Scenario, View, analyze, hindsight::hindsight, task};

use crate::{picture, support::*};

fn mixed() -> Scenario {
    let mut scenario =
        of_times(2, &["exponential(2)", "{1: 0.8, 6: 0.2}", "{1, 4}", "exponential(3)", "exponential(1)"]);
    for (job, (weight, release)) in
        scenario.jobs.iter_mut().zip([(3.0, 0.0), (2.0, 0.0), (4.0, 1.0), (1.0, 2.0), (2.0, 0.5)])
    {
        (job.weight, job.release) = (weight, release);
    }
    Scenario { policies: vec![PolicyId::Lp, PolicyId::Wsept, PolicyId::Optimal], ..scenario }
}

fn numbers_in(text: &str) -> Vec<f64> {
    text.split(' ').filter_map(|word| word.trim_end_matches([',', '.', '%']).parse().ok()).collect()
}

#[test]
fn it_runs_between_the_far_ends_of_the_intervals_and_is_printed_outwards() {
    let report = analyze(&mixed()).unwrap();
    let bracket = report.optimum.bracket.unwrap();
    let found = task::finish(async |pace| hindsight(&mixed(), None, pace).await).unwrap();
    let upper = report.policies[1].ci95.unwrap()[1];
    assert_close(bracket.lower, found.ci95.unwrap()[0], 1e-12);
    assert_close(bracket.upper.unwrap(), upper, 1e-12);
    assert!(
        bracket.hindsight.unwrap().value == found.bound
            && !bracket.exact
            && report.optimum.lower == report.lower_bound
    );

    let answer = numbers_in(&report.answer());
    let &[.., low, high, within] = &answer[..] else { panic!("{answer:?}") };
    assert!((0.0..0.01).contains(&(bracket.lower - low)) && (0.0..0.01).contains(&(high - upper)));
    assert!((0.0..0.1).contains(&(within - 100.0 * (upper / bracket.lower - 1.0))) && within < 3.0);
    assert_eq!(numbers_in(&report.summary().policies.rows[2][1]), [low, high]);
}

#[test]
fn it_holds_an_optimum_that_is_known_otherwise() {
    // A weightless job that comes long after the others changes no cost, but puts the optimum out of reach.
    for_seeds(30, |rng| {
        let policies = vec![PolicyId::Wsept, PolicyId::Optimal];
        let mut scenario = Scenario { policies, samples: 2000, ..random(rng, Laws::Finite, 5, 2) };
        let known = analyze(&scenario).unwrap().optimum;
        assert!(known.bracket.is_none());
        scenario.jobs.push(stochsched::Job {
            weight: 0.0,
            release: 1000.0,
            ..of_times(1, &["uniform(1, 2)"]).jobs.remove(0)
        });
        if let Some(bracket) = analyze(&scenario).unwrap().optimum.bracket {
            let optimum = known.value.unwrap();
            assert!(
                bracket.lower <= 1.01 * optimum + 1e-9
                    && bracket.upper.is_none_or(|upper| 0.99 * optimum <= upper)
            );
        } else {
            assert!(scenario.machines >= scenario.jobs.len());
        }
    });
}

#[test]
fn the_charts_shade_it() {
    let bracket = analyze(&mixed()).unwrap().optimum.bracket.unwrap();
    let unasked = Scenario { policies: vec![PolicyId::Lp, PolicyId::Wsept], ..mixed() };
    assert!(analyze(&unasked).unwrap().optimum.bracket.is_none());
    for (scenario, view) in
        [(mixed(), View::Overview), (mixed(), View::Cost), (mixed(), View::Optimum), (unasked, View::Optimum)]
    {
        let figure = figure(scenario, looking(view));
        let scale =
            picture::Scale::between(&figure, if view == View::Overview { 390.0 } else { 0.0 }, f64::INFINITY);
        let mut shapes: Vec<_> =
            picture::fills(&figure).into_iter().map(|(area, _)| [area.left, area.right]).collect();
        let span = |points: &[picture::Point]| {
            [f64::min, f64::max].map(|pick| points.iter().map(|point| point.0).reduce(pick).unwrap())
        };
        shapes.extend(picture::polygons(&figure).into_iter().map(span));
        let is_bracket = |&[left, right]: &[f64; 2]| {
            scale.shows(left, bracket.lower) && scale.shows(right, bracket.upper.unwrap())
        };
        assert!(shapes.iter().any(is_bracket), "{view:?}");
    }
    let ratio = figure(mixed(), looking(View::Worst));
    let [least, most] = numbers_in(ratio.scene.texts().next().unwrap().0)[..] else {
        panic!("{:?}", ratio.words)
    };
    let [low, high] = analyze(&mixed()).unwrap().policies[0].ci95.unwrap();
    assert!(
        (0.0..0.001).contains(&(low / bracket.upper.unwrap() - least))
            && (0.0..0.001).contains(&(most - high / bracket.lower))
    );
}

#[test]
fn no_chart_searches_again_where_the_report_has_a_bracket() {
    let unasked = Scenario { policies: vec![PolicyId::Lp, PolicyId::Wsept], ..mixed() };
    for view in [View::Optimum, View::Worst] {
        let computations = |scenario| subject(scenario).computations(&looking(view)).len();
        assert_eq!([computations(mixed()), computations(unasked.clone())], [0, 1], "{view:?}");
        let texts = |scenario| {
            let figure = figure(scenario, looking(view));
            figure.scene.texts().map(|(text, _)| text.to_owned()).collect::<Vec<_>>()
        };
        assert_eq!(texts(mixed()), texts(unasked.clone()), "{view:?}");
    }
}
