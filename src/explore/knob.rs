//! One-parameter families of scenarios: what a slider moves and a sweep runs through.

use serde::{Deserialize, Serialize};

use crate::{
    Error, Instance, Result, Scenario,
    model::{Job, Law, NOISE, Time, limits},
    text,
};

/// A quantity of a scenario that can be turned up and down.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Knob {
    /// The ε of every `epsilon` job. Fixed jobs as long as their mean follow it, as in Example 4.1.
    Epsilon,
    /// m.
    Machines,
    /// Every job becomes a two-point job with its own mean and this CV².
    Cv2,
    /// The last release date. The others keep their proportions, or are spread evenly if all are 0.
    Releases,
    /// n. The jobs are repeated, or cut short.
    Jobs,
}

/// The range of a knob on one scenario.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct KnobRange {
    /// What it is called.
    pub label: String,
    /// Its least value.
    pub min: f64,
    /// Its greatest value.
    pub max: f64,
    /// The scenario's own value.
    pub value: f64,
    /// Whether equal steps are equal factors.
    pub logarithmic: bool,
    /// Whether it counts something.
    pub whole: bool,
}

impl KnobRange {
    /// The value at `share` of the way from `min` to `max`, to three digits.
    pub fn at(&self, share: f64) -> f64 {
        let value = match self.logarithmic {
            true => self.min * libm::pow(self.max / self.min, share),
            false => self.min + (self.max - self.min) * share,
        };
        if self.whole { value.round() } else { text::rounded(value, 3) }
    }

    /// The inverse of [`at`](Self::at).
    pub fn share(&self, value: f64) -> f64 {
        let share = match self.logarithmic {
            true => (value / self.min).ln() / (self.max / self.min).ln(),
            false => (value - self.min) / (self.max - self.min),
        };
        if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) }
    }
}

fn epsilon_of(scenario: &Scenario) -> Option<f64> {
    scenario
        .jobs
        .iter()
        .find_map(|job| if let Time::Epsilon { epsilon } = job.time { Some(epsilon) } else { None })
}

impl Knob {
    /// The knob's range.
    ///
    /// # Errors
    /// If it has no effect on this scenario.
    pub fn range(self, scenario: &Scenario) -> Result<KnobRange> {
        let range = |(min, max), value| KnobRange {
            label: self.label().into(),
            min,
            max,
            value,
            logarithmic: false,
            whole: false,
        };
        let n = scenario.jobs.len() as f64;
        let m = scenario.machines as f64;
        Ok(match self {
            Self::Epsilon => {
                let epsilon =
                    epsilon_of(scenario).ok_or_else(|| Error::new("no job has the epsilon distribution"))?;
                KnobRange { logarithmic: true, ..range((0.0001, 0.99), epsilon) }
            }
            Self::Machines => {
                let most = n.min((2.0 * m).max(12.0)).max(m).clamp(2.0, limits::MACHINES as f64);
                KnobRange { whole: true, ..range((1.0, most), m) }
            }
            Self::Cv2 => range((0.0, 6.0), Instance::new(scenario)?.delta),
            Self::Releases => {
                let instance = Instance::new(scenario)?;
                let last = instance.last_release();
                let load = instance.means().iter().sum::<f64>() / m;
                range(
                    (0.0, (2.0 * load.max(last)).clamp(limits::SMALLEST * 1e10, limits::MAGNITUDE / 2.0)),
                    last,
                )
            }
            Self::Jobs if n == 0.0 => return Err(Error::new("there are no jobs to repeat")),
            Self::Jobs => {
                KnobRange { logarithmic: true, whole: true, ..range((n.min(4.0), n.max(400.0)), n) }
            }
        })
    }

    /// The scenario with the knob at `value`. A stated Δ is dropped where the knob changes variances.
    ///
    /// # Errors
    /// If the knob has no effect on this scenario, or the value is out of its range.
    pub fn turn(self, scenario: &Scenario, value: f64) -> Result<Scenario> {
        let mut turned = scenario.clone();
        let jobs = &mut turned.jobs;
        match self {
            Self::Epsilon => {
                let mean = |epsilon| Law::new(&Time::Epsilon { epsilon }).map(|law| law.mean);
                let old = mean(self.range(scenario)?.value)?;
                let new = mean(value)?;
                let new = text::rounded(new, 14);
                for job in jobs {
                    if let Time::Epsilon { epsilon } = &mut job.time {
                        *epsilon = value;
                    } else if let Time::Fixed { value } = &mut job.time
                        && (*value - old).abs() < NOISE * old
                    {
                        *value = new;
                    }
                }
                turned.delta = None;
            }
            Self::Machines => turned.machines = value as usize,
            Self::Cv2 => {
                for job in jobs {
                    job.time = two_point(Law::new(&job.time)?.mean, value);
                }
                turned.delta = None;
            }
            Self::Releases => {
                let last = self.range(scenario)?.value;
                let gaps = jobs.len().max(2) - 1;
                for (k, job) in jobs.iter_mut().enumerate() {
                    job.release =
                        value * if last > 0.0 { job.release / last } else { k as f64 / gaps as f64 };
                }
            }
            Self::Jobs => repeat(&mut turned, (value as usize).min(limits::JOBS)),
        }
        Ok(turned)
    }
}

/// A time with this mean and CV² that is usually a little short and now and then long.
pub(super) fn two_point(mean: f64, cv2: f64) -> Time {
    if cv2 == 0.0 || mean == 0.0 {
        return Time::Fixed { value: mean };
    }
    let cv = cv2.sqrt();
    let odds = (1.0 + cv2.sqrt()) * (1.0 + cv2.sqrt());
    Time::Discrete {
        values: vec![mean / (1.0 + cv), mean * (1.0 + cv + cv2)],
        probabilities: Some(vec![odds / (1.0 + odds), 1.0 / (1.0 + odds)]),
    }
}

/// Repeats the jobs up to `count`. Copy k of job A is "A·k", and waits only for jobs of its own copy.
fn repeat(scenario: &mut Scenario, count: usize) {
    let has_list = scenario.order.is_some() && scenario.rule().is_none();
    let originals = std::mem::take(&mut scenario.jobs);
    let mut mark = String::from("·");
    while originals.iter().any(|job| job.name.contains(&mark)) {
        mark.push('·');
    }
    let renamed = |name: &String, copy: usize| {
        if copy == 0 { name.clone() } else { format!("{name}{mark}{}", copy + 1) }
    };
    let mut order = Vec::new();
    for copy in 0..count.div_ceil(originals.len().max(1)) {
        let kept = &originals[..originals.len().min(count - scenario.jobs.len())];
        let names: rustc_hash::FxHashSet<&String> = kept.iter().map(|job| &job.name).collect();
        let copies = |list: &[String]| {
            list.iter()
                .filter(|name| names.contains(name))
                .map(|name| renamed(name, copy))
                .collect::<Vec<_>>()
        };
        scenario.jobs.extend(kept.iter().map(|job| Job {
            name: renamed(&job.name, copy),
            after: copies(&job.after),
            ..job.clone()
        }));
        order.extend(copies(scenario.order.as_deref().unwrap_or_default()));
    }
    if has_list {
        scenario.order = Some(order);
    }
}
