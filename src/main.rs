//! The command line: arguments only.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::{Args, Parser, Subcommand, builder::BoolishValueParser};
use serde::{Serialize, de::DeserializeOwned};
use stochsched::{
    Error, Result, Scenario,
    chart::{Request, Subject},
    explore::{self, Hunt, Knob},
    model::{Method, PolicyId, limits},
    report::{Effort, study},
    table::{self, Calendar, Choices, Decimal, ReadOptions, Role},
    task,
    view::{View, ViewState},
};

/// Stochastic scheduling: LP bounds, priority policies, exact costs and charts.
#[derive(Parser)]
#[command(version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print the bounds and each policy's expected cost
    Analyze {
        #[command(flatten)]
        input: Input,
        /// Print the report as JSON
        #[arg(long)]
        json: bool,
    },
    /// Write a chart as SVG
    Plot {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        chart: Chart,
    },
    /// Print the lower bound of a planner who sees each draw and is charged for it
    #[command(mut_arg("policies", |policies| policies.hide(true)))]
    Hindsight {
        #[command(flatten)]
        input: Input,
        /// The charge λ, from 0 to 1 [default: the best]
        #[arg(long, value_name = "L", allow_negative_numbers = true, help_heading = None)]
        penalty: Option<f64>,
        /// Print the result as JSON
        #[arg(long, help_heading = None)]
        json: bool,
    },
    /// Search for a scenario on which a policy is far from the optimum, and print it as JSON
    Worst(Quarry),
}

#[derive(Args)]
struct Quarry {
    /// One of lp, wsept, sept, lept, list, list-job-based, best-list
    #[arg(long, default_value = "wsept")]
    policy: PolicyId,
    /// The number of jobs
    #[arg(long, value_name = "N", required_unless_present = "from")]
    jobs: Option<usize>,
    /// The number of machines
    #[arg(long, value_name = "M", required_unless_present = "from")]
    machines: Option<usize>,
    /// The seed of the search [default: 1]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// The largest Var/mean² that a job may have
    #[arg(long, value_name = "D", allow_negative_numbers = true)]
    max_delta: Option<f64>,
    /// A scenario or a job table to start from, in place of random jobs; - for standard input
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
}

#[derive(Args, Default)]
struct Input {
    /// A scenario (JSON) or a job table (CSV, TSV, text, Markdown, LaTeX, xlsx); - for standard input
    file: PathBuf,
    /// The number of machines [default: the scenario's; 1 for a table]
    #[arg(long, value_name = "M")]
    machines: Option<usize>,
    /// Any of lp, wsept, sept, lept, list, list-job-based, best-list, optimal
    #[arg(long, value_delimiter = ',', value_name = "A,B")]
    policies: Option<Vec<PolicyId>>,
    /// The number of draws
    #[arg(long, value_name = "N")]
    samples: Option<usize>,
    /// The seed of the draws
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// auto is exact where that is quick; sample always samples
    #[arg(long, value_name = "auto|sample")]
    method: Option<Method>,
    /// What each column holds, such as name,time,weight,ignore
    #[arg(long, value_delimiter = ',', value_name = "ROLES", help_heading = "Tables")]
    columns: Option<Vec<Role>>,
    /// Whether the table has a header
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true, help_heading = "Tables")]
    header: Option<bool>,
    /// Whether the jobs are in columns
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true, help_heading = "Tables")]
    transposed: Option<bool>,
    /// The decimal mark
    #[arg(long, value_name = "point|comma", help_heading = "Tables")]
    decimal: Option<Decimal>,
    /// The text encoding, such as windows-1250
    #[arg(long, value_name = "LABEL", help_heading = "Tables")]
    encoding: Option<String>,
    /// The sheet of a workbook
    #[arg(long, value_name = "NAME", help_heading = "Tables")]
    sheet: Option<String>,
    /// Read rows with the same name as observed times of one job
    #[arg(long, help_heading = "Tables")]
    observed: bool,
    /// Where units differ: a day has 8 hours and a week 5 days, or 24 and 7
    #[arg(long, value_name = "working|continuous", help_heading = "Tables")]
    calendar: Option<Calendar>,
    /// Whether the predecessors A-C are A to C, and not just A and C
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true, help_heading = "Tables")]
    ranges: Option<bool>,
    /// Leave out the jobs that a workbook hides
    #[arg(long, help_heading = "Tables")]
    skip_hidden: bool,
    /// Read rows that look like totals or summary tasks as jobs
    #[arg(long, help_heading = "Tables")]
    keep_summaries: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Chart")]
