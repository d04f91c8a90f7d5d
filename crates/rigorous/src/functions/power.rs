//! Powers and roots.

use multiword_dyadic::Dyadic;
use multiword_transcendental::long::LongBall;

use super::{ANY, Domain, GROWTH, NOT_NEGATIVE};
use crate::ball::NARROW;
use crate::exact::whole;
use crate::midpoint::Midpoint;
use crate::midpoint::Operation::{Function, Power};
use crate::size::{Lower, Upper};
use crate::{BallOf, Defect};

impl<M: Midpoint> BallOf<M> {
    /// `x^p` with `|p| <= exponent`, if the ball is narrow for it.
    ///
    /// `ln |x|` changes by at most `d = r / min |x|`, so the power changes by a part of at most
    /// `e^t - 1 <= t e^t` of itself, where `t = |p| d`.
    fn narrow_power(self, exponent: Upper<M::Size>, at: impl Fn(M) -> Self) -> Option<Self> {
        let least = self.lower();
        let narrow = self.is_narrow(least) && (self.radius / least * exponent).0 < NARROW.into();
        narrow.then(|| {
            self.spread(at(self.mid), |value| {
                value.upper().times_ratio(self.radius, least) * exponent * Upper::of(GROWTH)
            })
        })
    }

    /// An even function that is monotonic in `|x|`, and never negative.
    fn by_magnitudes(self, at: impl Fn(M) -> Self) -> Self {
        match self.abs_ends() {
            Some(ends) => Self::hull_within(Self::outward(Some(ends)).map(at), NOT_NEGATIVE),
            None => self,
        }
    }

    /// A whole power; defective if `n` is negative and the ball holds zero. Any number to the
    /// power 0 is 1.
    pub fn powi(self, n: i32) -> Self {
        let at = |x: M| match Self::exact_power(x, n.unsigned_abs()) {
            Some(power) if n > 0 => Self::around(&power, &Dyadic::ZERO),
            Some(power) if !power.is_zero() => {
                Self::from_big(&LongBall::from(power).recip(Self::WORKING_BITS))
            }
            _ => Self::rounded(x.powi(n), Power),
        };
        match n {
            _ if self.is_defective() => self,
            -1 => self.recip(),
            0 => Self::ONE,
            1 => self,
            2 => self.square(),
            ..0 if self.contains(Self::ZERO) => Self::defective(Defect::DivisionByZero),
            _ if self.is_exact() => at(self.mid),
            _ => self
                .narrow_power(Upper::of(f64::from(n).abs()), |x| {
                    Self::rounded(x.powi(n), Power)
                })
                .unwrap_or_else(|| match n % 2 {
                    0 => self.by_magnitudes(at),
                    _ => self.by_ends(Domain::ALL, ANY, at),
                }),
        }
    }

    /// The real root of degree `n`; defective if `n` is zero, or if it is even and the ball reaches
    /// below zero.
    pub fn nth_root(self, n: u32) -> Self {
        let at = |x: M| {
            let root = Self::value(x, |x| x.nth_root(n), Power, [0.0, 0.0]);
            let power = root.is_finite().then(|| Self::exact_power(root.mid, n));
            match power.flatten() {
                Some(power) if power == x.to_dyadic() => root.midpoint(),
                _ => root,
            }
        };
        let (domain, range) = match n {
            _ if self.is_defective() => return self,
            0 => return Self::defective(Defect::OutsideDomain),
            1 => return self,
            2 => return self.sqrt(),
            _ if n % 2 == 1 => (Domain::ALL, ANY),
            _ if self.mid.is_sign_negative() => {
                return self.by_ends(Domain::ROOT, NOT_NEGATIVE, at);
            }
            _ => (Domain::ROOT, NOT_NEGATIVE),
        };
        self.narrow_power(Upper::of(1.0) / Lower::of(n.into()), at)
            .unwrap_or_else(|| self.by_ends(domain, range, at))
    }

    /// The cube root.
    pub fn cbrt(self) -> Self {
        self.nth_root(3)
    }

    /// `1 / sqrt(self)`; defective if the ball reaches zero.
    pub fn rsqrt(self) -> Self {
        if let Err(defective) = Domain::ROOT.check(self) {
            return defective;
        }
        let at = |x: M| {
            let root = Self::value(x, M::rsqrt, Function, [1.0, 1.0]);
            // Only a power of two is the reciprocal of another binary number.
            let is_root = || {
                let root = root.mid.to_dyadic();
                root.exponent() == root.lowest_bit()
                    && root.mul(&root).mul(&x.to_dyadic()) == Dyadic::power_of_two(0)
            };
            if self.is_exact() && root.is_finite() && is_root() {
                root.midpoint()
            } else {
                root
            }
        };
        let positive = Domain::open(NOT_NEGATIVE, Defect::DivisionByZero);
        self.narrow_power(Upper::of(0.5), at)
            .unwrap_or_else(|| self.by_ends(positive, NOT_NEGATIVE, at))
    }

