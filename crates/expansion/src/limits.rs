//! The limits of the type, under `f64`'s names.

use crate::Expansion;
use crate::number::power_of_two;

impl<const N: usize> Expansion<N> {
    /// The base of the representation.
    pub const RADIX: u32 = 2;

    /// The bits of precision, `53 * N`.
    pub const MANTISSA_DIGITS: u32 = 53 * N as u32;

    /// The decimal digits that survive a round trip through the type: 31 for `Dd`, 63 for `Qd`.
    pub const DIGITS: u32 =
        ((Self::MANTISSA_DIGITS - 1) as f64 * core::f64::consts::LOG10_2) as u32;

    /// The tolerance for iterations: `2^(-52N)`, but not below [`Self::MIN_POSITIVE`].
    pub const EPSILON: Self = Self::new(power_of_two(if N < 20 { -52 * N as i32 } else { -1022 }));

    /// The largest finite number, a little above `f64::MAX`. What rounds to more is infinite.
    pub const MAX: Self = {
        // Each limb is odd, so the next is the last double under half its ulp.
        let mut max = Self::new(f64::MAX);
        let mut i = 1;
        while i < N {
            let half_ulp = power_of_two(1024 - 54 * i as i32);
            max.limbs[i] = half_ulp.next_down();
            i += 1;
        }
        max
    };

    /// The most negative finite number, `-MAX`.
    pub const MIN: Self = Self::MAX.times_sign_of(-1.0);

    /// The smallest positive normal number, the same as `f64`'s. It has only 53 bits: all
    /// `53 * N` need a size of `2^(53N - 1022)`.
    pub const MIN_POSITIVE: Self = Self::new(f64::MIN_POSITIVE);

    /// The exponent that [`Self::frexp`] gives for [`Self::MIN_POSITIVE`].
    pub const MIN_EXP: i32 = f64::MIN_EXP;

    /// The exponent that [`Self::frexp`] gives for [`Self::MAX`].
    pub const MAX_EXP: i32 = f64::MAX_EXP;

    /// The least `k` for which `10^k` is normal.
    pub const MIN_10_EXP: i32 = f64::MIN_10_EXP;

    /// The greatest `k` for which `10^k` is finite.
    pub const MAX_10_EXP: i32 = f64::MAX_10_EXP;

    /// Not a number. It has no sign and no payload.
    pub const NAN: Self = Self::new(f64::NAN);

    /// Positive infinity.
    pub const INFINITY: Self = Self::new(f64::INFINITY);

    /// Negative infinity.
    pub const NEG_INFINITY: Self = Self::new(f64::NEG_INFINITY);
}
