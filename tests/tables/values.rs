//! The cells of a table: numbers, times, predecessors, and the errors that point at them.

use crate::support::*;
use stochsched::{
    model::{Time, expression},
    table::{Decimal, Role},
};

fn times(text: &str, options: &str) -> String {
    let jobs = open_with(text, options).scenario.jobs;
    jobs.iter().map(|job| job.time.to_string()).collect::<Vec<_>>().join(" / ")
}

#[test]
fn the_table_settles_its_decimal_mark() {
    for (cells, wanted) in [
        ("1.250\nB;2,5", "1250 / 2.5"),
        ("1,250\nB;2.5", "1250 / 2.5"),
        ("1,250\nB;0,125", "1.25 / 0.125"),
        ("1.234.567\nB;1,250", "1234567 / 1.25"),
        ("1 234,5\nB;12\u{202f}000", "1234.5 / 12000"),
        ("1'234.5\nB;1,234.5", "1234.5 / 1234.5"),
        ("1,5E+03\nB;3 1/2", "1500 / 3.5"),
        ("gamma(2,5; 0,5)\nB;50%", "gamma(2.5, 0.5) / 0.5"),
    ] {
        assert_eq!(times(&format!("name;time\nA;{cells}"), "{}"), wanted);
    }
    assert_eq!(times("name;time\nA;1.250", r#"{"decimal": "comma"}"#), "1250");
    assert_eq!(times("name;time\nA;1.250", r#"{"decimal": "point"}"#), "1.25");
    assert_has(&refuse_with("name;time\nA;2.5", r#"{"decimal": "comma"}"#).message, "does not fit");
    assert_has(&refuse("name;time\nA;2.5\nB;2,5\nC;1,250").flag.unwrap(), "--decimal");
}

#[test]
fn a_time_may_be_spread_over_columns() {
    for (text, wanted) in [
        ("job,μ,σ\nA,4,2", "gamma(4, 2)"),
        ("job,E[p_j],Var[p_j]\nA,4,9", "gamma(4, 3)"),
        ("job,Mean time (min),CV\nA,4,50%", "gamma(4, 2)"),
        ("job,time,CV²\nA,4,0.25\nB,3,", "gamma(4, 2) / 3"),
        ("job,mean,std. dev.,min,max\nA,4,2,1,9", "gamma(4, 2)"),
        ("job,mean,sd,distribution\nA,4,2,Log-normal\nB,3,,Exp", "lognormal(4, 2) / exponential(3)"),
        ("job,distribution\nA,\"weibull(2, 1)\"\nB,3", "weibull(2, 1) / 3"),
        ("job,O,M,P\nA,1,2,6", "pert(1, 2, 6)"),
        ("job,Optimistic (a),Most likely (m),Pessimistic (b),dist\nA,1,2,6,triangle", "triangular(1, 2, 6)"),
        ("job,time_min,time_max\nA,1,5", "uniform(1, 5)"),
        ("job,time (min)\nA,5", "5"),
    ] {
        assert_eq!(times(text, "{}"), wanted, "{text}");
    }
    assert_warns(&open("job,mean,sd\nA,4,2"), "gamma");
    assert_warns(&open("job,mean\nA,4"), "fixed");
}

#[test]
fn short_names_are_read_with_a_note_on_the_convention() {
    for (typed, wanted, note) in [
        ("Exp(2)", "exponential(2)", Some("not the rate")),
        ("p ~ EXPO(2,5)", "exponential(2.5)", Some("not the rate")),
        ("Exp(λ = 1/4)", "exponential(4)", None),
        ("exp(mean=2)", "exponential(2)", None),
        ("U(4,6)", "uniform(4, 6)", Some("not only whole numbers")),
        ("U[4, 6]", "uniform(4, 6)", Some("not only whole numbers")),
        ("N(5,1)", "normal(5, 1)", Some("not the variance")),
        ("N(5, 2²)", "normal(5, 2)", None),
        ("N(σ^2=9, μ=5)", "normal(5, 3)", None),
        ("Gamma(2, 3)", "gamma(2, 3)", Some("not as shape and scale")),
        ("LogN(5, 2)", "lognormal(5, 2)", Some("not of its logarithm")),
        ("Tri(1, 2, 6)", "triangular(1, 2, 6)", Some("most likely")),
        ("normal(5, 1)", "normal(5, 1)", None),
        ("1 (90%) or 10 (10%)", "{1: 0.9, 10: 0.1}", None),
        ("3 1/2", "3.5", None),
    ] {
        let (time, given) = expression::time(typed).unwrap();
        assert_eq!((&*time.to_string(), given.is_some()), (wanted, note.is_some()), "{typed}");
        assert_has(&given.unwrap_or_default(), note.unwrap_or_default());
    }
    for (typed, cause) in [
        ("Exp(rate=0)", "must be positive"),
        ("N(5, var=-1)", "must be positive"),
        ("Gamma(shape=2, scale=3)", "takes mean, sd"),
        ("LogN(μ=1, σ=2)", "takes mean, sd"),
        ("N(sd=1, var=2)", "twice"),
        ("U(4)", "takes 2"),
        ("Poisson(3)", "unknown distribution"),
        ("~5", "not a number"),
    ] {
        assert_has(&expression::time(typed).unwrap_err().message, cause);
    }
    // A scenario has no place for a note, so it takes full names only.
    assert!("Exp(2)".parse::<Time>().is_err());
    let import = open("name,time,weight\nA,Exp(2),1\nB,Exp(3),1\nC,N(5,1),2\nD,U[4,6],1\n");
    assert_eq!(
        jobs(&import),
        "A,exponential(2),1,0, / B,exponential(3),1,0, / C,normal(5, 1),2,0, / D,uniform(4, 6),1,0,"
    );
    assert_eq!(import.warnings.len(), 3);
}

#[test]
fn spaces_may_set_numbers_apart() {
    for (typed, wanted) in [
        ("1 2  3", &[1.0, 2.0, 3.0][..]),
        ("0,5 0,5", &[0.5, 0.5]),
        ("3 1/2", &[3.5]),
        ("1 3 1/2 4", &[1.0, 3.5, 4.0]),
        ("0 1/2 1/2", &[0.0, 0.5, 0.5]),
        ("25% 75%", &[0.25, 0.75]),
        ("1 / 2, 3 1/2", &[0.5, 3.5]),
        ("1,2,3", &[1.0, 2.0, 3.0]),
        (" ", &[]),
    ] {
        assert_eq!(expression::numbers(typed).as_deref(), Ok(wanted), "{typed}");
    }
    for typed in ["1 000", "1 x", "1, 2 3"] {
        assert!(expression::numbers(typed).is_err(), "{typed}");
    }
}

#[test]
fn rows_of_one_name_are_observed_times_on_request() {
    let observed = r#"{"observed": true}"#;
    let import = open_with("name,time,weight,after\nA,3,2,\nB,1,1,A\nA,5,,\nA,3,2,\n", observed);
    assert_eq!(jobs(&import), "A,{3, 5, 3},2,0, / B,{1},1,0,A");
    assert_has(&refuse_with("name,time,weight\nA,3,2\nA,5,1\n", observed).message, "differs from row 2");
    assert_has(&refuse_with("name,time\nA,3\nA,-5\n", observed).message, "row 3");
    assert_has(&refuse_with("name,time\nA,exponential(3)\n", observed).message, "one number");
    let many = format!("name,time\n{}", "A,1\nB,2\n".repeat(6_000));
    assert_eq!(open_with(many, observed).scenario.jobs.len(), 2);
}

#[test]
fn predecessors_are_listed_in_many_ways() {
    for list in ["A, B c", "A;B c", "1 2", "1+2", "1 and 2", "['A', 'B c']", "1.0,2.0"] {
        let import = open(format!("id\tname\ttime\tafter\n1\tA\t1\t0\n2\tB c\t1\tN/A\n3\tD\t1\t{list}\n"));
        assert_eq!(jobs(&import), "A,1,1,0, / B c,1,1,0, / D,1,1,0,A, B c", "{list}");
    }
    assert_eq!(jobs(&open("job,time,after\n0,1,\n1,1,0\n")), "0,1,1,0, / 1,1,1,0,0");
}

#[test]
fn an_error_gives_the_row_the_column_and_the_value() {
    for (text, start) in [
        ("Title\n\n\nname,time\n\nA,1\n\nB,soon\n", "row 8, column 2 (\"time\"): \"soon\" is not a number"),
        ("name,,time,weight\nA,,1,-2\n", "row 2, column 4 (\"weight\"), value \"-2\": "),
        ("job,A,B\np,1,2\nr,0,x\n", "row 3 (\"r\"), column 3: \"x\""),
        ("name,mean,var\nA,1,-4\n", "row 2, column 3 (\"var\"), value \"-4\": variance must not"),
        ("name,min,mode,max\nA,1,7,3\n", "row 2, column 3 (\"mode\"), value \"7\": "),
        ("name,time,after\nA,1,\nB,1,A;Z\n", "row 3, column 3 (\"after\"), value \"A;Z\": \"Z\" is not"),
        ("name,time\nA,1:30\n", "row 2, column 2 (\"time\"): \"1:30\""),
        ("name,time\nA,\n", "row 2, column 2 (\"time\"): the time is missing"),
        ("id,name,time,after\n1,A,1,\n1,B,1,\n", "row 3, column 1 (\"id\"), value \"1\": "),
        ("name,time,note\nA,1,\"open\nB,2,x\n", "row 2: the quotation mark before \"open\""),
    ] {
        let refusal = refuse(text);
        assert!(refusal.message.starts_with(start), "{}", refusal.message);
        assert_eq!(refusal.flag, None);
    }
}

#[test]
fn options_have_the_same_keys_in_flags_and_in_json() {
    for (position, role) in Role::all().enumerate() {
        assert_eq!((role.key().parse(), role as usize), (Ok(role), position));
        assert_eq!(serde_json::to_value(role).unwrap(), role.key());
    }
    assert_has(&"colour".parse::<Role>().unwrap_err().message, "ignore, id, name");
    assert_eq!("comma".parse(), Ok(Decimal::Comma));
}
