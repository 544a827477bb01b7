//! The file and the flags that make a scenario.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use clap::{Args, builder::BoolishValueParser};
use stochsched::{
    Result, Scenario,
    model::{Method, PolicyId, limits},
    table::{self, Calendar, Choices, Decimal, ReadOptions, Role},
};

use super::output::failure;

#[derive(Args, Default)]
pub struct Input {
    /// A scenario (JSON) or a job table (CSV, TSV, text, Markdown, LaTeX, xlsx); - for standard input
    file: PathBuf,
    /// The number of machines [default: the scenario's; 1 for a table]
    #[arg(long, value_name = "M")]
    machines: Option<usize>,
    /// Any of lp, wsept, sept, lept, list, list-job-based, best-list, optimal
    #[arg(long, value_delimiter = ',', value_name = "A,B")]
    policies: Option<Vec<PolicyId>>,
    /// An index of w, mean, sd, variance and release, such as "w/(mean+sd)"; adds the policy list in its order, largest first
    #[arg(long, value_name = "INDEX", allow_hyphen_values = true)]
    rule: Option<String>,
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

impl Input {
    /// A file with no flags.
    pub fn of(file: PathBuf) -> Self {
        Self { file, ..Self::default() }
    }

    /// The file's path, or `-`.
    pub fn file(&self) -> &Path {
        &self.file
    }

    /// The scenario, and the reader's warnings.
    pub fn load(self) -> Result<(Scenario, Vec<String>)> {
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
        let mut scenario = Scenario {
            machines: self.machines.unwrap_or(read.machines),
            policies: self.policies.unwrap_or(read.policies),
            samples: self.samples.unwrap_or(read.samples),
            seed: self.seed.unwrap_or(read.seed),
            method: self.method.unwrap_or(read.method),
            ..read
        };
        if let Some(rule) = self.rule {
            scenario = scenario.with_rule(&rule);
            if !scenario.policies.iter().any(|id| id.follows_own_list()) {
                scenario.policies.push(PolicyId::List);
            }
        }
        Ok((scenario, import.warnings))
    }
}
