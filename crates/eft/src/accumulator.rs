//! The exact long accumulator (Kulisch): a fixed-point number wide enough for any dot product.

use core::cmp::Ordering;
use core::fmt;

pub use multiword_dyadic::Rounding;
use multiword_dyadic::{Dyadic, decompose};

/// The exponent of the lowest bucket: the multiple of 64 below 2^-1074 squared.
const LOWEST: i32 = -2176;

/// Buckets are 64 bits apart. Terms reach bucket 65; the last two take carries, with room for
/// more than 2^128 terms.
const BUCKETS: usize = 68;

/// A term adds less than 2^116 to a bucket, so this many cannot overflow one.
const TERMS_BETWEEN_CARRIES: u32 = 1024;

/// An exact sum of doubles and of products of doubles, rounded only when it is read.
///
/// Nothing overflows or underflows inside, and the order of the terms does not matter. Infinities,
/// NaN and the sign of a zero sum behave as in `f64` addition; an empty sum is `+0`. It takes about
/// a kilobyte and never allocates.
///
/// ```
/// use multiword_eft::{Accumulator, Rounding};
///
/// let mut sum: Accumulator = [1e300, 1.0, -1e300].into_iter().collect();
/// sum.add_product(1e-200, 1e-200);
/// assert_eq!(sum.to_f64(Rounding::Nearest), 1.0);
/// assert_eq!(sum.to_f64(Rounding::Up), 1.0 + f64::EPSILON);
///
/// // What is left is too small for a double, but its sign is known.
/// sum.add(-1.0);
/// assert_eq!(sum.sign(), Some(core::cmp::Ordering::Greater));
/// ```
#[derive(Clone)]
pub struct Accumulator {
    /// The finite terms sum to `buckets[i] * 2^(LOWEST + 64 i)` over all `i`.
    buckets: [i128; BUCKETS],
    /// Terms added since carries were last made.
    pending: u32,
    /// The sum of the infinite and NaN terms, or zero.
    special: f64,
    /// Bit 0: some term had a plus sign. Bit 1: some term had a minus sign.
    signs: u8,
}

impl Accumulator {
    /// An empty sum.
    pub const fn new() -> Self {
        Self {
            buckets: [0; BUCKETS],
            pending: 0,
            special: 0.0,
            signs: 0,
        }
    }

    /// Adds `x`.
    #[inline]
    pub fn add(&mut self, x: f64) {
        if !x.is_finite() {
            self.special += x;
            return;
        }
        let (m, e) = decompose(x);
        self.buckets[bucket(e)] += i128::from(m) << (e & 63);
        self.count(x.is_sign_negative());
    }

    /// Adds the exact product `a * b`.
    #[inline]
    pub fn add_product(&mut self, a: f64, b: f64) {
        if !a.is_finite() || !b.is_finite() {
            self.special += a * b;
            return;
        }
        let ((ma, ea), (mb, eb)) = (decompose(a), decompose(b));
        let product = i128::from(ma) * i128::from(mb);
        let (index, shift) = (bucket(ea + eb), (ea + eb) & 63);
        self.buckets[index] += i128::from((product as u64) << shift);
        self.buckets[index + 1] += product >> (64 - shift);
        self.count(a.is_sign_negative() != b.is_sign_negative());
    }

    /// Adds the exact dot product of `a` and `b`.
    ///
    /// # Panics
    /// If the lengths differ.
    pub fn add_dot(&mut self, a: &[f64], b: &[f64]) {
        assert_eq!(
            a.len(),
            b.len(),
            "a dot product needs slices of equal length"
        );
        for (&a, &b) in a.iter().zip(b) {
            self.add_product(a, b);
        }
    }

    /// Adds every term of `other`, such as one thread's share of a sum.
    pub fn merge(&mut self, other: &Self) {
        self.carry();
        for (mine, theirs) in self.buckets.iter_mut().zip(other.buckets) {
            *mine += theirs;
        }
        self.carry();
        self.special += other.special;
        self.signs |= other.signs;
    }

