//! The limits of the type and the constants of `core::f64::consts`, under `f64`'s names.

use multiword_eft::pow2;
use multiword_expansion::Expansion;

use super::{LONG_TOP, Wide, table};
use crate::value::LIMIT;

/// Defines constants from the table, each with its binary exponent.
macro_rules! tabulated {
    ($($name:ident $exponent:literal $doc:literal,)*) => {$(
        #[doc = $doc]
        pub const $name: Self = Self::tabulated(&table::$name, $exponent);
    )*};
}

impl<const N: usize> Wide<N> {
    /// Zero.
    pub const ZERO: Self = Self::new(0.0);

    /// One.
    pub const ONE: Self = Self::new(1.0);

    /// Not a number. It has no sign and no payload.
    pub const NAN: Self = Self::new(f64::NAN);

    /// Positive infinity.
    pub const INFINITY: Self = Self::new(f64::INFINITY);

    /// Negative infinity.
    pub const NEG_INFINITY: Self = Self::new(f64::NEG_INFINITY);

    /// The base of the representation.
    pub const RADIX: u32 = 2;

    /// The bits of precision, `53 * N`.
    pub const MANTISSA_DIGITS: u32 = Expansion::<N>::MANTISSA_DIGITS;

    /// The decimal digits that survive a round trip through the type.
    pub const DIGITS: u32 = Expansion::<N>::DIGITS;

    /// The tolerance for iterations: `2^(-52N)`.
    pub const EPSILON: Self = Self::power_of_two(-52 * N as i64);

    /// The most that an error can pass `Expansion`'s bound, in units of `2^(-53N)`; proved.
    ///
    /// A slow path that is not exact works to `2^-24` units or better, and bits that a mantissa
    /// loses to underflow are worth at most `2^-28`.
    pub const EXTRA_ERROR: f64 = pow2(-23);

    /// The largest finite number, `2^(2^59)`.
    pub const MAX: Self = Self::power_of_two(LIMIT);

    /// The most negative finite number, `-MAX`.
    pub const MIN: Self = Self::MAX.copysign(Self::NEG_INFINITY);

    /// The smallest positive number, `2^(-2^59)`.
    pub const MIN_POSITIVE: Self = Self::power_of_two(-LIMIT);

    /// The exponent that [`Self::frexp`] gives for [`Self::MIN_POSITIVE`].
    pub const MIN_EXP: i64 = 1 - LIMIT;

    /// The exponent that [`Self::frexp`] gives for [`Self::MAX`].
    pub const MAX_EXP: i64 = 1 + LIMIT;

    tabulated! {
        PI 1 "Pi.",
        TAU 2 "Two pi.",
        FRAC_PI_2 0 "Pi / 2.",
        FRAC_PI_3 0 "Pi / 3.",
        FRAC_PI_4 -1 "Pi / 4.",
        FRAC_PI_6 -1 "Pi / 6.",
        FRAC_PI_8 -2 "Pi / 8.",
        FRAC_1_PI -2 "1 / pi.",
        FRAC_2_PI -1 "2 / pi.",
        FRAC_2_SQRT_PI 0 "2 / sqrt(pi).",
        SQRT_2 0 "The square root of 2.",
        FRAC_1_SQRT_2 -1 "1 / sqrt(2).",
        E 1 "Euler's number, the base of natural logarithms.",
        LN_2 -1 "The natural logarithm of 2.",
        LN_10 1 "The natural logarithm of 10.",
        LOG2_E 0 "The logarithm of e to base 2.",
        LOG2_10 1 "The logarithm of 10 to base 2.",
        LOG10_E -2 "The logarithm of e to base 10.",
        LOG10_2 -2 "The logarithm of 2 to base 10.",
        GOLDEN_RATIO 0 "The golden ratio, (1 + sqrt(5)) / 2.",
        EULER_GAMMA -1 "The Euler-Mascheroni constant.",
    }

    /// The first limbs of a long mantissa. No entry has a tie, so cutting it is rounding it.
    const fn tabulated(entry: &[u64], exponent: i64) -> Self {
        let (mut limbs, mut i) = ([0.0; N], 0);
        while i < N && i < entry.len() {
            limbs[i] = f64::from_bits(entry[i]) * pow2(Self::TOP - LONG_TOP);
            i += 1;
        }
        Self {
            mantissa: Expansion::from_raw(limbs),
            exponent,
        }
    }
}