    /// `sqrt(self^2 + other^2)`, with no overflow or underflow inside.
    pub fn hypot(self, other: Self) -> Self {
        let at = |x: M, y: M| Self::rounded(x.hypot(y), Function);
        let least = self.lower().hypot(other.lower());
        let exact = self.is_exact() && other.is_exact();
        let finite = self.is_finite() && other.is_finite();
        if finite && !exact && self.is_narrow(least) && other.is_narrow(least) {
            // The gradient is `(x, y) / hypot(x, y)`.
            let part = |a: Self| a.upper().times_ratio(a.radius, least).min(a.radius);
            return at(self.mid, other.mid).widened(part(self) + part(other));
        }
        let Some((x, y)) = self.abs_ends().zip(other.abs_ends()) else {
            return Self::lost(&[self, other]);
        };
        if exact {
            let [x, y] = [&x[0], &y[0]].map(|side| LongBall::from(side.mul(side)));
            return Self::from_big(&x.add(&y, Dyadic::MAX_BITS).sqrt(Self::WORKING_BITS));
        }
        let (x, y) = (Self::outward(Some(x)), Self::outward(Some(y)));
        Self::hull_within([at(x[0], y[0]), at(x[1], y[1])], NOT_NEGATIVE)
    }

    /// `self^exponent`. The base must be positive, or else not negative with a positive exponent,
    /// unless the exponent is an exact integer; otherwise the result is defective.
    pub fn powf(self, exponent: Self) -> Self {
        if let Some(defective) = Self::first_defective(&[self, exponent]) {
            return defective;
        }
        if let Some(n) = exponent.is_exact().then(|| whole(exponent.mid)).flatten() {
            return self.powi(n);
        }
        let positive = self.greater_than(Self::ZERO).is_true();
        let integer = exponent.is_exact() && exponent.mid.to_dyadic().is_integer();
        let at = |x: M, y: M| match x == M::ZERO && y > M::ZERO {
            true => Self::ZERO,
            false => Self::value(x, |x| x.powf(y), Function, [1.0, 1.0]),
        };
        if integer && !positive {
            let at = |x| at(x, exponent.mid);
            return match exponent.mid.to_dyadic().bits_at(0) % 2 {
                _ if exponent.mid < M::ZERO && self.contains(Self::ZERO) => {
                    Self::defective(Defect::DivisionByZero)
                }
                0 => self.by_magnitudes(at),
                _ => self.by_ends(Domain::ALL, ANY, at),
            };
        }
        let from_zero =
            || self.greater_than_or_equal(Self::ZERO) & exponent.greater_than(Self::ZERO);
        if !positive && !from_zero().is_true() {
            return Self::defective(Defect::Power);
        }
        let least = self.lower();
        if self.is_narrow(least) {
            // `y ln x` changes by at most `t = max |y| r / min x + s |ln m|`, where `s` is the
            // exponent's radius, and the power by at most `t e^t` of itself.
            let log = match exponent.is_exact() {
                true => Upper::ZERO,
                false => self.midpoint().ln().upper(),
            };
            let change = |size: Upper<M::Size>| {
                size.times_ratio(self.radius, least) * exponent.upper()
                    + size * log * exponent.radius
            };
            if change(Upper::of(1.0)).0 < NARROW.into() {
                let value = at(self.mid, exponent.mid);
                return value.widened(change(value.upper()) * Upper::of(GROWTH));
            }
        }
        let (x, y) = (Self::outward(self.ends()), Self::outward(exponent.ends()));
        Self::by_corners(x, y, NOT_NEGATIVE, at)
    }

    /// `(1 + self)^exponent`, also where `1 + self` would round to 1; defective if the ball
    /// reaches -1.
    pub fn powf_1p(self, exponent: Self) -> Self {
        let composed = (self.ln_1p() * exponent).exp();
        if !composed.is_finite() {
            return composed;
        }
        // Big balls round once, but overestimate the effect of a radius. Both results are valid.
        let big = self
            .to_big()
            .powf_1p(&exponent.to_big(), Self::WORKING_BITS);
        let direct = Self::from_big(&big);
        if direct.radius.0 < composed.radius.0 {
            direct
        } else {
            composed
        }
    }
}
