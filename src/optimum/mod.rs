//! The best of all non-anticipative policies, deliberate idling included, on small instances.
//!
//! With finite laws it is enough to decide at time 0, at release dates, and whenever a running job
//! reaches one of its possible lengths. With exponential jobs and no release dates, the state is the
//! waiting set and the running set.

mod best_list;
mod bound;
mod regret;
mod search;
mod state;
mod tree;
mod unfold;

pub use best_list::best_list;
pub(crate) use bound::CANCELLATION;
pub(crate) use regret::regrets;
pub use tree::{Action, Decision, News, Omitted, Placed, Starts, Unfolding};

#[doc(hidden)]
#[allow(deprecated)]
pub use crate::{
    legacy::{Optimum, optimum},
    report::Branch,
};

use self::{search::Search, state::Process};
use crate::{
    Instance,
    model::{Law, Time, ranked, set},
    policy::{Priority, Rule},
    task::Pace,
};

/// Why a search gave no answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unreached {
    /// No exact method knows these distributions.
    Laws,
    /// The work budget is too small.
    Size,
}

/// An optimal policy.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct OptimalPolicy {
    /// The policy.
    pub rule: Rule,
    /// E\[C_j\] under it.
    pub completions: Vec<f64>,
    /// Its expected makespan, where its rule is no list.
    pub(crate) makespan: Option<f64>,
    /// Its first decisions, where it was found by search.
    pub tree: Option<Decision>,
}

/// Finds an optimal policy within `budget` steps.
///
/// # Errors
/// If the instance is out of reach.
pub async fn optimal_policy(
    instance: &Instance,
    budget: usize,
    pace: &Pace,
) -> Result<OptimalPolicy, Unreached> {
    unfolded_policy(instance, budget, Unfolding::Readable, pace).await
}

/// As [`optimal_policy`], with the tree unfolded as asked.
///
/// # Errors
/// If the instance is out of reach.
pub async fn unfolded_policy(
    instance: &Instance,
    budget: usize,
    unfolding: Unfolding<'_>,
    pace: &Pace,
) -> Result<OptimalPolicy, Unreached> {
    let found = match instance.is_sequence() {
        true => best_sequence(instance, budget, unfolding, pace).await,
        false => search(instance, budget, unfolding, pace).await,
    };
    found.or_else(|unreached| plain_optimum(instance).ok_or(unreached))
}

/// The outcome of a search for a policy that beats a given cost.
pub(crate) struct Challenge {
    /// Z^OPT, if it is below that cost and within reach.
    pub optimum: Option<f64>,
    /// The steps that the search took.
    pub steps: usize,
}

/// Searches only for policies that cost less than `cost`, which is much quicker where there are none.
pub(crate) fn optimum_below(instance: &Instance, cost: f64, budget: usize) -> Challenge {
    if searchable(instance).is_err() {
        return Challenge { optimum: None, steps: 0 };
    }
    let own = instance.weighted(&instance.means());
    let process = Process::new(instance);
    let mut search = Search::new(&process);
    let optimum = search.below(cost - own, budget).map(|waiting| own + waiting);
    Challenge { optimum, steps: budget - search.steps_left() }
}

/// WSEPT where it is known to be optimal: with a machine for every job, and on one machine without
/// release dates or precedence (Rothkopf).
fn plainly_optimal(instance: &Instance) -> Option<Rule> {
    let is_plain =
        instance.machines >= instance.len() || instance.machines == 1 && instance.is_unconstrained();
    is_plain.then(|| Rule::Priority(Priority::ordinary(instance.by_ratio())))
}

/// Why the optimal policy cannot be found, where that is plain without a search.
pub fn obstacle(instance: &Instance) -> Option<Unreached> {
    let searched = if instance.is_sequence() {
        of_means(instance).and_then(|means| searchable(&means))
    } else {
        searchable(instance)
    };
    searched.err().filter(|_| plain_optimum(instance).is_none())
}

/// The optimum where WSEPT is known to be one, and the means give its expectations.
fn plain_optimum(instance: &Instance) -> Option<OptimalPolicy> {
    // A job with predecessors starts at a maximum, whose mean is not the maximum of the means.
    let is_linear = !instance.has_precedence() || instance.largest_cv2() == 0.0;
    let rule = plainly_optimal(instance).filter(|_| is_linear)?;
    Some(OptimalPolicy {
        completions: rule.schedule(instance, &instance.means()).ends,
        rule,
        makespan: None,
        tree: None,
    })
}

/// The instance in which every job takes its mean.
fn of_means(instance: &Instance) -> Result<Instance, Unreached> {
    let fixed = |law: &Law| Law::new(&Time::Fixed { value: law.mean }).map_err(|_| Unreached::Laws);
    Ok(Instance { laws: instance.laws.iter().map(fixed).collect::<Result<_, _>>()?, ..instance.clone() })
}

/// On one machine without release dates only the means matter, whatever the laws.
async fn best_sequence(
    instance: &Instance,
    budget: usize,
    unfolding: Unfolding<'_>,
    pace: &Pace,
) -> Result<OptimalPolicy, Unreached> {
    let means = of_means(instance)?;
    let found = search(&means, budget, unfolding, pace).await?;
    let schedule = found.rule.schedule(&means, &means.means());
    // Twice the midpoint puts a job of length 0 ahead of the job that starts with it.
    let midpoints: Vec<f64> = schedule.starts.iter().zip(&schedule.ends).map(|(s, c)| s + c).collect();
    let order = instance.precedence.respect(&ranked(&midpoints, 0.0));
    let tree = found.tree.map(|tree| Decision { action: Action::Sequence(order.clone()), ..tree });
    Ok(OptimalPolicy {
        rule: Rule::Priority(Priority::ordinary(order)),
        completions: found.completions,
        makespan: None,
        tree,
    })
}

async fn search(
    instance: &Instance,
    budget: usize,
    unfolding: Unfolding<'_>,
    pace: &Pace,
) -> Result<OptimalPolicy, Unreached> {
    searchable(instance)?;
    let process = Process::new(instance);
    let search = Search::solve(&process, budget, pace).await.ok_or(Unreached::Size)?;
    let (playbook, starts, makespan) = unfold::unfold(&search);
    let completions = instance.completions(&starts);
    Ok(OptimalPolicy {
        rule: Rule::Playbook(playbook),
        completions,
        makespan: Some(makespan),
        tree: Some(tree::tree(&search, unfolding)),
    })
}

fn searchable(instance: &Instance) -> Result<(), Unreached> {
    if !instance.is_finite() && !instance.is_memoryless() {
        return Err(Unreached::Laws);
    }
    if is_hopeless(instance) { Err(Unreached::Size) } else { Ok(()) }
}

/// Whether the search is so far past any budget that it is not worth starting.
fn is_hopeless(instance: &Instance) -> bool {
    let lengths: usize = instance.laws.iter().map(|law| law.atoms.len()).sum();
    if instance.len() > set::CAPACITY || instance.machines.min(instance.len()) > state::SLOTS || lengths > 600
    {
        return true;
    }
    // The bits that it takes to say how many of each kind of job have started, and how they turned out.
    let twins = instance.twins();
    let bits = (0..twins.len()).map(|job| {
        let count = twins.iter().filter(|&&twin| twin == job).count();
        let law = &instance.laws[job];
        let outcomes = if law.is_finite() { law.atoms.len().min(3) as f64 } else { 2.2 };
        (count + 1).next_power_of_two().ilog2() as f64 * outcomes
    });
    bits.sum::<f64>() > 32.0
}
