//! The policies' names on the page, and the one sentence that says which is best.

use super::bracket::excess;
use crate::{
    evaluate::Objective,
    model::{PolicyId, is_below},
    report::{PolicyReport, Quantity, Report},
    sort::Sort,
    text::{self, digits},
};

const DIGITS: usize = 4;
/// What is said wherever a makespan or a flow time is shown.
pub(super) const MEASURED: &str = "Makespan and flow time are measured, not optimised: the bound, the guarantees and “Optimal” concern Σ w C alone.";

impl Report {
    /// What a policy is called. Where jobs differ only in their risk, as in Example 4.1, a list is named for that.
    pub fn name_of(&self, id: PolicyId) -> &'static str {
        match id {
            PolicyId::List if self.rule.is_some() => "Your rule",
            PolicyId::ListJobBased if self.rule.is_some() => "Your rule, strictly",
            PolicyId::Wsept if self.leads_with(id, true) => "Risky first",
            PolicyId::List if self.leads_with(id, false) => "Safe first",
            PolicyId::List => "Your order",
            PolicyId::ListJobBased => "Your order, strictly",
            PolicyId::Lp
            | PolicyId::Wsept
            | PolicyId::Sept
            | PolicyId::Lept
            | PolicyId::BestList
            | PolicyId::Optimal => id.label(),
        }
    }

    /// The same beside another objective, for which the policies that minimise the cost are not the best.
    pub(crate) fn name_under(&self, id: PolicyId, objective: Objective) -> &'static str {
        match id {
            PolicyId::Optimal if objective != Objective::Cost => "Optimal for Σ w C",
            PolicyId::BestList if objective != Objective::Cost => "Best list for Σ w C",
            _ => self.name_of(id),
        }
    }

    /// Whether the jobs are alike but for their risk, and this policy lists all risky ones, or all safe ones, first.
    fn leads_with(&self, id: PolicyId, risky: bool) -> bool {
        const MOST_JOBS: usize = 12;
        let Some(policy) = self.policy(id).filter(|_| self.jobs.len() <= MOST_JOBS) else { return false };
        let same = |a: f64, b: f64| !is_below(a, b) && !is_below(b, a);
        let are_alike = self.jobs.windows(2).all(|pair| {
            let ratios = pair[0].weight_per_mean.zip(pair[1].weight_per_mean);
            same(pair[0].mean, pair[1].mean) && ratios.is_some_and(|(a, b)| same(a, b))
        });
        let is_wanted =
            |name: &String| self.jobs.iter().any(|job| job.name == *name && (job.variance > 0.0) == risky);
        let runs: Vec<bool> = policy
            .order
            .chunk_by(|a, b| is_wanted(a) == is_wanted(b))
            .map(|run| is_wanted(&run[0]))
            .collect();
        are_alike && runs == [true, false]
    }

    /// Which policy is best on average, and how close it is to the lower bound.
    pub fn answer(&self) -> String {
        self.answer_for(Objective::Cost)
    }

    /// The same for any objective. Only the cost has a bound.
    pub fn answer_for(&self, objective: Objective) -> String {
        let mut ranked: Vec<(&PolicyReport, Quantity)> =
            self.policies.iter().filter_map(|policy| Some((policy, policy.measured(objective)?))).collect();
        ranked.arrange(|a, b| a.1.value.total_cmp(&b.1.value));
        let Some(&(_, best)) = ranked.first().filter(|_| !self.jobs.is_empty()) else {
            return match self.optimum.bracket {
                _ if self.jobs.is_empty() => "Add a job to begin.".into(),
                Some(bracket) => format!("{} {}", bracket.sentence(), bracket.origin()),
                None => "Choose a policy to compare.".into(),
            };
        };
        let is_level = |cost: Quantity| !is_below(best.value + best.margin, cost.value - cost.margin);
        let (level, worse): (Vec<_>, Vec<_>) = ranked.iter().partition(|(_, cost)| is_level(*cost));
        let names = text::list(level.iter().map(|(policy, _)| self.name_under(policy.id, objective)), 8);
        let is_exact = level.iter().all(|(_, cost)| cost.exact);
        let shown =
            worse.first().map_or(DIGITS, |(_, next)| text::digits_apart(best.value, next.value, DIGITS));
        let cost = best.to_digits(shown);
        if ranked.iter().any(|(_, cost)| cost.doubtful) {
            const UNRELIABLE: &str =
                "The estimates are unreliable here, so they cannot say which policy is best.";
            return match objective {
                Objective::Cost => {
                    format!("{UNRELIABLE} None averages less than {}.", digits(self.lower_bound, DIGITS))
                }
                _ => format!("{UNRELIABLE} {MEASURED}"),
            };
        }
        let runner_up = worse
            .first()
            .map(|(policy, next)| (next.to_digits(shown), self.name_under(policy.id, objective)));
        let ranking = match (level.len(), runner_up) {
            (1, None) if objective == Objective::Cost => format!("{names} costs {cost} on average."),
            (1, None) => format!("{names} averages {cost}."),
            (1, Some((next, rival))) => {
                format!("{names} is best on average: {cost}, against {next} for {rival}.")
            }
            (_, None) if is_exact => format!("{names} tie at {cost} on average."),
            (_, Some((next, rival))) if is_exact => {
                format!("{names} tie at {cost} on average, against {next} for {rival}.")
            }
            (_, None) => format!("{names} are too close to call, at about {cost}."),
            (_, Some((next, rival))) => {
                format!("{names} are too close to call, at about {cost}, against {next} for {rival}.")
            }
        };
        match objective {
            Objective::Cost => format!("{ranking} {}", self.standing(best)),
            _ => format!("{}: {ranking} {MEASURED}", objective.label()),
        }
    }

    fn standing(&self, best: Quantity) -> String {
        let floor = self.optimum.value.unwrap_or(self.lower_bound);
        if best.exact && !is_below(floor, best.value) {
            "No policy at all does better.".into()
        } else if let Some(bracket) = self.optimum.bracket {
            bracket.sentence()
        } else if let Some(within) = excess(best.value + best.margin, self.lower_bound, 1.0) {
            match best.exact {
                true => format!("That is within {within} of the lower bound."),
                false => format!("That is very likely within {within} of the lower bound."),
            }
        } else {
            format!("No policy averages less than {}.", digits(self.lower_bound, DIGITS))
        }
    }
}
