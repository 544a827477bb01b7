//! `stochsched plot`.

use std::{
    fs,
    path::{Path, PathBuf},
};

use clap::Args;
use serde::de::DeserializeOwned;
use stochsched::{
    Error, Knob, PolicyId, Result, Scenario,
    chart::{ChartRequest, Charts, Motion},
    evaluate::Objective,
    explore::Findings,
    model::limits,
    report::study_on_all_cores,
    text,
    view::{Part, Settings, View},
};

use super::{
    input::Input,
    output::{failure, print, refuse_to_overwrite, warn},
    progress::watch,
};

#[derive(Args)]
#[command(next_help_heading = "Chart")]
pub struct Chart {
    /// overview, game, sweep, precedence, worst, work, space, lp-steps, area, wait, ladder, optimum or hindsight;
    /// gantt, cost, convergence and playback are short for parts of the first two
    #[arg(long, value_parser = named::<View>)]
    view: View,
    /// The file to write: TikZ if its name ends in .tex or .tikz, and otherwise SVG; - writes SVG to standard output
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// The draw, counted from 1
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    draw: u32,
    /// The policy of a view that follows one [default: the first]
    #[arg(long)]
    policy: Option<PolicyId>,
    /// The step of game's policy and of lp-steps, counted from 1 [default: the last]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    step: Option<u32>,
    /// Show LP (9) in lp-steps, not LP (8)
    #[arg(long)]
    lp9: bool,
    /// A further picture: schedules, costs or convergence of overview; policy of game; average, peek, delta or lemma
    /// of work; layers or water of lp-steps; plain of area; points, sides or rows of space; gap of ladder or hindsight
    #[arg(long, value_parser = named::<Part>)]
    part: Option<Part>,
    /// What overview compares the policies by: cost, makespan or flow-time [default: cost]
    #[arg(long, value_parser = named::<Objective>)]
    objective: Option<Objective>,
    /// The job of area, wait, ladder and work's lemma
    #[arg(long, value_name = "JOB")]
    job: Option<String>,
    /// The set of work, or the first group of space [default: all jobs; the risky ones]
    #[arg(long, value_delimiter = ',', value_name = "A,B")]
    set: Option<Vec<String>>,
    /// The first group's share of the objective in space, from 0 to 1 [default: 0.5]
    #[arg(long, value_parser = share)]
    share: Option<f64>,
    /// The Δ for which space draws inequalities (5) beside inequalities (2)
    #[arg(long, value_parser = delta)]
    delta: Option<f64>,
    /// The charge of hindsight, from 0 to 1, to the nearest tenth [default: the best]
    #[arg(long, value_name = "L", value_parser = share)]
    penalty: Option<f64>,
    /// Two jobs that space sets against each other, in place of two groups
    #[arg(long, num_args = 2, value_name = "JOB")]
    pair: Option<Vec<String>>,
    /// What the sweep varies: epsilon, machines, cv2, releases or jobs
    #[arg(long, value_parser = named::<Knob>)]
    knob: Option<Knob>,
    /// Divide the sweep by the best bound, that of LP (8) with inequalities (2)
    #[arg(long)]
    ratios: bool,
    /// The width in pixels, 96 to the inch
    #[arg(long, default_value_t = 720, value_parser = clap::value_parser!(u16).range(240..=4000))]
    width: u16,
    /// Use the dark colours
    #[arg(long)]
    dark: bool,
}

fn named<T: DeserializeOwned>(name: &str) -> serde_json::Result<T> {
    serde_json::from_value(name.into())
}

fn within(text: &str, most: f64) -> std::result::Result<f64, String> {
    text.parse()
        .ok()
        .filter(|x| (0.0..=most).contains(x))
        .ok_or(format!("it must be a number from 0 to {}", text::number(most)))
}

fn share(text: &str) -> std::result::Result<f64, String> {
    within(text, 1.0)
}

fn delta(text: &str) -> std::result::Result<f64, String> {
    within(text, limits::DELTA)
}

