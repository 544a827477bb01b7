//! Seeded random inputs: export then import is the identity, and no reader panics.
//!
//! `FUZZ_SCALE=100 cargo test --test tables fuzz` runs a hundred times as many.

use crate::support::*;
use stochsched::{
    Instance, Scenario,
    model::{FAMILIES, Job, Law, Time, expression},
    table::{Calendar, Cell, Choices, Decimal, ReadOptions, Role, examine, write_csv, write_jobs},
};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    ",", ";", "\t", "|", " ", "  ", "\n", "\r", "\"", "'", "\\", "=", "+", "-", "@", "#", "# ", "(", ")", "{", "}", "[",
    "]", ":", "/", ".", "%", "*", "```", "---", "\0", "\u{feff}", "\u{a0}", "\u{2028}", "\u{200b}", "，", "＝", "é",
    "切", "😀", "½", "İ", "0", "1", "2", "1.0", "1,000", "1.250", "1e308", "1e-320", "NaN", "inf", "99999999999", "A",
    "B", "na", "none", "and", "Total", "name", "time", "id", "weight", "after", "mean", "sd", "cv", "min", "max",
    "mode", "dist", "p", "w", "(h)", "sep=", "gamma(", "pert(", "weibull(", "normal(", "uniform", "null",
    "name;time;weight;release;after;id;sd", "FS", "SS", "+2d", "–", "..", " days", "h", "min", "1.1", "Average", "Max",
    "#N/A", "&", "\\\\", "\\frac", "\\multirow{2}", "\\multicolumn{9}", "\\begin{tabular}", "\\'", "$", "Exp(", "U[", "rate=",
    "²", "~", "AT", "BT", "successors", "wbs", "parent", "unit", "yes", "\n\n", "hidden=\"1\" ", "<f/>", "ß",
];

fn soup(random: &mut Random, most: usize) -> String {
    (0..=random.below(most)).map(|_| random.pick(PIECES)).collect()
}

fn number(random: &mut Random) -> f64 {
    match random.below(4) {
        0 => random.below(1_000) as f64,
        1 => random.below(100_000) as f64 / 1_000.0,
        2 => random.bits() as f64 / u64::MAX as f64,
        _ => random.bits() as f64 * 10f64.powi(-8 - random.below(40) as i32),
    }
}

fn time(random: &mut Random) -> Time {
    loop {
        let family = random.pick(&FAMILIES);
        let count = if family.name == "discrete" { 1 + random.below(4) } else { family.keys.len() };
        let mut time = family.with(&(0..count).map(|_| number(random)).collect::<Vec<_>>()).unwrap();
        if let Time::Discrete { probabilities, .. } = &mut time {
            *probabilities = (random.below(2) == 0).then(|| vec![1.0 / count as f64; count]);
        }
        if Law::new(&time).is_ok() {
            return time;
        }
    }
}

fn scenario(random: &mut Random) -> Scenario {
    let (mut jobs, count) = (Vec::<Job>::new(), 1 + random.below(6));
    while jobs.len() < count {
        let name = soup(random, 4);
        if !name.trim().is_empty() && jobs.iter().all(|job| job.name != name) {
            let after = jobs.iter().filter(|_| random.below(3) == 0).map(|job| job.name.clone()).collect();
            jobs.push(Job {
                name,
                weight: number(random),
                release: number(random),
                after,
                time: time(random),
            });
        }
    }
    jobs.rotate_left(random.below(count));
    Scenario::new(1, jobs)
}

fn mutate(random: &mut Random, bytes: &mut Vec<u8>) {
    for _ in 0..=random.below(4) {
        let from = random.below(bytes.len() + 1);
        let to = bytes.len().min(from + random.below(6));
        let insert = match random.below(5) {
            0 => Vec::new(),
            1 => vec![random.bits() as u8],
            2 => bytes[random.below(to + 1)..to].to_vec(),
            _ => soup(random, 2).into_bytes(),
        };
        bytes.splice(from..to, insert);
    }
}

