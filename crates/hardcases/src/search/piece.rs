//! A polynomial that follows the function over a piece of the range, with a proved error.
//!
//! The arguments of a piece are `centre + k * spacing` for integers `|k| <= reach`. Let `g(k)` be
//! the result in half-ulps, so that the rounding boundaries are the integers. By Taylor's theorem,
//!
//! ```text
//! g(k) = c_0 + c_1 k + ... + c_7 k^7 + c_8(t) k^8,    for some |t| <= reach,
//! ```
//!
//! with `c_i` from the series at the centre, and `c_8(t)` inside the last term of the series on the
//! ball of all the arguments. `P` has the first few `c_i`, rounded to multiples of 2^-256. Its
//! error is what that rounding leaves, the terms it drops and the remainder, all at `k = reach`.

use super::doubles::{OVERFLOW, double, exponents, spacing};
use super::series::TERMS;
use super::{Function, Series};
use crate::fixed::{Fraction, add_up, integer, magnitude, power_of_two, split};
use crate::hardness::SHORT;
use core::ops::Range;
use multiword::WideBall;

type Ball = WideBall<SHORT>;

/// The error of `P` is at least this many bits below the threshold.
const GUARD_BITS: i64 = 8;
/// Terms this many bits below it are dropped. Where the function is nearly flat, the distance
/// changes so slowly that a larger error would let long runs of arguments through.
const NEGLIGIBLE_BITS: i64 = 44;

/// The outcome of an attempt to approximate a range.
pub(super) enum Fit {
    Piece(Piece),
    /// Every result is 2^1024 or more in size, so none is a case.
    Overflow,
    /// A shorter range may do.
    TooLong,
}

/// `P`, and how to read it.
pub(super) struct Piece {
    /// The rank of the argument at `k = 0`.
    pub centre: i64,
    /// The coefficients, modulo 1, from the constant on.
    pub coefficients: Vec<Fraction>,
    /// At a case, `P(k)` is at most this far from an integer.
    pub tolerance: f64,
    /// `-bend_down <= P'' / 2 <= bend_up` on the piece. Neither is negative.
    pub bend_down: f64,
    pub bend_up: f64,
    /// Whether twice the length would probably do as well.
    pub has_room: bool,
}

/// Approximates `function` on the evenly spaced doubles `ranks`, for the threshold `2^-bits`.
pub(super) fn fit(function: &impl Function, ranks: Range<i64>, bits: i64) -> Fit {
    let reach = (ranks.end - ranks.start) / 2;
    let centre = ranks.start + reach;
    let (x, step) = (Ball::from(double(centre)), spacing(centre));
    let k = Ball::from_bounds(-reach as f64, reach as f64);

    let all_over = function.eval(Series::variable(x + k * step, step, TERMS));
    if !all_over.terms().iter().all(|term| term.is_finite()) {
        return Fit::TooLong;
    }
    let mut terms = *function.eval(Series::variable(x, step, TERMS - 1)).terms();
    terms[TERMS - 1] = all_over.terms()[TERMS - 1];

    // Results may lie in two binades. The boundaries of the upper one are also boundaries of the
    // lower one, in whose half-ulps its threshold is twice as large.
    let (low, high) = exponents(horner(&terms, k));
    if low == OVERFLOW {
        return Fit::Overflow;
    }
    if high == OVERFLOW || high > low + 1 {
        return Fit::TooLong;
    }
    let threshold = power_of_two(high - low - bits);
    let terms = terms.map(|term| term.ldexp(53 - low));

    let mut power = Ball::from(1.0);
    let sizes = terms.map(|term| {
        let size = magnitude(term * power);
        power *= reach as f64;
        size
    });
    let allowed = power_of_two(-bits - GUARD_BITS);
    if sizes[TERMS - 1] > allowed {
        return Fit::TooLong;
    }
    let matters = |&size: &f64| size > power_of_two(-bits - NEGLIGIBLE_BITS);
    let degree = sizes[..TERMS - 1].iter().rposition(matters).unwrap_or(0);

    let (mut errors, mut rounded) = (terms, [Ball::from(0.0); TERMS]);
    let mut coefficients = Vec::new();
    for i in 0..=degree {
        let (fraction, rest) = split(terms[i]);
        coefficients.push(fraction);
        (errors[i], rounded[i]) = (rest, terms[i] - rest);
    }
    let error = magnitude(horner(&errors, k));
    if error > allowed {
        return Fit::TooLong;
    }

    let half_second_derivative: [_; TERMS - 2] =
        core::array::from_fn(|i| rounded[i + 2] * ((i + 2) * (i + 1) / 2) as f64);
    let (least, most) = horner(&half_second_derivative, k).bounds();
    Fit::Piece(Piece {
        centre,
        coefficients,
        tolerance: add_up(threshold, error),
        bend_down: (-least).max(0.0),
        bend_up: most.max(0.0),
        has_room: sizes[TERMS - 1] * power_of_two(TERMS as i64) <= allowed,
    })
}

fn horner(coefficients: &[Ball], k: Ball) -> Ball {
    let terms = coefficients.iter().rev();
    terms.fold(Ball::from(0.0), |sum, &term| sum * k + term)
}

impl Piece {
    /// `P` and `P'` modulo 1, exactly, at the argument of this rank.
    pub fn tangent(&self, rank: i64) -> [Fraction; 2] {
        let k = integer(rank - self.centre);
        let (mut value, mut slope) = (Fraction::ZERO, Fraction::ZERO);
        for &coefficient in self.coefficients.iter().rev() {
            slope = slope.wrapping_mul(k).wrapping_add(value);
            value = value.wrapping_mul(k).wrapping_add(coefficient);
        }
        [value, slope]
    }
}
