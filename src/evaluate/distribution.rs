//! The distribution of a policy's realised cost.

use serde::{Deserialize, Serialize};

use crate::model::{TOLERANCE, is_below, limits};

/// Equal bins between two costs, with one more for each side beyond them.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Bins {
    low: f64,
    width: f64,
}

impl Bins {
    /// The number of bins, the two outer ones included.
    pub const COUNT: usize = 514;

    /// Bins around the bulk of a distribution with these quantiles; a heavy tail falls beyond them.
    pub fn around(quantile: impl Fn(f64) -> f64) -> Self {
        let low = quantile(0.05);
        let high = quantile(0.95);
        let spread = if is_below(low, high) { high - low } else { high.max(limits::SMALLEST.powi(2)) / 2.0 };
        let low = (low - spread).max(0.0);
        let high = high + 2.0 * spread;
        Self { low, width: (high - low) / (Self::COUNT - 2) as f64 }
    }

    /// The bin of a cost.
    #[inline]
    pub fn index(&self, cost: f64) -> usize {
        (((cost - self.low) / self.width + 1.0) as usize).min(Self::COUNT - 1)
    }
}

/// Costs with their probabilities: each outcome, or a histogram.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Distribution {
    /// Whether the probabilities are exact, and not sample frequencies.
    pub exact: bool,
    /// The width of a bin; 0 when `masses` lists single outcomes.
    pub bin_width: f64,
    /// Each outcome, or each occupied bin's centre, with its probability; by increasing cost.
    pub masses: Vec<(f64, f64)>,
    /// The probability below the first bin.
    pub below: f64,
    /// The probability above the last bin.
    pub above: f64,
    /// The largest cost.
    pub max: f64,
}

impl Distribution {
    /// The exact distribution of these (cost, probability) pairs, binned if they are many.
    pub fn exact(mut outcomes: Vec<(f64, f64)>) -> Self {
        outcomes.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let max = outcomes.last().map_or(0.0, |outcome| outcome.0);
        let equal = outcomes.chunk_by(|a, b| b.0 - a.0 <= TOLERANCE * a.0);
        let masses = equal.map(|equal| (equal[0].0, equal.iter().map(|outcome| outcome.1).sum())).collect();
        let listed = Self { exact: true, bin_width: 0.0, masses, below: 0.0, above: 0.0, max };
        if listed.masses.len() <= Bins::COUNT {
            return listed;
        }
        let bins = Bins::around(|share| listed.quantile(share));
        let mut shares = vec![0.0; Bins::COUNT];
        listed.masses.iter().for_each(|&(cost, probability)| shares[bins.index(cost)] += probability);
        Self { exact: true, ..Self::histogram(bins, &shares, max) }
    }

    pub(super) fn histogram(bins: Bins, shares: &[f64], max: f64) -> Self {
        let inner = shares[1..Bins::COUNT - 1].iter().enumerate().filter(|&(_, &share)| share > 0.0);
        let masses = inner.map(|(k, &share)| (bins.low + (k as f64 + 0.5) * bins.width, share)).collect();
        Self {
            exact: false,
            bin_width: bins.width,
            masses,
            below: shares[0],
            above: shares[Bins::COUNT - 1],
            max,
        }
    }

    /// The least listed cost with at least `share` of the probability at or below it.
    pub fn quantile(&self, share: f64) -> f64 {
        let mut sum = self.below;
        let mass = self.masses.iter().find(|mass| {
            sum += mass.1;
            sum >= share
        });
        mass.or(self.masses.last()).map_or(self.max, |mass| mass.0.min(self.max))
    }

    /// The probability of a cost below `cost`, to the resolution of the bins.
    pub fn share_below(&self, cost: f64) -> f64 {
        let lower = self.masses.iter().filter(|mass| is_below(mass.0, cost));
        (self.below + lower.map(|mass| mass.1).sum::<f64>()).min(1.0)
    }

    /// The probability of a cost above `cost`, to the resolution of the bins.
    pub fn share_above(&self, cost: f64) -> f64 {
        let higher = self.masses.iter().filter(|mass| mass.0.min(self.max) > cost);
        (self.above + higher.map(|mass| mass.1).sum::<f64>()).min(1.0)
    }
}
