//! The constants of `core::f64::consts`, each the nearest number of `N` limbs.

mod table;

use crate::Expansion;

impl<const N: usize> Expansion<N> {
    /// Pi.
    pub const PI: Self = Self::leading(&table::PI);

    /// Two pi.
    pub const TAU: Self = Self::leading(&table::TAU);

    /// Pi / 2.
    pub const FRAC_PI_2: Self = Self::leading(&table::FRAC_PI_2);

    /// Pi / 3.
    pub const FRAC_PI_3: Self = Self::leading(&table::FRAC_PI_3);

    /// Pi / 4.
    pub const FRAC_PI_4: Self = Self::leading(&table::FRAC_PI_4);

    /// Pi / 6.
    pub const FRAC_PI_6: Self = Self::leading(&table::FRAC_PI_6);

    /// Pi / 8.
    pub const FRAC_PI_8: Self = Self::leading(&table::FRAC_PI_8);

    /// 1 / pi.
    pub const FRAC_1_PI: Self = Self::leading(&table::FRAC_1_PI);

    /// 2 / pi.
    pub const FRAC_2_PI: Self = Self::leading(&table::FRAC_2_PI);

    /// 2 / sqrt(pi).
    pub const FRAC_2_SQRT_PI: Self = Self::leading(&table::FRAC_2_SQRT_PI);

    /// The square root of 2.
    pub const SQRT_2: Self = Self::leading(&table::SQRT_2);

    /// 1 / sqrt(2).
    pub const FRAC_1_SQRT_2: Self = Self::leading(&table::FRAC_1_SQRT_2);

    /// Euler's number, the base of natural logarithms.
    pub const E: Self = Self::leading(&table::E);

    /// The natural logarithm of 2.
    pub const LN_2: Self = Self::leading(&table::LN_2);

    /// The natural logarithm of 10.
    pub const LN_10: Self = Self::leading(&table::LN_10);

    /// The logarithm of e to base 2.
    pub const LOG2_E: Self = Self::leading(&table::LOG2_E);

    /// The logarithm of 10 to base 2.
    pub const LOG2_10: Self = Self::leading(&table::LOG2_10);

    /// The logarithm of e to base 10.
    pub const LOG10_E: Self = Self::leading(&table::LOG10_E);

    /// The logarithm of 2 to base 10.
    pub const LOG10_2: Self = Self::leading(&table::LOG10_2);

    /// The golden ratio, (1 + sqrt(5)) / 2.
    pub const GOLDEN_RATIO: Self = Self::leading(&table::GOLDEN_RATIO);

    /// The Euler-Mascheroni constant.
    pub const EULER_GAMMA: Self = Self::leading(&table::EULER_GAMMA);

    /// The first limbs of a table entry. No entry has a tie, so cutting it is rounding it.
    const fn leading(entry: &[u64]) -> Self {
        let mut value = Self::ZERO;
        let mut i = 0;
        while i < N && i < entry.len() {
            value.limbs[i] = f64::from_bits(entry[i]);
            i += 1;
        }
        value
    }
}
