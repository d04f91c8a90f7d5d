//! The doubles as consecutive integers, and their binades.

use crate::fixed::magnitude;
use core::fmt;
use multiword::{Expansion, WideBall};

/// Displays a double as a hex float, such as `0x1.8p+0`.
#[derive(Clone, Copy, Debug)]
pub struct Hex(pub f64);

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Expansion::<1>::new(self.0).hex().fmt(f)
    }
}

/// The doubles of ranks `m * BINADE..=(m + 1) * BINADE` are evenly spaced, for either sign of `m`.
pub(super) const BINADE: i64 = 1 << 52;

/// The place of `x` among the doubles. Both zeros have rank 0.
pub(super) fn rank(x: f64) -> i64 {
    let size = x.abs().to_bits() as i64;
    if x < 0.0 { -size } else { size }
}

/// The double of this rank.
pub(super) fn double(rank: i64) -> f64 {
    let size = f64::from_bits(rank.unsigned_abs());
    if rank < 0 { -size } else { size }
}

/// The first multiple of [`BINADE`] above `rank`.
pub(super) fn binade_end(rank: i64) -> i64 {
    (rank.div_euclid(BINADE) + 1) * BINADE
}

/// The distance from the double of this rank to the next.
pub(super) fn spacing(rank: i64) -> f64 {
    let start = binade_end(rank) - BINADE;
    // Measured inside the binade, whose ends may be infinite.
    double(start + 2) - double(start + 1)
}

/// The exponent that stands for every result from 2^1024 on.
pub(super) const OVERFLOW: i64 = 1024;

/// Bounds on `floor(log2 |y|)`, clamped to `-1022..=OVERFLOW`. Half an ulp is `2^(exponent - 53)`.
pub(super) fn exponents<const N: usize>(y: WideBall<N>) -> (i64, i64) {
    let size = y.abs();
    let exponent = |x: f64| ((x.to_bits() >> 52) as i64).max(1) - 1023;
    let power = |exponent| WideBall::<N>::ONE.ldexp(exponent);
    let least = size.bounds().0;
    let mut low = if least > 0.0 { exponent(least) } else { -1022 };
    let mut high = exponent(magnitude(size));
    // Rounding the bounds outward to doubles may have crossed a power of two.
    if low < high && size.less_than(power(low + 1)).is_false() {
        low += 1;
    }
    if low < high && size.less_than(power(high)).is_true() {
        high -= 1;
    }
    (low, high)
}
