//! The expected time until the last of some running jobs ends. Once no job waits, that is what is left of the makespan.

use std::cell::OnceCell;

use libm::{exp, expm1, log};

use crate::{Instance, model::Atom};

/// The step of the trapezoidal rule in log t. Its error falls exponentially, and here is below rounding.
const STEP: f64 = 1.0 / 16.0;
/// The rule covers the times from e^−`BELOW` of the least mean to e^`ABOVE` of the greatest.
const BELOW: f64 = 17.0;
const ABOVE: f64 = 4.0;

/// Answers that for the jobs of one finite or memoryless instance.
pub struct Latest<'a> {
    instance: &'a Instance,
    times: OnceCell<Vec<f64>>,
    /// Each exponential job's probability of having ended by each of those times.
    ended: Vec<OnceCell<Vec<f64>>>,
}

impl<'a> Latest<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self { instance, times: OnceCell::new(), ended: vec![OnceCell::new(); instance.len()] }
    }

    /// For exponential jobs: ∫ 1 − Π P(p_j ≤ t) dt. The formula with a term for each subset would be too long.
    pub fn of_exponential(&self, jobs: &[usize]) -> f64 {
        let mean = |job: usize| self.instance.mean(job);
        let jobs: Vec<usize> = jobs.iter().copied().filter(|&job| mean(job) > 0.0).collect();
        if jobs.len() < 2 {
            return jobs.first().map_or(0.0, |&job| mean(job));
        }
        let times = self.times.get_or_init(|| {
            let logs = || self.instance.laws.iter().filter(|law| law.mean > 0.0).map(|law| log(law.mean));
            let (from, to) =
                (logs().fold(f64::MAX, f64::min) - BELOW, logs().fold(f64::MIN, f64::max) + ABOVE);
            (0..=((to - from) / STEP) as u32).map(|k| exp(from) * exp(STEP * f64::from(k))).collect()
        });
        let mut all_ended = vec![1.0; times.len()];
        for job in jobs {
            let ended =
                self.ended[job].get_or_init(|| times.iter().map(|time| -expm1(-time / mean(job))).collect());
            all_ended.iter_mut().zip(ended).for_each(|(all, one)| *all *= one);
        }
        // Before the first of the times nothing has ended, and the rule's terms are a geometric series.
        let earlier = times[0] / expm1(STEP);
        STEP * times.iter().zip(all_ended).fold(earlier, |sum, (time, ended)| sum + time * (1.0 - ended))
    }

    /// For jobs with finitely many lengths, each given by those that are still possible and the time that it has run.
    pub fn of_finite(jobs: &[(&[Atom], f64)]) -> f64 {
        let mut ends: Vec<f64> = jobs
            .iter()
            .flat_map(|&(atoms, elapsed)| atoms.iter().map(move |atom| atom.value - elapsed))
            .collect();
        ends.sort_unstable_by(f64::total_cmp);
        let (mut sum, mut before) = (0.0, 0.0);
        for end in ends {
            let ended = |&(atoms, elapsed): &(&[Atom], f64)| {
                let share = |atoms: &[Atom]| atoms.iter().map(|atom| atom.probability).sum::<f64>();
                share(&atoms[..atoms.partition_point(|atom| atom.value - elapsed < end)]) / share(atoms)
            };
            sum += (end - before) * (1.0 - jobs.iter().map(ended).product::<f64>());
            before = end;
        }
        sum
    }
}
