//! A program written against release 0.1. It must compile and pass in every later release, so only add to it.

#![allow(deprecated)]

use std::process::Command;

use stochsched::{
    Error, Instance, Report, Scenario, analyze,
    chart::{Area, Request, Subject, Words, thumbnail},
    evaluate::{Evaluator, ExactBudget, LANES, Lanes, Plan, Simulator, draws::Draws, warnings},
    explore::{Dial, Knob, Mix, Recipe, Sweep, SweepPoint, game, generate, playback::Replay, similar, sweep},
    link::Saved,
    lp::{self, PrecedenceRows, Relaxation, Steps, guarantee::Guarantee},
    model::{FAMILIES, Family, Job, Law, Method, PolicyId, Precedence, Time, expression},
    optimum::{self, Branch, Optimum, Unreached},
    policy::{Priority, Rule},
    report::{Effort, Grid, Study, Summary, export, study},
    table::{self, ReadOptions},
    task::{self, Progress, Task},
    view::{View, ViewState},
};

fn scenario() -> Scenario {
    let job =
        |name: &str, time: Time| Job { name: name.into(), weight: 1.0, release: 0.0, after: vec![], time };
    Scenario {
        version: 1,
        title: None,
        machines: 1,
        jobs: vec![
            job("A", Time::Discrete { values: vec![1.0, 9.0], probabilities: None }),
            job("B", Time::Fixed { value: 4.0 }),
        ],
        order: None,
        policies: vec![PolicyId::Wsept, PolicyId::List],
        delta: None,
        samples: 100,
        seed: 1,
        method: Method::Auto,
    }
}

fn studied() -> (Instance, Study) {
    let scenario = scenario();
    let found = task::finish(async |pace| study(&scenario, Effort::Full, pace).await).unwrap();
    (Instance::new(&scenario).unwrap(), found)
}

#[test]
fn the_model_and_the_report() {
    let report: Report = analyze(&scenario()).unwrap();
    let Summary { policies: Grid { head, rows, omitted }, bounds: _, optimum: _, jobs: _, statements: _ } =
        report.summary();
    assert_eq!((&*head[1], &*rows[0][1], omitted), ("Expected cost", "13 (exact)", 0));
    assert!(
        export::results(&report)
            .contains("policy,cost,exact,ci95_low,ci95_high,lower_bound,ratio,guarantee,reason")
    );
    assert_eq!(PolicyId::List.label(), "List");

    let Precedence { before, after } = Precedence::new(vec![vec![], vec![0]]).unwrap();
    assert_eq!((&before[1], &after[0]), (&vec![0], &vec![1]));
    let Family { name, keys } = FAMILIES[4];
    assert_eq!((name, keys), ("uniform", &["min", "max"][..]));
    let law = Law::new(&similar(&Time::Fixed { value: 2.0 }, FAMILIES[8]).unwrap()).unwrap();
    assert_eq!(law.lognormal_parameters().1, 0.25_f64.ln_1p());
    assert_eq!(Law::pert_shapes(0.0, 1.0, 2.0), (3.0, 3.0));
    assert_eq!(expression::number("x").map_err(|Error { field, .. }| field), Err(None));
    let options = ReadOptions {
        columns: None,
        header: None,
        transposed: None,
        decimal: None,
        encoding: None,
        sheet: None,
        observed: false,
    };
    assert_eq!(
        table::read(table::write_jobs(&scenario()).as_bytes(), &options).unwrap().scenario.jobs,
        scenario().jobs
    );
}

#[test]
fn the_algorithms() {
    let (instance, Study { report, rules }) = studied();
    let Relaxation { bounds, completions: _, order, precedence_rows } =
        task::finish(async |pace| lp::relax(&instance, 100, pace).await);
    assert_eq!((bounds.best(), precedence_rows), (13.0, PrecedenceRows::Included));
    let guarantee = |id| lp::guarantee::guarantee(id, &instance, true);
    assert_eq!(guarantee(PolicyId::Wsept), Ok(Guarantee { factor: 1.0, source: "Theorem 4.2" }));
    assert_eq!(guarantee(PolicyId::Optimal), Err("it is the optimum itself"));
    assert!(Steps::new(&instance, true).explain(1)[2].ends_with("(61 − 16) / 5 = 9."));

    let list: Result<Priority, String> = Priority::job_based(&instance, order.clone());
    assert_eq!(Priority::named(PolicyId::Lp, &instance, &order), Some(list));
    assert!(Priority::job_based(&instance, vec![0, 7]).is_err());
    assert_eq!(rules[0].1.schedule(&instance, &[1.0, 4.0]).lanes(1), [[1, 0]]);
    let lengths: [Lanes; 2] = [[1.0; LANES], [4.0; LANES]];
    assert_eq!(Simulator::new(&instance, &rules[0].1).starts(&lengths)[0], [4.0; LANES]);
    let evaluator = Evaluator::new(&instance, ExactBudget { enumeration: 100, transitions: 100 });
    assert_eq!(task::finish(async |pace| evaluator.distribution(&rules[0].1, pace).await).unwrap().max, 17.0);
    let plan = Plan::new(&instance, vec![Rule::Priority(Priority::ordinary(order))], 10, 1);
    assert_eq!(plan.chunk(&instance, 0)[0].steady.mean, 13.0);
    assert_eq!(warnings::sampling(&instance, 1).last().unwrap(), "One sample gives no interval.");

    let Optimum { rule: _, completions, tree } =
        task::finish(async |pace| optimum::optimum(&instance, 1000, pace).await).unwrap();
    let tree: Branch = tree.unwrap();
    assert_eq!((completions, &*tree.action), (vec![9.0, 4.0], "run the jobs in the order B and A"));
    assert!(Unreached::Size.reason().contains("budget"));

    let mut draws = Draws::new(&instance, 1);
    let lengths = std::thread::spawn(move || draws.realisation(0)).join().unwrap();
    assert!(
        Replay::new(&instance, PolicyId::Wsept, &rules[0].1, &lengths)
            .explain(0, &report)
            .contains("Job B starts")
    );
    let mut own = Task::new(async |pace| pace.pause("Own stage", 0.5).await);
    assert!(matches!(own.step(), Err(Progress { stage: "Own stage", fraction: 0.5 })));
}