struct Chart {
    /// gantt, cost, playback, sweep, polyhedron, lp-steps, per-job or convergence
    #[arg(long, value_parser = named::<View>)]
    view: View,
    /// The SVG file to write
    #[arg(long, value_name = "FILE.svg")]
    out: PathBuf,
    /// The draw, counted from 1
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    draw: u32,
    /// The policy of playback, per-job and convergence [default: the first]
    #[arg(long)]
    policy: Option<PolicyId>,
    /// The step of playback and lp-steps, counted from 1 [default: the last]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    step: Option<u32>,
    /// Show LP (9) in lp-steps, not LP (8)
    #[arg(long)]
    lp9: bool,
    /// The names of the polyhedron's two jobs [default: the first two]
    #[arg(long, num_args = 2, value_name = "JOB")]
    pair: Option<Vec<String>>,
    /// What the sweep varies: epsilon, machines, cv2, releases or jobs
    #[arg(long, value_parser = named::<Knob>)]
    knob: Option<Knob>,
    /// Divide the sweep by the lower bound
    #[arg(long)]
    ratios: bool,
    /// The width in pixels
    #[arg(long, default_value_t = 720, value_parser = clap::value_parser!(u16).range(240..=4000))]
    width: u16,
    /// Use the dark colours
    #[arg(long)]
    dark: bool,
}

fn named<T: DeserializeOwned>(name: &str) -> serde_json::Result<T> {
    serde_json::from_value(name.into())
}

fn failure(path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::new(format!("{}: {cause}", path.display()))
}

impl Input {
    /// The scenario, and the reader's warnings.
    fn load(self) -> Result<(Scenario, Vec<String>)> {
        let Self { file, columns, header, transposed, decimal, encoding, sheet, observed, .. } = self;
        let source: Box<dyn Read> = match file.to_str() {
            Some("-") => Box::new(io::stdin()),
            _ => Box::new(File::open(&file).map_err(|e| failure(&file, e))?),
        };
        let mut bytes = Vec::new();
        source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|e| failure(&file, e))?;
        let mut choices =
            Choices::from(ReadOptions { columns, header, transposed, decimal, encoding, sheet, observed });
        choices.calendar = self.calendar;
        choices.ranges = self.ranges;
        choices.skip_hidden = self.skip_hidden;
        choices.keep_summaries = self.keep_summaries;
        let import = table::examine(&bytes, &choices).result.map_err(|refusal| match refusal.flag {
            Some(flag) => failure(&file, format!("{}\nSettle it with {flag}", refusal.message)),
            None => failure(&file, refusal.message),
        })?;
        let read = import.scenario;
        let scenario = Scenario {
            machines: self.machines.unwrap_or(read.machines),
            policies: self.policies.unwrap_or(read.policies),
            samples: self.samples.unwrap_or(read.samples),
            seed: self.seed.unwrap_or(read.seed),
            method: self.method.unwrap_or(read.method),
            ..read
        };
        Ok((scenario, import.warnings))
    }
}

