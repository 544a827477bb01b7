//! The command, run as a user runs it.

use std::{
    io::Write,
    process::{Command, Stdio},
};

use serde_json::Value;
use stochsched::text::number;

use crate::support::assert_close;

/// The exit code, standard output and standard error.
pub fn run(line: &str, more: &[&str]) -> (Option<i32>, String, String) {
    let output =
        Command::new(env!("CARGO_BIN_EXE_stochsched")).args(line.split(' ')).args(more).output().unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

/// The JSON that a command prints when it is fed `input`.
pub fn piped(line: &str, input: &str) -> Value {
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
        ("exercises --kinds lp7", "first-move"),
        ("exercises --count 0", "count"),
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
fn plot_writes_each_proof_with_its_numbers_as_text() {
    let out = format!("{}/proof.svg", env!("CARGO_TARGET_TMPDIR"));
    for (flags, words) in [
        ("example-4.1.json --view area --policy list", "this area, 5.04"),
        ("example-4.1.json --view work --set 3,4", "the triangle, 1.3456"),
        ("example-4.1.json --view work --part average", "4.031"),
        ("example-4.1.json --view space --delta 0", "x + y ≥ 6.96"),
        ("example-4.1.json --view space --share 1", "2·x + 0·y ≥ 4.64"),
        ("release-trap.json --view wait --policy lp --job long", "job long"),
        ("release-dates.json --view ladder", "412.67"),
        ("release-dates.json --view per-job", "412.67"),
        ("example-4.1.json --view work --part delta", "Δ = 2.74"),
        ("exponential.json --view ladder --part gap", "320"),
        ("greedy.json --view lp-steps --part water", "water line"),
        ("optimum-idles.json --view optimum", "start A and B"),
        ("precedence.json --view precedence", "longest chain"),
        ("example-4.1.json --view hindsight --penalty 0", "5.424"),
        ("example-4.1.json --view worst --policy list", "1.201 × the optimum"),
    ] {
        assert_eq!(run(&format!("plot www/presets/{flags} --out"), &[&out]).0, Some(0), "{flags}");
        assert!(std::fs::read_to_string(&out).unwrap().contains(words), "{flags}");
    }
    for (flags, words) in [("--job Z", "--job names \"Z\""), ("--share 2", "from 0 to 1")] {
        let (code, _, error) =
            run(&format!("plot www/presets/two-jobs.json --view area {flags} --out"), &[&out]);
        assert!(code == Some(2) && error.contains(words), "{error}");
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

#[test]
fn exercises_take_turns_and_their_answers_are_those_of_analyze() {
    let exercises: Value = serde_json::from_str(&run("exercises --seed 7 --count 18 --json", &[]).1).unwrap();
    assert_eq!(exercises.as_array().unwrap().len(), 18);
    for (place, kind, path) in [
        (2, "wsept-cost", "/policies/0/cost"),
        (4, "lp9", "/bounds/lp9"),
        (5, "lp8", "/bounds/lp8"),
        (15, "guarantee", "/policies/0/guarantee"),
    ] {
        let exercise = &exercises[place];
        assert!(
            exercise["kind"] == kind
                && exercise["question"].is_string()
                && exercise["scenario"]["jobs"][0]["time"].is_object()
        );
        let report = piped("analyze - --json", &exercise["scenario"].to_string());
        assert_close(
            exercise["answer"].as_f64().unwrap(),
            report.pointer(path).unwrap().as_f64().unwrap(),
            1e-12,
        );
    }
    let text = run("exercises --kinds lp9,order --variants 2 --title Homework", &[]).1;
    assert!(
        text.contains("Homework: variant 2")
            && text.matches("2. Order the jobs").count() == 2
            && text.contains("Key")
    );
}

#[test]
fn latex_is_written_for_a_chart_the_costs_and_a_sheet() {
    let out = format!("{}/chart.TEX", env!("CARGO_TARGET_TMPDIR"));
    assert_eq!(run("plot www/presets/example-4.1.json --view cost --out", &[&out]).0, Some(0));
    assert!(std::fs::read_to_string(out).unwrap().contains(r"\begin{tikzpicture}"));
    assert!(run("analyze www/presets/example-4.1.json --latex", &[]).1.contains("& 5.7952 (exact) &"));
    assert!(run("exercises --latex", &[]).1.contains(r"\subsection*{Key. Exercises: variant 1}"));
}

#[test]
fn the_number_of_cores_changes_no_digit_and_a_pipe_gets_no_progress_bar() {
    let scenario = stochsched::Scenario { samples: 600_000, ..crate::support::preset("workshop") };
    let alone = serde_json::to_string_pretty(&stochsched::analyze(&scenario).unwrap()).unwrap() + "\n";
    for threads in ["1", "2", "5"] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_stochsched"));
        let line = "analyze www/presets/workshop.json --json --samples 600000";
        let output = command.args(line.split(' ')).env("RAYON_NUM_THREADS", threads).output().unwrap();
        assert!(output.stdout == alone.as_bytes() && output.stderr.is_empty(), "{threads} threads");
    }
}
