//! The command, run as a user runs it.

use std::{
    io::Write,
    process::{Command, Stdio},
};

use serde_json::Value;
use stochsched::text::number;

use crate::support::assert_close;

/// The exit code, standard output and standard error.
fn run(line: &str, more: &[&str]) -> (Option<i32>, String, String) {
    let output =
        Command::new(env!("CARGO_BIN_EXE_stochsched")).args(line.split(' ')).args(more).output().unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

/// The JSON that a command prints when it is fed `input`.
fn piped(line: &str, input: &str) -> Value {
    let mut command = Command::new(env!("CARGO_BIN_EXE_stochsched"));
    let mut child = command
        .args(line.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap()
}

#[test]
fn hindsight_prints_the_bound_at_the_best_or_the_given_penalty() {
    let (code, text, _) = run("hindsight www/presets/example-4.1.json", &[]);
    assert!(code == Some(0) && text.contains("5.7952 (exact)") && text.contains("0.0  5.424"), "{text}");

    let example = include_str!("../../www/presets/example-4.1.json");
    let found = piped("hindsight - --penalty 0.5 --json", example);
    assert_eq!((&found["penalty"], &found["exact"]), (&0.5.into(), &true.into()));
    assert_eq!(found.get("ci95"), Some(&Value::Null));
    assert_close(found["bound"].as_f64().unwrap(), 5.6416, 1e-12);

    let found = piped("hindsight - --json --method sample --samples 500", example);
    assert_eq!((&found["exact"], &found["draws"]), (&false.into(), &500.into()));
    assert!(found["ci95"][0].as_f64() < found["bound"].as_f64() && found["ci95"][1].is_number());
}

#[test]
fn worst_prints_a_scenario_that_analyze_and_worst_read() {
    let (code, json, note) = run("worst --policy wsept --jobs 3 --machines 2 --seed 5 --max-delta 4", &[]);
    assert_eq!(code, Some(0));
    let report = piped("analyze - --json", &json);
    let ratio = report["policies"][0]["ratio_to_optimum"].as_f64().unwrap();
    assert!(ratio > 1.2 && report["delta"].as_f64().unwrap() <= 4.0, "{json}");
    assert_eq!(note, format!("WSEPT costs {} times the optimum.\n", number(ratio)));

    let found = piped("worst --policy lept --from -", "name,time\ncut,exponential(3)\nweld,2");
    assert_eq!((&found["jobs"][1]["name"], &found["machines"]), (&"weld".into(), &1.into()));
    assert!(found["jobs"][0]["time"].is_object());
}

#[test]
fn analyze_prints_a_table() {
    let (code, table, _) = run("analyze www/presets/example-4.1.json", &[]);
    assert_eq!(code, Some(0));
    assert!(
        table.contains("5.7952 (exact)")
            && table.contains("6.96 (exact)")
            && table.contains("1.935 (Theorem 4.2)")
            && table.contains("a WSEPT order too"),
        "{table}"
    );
}

#[test]
fn flags_override_the_file_and_the_reader_s_warnings_reach_the_report() {
    let flags = "--json --machines 2 --policies sept,lept --samples 300 --seed 4 --method sample";
    let report: Value = serde_json::from_str(
        &run(&format!("analyze tests/data/tables/priority-is-not-weight.csv {flags}"), &[]).1,
    )
    .unwrap();
    assert_eq!((&report["policies"][1]["id"], &report["policies"][1]["cost"]), (&"lept".into(), &8.0.into()));
    assert_eq!((&report["policies"][1]["exact"], &report["samples"]), (&false.into(), &300.into()));
    assert!(report["warnings"].to_string().contains("priority"));
}

#[test]
fn the_flag_that_an_error_names_settles_it() {
    let (code, _, error) = run("analyze tests/data/tables/no-header.csv", &[]);
    assert!(code == Some(2) && error.contains("header") && error.contains("--columns"), "{error}");
    assert!(
        run("analyze tests/data/tables/no-header.csv --columns name,time,weight", &[])
            .1
            .contains("14 (exact)")
    );
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    for (line, words) in [
        ("analyze missing.json", "missing.json"),
        ("analyze tests/data/tables/cycle.csv", "ship"),
        ("analyze tests/data/tables/clean.csv --machines 0", "machines"),
        ("analyze tests/data/tables/clean.csv --policies fifo", "fifo"),
        ("hindsight tests/data/tables/clean.csv --penalty -1", "from 0 to 1"),
        ("worst --policy wsept --jobs 30 --machines 2", "exact optimum"),
        ("worst --policy wsept --jobs 3", "--machines"),
        ("worst --policy wsept --jobs 3 --machines 2 --max-delta -1", "at least 0"),
        ("worst --policy wsept --from missing.json", "missing.json"),
        ("plot tests/data/tables/clean.csv --view pie --out x.svg", "pie"),
        ("plot tests/data/tables/clean.csv --view sweep --knob epsilon --out x.svg", "epsilon"),
        ("plot tests/data/tables/clean.csv --view cost --out missing/x.svg", "missing/x.svg"),
    ] {
        let (code, output, error) = run(line, &[]);
        assert!(code == Some(2) && output.is_empty() && error.contains(words), "{line}: {error}");
    }
}

#[test]
fn plot_writes_every_chart() {
    for view in ["gantt", "cost", "playback", "sweep", "polyhedron", "lp-steps", "per-job", "convergence"] {
        let out = format!("{}/{view}.svg", env!("CARGO_TARGET_TMPDIR"));
        assert_eq!(
            run(&format!("plot www/presets/example-4.1.json --view {view} --out"), &[&out]).0,
            Some(0)
        );
        let svg = std::fs::read_to_string(out).unwrap();
        assert!(
            svg.starts_with(r#"<svg width="720""#)
                && svg.contains("<text")
                && svg.trim_end().ends_with("</svg>"),
            "{view}"
        );
    }
}
