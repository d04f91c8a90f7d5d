//! Upper bounds with a wide exponent: the radius of a ball.

use multiword_dyadic::BigFloat;

/// A number `significand * 2^exponent >= 0`, or infinity, whose arithmetic only rounds up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Magnitude {
    /// Zero, or in `2^29..2^30`.
    significand: u64,
    exponent: i64,
}

/// Above this exponent comes infinity; below its negative, bounds stop shrinking.
const LIMIT: i64 = (1 << 62) - 1;

impl Magnitude {
    /// Zero. Its exponent is below all others, so that `add` needs no case for it.
    pub const ZERO: Self = Self {
        significand: 0,
        exponent: -LIMIT - 1,
    };

    /// No bound.
    pub const INFINITE: Self = Self {
        significand: 1 << 29,
        exponent: LIMIT,
    };

    /// At least `n * 2^exponent`, for `n < 2^63`.
    #[inline]
    pub fn new(n: u64, exponent: i64) -> Self {
        if n == 0 {
            return Self::ZERO;
        }
        let shift = n.leading_zeros() - 1;
        let rounded = (n << shift).div_ceil(1 << 33);
        let carry = rounded >> 30;
        let exponent = exponent.saturating_add(33 - i64::from(shift) + carry as i64);
        Self {
            significand: rounded >> carry,
            exponent: exponent.clamp(-LIMIT, LIMIT),
        }
    }

    /// `2^exponent`.
    #[inline]
    pub fn power_of_two(exponent: i64) -> Self {
        Self::new(1, exponent)
    }

    /// The bound that [`Approx::error`](multiword_dyadic::Approx::error) states.
    #[inline]
    pub fn of_error(error: Option<i64>) -> Self {
        error.map_or(Self::ZERO, Self::power_of_two)
    }

    /// At least `|x|`.
    #[inline]
    pub fn of<const W: usize>(x: &BigFloat<W>) -> Self {
        x.exponent()
            .map_or(Self::ZERO, |e| Self::new(x.bits_at(e - 61) + 1, e - 61))
    }

    /// `(n, e)` for the value `n * 2^e` with `n < 2^30`, or `None` for infinity.
    pub fn to_parts(self) -> Option<(u64, i64)> {
        self.is_finite()
            .then_some((self.significand, self.exponent))
    }

    /// Whether the bound is zero.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.significand == 0
    }

    /// Whether there is a bound.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.exponent < LIMIT
    }

    /// The least `e` with `self < 2^e`, unless the bound is zero or infinite.
    #[inline]
    pub fn bits(self) -> i64 {
        self.exponent + 30
    }

    /// Whether `self < 2^exponent`.
    #[inline]
    pub fn is_below(self, exponent: i64) -> bool {
        self.is_zero() || (self.is_finite() && self.bits() <= exponent)
    }

    /// At least `self + other`.
    #[inline]
    pub fn plus(self, other: Self) -> Self {
        let (large, small) = if self.exponent < other.exponent {
            (other, self)
        } else {
            (self, other)
        };
        let shift = large.exponent.abs_diff(small.exponent).min(32);
        let aligned = (small.significand + (1 << shift) - 1) >> shift;
        Self::new(large.significand + aligned, large.exponent)
    }

    /// At least `self * other`. Infinity times zero is infinite: it may stand for "undefined".
    #[inline]
    pub fn times(self, other: Self) -> Self {
        if !self.is_finite() || !other.is_finite() {
            return Self::INFINITE;
        }
        Self::new(
            self.significand * other.significand,
            self.exponent + other.exponent,
        )
    }

    /// At least `self * 2^exponent`.
    #[inline]
    pub fn ldexp(self, exponent: i64) -> Self {
        if self.is_zero() || !self.is_finite() {
            return self;
        }
        Self {
            exponent: self.exponent.saturating_add(exponent).clamp(-LIMIT, LIMIT),
            ..self
        }
    }
}
