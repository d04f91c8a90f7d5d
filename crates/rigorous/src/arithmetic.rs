//! `+ - * /` and the square root.
//!
//! Below, the operands are `a ± r` and `b ± s`, and `x` and `y` are any points of them.

use core::ops::{Add, Div, Mul, Neg, Sub};

use multiword_dyadic::Dyadic;

use crate::counters::{Event, count};
use crate::functions::Domain;
use crate::midpoint::{Midpoint, Operation};
use crate::size::{Lower, Size, Upper};
use crate::{BallOf, Defect};

impl<M: Midpoint> Neg for BallOf<M> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        let mid = -self.mid;
        Self { mid, ..self }
    }
}

impl<M: Midpoint> Add for BallOf<M> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let mid = self.mid + other.mid;
        let spread = self.radius + other.radius;
        if spread.is_zero() {
            return Self::of_exact(mid, Operation::Add, [self.mid, other.mid]);
        }
        let radius = spread + mid.error(Operation::Add);
        if radius.is_finite() {
            Self { mid, radius }
        } else {
            Self::lost(&[self, other])
        }
    }
}

impl<M: Midpoint> Sub for BallOf<M> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<M: Midpoint> Mul for BallOf<M> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        count(Event::Products, 1);
        let mid = self.mid * other.mid;
        if (self.radius + other.radius).is_zero() {
            return Self::of_exact(mid, Operation::Mul, [self.mid, other.mid]);
        }
        let radius = self.product_spread(other) + mid.error(Operation::Mul);
        // If both are wide, the product of the midpoints is far from the middle of the products.
        let centred = self.is_narrow(self.mid.lower()) || other.is_narrow(other.mid.lower());
        if centred && radius.is_finite() {
            Self { mid, radius }
        } else {
            self.product_by_ends(other)
        }
    }
}

impl<M: Midpoint> Div for BallOf<M> {
    type Output = Self;

    /// `x / y - a / b = ((x - a) - (y - b) a / b) / y`.
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        count(Event::Quotients, 1);
        let (mid, least) = (self.mid / other.mid, other.lower());
        if other.is_narrow(least) {
            if (self.radius + other.radius).is_zero() {
                return Self::of_exact(mid, Operation::Div, [self.mid, other.mid]);
            }
            let error = mid.error(Operation::Div);
            let spread = (mid.upper() + error).times_ratio(other.radius, least);
            let radius = (self.radius / least + error) + spread;
            if radius.is_finite() {
                return Self { mid, radius };
            }
        }
        self.quotient_by_ends(other)
    }
}

impl<M: Midpoint> BallOf<M> {
    /// `x y - a b = x (y - b) + b (x - a)`.
    #[inline(always)]
    pub(crate) fn product_spread(self, other: Self) -> Upper<M::Size> {
        self.upper() * other.radius + other.mid.upper() * self.radius
    }

    /// A product is monotonic in each factor, so its extremes are at corners.
    #[cold]
    #[inline(never)]
    fn product_by_ends(self, other: Self) -> Self {
        let is_zero = |x: Self| x.is_exact() && x.mid == M::ZERO;
        if let Some(defective) = Self::first_defective(&[self, other]) {
            return defective;
        }
        if is_zero(self) || is_zero(other) {
            return Self::ZERO;
        }
        let Some(([a, b], [c, d])) = self.ends().zip(other.ends()) else {
            return Self::UNBOUNDED;
        };
        Self::spanning_all(&[a.mul(&c), a.mul(&d), b.mul(&c), b.mul(&d)])
    }

    /// So are a quotient's. Each corner lies between its truncation and the next number out.
    #[cold]
    #[inline(never)]
    fn quotient_by_ends(self, other: Self) -> Self {
        if let Some(defective) = Self::first_defective(&[self, other]) {
            return defective;
        }
        if other.contains(Self::ZERO) {
            return Self::defective(Defect::DivisionByZero);
        }
        let Some(([a, b], [c, d])) = self.ends().zip(other.ends()) else {
            return Self::UNBOUNDED;
        };
        let corners = [(&a, &c), (&a, &d), (&b, &c), (&b, &d)].map(|(x, y)| {
            let quotient = x.div(y, Self::WORKING_BITS);
            let step = quotient.error.map_or(Dyadic::ZERO, Dyadic::power_of_two);
            let step = step.with_sign(quotient.value.is_negative());
            [quotient.value.add(&step), quotient.value]
        });
        Self::spanning_all(corners.as_flattened())
    }

    /// The square. Unlike `self * self`, it knows that a ball around zero has no negative square.
    #[inline]
    pub fn square(self) -> Self {
        count(Event::Squares, 1);
        if self.is_narrow(self.mid.lower()) {
            return self * self;
        }
        match self.abs_ends() {
            Some([low, high]) => Self::spanning(&low.mul(&low), &high.mul(&high)),
            None => self,
        }
    }

    /// `1 / self`.
    #[inline]
    pub fn recip(self) -> Self {
        Self::ONE / self
    }

    /// `self * factor + addend`, with one rounding.
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        let spread = self.product_spread(factor) + addend.radius;
        if spread.is_zero() {
            return Self::dot(&[self, addend], &[factor, Self::ONE]);
        }
        let mid = self.mid.mul_add(factor.mid, addend.mid);
        let radius = spread + mid.error(Operation::MulAdd);
        let centred = self.is_narrow(self.mid.lower()) || factor.is_narrow(factor.mid.lower());
        if centred && radius.is_finite() {
            Self { mid, radius }
        } else {
            self * factor + addend
        }
    }

    /// The square root; defective if the ball reaches below zero.
    #[inline(always)]
    pub fn sqrt(self) -> Self {
        count(Event::SquareRoots, 1);
        let least = self.lower_if_positive();
        if self.is_exact() || !self.is_narrow(least) {
            return self.sqrt_by_ends();
        }
        // The slope `1 / (2 sqrt x)` is greatest at the lower end.
        let mid = self.mid.sqrt();
        let spread = self.radius / (least.sqrt() * Lower::of(2.0));
        Self::or_unbounded(mid, spread + mid.error(Operation::Sqrt))
    }

    #[inline(never)]
    fn sqrt_by_ends(self) -> Self {
        self.by_ends(Domain::ROOT, crate::functions::NOT_NEGATIVE, |x| {
            Self::of_exact(x.sqrt(), Operation::Sqrt, [x, x])
        })
    }

    /// `self * 2^exponent`, with no error unless it leaves the range.
    #[inline]
    pub fn ldexp(self, exponent: i64) -> Self {
        if !self.is_finite() {
            return self;
        }
        // From here on, every number but zero overflows or underflows alike.
        const FAR: i64 = (1 << 61) + (1 << 20);
        let exponent = exponent.clamp(-FAR, FAR);
        let (mid, radius) = (self.mid.ldexp(exponent), self.radius.0.ldexp(exponent));
        // Scaling back restores neither lost bits nor a value that overflowed.
        if mid.ldexp(-exponent) == self.mid && radius.ldexp(-exponent) == self.radius.0 {
            return Self::from_raw(mid, radius);
        }
        let radius = self.radius.0.to_dyadic().ldexp(exponent);
        Self::around(&self.mid.to_dyadic().ldexp(exponent), &radius)
    }
}
