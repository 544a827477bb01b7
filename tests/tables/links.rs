//! Predecessors and successors as planning tools and exercise sheets write them.

use crate::support::*;
use stochsched::table::Topic;

/// Jobs K, L, M and N with the ids 1 to 4, where N has this cell for its predecessors.
fn table(cell: &str) -> String {
    format!("id\tname\ttime\tafter\n1\tK\t1\n2\tL\t1\n3\tM\t1\n4\tN\t1\t{cell}\n")
}

fn before_last(text: &str, choices: &str) -> String {
    open_with(text, choices).scenario.jobs.pop().unwrap().after.concat()
}

#[test]
fn shorthand_is_spelt_out() {
    for (cell, wanted) in [
        ("1FS", "K"),
        ("1fs;3FS+0 days", "KM"),
        ("1EA;2FD;3FC", "KLM"),
        ("K (FS), L FS", "KL"),
        ("1FS 2FS", "KL"),
        ("KM", "KM"),
        ("k, ３", "KM"),
        ("K–M", "KLM"),
        ("K to M", "KLM"),
        ("1..3", "KLM"),
        ("K-L", "KL"),
        ("K-L-M", "KLM"),
        ("K et M", "KM"),
        ("Aucune", ""),
    ] {
        assert_eq!(before_last(&table(cell), "{}"), wanted, "{cell}");
    }
    assert_eq!(before_last("job,time,after\nT08,1,\nT10,1,\nT09,1,\nX,1,T08–T10\n", "{}"), "T08T09T10");
    assert_eq!(before_last("job,time,after\nK,1,\nL,1,\nKL,1,\nX,1,KL\n", "{}"), "KL");
}

#[test]
fn lags_and_other_kinds_of_link_are_refused_by_name() {
    for (cell, cause) in [
        ("1FS+2 days", "has a lag"),
        ("2, 1FS+2", "has a lag"),
        ("1FS-50%", "has a lag"),
        ("1+2d", "has a lag"),
        ("K + 5", "has a lag"),
        ("1SS", "of the kind SS"),
        ("2FF+1d", "of the kind FF"),
        ("12", "\"12\" is not a job"),
        ("KK", "\"KK\" is not a job"),
        ("K–Q", "\"K–Q\" is not a job"),
        ("1–4000000000", "is not a job"),
    ] {
        assert_has(&refuse(table(cell)).message, cause);
    }
}

#[test]
fn a_hyphen_is_a_range_or_a_list_as_the_table_shows_or_the_user_says() {
    assert_asks(table("K-M"), "a range of jobs or just two", "--ranges");
    assert_eq!(reading(table("K-M"), "{}").topics, [Topic::Ranges]);
    assert_eq!(before_last(&table("K-M"), r#"{"ranges": true}"#), "KLM");
    assert_eq!(before_last(&table("K-M"), r#"{"ranges": false}"#), "KM");
    for (other, wanted, warning) in [("K, L", "KLM", "as a range of jobs"), ("K-L-M", "KM", "as two jobs")] {
        let text = table(other) + "5\tO\t1\tK-M\n";
        assert_eq!(before_last(&text, "{}"), wanted);
        assert_warns(&open(text), warning);
    }
}

#[test]
fn successors_are_turned_round() {
    for header in ["Successors", "Followed by", "Nachfolger", "Successeurs", "Sucesoras", "Sucessoras"] {
        let text = format!("job;time;{header}\nA;1;B, C\nB;1;C\nC;1;-\n");
        assert_eq!(jobs(&open(text)), "A,1,1,0, / B,1,1,0,A / C,1,1,0,A, B", "{header}");
    }
    assert_eq!(
        jobs(&open("job,time,pred,succ\nA,1,,B\nB,1,A,C\nC,1,,\n")),
        "A,1,1,0, / B,1,1,0,A / C,1,1,0,B"
    );
    assert_has(&refuse("job,time,succ\nA,1,B\nB,1,A\n").message, "column 3 (\"succ\")");
}

#[test]
fn numbers_are_positions_in_a_plan_without_ids() {
    let import = open("Task Name,Duration,Predecessors\nSaw,1,\nGlue,2,1\nWax,3,1FS;2\n");
    assert_eq!(jobs(&import), "Saw,1,1,0, / Glue,2,1,0,Saw / Wax,3,1,0,Saw, Glue");
    assert_warns(&import, "counted from 1");
    for rows in ["Saw,1,\nGlue,2,0\nWax,3,1\n", "Saw,1,\n\nGlue,2,\nWax,3,1\n"] {
        assert_has(&refuse(format!("task,time,after\n{rows}")).message, "\"1\" is not a job");
    }
}

#[test]
fn ranges_and_summaries_cannot_multiply_in_memory() {
    let rows: String = (1..5_000).map(|job| format!("{job}\t1\n")).collect();
    let text = format!("job\ttime\tafter\n{rows}X\t1\t{}\n", "1–4999,".repeat(100_000));
    assert_has(&refuse(text).message, "too long");
    let phase = |k: u32| (1..4_000).map(|job| format!("{k}.{job},1,\n")).collect::<String>();
    assert_has(&refuse(format!("id,time,after\n1,,\n{}2,,1\n{}", phase(1), phase(2))).message, "50 MB");
}
