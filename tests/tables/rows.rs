//! Rows that are no jobs: totals, summary tasks, notes and later tables.

use crate::support::*;
use stochsched::table::Topic;

const TWO: &str = "A,9,1,0, / B,4,1,0,";

#[test]
fn totals_and_averages_are_skipped_and_named() {
    for closing in [
        "Average,6.5",
        "Total,13\nAvg.,6.5\nMin,4\nMax,9\nStd dev,2.5",
        "Durchschnitt,6.5",
        "Moyenne :,6.5",
        "Media,6.5",
        "Σ,13",
        "Total duration,13",
        "Average waiting time,",
        ",13",
    ] {
        let text = format!("job,time\nA,9\nB,4\n{closing}\n");
        let import = open(&text);
        assert_eq!(jobs(&import), TWO, "{closing}");
        assert_warns(&import, "Skipped row 4");
        assert_eq!(reading(text, "{}").topics, [Topic::Summaries]);
    }
    let turned = "job,A,B,Mean\ntime,9,4,6.5\n";
    assert_asks(turned, "in rows or in columns", "--transposed");
    assert_eq!(jobs(&open_with(turned, r#"{"transposed": true}"#)), TWO);
    let sections = "job,time\nA,9\nB,4\nPhase 1 total,13\nC,2\nSubtotal,2\nD,1\n";
    assert_eq!(jobs(&open(sections)), format!("{TWO} / C,2,1,0, / D,1,1,0,"));
}

#[test]
fn a_job_that_is_only_named_like_a_total_stays() {
    for name in ["Max", "Media", "Total overhaul", "Compute the mean"] {
        assert_eq!(open(format!("job,time\nA,9\nB,4\n{name},5\n")).scenario.jobs[2].name, name);
    }
    assert_eq!(open("name,time\nAda,3\nBen,5\nMax,5\n").scenario.jobs.len(), 3);
    assert_eq!(open("job,time\nA,9\nSum,4\nB,5\n").scenario.jobs.len(), 3);
    assert_eq!(open_with("job,time\nA,9\nSum,4\n", r#"{"keep_summaries": true}"#).scenario.jobs.len(), 2);
}

#[test]
fn summary_tasks_are_no_work_and_pass_on_their_links() {
    let plan = |header: &str, marks: [&str; 6]| {
        let rows = ["Plan,1,", "Build,9,Plan", "Saw,4,", "Inner,5,", "Glue,5,Saw", "Ship,2,Build"];
        let rows: Vec<String> = marks.iter().zip(rows).map(|(mark, row)| format!("{mark}{row}")).collect();
        format!("{header}name,time,after\n{}\n", rows.join("\n"))
    };
    let numbering = ["1,", "2,", "2.1,", "2.2,", "2.2.1,", "3,"];
    let parents = plan("Parent task,", [",", ",", "Build,", "Build,", "Inner,", ","]);
    for text in [
        plan("Outline Level,", ["1,", "1,", "2,", "2,", "3,", "1,"]),
        plan("WBS,", numbering),
        plan("ID,", numbering),
        plan("", ["", "", "   ", "   ", "      ", ""]),
        plan("Summary,", ["No,", "Yes,", "No,   ", "Yes,   ", "No,      ", "No,"]),
        parents,
    ] {
        let import = open(&text);
        assert_eq!(
            jobs(&import),
            "Plan,1,1,0, / Saw,4,1,0,Plan / Glue,5,1,0,Saw, Plan / Ship,2,1,0,Saw, Glue",
            "{text}"
        );
        assert_warns(&import, "row 3 (\"Build\") and row 5 (\"Inner\")");
        assert_eq!(open_with(text, r#"{"keep_summaries": true}"#).scenario.jobs.len(), 6);
    }
    assert_eq!(jobs(&open("wbs,time,release\n1,,5\n1.1,2,0\n1.2,3,7\n")), "1.1,2,1,5, / 1.2,3,1,7,");
}

#[test]
fn an_outline_that_is_unclear_is_not_followed_in_silence() {
    assert_eq!(open("id,time\n1,2\n1.1,8\n").scenario.jobs.len(), 2);
    assert_eq!(open("job,time\n   A,9\nLong,4\n   B,3\n").scenario.jobs.len(), 3);
    assert_eq!(open("wbs,job,time\n1,A,9\n2,B,4\n").scenario.jobs.len(), 2);
    assert_asks("job,time,parent\nA,9,\nB,4,A\n", "a predecessor or the summary task", "--columns");
    for (text, cause) in [
        ("job,time,summary,after\nA,9,yes,\nB,4,no,\nC,1,no,A\n", "which jobs are in it"),
        ("job,time,outline level\nA,9,1\nB,4,deep\n", "\"deep\" is not an outline level"),
        ("job,time,after,parent\nA,9,,\nB,4,,\nC,1,,A\n", "below its summary task"),
    ] {
        assert_has(&refuse(text).message, cause);
    }
}

#[test]
fn a_second_table_or_a_note_below_the_jobs_is_skipped_and_named() {
    for below in [
        "Resource,Capacity,Cost\nCrew,3,9",
        "Results\n\nProcess,Arrival,Burst,Waiting time\nA,0,9,0",
        "job,time\nA,1\nB,2",
        "Exercise 2\njob,time\nC,1",
        "Source: lecture notes",
        "Find the order that costs least",
    ] {
        let import = open(format!("job,time\nA,9\nB,4\n\n{below}\n"));
        assert_eq!(jobs(&import), TWO, "{below}");
        assert_warns(&import, "Skipped from row 5 on");
    }
    assert_eq!(jobs(&open("job,time\nA,9\n\njob,time\nB,4\n")), TWO);
    assert_has(&refuse("job,time\nA,9\n\nB,soon\nC,4\n").message, "\"soon\" is not a number");
    assert_has(&refuse("job,time\nA,9\n\nB\n").message, "the time is missing");
}
