//! 128-bit digests of states, so that tables of millions of states need not store the states.

/// A digest under construction. Two different states agree with probability about 2⁻¹²⁸.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Fingerprint(u64, u64);

/// The SplitMix64 finaliser: a bijection in which every bit moves every other.
pub fn mix(mut x: u64) -> u64 {
    x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}

impl Fingerprint {
    /// Adds a word.
    pub fn word(self, word: u64) -> Self {
        let first = mix(self.0.wrapping_add(0x9e37_79b9_7f4a_7c15) ^ word);
        Self(first, mix(self.1.wrapping_add(word).wrapping_add(0xd1b5_4a32_d192_ed03)) ^ first)
    }

    /// Adds a set of jobs.
    pub fn set(self, set: u128) -> Self {
        self.word(set as u64).word((set >> 64) as u64)
    }

    /// Adds a time, rounded to 40 bits so that sums which differ only by rounding mostly agree.
    pub fn time(self, time: f64) -> Self {
        self.word((time.to_bits() + (1 << 11)) >> 12)
    }

    /// Half of the digest.
    pub fn short(self) -> u64 {
        self.1
    }
}
