//! The optimal policy as a tree. Each decision's own words are in `words::tree`.

use super::Caption;
use crate::{
    Instance,
    optimum::Decision,
    report::{Bracket, Grid, Obstacle, Quantity},
    text::{digits, number, percent, plural},
    words::{Branch, bracket::out_of_reach, step},
};

pub const TITLE: &str = "Optimal policy";
pub const PENDING: &str = "Searching for the optimal policy…";
pub const AT_MEANS: &str = "Only the order in which jobs end matters, so the bars are drawn at mean times.";
/// The most branches of one decision that are shown.
pub const BRANCHES_SHOWN: usize = 16;

pub fn unreached(obstacle: Obstacle, instance: &Instance) -> String {
    out_of_reach(&obstacle.reason(instance))
}

/// That reason, and what is shown instead.
pub fn bracketed(reason: &str, bracket: &Bracket) -> String {
    format!("{reason} {}", bracket.origin())
}

/// `costs` are those on the line, with their names.
pub fn bracket_caption(reason: &str, bracket: &Bracket, costs: &[(&str, Quantity)]) -> Caption {
    let table = Grid::new(&["Cost", "Value"], costs, |(name, cost)| vec![(*name).into(), cost.to_string()]);
    Caption::new(format!("{} {}", bracket.sentence(), bracketed(reason, bracket)), table)
}

pub fn heading(optimum: f64) -> String {
    format!("The optimal policy costs {} on average", number(optimum))
}

pub fn is_wsept(optimum: f64) -> String {
    format!("{}. It is WSEPT, so there is nothing to adapt to.", heading(optimum))
}

pub fn tip(instance: &Instance, job: usize) -> String {
    format!(
        "Job {}\nweight {}, mean {}",
        instance.label(job),
        number(instance.weights[job]),
        number(instance.mean(job))
    )
}

pub fn chance(probability: f64) -> [String; 2] {
    [percent(probability), format!("{}%", digits(100.0 * probability, 2))]
}

/// What stands at one node.
pub struct NodeWords {
    pub seen: String,
    pub done: String,
    /// The cases that follow and are not in the picture, if there are any.
    pub rest: Option<String>,
    /// The name of the button that unfolds it.
    pub button: String,
}

impl NodeWords {
    pub fn new(decision: &Decision, instance: &Instance, with_chance: bool) -> Self {
        let Branch { condition, action, probability, .. } = step(decision, instance);
        let hidden = decision.branches.len().saturating_sub(BRANCHES_SHOWN)
            + decision.omitted.map_or(0, |omitted| omitted.count);
        let rest = match decision.branches.is_empty() {
            true => plural(hidden, "then # case: unfold", "then # cases: unfold"),
            false => plural(hidden, "# rarer case is not shown", "# rarer cases are not shown"),
        };
        Self {
            button: format!("Unfold: {condition}, {action}"),
            seen: if with_chance { format!("{condition} ({})", percent(probability)) } else { condition },
            done: action,
            rest: (hidden > 0).then_some(rest),
        }
    }
}

/// `nodes` are the decisions shown, each with the branches that lead to it.
pub fn caption(instance: &Instance, optimum: f64, nodes: &[(&[usize], &Decision)]) -> Caption {
    let table = Grid::new(&["Node", "Seen", "Probability", "Done"], nodes, |(path, decision)| {
        let words = step(decision, instance);
        let place: Vec<String> = path.iter().map(|branch| (branch + 1).to_string()).collect();
        let place = if place.is_empty() { "start".into() } else { place.join(".") };
        vec![place, words.condition, percent(words.probability), words.action]
    });
    let said: Vec<String> =
        table.rows.iter().take(BRANCHES_SHOWN).map(|row| format!("{}: {}", row[1], row[3])).collect();
    Caption::new(format!("{}; {}.", heading(optimum), said.join("; ")), table)
}
