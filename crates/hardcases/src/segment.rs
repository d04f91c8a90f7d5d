//! The distance between a segment and the integer grid: Algorithms 1 and 2 of V. Lefevre, "New
//! Results on the Distance Between a Segment and Z^2", ARITH 17, 2005.
//!
//! The points `k a` modulo 1, for `k < u + v`, cut the circle into `u` arcs of length `x` and `v`
//! arcs of length `y`. The `r`th arc of length `x` starts at point `r`, and the `r`th of length `y`
//! at point `u + r`. The next points cut every longer arc into `x` then `y`, which is one step of
//! Euclid's algorithm on the two lengths. Only the arc that holds `b` is followed.

use core::iter;
use num_traits::{PrimInt, Unsigned, WrappingMul, WrappingSub};

/// An unsigned integer `n` of `w >= 64` bits that stands for the fraction `n / 2^w`.
///
/// `u64`, `u128` and the unsigned types of the `bnum` crate are words.
pub trait Word: PrimInt + Unsigned + WrappingSub + WrappingMul + From<u64> {}

impl<W: PrimInt + Unsigned + WrappingSub + WrappingMul + From<u64>> Word for W {}

/// How a run of equal Euclidean steps is taken. It changes the time, never the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Steps {
    /// Algorithm 1: one by one. For a slope near a simple rational, the time is linear in the
    /// length of the segment.
    Subtractive,
    /// Algorithm 2: by a division if the quotient is at least `2^c`, for the given `c`.
    ///
    /// Unlike the paper's version, it also divides over the steps that approach `b`, so the time
    /// is logarithmic for every slope.
    Dividing(u8),
}

impl Default for Steps {
    fn default() -> Self {
        Self::Dividing(3)
    }
}

impl Steps {
    /// `s / t` for `t > 0`, if it is worth a division. It is then at least 1.
    #[inline(always)]
    fn quotient<W: Word>(self, s: W, t: W) -> Option<W> {
        match self {
            Self::Dividing(c) if s >> usize::from(c.min(63)) >= t => Some(s / t),
            _ => None,
        }
    }
}

/// The values `{b - k a}` for `0 <= k < len`, where `{}` is the fractional part.
///
/// ```
/// use multiword_hardcases::{Segment, Steps};
///
/// let fraction = |n: u64| n << 56; // n / 256
/// let segment = Segment { a: fraction(97), b: fraction(200), len: 100 };
/// let (d0, steps) = (fraction(7), Steps::default());
/// assert_eq!(segment.first_below(d0, steps), Some(2)); // 200 - 2 * 97 = 6
/// assert!(segment.all_below(d0, steps).eq([2, 39, 68]));
/// assert!(segment.lower_bound(steps) <= fraction(1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Segment<W> {
    /// The negated slope, modulo 1.
    pub a: W,
    /// The value at `k = 0`, modulo 1.
    pub b: W,
    /// The number of points.
    pub len: u64,
}

impl<W: Word> Segment<W> {
    /// `{b - k a}`.
    #[inline]
    pub fn at(&self, k: u64) -> W {
        self.b.wrapping_sub(&self.a.wrapping_mul(&k.into()))
    }

    /// The first `k < len` with `{b - k a} < d0`.
    #[inline]
    pub fn first_below(&self, d0: W, steps: Steps) -> Option<u64> {
        self.walk(d0, steps).1.filter(|&k| k < self.len)
    }

    /// Every `k < len` with `{b - k a} < d0`, in increasing order.
    pub fn all_below(self, d0: W, steps: Steps) -> impl Iterator<Item = u64> {
        let mut start = 0;
        iter::from_fn(move || {
            let rest = Self {
                b: self.at(start),
                len: self.len - start,
                ..self
            };
            let k = start + rest.first_below(d0, steps)?;
            start = k + 1;
            Some(k)
        })
    }

    /// At most every value of the segment, and at least the least value of one twice as long.
    #[inline]
    pub fn lower_bound(&self, steps: Steps) -> W {
        self.walk(W::zero(), steps).0
    }

    /// Adds points until there are `len`, or one lies less than `d0` before `b`. Returns the
    /// distance from the last point before `b`, and in the second case its index.
    #[inline(always)]
    fn walk(&self, d0: W, steps: Steps) -> (W, Option<u64>) {
        let (mut x, mut y, mut d) = (self.a, W::zero().wrapping_sub(&self.a), self.b);
        let (mut u, mut v, mut r) = (1_u64, 1_u64, 0_u64);
        let covered = |u: u64, v: u64| u.saturating_add(v) >= self.len;
        let count = |q: W| q.to_u64().unwrap_or(u64::MAX);
        let advance = |n: u64, q: W, by: u64| n.saturating_add(count(q).saturating_mul(by));
        if d < d0 {
            return (d, Some(0));
        }
        if self.len <= 1 {
            return (d, None);
        }
        // Once a length is zero, further points only repeat earlier ones.
        while !x.is_zero() && !y.is_zero() {
            // The arc that holds b was just cut into x then y.
            if d < x {
                // Cuts of the y arcs leave b alone.
                if let Some(q) = steps.quotient(y, x) {
                    (y, u) = (y - q * x, advance(u, q, v));
                }
                while x < y && !covered(u, v) {
                    (y, u) = (y - x, u + v);
                }
                if y.is_zero() {
                    break;
                }
                // So do cuts of its own arc that fall beyond it.
                if let Some(q) = steps.quotient(x - d, y) {
                    let q = q - W::one();
                    (x, v) = (x - q * y, advance(v, q, u));
                }
                if covered(u, v) {
                    break;
                }
                x = x - y;
                r += if d >= x { v } else { 0 };
                v += u;
            } else {
                d = d - x;
                if d < d0 {
                    return (d, Some(r.saturating_add(u)));
                }
                // Each cut of b's arc comes x nearer: take those that stay d0 away, up to `len`.
                if let Some(q) = steps.quotient(d - d0, x) {
                    let missing = self.len.saturating_sub(u.saturating_add(v));
                    let q = q.min(missing.div_ceil(v).into());
                    (y, d, u) = (y - q * x, d - q * x, advance(u, q, v));
                }
                // Cuts of the x arcs leave b alone.
                if let Some(q) = steps.quotient(x, y) {
                    (x, v) = (x - q * y, advance(v, q, u));
                }
                while y < x && !covered(u, v) {
                    (x, v) = (x - y, v + u);
                }
                if covered(u, v) {
                    break;
                }
                y = y - x;
                r += if d < x { u } else { 0 };
                u += v;
            }
        }
        (d, None)
    }
}