#[test]
fn exploring_and_charts() {
    let (instance, study) = studied();
    let game::Turn { prompt: _, available, can_wait, finished, score } =
        game::turn(&instance, 1, &study, &[vec![]]);
    assert_eq!((available.len(), can_wait, finished, score), (2, false, false, None));
    let Dial { label, min: _, max: _, value, logarithmic: _, whole: _ } =
        Knob::Machines.dial(&scenario()).unwrap();
    assert_eq!((&*label, value), ("machines m", 1.0));
    let recipe =
        Recipe { jobs: 3, machines: 1, mix: Mix::Fixed, releases: false, precedence: false, seed: 1 };
    assert_eq!(generate(recipe).unwrap().jobs.len(), 3);

    let Sweep { knob, policies, points } =
        task::finish(async |pace| sweep(&scenario(), Knob::Machines, pace).await).unwrap();
    let SweepPoint { value, bounds: _, costs, ceilings: _, exact } = points[0].clone();
    assert_eq!((value, costs[0], exact), (1.0, Some(13.0), true));
    assert_eq!(thumbnail(&instance.laws[0], 0, (64.0, 28.0), false).size(), (64.0, 28.0));
    let subject =
        Subject { scenario: scenario(), instance, study, sweep: Some(Sweep { knob, policies, points }) };
    let state = ViewState {
        view: View::Sweep,
        draw: 0,
        policy: None,
        position: 0.0,
        step: 0,
        lp9: false,
        pair: None,
        delta: None,
        knob: None,
        ratios: false,
        zoom: 0.0,
        pan: 0.0,
        first_machine: 0,
    };
    let saved = Saved { scenario: scenario(), view: state.clone() };
    assert_eq!(Saved::decode(&saved.encode()), Ok(saved));
    let request = Request {
        state,
        width: 600.0,
        height: 0.0,
        dark: false,
        standalone: true,
        pointer: None,
        focus: None,
        rounds: vec![],
    };
    let figure = subject.figure(&request).unwrap();
    let Words { description, table: _, note: _, tip: _, extent: _ } = &figure.words;
    assert!(description.contains("WSEPT goes from 13 to 9"), "{description}");
    assert!(figure.scene.texts().all(|(_, Area { left, top: _, right, bottom: _ })| left < right));
    for view in
        [View::Gantt, View::Cost, View::Playback, View::Game, View::Polyhedron, View::LpSteps, View::PerJob]
    {
        let request = Request { state: ViewState { view, ..ViewState::default() }, ..request.clone() };
        assert!(subject.figure(&request).unwrap().svg().unwrap().starts_with("<svg"));
    }
}

#[test]
fn the_flags() {
    let run = |line: String| {
        let output = Command::new(env!("CARGO_BIN_EXE_stochsched")).args(line.split(' ')).output().unwrap();
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
        output.stdout
    };
    let input = "--machines 2 --policies lp,wsept,sept,lept,list,list-job-based,best-list,optimal --samples 50 --seed 3";
    let report = run(format!("analyze www/presets/example-4.1.json {input} --method sample --json"));
    assert_eq!(serde_json::from_slice::<Report>(&report).unwrap().policies.len(), 8);
    run("analyze tests/data/tables/no-header.csv --columns name,time,weight --header no --transposed no --decimal point --encoding utf-8".into());

    let out = std::env::temp_dir().join(format!("stochsched-0.1-{}.svg", std::process::id()));
    let flags =
        "--draw 2 --policy wsept --step 1 --lp9 --pair 1 3 --knob machines --ratios --width 500 --dark";
    for view in
        ["gantt", "cost", "playback", "game", "sweep", "polyhedron", "lp-steps", "per-job", "convergence"]
    {
        let status = Command::new(env!("CARGO_BIN_EXE_stochsched"))
            .args(format!("plot www/presets/example-4.1.json --view {view} {flags} --out").split(' '))
            .arg(&out)
            .status();
        assert!(status.unwrap().success(), "{view}");
        assert!(std::fs::read_to_string(&out).unwrap().starts_with("<svg width=\"500\""), "{view}");
    }
    std::fs::remove_file(out).unwrap();
}

#[test]
fn a_saved_report_is_still_read() {
    let report: Report = serde_json::from_str(include_str!("../data/version-1-report.json")).unwrap();
    assert_eq!(report.policies[0].cost_text(), "13 (exact)");
}