    /// How the exact sum compares with zero; `None` if it is NaN.
    pub fn sign(&self) -> Option<Ordering> {
        if self.special != 0.0 {
            return self.special.partial_cmp(&0.0);
        }
        Some(self.finite_sum().cmp(&Dyadic::ZERO))
    }

    /// The sum, correctly rounded to a double.
    pub fn to_f64(&self, rounding: Rounding) -> f64 {
        self.to_limbs::<1>(rounding)[0]
    }

    /// The sum rounded to `N` limbs, each unchanged by adding the next to it.
    ///
    /// Every limb but the last is the double nearest to what remains, and the last is rounded as
    /// asked. So the relative error is at most `2^(-53 N)` to nearest and twice that otherwise,
    /// unless the limbs run into the subnormals, where the error is at most 2^-1074.
    ///
    /// ```
    /// use multiword_eft::{Accumulator, Rounding};
    ///
    /// let mut dot = Accumulator::new();
    /// dot.add_dot(&[1e20, 3.0], &[2.0, 0.5]);
    /// assert_eq!(dot.to_limbs(Rounding::Nearest), [2e20, 1.5]);
    /// ```
    pub fn to_limbs<const N: usize>(&self, rounding: Rounding) -> [f64; N] {
        const { assert!(N > 0, "a sum is rounded to at least one limb") };
        let mut limbs = [0.0; N];
        self.round(rounding, &mut limbs);
        limbs
    }

    /// Rounds into limbs that are all zero.
    fn round(&self, rounding: Rounding, limbs: &mut [f64]) {
        if self.special != 0.0 {
            limbs[0] = if self.special.is_nan() {
                f64::NAN
            } else {
                self.special
            };
            return;
        }
        let sum = self.finite_sum();
        if !sum.is_zero() {
            sum.to_limbs(rounding, limbs);
        } else if self.signs == 0b10 || (self.signs == 0b11 && rounding == Rounding::Down) {
            limbs[0] = -0.0;
        }
    }

    #[inline]
    fn count(&mut self, negative: bool) {
        self.signs |= 1 << u8::from(negative);
        self.pending += 1;
        if self.pending == TERMS_BETWEEN_CARRIES {
            self.carry();
        }
    }

    /// Leaves every bucket but the last in `0..2^64`.
    #[cold]
    fn carry(&mut self) {
        for i in 1..BUCKETS {
            self.buckets[i] += self.buckets[i - 1] >> 64;
            self.buckets[i - 1] &= i128::from(u64::MAX);
        }
        self.pending = 0;
    }

    fn finite_sum(&self) -> Dyadic {
        let first = self.buckets.iter().position(|&b| b != 0).unwrap_or(0);
        let last = self.buckets.iter().rposition(|&b| b != 0).unwrap_or(0);
        Dyadic::from_buckets(
            &self.buckets[first..=last],
            i64::from(LOWEST / 64) + first as i64,
        )
    }
}

/// The bucket that holds the bit of weight `2^exponent`.
#[inline]
fn bucket(exponent: i32) -> usize {
    ((exponent - LOWEST) >> 6) as usize
}

impl Default for Accumulator {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Accumulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let nearest = self.to_f64(Rounding::Nearest);
        f.debug_struct("Accumulator")
            .field("nearest", &nearest)
            .finish_non_exhaustive()
    }
}

impl Extend<f64> for Accumulator {
    fn extend<I: IntoIterator<Item = f64>>(&mut self, terms: I) {
        terms.into_iter().for_each(|x| self.add(x));
    }
}

impl FromIterator<f64> for Accumulator {
    fn from_iter<I: IntoIterator<Item = f64>>(terms: I) -> Self {
        let mut sum = Self::new();
        sum.extend(terms);
        sum
    }
}
