//! Every view draws for every kind of scenario, with finite shapes and text that is neither cut nor covered.

use stochsched::{
    Scenario, View,
    chart::{Charts, Motion, thumbnail},
    explore::{Computation, Findings, Knob, Mix, Recipe, generate},
    model::PolicyId,
    view::Settings,
};

use crate::support::*;

/// What all views want computed. The hindsight bound is slow in a debug build, so only small scenarios get it.
fn findings(subject: &Charts, knob: Option<Knob>) -> Findings {
    let unfolded = vec![vec![], vec![0], vec![1], vec![0, 0]];
    let wanted = |view| {
        subject.computations(&with!(looking(view), delta = Some(0.0), unfolded = Some(unfolded.clone())))
    };
    let mut all: Vec<Computation> =
        [View::Space, View::Optimum, View::Worst].into_iter().flat_map(wanted).collect();
    all.extend(knob.map(|knob| Computation::Sweep { knob }));
    all.extend((!(7..=1000).contains(&subject.instance.len())).then_some(Computation::Hindsight));
    Findings::of(&all, &subject.scenario).unwrap()
}

/// The same picture with every control moved, some out of their range.
fn moved(settings: Settings) -> Settings {
    let chosen = with!(
        settings,
        job = Some(1),
        set = Some(vec![1, 2, 99_999]),
        share = Some(1.0),
        penalty = Some(0.3)
    );
    let late = with!(
        chosen,
        draw = 5,
        position = 2.5,
        step = usize::MAX,
        lp9 = true,
        ratios = true,
        delta = Some(0.0)
    );
    with!(late, zoom = 2.0, pan = 0.5, first_machine = 999)
}

fn check_every_view(subject: &Charts, knob: Option<Knob>, name: &str) {
    let findings = findings(subject, knob);
    for plain in pictures() {
        for (settings, width) in [(plain.clone(), 640.0), (plain.clone(), 300.0), (moved(plain), 500.0)] {
            let place = format!("{name}, {:?} at {width}", settings.shown());
            let request = with!(request(settings, width), focus = Some(0));
            let figure = subject.figure(&request, &findings, &Motion::default()).unwrap();
            let (width, height) = figure.scene.size();
            let inside = |(x, y): (f64, f64), slack: f64| {
                (-slack..=width + slack).contains(&x) && (-slack..=height + slack).contains(&y)
            };
            figure
                .scene
                .points()
                .for_each(|point| assert!(inside(point, 8.0), "{place}: {point:?} is off the chart"));
            let texts: Vec<_> = figure.scene.texts().collect();
            for (k, (text, area)) in texts.iter().enumerate() {
                assert!(
                    area.corners().into_iter().all(|corner| inside(corner, 0.5)),
                    "{place}: {text} is cut"
                );
                let covered = texts[..k].iter().find(|other| other.1.overlaps(area));
                assert!(covered.is_none(), "{place}: {text} overlaps {covered:?}");
            }
            let svg = figure.svg().unwrap() + &format!("{:?}", figure.words);
            assert!(!svg.contains("NaN") && !svg.contains("inf"), "{place}: {:?}", figure.words);
            assert!(!figure.words.description.is_empty(), "{place}");
        }
    }
}

#[test]
fn every_view_draws_the_edge_cases() {
    let edited = |mut scenario: Scenario, edit: fn(&mut stochsched::model::Job)| {
        scenario.jobs.iter_mut().for_each(edit);
        scenario
    };
    let plain = || of_times(2, &["exponential(2)", "{1, 5}", "3"]);
    for (name, scenario) in [
        ("no jobs", of_times(2, &[])),
        ("no policies", Scenario { policies: vec![], ..plain() }),
        (
            "an optimum out of reach",
            Scenario { policies: PolicyId::ALL.into(), ..plain() }.with_rule("w/(mean+sd)"),
        ),
        ("one job", of_times(1, &["exponential(2)"])),
        ("one sample", Scenario { samples: 1, ..plain() }),
        ("no weight", edited(plain(), |job| job.weight = 0.0)),
        ("no length", of_times(2, &["0", "0", "0"])),
        ("identical costs", of_times(2, &["1", "1", "1"])),
        ("spare machines", Scenario { machines: 1000, ..plain() }),
        ("18 orders of magnitude", of_times(2, &["1e-9", "1e9", "exponential(1e-9)", "{1e-9, 1e9}"])),
        ("long names", edited(plain(), |job| job.name += &"W".repeat(5000))),
        ("non-Latin names", edited(plain(), |job| job.name += "切削と研磨 Шлифовка تجميع 🔧")),
    ] {
        for knob in [Knob::Machines, Knob::Cv2, Knob::Releases] {
            check_every_view(
                &subject(Scenario { samples: scenario.samples.min(500), ..scenario.clone() }),
                Some(knob),
                name,
            );
        }
    }
}

