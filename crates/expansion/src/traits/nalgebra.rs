//! nalgebra's `RealField`, which is defined in the crate `simba`.

use simba::scalar::{ComplexField, Field, RealField, SubsetOf};
use simba::simd::{PrimitiveSimdValue, SimdValue};

use crate::{Expansion, forward};

#[allow(
    unsafe_code,
    reason = "the trait declares two methods unsafe; their bodies here are safe"
)]
impl<const N: usize> SimdValue for Expansion<N> {
    const LANES: usize = 1;
    type Element = Self;
    type SimdBool = bool;

    #[inline]
    fn splat(value: Self) -> Self {
        value
    }

    #[inline]
    fn extract(&self, _lane: usize) -> Self {
        *self
    }

    #[inline]
    unsafe fn extract_unchecked(&self, _lane: usize) -> Self {
        *self
    }

    #[inline]
    fn replace(&mut self, _lane: usize, value: Self) {
        *self = value;
    }

    #[inline]
    unsafe fn replace_unchecked(&mut self, _lane: usize, value: Self) {
        *self = value;
    }

    #[inline]
    fn select(self, condition: bool, other: Self) -> Self {
        if condition { self } else { other }
    }
}

impl<const N: usize> PrimitiveSimdValue for Expansion<N> {}

impl<const N: usize> Field for Expansion<N> {}

/// Lets `Matrix::cast` and `nalgebra::convert` go from the first type to the second, and back.
/// Like simba's own casts between primitives, these round rather than refuse.
macro_rules! casts {
    ($([$($generics:tt)*] $from:ty => $to:ty;)*) => {$(
        impl<$($generics)*> SubsetOf<$to> for $from {
            #[inline]
            fn to_superset(&self) -> $to {
                num_traits::AsPrimitive::as_(*self)
            }

            #[inline]
            fn from_superset_unchecked(element: &$to) -> Self {
                num_traits::AsPrimitive::as_(*element)
            }

            #[inline]
            fn is_in_subset(_element: &$to) -> bool {
                true
            }
        }
    )*};
    (into: $($from:ty),*) => {
        casts!($([const N: usize] $from => Expansion<N>;)*);
    };
}

casts!(into: f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
casts! {
    [const N: usize] Expansion<N> => f32;
    [const N: usize] Expansion<N> => f64;
    [const N: usize, const M: usize] Expansion<N> => Expansion<M>;
}

impl<const N: usize> ComplexField for Expansion<N> {
    type RealField = Self;

    forward!(unary floor ceil round trunc fract abs signum recip sqrt cbrt);
    forward!(unary exp exp2 exp_m1 ln log2 log10 ln_1p);
    forward!(unary sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh);
    forward! {
        mul_add(factor: Self, addend: Self) -> Self;
        hypot(other: Self) -> Self;
        log(base: Self) -> Self;
        powi(n: i32) -> Self;
        powf(exponent: Self) -> Self;
        sin_cos() -> (Self, Self);
    }

    #[inline]
    fn from_real(real: Self) -> Self {
        real
    }

    #[inline]
    fn real(self) -> Self {
        self
    }

    #[inline]
    fn imaginary(self) -> Self {
        Self::ZERO
    }

    #[inline]
    fn conjugate(self) -> Self {
        self
    }

    #[inline]
    fn modulus(self) -> Self {
        self.abs()
    }

    #[inline]
    fn modulus_squared(self) -> Self {
        self.square()
    }

    #[inline]
    fn norm1(self) -> Self {
        self.abs()
    }

    #[inline]
    fn argument(self) -> Self {
        if self >= 0.0 { Self::ZERO } else { Self::PI }
    }

    #[inline]
    fn to_exp(self) -> (Self, Self) {
        if self >= 0.0 {
            (self, Self::ONE)
        } else {
            (-self, -Self::ONE)
        }
    }

    #[inline]
    fn scale(self, factor: Self) -> Self {
        self * factor
    }

    #[inline]
    fn unscale(self, factor: Self) -> Self {
        self / factor
    }

    #[inline]
    fn powc(self, exponent: Self) -> Self {
        self.powf(exponent)
    }

    #[inline]
    fn is_finite(&self) -> bool {
        Self::is_finite(*self)
    }

    #[inline]
    fn try_sqrt(self) -> Option<Self> {
        (self >= 0.0).then(|| self.sqrt())
    }
}

impl<const N: usize> RealField for Expansion<N> {
    forward!(constants
        pi PI, two_pi TAU, frac_pi_2 FRAC_PI_2, frac_pi_3 FRAC_PI_3, frac_pi_4 FRAC_PI_4,
        frac_pi_6 FRAC_PI_6, frac_pi_8 FRAC_PI_8, frac_1_pi FRAC_1_PI, frac_2_pi FRAC_2_PI,
        frac_2_sqrt_pi FRAC_2_SQRT_PI, e E, log2_e LOG2_E, log10_e LOG10_E, ln_2 LN_2, ln_10 LN_10,
    );
    forward! {
        copysign(sign: Self) -> Self;
        max(other: Self) -> Self;
        min(other: Self) -> Self;
        atan2(other: Self) -> Self;
    }

    /// As simba's for `f64`, this never panics.
    #[inline]
    fn clamp(self, min: Self, max: Self) -> Self {
        if self < min {
            min
        } else if self > max {
            max
        } else {
            self
        }
    }

    #[inline]
    fn is_sign_positive(&self) -> bool {
        Self::is_sign_positive(*self)
    }

    #[inline]
    fn is_sign_negative(&self) -> bool {
        Self::is_sign_negative(*self)
    }

    #[inline]
    fn min_value() -> Option<Self> {
        Some(Self::MIN)
    }

    #[inline]
    fn max_value() -> Option<Self> {
        Some(Self::MAX)
    }
}
