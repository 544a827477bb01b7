//! The least charged cost of one draw, by branch and bound.

use super::{
    line::Line,
    memory::Memory,
    partial::{Partial, Problem},
};
use crate::{Instance, model::TOLERANCE};

/// A partial schedule costs a step of work for each job and machine, and this many more.
const OVERHEAD: usize = 8;

/// What a search found out about one draw at one penalty.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// The least Σ w_j (1 − λ + λ p_j/μ_j) S_j, or a lower bound on it.
    pub value: f64,
    /// Whether `value` is the least cost itself.
    pub solved: bool,
    /// The best schedule that is known.
    pub(super) best: Option<Line>,
}

/// A job to place next, and on which machine.
#[derive(Clone, Copy)]
struct Branch {
    job: usize,
    machine: usize,
    bound: f64,
}

/// Schedules the draws of one instance with all their lengths known.
pub struct Planner<'a> {
    problem: Problem<'a>,
    memory: Memory,
    /// The schedule at each depth of the search.
    path: Vec<Partial>,
    /// A stack of the branches of those schedules.
    branches: Vec<Branch>,
    best: Option<Line>,
    /// A branch must be bounded below this to be worth a search.
    cutoff: f64,
    /// The least bound of the branches that were left for lack of work.
    abandoned: f64,
    spent: usize,
    deadline: usize,
}

impl<'a> Planner<'a> {
    /// A planner for an instance of at most [`MOST_JOBS`](super::MOST_JOBS) jobs.
    pub fn new(instance: &'a Instance) -> Self {
        Self {
            problem: Problem::new(instance),
            memory: Memory::default(),
            path: vec![Partial::default(); instance.len() + 1],
            branches: Vec::new(),
            best: None,
            cutoff: f64::INFINITY,
            abandoned: f64::INFINITY,
            spent: 0,
            deadline: 0,
        }
    }

    /// The steps of work of all its searches so far.
    pub fn spent(&self) -> usize {
        self.spent
    }

    /// Searches for about `budget` steps at most.
    pub fn solve(&mut self, lengths: &[f64], penalty: f64, budget: usize) -> Solution {
        self.improve(lengths, penalty, budget, None)
    }

    /// As [`solve`](Self::solve), given a schedule of this draw to beat.
    pub(super) fn improve(
        &mut self,
        lengths: &[f64],
        penalty: f64,
        budget: usize,
        known: Option<Line>,
    ) -> Solution {
        self.problem.pose(lengths, penalty, &mut self.path[0]);
        self.memory.clear();
        self.best = None;
        self.cutoff = f64::INFINITY;
        self.abandoned = f64::INFINITY;
        self.deadline = self.spent.saturating_add(budget);
        self.spend();
        if let Some(known) = known {
            self.record(known);
        }
        self.search(0, self.problem.bound(&self.path[0]));
        match self.best {
            Some(best) if self.abandoned >= self.cutoff => {
                Solution { value: best.at(penalty), solved: true, best: self.best }
            }
            best => Solution { value: self.abandoned, solved: false, best },
        }
    }

    fn spend(&mut self) {
        self.spent += self.problem.jobs.len() + self.path[0].free.len() + OVERHEAD;
    }

    fn record(&mut self, cost: Line) {
        self.best = Some(cost);
        self.cutoff = cost.at(self.problem.penalty) * (1.0 - TOLERANCE);
    }

    /// Searches the completions of the schedule at `depth`, which cost at least `bound`.
    fn search(&mut self, depth: usize, bound: f64) {
        let partial = &self.path[depth];
        if bound >= self.cutoff {
            return;
        }
        if partial.waiting.is_empty() {
            return self.record(partial.cost);
        }
        if self.spent >= self.deadline {
            self.abandoned = self.abandoned.min(bound);
            return;
        }
        let first = self.branches.len();
        if self.problem.is_unconstrained(partial) {
            self.branch_on_machines(depth);
        } else if self.memory.admits(&self.problem, partial) {
            self.branch_on_jobs(depth);
        }
        self.spend();
        for k in first..self.branches.len() {
            self.follow(depth, self.branches[k]);
            self.branches[k].bound = self.problem.bound(&self.path[depth + 1]);
        }
        self.branches[first..].sort_by(|a, b| a.bound.total_cmp(&b.bound));
        for k in first..self.branches.len() {
            let branch = self.branches[k];
            if branch.bound.max(bound) >= self.cutoff {
                break;
            }
            self.follow(depth, branch);
            self.search(depth + 1, branch.bound.max(bound));
        }
        self.branches.truncate(first);
    }

    fn follow(&mut self, depth: usize, branch: Branch) {
        self.spend();
        if let [partial, next, ..] = &mut self.path[depth..] {
            self.problem.place(partial, branch.job, branch.machine, next);
        }
    }

    /// With nothing to wait for, each machine runs its jobs by ratio (Smith), so the first job is next on one.
    fn branch_on_machines(&mut self, depth: usize) {
        let Partial { waiting, free, .. } = &self.path[depth];
        let machines = (0..free.len().min(waiting.len())).filter(|&k| k == 0 || free[k] > free[k - 1]);
        self.branches.extend(machines.map(|machine| Branch { job: waiting[0], machine, bound: 0.0 }));
    }

    /// Otherwise some job starts first. It need not be one before whose start another could have ended.
    fn branch_on_jobs(&mut self, depth: usize) {
        let partial = &self.path[depth];
        let next = partial.waiting.iter().copied().filter(|&job| self.problem.is_next(partial, job));
        let end = |job: usize| partial.earliest[job] + self.problem.jobs[job].length;
        let Some(quickest) = next.clone().min_by(|&a, &b| end(a).total_cmp(&end(b))) else { return };
        let jobs = next.filter(|&job| job == quickest || partial.earliest[job] < end(quickest));
        self.branches.extend(jobs.map(|job| Branch { job, machine: 0, bound: 0.0 }));
    }
}
