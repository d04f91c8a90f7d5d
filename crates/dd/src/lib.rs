//! Double-double arithmetic on any [`Lane`], for finite values only.
//!
//! Error bounds are relative and in units of `u^2`, with `u = 2^-53`. They require that nothing
//! overflows or underflows; `multiword::Dd` adds the range ends, infinities and NaN.
//!
//! "JMP" is Joldes, Muller and Popescu, *Tight and rigorous error bounds for basic building blocks
//! of double-word arithmetic* (2017).
//!
//! ```
//! use multiword_dd::DoubleDouble;
//!
//! let third = DoubleDouble::from(1.0) / DoubleDouble::from(3.0);
//! assert_eq!((third.hi, third.lo), (1.0 / 3.0, 2.0_f64.powi(-54) / 3.0));
//! ```

#![no_std]

use core::ops::{Add, Div, Mul, Neg, Sub};

use multiword_eft::{Lane, fast_two_sum, two_sum};

/// The unevaluated sum `hi + lo`, where `hi` is that sum rounded to a double.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
#[must_use]
pub struct DoubleDouble<L> {
    /// The leading limb.
    pub hi: L,
    /// The trailing limb.
    pub lo: L,
}

impl<L: Lane> DoubleDouble<L> {
    #[inline(always)]
    fn normalised(hi: L, lo: L) -> Self {
        let (hi, lo) = fast_two_sum(hi, lo);
        Self { hi, lo }
    }

    /// `self + b`, within 2 units (proved: JMP, algorithm 4). 10 flops.
    #[inline(always)]
    pub fn add_limb(self, b: L) -> Self {
        let (hi, error) = two_sum(self.hi, b);
        Self::normalised(hi, self.lo + error)
    }

    /// `self * b`, within 2 units (proved: JMP, algorithm 9). 7 flops.
    #[inline(always)]
    pub fn mul_limb(self, b: L) -> Self {
        self.mul_limb_from(b, self.hi * b)
    }

    /// `self / b`, within 3 units (proved: JMP, algorithm 15). 5 flops and 2 divisions.
    #[inline(always)]
    pub fn div_limb(self, b: L) -> Self {
        let hi = self.hi / b;
        let residual = self.hi.sub_product(hi, b).exact() + self.lo;
        Self::normalised(hi, residual / b)
    }

    /// The square root of a positive number, within 25/8 units. 6 flops, a division and a root.
    ///
    /// Proved by Lefèvre, Louvet, Muller, Picot and Rideau, *Accurate calculation of Euclidean
    /// norms using double-word arithmetic* (2023).
    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let hi = self.hi.sqrt();
        let residual = self.hi.sub_product(hi, hi).exact() + self.lo;
        Self::normalised(hi, residual / (hi + hi))
    }

    /// `self + b`, within 3 units of `|self| + |b|`, not of the sum. 11 flops.
    ///
    /// Proved: the two rounded sums are at most `u` and `2u` times `|self| + |b|`.
    #[inline(always)]
    pub fn sloppy_add(self, b: Self) -> Self {
        let (hi, error) = two_sum(self.hi, b.hi);
        Self::normalised(hi, error + (self.lo + b.lo))
    }

    /// `self - b`, as [`sloppy_add`](Self::sloppy_add).
    #[inline(always)]
    pub fn sloppy_sub(self, b: Self) -> Self {
        self.sloppy_add(-b)
    }

    /// `self * b`, within 6 units, but not commutative. 8 flops.
    ///
    /// Proved: the sums that are rounded are at most `2u` and `3u`, and `lo * lo` is dropped.
    #[inline(always)]
    pub fn sloppy_mul(self, b: Self) -> Self {
        self.sloppy_mul_from(b, self.hi * b.hi)
    }

    /// `self / b`, within 11 units. 6 flops and 2 divisions.
    ///
    /// Proved: the residual is rounded at sizes `2u` and `3u`; its quotient, of size `3u`, is
    /// rounded once and ignores `b.lo`.
    #[inline(always)]
    pub fn sloppy_div(self, b: Self) -> Self {
        let hi = self.hi / b.hi;
        let residual = self.hi.sub_product(hi, b.hi).exact() + self.lo.sub_product(hi, b.lo);
        Self::normalised(hi, residual / b.hi)
    }
}

/// The sums and products after their first step, the operation on the leading limbs. A caller may
/// replace that step with one that cannot overflow.
///
/// They subtract an *excess*, the opposite of an error. It is `+0` when it vanishes, which keeps the
/// sign of a zero.
#[doc(hidden)]
impl<L: Lane> DoubleDouble<L> {
    /// `hi - excess`, by a fast sum.
    #[inline(always)]
    pub fn reduced(hi: L, excess: L) -> Self {
        let difference = hi - excess;
        Self {
            hi: difference,
            lo: ((hi - difference).exact() - excess).exact(),
        }
    }

