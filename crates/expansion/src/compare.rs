//! Comparison by exact value.

use core::cmp::Ordering;

use multiword_dyadic::limbs as exact;

use crate::{Dd, Expansion, Qd};

/// Whether the first limb that differs always decides between numbers of `n` and `m` limbs.
///
/// It can mislead only where the limbs after it sum to more than half the gap to a neighbouring
/// double, and only against another number that reaches halfway back. That takes two more limbs
/// on one side and one on the other.
const fn first_difference_decides(n: usize, m: usize) -> bool {
    n == 1 || m == 1 || (n == 2 && m == 2)
}

/// Orders two numbers given by their normalised limbs.
#[inline]
fn compare<const N: usize, const M: usize>(a: &[f64; N], b: &[f64; M]) -> Option<Ordering> {
    let pair = |i: usize| (*a.get(i).unwrap_or(&0.0), *b.get(i).unwrap_or(&0.0));
    for i in 0..N.max(M) {
        let (x, y) = pair(i);
        if x == y {
            continue;
        }
        // A limb and all after it sum to less than 1 + 2^-52 times its size, so this much
        // cannot be made up, even allowing for the three roundings in the test.
        let (next_x, next_y) = pair(i + 1);
        let reach = (next_x.abs() + next_y.abs()) * (1.0 + 8.0 * f64::EPSILON);
        if !first_difference_decides(N, M) && (x - y).abs() <= reach {
            return compare_near_tie(a, b);
        }
        return x.partial_cmp(&y);
    }
    Some(Ordering::Equal)
}

#[cold]
fn compare_near_tie(a: &[f64], b: &[f64]) -> Option<Ordering> {
    exact::compare(a, b)
}

/// Implements `==` and `<` between two types, given how to get the limbs of each.
macro_rules! comparisons {
    ($([$($generics:tt)*] $left:ty, $right:ty: |$a:ident, $b:ident| $limbs:expr;)*) => {$(
        impl<$($generics)*> PartialEq<$right> for $left {
            #[inline]
            fn eq(&self, other: &$right) -> bool {
                self.partial_cmp(other) == Some(Ordering::Equal)
            }
        }

        impl<$($generics)*> PartialOrd<$right> for $left {
            #[inline]
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> {
                let ($a, $b) = (self, other);
                let (a, b) = $limbs;
                compare(a, b)
            }
        }
    )*};
}

// Not every pair of lengths: that would leave `x == Expansion::ZERO` ambiguous in generic code.
comparisons! {
    [const N: usize] Expansion<N>, Expansion<N>: |a, b| (&a.limbs, &b.limbs);
    [const N: usize] Expansion<N>, f64: |a, b| (&a.limbs, &[*b]);
    [const N: usize] f64, Expansion<N>: |a, b| (&[*a], &b.limbs);
    [] Dd, Qd: |a, b| (&a.limbs, &b.limbs);
    [] Qd, Dd: |a, b| (&a.limbs, &b.limbs);
}

impl<const N: usize> Expansion<N> {
    /// A total order, for sorting: by value, with `-0` before `+0` and NaN last.
    ///
    /// ```
    /// # use multiword_expansion::Dd;
    /// let mut values = [Dd::NAN, Dd::PI, Dd::ZERO];
    /// values.sort_by(Dd::total_cmp);
    /// assert!(values[0] == 0.0 && values[2].is_nan());
    /// ```
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        match self.partial_cmp(other) {
            Some(order) => order.then(self.is_sign_positive().cmp(&other.is_sign_positive())),
            None => self.is_nan().cmp(&other.is_nan()),
        }
    }

    crate::min_and_max!();
}

/// Defines `min`, `max`, `clamp` and `abs_sub` inside an `impl` block.
#[doc(hidden)]
#[macro_export]
macro_rules! min_and_max {
    () => {
        /// The smaller of the two, ignoring a NaN. Of two equal numbers it is `self`.
        #[inline]
        #[must_use]
        pub fn min(self, other: Self) -> Self {
            if other < self || self.is_nan() {
                other
            } else {
                self
            }
        }

        /// The larger of the two, ignoring a NaN. Of two equal numbers it is `self`.
        #[inline]
        #[must_use]
        pub fn max(self, other: Self) -> Self {
            if other > self || self.is_nan() {
                other
            } else {
                self
            }
        }

        /// The nearest number from `min` to `max`. NaN stays NaN.
        ///
        /// # Panics
        ///
        /// As `f64::clamp` does, if `min > max` or either is NaN.
        #[inline]
        #[must_use]
        #[track_caller]
        pub fn clamp(self, min: Self, max: Self) -> Self {
            assert!(min <= max, "clamp: min > max, or either is NaN");
            if self < min {
                min
            } else if self > max {
                max
            } else {
                self
            }
        }

        /// `self - other` if that is positive, and otherwise zero; NaN if either is.
        ///
        /// `f64` has deprecated its method of this name, but `num_traits::Float` requires it.
        #[inline]
        #[must_use]
        pub fn abs_sub(self, other: Self) -> Self {
            if self <= other {
                Self::ZERO
            } else {
                self - other
            }
        }
    };
}
