//! Classification and sign. The first limb decides both.

use core::num::FpCategory;

use crate::Expansion;

impl<const N: usize> Expansion<N> {
    /// Whether this is NaN.
    #[inline]
    pub const fn is_nan(self) -> bool {
        self.limbs[0].is_nan()
    }

    /// Whether this is an infinity of either sign.
    #[inline]
    pub const fn is_infinite(self) -> bool {
        self.limbs[0].is_infinite()
    }

    /// Whether this is neither infinite nor NaN.
    #[inline]
    pub const fn is_finite(self) -> bool {
        self.limbs[0].is_finite()
    }

    /// Whether this is finite and at least [`Self::MIN_POSITIVE`] in size.
    ///
    /// As for `f64`, that promises 53 bits. All `53 * N` need a size of `2^(53N - 1022)`.
    #[inline]
    pub const fn is_normal(self) -> bool {
        self.limbs[0].is_normal()
    }

    /// Whether this is nonzero and below [`Self::MIN_POSITIVE`] in size.
    #[inline]
    pub const fn is_subnormal(self) -> bool {
        self.limbs[0].is_subnormal()
    }

    /// Whether this is finite and not zero.
    #[inline]
    pub(crate) const fn is_regular(self) -> bool {
        self.is_finite() && self.limbs[0] != 0.0
    }

    /// The floating-point category, with the same limits as for `f64`.
    #[inline]
    pub const fn classify(self) -> FpCategory {
        self.limbs[0].classify()
    }

    /// Whether the sign is positive, as it is for `+0`.
    #[inline]
    pub const fn is_sign_positive(self) -> bool {
        self.limbs[0].is_sign_positive()
    }

    /// Whether the sign is negative, as it is for `-0`.
    #[inline]
    pub const fn is_sign_negative(self) -> bool {
        self.limbs[0].is_sign_negative()
    }

    /// The absolute value.
    #[inline]
    #[must_use]
    pub const fn abs(self) -> Self {
        self.times_sign_of(self.limbs[0])
    }

    /// 1 with the sign of `self` (zeros have signs too), or NaN for NaN.
    #[inline]
    #[must_use]
    pub const fn signum(self) -> Self {
        Self::new(self.limbs[0].signum())
    }

    /// The size of `self` with the sign of `sign`. NaN stays as it is.
    #[inline]
    #[must_use]
    pub const fn copysign(self, sign: Self) -> Self {
        self.abs().times_sign_of(sign.limbs[0])
    }

    /// Negates if `sign` is negative, without a branch: signs are rarely predictable.
    #[inline]
    pub(crate) const fn times_sign_of(mut self, sign: f64) -> Self {
        let unit = 1.0_f64.copysign(sign);
        let first = self.limbs[0] * unit;
        self.limbs[0] = if first.is_nan() { f64::NAN } else { first };
        let mut i = 1;
        while i < N {
            self.limbs[i] = self.limbs[i] * unit + 0.0; // a zero stays +0
            i += 1;
        }
        self
    }
}
