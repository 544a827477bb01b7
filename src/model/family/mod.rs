//! The families of distributions, one to a file. Each file holds all that is particular to its family.
//!
//! To add one, write its file, list its `ENTRY` in [`ENTRIES`], and give [`Time`] a variant; the compiler then
//! asks for the one arm in [`member`].

mod discrete;
mod epsilon;
mod exponential;
mod fixed;
mod gamma;
mod lognormal;
mod normal;
mod pareto;
mod pert;
mod triangular;
mod uniform;
mod weibull;
mod ziggurat;

use std::panic::{RefUnwindSafe, UnwindSafe};

pub(super) use discrete::sampler as finite_sampler;
pub(super) use lognormal::log_moments;
pub(super) use pert::shapes as pert_shapes;
use rand::rngs::Xoshiro256PlusPlus;
use serde::Serialize;

use super::{Time, limits};
use crate::{Error, Result, error::quote, lanes::Lanes, text};

/// A family's name and the keys of its parameters, in the order an expression gives them.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Family {
    /// The value of `dist`.
    pub name: &'static str,
    /// The other keys.
    pub keys: &'static [&'static str],
}

/// The significant digits of a parameter that is chosen for the reader.
pub(super) const ROUND_DIGITS: usize = 3;

/// What is known of a family before its parameters are.
struct Entry {
    family: Family,
    /// The member with these parameters, if there are as many as it takes.
    with: fn(&[f64]) -> Option<Time>,
    /// The parameters of a member with about this mean, and about this standard deviation where it can.
    resembling: fn(f64, f64) -> Vec<f64>,
}

const ENTRIES: [Entry; 12] = [
    fixed::ENTRY,
    epsilon::ENTRY,
    discrete::ENTRY,
    exponential::ENTRY,
    uniform::ENTRY,
    triangular::ENTRY,
    pert::ENTRY,
    gamma::ENTRY,
    lognormal::ENTRY,
    normal::ENTRY,
    weibull::ENTRY,
    pareto::ENTRY,
];

/// Every family.
pub const FAMILIES: [Family; 12] = {
    let mut families = [fixed::ENTRY.family; 12];
    let mut k = 0;
    while k < families.len() {
        families[k] = ENTRIES[k].family;
        k += 1;
    }
    families
};

/// A family with its parameters.
pub(super) trait Member {
    fn family(&self) -> Family;

    /// In the order of the family's keys.
    fn parameters(&self) -> Vec<f64>;

    /// Checks each parameter by itself.
    fn check_parameters(&self) -> Result<()> {
        let mut parameters = self.family().keys.iter().zip(self.parameters());
        parameters.try_for_each(|(key, value)| limits::magnitude(key, value))
    }

    /// Why parameters that are each in range define no distribution with a finite variance.
    fn flaw(&self) -> Option<Flaw>;

    /// The distribution. The parameters must have no flaw.
    fn form(&self) -> Form;
}

/// A parameter that does not fit, and the rule that it breaks.
pub(super) struct Flaw {
    pub key: &'static str,
    pub rule: &'static str,
}

/// A distribution in the terms that the algorithms use.
pub(super) enum Form {
    /// Each length with a weight in proportion to its probability.
    Finite(Vec<(f64, f64)>),
    Continuous(Box<dyn Density>),
}

/// A distribution with a density. Only its mean and variance may be asked for while the variance is 0.
///
/// Powers and logarithms come from `libm`, which gives the same digits everywhere.
pub(crate) trait Density {
    fn mean(&self) -> f64;

    fn variance(&self) -> f64;

    /// The least and the greatest length.
    fn support(&self) -> (f64, f64);

    /// The logarithm of the density inside the support.
    fn log_density(&self, x: f64) -> f64;

    /// P(p > x) inside the support. It keeps its digits far out in an endless tail, which can carry much of the mean.
    fn survival(&self, x: f64) -> f64;

    /// The skewness that the right tail causes: 0 for a light tail, and infinite without a fourth moment.
    fn tail_skewness(&self) -> f64;

    /// The parameters of the member that has this mean, and this standard deviation as far as the family allows.
    fn reshaped(&self, mean: f64, sd: f64) -> Vec<f64>;

    /// The draws of a seed are part of the saved formats, so a sampler must never change.
    fn sampler(&self) -> Sampler;
}

/// One job's random numbers.
pub(crate) type Stream = Xoshiro256PlusPlus;

/// Draws a length for every lane of the first group, and of each that lies a further `stride` on.
pub(crate) type Sampler =
    Box<dyn Fn(&mut Stream, &mut [Lanes], usize) + Send + Sync + UnwindSafe + RefUnwindSafe>;

fn sampler(
    draw: impl Fn(&mut Stream) -> f64 + Send + Sync + UnwindSafe + RefUnwindSafe + 'static,
) -> Sampler {
    Box::new(move |stream, groups, stride| {
        // A copy of the generator stays in registers.
        let mut local = stream.clone();
        let mut group = 0;
        while let Some(lengths) = groups.get_mut(group) {
            for length in lengths {
                *length = draw(&mut local);
            }
            group += stride;
        }
        *stream = local;
    })
}

