//! Gathers the reasons to read a report with care.

use super::{Caution, analysis::Entry};
use crate::{
    Instance,
    evaluate::warnings::{Stress, heavy_jobs, rare_jobs},
    lp::{PrecedenceRows, Relaxation},
    model::limits,
    task::{Pace, Stage},
};

pub(super) async fn cautions(
    instance: &Instance,
    relaxation: &Relaxation,
    entries: &[Entry],
    samples: usize,
    seed: u64,
    pace: &Pace,
) -> Vec<Caution> {
    let sampled = entries.iter().filter(|entry| entry.completions.is_none());
    let sampled: Vec<_> = sampled.filter_map(|entry| Some((entry.id, entry.rule.as_ref().ok()?))).collect();
    let mut cautions = if sampled.is_empty() { Vec::new() } else { Caution::of_jobs(instance, samples) };
    if !sampled.is_empty() && cautions.is_empty() && instance.largest_cv2() > 0.0 {
        let stress = Stress::new(instance, seed);
        let mut broken = Vec::new();
        for (id, rule) in sampled {
            pace.report(Stage::Sampling, 0.0).await;
            broken.extend(stress.breaks(instance, rule, samples).then_some(id));
        }
        cautions.extend((!broken.is_empty()).then_some(Caution::RareDraws(broken)));
    }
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
