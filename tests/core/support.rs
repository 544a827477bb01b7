//! Seeded random scenarios, and shorthands.

use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use stochsched::{
    Instance, Report, Result, Scenario, View,
    chart::{ChartRequest, Charts, Figure, Motion},
    evaluate::Objective,
    explore::{Knob, SweepReport, sweep_report},
    model::{Job, PolicyId, Time},
    report::{Effort, Study, study},
    task,
    view::{Part, Settings},
};

pub const CHARTS: [View; 17] = [
    View::Overview,
    View::Gantt,
    View::Cost,
    View::Playback,
    View::Game,
    View::Sweep,
    View::Space,
    View::Area,
    View::Work,
    View::Wait,
    View::Precedence,
    View::Optimum,
    View::Hindsight,
    View::Worst,
    View::LpSteps,
    View::Ladder,
    View::Convergence,
];

pub type Rng = Xoshiro256PlusPlus;

/// One time of every family.
pub const EVERY_FAMILY: [&str; 13] = [
    "4",
    "epsilon(0.3)",
    "{1: 0.5, 2: 0.3, 9: 0.2}",
    "exponential(2)",
    "uniform(1, 5)",
    "triangular(1, 2, 9)",
    "pert(2, 3, 12)",
    "gamma(3, 4)",
    "gamma(5, 1)",
    "lognormal(6, 3)",
    "normal(2, 2)",
    "weibull(1.5, 4)",
    "pareto(5, 2)",
];

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Laws {
    /// Up to three lengths in tenths, 0 included: ties and rounding noise are common.
    Finite,
    Exponential,
    Any,
}

/// Runs `check` on `cases` seeded generators, naming the case that fails.
pub fn for_seeds(cases: u64, check: impl Fn(&mut Rng)) {
    struct Witness(u64);
    impl Drop for Witness {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("the failing seed is {}", self.0);
            }
        }
    }
    for seed in 0..cases {
        let _witness = Witness(seed);
        check(&mut Rng::seed_from_u64(seed));
    }
}

/// How many times longer the fuzzers run.
pub fn fuzz_scale() -> u64 {
    std::env::var("FUZZ_SCALE").map_or(1, |scale| scale.parse().unwrap())
}

pub fn pick(rng: &mut Rng, least: u32, most: u32) -> usize {
    rng.random_range(least..=most) as usize
}

/// Up to `jobs` jobs on up to `machines` machines, with or without release dates and precedence.
pub fn random(rng: &mut Rng, laws: Laws, jobs: u32, machines: u32) -> Scenario {
    let (releases, precedence) = (laws != Laws::Exponential && rng.random_bool(0.5), rng.random_bool(0.35));
    let mut listed: Vec<Job> = Vec::new();
    for j in 0..pick(rng, 1, jobs) {
        let time = match laws {
            Laws::Exponential => Time::Exponential { mean: pick(rng, 0, 12) as f64 / 2.0 },
            Laws::Any if rng.random_bool(0.8) => EVERY_FAMILY[pick(rng, 0, 12)].parse().unwrap(),
            _ => Time::Discrete {
                values: (0..pick(rng, 1, 3)).map(|_| pick(rng, 0, 6).pow(2) as f64 / 10.0).collect(),
                probabilities: None,
            },
        };
        let mut job = Job { weight: pick(rng, 0, 9) as f64, ..Job::new(format!("J{j}"), time) };
        job.release = if releases { pick(rng, 0, 4 * jobs).saturating_sub(4) as f64 / 10.0 } else { 0.0 };
        job.after = (0..j)
            .filter(|_| precedence && rng.random_bool(1.0 / (j + 1) as f64))
            .map(|i| format!("J{i}"))
            .collect();
        if j > 0 && rng.random_bool(0.15) {
            job = Job { name: job.name, ..listed[j - 1].clone() };
        }
        listed.push(job);
    }
    Scenario {
        policies: PolicyId::ALL[..6].into(),
        samples: 64,
        ..Scenario::new(pick(rng, 1, machines), listed)
    }
}

pub fn without_precedence(mut scenario: Scenario) -> Scenario {
    scenario.jobs.iter_mut().for_each(|job| job.after.clear());
    scenario
}

