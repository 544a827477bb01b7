//! The expected time until the last of some running jobs ends. Once no job waits, that is what is left of the makespan.

use std::{cell::OnceCell, iter::successors};

use libm::{exp, expm1, log};

use crate::{
    Instance,
    model::{Atom, Density},
    sort::Sort,
    task::{Pace, Stage},
};

/// The step of the trapezoidal rule in log t. Its error falls exponentially, and here is below rounding.
const STEP: f64 = 1.0 / 16.0;
/// The rule covers the times from e^−`BELOW` of the least mean to e^`ABOVE` of the greatest.
const BELOW: f64 = 17.0;
const ABOVE: f64 = 4.0;
/// The error allowed to the rougher of two rules on one stretch, as a share of the result. The finer has far less.
const ERROR: f64 = 1e-12;
/// The share of that error which is allowed where a function is taken to be flat.
const FLAT: f64 = 0.01;
/// The times on a stretch at which probabilities are computed, and the probabilities between two pauses.
const NODES: usize = 7;
const BETWEEN_PAUSES: usize = 20_000;

/// Answers that for the jobs of one instance.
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
        let steps = jobs.iter().flat_map(|&(atoms, elapsed)| steps(atoms, -elapsed));
        stretches(steps.collect()).iter().map(|stretch| (stretch.to - stretch.from) * stretch.running).sum()
    }

    /// For all jobs, of any laws, which start at these times: the same integral, by adaptive quadrature.
    ///
    /// It gives up once `budget` probabilities have been computed.
    pub async fn of_all(&self, starts: &[f64], budget: usize, pace: &Pace) -> Option<f64> {
        let jobs = || self.instance.laws.iter().zip(starts.iter().copied());
        let continuous: Vec<_> = jobs().filter_map(|(law, start)| Some((law.density()?, start))).collect();
        let least = jobs().map(|(law, start)| start + law.mean).fold(0.0, f64::max);
        let tolerance = ERROR * least;

        let mut all: Vec<Step> = jobs().flat_map(|(law, start)| steps(&law.atoms, start)).collect();
        for (density, start) in &continuous {
            let (shortest, longest) = density.support();
            all.push((start + shortest, 1.0));
            all.extend(longest.is_finite().then_some((start + longest, 0.0)));
        }
        // A job runs at most σ²/4d beyond its mean plus d, on average.
        let far = least + jobs().map(|(law, _)| law.variance / tolerance).sum::<f64>();
        let widening = successors(Some(2.0 * least), |time| (*time < far).then_some(8.0 * time));
        all.extend(widening.map(|time| (time, 0.0)));

        let mut open = stretches(all);
        open.reverse();
        let (mut sum, mut spent) = (0.0, 0);
        while let Some(Stretch { from, to, running }) = open.pop() {
            let any = |time: f64| {
                continuous
                    .iter()
                    .fold(running, |any, (density, start)| either(any, survival(&**density, time - start)))
            };
            let ends = [any(from), any(to)];
            if ends[1] == 1.0 {
                return Some(sum + to);
            }
            match integral(any, [from, to], ends, tolerance) {
                Some(part) => sum += part,
                None => {
                    let middle = from.midpoint(to);
                    open.extend([
                        Stretch { from, to: middle, running },
                        Stretch { from: middle, to, running },
                    ]);
                }
            }
            let before = spent;
            spent += NODES * continuous.len();
            if spent > budget {
                return None;
            }
            if before / BETWEEN_PAUSES < spent / BETWEEN_PAUSES {
                pace.report(Stage::ExactCosts, spent as f64 / budget as f64).await;
            }
        }
        Some(sum)
    }
}

/// A time, and the probability that some job ends just then, given that it ends no later.
type Step = (f64, f64);

/// The time between two steps.
struct Stretch {
    from: f64,
    to: f64,
    /// The probability that a job is still to end at a later step.
    running: f64,
}

fn steps(atoms: &[Atom], start: f64) -> impl Iterator<Item = Step> {
    atoms.iter().scan(0.0, move |so_far, atom| {
        *so_far += atom.probability;
        Some((start + atom.value, atom.probability / *so_far))
    })
}

/// The stretches from the last step back to time 0.
fn stretches(mut steps: Vec<Step>) -> Vec<Stretch> {
    steps.push((0.0, 0.0));
    steps.arrange(|a, b| b.0.total_cmp(&a.0));
    let mut running = 0.0;
    let stretch = |pair: &[Step]| {
        running = either(running, pair[0].1);
        Stretch { from: pair[1].0, to: pair[0].0, running }
    };
    steps.windows(2).map(stretch).filter(|stretch| stretch.from < stretch.to).collect()
}

/// The probability of one of two independent events. Unlike 1 − (1 − a)(1 − b), it keeps the digits of a rare one.
fn either(a: f64, b: f64) -> f64 {
    a + b * (1.0 - a)
}

fn survival(density: &dyn Density, length: f64) -> f64 {
    match density.support() {
        (shortest, _) if length <= shortest => 1.0,
        (_, longest) if length >= longest => 0.0,
        _ => density.survival(length),
    }
}

/// The integral of a falling function with these values at its `ends`, unless it may be off by more than `tolerance`.
///
/// Lobatto's rule of four nodes checks its Kronrod extension. Both use the ends, so no steep drop can hide from them.
fn integral(
    falling: impl Fn(f64) -> f64,
    [from, to]: [f64; 2],
    ends: [f64; 2],
    tolerance: f64,
) -> Option<f64> {
    let (middle, half) = (from.midpoint(to), (to - from) / 2.0);
    let outermost = ends[0] + ends[1];
    if half * (ends[0] - ends[1]) <= tolerance * FLAT {
        return Some(half * outermost);
    }
    let pair = |square: f64| falling(middle - square.sqrt() * half) + falling(middle + square.sqrt() * half);
    let (outer, inner) = (pair(2.0 / 3.0), pair(1.0 / 5.0));
    let rough = half * (outermost + 5.0 * inner) / 6.0;
    let fine = half * (77.0 * outermost + 432.0 * outer + 625.0 * inner + 672.0 * falling(middle)) / 1470.0;
    ((fine - rough).abs() <= tolerance).then_some(fine)
}
