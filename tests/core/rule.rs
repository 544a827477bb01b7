//! A rule of one's own: its arithmetic, its mistakes, and the order that follows the jobs.

use rand::RngExt;
use stochsched::{Error, Job, Knob, PolicyId, Scenario, analyze, link::Link, view::Settings};

use crate::{
    command::{piped, run},
    support::*,
};

/// One job of weight 3, mean 4, variance 4 and release date 5.
fn index(rule: &str) -> Result<f64, Error> {
    let job = Job { weight: 3.0, release: 5.0, ..Job::new("A", "{2, 6}".parse().unwrap()) };
    let scenario = Scenario { policies: vec![], ..Scenario::new(1, vec![job]) };
    Ok(analyze(&scenario.with_rule(rule))?.jobs[0].index.unwrap())
}

#[test]
fn a_rule_is_arithmetic() {
    for (rule, wanted) in [
        ("w/(mean+sd)", 0.5),
        ("w/mean+sd", 2.75),
        (" release - variance - w ", -2.0),
        ("24/mean/sd", 3.0),
        ("-sd^2", -4.0),
        ("2^w^2", 512.0),
        ("sd**-1", 0.5),
        ("w_j × σ² ÷ μ − r", -2.0),
        ("Weight * (Var + 1e-1) * .5", 6.15),
        ("sqrt(mean) + max(w, sd) * min(1, release) + abs(-1) + ln(exp(2))", 8.0),
        ("--w", 3.0),
        ("w/E[p] + Var(p_j)/std", 2.75),
    ] {
        assert_close(index(rule).unwrap(), wanted, 1e-14);
    }
}

#[test]
fn a_mistake_is_pointed_at() {
    for pointed in [
        "w/(▶men+sd)",
        "w/(mean+sd▶",
        "w/mean▶)",
        "w/▶",
        "2▶w",
        "w*▶/sd",
        "w▶%2",
        "0▶,5*w",
        "▶1.2.3",
        "sqrt▶+w",
        "max(w▶)",
        "μ+▶process.exit(1)",
        "w▶;mean",
        "(▶)",
    ] {
        let error = index(&pointed.replace('▶', "")).unwrap_err();
        let place = pointed.chars().position(|c| c == '▶').unwrap() + 1;
        assert!(error.message.contains(&format!(" {place}, {pointed}: ")), "{pointed}: {error}");
        assert_eq!(error.field.as_deref(), Some("rule"));
    }
    assert!(index("").is_err() && index(&"(".repeat(1_000_000)).unwrap_err().message.contains("200"));
}

#[test]
fn a_division_by_zero_names_the_job_and_the_divisor_and_its_advice_works() {
    let scenario = of_times(1, &["exponential(1)", "4"]);
    let error = analyze(&scenario.clone().with_rule("w/(2*sd) + 1")).unwrap_err().message;
    assert!(error.contains("\"B\"") && error.contains(" 2*sd "), "{error}");
    let advice = &error[error.rfind('(').unwrap()..];
    assert!(analyze(&scenario.with_rule(&format!("w/{advice}"))).is_ok(), "{advice}");
    for (rule, part) in
        [("1 + sqrt(w-mean)", " sqrt(w-mean) "), ("ln(w-3)*0", " ln(w-3) "), ("9^9^9", " 9^9^9 ")]
    {
        assert!(index(rule).unwrap_err().message.contains(part), "{rule}");
    }
}

#[test]
fn the_rules_of_the_named_policies_give_their_orders() {
    for_seeds(60, |rng| {
        let scenario = random(rng, Laws::Any, 8, 3);
        for (rule, id) in [("w/mean", PolicyId::Wsept), ("-mean", PolicyId::Sept), ("mean", PolicyId::Lept)] {
            match analyze(&scenario.clone().with_rule(rule)) {
                Ok(report) => {
                    assert_eq!(report.policy(PolicyId::List).unwrap().order, report.policy(id).unwrap().order)
                }
                Err(_) => assert!(
                    id == PolicyId::Wsept
                        && analyze(&scenario).unwrap().jobs.iter().any(|job| job.mean == 0.0)
                ),
            }
        }
    });
}

