//! Gathers the reasons to read a report with care.

use super::{Caution, analysis::Entry};
use crate::{
    Instance,
    evaluate::{
        Objective,
        warnings::{Stress, heavy_jobs, rare_jobs},
    },
    lp::{PrecedenceRows, Relaxation},
    model::limits,
    task::{Pace, Stage},
};

const ALL: [Objective; 3] = [Objective::Cost, Objective::Makespan, Objective::FlowTime];

/// Also notes in each entry which of its estimates are in doubt.
pub(super) async fn cautions(
    instance: &Instance,
    relaxation: &Relaxation,
    entries: &mut [Entry],
    samples: usize,
    seed: u64,
    pace: &Pace,
) -> Vec<Caution> {
    let of_jobs = Caution::of_jobs(instance, samples);
    let mut stress = None;
    for entry in entries.iter_mut().filter(|entry| entry.makespan.is_none()) {
        let Ok(rule) = &entry.rule else { continue };
        if !of_jobs.is_empty() {
            entry.doubted = ALL.into();
        } else if instance.largest_cv2() > 0.0 {
            pace.report(Stage::Sampling, 0.0).await;
            entry.doubted = stress
                .get_or_insert_with(|| Stress::new(instance, seed))
                .broken(instance, rule, samples, &ALL);
        }
    }
    let doubted = entries
        .iter()
        .filter(|entry| entry.completions.is_none() && entry.doubted.contains(&Objective::Cost));
    let doubted: Vec<_> = doubted.map(|entry| entry.id).collect();
    let mut cautions = match (doubted.is_empty(), of_jobs.is_empty()) {
        (true, _) => Vec::new(),
        (false, true) => vec![Caution::RareDraws(doubted)],
        (false, false) => of_jobs,
    };
    cautions.extend(match relaxation.precedence_rows {
        PrecedenceRows::Included => None,
        PrecedenceRows::TooMany => Some(Caution::TooManyForPrecedence(limits::PRECEDENCE_LP_JOBS)),
        PrecedenceRows::Unsolved => Some(Caution::PrecedenceUnsolved),
    });
    cautions
}

impl Caution {
    /// What single jobs show against an estimate from `samples` draws, whatever the policy.
    pub(crate) fn of_jobs(instance: &Instance, samples: usize) -> Vec<Self> {
        let some = |jobs: Vec<usize>| Some(jobs).filter(|jobs| !jobs.is_empty());
        let rare = some(rare_jobs(instance, samples)).map(Self::RareOutcome);
        let heavy = some(heavy_jobs(instance, samples)).map(Self::HeavyTail);
        [rare, heavy, (samples == 1).then_some(Self::OneSample)].into_iter().flatten().collect()
    }
}
