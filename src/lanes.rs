//! Several draws side by side, so that the compiler can use SIMD across them. A *lane* is one of those slots.

/// The number of draws that are simulated side by side.
pub const LANES: usize = 8;

/// One number for each of [`LANES`] draws.
pub type Lanes = [f64; LANES];

/// `f` of each lane, written out so that the compiler always turns it into SIMD.
#[inline(always)]
pub fn lanes<T>(f: impl Fn(usize) -> T) -> [T; LANES] {
    [f(0), f(1), f(2), f(3), f(4), f(5), f(6), f(7)]
}

/// Applies `f` lane by lane.
#[inline(always)]
pub fn zip(a: &Lanes, b: &Lanes, f: impl Fn(f64, f64) -> f64) -> Lanes {
    lanes(|lane| f(a[lane], b[lane]))
}

// Unlike `f64::min` and `f64::max`, these two compile to one SIMD instruction.
#[inline(always)]
pub fn earlier(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

#[inline(always)]
pub fn later(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}

/// Each job's number in one lane.
pub fn one_lane(jobs: &[Lanes], lane: usize) -> Vec<f64> {
    jobs.iter().map(|lanes| lanes[lane]).collect()
}
