//! Everything that the report and the charts print is read back, and must be true as it stands.

use proptest::prelude::*;
use stochsched::{Knob, Method, Scenario, View, ViewState, analyze, chart::Subject, parts::Grid};

use crate::{strategies::*, support::*};

fn parsed(word: &str) -> Option<f64> {
    let word = word.trim_start_matches('(').trim_end_matches([')', '.', ',', ':', ';', '²']);
    word.replace(',', "").replace('−', "-").parse().ok()
}

/// The number that follows `before` in `text`.
fn number_after(text: &str, before: &str) -> Option<f64> {
    parsed(text.split_once(before)?.1.split(' ').next()?)
}

fn cells(grid: &Grid) -> impl Iterator<Item = String> {
    grid.rows.iter().flatten().cloned()
}

/// Every line and cell of the report, and of every view at every step.
fn everything(subject: &Subject, delta: f64) -> Vec<String> {
    let summary = subject.study.report.summary();
    let mut lines = vec![summary.bounds, summary.optimum];
    lines.extend([&summary.policies, &summary.jobs, &summary.statements].into_iter().flat_map(cells));
    lines
        .extend(subject.study.report.to_string().lines().flat_map(|line| line.split("  ")).map(String::from));
    let mut states: Vec<ViewState> = CHARTS.into_iter().map(looking).collect();
    states.push(ViewState { delta: Some(delta), ..looking(View::Space) });
    for step in 0..subject.instance.len() {
        states.extend([false, true].map(|lp9| ViewState { step, lp9, ..looking(View::LpSteps) }));
        let playback = |&(id, _): &(_, _)| ViewState {
            policy: Some(id),
            position: step as f64,
            ..looking(View::Playback)
        };
        states.extend(subject.study.rules.iter().map(playback));
    }
    let mut cases: Vec<_> = states.into_iter().map(|state| (state, picking(|_| {}))).collect();
    for (k, &(id, _)) in subject.study.rules.iter().enumerate() {
        let views = [View::Area, View::Work, View::Wait, View::Ladder].map(|view| (view, None));
        for (view, part) in views.into_iter().chain(parts().map(|(view, part)| (view, Some(part)))) {
            let picks = picking(|picks| (picks.part, picks.job) = (part, Some(k % 6)));
            cases.push((ViewState { policy: Some(id), draw: k, step: k, ..looking(view) }, picks));
        }
    }
    for (state, picks) in cases {
        let request = request(state, 2000.0);
        let figure = match request.state.view {
            View::Sweep => subject.figure(&request),
            _ => subject.picked_figure(&request, &picks),
        };
        let figure = figure.unwrap();
        lines.extend(figure.scene.texts().map(|(text, _)| text.to_owned()));
        lines.extend(figure.words.description.lines().map(String::from).chain(cells(&figure.words.table)));
    }
    lines
}

/// Checks the claims of one line, and returns how many it made.
fn check(line: &str) -> usize {
    let mut claims = Vec::new();
    let words: Vec<&str> = line.split(' ').collect();
    for window in words.windows(3) {
        if let (Some(left), Some(right)) = (parsed(window[0]), parsed(window[2])) {
            claims.extend(match window[1] {
                "≤" | "to" if !line.contains("goes from") => Some(left <= right),
                "≥" => Some(left >= right),
                "<" => Some(left < right),
                ">" => Some(left > right),
                _ => None,
            });
        }
    }
    let pair = |first: &str, second: &str| number_after(line, first).zip(number_after(line, second));
    claims.extend(pair("between the bound ", "policy's cost, ").map(|(low, high)| low <= high));
    claims.extend(pair("at least the bound ", "95% interval, ").map(|(low, high)| low <= high));
    claims.extend(pair("The optimum is ", "the bound is ").map(|(optimum, bound)| optimum >= bound));
    claims.extend(pair("the area, ", "the triangle, ").map(|(area, triangle)| area >= triangle));
    claims.extend(pair("prove x + y ≥ ", "policy has ").map(|(bound, best)| bound <= best));
    if let Some((before, after)) = line.split_once(", and the optimum is ") {
        claims.push(parsed(before.rsplit(' ').next().unwrap()).unwrap() >= number_after(after, "").unwrap());
    }
    claims.extend(pair("At time ", "not released until ").map(|(now, release)| now < release));
    if let Some((_, quotient)) = line.split_once("increase ÷ μ = (") {
        let [after, before, mean, time] = quotient.split(' ').filter_map(parsed).collect::<Vec<_>>()[..]
        else {
            panic!("{line}")
        };
        claims.push(((after - before) / mean - time).abs() <= 0.005 * time.abs() + 1e-9);
    }
    let keys: Vec<f64> =
        line.split("μ = ").skip(1).filter_map(|rest| parsed(rest.split(' ').next()?)).collect();
    if let [first, second, ..] = keys[..]
        && !line.contains("length 0")
    {
        claims.extend(line.contains("it ties").then_some(first == second));
        claims.extend(line.contains("the shortest").then_some(first < second));
        claims.extend(
            (line.contains("the longest") || line.contains("the most weight")).then_some(first > second),
        );
    }
    assert!(claims.iter().all(|&holds| holds), "false as printed: {line}");
    claims.len()
}

