//! Sums and dot products with one rounding, and products.

use core::borrow::Borrow;
use core::iter::{Product, Sum};

use crate::BallOf;
use crate::ball::NARROW;
use crate::midpoint::Midpoint;
use crate::size::{Lower, Upper};

impl<M: Midpoint> BallOf<M> {
    /// The dot product. The midpoints are summed without error, overflow or underflow, and rounded
    /// once. (In a `WideBall`, what lies over 5800 bits below a partial sum goes to the radius.)
    ///
    /// ```
    /// # use multiword_rigorous::Ball;
    /// let a = [1e300, 3.0, -1e300].map(Ball::<2>::from);
    /// let b = [1e300, 0.5, 1e300].map(Ball::<2>::from);
    /// assert!(Ball::dot(&a, &b).equals(1.5).is_true());
    /// ```
    ///
    /// # Panics
    /// If the lengths differ.
    pub fn dot(a: &[Self], b: &[Self]) -> Self {
        assert_eq!(
            a.len(),
            b.len(),
            "a dot product needs slices of equal length"
        );
        // Next to overflow the formula is infinity times zero, even for exact factors.
        let spread = |a: Self, b: Self| match a.is_exact() && b.is_exact() {
            true => Upper::ZERO,
            false => a.product_spread(b),
        };
        Self::accumulated(a.iter().zip(b).map(|(&a, &b)| (a, b, spread(a, b))))
    }

    /// The sum of products, each with the most that it differs from the product of its midpoints.
    fn accumulated(terms: impl Iterator<Item = (Self, Self, Upper<M::Size>)>) -> Self {
        let (mut total, mut defective) = (Upper::ZERO, None);
        let sum = M::dot(terms.filter_map(|(a, b, spread)| {
            if a.is_defective() || b.is_defective() {
                defective = defective.or(Self::first_defective(&[a, b]));
                return None;
            }
            total = total + spread;
            Some((a.mid, b.mid, Lower(spread.0 * NARROW.into())))
        }));
        defective.unwrap_or_else(|| sum.widened(total))
    }
}

/// The midpoints are summed as in [`dot`](BallOf::dot), and rounded once.
impl<M: Midpoint, T: Borrow<Self>> Sum<T> for BallOf<M> {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        let terms = terms.map(|x| *x.borrow());
        Self::accumulated(terms.map(|x| (x, Self::ONE, x.radius)))
    }
}

impl<M: Midpoint, T: Borrow<Self>> Product<T> for BallOf<M> {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::ONE, |product, x| product * *x.borrow())
    }
}