    /// From the limbs' sums with their errors, and `hi + lo` rounded.
    #[inline(always)]
    pub fn add_from((hi, hi_error): (L, L), (lo, lo_error): (L, L), sum: L) -> Self {
        let excess = sum.sub_aside(hi).exact().sub_aside(lo).exact();
        Self::reduced(sum, excess - (hi_error + lo_error))
    }

    /// The cross terms are not fused, which makes the product commutative.
    #[inline(always)]
    pub fn mul_from(self, b: Self, product: L) -> Self {
        let excess = product.sub_product(self.hi, b.hi);
        Self::reduced(product, excess - (self.hi * b.lo + self.lo * b.hi))
    }

    #[inline(always)]
    pub fn mul_limb_from(self, b: L, product: L) -> Self {
        let error = self.lo.mul_add(b, L::product_error(self.hi, b, product));
        Self::reduced(product, b.splat(0.0) - error)
    }

    #[inline(always)]
    pub fn sloppy_mul_from(self, b: Self, product: L) -> Self {
        let error = L::product_error(self.hi, b.hi, product);
        let error = self.hi.mul_add(b.lo, self.lo.mul_add(b.hi, error));
        Self::reduced(product, product.splat(0.0) - error)
    }
}

impl<L: Lane> From<L> for DoubleDouble<L> {
    #[inline(always)]
    fn from(hi: L) -> Self {
        Self {
            hi,
            lo: hi.splat(0.0),
        }
    }
}

impl<L: Lane> Neg for DoubleDouble<L> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self {
            hi: -self.hi,
            lo: -self.lo,
        }
    }
}

impl<L: Lane> Add for DoubleDouble<L> {
    type Output = Self;

    /// Within `3 / (1 - 4u)` units under any cancellation. 20 flops, in the network of Zhang and Aiken
    /// (2025), whose longest chain has three fewer than JMP's algorithm 6.
    ///
    /// Proof. Only two sums are rounded: that of the two errors, and that with the third error.
    /// - If the high limbs add exactly, their sum is a multiple of the ulp of the low limbs' sum, and
    ///   the first rounding loses nothing. Either the third error is zero too; or `sum` has a larger
    ///   ulp than that, and the two errors left are under 3/4 of it, which loses at most 1 unit.
    /// - Otherwise scale the high limbs' sum into `[1, 2)`. The low limbs' sum is then at most `2.5u`,
    ///   so the result is over `1 - 4u`. The rounded sums are at most `u + 2u^2` and `3u + 2u^2`, and
    ///   lose `u^2` and `2u^2`.
    #[inline(always)]
    fn add(self, b: Self) -> Self {
        let ([hi, lo], [hi_error, lo_error]) = L::two_sums([self.hi, self.lo], [b.hi, b.lo]);
        Self::add_from((hi, hi_error), (lo, lo_error), hi + lo)
    }
}

impl<L: Lane> Sub for DoubleDouble<L> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, b: Self) -> Self {
        self + -b
    }
}

impl<L: Lane> Mul for DoubleDouble<L> {
    type Output = Self;

    /// Within 7 units (proved: JMP, algorithm 10). 9 flops.
    #[inline(always)]
    fn mul(self, b: Self) -> Self {
        self.mul_from(b, self.hi * b.hi)
    }
}

impl<L: Lane> Div for DoubleDouble<L> {
    type Output = Self;

    /// Within 8 units. 9 flops and 2 divisions.
    ///
    /// Proof. Scale `a = self.hi` and `b.hi` into `[1, 2)` and let `q` be their rounded quotient.
    /// The first residual `r` is exact, and a multiple of the ulp of `self.lo`, so adding that is
    /// error-free too. In units of `u^2`, absolute:
    ///
    /// | step                     | `q >= 1`                | `q < 1`                         |
    /// |--------------------------|-------------------------|---------------------------------|
    /// | rounding of `small`      | 1                       | 1/2                             |
    /// | rounding of the residual | 2                       | 2                               |
    /// | rounding of its quotient | 2                       | 2 if `q >= 3/4`, else 1         |
    /// | ignoring `b.lo` there    | `(b + 1 + q) / b^2`     | `(b/2 + 1 + q) / b^2`           |
    /// | total, relative          | `5/a + 1 + 2/q` at most | `5/a + 8/3` at most             |
    ///
    /// That leaves room for the terms in `u^3` unless `a < 1 + 2^-40` and `q >= 1`; but then `r` is
    /// below `2^-79`, and the fourth row falls from 3 to 2.
    #[inline(always)]
    fn div(self, b: Self) -> Self {
        let hi = self.hi / b.hi;
        let (large, error) = fast_two_sum(self.hi.sub_product(hi, b.hi).exact(), self.lo);
        let small = error.sub_product(hi, b.lo);
        Self::normalised(hi, (large + small) / b.hi)
    }
}
