//! The command, run as a user runs it.

use std::process::Command;

use serde_json::Value;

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
