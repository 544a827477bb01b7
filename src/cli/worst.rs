//! `stochsched worst`.

use std::path::PathBuf;

use clap::Args;
use stochsched::{
    Error, Instance, PolicyId, Result, Scenario,
    explore::{self, Hunt},
};

use super::{
    input::Input,
    output::{as_json, print, tell, warn},
    progress::watch,
};

#[derive(Args)]
pub struct Quarry {
    /// One of lp, wsept, sept, lept, list, list-job-based, best-list [default: wsept, or list with --rule]
    #[arg(long)]
    policy: Option<PolicyId>,
    /// An index of w, mean, sd, variance and release, such as "w/(mean+sd)", that orders the list, largest first
    #[arg(long, value_name = "INDEX", allow_hyphen_values = true)]
    rule: Option<String>,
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

pub fn worst(quarry: Quarry) -> Result<()> {
    let policy =
        quarry.policy.unwrap_or(if quarry.rule.is_some() { PolicyId::List } else { PolicyId::Wsept });
    if quarry.rule.is_some() && !policy.follows_own_list() {
        return Err(Error::new(format!(
            "--rule orders the policies list and list-job-based, not {}",
            policy.key()
        )));
    }
    let mut hunt = Hunt::new(policy, 0, 0);
    hunt.rule = quarry.rule;
    if let Some(file) = quarry.from {
        let (start, warnings) = Input::of(file).load()?;
        warn(&warnings);
        hunt.jobs = start.jobs.len();
        hunt.machines = start.machines;
        hunt.start = Some(start);
    }
    hunt.jobs = quarry.jobs.unwrap_or(hunt.jobs);
    hunt.machines = quarry.machines.unwrap_or(hunt.machines);
    hunt.seed = quarry.seed.unwrap_or(hunt.seed);
    hunt.max_delta = quarry.max_delta;
    let found = watch(async |pace| explore::worst(&hunt, pace, |_| {}).await)?;
    tell(&found);
    // The list is written out, so that any program can check the ratio.
    let Instance { rule, order, names, .. } = Instance::new(&found.scenario)?;
    let listed = rule.map(|_| order.iter().map(|&job| names[job].clone()).collect());
    print(&as_json(&Scenario { order: listed.or(found.scenario.order), ..found.scenario }))
}
