//! The hyperbolic functions and their inverses.
//!
//! A step of `r` changes `cosh` by a factor of at most `e^r`, as `|sinh| <= cosh`.

use super::{ANY, Domain, GROWTH, NOT_NEGATIVE, one_less_square};
use crate::midpoint::Midpoint;
use crate::midpoint::Operation::{Add, Function};
use crate::size::{Lower, Upper};
use crate::{BallOf, Defect};

impl<M: Midpoint> BallOf<M> {
    /// The hyperbolic sine.
    pub fn sinh(self) -> Self {
        let at = |x| Self::value(x, M::sinh, Function, [0.0, 0.0]);
        if !self.is_small() {
            return self.by_ends(Domain::ALL, ANY, at);
        }
        // The slope is `cosh = sqrt(1 + sinh^2) <= 1 + |sinh|`; the latter has no square to overflow.
        self.spread(at(self.mid), |value| {
            let (size, one) = (value.upper(), Upper::of(1.0));
            (size * size + one).sqrt().min(size + one) * Upper::of(GROWTH) * self.radius
        })
    }

    /// The hyperbolic cosine.
    pub fn cosh(self) -> Self {
        let at = |x| Self::value(x, M::cosh, Function, [0.0, 1.0]);
        if !self.is_small() {
            return (self.abs()).by_ends(Domain::ALL, [1.0, f64::INFINITY], |x| {
                // Rounding may have moved the lower end past the minimum.
                at(if x < M::ZERO { M::ZERO } else { x })
            });
        }
        // The slope is `cosh x tanh x`, and `|tanh x| <= min(|x|, 1)`.
        self.spread(at(self.mid), |value| {
            value.upper() * self.upper().min(Upper::of(1.0)) * Upper::of(GROWTH) * self.radius
        })
    }

    /// The hyperbolic tangent.
    pub fn tanh(self) -> Self {
        let at = |x| Self::value(x, M::tanh, Function, [0.0, 0.0]);
        if !self.is_small() {
            return self.by_ends(Domain::ALL, [-1.0, 1.0], at);
        }
        // The slope is `1 / cosh^2`: at most `e^(2r)` times `(1 - tanh m) (1 + tanh m)`.
        self.spread(at(self.mid), |value| {
            let slope = (Self::ONE - value).upper() * (Self::ONE + value).upper();
            slope * Upper::of(GROWTH) * self.radius
        })
    }

    /// The inverse hyperbolic sine.
    pub fn asinh(self) -> Self {
        let at = |x| Self::value(x, M::asinh, Function, [0.0, 0.0]);
        // The slope is `1 / sqrt(1 + x^2)`.
        let least = self.lower().hypot(Lower::of(1.0));
        if !self.is_narrow(least) {
            return self.by_ends(Domain::ALL, ANY, at);
        }
        self.spread(at(self.mid), |_| self.radius / least)
    }

    /// The inverse hyperbolic cosine; defective if the ball reaches below 1.
    pub fn acosh(self) -> Self {
        let at = |x| Self::value(x, M::acosh, Function, [1.0, 0.0]);
        let excess = Self::rounded(self.mid - M::ONE, Add).lower_if_positive() - self.radius;
        if !self.is_narrow(excess) {
            let domain = Domain::closed([1.0, f64::INFINITY], Defect::OutsideDomain);
            return self.by_ends(domain, NOT_NEGATIVE, at);
        }
        // The slope is `1 / (sqrt(x - 1) sqrt(x + 1))`.
        self.spread(at(self.mid), |_| {
            self.radius / (excess.sqrt() * (excess + Lower::of(2.0)).sqrt())
        })
    }

    /// The inverse hyperbolic tangent; defective if the ball reaches 1 or -1.
    pub fn atanh(self) -> Self {
        let at = |x| Self::value(x, M::atanh, Function, [0.0, 0.0]);
        let room = self.room_below_one();
        if !self.is_narrow(room) {
            return self.by_ends(Domain::open([-1.0, 1.0], Defect::OutsideDomain), ANY, at);
        }
        // The slope is `1 / (1 - x^2)`.
        self.spread(at(self.mid), |_| self.radius / one_less_square(room))
    }
}