impl Chart {
    fn state(&self, scenario: &Scenario) -> Result<ViewState> {
        let position = |name: &String| {
            let found = scenario.jobs.iter().position(|job| job.name == *name);
            found.ok_or_else(|| Error::new(format!("--pair names \"{name}\", which is not a job")))
        };
        if self.draw as usize > scenario.samples {
            return Err(Error::new(format!(
                "--draw is {}, but there are only {} samples",
                self.draw, scenario.samples
            )));
        }
        self.knob.map(|knob| knob.dial(scenario)).transpose()?;
        let step = self.step.unwrap_or(u32::MAX) - 1;
        Ok(ViewState {
            view: self.view,
            draw: self.draw as usize - 1,
            policy: self.policy,
            position: step.into(),
            step: step as usize,
            lp9: self.lp9,
            pair: self
                .pair
                .as_ref()
                .map(|names| Ok([position(&names[0])?, position(&names[1])?]))
                .transpose()?,
            knob: self.knob,
            ratios: self.ratios,
            ..ViewState::default()
        })
    }
}

fn analyze(input: Input, json: bool) -> Result<()> {
    let (scenario, warnings) = input.load()?;
    let mut report = stochsched::analyze(&scenario)?;
    report.warnings.splice(..0, warnings);
    print(&if json { as_json(&report) } else { report.to_string() })
}

fn hindsight(input: Input, penalty: Option<f64>, json: bool) -> Result<()> {
    let (scenario, warnings) = input.load()?;
    warn(&warnings);
    let found = task::finish(async |pace| stochsched::hindsight::hindsight(&scenario, penalty, pace).await)?;
    warn(&found.notes());
    print(&if json { as_json(&found) } else { found.to_string() })
}

fn worst(quarry: Quarry) -> Result<()> {
    let mut hunt = Hunt::new(quarry.policy, 0, 0);
    if let Some(file) = quarry.from {
        let (start, warnings) = Input { file, ..Input::default() }.load()?;
        warn(&warnings);
        hunt.jobs = start.jobs.len();
        hunt.machines = start.machines;
        hunt.start = Some(start);
    }
    hunt.jobs = quarry.jobs.unwrap_or(hunt.jobs);
    hunt.machines = quarry.machines.unwrap_or(hunt.machines);
    hunt.seed = quarry.seed.unwrap_or(hunt.seed);
    hunt.max_delta = quarry.max_delta;
    let found = task::finish(async |pace| explore::worst(&hunt, pace, |_| {}).await)?;
    eprintln!("{found}");
    print(&as_json(&found.scenario))
}

fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
}

fn as_json(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("every key is text") + "\n"
}

fn print(text: &str) -> Result<()> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(e) if e.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the report: {e}")))
        }
        _ => Ok(()),
    }
}

fn plot(input: Input, chart: Chart) -> Result<()> {
    let (mut scenario, warnings) = input.load()?;
    scenario.policies.extend(chart.policy.filter(|id| !scenario.policies.contains(id)));
    let study = task::finish(async |pace| study(&scenario, Effort::Full, pace).await)?;
    let state = chart.state(&scenario)?;
    warn(&warnings);
    warn(&study.report.warnings);
    for policy in study.report.policies.iter().filter(|policy| policy.cost.is_none()) {
        let missing =
            format!("{} has no result: {}", policy.id.key(), policy.reason.as_deref().unwrap_or_default());
        if chart.policy == Some(policy.id) {
            return Err(Error::new(missing));
        }
        eprintln!("warning: {missing}");
    }
    let subject = Subject::new(scenario, study)?;
    let request = Request {
        state,
        width: chart.width.into(),
        dark: chart.dark,
        standalone: true,
        ..Request::default()
    };
    fs::write(&chart.out, subject.computed_figure(&request)?.svg()?).map_err(|e| failure(&chart.out, e))
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Analyze { input, json } => analyze(input, json),
        Command::Plot { input, chart } => plot(input, chart),
        Command::Hindsight { input, penalty, json } => hindsight(input, penalty, json),
        Command::Worst(quarry) => worst(quarry),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}
