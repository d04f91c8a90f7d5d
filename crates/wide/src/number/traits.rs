//! The traits of `num_traits`.

use core::cmp::Ordering;

use multiword_expansion::{Expansion, impl_float};
use num_traits::float::TotalOrder;
use num_traits::{
    Bounded, ConstOne, ConstZero, Euclid, FromPrimitive, Inv, MulAdd, MulAddAssign, NumCast, One,
    Signed, ToPrimitive, Zero,
};

use super::Wide;

impl_float!(Wide);

impl<const N: usize> Zero for Wide<N> {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        self.leading() == 0.0
    }
}

impl<const N: usize> One for Wide<N> {
    fn one() -> Self {
        Self::ONE
    }
}

impl<const N: usize> ConstZero for Wide<N> {
    const ZERO: Self = Self::ZERO;
}

impl<const N: usize> ConstOne for Wide<N> {
    const ONE: Self = Self::ONE;
}

impl<const N: usize> Bounded for Wide<N> {
    multiword_expansion::forward!(constants min_value MIN, max_value MAX);
}

/// As for `f64`, zeros count by their sign.
impl<const N: usize> Signed for Wide<N> {
    fn abs(&self) -> Self {
        Self::abs(*self)
    }

    fn abs_sub(&self, other: &Self) -> Self {
        Self::abs_sub(*self, *other)
    }

    fn signum(&self) -> Self {
        Self::signum(*self)
    }

    fn is_positive(&self) -> bool {
        self.is_sign_positive()
    }

    fn is_negative(&self) -> bool {
        self.is_sign_negative()
    }
}

impl<const N: usize> TotalOrder for Wide<N> {
    fn total_cmp(&self, other: &Self) -> Ordering {
        Self::total_cmp(self, other)
    }
}

impl<const N: usize> Inv for Wide<N> {
    type Output = Self;

    fn inv(self) -> Self {
        self.recip()
    }
}

impl<const N: usize> MulAdd for Wide<N> {
    type Output = Self;

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self::mul_add(self, factor, addend)
    }
}

impl<const N: usize> MulAddAssign for Wide<N> {
    fn mul_add_assign(&mut self, factor: Self, addend: Self) {
        *self = Self::mul_add(*self, factor, addend);
    }
}

impl<const N: usize> Euclid for Wide<N> {
    fn div_euclid(&self, divisor: &Self) -> Self {
        Self::div_euclid(*self, *divisor)
    }

    fn rem_euclid(&self, divisor: &Self) -> Self {
        Self::rem_euclid(*self, *divisor)
    }
}

macro_rules! to_integers {
    ($($name:ident $int:ty),*) => {$(
        fn $name(&self) -> Option<$int> {
            self.trunc().try_into().ok()
        }
    )*};
}

/// Integers get the whole part, if it is in range. Floats get the nearest value.
impl<const N: usize> ToPrimitive for Wide<N> {
    to_integers!(to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

    fn to_f32(&self) -> Option<f32> {
        Some(Self::to_f32(*self))
    }

    fn to_f64(&self) -> Option<f64> {
        Some(Self::to_f64(*self))
    }
}

macro_rules! from_primitives {
    ($($name:ident $type:ty),*) => {$(
        fn $name(n: $type) -> Option<Self> {
            Some(n.into())
        }
    )*};
}

impl<const N: usize> FromPrimitive for Wide<N> {
    from_primitives!(from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);
    from_primitives!(from_f32 f32, from_f64 f64);
}

/// Keeps all of any primitive. The trait shows every source as a primitive, so a cast from another
/// `Wide` passes through a double: use [`Wide::resize`] for that.
impl<const N: usize> NumCast for Wide<N> {
    fn from<T: ToPrimitive>(n: T) -> Option<Self> {
        <Expansion<N> as NumCast>::from(n).map(Into::into)
    }
}
