//! The arithmetic traits of `num_traits`.

use core::cmp::Ordering;

use num_traits::float::TotalOrder;
use num_traits::{
    Bounded, ConstOne, ConstZero, Euclid, Inv, MulAdd, MulAddAssign, One, Signed, Zero,
};

use crate::Expansion;

impl<const N: usize> Zero for Expansion<N> {
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.limbs[0] == 0.0
    }
}

impl<const N: usize> One for Expansion<N> {
    #[inline]
    fn one() -> Self {
        Self::ONE
    }
}

impl<const N: usize> ConstZero for Expansion<N> {
    const ZERO: Self = Self::ZERO;
}

impl<const N: usize> ConstOne for Expansion<N> {
    const ONE: Self = Self::ONE;
}

impl<const N: usize> Bounded for Expansion<N> {
    #[inline]
    fn min_value() -> Self {
        Self::MIN
    }

    #[inline]
    fn max_value() -> Self {
        Self::MAX
    }
}

/// As for `f64`, zeros count by their sign.
impl<const N: usize> Signed for Expansion<N> {
    #[inline]
    fn abs(&self) -> Self {
        Self::abs(*self)
    }

    #[inline]
    fn abs_sub(&self, other: &Self) -> Self {
        Self::abs_sub(*self, *other)
    }

    #[inline]
    fn signum(&self) -> Self {
        Self::signum(*self)
    }

    #[inline]
    fn is_positive(&self) -> bool {
        self.is_sign_positive()
    }

    #[inline]
    fn is_negative(&self) -> bool {
        self.is_sign_negative()
    }
}

impl<const N: usize> TotalOrder for Expansion<N> {
    #[inline]
    fn total_cmp(&self, other: &Self) -> Ordering {
        Self::total_cmp(self, other)
    }
}

impl<const N: usize> Inv for Expansion<N> {
    type Output = Self;

    #[inline]
    fn inv(self) -> Self {
        self.recip()
    }
}

impl<const N: usize> Inv for &Expansion<N> {
    type Output = Expansion<N>;

    #[inline]
    fn inv(self) -> Expansion<N> {
        self.recip()
    }
}

impl<const N: usize> MulAdd for Expansion<N> {
    type Output = Self;

    #[inline]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self::mul_add(self, factor, addend)
    }
}

impl<const N: usize> MulAddAssign for Expansion<N> {
    #[inline]
    fn mul_add_assign(&mut self, factor: Self, addend: Self) {
        *self = Self::mul_add(*self, factor, addend);
    }
}

impl<const N: usize> Euclid for Expansion<N> {
    #[inline]
    fn div_euclid(&self, divisor: &Self) -> Self {
        Self::div_euclid(*self, *divisor)
    }

    #[inline]
    fn rem_euclid(&self, divisor: &Self) -> Self {
        Self::rem_euclid(*self, *divisor)
    }
}
