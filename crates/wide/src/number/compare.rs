//! Classification, sign, and comparison by exact value.

use core::cmp::Ordering;
use core::num::FpCategory;

use super::Wide;

impl<const N: usize> PartialEq for Wide<N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<const N: usize> PartialOrd for Wide<N> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let (a, b) = (self.mantissa, other.mantissa);
        if !(self.is_regular() && other.is_regular()) {
            return self.leading().partial_cmp(&other.leading());
        }
        // Mantissas may pass the ends of their binade a little, so neighbouring ones can overlap.
        match self.exponent - other.exponent {
            0 => a.partial_cmp(&b),
            1 => a.ldexp(1).partial_cmp(&b),
            -1 => a.partial_cmp(&b.ldexp(1)),
            2.. => self.leading().partial_cmp(&0.0),
            _ => 0.0.partial_cmp(&other.leading()),
        }
    }
}

/// Implements `==` and `<` between a wide number and a double.
macro_rules! mixed {
    ($($left:ty, $right:ty;)*) => {$(
        impl<const N: usize> PartialEq<$right> for $left {
            #[inline]
            fn eq(&self, other: &$right) -> bool {
                self.partial_cmp(other) == Some(Ordering::Equal)
            }
        }

        impl<const N: usize> PartialOrd<$right> for $left {
            #[inline]
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> {
                Wide::<N>::from(*self).partial_cmp(&Wide::<N>::from(*other))
            }
        }
    )*};
}

mixed!(Wide<N>, f64; f64, Wide<N>;);

/// Defines tests that the mantissa answers alone.
macro_rules! of_mantissa {
    ($($(#[$doc:meta])* $name:ident -> $output:ty;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub const fn $name(self) -> $output {
            self.mantissa.$name()
        }
    )*};
}

impl<const N: usize> Wide<N> {
    of_mantissa! {
        /// Whether this is NaN.
        is_nan -> bool;
        /// Whether this is an infinity of either sign.
        is_infinite -> bool;
        /// Whether this is neither infinite nor NaN.
        is_finite -> bool;
        /// Whether this is finite and not zero.
        is_normal -> bool;
        /// Never true: the type has no subnormals.
        is_subnormal -> bool;
        /// The floating-point category.
        classify -> FpCategory;
        /// Whether the sign is positive, as it is for `+0`.
        is_sign_positive -> bool;
        /// Whether the sign is negative, as it is for `-0`.
        is_sign_negative -> bool;
    }

    /// The absolute value.
    #[inline]
    #[must_use]
    pub const fn abs(self) -> Self {
        self.copysign(Self::ONE)
    }

    /// 1 with the sign of `self` (zeros have signs too), or NaN for NaN.
    #[inline]
    #[must_use]
    pub const fn signum(self) -> Self {
        Self::new(self.leading().signum())
    }

    /// The size of `self` with the sign of `sign`. NaN stays as it is.
    #[inline]
    #[must_use]
    pub const fn copysign(self, sign: Self) -> Self {
        Self {
            mantissa: self.mantissa.copysign(sign.mantissa),
            ..self
        }
    }

    /// A total order, for sorting: by value, with `-0` before `+0` and NaN last.
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        let order = self.partial_cmp(other).unwrap_or(Ordering::Equal);
        let class = |x: &Self| (x.is_nan(), x.is_sign_positive());
        order.then(class(self).cmp(&class(other)))
    }

    multiword_expansion::min_and_max!();
}