fn check_all(scenario: Scenario, delta_share: f64) {
    let subject = subject(scenario);
    let report = &subject.study.report;
    let lines = everything(&subject, delta_share * report.delta);
    assert!(lines.iter().map(|line| check(line)).sum::<usize>() >= report.jobs.len());
    // What a theorem promises must also be printed as holding.
    for row in report.summary().statements.rows.iter().filter(|row| row[3].starts_with("Holds")) {
        assert!(!row[2].contains(['<', '>']), "{row:?}");
    }
    assert!(!cells(&report.summary().jobs).any(|cell| cell.contains(['<', '>'])));
    for (policy, row) in report.policies.iter().zip(report.summary().policies.rows) {
        if policy.exact {
            let ratio = parsed(&row[2]).unwrap_or(1.0);
            assert!(
                1.0 <= ratio
                    && ratio <= number_after(&format!("{} ", row[row.len() - 1]), "").unwrap_or(ratio)
            );
        } else if policy.cost.is_some() {
            let is_marked = |cell: &String| cell.contains('±') || cell.contains("sampled") || cell == "–";
            assert!(row[1..row.len() - 1].iter().all(is_marked), "{row:?}");
        }
    }
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn every_printed_claim_is_true(
        scenario in scenario(any_time(), 5),
        method in method(),
        delta_share in prop::sample::select(&[0.0, 0.5, 0.9999][..]),
    ) {
        check_all(Scenario { method, ..scenario }, delta_share);
    }

    #[test]
    fn every_printed_claim_is_true_beside_a_known_optimum(scenario in scenario(finite_time(), 5), method in method()) {
        check_all(Scenario { method, ..scenario }, 0.0);
    }

    #[test]
    fn the_share_below_the_bound_is_counted_draw_by_draw(scenario in scenario(any_time(), 4)) {
        let scenario = Scenario { method: Method::Sample, ..scenario };
        let (instance, study) = studied(&scenario);
        let (id, rule) = &study.rules[1];
        let cost = |draw| rule.schedule(&instance, &ViewState { draw, ..ViewState::default() }.lengths(&scenario, &instance)).cost(&instance);
        let below = (0..scenario.samples).filter(|&draw| cost(draw) < study.report.lower_bound * (1.0 - 1e-9)).count();
        prop_assert_eq!(study.report.policy(*id).unwrap().below_bound, Some(below as f64 / scenario.samples as f64));
    }

    #[test]
    fn a_ceiling_is_the_factor_times_the_bound(scenario in scenario(finite_time(), 5)) {
        let report = analyze(&scenario).unwrap();
        for policy in &report.policies {
            prop_assert_eq!(policy.ceiling, policy.guarantee.map(|factor| factor * report.lower_bound));
        }
    }
}

#[test]
fn the_faults_and_the_extremes_print_only_true_claims() {
    for name in ["lemma-4.1-sampled", "corollary-4.1-sampled", "below-bound", "false-tie", "interval-example"]
    {
        check_all(fault(name), 0.0);
    }
    let report = analyze(&fault("lemma-4.2")).unwrap();
    assert!(cells(&report.summary().jobs).map(|cell| check(&cell)).sum::<usize>() > 100);
    for epsilon in [0.99, 0.5, 0.0001] {
        check_all(Knob::Epsilon.turn(&preset("example-4.1"), epsilon).unwrap(), 0.99999);
    }
    check_all(of_times(1, &["100000", "0.001"]), 0.0);
}

#[test]
#[should_panic(expected = "false as printed")]
fn the_reader_of_claims_notices_a_false_one() {
    check("12.003 ≤ 12");
}
