//! The distribution of each policy's cost, or of another objective.

use super::{Caption, bound_label};
use crate::{
    PolicyId, Report,
    evaluate::{Distribution, Objective},
    explore::{Comparison, Contender},
    lp::program::Program,
    report::{Bracket, Grid, Obstacle, Quantity},
    text::{self, digits, number, plural},
    words::{
        bracket::{out_of_reach, outward},
        share,
    },
};

pub const OUT_OF_REACH: &str = "out of reach";
pub const CEILING: &str = "the most that its guarantee allows";

pub fn title(objective: Objective) -> &'static str {
    match objective {
        Objective::Cost => "Distribution of the cost",
        Objective::Makespan => "Distribution of the makespan",
        Objective::FlowTime => "Distribution of the flow time",
    }
}

pub fn expectation(objective: Objective) -> String {
    format!("expected {}", objective.noun())
}

/// One column of a histogram.
#[derive(Clone, Copy)]
pub struct Column {
    pub from: f64,
    pub to: f64,
    pub probability: f64,
    /// Its draws and all draws, if the reader is making them.
    pub drawn: Option<(usize, usize)>,
}

impl Column {
    pub(super) fn costs(&self) -> String {
        match (self.from, self.to) {
            (f64::NEG_INFINITY, to) => format!("less than {}", number(to)),
            (from, f64::INFINITY) => format!("more than {}", number(from)),
            (from, to) if from == to => number(from),
            (from, to) => {
                let shown = text::digits_apart(from, to, 4);
                format!("{} to {}", digits(from, shown), digits(to, shown))
            }
        }
    }

    pub(super) fn frequency(&self, samples: Option<usize>) -> String {
        match self.drawn {
            Some((own, all)) => format!("{} of {}", text::count(own), plural(all, "# draw", "# draws")),
            None => format!("{} of draws", share(self.probability, samples)),
        }
    }
}

pub fn column(objective: Objective, contender: &Contender, column: Column) -> String {
    format!(
        "{}: {} {}\nin {}",
        contender.name,
        objective.noun(),
        column.costs(),
        column.frequency(contender.samples)
    )
}

/// The label of the costs above `limit`, which is rounded down so that it is true.
pub fn over(limit: f64) -> String {
    let unit = 10_f64.powf(limit.log10().floor() - 1.0);
    format!("over {}", digits((limit / unit).floor() * unit, 2))
}

pub fn axis(comparison: &Comparison) -> String {
    let source = comparison
        .samples()
        .map_or("exact distribution".into(), |samples| plural(samples, "# draw", "# draws"));
    format!("realised {} ({source})", comparison.objective.noun())
}

/// The label of an optimum that is out of reach.
pub fn bracket(bracket: &Bracket) -> [String; 2] {
    let [lower, upper] =
        [outward(bracket.lower, 3, -1.0), bracket.upper.map_or("…".into(), |upper| outward(upper, 3, 1.0))];
    [format!("average {}", bracket.range()), format!("{lower} to {upper}")]
}

/// Why there is only a bracket.
pub fn no_optimum(report: &Report) -> String {
    out_of_reach(
        report.policy(PolicyId::Optimal).and_then(|policy| policy.reason.as_deref()).unwrap_or_default(),
    )
}

/// Which policies are not in the picture, and why.
pub fn footnote(comparison: &Comparison) -> String {
    let report = comparison.report;
    let missing = report.policies.iter().filter(|policy| policy.obstacle != Some(Obstacle::Pending));
    text::sentences(missing.map(|policy| {
        let reason = policy.reason.as_ref()?;
        Some(match comparison.bracket().filter(|_| policy.id == PolicyId::Optimal) {
            Some(bracket) => bracket.origin().into(),
            None => format!("{} is not shown: {reason}.", report.name_of(policy.id)),
        })
    }))
}

pub fn bound(report: &Report) -> String {
    format!("{} {}", bound_label(&report.bounds), number(report.lower_bound))
}

pub fn expected(objective: Objective, contender: &Contender) -> String {
    format!("expected {}", contender.policy.text_of(objective))
}

/// What lies outside a scale from `low` to `high`; nothing if all is on it.
pub fn off_scale(contender: &Contender, [low, high]: [f64; 2]) -> String {
    let Contender { distribution, samples, ceiling, .. } = *contender;
    let (above, below) = (distribution.share_above(high), distribution.share_below(low));
    let items = [
        (above > 0.0)
            .then(|| format!("{} of draws, up to {}", share(above, samples), digits(distribution.max, 3))),
        (below > 0.0).then(|| format!("{} to the left", share(below, samples))),
        ceiling
            .filter(|&ceiling| ceiling > high)
            .map(|ceiling| format!("the guarantee allows an average of {}", digits(ceiling, 3))),
    ];
    let items: Vec<String> = items.into_iter().flatten().collect();
    if items.is_empty() { String::new() } else { format!("off the scale: {}", items.join("; ")) }
}

/// "Expected costs: WSEPT 13 (exact) and Your order 14 (exact)."
pub(super) fn expectations(comparison: &Comparison) -> String {
    let Comparison { objective, contenders, .. } = comparison;
    let each = contenders.iter().map(|each| format!("{} {}", each.name, each.policy.text_of(*objective)));
    let listed = format!("Expected {}s: {}.", objective.noun(), text::list(each, 8));
    text::sentences([Some(listed), comparison.bracket().map(|bracket| bracket.sentence())])
}

pub fn caption(comparison: &Comparison) -> Caption {
    let Comparison { report, objective, .. } = *comparison;
    let expected = format!("Expected {}", objective.noun());
    let mut head = vec!["Policy", &expected, "5% quantile", "Median", "95% quantile", "Largest"];
    head.extend(comparison.bound().iter().flat_map(|_| ["Draws below the bound", "The guarantee allows"]));
    let table = Grid::new(&head, &comparison.contenders, |contender| {
        let Contender { policy, name, distribution, samples, ceiling, .. } = *contender;
        let mut row = vec![name.into(), policy.text_of(objective)];
        row.extend([0.05, 0.5, 0.95].map(|level| quantile(distribution, level, samples)));
        row.push(number(distribution.max));
        if comparison.bound().is_some() {
            row.extend([
                share(policy.below_bound.unwrap_or(0.0), samples),
                ceiling.map_or("none".into(), number),
            ]);
        }
        row
    });
    let bound = comparison.bound().map(|bound| {
        format!("{} gives the lower bound {}.", Program::best(&report.bounds).name(), number(bound))
    });
    Caption::new(text::sentences([bound, Some(expectations(comparison))]), table)
}

/// A quantile. That of a sample is given as the range that holds the true one with 95% confidence.
fn quantile(distribution: &Distribution, level: f64, samples: Option<usize>) -> String {
    let margin = samples.map_or(0.0, |samples| Quantity::share(level, samples.max(2)).margin);
    let blur = distribution.bin_width / 2.0;
    let low = (distribution.quantile(level - margin) - blur).max(0.0);
    let high = (distribution.quantile(level + margin) + blur).min(distribution.max);
    if low < high { format!("{} to {}", number(low), number(high)) } else { number(high) }
}
