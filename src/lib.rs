//! Stochastic scheduling on identical machines, after Möhring, Schulz and Uetz, *Approximation in Stochastic
//! Scheduling: The Power of LP-based Priority Policies* (1999).
//!
//! Jobs have independent random lengths. A *policy* starts them without knowing those lengths, and its cost is the
//! expected sum of weighted completion times. A linear program gives a lower bound on every policy's cost, and an
//! order of the jobs that is provably good. Numbers of equations and theorems are the paper's, and μ is a mean.
//!
//! # From jobs to a report
//!
//! Build a [`Scenario`], or read one with [`Scenario::from_json`], and [`analyze`] it. This is the paper's
//! Example 4.1: two risky jobs and two safe ones of the same mean, on two machines.
//!
//! ```
//! use stochsched::{Job, PolicyId, Scenario, analyze};
//!
//! let mut jobs = Vec::new();
//! for (name, time) in [("1", "{0.2: 0.8, 5: 0.2}"), ("2", "epsilon(0.2)"), ("3", "1.16"), ("4", "1.16")] {
//!     jobs.push(Job::new(name, time.parse()?));
//! }
//! let mut scenario = Scenario::new(2, jobs);
//! scenario.order = Some(["3", "4", "1", "2"].map(String::from).into());
//! scenario.policies = vec![PolicyId::List, PolicyId::Optimal];
//!
//! let report = analyze(&scenario)?;
//! let costs: Vec<String> = report.policies.iter().map(|policy| policy.cost_text()).collect();
//! assert_eq!(costs, ["6.96 (exact)", "5.7952 (exact)"]);
//! assert!((report.lower_bound - 5.371).abs() < 0.001);
//! println!("{report}");
//! # Ok::<(), stochsched::Error>(())
//! ```
//!
//! Costs are exact where that is quick, and are otherwise sampled. [`PolicyReport::expected`] gives either kind with
//! its uncertainty, and [`Report::cautions`] says when an interval cannot be trusted.
//!
//! # From a report to a chart
//!
//! ```
//! use stochsched::{Scenario, View, ViewState, plot};
//!
//! let scenario = Scenario::from_json(r#"{"machines": 1, "jobs": [{"name": "A", "time": "uniform(1, 3)"}]}"#)?;
//! let svg = plot(&scenario, ViewState { view: View::Cost, ..ViewState::default() }, 600.0)?;
//! assert!(svg.contains("LP bound 2"));
//! # Ok::<(), stochsched::Error>(())
//! ```
//!
//! [`table`] reads jobs from CSV, text and spreadsheets, [`hindsight`] gives a bound that is often tighter than
//! the LP's, and [`exercise`] makes homework. The other modules serve the page and the command, and are hidden here;
//! `cargo doc --document-private-items` shows them.

#![warn(missing_docs, clippy::missing_errors_doc, clippy::missing_panics_doc)]

#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod boundary;
#[doc(hidden)]
pub mod chart;
mod error;
#[doc(hidden)]
pub mod evaluate;
pub mod exercise;
#[doc(hidden)]
pub mod explore;
mod fingerprint;
pub mod hindsight;
mod lanes;
#[doc(hidden)]
pub mod latex;
mod legacy;
#[doc(hidden)]
pub mod link;
#[doc(hidden)]
pub mod lp;
#[doc(hidden)]
pub mod model;
#[doc(hidden)]
pub mod optimum;
#[doc(hidden)]
pub mod policy;
#[doc(hidden)]
pub mod proof;
#[doc(hidden)]
pub mod report;
mod sort;
pub mod table;
#[doc(hidden)]
pub mod task;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod view;
mod words;

pub use error::{Error, Result};
#[doc(hidden)]
pub use model::Instance;
#[doc(inline)]
pub use {
    explore::Knob,
    legacy::{ViewState, plot},
    model::{Job, Method, PolicyId, Scenario, Time},
    report::{PolicyReport, Report, analyze},
    view::View,
};

/// The parts of a [`Report`].
pub mod parts {
    #[doc(inline)]
    pub use crate::{
        evaluate::{Distribution, Objective},
        lp::Bounds,
        optimum::{Action, Decision, News, Omitted, Starts},
        report::{
            Bracket, Branch, Caution, Estimate, Grid, JobReport, Measured, Obstacle, OptimumReport, Quantity,
            Statement, Summary,
        },
    };
}
