//! Sorts costs into the columns of a histogram.

use crate::{
    chart::toolkit::{Axis, gap},
    evaluate::Distribution,
    model::is_below,
};

/// About how wide a column of several costs is. Single outcomes need to stand this far apart.
const WIDTH: f64 = 14.0;
/// A single outcome takes at most this share of the axis.
const WIDEST_SHARE: f64 = 1.0 / 7.0;
/// The room beside the axis for the costs that are above it.
pub const GUTTER: f64 = 42.0;
/// The widths of the columns for the costs below the axis and above it.
const BELOW: f64 = 8.0;
const ABOVE: f64 = 20.0;

/// Costs that are drawn together.
pub struct Bin {
    /// The least and the greatest cost that belong to it.
    pub from: f64,
    pub to: f64,
    /// Its middle and its width, in pixels.
    pub x: f64,
    pub width: f64,
    pub probability: f64,
}

/// The bins along an axis. The first and the last hold what is off it.
pub struct Bins {
    pub each: Vec<Bin>,
    /// Whether each bin on the axis is a single outcome.
    pub is_listed: bool,
}

impl Bin {
    fn new(from: f64, to: f64, x: f64, width: f64) -> Self {
        Self { from, to, x, width, probability: 0.0 }
    }
}

impl Bins {
    /// Single outcomes, at most `widest` wide, if they stand apart and hold every cost `drawn`; or else ranges.
    ///
    /// A single outcome keeps to its own side of `bound`.
    pub fn new(
        distribution: &Distribution,
        drawn: &[f64],
        x: &Axis,
        bound: Option<f64>,
        widest: f64,
    ) -> Self {
        let listed = outcomes(distribution, drawn, x, bound, widest);
        let is_listed = listed.is_some();
        let mut each = vec![Bin::new(f64::NEG_INFINITY, x.low, x.at(x.low) - gap::SEAM - BELOW / 2.0, BELOW)];
        each.extend(listed.unwrap_or_else(|| ranges(distribution, x)));
        each.push(Bin::new(x.high, f64::INFINITY, x.at(x.high) + gap::TINY + GUTTER / 2.0, ABOVE));
        let mut bins = Self { each, is_listed };
        let outside = [(f64::NEG_INFINITY, distribution.below), (distribution.max, distribution.above)];
        for &(cost, probability) in distribution.masses.iter().chain(&outside) {
            let place = bins.place(cost);
            bins.each[place].probability += probability;
        }
        bins
    }

    pub fn last(&self) -> usize {
        self.each.len() - 1
    }

    /// The bin of a cost.
    pub fn place(&self, cost: f64) -> usize {
        let last = self.last();
        match cost {
            _ if cost < self.each[0].to => 0,
            _ if cost > self.each[last].from => last,
            _ => (1 + self.each[1..last].partition_point(|bin| is_below(bin.to, cost))).min(last - 1),
        }
    }
}

fn outcomes(
    distribution: &Distribution,
    drawn: &[f64],
    x: &Axis,
    bound: Option<f64>,
    widest: f64,
) -> Option<Vec<Bin>> {
    let costs: Vec<f64> =
        distribution.masses.iter().map(|mass| mass.0).filter(|&cost| x.holds(cost)).collect();
    let apart = costs.windows(2).map(|pair| x.at(pair[1]) - x.at(pair[0])).fold(f64::INFINITY, f64::min);
    let is_known = |&cost: &f64| {
        !x.holds(cost) || costs.iter().any(|&known| !is_below(known, cost) && !is_below(cost, known))
    };
    let is_listed =
        distribution.bin_width == 0.0 && !costs.is_empty() && apart >= WIDTH && drawn.iter().all(is_known);
    let width = (apart - gap::SMALL).min(widest).min(WIDEST_SHARE * (x.at(x.high) - x.at(x.low)));
    let bin = |&cost: &f64| {
        let Some(bound) = bound else { return Bin::new(cost, cost, x.at(cost), width) };
        // A column may stand a little aside, as long as it still covers its cost.
        let side = f64::from(is_below(bound, cost)) - f64::from(is_below(cost, bound));
        let is_astride = side != 0.0 && (x.at(cost) - x.at(bound)).abs() < width / 2.0;
        let aside = x.at(bound) + side * (width / 2.0 + gap::SEAM);
        Bin::new(cost, cost, if is_astride && apart > 1.5 * width { aside } else { x.at(cost) }, width)
    };
    is_listed.then(|| costs.iter().map(bin).collect())
}

fn ranges(distribution: &Distribution, x: &Axis) -> Vec<Bin> {
    let length = x.high - x.low;
    let even = length / ((x.at(x.high) - x.at(x.low)) / WIDTH).floor().max(1.0);
    // Each holds a whole number of the distribution's own bins, or the columns would ripple.
    let (step, start) = match (distribution.bin_width, distribution.masses.first()) {
        (fine, Some(first)) if fine > 0.0 => {
            let step = (even / fine).round().max(1.0) * fine;
            (step, x.low - (x.low - first.0 + fine / 2.0).rem_euclid(step))
        }
        _ => (even, x.low),
    };
    let count = ((x.high - start) / step - 1e-6).ceil().max(1.0) as usize;
    let edge = |k: usize| (start + step * k as f64).clamp(x.low, x.high);
    let bin = |k: usize| {
        let [left, right] = [k, k + 1].map(|k| x.at(edge(k)));
        Bin::new(edge(k), edge(k + 1), (left + right) / 2.0, right - left)
    };
    (0..count).map(bin).collect()
}
