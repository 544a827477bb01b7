//! When a sample is too small for its interval to be trusted.

use libm::{exp, lgamma};

use crate::{
    Instance,
    error::quote,
    model::{Law, Time},
    text,
};

/// An outcome is rare if the sample is expected to hold it fewer times than this.
const HITS: f64 = 10.0;

/// Warnings for estimates from `samples` draws: at most one for rare outcomes and one for heavy tails.
pub fn sampling(instance: &Instance, samples: usize) -> Vec<String> {
    let (size, drawn) = (samples as f64, text::count(samples));
    let jobs = |test: fn(&Law, f64) -> bool| {
        let names = instance.names.iter().zip(&instance.laws).filter(|(_, law)| test(law, size));
        Some(text::list(names.map(|(name, _)| quote(name)), 3)).filter(|names| !names.is_empty())
    };
    let rare = jobs(has_rare_outcome).map(|names| {
        format!(
            "An outcome that matters is too rare for {drawn} samples (job {names}). The estimate and its \
             interval may be too low, even below the LP bound. Take more samples."
        )
    });
    let heavy = jobs(has_heavy_tail).map(|names| {
        format!(
            "The tail is too heavy for {drawn} samples (job {names}). The 95% interval may be too narrow."
        )
    });
    let single = (samples == 1).then(|| "One sample gives no interval.".to_owned());
    [rare, heavy, single].into_iter().flatten().collect()
}

/// Whether outcomes at either end that the sample may miss carry half of the variance.
fn has_rare_outcome(law: &Law, samples: f64) -> bool {
    let missed = |atoms: &mut dyn Iterator<Item = &crate::model::Atom>| {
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

/// Whether the sample mean keeps a skewness above 0.1, or the sample variance has no finite variance.
fn has_heavy_tail(law: &Law, samples: f64) -> bool {
    let cv = law.cv2().sqrt();
    let skewness = match law.time {
        _ if law.is_finite() => 0.0,
        Time::Exponential { .. } | Time::Gamma { .. } => 2.0 * cv,
        Time::Lognormal { .. } => (cv * cv + 3.0) * cv,
        Time::Weibull { shape, .. } if shape < 2.0 => {
            let third = exp(lgamma(1.0 + 3.0 / shape) - 3.0 * lgamma(1.0 + 1.0 / shape));
            (third - 3.0 * cv * cv - 1.0) / (cv * cv * cv)
        }
        Time::Pareto { shape, .. } if shape <= 4.0 => f64::INFINITY,
        Time::Pareto { shape, .. } => 2.0 * (1.0 + shape) / (shape - 3.0) * (1.0 - 2.0 / shape).sqrt(),
        _ => 0.0,
    };
    skewness / samples.sqrt() > 0.1
}