#[test]
fn files_links_and_knobs_keep_the_rule() {
    let json = r#"{"machines": 1, "rule": "release + mean", "policies": ["list"], "jobs": [{"name": "A", "time": 2}, {"name": "B", "time": 1}]}"#;
    let scenario = Scenario::from_json(json).unwrap();
    let written = serde_json::to_value(&scenario).unwrap();
    assert!(written["rule"] == "release + mean" && written.get("order").is_none());
    let linked = Link::decode(&Link::new(scenario.clone(), Settings::default()).encode()).unwrap().scenario;
    let order = |scenario: Scenario| analyze(&scenario).unwrap().policies[0].order.join(" ");
    assert_eq!(order(linked), "A B");
    assert_eq!(order(Knob::Releases.turn(&scenario, 3.0).unwrap()), "B A");
    assert_eq!(order(Knob::Jobs.turn(&scenario, 4.0).unwrap()), "A A·2 B B·2");
    assert!(Scenario::from_json(&json.replacen('{', r#"{"order": ["A", "B"],"#, 1)).is_err());

    let named_like_a_rule =
        Scenario::from_json(r#"{"machines": 1, "order": ["=A1"], "jobs": [{"name": "=A1", "time": 2}]}"#);
    assert_eq!(analyze(&named_like_a_rule.unwrap()).unwrap().rule, None);
}

#[test]
fn the_command_analyses_a_rule_and_breaks_it() {
    // A has the better mean, 3 against 4, but mean + sd is 5.
    let jobs = r#"{"machines": 1, "jobs": [{"name": "A", "time": "1 or 5"}, {"name": "B", "time": 4}]}"#;
    let report = piped("analyze - --rule w/(mean+sd) --json", jobs);
    let list = &report["policies"][2];
    assert!(
        list["id"] == "list"
            && list["order"][0] == "B"
            && list["cost"] == 11.0
            && report["policies"][1]["cost"] == 10.0
    );
    assert_eq!(piped("analyze - --rule -mean --policies list --json", jobs)["policies"][0]["order"][0], "A");

    for rule in ["w/(mean+sd)", "w/sd"] {
        let (code, found, said) = run("worst --jobs 3 --machines 1 --rule", &[rule]);
        assert_eq!(code, Some(0), "{said}");
        let (listed, ruled) =
            (piped("analyze - --json", &found), piped(&format!("analyze - --json --rule {rule}"), &found));
        assert_eq!(listed["policies"][0]["order"], ruled["policies"][0]["order"]);
        let ratio = listed["policies"][0]["ratio_to_optimum"].as_f64().unwrap();
        assert!(ratio > 1.3 && said.contains(&stochsched::text::number(ratio)), "{ratio}: {said}");
    }
    for flags in ["--rule w/", "--rule 1/0", "--rule w --policy sept"] {
        let (code, _, said) = run(&format!("worst --jobs 2 --machines 1 {flags}"), &[]);
        assert!(code == Some(2) && said.contains("rule"), "{said}");
    }
}

#[test]
fn fuzzed_rules_give_a_number_or_an_error() {
    const PIECES: [&str; 26] = [
        "w", "mean", "sd", "σ", "release", "(", "(", ")", ")", "+", "-", "*", "/", "^", "²", "0", "1e",
        "2.5", "e", " ", ",", "max(", "sqrt(", "_j", "😀", "\u{0}",
    ];
    let values = std::cell::Cell::new(0);
    for_seeds(20_000 * fuzz_scale(), |rng| {
        let rule: String = (0..pick(rng, 1, 7)).map(|_| PIECES[rng.random_range(0..PIECES.len())]).collect();
        match index(&rule) {
            Ok(value) => {
                assert!(value.is_finite(), "{rule}");
                values.set(values.get() + 1);
            }
            Err(error) => {
                assert!(error.field.as_deref() == Some("rule") && !error.message.contains('\0'), "{rule}")
            }
        }
    });
    assert!(values.get() > 500);
}
