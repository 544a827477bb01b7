//! What is being looked at. With the scenario, this is the whole state of the page.

use serde::{Deserialize, Serialize};

#[allow(deprecated)]
pub use crate::legacy::{Picks, ViewState};
use crate::{
    Instance, Scenario,
    evaluate::{Objective, draws::Draws},
    explore::Knob,
    lp::program::Program,
    model::PolicyId,
};

/// The key of a way to look at a scenario. Some keys open a part of another view; see [`View::with_part`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum View {
    /// Compare: each policy's schedule of one draw, beside its costs.
    #[default]
    Overview,
    /// That view's schedules alone.
    Gantt,
    /// That view's costs alone.
    Cost,
    /// [`Game`](Self::Game), played by a policy.
    Playback,
    /// Play: the reader as the policy.
    Game,
    /// Bounds and costs along a knob.
    Sweep,
    /// The name that [`Space`](Self::Space) has in release 0.1.
    Polyhedron,
    /// The greedy algorithm, step by step.
    LpSteps,
    /// The name that [`Ladder`](Self::Ladder) has in release 0.1.
    PerJob,
    /// [`Overview`](Self::Overview) as an estimate while the sample grows.
    Convergence,
    /// The optimal policy's decisions.
    Optimum,
    /// The part of the argument that gives the corollaries and related bounds as numbers.
    Statements,
    /// The cost as an area, and the swap argument.
    Area,
    /// Unfinished work against time: inequality (1), Theorem 3.1 and Lemma 4.2.
    Work,
    /// What policies can reach, inside the LP's polyhedron.
    Space,
    /// Lemma 4.1 for one job on one draw.
    Wait,
    /// The chain of inequalities behind a guarantee.
    Ladder,
    /// Which jobs wait for which.
    Precedence,
    /// The hindsight bound, between the LP bound and the optimum.
    Hindsight,
    /// A policy's cost ÷ the optimum, beside its guarantee.
    Worst,
    /// A linear program, written out with its dual.
    Program,
}

/// The view and the settings of its controls. Jobs are given by position.
///
/// A setting that is out of range is read as the nearest that is not. The page knows this type as `ViewState`.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "ViewState"))]
#[serde(default)]
#[non_exhaustive]
pub struct Settings {
    /// The view, under any of its keys; see [`shown`](Self::shown).
    pub view: View,
    /// The draw shown, counted from 0.
    pub draw: usize,
    /// The policy that a one-policy view follows; the first if absent.
    pub policy: Option<PolicyId>,
    /// The decision reached when a policy plays, with a fraction for the time up to the next.
    pub position: f64,
    /// The step of the greedy algorithm, counted from 0.
    pub step: usize,
    /// Whether the steps are those of LP (9), and not of LP (8).
    pub lp9: bool,
    /// Two jobs that [`View::Space`] sets against each other, in place of two groups.
    pub pair: Option<[usize; 2]>,
    /// The Δ for which [`View::Space`] draws inequalities (5) beside inequalities (2).
    pub delta: Option<f64>,
    /// What the sweep varies; ε if there is one, or else m, if absent.
    pub knob: Option<Knob>,
    /// Whether the sweep divides by the lower bound.
    pub ratios: bool,
    /// The Gantt chart's magnification, as a power of 2.
    pub zoom: f64,
    /// Where its time window lies, from 0 to 1.
    pub pan: f64,
    /// Its first machine, when there are too many to show.
    pub first_machine: usize,
    /// The job that a proof is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
    pub job: Option<usize>,
    /// The set A of [`View::Work`]; all jobs if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub set: Option<Vec<usize>>,
    /// The first group of [`View::Space`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub group: Option<Vec<usize>>,
    /// That group's share of the objective, from 0 to 1; one half if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub share: Option<f64>,
    /// The picture shown, in a view that has several.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Part | null"))]
    pub part: Option<Part>,
    /// The open nodes of the optimal policy's tree, each as the branches that lead to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unfolded: Option<Vec<Vec<usize>>>,
    /// Expected completion times that [`Part::Average`] shows in place of the policy's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub claimed: Option<Vec<f64>>,
    /// The hindsight bound's λ; the best if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
    pub penalty: Option<f64>,
    /// The LP of [`View::Program`]; LP (8) if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub program: Option<Program>,
    /// The C_j that the reader has set there, from the first job on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub point: Option<Vec<f64>>,
    /// Whether it shows the optimum and the dual in place of that point.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub solved: bool,
    /// What [`View::Overview`] compares the policies by; the cost if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Objective | null"))]
    pub objective: Option<Objective>,
}