fn some_choices(random: &mut Random) -> Choices {
    let mut choices = Choices::from(some_options(random));
    choices.calendar = random.pick(&[None, Some(Calendar::Working), Some(Calendar::Continuous)]);
    choices.ranges = random.pick(&[None, Some(true), Some(false)]);
    choices.skip_hidden = random.below(4) == 0;
    choices.keep_summaries = random.below(4) == 0;
    choices
}

fn some_options(random: &mut Random) -> ReadOptions {
    if random.below(2) == 0 {
        return ReadOptions::default();
    }
    let roles: Vec<Role> = Role::all().collect();
    ReadOptions {
        columns: (random.below(2) == 0).then(|| (0..random.below(6)).map(|_| random.pick(&roles)).collect()),
        header: random.pick(&[None, Some(true), Some(false)]),
        transposed: random.pick(&[None, Some(true), Some(false)]),
        decimal: random.pick(&[None, Some(Decimal::Point), Some(Decimal::Comma)]),
        encoding: random.pick(&[None, None, None, Some("utf-16"), Some("gbk"), Some("?")]).map(Into::into),
        sheet: random.pick(&[None, Some("Jobs"), Some("?")]).map(Into::into),
        observed: random.below(2) == 0,
    }
}

/// Whatever is accepted is valid, survives export, and is what its preview says; any preview is sound.
fn check(bytes: &[u8], choices: &Choices) -> bool {
    let shown = || format!("{:?} with {choices:?}", String::from_utf8_lossy(bytes));
    let reading =
        std::panic::catch_unwind(|| examine(bytes, choices)).unwrap_or_else(|_| panic!("{}", shown()));
    if let Some(preview) = &reading.preview {
        let mut widths =
            preview.rows.iter().map(Vec::len).chain([preview.roles.len(), reading.guessed.len()]);
        assert!(widths.all(|width| width == preview.headers.len()), "{}", shown());
    }
    let import = match reading.result {
        Ok(import) => import,
        Err(refusal) => {
            assert!(!refusal.message.is_empty() && refusal.preview == reading.preview, "{}", shown());
            return false;
        }
    };
    assert!(Instance::new(&import.scenario).is_ok(), "{}", shown());
    if !import.scenario.jobs.is_empty() {
        assert_eq!(open(write_jobs(&import.scenario)).scenario.jobs, import.scenario.jobs, "{}", shown());
    }
    assert_eq!(import.is_table, reading.preview.is_some(), "{}", shown());
    if let Some(preview) = reading.preview {
        let mut confirmed = choices.clone();
        confirmed.form.columns = Some(preview.roles);
        assert_eq!(
            examine(bytes, &confirmed).result.map(|again| again.scenario),
            Ok(import.scenario),
            "{}",
            shown()
        );
    }
    true
}

/// Checks `usual` rounds of inputs, enough of which must be accepted to reach the whole reader.
fn fuzz(usual: u64, input: impl Fn(&mut Random) -> Vec<u8>) {
    let accepted = (0..rounds(usual))
        .map(Random)
        .map(|mut random| check(&input(&mut random), &some_choices(&mut random)));
    assert!(accepted.filter(|&accepted| accepted).count() as u64 > rounds(usual) / 200);
}

#[test]
fn export_then_import_gives_the_same_scenario() {
    for seed in 0..rounds(2_000) {
        let scenario = scenario(&mut Random(seed));
        assert_eq!(open(write_jobs(&scenario)).scenario, scenario, "seed {seed}");
        assert_eq!(open(serde_json::to_vec(&scenario).unwrap()).scenario, scenario, "seed {seed}");
    }
}

#[test]
fn a_last_job_named_like_totals_survives_export() {
    for name in ["Total", "@Total", "-)Total", "sum:", "Average", "Max", "Total cost", "∑", "#N/A"] {
        let scenario =
            Scenario::new(1, ["A", name].map(|name| Job::new(name, Time::Fixed { value: 1.0 })).into());
        assert_eq!(open(write_jobs(&scenario)).scenario, scenario);
    }
}

