//! Lengths as they are said at the board, and messages whose examples work.

use rand::RngExt;
use stochsched::{
    Time,
    model::{Law, expression},
    table::{self, Choices},
};

use crate::support::*;

fn outcomes(time: &Time) -> Vec<(f64, f64)> {
    let round = |x: f64| (x * 1e9).round() / 1e9;
    Law::new(time).unwrap().atoms.iter().map(|atom| (atom.value, round(atom.probability))).collect()
}

fn from_table(text: &str) -> Result<Vec<Time>, String> {
    let read =
        table::examine(text.as_bytes(), &Choices::default()).result.map_err(|refusal| refusal.message)?;
    Ok(read.scenario.jobs.into_iter().map(|job| job.time).collect())
}

#[test]
fn the_editor_a_scenario_and_a_table_read_them_alike() {
    let gamble = vec![(1.0, 0.8), (6.0, 0.2)];
    for (typed, wanted) in [
        ("1 w.p. 0.8, 6 w.p. 0.2", gamble.clone()),
        ("1 w.p. 0.8,6 w.p. 0.2", gamble.clone()),
        ("1 wp 80% and 6 wp 20%", gamble.clone()),
        ("1 (w.p. 4/5) or 6 (w.p. 1/5)", gamble.clone()),
        ("6 With Probability .2, else 1", gamble.clone()),
        ("1 w.p. 0.8 or 6", gamble.clone()),
        ("1 w.p. 0,8; 6 w.p. 0,2", gamble.clone()),
        ("{1 w.p. 0.8, 6 w.p. 0.2}", gamble.clone()),
        ("discrete(1:0.8, 6:0.2)", gamble.clone()),
        ("Discrete(1:0.8,6:0.2)", gamble.clone()),
        ("1 (4/5) or 6 (1/5)", gamble.clone()),
        ("1 (0.8), 6 (0.2)", gamble.clone()),
        ("1 or 6 (1/5)", gamble.clone()),
        ("1 or 6 (4/5, 1/5)", gamble.clone()),
        ("1 or 6 (4/5,1/5)", gamble.clone()),
        ("1 or 6 (80%, 20%)", gamble.clone()),
        ("1 or 6 (80/20)", gamble.clone()),
        ("1 or 6 w.p. 0.8 and 0.2", gamble.clone()),
        ("1 (80%) or 6 (20%)", gamble),
        ("1 or 4 (50/50)", vec![(1.0, 0.5), (4.0, 0.5)]),
        ("1 or 4 (1/2 each)", vec![(1.0, 0.5), (4.0, 0.5)]),
        ("1 or 2 or 6 (1/2, 1/4, 1/4)", vec![(1.0, 0.5), (2.0, 0.25), (6.0, 0.25)]),
        ("1 3/4 or 9 1/4", vec![(1.75, 0.5), (9.25, 0.5)]),
        ("1 or 4 w.p. 1/2 each", vec![(1.0, 0.5), (4.0, 0.5)]),
        ("1 or 4", vec![(1.0, 0.5), (4.0, 0.5)]),
        ("{3, ..., 4}", vec![(3.0, 0.5), (4.0, 0.5)]),
        ("1,5 or 4", vec![(1.5, 0.5), (4.0, 0.5)]),
        ("discrete(1, 4)", vec![(1.0, 0.5), (4.0, 0.5)]),
        ("1, 2, 3, or 7", vec![(1.0, 0.25), (2.0, 0.25), (3.0, 0.25), (7.0, 0.25)]),
    ] {
        let read =
            |time: Result<Time, String>| outcomes(&time.unwrap_or_else(|error| panic!("{typed}: {error}")));
        assert_eq!(read(typed.parse().map_err(|error: stochsched::Error| error.message)), wanted, "{typed}");
        assert_eq!(
            read(expression::time(typed).map(|read| read.0).map_err(|error| error.message)),
            wanted,
            "{typed}"
        );
        for table in
            [format!("job,time\nA,\"{typed}\"\nB,2\n"), format!("job\tlength\nA\t{typed}\nB\t{typed}\n")]
        {
            assert_eq!(read(from_table(&table).map(|mut times| times.remove(0))), wanted, "{table}");
        }
    }
    let unquoted = from_table("job,time,weight\nA,1 w.p. 0.8, 6 w.p. 0.2,3\nB,1 or 4,2\n").unwrap();
    assert_eq!(
        unquoted.iter().map(outcomes).collect::<Vec<_>>(),
        [[(1.0, 0.8), (6.0, 0.2)], [(1.0, 0.5), (4.0, 0.5)]]
    );
}

