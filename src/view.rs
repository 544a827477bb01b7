//! What is being looked at. With the scenario, this is the whole state of the page.

use serde::{Deserialize, Serialize};

use crate::{Instance, Scenario, evaluate::draws::Draws, explore::Knob, model::PolicyId};

/// A way to look at a scenario.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum View {
    /// Each policy's schedule of one draw, beside its costs.
    #[default]
    Overview,
    /// Each policy's schedule of one draw.
    Gantt,
    /// The bound against each policy's cost.
    Cost,
    /// One draw, decision by decision.
    Playback,
    /// The reader as the policy.
    Game,
    /// Bounds and costs along a knob.
    Sweep,
    /// The inequalities of two jobs.
    Polyhedron,
    /// The greedy algorithm, step by step.
    LpSteps,
    /// Each job's LP time, expected completion and bound.
    PerJob,
    /// The estimates as the sample grows.
    Convergence,
    /// The optimal policy's decisions.
    Optimum,
    /// The lemmas and corollaries as numbers.
    Statements,
}

/// The view and the settings of its controls. A setting that is out of range is read as the nearest that is not.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub struct ViewState {
    /// The view.
    pub view: View,
    /// The draw shown, counted from 0.
    pub draw: usize,
    /// The policy that a one-policy view follows; the first if absent.
    pub policy: Option<PolicyId>,
    /// The decision reached in playback, with a fraction for the time up to the next.
    pub position: f64,
    /// The step of the greedy algorithm, counted from 0.
    pub step: usize,
    /// Whether the steps are those of LP (9), and not of LP (8).
    pub lp9: bool,
    /// The positions of the polyhedron's two jobs; the first two if absent.
    pub pair: Option<[usize; 2]>,
    /// The polyhedron's Δ; the scenario's if absent.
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
}

impl ViewState {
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
            .find(|knob| knob.dial(scenario).is_ok())
            .unwrap_or(Knob::Machines)
    }
}