#[test]
fn no_text_becomes_a_formula_under_any_separator() {
    for seed in 0..rounds(2_000) {
        let random = &mut Random(seed);
        let row = vec![Cell::Text(soup(random, 5)), Cell::Empty, Cell::Text(soup(random, 5))];
        let csv = write_csv(&["a", "b", "c"], [row]);
        let mut reader = csv::Reader::from_reader(csv.as_bytes());
        for cell in &reader.records().next().unwrap().unwrap() {
            assert!(!cell.starts_with(['\t', '\r']), "{csv:?}");
            assert!(
                cell.split([';', '\t', '\n', '\r'])
                    .all(|part| !part.trim().starts_with(['=', '+', '-', '@'])),
                "{csv:?}"
            );
        }
    }
}

#[test]
fn damaged_tables_never_panic() {
    let files = [
        "clean.csv",
        "german-excel.csv",
        "unicode-text.txt",
        "three-point.csv",
        "id-and-name.csv",
        "textbook-transposed.csv",
        "course-notes.md",
    ];
    let mut seeds = files.map(fixture).to_vec();
    seeds.push(
        "job   mean  sd  dist     after\nA b   2     1   normal\nC     3     1   uniform  A b\n".into(),
    );
    let varied =
        ["after-shorthand.csv", "latex.tex", "link-type.csv", "outline-parent.csv", "p-is-process.csv"];
    let more =
        ["second-table.csv", "short-names.csv", "summary-row.md", "unit-in-cell.csv", "unnamed-index.txt"];
    seeds.extend(varied.iter().chain(&more).map(|name| data(&format!("tables-varied/{name}"))));
    seeds.extend([
        "wbs,task,time,successors\n1,Roof,,2\n1.1,A,1h30,\n1.2,B,2 days,\n2,C,5 min,\n".into(),
        "task\ttime\tafter\nRoof\t9\n   A\t4\n   B\t5\t2\nC\t1\t2-3\n".into(),
        "job,time,unit,parent,after\nA,1,h,,\nB,2,d,A,\nC,3,h,,A–B\n".into(),
        "   time  weight\n0     9       3\n1    14       1\n".into(),
    ]);
    fuzz(12_000, |random| {
        let mut bytes = if random.below(5) == 0 {
            soup(random, 40).into()
        } else {
            seeds[random.below(seeds.len())].clone()
        };
        mutate(random, &mut bytes);
        bytes
    });
}

#[test]
fn damaged_workbooks_never_panic() {
    let table = "name,time,after\nA,<c s=\"4\"><f>1</f><v>1.5</v></c>,\nB,<c s=\"3\"><v>2</v></c>,A\nC";
    let tail = "</sheetData><cols><col min=\"3\" max=\"4\" hidden=\"1\"/></cols><mergeCell ref=\"B3:C4\"/>";
    let sound = amended(parts(&[("Jobs", sheet(table))]), "</sheetData>", tail);
    let saved = fixture("workbook.xlsx");
    fuzz(1_500, |random| {
        let mut parts = sound.clone();
        let mut bytes = saved.clone();
        if random.below(2) == 0 {
            bytes[random.below(saved.len())] = random.bits() as u8;
            return bytes;
        }
        let part = random.below(parts.len());
        mutate(random, &mut parts[part].1);
        zip(&parts)
    });
}

#[test]
fn damaged_scenarios_never_panic() {
    fuzz(4_000, |random| {
        let mut bytes = serde_json::to_vec(&scenario(random)).unwrap();
        mutate(random, &mut bytes);
        bytes
    });
}

#[test]
fn an_accepted_expression_has_finite_moments_and_prints_back() {
    for seed in 0..rounds(20_000) {
        let random = &mut Random(seed);
        let mut bytes = time(random).to_string().into_bytes();
        mutate(random, &mut bytes);
        let typed = String::from_utf8_lossy(&bytes);
        let lenient = expression::time(&typed).map(|(time, _)| time);
        assert!(typed.parse::<Time>().ok().is_none_or(|strict| Ok(strict) == lenient), "{typed}");
        if let Ok(time) = lenient {
            assert_eq!(time.to_string().parse().as_ref(), Ok(&time), "{typed}");
            assert!(
                Law::new(&time).ok().is_none_or(|law| law.mean.is_finite() && law.variance.is_finite()),
                "{typed}"
            );
        }
    }
}
