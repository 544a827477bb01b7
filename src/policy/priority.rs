//! Priority policies (Section 4): ordinary and job-based.

use std::{cmp::Reverse, collections::BinaryHeap};

use serde::{Deserialize, Serialize};

use super::{Choice, Policy, Shop, Status};
use crate::{
    Instance,
    model::{PolicyId, TOLERANCE, ranked},
};

/// A list of all jobs, and how it is followed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Priority {
    /// The jobs, highest priority first.
    pub order: Vec<usize>,
    /// Whether no job may start before every job ahead of it has.
    pub job_based: bool,
}

/// Why a list makes no job-based policy.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum BadList {
    /// It leaves out a job, repeats one, or holds a position that is no job's.
    NotEveryJobOnce,
    /// It would wait for ever.
    BeforePredecessor {
        /// The job that is listed too early.
        job: usize,
        /// A job that it waits for.
        predecessor: usize,
    },
}

impl Priority {
    /// The ordinary priority policy of `order`.
    pub fn ordinary(order: Vec<usize>) -> Self {
        Self { order, job_based: false }
    }

    /// The job-based policy of `order`.
    ///
    /// # Errors
    /// If `order` is not a list of all jobs, or could never finish.
    pub fn strict(instance: &Instance, order: Vec<usize>) -> Result<Self, BadList> {
        let mut sorted = order.clone();
        sorted.sort_unstable();
        if !sorted.into_iter().eq(0..instance.len()) {
            return Err(BadList::NotEveryJobOnce);
        }
        match instance.precedence.violation(&order) {
            Some((job, predecessor)) => Err(BadList::BeforePredecessor { job, predecessor }),
            None => Ok(Self { order, job_based: true }),
        }
    }

    /// The list of a policy that needs no search, given the order of LP (8).
    pub fn of(id: PolicyId, instance: &Instance, lp_order: &[usize]) -> Option<Result<Self, BadList>> {
        let by_mean = |sign: f64| {
            ranked(&instance.laws.iter().map(|law| sign * law.mean).collect::<Vec<_>>(), TOLERANCE)
        };
        Some(match id {
            PolicyId::Lp => Self::strict(instance, lp_order.to_vec()),
            PolicyId::Wsept => Ok(Self::ordinary(instance.by_ratio())),
            PolicyId::Sept => Ok(Self::ordinary(by_mean(1.0))),
            PolicyId::Lept => Ok(Self::ordinary(by_mean(-1.0))),
            PolicyId::List => Ok(Self::ordinary(instance.order.clone())),
            PolicyId::ListJobBased => Self::strict(instance, instance.order.clone()),
            PolicyId::BestList | PolicyId::Optimal => return None,
        })
    }

    /// Whether jobs start in the order of the list on every draw.
    pub fn keeps_order(&self, instance: &Instance) -> bool {
        self.job_based || instance.is_unconstrained()
    }

    /// Each job's place in the list.
    pub fn ranks(&self) -> Vec<usize> {
        let mut ranks = vec![0; self.order.len()];
        self.order.iter().enumerate().for_each(|(rank, &job)| ranks[job] = rank);
        ranks
    }

    pub(super) fn policy(&self) -> Box<dyn Policy + '_> {
        let order = &self.order;
        if self.job_based {
            return Box::new(JobBased { order, next: 0 });
        }
        Box::new(Ordinary { order, ranks: self.ranks(), available: BinaryHeap::with_capacity(order.len()) })
    }
}

/// Starts the available job of highest priority.
struct Ordinary<'a> {
    order: &'a [usize],
    ranks: Vec<usize>,
    available: BinaryHeap<Reverse<usize>>,
}

impl Policy for Ordinary<'_> {
    fn begin(&mut self) {
        self.available.clear();
    }

    fn admit(&mut self, job: usize) {
        self.available.push(Reverse(self.ranks[job]));
    }

    fn choose(&mut self, _: &Shop) -> Choice {
        self.available.pop().map_or(Choice::Wait, |Reverse(rank)| Choice::Start(self.order[rank]))
    }
}

/// Starts the next job of the list, and waits for it if need be.
struct JobBased<'a> {
    order: &'a [usize],
    next: usize,
}

impl Policy for JobBased<'_> {
    fn begin(&mut self) {
        self.next = 0;
    }

    fn choose(&mut self, shop: &Shop) -> Choice {
        let job = self.order[self.next];
        if shop.status[job] != Status::Available {
            return Choice::Wait;
        }
        self.next += 1;
        Choice::Start(job)
    }
}