#[test]
fn the_editor_also_reads_families_in_words_and_says_how_it_took_a_comma() {
    for (typed, wanted) in [
        ("exponential with mean 3", "exponential(3)"),
        ("exp(mean 3)", "exponential(3)"),
        ("Exp with rate 1/4", "exponential(4)"),
        ("uniform on [1,3]", "uniform(1, 3)"),
        ("uniform from 1 to 3 1/2", "uniform(1, 3.5)"),
        ("normal with mean 5 and variance 4", "normal(5, 2)"),
        ("1:0.8, 6:0.2", "{1: 0.8, 6: 0.2}"),
        ("Unif{1,...,6}", "{1, 2, 3, 4, 5, 6}"),
        ("uniform on {2, 4, …, 10}", "{2, 4, 6, 8, 10}"),
        ("{0..3}", "{0, 1, 2, 3}"),
        ("U{1, 5}", "{1, 5}"),
    ] {
        assert_eq!(expression::time(typed).map(|read| read.0), wanted.parse(), "{typed}");
    }
    for (typed, has_note) in
        [("lognormal(1, 1)", true), ("weibull(2, 1)", true), ("gamma(mean=3, sd=1)", false)]
    {
        assert_eq!(expression::typed_time(typed).unwrap().1.is_some(), has_note, "{typed}");
        assert_eq!(expression::time(typed).unwrap().1, None);
    }
    let (time, note) = expression::time("1,4").unwrap();
    assert!(time == Time::Fixed { value: 1.4 } && note.unwrap().contains("1 or 4"));
}

#[test]
fn every_refusal_shows_examples_that_work() {
    // The texts in quotation marks after the last semicolon.
    let examples = |message: &str| -> Vec<String> {
        let advice = message.rsplit_once("; ").unwrap_or_else(|| panic!("{message}")).1;
        let quoted: Vec<String> = advice.split('"').skip(1).step_by(2).map(String::from).collect();
        assert!(!quoted.is_empty(), "{message}");
        quoted
    };
    let works = |example: &String| expression::time(example).and_then(|read| Law::new(&read.0)).is_ok();
    for typed in [
        "soon",
        "",
        "1 or",
        "1 or many",
        "1 w.p.",
        "1 w.p. 0.8, 6",
        "1 w.p. 0.9, 2 w.p. 0.9, else 3",
        "1 to 4",
        "1 or 4 (1/1)",
        "1 or 4 (1/2, 1/4)",
        "1 or 2 or 4 (50/50)",
        "uniform(1, 5",
        "{1: 0.5, 2}",
        "exponential(x)",
        "discrete(1:x)",
        "4 ± 1",
        "(3)",
        "poisson(3)",
        "Erlang(3, 2)",
        "Geom(0.5)",
        "{1, 3, ..., 6}",
        "{1, 2, 4, ..., 8}",
        "{6, ..., 1}",
        "{1, 1, ..., 1}",
        "{1, ...}",
        "{0.5, ..., 2}",
        "{0, ..., 4000000000}",
        "uniform(3)",
    ] {
        let message = expression::time(typed).unwrap_err().message;
        assert!(examples(&message).iter().all(works), "{typed}: {message}");
    }
    assert!(examples(&from_table("job,time\nA,1\nB,soon\n").unwrap_err()).iter().all(works));
    for message in [
        expression::number("heavy").unwrap_err().message,
        from_table("job,time,weight\nA,1,2\nB,1,x\n").unwrap_err(),
    ] {
        assert!(examples(&message).iter().all(|example| expression::number(example).is_ok()), "{message}");
    }
}

#[test]
fn fuzzed_lengths_are_refused_or_read_back_as_they_are_printed() {
    const PIECES: [&str; 27] = [
        "1",
        "6",
        "0.5",
        "1/2",
        "50%",
        " or ",
        " or ",
        " w.p. ",
        "wp",
        " else ",
        ", ",
        ",",
        ";",
        ":",
        "(",
        ")",
        "{",
        "}",
        "discrete(",
        "exp ",
        " mean ",
        " each",
        " ",
        "İ",
        "-",
        "…",
        "U{",
    ];
    let read = std::cell::Cell::new(0);
    for_seeds(20_000 * fuzz_scale(), |rng| {
        let typed: String = (0..pick(rng, 1, 8)).map(|_| PIECES[rng.random_range(0..PIECES.len())]).collect();
        // A table takes a hundred times as long to read.
        if rng.random_bool(0.1) {
            drop(from_table(&format!("job,time\nA,{typed}\n")));
        }
        if let Ok((time, _)) = expression::time(&typed) {
            assert_eq!(time.to_string().parse(), Ok(time), "{typed}");
            read.set(read.get() + 1);
        }
    });
    assert!(read.get() > 500);
}
