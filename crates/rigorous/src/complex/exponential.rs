//! The angle, the exponential, the logarithm and powers.

use super::ComplexBall;
use super::arithmetic::{is_zero, times};
use crate::exact::whole;
use crate::{Defect, RealBall};

/// Every principal angle.
pub(super) fn any_angle<B: RealBall>() -> B {
    B::pi().hull(-B::pi())
}

impl<B: RealBall> ComplexBall<B> {
    /// The number with this absolute value and angle.
    pub fn from_polar(size: B, angle: B) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::new(times(size, cos), times(size, sin))
    }

    /// The angle, in `(-π, π]`. It holds both sides across the negative axis, and is defective if
    /// the rectangle holds zero.
    pub fn arg(self) -> B {
        self.im.atan2(self.re)
    }

    /// An angle for each point, where zero may take any.
    pub(super) fn angle(self) -> B {
        if self.contains(Self::ZERO) {
            any_angle()
        } else {
            self.arg()
        }
    }

    /// `e^self`.
    pub fn exp(self) -> Self {
        Self::from_polar(self.re.exp(), self.im)
    }

    /// `ln |self|`, for a rectangle that does not hold zero.
    pub(super) fn ln_abs(self) -> B {
        let scale = self.scale();
        let size = self.ldexp(-scale).abs();
        if scale == 0 && B::from_bounds(0.875, 1.125).contains(size) {
            // The dot product is rounded only after its terms have cancelled.
            let excess = B::dot(&[self.re, self.im, B::ONE], &[self.re, self.im, -B::ONE]);
            let log = excess.ln_1p().ldexp(-1);
            if log.is_finite() {
                return log;
            }
        }
        match size.ln() {
            log if log.is_defective() => B::UNBOUNDED,
            log if scale == 0 => log,
            log => log + B::from(scale) * B::from(2).ln(),
        }
    }

    /// The natural logarithm, cut along the negative axis; defective if the rectangle holds zero.
    pub fn ln(self) -> Self {
        Self::guarded(&[self], || match self.contains(Self::ZERO) {
            true => Self::defective(Defect::Logarithm),
            false => Self::new(self.ln_abs(), self.arg()),
        })
    }

    /// A whole power; defective if `n` is negative and the rectangle holds zero.
    pub fn powi(self, n: i32) -> Self {
        Self::guarded(&[self], || {
            let base = if n < 0 { self.recip() } else { self };
            let Some(top) = n.unsigned_abs().checked_ilog2() else {
                return Self::ONE;
            };
            let step = |power: Self, bit| match n.unsigned_abs() >> bit & 1 {
                0 => power.square(),
                _ => power.square() * base,
            };
            let power = (0..top).rev().fold(base, step);
            if top < 4 || power.is_exact() || power.is_defective() {
                return power;
            }
            // Each product wraps a turned rectangle in a larger one. The polar form does so once.
            let polar = Self::from_polar(self.abs().powi(n), times(self.angle(), n.into()));
            let both = power.intersection(polar).filter(|z| !z.is_defective());
            both.unwrap_or(power)
        })
    }

    /// A real power, cut along the negative axis. A rectangle that holds zero needs a positive
    /// exponent, or else exactly zero.
    pub fn powf(self, exponent: B) -> Self {
        Self::guarded(&[self, exponent.into()], || {
            if let Some(n) = exact_integer(exponent) {
                return self.powi(n);
            }
            // The real power keeps the digits that an exponential of a logarithm would lose.
            let size = self.abs().powf(exponent);
            if size.is_defective() {
                return self.general_power(exponent.into());
            }
            Self::from_polar(size, times(self.angle(), exponent))
        })
    }

    /// A complex power, cut along the negative axis. A rectangle that holds zero needs an exponent
    /// with a positive real part, or else exactly zero.
    pub fn powc(self, exponent: Self) -> Self {
        if is_zero(exponent.im) {
            return self.powf(exponent.re);
        }
        Self::guarded(&[self, exponent], || self.general_power(exponent))
    }

    /// `exp(w ln z)`, whose size is `|z|^(Re w) e^(-Im w arg z)`.
    fn general_power(self, exponent: Self) -> Self {
        if !self.contains(Self::ZERO) {
            return (exponent * self.ln()).exp();
        }
        if !exponent.re.greater_than(B::ZERO).is_true() {
            return Self::defective(Defect::Power);
        }
        let size = self.abs().max(B::ZERO).powf(exponent.re);
        if size.is_defective() {
            return Self::UNBOUNDED;
        }
        Self::from_polar(
            times(size, (exponent.im * any_angle::<B>()).exp()),
            B::UNBOUNDED,
        )
    }
}

/// The ball as a machine integer, if it is exactly one.
pub(super) fn exact_integer<B: RealBall>(x: B) -> Option<i32> {
    x.is_exact().then(|| whole(x.mid()))?
}