/// The positions of the jobs that a flag names.
fn positions(scenario: &Scenario, flag: &str, names: &[String]) -> Result<Vec<usize>> {
    let position = |name: &String| {
        let found = scenario.jobs.iter().position(|job| job.name == *name);
        found.ok_or_else(|| Error::new(format!("{flag} names \"{name}\", which is not a job")))
    };
    names.iter().map(position).collect()
}

impl Chart {
    fn settings(&self, scenario: &Scenario) -> Result<Settings> {
        if self.draw as usize > scenario.samples {
            let limit = text::plural(scenario.samples, "there is only # sample", "there are only # samples");
            return Err(Error::new(format!("--draw is {}, but {limit}", self.draw)));
        }
        self.knob.map(|knob| knob.range(scenario)).transpose()?;
        let step = self.step.unwrap_or(u32::MAX) - 1;
        let mut settings = Settings::of(self.view);
        settings.part = self.part;
        settings.objective = self.objective;
        settings.draw = self.draw as usize - 1;
        settings.policy = self.policy;
        settings.position = step.into();
        settings.step = step as usize;
        settings.lp9 = self.lp9;
        settings.job = positions(scenario, "--job", self.job.as_slice())?.pop();
        settings.set = self.set.as_ref().map(|names| positions(scenario, "--set", names)).transpose()?;
        settings.group.clone_from(&settings.set);
        settings.pair =
            positions(scenario, "--pair", self.pair.as_deref().unwrap_or_default())?.try_into().ok();
        settings.share = self.share;
        settings.delta = self.delta;
        settings.penalty = self.penalty;
        settings.knob = self.knob;
        settings.ratios = self.ratios;
        Ok(settings)
    }
}

/// What a chart is written as.
enum Format {
    Svg,
    Tikz,
}

impl Format {
    /// The format that a file's name asks for.
    fn of(file: &Path) -> Result<Self> {
        let ending = file.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let advice = match &*ending {
            "tex" | "tikz" => return Ok(Self::Tikz),
            "pdf" => "For a PDF, write a .tex file and run pdflatex on it",
            "png" => {
                "For a PNG, save the chart from the page, or convert the SVG, for instance with rsvg-convert"
            }
            "jpg" | "jpeg" | "gif" | "webp" | "avif" | "bmp" | "tif" | "tiff" | "eps" | "ps" | "emf"
            | "wmf" | "svgz" => "For another format, convert the SVG, for instance with Inkscape",
            _ => return Ok(Self::Svg),
        };
        Err(failure(file, format!("plot writes SVG (.svg) and TikZ (.tex), but not .{ending}. {advice}")))
    }
}

pub fn plot(input: Input, chart: Chart) -> Result<()> {
    refuse_to_overwrite(input.file(), &chart.out)?;
    if chart.view == View::Program {
        return Err(Error::new(
            "the view program is not a chart; `stochsched lp FILE` prints it, and --out FILE.tex saves it as LaTeX",
        ));
    }
    let format = Format::of(&chart.out)?;
    let (mut scenario, warnings) = input.load()?;
    scenario.policies.extend(chart.policy.filter(|id| !scenario.policies.contains(id)));
    let study = watch(async |pace| study_on_all_cores(&scenario, pace).await)?;
    let mut request = ChartRequest::standalone(chart.settings(&scenario)?, chart.width.into());
    request.dark = chart.dark;

    warn(&warnings);
    warn(&study.report.warnings);
    for policy in study.report.policies.iter().filter(|policy| policy.cost.is_none()) {
        let missing =
            format!("{} has no result: {}", policy.id.key(), policy.reason.as_deref().unwrap_or_default());
        if chart.policy == Some(policy.id) {
            return Err(Error::new(missing));
        }
        warn(&[missing]);
    }
    let charts = Charts::new(scenario, study)?;
    let mut findings = Findings::default();
    for computation in charts.computations(&request.settings) {
        findings = watch(async |pace| computation.run(&charts.scenario, pace).await)?.or(findings);
    }
    let drawing = charts.figure(&request, &findings, &Motion::default())?.drawing();
    let text = match format {
        Format::Svg => drawing.svg()?,
        Format::Tikz => drawing.checked_tikz()?,
    };
    match chart.out == Path::new("-") {
        true => print(&text),
        false => fs::write(&chart.out, text).map_err(|e| failure(&chart.out, e)),
    }
}
