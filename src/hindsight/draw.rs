//! One draw at many penalties. Its least cost is concave in λ, so most penalties need no search of their own.

use super::{
    POINTS, penalty_at,
    planner::{Planner, Solution},
};
use crate::{
    Instance,
    model::reached,
    task::{Pace, Stage},
};

/// Steps of work between pauses: a few milliseconds.
const SLICE: usize = 1 << 20;

/// The points of the curve, each after two that enclose it.
const BISECTION: [usize; POINTS] = [0, 10, 5, 2, 7, 1, 3, 4, 6, 8, 9];

/// A realisation, and what is known of it.
pub struct Draw {
    pub lengths: Vec<f64>,
    /// The searches so far, by increasing penalty.
    searched: Vec<(f64, Solution)>,
}

impl Draw {
    pub fn new(lengths: Vec<f64>) -> Self {
        Self { lengths, searched: Vec::new() }
    }

    /// The solution that follows from earlier ones: a schedule that is best at two penalties is best between them.
    fn known(&self, penalty: f64) -> Option<Solution> {
        let place = self.searched.partition_point(|entry| entry.0 < penalty);
        let &(higher, above) = self.searched.get(place)?;
        if higher == penalty {
            return Some(above);
        }
        let below = self.searched[..place].last()?.1;
        let best = below.best?;
        let holds = below.solved && above.solved && reached(best.at(higher), above.value);
        holds.then(|| Solution { value: best.at(penalty), ..below })
    }
}

/// Solves draws, and pauses as the work adds up.
pub struct Solver<'a> {
    planner: Planner<'a>,
    pace: &'a Pace,
    /// The work that one search may take.
    pub search_budget: usize,
    /// The progress to report.
    pub fraction: f64,
    next_pause: usize,
}

impl<'a> Solver<'a> {
    pub fn new(instance: &'a Instance, search_budget: usize, pace: &'a Pace) -> Self {
        Self { planner: Planner::new(instance), pace, search_budget, fraction: 0.0, next_pause: 0 }
    }

    pub fn spent(&self) -> usize {
        self.planner.spent()
    }

    pub async fn at(&mut self, draw: &mut Draw, penalty: f64) -> Solution {
        if let Some(known) = draw.known(penalty) {
            return known;
        }
        if self.spent() >= self.next_pause {
            self.next_pause = self.spent() + SLICE;
            self.pace.report(Stage::Hindsight, self.fraction.min(1.0)).await;
        }
        let schedules = draw.searched.iter().filter_map(|entry| entry.1.best);
        let best = schedules.min_by(|a, b| a.at(penalty).total_cmp(&b.at(penalty)));
        let solution = self.planner.improve(&draw.lengths, penalty, self.search_budget, best);
        draw.searched.insert(draw.searched.partition_point(|entry| entry.0 < penalty), (penalty, solution));
        solution
    }

    /// The draw's value at each point of the curve.
    pub async fn curve(&mut self, draw: &mut Draw) -> [f64; POINTS] {
        let mut values = [0.0; POINTS];
        for point in BISECTION {
            values[point] = self.at(draw, penalty_at(point)).await.value;
        }
        values
    }
}
