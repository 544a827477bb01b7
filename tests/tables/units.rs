//! Units of time in cells, headers and columns of their own.

use crate::support::*;
use stochsched::table::Topic;

#[test]
fn one_unit_leaves_the_numbers_as_they_are() {
    for (first, second) in [
        ("4 days", "1,5 days?"),
        ("4d", "1.5"),
        ("4 Tage", "1,5 Tg."),
        ("4 j", "1 1/2 jour"),
        ("4h", "1.5 hrs"),
    ] {
        assert_eq!(
            jobs(&open(format!("job;time\nA;{first}\nB;{second}\n"))),
            "A,4,1,0, / B,1.5,1,0,",
            "{second}"
        );
    }
    assert_eq!(jobs(&open("job,time\nA,4 h\nB,0 days\n")), "A,4,1,0, / B,0,1,0,");
    assert_eq!(jobs(&open("job   time     weight\nA     4 days   2\n")), "A,4,2,0,");
    assert_eq!(jobs(&open("job time weight\nA 4 days 2\n")), "A,4,2,0,");
    assert_warns(
        &open("job,time,release\nA,4 h,2\n"),
        "\"release\" names no unit, and is taken to be in hours",
    );
}

#[test]
fn mixed_units_are_converted() {
    for (text, wanted, unit) in [
        ("job,time\nA,2h\nB,45 min\n", "A,120,1,0, / B,45,1,0,", "minutes"),
        ("job,time\nA,1h30\nB,1 h 5 min\nC,PT2H0M0S\n", "A,90,1,0, / B,65,1,0, / C,120,1,0,", "minutes"),
        ("job,time (h)\nA,2\nB,45 min\n", "A,2,1,0, / B,0.75,1,0,", "hours"),
        ("job,time (h),release (min)\nA,2,30\n", "A,2,1,0.5,", "hours"),
        ("job,time,release\n,h,min\nA,2,30\n", "A,2,1,0.5,", "hours"),
        ("job,time,unit\nA,2,hours\nB,45,min\n", "A,120,1,0, / B,45,1,0,", "minutes"),
        ("job,mean (h),variance (min²)\nA,2,900\n", "A,gamma(2, 0.5),1,0,", "hours"),
    ] {
        let import = open(text);
        assert_eq!(jobs(&import), wanted, "{text}");
        assert_warns(&import, &format!("converted to {unit}"));
    }
}

#[test]
fn the_length_of_a_day_is_asked_for() {
    let text = "job,time\nA,1 wk\nB,2 days\nC,3 hrs\n";
    assert_asks(text, "mixes hours, days and weeks", "--calendar");
    assert_eq!(reading(text, "{}").topics, [Topic::Calendar]);
    assert_eq!(jobs(&open_with(text, r#"{"calendar": "working"}"#)), "A,40,1,0, / B,16,1,0, / C,3,1,0,");
    assert_eq!(jobs(&open_with(text, r#"{"calendar": "continuous"}"#)), "A,168,1,0, / B,48,1,0, / C,3,1,0,");
}

#[test]
fn a_number_whose_unit_cannot_be_told_is_refused() {
    for (text, cause) in [
        ("job,time\nA,2h\nB,45 min\nC,3\n", "\"3\" has no unit"),
        ("job,time\nA,2h\nB,45 min\nC,Exp(3)\n", "\"Exp(3)\" has no unit"),
        ("job,time,unit\nA,Exp(2),h\nB,5,min\n", "not converted from hours"),
        ("job,time,unit\nA,2,h\nB,5,shifts\n", "\"shifts\" is not a unit"),
        ("job,time\nA,4 apples\n", "is not a number"),
        ("job,time\nA,2h-3h\n", "is not a number"),
        ("job,time,weight\nA,4,2 h\n", "is not a number"),
    ] {
        assert_has(&refuse(text).message, cause);
    }
}
