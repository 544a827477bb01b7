//! The command line: arguments only.

mod cli;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use stochsched::{Report, Result, report::study_on_all_cores, text};

use crate::cli::{
    exercises::{Homework, exercises},
    input::Input,
    lp::{Writing, lp},
    output::{as_json, delivered, print, tell, warn},
    plot::{Chart, plot},
    progress::watch,
    worst::{Quarry, worst},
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
        /// Print the table of costs as LaTeX
        #[arg(long, conflicts_with = "json")]
        latex: bool,
    },
    /// Write a chart as SVG or TikZ
    Plot {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        chart: Chart,
    },
    /// Print a linear program with its solution and its dual, or save it for a solver or as LaTeX
    #[command(mut_args(|flag| match flag.get_id().as_str() {
        "policies" | "rule" | "samples" | "seed" | "method" => flag.hide(true),
        _ => flag,
    }))]
    Lp {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        writing: Writing,
    },
    /// Print the lower bound of a planner who sees each draw and is charged for it
    #[command(mut_arg("policies", |policies| policies.hide(true)), mut_arg("rule", |rule| rule.hide(true)))]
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
    /// Print exercises that are small enough to do by hand, with their key
    Exercises(Homework),
}

fn analyze(input: Input, json: bool, latex: bool) -> Result<()> {
    let (scenario, warnings) = input.load()?;
    let mut report = watch(async |pace| study_on_all_cores(&scenario, pace).await)?.report;
    report.warnings.splice(..0, warnings);
    if latex {
        warn(&report.warnings);
        return print(&stochsched::latex::table(&report.summary().policies));
    }
    print(&if json { as_json(&report) } else { format!("{report}{}", limit_of_sampling(&report)) })
}

/// What an interval can miss without a warning; nothing if no cost has such an interval.
fn limit_of_sampling(report: &Report) -> String {
    if report.policies.iter().all(|policy| policy.ci95.is_none() || policy.doubtful) {
        return String::new();
    }
    format!(
        "\nEach ± gives a 95% interval. An event with a chance below 3 in {} may have escaped every draw. The \
         warnings seldom find one that needs a length within a narrow window, as between two close release dates.\n",
        text::count(report.samples)
    )
}

fn hindsight(input: Input, penalty: Option<f64>, json: bool) -> Result<()> {
    let (scenario, warnings) = input.load()?;
    warn(&warnings);
    let found = watch(async |pace| stochsched::hindsight::hindsight(&scenario, penalty, pace).await)?;
    warn(&found.notes());
    print(&if json { as_json(&found) } else { found.to_string() })
}

fn run(command: Command) -> Result<()> {
    match command {
        Command::Analyze { input, json, latex } => analyze(input, json, latex),
        Command::Plot { input, chart } => plot(input, chart),
        Command::Lp { input, writing } => lp(input, &writing),
        Command::Hindsight { input, penalty, json } => hindsight(input, penalty, json),
        Command::Worst(quarry) => worst(quarry),
        Command::Exercises(homework) => exercises(homework),
    }
}

fn main() -> ExitCode {
    let outcome = match Cli::try_parse() {
        Ok(cli) => run(cli.command),
        Err(mistake) if mistake.use_stderr() => mistake.exit(),
        Err(help) => delivered(help.print()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            tell(format_args!("error: {error}"));
            ExitCode::from(2)
        }
    }
}
