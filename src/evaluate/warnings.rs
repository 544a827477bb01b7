//! When a sample is too small for its interval to be trusted.

pub(crate) use super::stress::{Stress, is_skewed};
#[doc(hidden)]
#[allow(deprecated)]
pub use crate::legacy::sampling;
use crate::{
    Instance,
    model::{Atom, Law},
};

/// An outcome is rare if the sample is expected to hold it fewer times than this.
const HITS: f64 = 10.0;
/// A job's sample mean may keep this much skewness.
const SKEWNESS: f64 = 0.1;

/// The jobs with an outcome that matters and that `samples` draws may miss.
pub fn rare_jobs(instance: &Instance, samples: usize) -> Vec<usize> {
    (0..instance.len()).filter(|&job| has_rare_outcome(&instance.laws[job], samples as f64)).collect()
}

/// The jobs whose sample mean stays skewed, or whose sample variance has no finite variance.
pub fn heavy_jobs(instance: &Instance, samples: usize) -> Vec<usize> {
    let skewness = |job: usize| instance.laws[job].density().map_or(0.0, |density| density.tail_skewness());
    (0..instance.len()).filter(|&job| skewness(job) / (samples as f64).sqrt() > SKEWNESS).collect()
}

/// Whether outcomes at either end that the sample may miss carry half of the variance.
fn has_rare_outcome(law: &Law, samples: f64) -> bool {
    let missed = |atoms: &mut dyn Iterator<Item = &Atom>| {
        let mut tail = 0.0;
        let rare = atoms.take_while(|atom| {
            tail += atom.probability;
            tail * samples < HITS
        });
        rare.map(|atom| atom.probability * (atom.value - law.mean).powi(2)).sum::<f64>()
    };
    law.atoms.len() > 1
        && missed(&mut law.atoms.iter().rev()).max(missed(&mut law.atoms.iter())) > law.variance / 2.0
}
