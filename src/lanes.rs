//! Several draws side by side, for SIMD across them. A *lane* is one of those slots.

/// The number of draws that are simulated side by side.
pub const LANES: usize = 8;

/// One number for each of [`LANES`] draws.
pub type Lanes = [f64; LANES];

/// The same in SIMD registers. The page is built for size, and then the compiler vectorises nothing by itself.
pub type Wide = wide::f64x8;

#[inline(always)]
pub fn load(lanes: &Lanes) -> Wide {
    Wide::from_array(*lanes)
}

/// A copy of times through registers. A plain one would become a call, which is slow in wasm.
#[inline(always)]
pub fn copied(times: &Lanes) -> Lanes {
    load(times).fast_max(Wide::ZERO).to_array()
}

/// Runs the body once for each lane, written out so that its arrays stay in registers.
macro_rules! for_lanes {
    ($lane:ident, $body:block) => {
        for_lanes!($lane, $body, 0 1 2 3 4 5 6 7)
    };
    ($lane:ident, $body:block, $($k:literal)*) => {
        $({
            let $lane: usize = $k;
            $body
        })*
    };
}
pub(crate) use for_lanes;

/// `x` in every lane. An array that repeats one value, as in the library's own, would stay a loop through memory.
#[inline(always)]
pub fn splat(x: f64) -> Wide {
    let mut lanes = [0.0; LANES];
    for_lanes!(lane, {
        lanes[lane] = x;
    });
    Wide::from_array(lanes)
}

/// Unlike `f64::max`, it needs no care for NaN.
#[inline(always)]
pub fn later(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}

/// Each job's number in one lane.
pub fn one_lane(jobs: &[Lanes], lane: usize) -> Vec<f64> {
    jobs.iter().map(|lanes| lanes[lane]).collect()
}

/// The sum of all lanes.
pub fn total(lanes: &Wide) -> f64 {
    lanes.to_array().iter().sum()
}

/// Sums over lanes that fit one register, and so are quick to keep in memory.
pub type Narrow = wide::f64x2;

/// The sums of the even lanes and of the odd ones.
#[inline(always)]
pub fn narrowed(lanes: Wide) -> Narrow {
    let [a, b, c, d, e, f, g, h] = lanes.to_array();
    (Narrow::from([a, b]) + Narrow::from([c, d])) + (Narrow::from([e, f]) + Narrow::from([g, h]))
}