#[test]
fn every_view_draws_ten_thousand_jobs() {
    for machines in [4, 1000] {
        let scenario = generate(Recipe {
            jobs: 10_000,
            machines,
            mix: Mix::Mixed,
            releases: true,
            precedence: false,
            seed: 1,
        })
        .unwrap();
        check_every_view(
            &subject(Scenario { samples: 8, ..scenario }),
            (machines == 4).then_some(Knob::Jobs),
            "10,000 jobs",
        );
    }
}

#[test]
fn jobs_narrower_than_a_pixel_still_fill_their_row() {
    let recipe =
        Recipe { jobs: 5000, machines: 1, mix: Mix::Fixed, releases: false, precedence: false, seed: 1 };
    let subject =
        subject(Scenario { samples: 1, policies: vec![PolicyId::List], ..generate(recipe).unwrap() });
    for x in (40..580).step_by(20) {
        let state = looking(View::Gantt);
        let figure = subject
            .computed_figure(&with!(request(state, 600.0), pointer = Some((f64::from(x), 50.0))))
            .unwrap();
        assert!(figure.words.tip.is_some_and(|tip| tip.starts_with("Job J")), "no job at {x}");
    }
}

#[test]
fn every_view_draws_every_preset() {
    for file in std::fs::read_dir("www/presets").unwrap() {
        let file = file.unwrap().file_name();
        let Some(name) = file.to_str().unwrap().strip_suffix(".json").filter(|name| !name.starts_with('.'))
        else {
            continue;
        };
        let scenario = Scenario { samples: 500, ..preset(name) };
        let knob = Settings::default().sweep_knob(&scenario);
        check_every_view(&subject(scenario), Some(knob), name);
    }
}

#[test]
fn every_view_draws_random_and_extreme_scenarios() {
    for_seeds(120, |rng| {
        let scenario =
            if pick(rng, 0, 1) == 0 { random(rng, Laws::Any, 25, 5) } else { crate::limits::extreme(rng) };
        let subject = subject(scenario);
        check_every_view(&subject, (pick(rng, 0, 5) == 0).then_some(Knob::Machines), "random");
        for law in &subject.instance.laws {
            assert!(
                thumbnail(law, 0, (64.0, 28.0), false).points().all(|(x, y)| x.is_finite() && y.is_finite()),
                "{law:?}"
            );
        }
    });
}

#[test]
fn short_jobs_stay_findable_beside_one_of_length_one_over_epsilon() {
    let scenario =
        Scenario { samples: 100_000, ..Knob::Epsilon.turn(&preset("example-4.1"), 0.0001).unwrap() };
    let subject = subject(scenario);
    let state = with!(looking(View::Gantt), draw = subject.study.report.policies[0].worst_draw.unwrap());
    assert!(state.lengths(&subject.scenario, &subject.instance).contains(&10_000.0));
    let figure = subject.computed_figure(&request(state, 600.0)).unwrap();
    for name in ["1", "2", "3", "4"] {
        assert!(
            figure.scene.texts().filter(|(text, _)| *text == name).count() >= 2,
            "job {name} is not named in both schedules"
        );
    }
    assert!(figure.scene.texts().any(|(text, _)| text.contains("cut out")));
}

#[test]
fn playback_shows_nothing_of_the_future() {
    let subject = subject(Scenario {
        policies: vec![PolicyId::List],
        ..of_times(2, &["exponential(2)", "exponential(2)", "1"])
    });
    let picture = |draw, position| {
        let figure = subject
            .computed_figure(&request(
                with!(looking(View::Playback), draw = draw, position = position),
                600.0,
            ))
            .unwrap();
        figure.svg().unwrap() + &format!("{:?}", figure.words)
    };
    assert_eq!(picture(0, 1.0), picture(1, 1.0));
    assert_ne!(picture(0, 2.0), picture(1, 2.0));
}

#[test]
fn a_name_stays_text_in_svg() {
    let mut scenario = Scenario { title: Some("<script>&\u{1}".into()), ..of_times(1, &["1"]) };
    scenario.jobs[0].name = "<script>&\u{1}".into();
    let subject = subject(scenario);
    for view in CHARTS {
        let svg = subject.computed_figure(&request(looking(view), 600.0)).unwrap().svg().unwrap();
        assert!(
            svg.contains("<title>&lt;script&gt;&amp;") && !svg.contains("<script") && !svg.contains('\u{1}'),
            "{view:?}"
        );
    }
}
