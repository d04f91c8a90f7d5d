//! The distance between a segment and the integer grid: Algorithms 1 and 2 of V. Lefevre, "New
//! Results on the Distance Between a Segment and Z^2", ARITH 17, 2005.
//!
//! The points `k a` modulo 1, for `k < u + v`, cut the circle into `u` arcs of length `x` and `v`
//! arcs of length `y`. The `r`th arc of length `x` starts at point `r`, and the `r`th of length `y`
//! at point `u + r`. The next points cut every longer arc into `x` then `y`, which is one step of
//! Euclid's algorithm on the two lengths. Only the arc that holds `b` is followed.

use core::hint::select_unpredictable;
use core::iter;
use num_traits::{PrimInt, Unsigned, WrappingMul, WrappingSub};

/// An unsigned integer `n` of `w >= 64` bits that stands for the fraction `n / 2^w`.
///
/// `u64`, `u128` and the unsigned types of the `bnum` crate are words.
pub trait Word: PrimInt + Unsigned + WrappingSub + WrappingMul + From<u64> {}

impl<W: PrimInt + Unsigned + WrappingSub + WrappingMul + From<u64>> Word for W {}

/// How a run of equal Euclidean steps is taken. It changes the time, never the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    /// How many times to cut `short` from `long` at once, if that is worth a division: as often as
    /// it goes, or until cuts of `each` points have added the `missing` ones.
    #[inline(always)]
    fn run<W: Word>(self, long: W, short: W, missing: u64, each: u64) -> Option<u64> {
        match self {
            Self::Dividing(c) if long >> usize::from(c.min(63)) >= short => {
                let cuts = count(long / short);
                let too_many = cuts.saturating_mul(each) > missing;
                Some(if too_many {
                    missing.div_ceil(each)
                } else {
                    cuts
                })
            }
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    ///
    /// The paper has one loop for each kind of arc that `b` may be in. Here that is a flag, and
    /// single steps branch on the lengths alone: neighbouring segments of a curve have nearly the
    /// same slope, so the processor predicts those branches.
    #[inline(always)]
    fn walk(&self, d0: W, steps: Steps) -> (W, Option<u64>) {
        let (mut x, mut y) = (self.a, W::zero().wrapping_sub(&self.a));
        let (mut u, mut v) = (1_u64, 1_u64);
        // b is `d` after point `k`, in an arc of length x or else y.
        let (mut d, mut k, mut in_x) = (self.b, 0_u64, self.b < x);
        if !in_x && d >= d0 && self.len > 1 {
            (d, k) = (d - x, 1);
        }
        while d >= d0 {
            let missing = self.len.saturating_sub(u.saturating_add(v));
            // Once a length is zero, further points only repeat earlier ones.
            if missing == 0 || x.is_zero() || y.is_zero() {
                return (d, None);
            }
            // Counts saturate only beyond `len`.
            let plus = |n: u64, times: u64, by: u64| n.saturating_add(times.saturating_mul(by));
            if x < y {
                // Each cut of a y arc puts a point x after its start, with an index v higher.
                if let Some(cuts) = steps.run(y, x, missing, v) {
                    let mut passed = count(d / x).min(cuts);
                    if d - x * passed.into() < d0 {
                        passed = count((d - d0) / x) + 1;
                    }
                    (d, k, in_x) = (d - x * passed.into(), plus(k, passed, v), passed < cuts);
                    (y, u) = (y - x * cuts.into(), plus(u, cuts, v));
                } else {
                    in_x = d < x;
                    d = select_unpredictable(in_x, d, d.wrapping_sub(&x));
                    k = select_unpredictable(in_x, k, plus(k, 1, v));
                    (y, u) = (y - x, plus(u, 1, v));
                }
            } else if let Some(cuts) = steps.run(x, y, missing, u) {
                // Cut i of an x arc puts a point x - i y after its start, with an index v + i u
                // higher. The first to fall before b leaves it in a y arc.
                if in_x && d >= x - y * cuts.into() {
                    let i = count((x - d - W::one()) / y) + 1;
                    (d, k, in_x) = (d - (x - y * i.into()), plus(plus(k, 1, v), i, u), false);
                }
                (x, v) = (x - y * cuts.into(), plus(v, cuts, u));
            } else {
                (x, v) = (x - y, plus(v, 1, u));
                let passed = in_x & (d >= x);
                d = select_unpredictable(passed, d.wrapping_sub(&x), d);
                k = select_unpredictable(passed, plus(k, 1, v), k);
                in_x &= !passed;
            }
        }
        (d, Some(k))
    }
}

/// `n`, or the greatest `u64`.
#[inline(always)]
fn count<W: Word>(n: W) -> u64 {
    n.to_u64().unwrap_or(u64::MAX)
}
