//! Job tables in and out. `docs/tables.md` describes what is read.
//!
//! Bytes become a grid of cells (`decode` and `split`, or `workbook`), the grid becomes a table with
//! a role for each column (`layout`), and each of its rows becomes a job (`jobs`).

mod after;
mod aligned;
mod columns;
mod decode;
mod delimited;
mod grid;
mod header;
mod jobs;
mod layout;
mod names;
mod numbers;
mod options;
mod outcome;
mod remarks;
mod roles;
mod split;
mod times;
mod view;
mod workbook;
mod write;

pub use options::{Decimal, ReadOptions, Role};
pub use outcome::{Import, Preview, Refusal};
pub use write::{Cell, write_csv, write_jobs};

use crate::{Instance, Scenario, model::limits};
use grid::Grid;
use outcome::Outcome;

/// Reads a scenario in JSON or a job table; the content tells which.
///
/// ```
/// use stochsched::table::{ReadOptions, read};
/// let import = read(b"Task;Duration (h);Weight\nA;2,5;3\n", &ReadOptions::default()).unwrap();
/// assert_eq!(import.scenario.jobs[0].time.to_string(), "2.5");
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Import, Box<Refusal>> {
    limits::file_size(bytes.len())?;
    let mut warnings = Vec::new();
    if workbook::is_workbook(bytes) {
        return import(&workbook::read(bytes, options, &mut warnings)?, options, warnings);
    }
    let text = decode::decode(bytes, options.encoding.as_deref(), &mut warnings)?;
    let Some(json) = json(&text) else { return import(&split::split(&text)?, options, warnings) };
    let scenario = Scenario::from_json(json)?;
    Instance::new(&scenario)?;
    Ok(Import { scenario, is_table: false, warnings })
}

fn import(grid: &Grid, options: &ReadOptions, mut warnings: Vec<String>) -> Outcome<Import> {
    let (table, doubt) = layout::arrange(grid, options)?;
    let scenario = doubt.map_or_else(|| jobs::scenario(&table, options, &mut warnings), Err);
    let scenario = scenario.map_err(|refusal| refusal.showing(table.preview()))?;
    Ok(Import { scenario, is_table: true, warnings })
}

/// The text if it is meant as JSON, without the code fence that it may have been copied with.
fn json(text: &str) -> Option<&str> {
    let fenced = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```")?.split_once('\n'));
    let inner = fenced.map_or(text, |(_language, inner)| inner);
    // JSON has no comments, and its own parser is the one to say so.
    let mut lines = inner.lines().map(|line| line.trim_start_matches([' ', '\t', '[']));
    let first = lines.find(|line| !line.is_empty() && !line.starts_with("//"))?;
    first.starts_with('{').then_some(inner)
}
