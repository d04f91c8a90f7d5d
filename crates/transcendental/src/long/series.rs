//! The power series behind the functions, on balls.

use super::BigBall;

/// A series `1 + a(1) z + a(2) z^2 + ...` with rational coefficients.
pub(super) struct Series {
    /// `a(k) / a(k - 1)`, as a numerator and a denominator.
    ratio: fn(u64) -> (u64, u64),
    /// For `|z| < 2^limit`, each term is at most half the one before it.
    limit: i64,
}

/// `exp z`.
pub(super) const EXP: Series = Series {
    ratio: |k| (1, k),
    limit: -1,
};

/// `(exp z - 1) / z`.
pub(super) const EXP_M1: Series = Series {
    ratio: |k| (1, k + 1),
    limit: 0,
};

/// `sin x / x`, with `z = -x^2`.
pub(super) const SIN: Series = Series {
    ratio: |k| (1, 2 * k * (2 * k + 1)),
    limit: 0,
};

/// `cos x`, with `z = -x^2`.
pub(super) const COS: Series = Series {
    ratio: |k| (1, (2 * k - 1) * 2 * k),
    limit: 0,
};

/// `atanh x / x` with `z = x^2`, and `atan x / x` with `z = -x^2`.
pub(super) const ATANH: Series = Series {
    ratio: |k| (2 * k - 1, 2 * k + 1),
    limit: -1,
};

impl Series {
    /// The sum at `z`, within `2^-bits`.
    pub fn at<const W: usize>(&self, z: &BigBall<W>, bits: u32) -> BigBall<W> {
        if !z.magnitude().is_below(self.limit) {
            return BigBall::UNBOUNDED;
        }
        // On the whole ball the slope is at most a(1) (1 + 2/2 + 3/4 + 4/8 + ...) <= 4.
        BigBall::from(z.mid.series(self.ratio, bits)).widen(z.radius.ldexp(2))
    }

    /// `x` times the sum at `x^2`, or at `-x^2` if `alternating`.
    pub fn odd<const W: usize>(&self, x: &BigBall<W>, alternating: bool, bits: u32) -> BigBall<W> {
        self.at(&x.square(bits).negate_if(alternating), bits)
            .mul(x, bits)
    }
}

/// Whether [`ATANH`] at an argument with this exponent is cheaper than a first guess, which costs
/// an exponential or a sine but leaves an argument below 2^-50.
pub(super) fn converges_quickly(exponent: i64, bits: u32) -> bool {
    exponent < -i64::from(bits / 100 + 1)
}
