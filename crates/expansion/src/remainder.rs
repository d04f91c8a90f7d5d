//! Remainders and whole quotients. Each is found exactly and rounded once, however large the
//! quotient.

use core::ops::Rem;

use multiword_dyadic::{Dyadic, Rounding, limbs as exact};

use crate::Expansion;

impl<const N: usize> Rem for Expansion<N> {
    type Output = Self;

    /// The remainder of the quotient rounded toward zero. It has the sign of `self`.
    #[inline]
    fn rem(self, divisor: Self) -> Self {
        if self.abs() < divisor.abs() {
            return self;
        }
        if self == self.limbs[0] && divisor == divisor.limbs[0] {
            return Self::new(libm::fmod(self.limbs[0], divisor.limbs[0]));
        }
        Self::filled_by(|out| exact::rem(&self.limbs, &divisor.limbs, out))
    }
}

impl<const N: usize> Rem<f64> for Expansion<N> {
    type Output = Self;

    #[inline]
    fn rem(self, divisor: f64) -> Self {
        self % Self::new(divisor)
    }
}

impl<const N: usize> Rem<Expansion<N>> for f64 {
    type Output = Expansion<N>;

    #[inline]
    fn rem(self, divisor: Expansion<N>) -> Expansion<N> {
        Expansion::<N>::new(self) % divisor
    }
}

/// The whole `q` and the `r` in `[0, |b|)` with `a == q b + r`, for finite `a` and nonzero `b`.
fn euclid(a: &[f64], b: &[f64]) -> (Dyadic, Dyadic) {
    let (a, b) = (Dyadic::from_f64s(a), Dyadic::from_f64s(b));
    let size = b.abs();
    let whole_bits = a.exponent().unwrap_or(0) - size.exponent().unwrap_or(0) + 1;
    let mut quotient = a.div(&size, whole_bits.max(1) as u32).value.trunc();
    let mut remainder = a.sub(&quotient.mul(&size));
    if remainder.is_negative() {
        quotient = quotient.sub(&Dyadic::power_of_two(0));
        remainder = remainder.add(&size);
    }
    let quotient = if b.is_negative() {
        quotient.neg()
    } else {
        quotient
    };
    (quotient, remainder)
}

impl<const N: usize> Expansion<N> {
    /// The whole number `q` for which `self - q * divisor` is in `[0, |divisor|)`.
    ///
    /// ```
    /// # use multiword_expansion::Dd;
    /// let (a, b) = (Dd::from(-7), Dd::from(4));
    /// assert_eq!((a.div_euclid(b), a.rem_euclid(b)), (Dd::from(-2), Dd::ONE));
    /// ```
    #[must_use]
    pub fn div_euclid(self, divisor: Self) -> Self {
        let (a, b) = (self.limbs[0], divisor.limbs[0]);
        if self.is_regular() && divisor.is_regular() {
            Self::nearest_to(&euclid(&self.limbs, &divisor.limbs).0).copysign(Self::new(a / b))
        } else if a < 0.0 && a.is_finite() && b.is_infinite() {
            Self::new(-b.signum())
        } else {
            Self::new(a / b)
        }
    }

    /// The remainder in `[0, |divisor|)`. As for `f64`, rounding can make it `|divisor|`.
    #[must_use]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        let remainder = self % divisor;
        if remainder.is_nan() || remainder >= 0.0 {
            remainder
        } else if divisor.is_infinite() {
            Self::INFINITY
        } else {
            // Adding the divisor to the rounded remainder could cancel its correct digits.
            Self::nearest_to(&euclid(&self.limbs, &divisor.limbs).1)
        }
    }

    /// The number nearest to `x`.
    pub(crate) fn nearest_to(x: &Dyadic) -> Self {
        Self::filled_by(|out| {
            x.to_limbs(Rounding::Nearest, out);
        })
    }
}
