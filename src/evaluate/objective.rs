//! What is measured of a schedule.

use serde::{Deserialize, Serialize};

use super::{Lanes, Simulator, Wide, load, splat};
use crate::{Instance, policy::Schedule};

/// A number that sums up a schedule. Bounds, guarantees and the optimum concern the cost alone.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Objective {
    /// Σ w_j C_j.
    #[default]
    Cost,
    /// The last completion time.
    Makespan,
    /// The mean over the jobs of C_j − r_j.
    FlowTime,
}

impl Objective {
    /// Its value on one schedule.
    pub fn of(self, instance: &Instance, schedule: &Schedule) -> f64 {
        match self {
            Self::Cost => schedule.cost(instance),
            Self::Makespan => schedule.makespan(),
            Self::FlowTime => instance.flow_time(&schedule.ends),
        }
    }

    /// Its value on several realisations at once, and their makespans.
    pub(crate) fn in_lanes(
        self,
        instance: &Instance,
        simulator: &mut Simulator,
        lengths: &[Lanes],
    ) -> [Lanes; 2] {
        let (starts, makespan) = simulator.run(lengths);
        let ends = starts.iter().zip(lengths).map(|(starts, lengths)| load(starts) + load(lengths));
        let value = match self {
            Self::Cost => {
                ends.zip(&instance.weights).fold(Wide::ZERO, |sum, (end, &weight)| sum + splat(weight) * end)
            }
            Self::Makespan => makespan,
            Self::FlowTime => {
                let flows = ends.zip(&instance.releases).map(|(end, &release)| end - splat(release));
                flows.fold(Wide::ZERO, |sum, flow| sum + flow) / splat(instance.len().max(1) as f64)
            }
        };
        [value, makespan].map(Wide::to_array)
    }
}
