//! The first draws of a report, one by one: those that the reader makes, and where a chosen cost is found.

use super::Comparison;
use crate::{
    Instance, Report,
    evaluate::{
        Distribution, Objective, Outcomes, Simulator,
        draws::{BLOCK, Draws},
    },
    lanes::LANES,
    model::PolicyId,
    policy::Rule,
    report::Study,
};

/// Jobs scheduled to find how long a typical schedule is.
const PILOT_WORK: usize = 20_000;
const PILOT_DRAWS: usize = 64;
/// Jobs scheduled in the search for a draw with a given cost.
const SEARCH_WORK: usize = 1_000_000;
/// Jobs scheduled for the distributions of an objective that the report has none of, and the fewest draws for them.
const DISTRIBUTION_WORK: usize = 400_000;
const FEWEST_DRAWS: usize = 16;

/// Each policy's realised cost on the draws from the first on, or another objective in its place.
#[derive(Debug, Clone)]
pub struct DrawCosts {
    seed: u64,
    objective: Objective,
    costs: Vec<Vec<f64>>,
    /// Each policy's distribution of an objective other than the cost, and the draws behind those that are not exact.
    measured: Option<(Vec<Distribution>, usize)>,
    /// The end of the latest schedule of each of the first few draws, in increasing order.
    makespans: Vec<f64>,
}

impl DrawCosts {
    /// The costs of the few draws that set the time axis.
    pub fn new(instance: &Instance, rules: &[(PolicyId, Rule)], seed: u64) -> Self {
        Self::begin(instance, rules, seed, Objective::Cost)
    }

    /// The same for any objective.
    pub(crate) fn of(instance: &Instance, study: &Study, seed: u64, objective: Objective) -> Self {
        let mut new = Self::begin(instance, &study.rules, seed, objective);
        if objective != Objective::Cost {
            new.measure(instance, study);
        }
        new
    }

    fn begin(instance: &Instance, rules: &[(PolicyId, Rule)], seed: u64, objective: Objective) -> Self {
        let pilot = (PILOT_WORK / instance.len().max(1)).clamp(LANES, PILOT_DRAWS) / LANES * LANES;
        let mut new = Self {
            seed,
            objective,
            measured: None,
            costs: vec![Vec::new(); rules.len()],
            makespans: vec![0.0; pilot],
        };
        new.grow(instance, rules, pilot);
        new.makespans.sort_unstable_by(f64::total_cmp);
        new
    }

    /// A distribution is exact where the cost's is and the outcomes are few, and otherwise that of the first draws.
    fn measure(&mut self, instance: &Instance, Study { report, rules }: &Study) {
        let work = DISTRIBUTION_WORK / rules.len().max(1);
        let samples = report.samples.min((work / instance.len().max(1)).max(FEWEST_DRAWS));
        let is_exact =
            report.policies.iter().filter_map(|policy| policy.distribution.as_ref()).all(|costs| costs.exact);
        let distributions = match is_exact.then(|| Outcomes::new(instance, work)).flatten() {
            Some(outcomes) => rules
                .iter()
                .map(|(_, rule)| Distribution::exact(outcomes.values(instance, rule, self.objective)))
                .collect(),
            None => {
                self.grow(instance, rules, samples);
                let shares = |values: &Vec<f64>| {
                    values[..samples].iter().map(|&value| (value, 1.0 / samples as f64)).collect()
                };
                self.costs
                    .iter()
                    .map(|values| Distribution { exact: false, ..Distribution::exact(shares(values)) })
                    .collect()
            }
        };
        self.measured = Some((distributions, samples));
    }

    pub(crate) fn objective(&self) -> Objective {
        self.objective
    }

    /// The policies of the report that these draws are from, under their objective.
    pub(crate) fn comparison<'a>(&'a self, report: &'a Report) -> Comparison<'a> {
        let measured = self.measured.as_ref().map(|(distributions, samples)| (&distributions[..], *samples));
        Comparison::new(report, self.objective, measured)
    }

    /// Makes sure that the first `count` draws are known.
    pub fn grow(&mut self, instance: &Instance, rules: &[(PolicyId, Rule)], count: usize) {
        let known = self.costs.first().map_or(count, Vec::len);
        if count <= known {
            return;
        }
        let mut draws = Draws::new(instance, self.seed);
        let mut simulators: Vec<_> = rules.iter().map(|(_, rule)| Simulator::new(instance, rule)).collect();
        for first in (known / BLOCK * BLOCK..count).step_by(LANES) {
            let lengths = draws.group(first);
            for (simulator, costs) in simulators.iter_mut().zip(&mut self.costs).filter(|_| first >= known) {
                let [values, makespans] = self.objective.in_lanes(instance, simulator, lengths);
                costs.extend(values);
                for (latest, end) in self.makespans.iter_mut().skip(first).zip(makespans) {
                    *latest = latest.max(end);
                }
            }
        }
    }

    /// The costs of the policy at this place among the rules, on as many of the first `count` draws as are known.
    pub fn costs(&self, policy: usize, count: usize) -> &[f64] {
        self.costs.get(policy).map_or(&[], |costs| &costs[..count.min(costs.len())])
    }

    /// A draw on which the policy at this place has the cost wanted: among the first `drawn`, or else among as many of
    /// the report's samples as are quickly searched, and its worst.
    pub fn find(
        &mut self,
        instance: &Instance,
        study: &Study,
        place: usize,
        wanted: Wanted,
        drawn: Option<usize>,
    ) -> Option<usize> {
        let affordable = SEARCH_WORK / (instance.len() * study.rules.len()).max(1);
        let count = drawn.unwrap_or(study.report.samples.min(affordable));
        self.grow(instance, &study.rules, count);
        let (id, rule) = study.rules.get(place)?;
        let worst = study.report.policy(*id)?.worst_draw.filter(|_| drawn.is_none()).map(|draw| {
            let lengths = Draws::new(instance, self.seed).realisation(draw);
            (draw, self.objective.of(instance, &rule.schedule(instance, &lengths)))
        });
        wanted.among(self.costs(place, count).iter().copied().enumerate().chain(worst))
    }

    /// A time by which most schedules have ended, but which leaves the typical one most of the room.
    pub fn horizon(&self) -> f64 {
        let quantile = |share: f64| self.makespans[(share * self.makespans.len() as f64) as usize];
        let horizon = quantile(0.9).min(1.4 * quantile(0.5));
        if horizon > 0.0 { horizon } else { quantile(0.99) }
    }
}

/// How to pick a draw by its cost.
#[derive(Debug, Clone, Copy, PartialEq, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Wanted {
    /// The cost nearest to this.
    Near(f64),
    /// The least cost from this on.
    AtLeast(f64),
    /// The greatest cost up to this.
    AtMost(f64),
}

impl Wanted {
    /// The first of these (draw, cost) pairs with the cost wanted.
    fn among(self, draws: impl Iterator<Item = (usize, f64)>) -> Option<usize> {
        let miss = |cost: f64| match self {
            Self::Near(wanted) => (cost - wanted).abs(),
            Self::AtLeast(wanted) => cost - wanted,
            Self::AtMost(wanted) => wanted - cost,
        };
        let misses = draws.map(|(draw, cost)| (draw, miss(cost))).filter(|&(_, miss)| miss >= 0.0);
        misses.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(draw, _)| draw)
    }
}