pub fn unconstrained(mut scenario: Scenario) -> Scenario {
    scenario.jobs.iter_mut().for_each(|job| job.release = 0.0);
    without_precedence(scenario)
}

/// Jobs A, B, ... with these times.
pub fn of_times(machines: usize, times: &[&str]) -> Scenario {
    let job = |(j, time): (usize, &&str)| Job::new(char::from(b'A' + j as u8), time.parse().unwrap());
    Scenario::new(machines, times.iter().enumerate().map(job).collect())
}

pub fn studied(scenario: &Scenario) -> (Instance, Study) {
    let study = task::finish(async |pace| study(scenario, Effort::Full, pace).await).unwrap();
    (Instance::new(scenario).unwrap(), study)
}

pub fn preset(name: &str) -> Scenario {
    Scenario::from_json(&std::fs::read_to_string(format!("www/presets/{name}.json")).unwrap()).unwrap()
}

/// A scenario of `tests/data/faults`.
pub fn fault(name: &str) -> Scenario {
    Scenario::from_json(&std::fs::read_to_string(format!("tests/data/faults/{name}.json")).unwrap()).unwrap()
}

pub fn swept(scenario: &Scenario, knob: Knob) -> SweepReport {
    task::finish(async |pace| sweep_report(scenario, knob, pace).await).unwrap()
}

/// A value with some of its fields changed, for the types that have no struct literal outside their crate.
macro_rules! with {
    ($base:expr, $($field:ident = $value:expr),+ $(,)?) => {{
        let mut changed = $base;
        $(changed.$field = $value;)+
        changed
    }};
}
pub(crate) use with;

pub fn subject(scenario: Scenario) -> Charts {
    let study = studied(&scenario).1;
    Charts::new(scenario, study).unwrap()
}

pub trait Computed {
    /// A still chart, with all that it wants computed.
    fn computed_figure(&self, request: &ChartRequest) -> Result<Figure>;
}

impl Computed for Charts {
    fn computed_figure(&self, request: &ChartRequest) -> Result<Figure> {
        self.figure(request, &self.find(&request.settings)?, &Motion::default())
    }
}

pub fn request(settings: Settings, width: f64) -> ChartRequest {
    ChartRequest::standalone(settings, width)
}

pub fn looking(view: View) -> Settings {
    Settings::of(view)
}

pub fn looking_at(view: View, part: Part) -> Settings {
    with!(looking(view), part = Some(part))
}

/// A chart that is 720 pixels wide inside its margin.
pub fn figure(scenario: Scenario, settings: Settings) -> Figure {
    subject(scenario).computed_figure(&request(settings, 744.0)).unwrap()
}

/// Every picture of every view.
pub fn pictures() -> Vec<Settings> {
    let parts: [(View, &[Part]); 6] = [
        (View::Work, &[Part::Average, Part::Peek, Part::Delta, Part::Lemma]),
        (View::Area, &[Part::Plain]),
        (View::Ladder, &[Part::Gap]),
        (View::Hindsight, &[Part::Gap]),
        (View::LpSteps, &[Part::Layers, Part::Water]),
        (View::Space, &[Part::Points, Part::Sides]),
    ];
    let parts =
        parts.into_iter().flat_map(|(view, parts)| parts.iter().map(move |&part| looking_at(view, part)));
    let measured = [
        (View::Overview, Objective::Makespan),
        (View::Cost, Objective::FlowTime),
        (View::Gantt, Objective::FlowTime),
    ];
    let measured = measured.map(|(view, objective)| with!(looking(view), objective = Some(objective)));
    CHARTS.map(looking).into_iter().chain(parts).chain(measured).collect()
}

pub fn cost(report: &Report, id: PolicyId) -> f64 {
    let policy = report.policy(id).unwrap();
    policy.cost.unwrap_or_else(|| panic!("{id:?} has no cost: {:?}", policy.reason))
}

#[track_caller]
pub fn assert_close(found: f64, wanted: f64, relative: f64) {
    assert!((found - wanted).abs() <= relative * wanted.abs() + 1e-12, "{found} is not {wanted}");
}

#[track_caller]
pub fn assert_at_most(small: f64, large: f64) {
    assert!(small <= large + 1e-9 * large.abs() + 1e-12, "{small} exceeds {large}");
}