/// A further picture of a view. A view that does not have it shows its first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Part {
    /// [`View::Work`] averaged: Theorem 3.1.
    Average,
    /// The same beside a planner who peeks.
    Peek,
    /// [`View::Work`] at the LP's solution: Lemma 4.2.
    Lemma,
    /// [`View::LpSteps`] as layers: Appendix A.
    Layers,
    /// [`View::LpSteps`] against the water line: Lemma B.2.
    Water,
    /// [`View::Area`] without a swap.
    Plain,
    /// [`View::Space`] with only what policies reach.
    Points,
    /// That, and what the inequalities allow each group by itself.
    Sides,
    /// That, and all inequalities, but not yet the objective.
    Rows,
    /// [`View::Work`] as each job's σ²/μ² beside Δ, which turns inequality (2) into inequality (5).
    Delta,
    /// [`View::Ladder`] as the two bounds on WSEPT − optimum: Corollary 4.1's and Weiss's.
    /// [`View::Hindsight`] as its line of costs alone.
    Gap,
    /// [`View::Overview`] with only the schedules of one draw.
    Schedules,
    /// [`View::Overview`] with only the distributions of the costs.
    Costs,
    /// [`View::Overview`] as one policy's estimate while the sample grows.
    Convergence,
    /// [`View::Game`] played by a policy, decision by decision.
    Policy,
}

impl View {
    /// The view and the part that this key opens, given the `part` that stands beside it.
    ///
    /// A key that names a part itself wins, since a link keeps the part of whichever view was open before.
    pub fn with_part(self, part: Option<Part>) -> (Self, Option<Part>) {
        match self {
            Self::Gantt => (Self::Overview, Some(Part::Schedules)),
            Self::Cost => (Self::Overview, Some(Part::Costs)),
            Self::Convergence => (Self::Overview, Some(Part::Convergence)),
            Self::Playback => (Self::Game, Some(Part::Policy)),
            Self::Polyhedron => (Self::Space, part),
            Self::PerJob => (Self::Ladder, part),
            view => (view, part),
        }
    }
}

impl Settings {
    /// A view with its usual settings.
    pub fn of(view: View) -> Self {
        Self { view, ..Self::default() }
    }

    /// The view and the part that are shown.
    pub fn shown(&self) -> (View, Option<Part>) {
        self.view.with_part(self.part)
    }

    /// What the picture shows of each schedule. Only the comparisons of policies can show anything but the cost.
    pub fn shown_objective(&self) -> Objective {
        let compares = matches!(self.shown(), (View::Overview, part) if part != Some(Part::Convergence));
        self.objective.filter(|_| compares).unwrap_or_default()
    }

    /// The job picked, if the instance has it.
    pub fn job_of(&self, instance: &Instance) -> Option<usize> {
        self.job.filter(|&job| job < instance.len())
    }

    /// The set A, in the order of the table. It is never empty unless the instance is.
    pub fn set_of(&self, instance: &Instance) -> Vec<usize> {
        let mut set: Vec<usize> =
            self.set.iter().flatten().copied().filter(|&job| job < instance.len()).collect();
        set.sort_unstable();
        set.dedup();
        if set.is_empty() { (0..instance.len()).collect() } else { set }
    }

    /// The Δ of the picture: the reader's own in [`Part::Delta`], be it too small, and otherwise the instance's.
    pub(crate) fn delta_of(&self, instance: &Instance) -> f64 {
        let own = self.delta.filter(|_| self.shown() == (View::Work, Some(Part::Delta)));
        own.map_or(instance.delta, |delta| delta.clamp(0.0, crate::model::limits::DELTA))
    }

    /// The draw shown: `draw`, or the last sample if there are fewer.
    pub fn shown_draw(&self, scenario: &Scenario) -> usize {
        self.draw.min(scenario.samples - 1)
    }

    /// Every job's length in that draw.
    pub fn lengths(&self, scenario: &Scenario, instance: &Instance) -> Vec<f64> {
        Draws::new(instance, scenario.seed).realisation(self.shown_draw(scenario))
    }

    /// The knob that the sweep turns.
    pub fn sweep_knob(&self, scenario: &Scenario) -> Knob {
        [self.knob, Some(Knob::Epsilon)]
            .into_iter()
            .flatten()
            .find(|knob| knob.range(scenario).is_ok())
            .unwrap_or(Knob::Machines)
    }
}