/// The one place that tells the families apart.
pub(super) fn member(time: &Time) -> Box<dyn Member + '_> {
    match *time {
        Time::Fixed { value } => Box::new(fixed::Fixed { value }),
        Time::Epsilon { epsilon } => Box::new(epsilon::Epsilon { epsilon }),
        Time::Discrete { ref values, ref probabilities } => {
            Box::new(discrete::Discrete { values, probabilities: probabilities.as_deref() })
        }
        Time::Exponential { mean } => Box::new(exponential::Exponential { mean }),
        Time::Uniform { min, max } => Box::new(uniform::Uniform { min, max }),
        Time::Triangular { min, mode, max } => Box::new(triangular::Triangular { min, mode, max }),
        Time::Pert { min, mode, max } => Box::new(pert::Pert { min, mode, max }),
        Time::Gamma { mean, sd } => Box::new(gamma::Gamma { mean, sd }),
        Time::Lognormal { mean, sd } => Box::new(lognormal::Lognormal { mean, sd }),
        Time::Normal { mean, sd } => Box::new(normal::Normal { mean, sd }),
        Time::Weibull { shape, scale } => Box::new(weibull::Weibull { shape, scale }),
        Time::Pareto { shape, scale } => Box::new(pareto::Pareto { shape, scale }),
    }
}

impl Family {
    /// The family called `name`.
    ///
    /// # Errors
    /// If there is none.
    pub fn named(name: &str) -> Result<Self> {
        entry(name).map(|entry| entry.family)
    }

    /// The member with these parameters, in the order of `keys`; for `discrete`, with these values.
    ///
    /// # Errors
    /// If there are too many or too few.
    pub fn with(self, parameters: &[f64]) -> Result<Time> {
        (entry(self.name)?.with)(parameters).ok_or_else(|| {
            let (name, keys) = (self.name, self.keys.join(", "));
            let numbers = text::plural(self.keys.len(), "# number", "# numbers");
            let example = self
                .resembling(3.0, 1.0)
                .map_or_else(|_| String::new(), |time| format!("; write, for example, \"{time}\""));
            Error::at("time", format!("{name}({keys}) takes {numbers}, not {}{example}", parameters.len()))
        })
    }

    /// A member with round parameters, about this mean, and about this standard deviation where it can.
    pub(crate) fn resembling(self, mean: f64, sd: f64) -> Result<Time> {
        self.with_rounded(&(entry(self.name)?.resembling)(mean, sd), ROUND_DIGITS)
    }

    pub(super) fn with_rounded(self, parameters: &[f64], digits: usize) -> Result<Time> {
        self.with(&parameters.iter().map(|&x| crate::text::rounded(x, digits)).collect::<Vec<_>>())
    }
}

fn entry(name: &str) -> Result<Entry> {
    ENTRIES.into_iter().find(|entry| entry.family.name == name).ok_or_else(|| {
        let known = FAMILIES.map(|family| family.name).join(", ");
        Error::at(
            "dist",
            format!(r#"unknown distribution {}; use {known}, as in "exponential(2)""#, quote(name)),
        )
    })
}

/// The rules of the families that are given by their ends and their mode.
fn range_flaw(min: f64, mode: f64, max: f64) -> Option<Flaw> {
    if min > max {
        return Some(Flaw { key: "max", rule: "max must be at least min" });
    }
    (!(min..=max).contains(&mode)).then_some(Flaw { key: "mode", rule: "mode must lie between min and max" })
}

/// The rule of the families that are given by the mean and standard deviation of a positive time.
fn spread_flaw(mean: f64, sd: f64) -> Option<Flaw> {
    (mean == 0.0 && sd > 0.0).then_some(Flaw { key: "mean", rule: "mean must be positive unless sd is 0" })
}

fn scale_flaw(scale: f64) -> Option<Flaw> {
    (scale == 0.0).then_some(Flaw { key: "scale", rule: "scale must be positive" })
}

/// `points` of a bounded density, moved and stretched to a new mean and standard deviation, but not below 0.
fn stretched(density: &dyn Density, points: &[f64], mean: f64, sd: f64) -> Vec<f64> {
    let old = density.mean();
    let factor = (sd / density.variance().sqrt()).min(mean / (old - points[0]));
    let moved = points.iter().map(|point| mean + (point - old) * factor);
    moved.map(|point| if point < super::NOISE * mean { 0.0 } else { point }).collect()
}

/// The argument from `low` to `high` at which a falling function comes nearest to `wanted`.
fn invert(falling: impl Fn(f64) -> f64, wanted: f64, (mut low, mut high): (f64, f64)) -> f64 {
    for _ in 0..50 {
        let middle = (low + high) / 2.0;
        *(if falling(middle) > wanted { &mut low } else { &mut high }) = middle;
    }
    low
}

/// 1 + q(1) + q(1) q(2) + …, for positive ratios q that come to lie below 1.
fn series(ratio: impl Fn(f64) -> f64) -> f64 {
    let (mut sum, mut term, mut k) = (1.0, 1.0, 0.0);
    while term > f64::EPSILON * sum {
        k += 1.0;
        term *= ratio(k);
        sum += term;
    }
    sum
}
