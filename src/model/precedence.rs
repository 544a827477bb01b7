//! The precedence relation between jobs, by position.

// The fields are deprecated for their names alone, and this file is where they are still meant to be used.
#![allow(deprecated)]

use std::{cmp::Reverse, collections::BinaryHeap};

use super::set::{self, JobSet};

/// Direct predecessors and successors of every job.
#[derive(Debug, Clone, PartialEq)]
pub struct Precedence {
    #[doc(hidden)]
    #[deprecated(note = "use `predecessors`")]
    pub before: Vec<Vec<usize>>,
    #[doc(hidden)]
    #[deprecated(note = "use `successors`")]
    pub after: Vec<Vec<usize>>,
}

impl Precedence {
    /// The relation with these predecessors.
    ///
    /// # Errors
    /// A cycle, in which each job waits for the next.
    ///
    /// # Panics
    /// If a predecessor is not a job.
    pub fn new(mut before: Vec<Vec<usize>>) -> Result<Self, Vec<usize>> {
        let mut after = vec![Vec::new(); before.len()];
        for (job, predecessors) in before.iter_mut().enumerate() {
            predecessors.sort_unstable();
            predecessors.dedup();
            predecessors.iter().for_each(|&i| after[i].push(job));
        }
        let relation = Self { before, after };
        relation.cycle().map_or(Ok(relation), Err)
    }

    /// The jobs that must complete before `job` starts, in increasing position.
    pub fn predecessors(&self, job: usize) -> &[usize] {
        &self.before[job]
    }

    /// The jobs that wait for `job`, in increasing position.
    pub fn successors(&self, job: usize) -> &[usize] {
        &self.after[job]
    }

    /// The jobs as listed, with each held back until its predecessors are.
    pub fn sorted(&self) -> Vec<usize> {
        self.respect(&(0..self.before.len()).collect::<Vec<_>>())
    }

    /// Whether no job waits for another.
    pub fn is_empty(&self) -> bool {
        self.before.iter().all(Vec::is_empty)
    }

    /// `order`, with each job held back just until its predecessors are listed.
    pub fn respect(&self, order: &[usize]) -> Vec<usize> {
        let mut rank = vec![0; order.len()];
        order.iter().enumerate().for_each(|(k, &job)| rank[job] = k);
        let mut missing: Vec<usize> = self.before.iter().map(Vec::len).collect();
        let free = order.iter().filter(|&&job| missing[job] == 0);
        let mut free: BinaryHeap<_> = free.map(|&job| Reverse(rank[job])).collect();
        let mut listed = Vec::with_capacity(order.len());
        while let Some(Reverse(k)) = free.pop() {
            listed.push(order[k]);
            for &next in &self.after[order[k]] {
                missing[next] -= 1;
                if missing[next] == 0 {
                    free.push(Reverse(rank[next]));
                }
            }
        }
        listed
    }

    /// The first job that `order` puts before one of its predecessors, with that predecessor.
    pub fn violation(&self, order: &[usize]) -> Option<(usize, usize)> {
        let mut listed = vec![false; order.len()];
        order.iter().find_map(|&job| {
            listed[job] = true;
            self.before[job].iter().find(|&&i| !listed[i]).map(|&i| (job, i))
        })
    }

    /// Each job's predecessors as a set. There must be at most [`set::CAPACITY`] jobs.
    pub fn sets(&self) -> Vec<JobSet> {
        self.before.iter().map(|jobs| set::of(jobs.iter().copied())).collect()
    }

    /// The pairs i → j that no longer chain implies. There must be at most [`set::CAPACITY`] jobs.
    pub fn essential_arcs(&self) -> Vec<(usize, usize)> {
        let direct = self.sets();
        let mut ancestors = vec![0; direct.len()];
        let mut arcs = Vec::new();
        for job in self.sorted() {
            let implied: JobSet = self.before[job].iter().fold(0, |implied, &i| implied | ancestors[i]);
            ancestors[job] = implied | direct[job];
            arcs.extend(set::members(direct[job] & !implied).map(|i| (i, job)));
        }
        arcs
    }

    fn cycle(&self) -> Option<Vec<usize>> {
        let mut stuck = vec![true; self.before.len()];
        self.sorted().into_iter().for_each(|job| stuck[job] = false);
        // Every stuck job waits for a stuck job, so walking backwards must come round.
        let mut job = stuck.iter().position(|&stuck| stuck)?;
        let mut walk = Vec::new();
        let mut seen_at = vec![None; self.before.len()];
        while seen_at[job].is_none() {
            seen_at[job] = Some(walk.len());
            walk.push(job);
            job = *self.before[job].iter().find(|&&i| stuck[i])?;
        }
        Some(walk.split_off(seen_at[job]?))
    }
}
