//! The circular and hyperbolic functions, and their inverses.
//!
//! The inverse sine and cosines use the formulas of Kahan's "Branch cuts for complex elementary
//! functions" (1987), whose sums have terms of one sign.

use super::ComplexBall;
use super::arithmetic::{is_zero, over, times};
use super::exponential::any_angle;
use crate::{Defect, RealBall};

/// The angle of points `(x, y)` that are known to be in the right half-plane and not zero, even if
/// their rectangle is not.
fn right_angle_of<B: RealBall>(y: B, x: B) -> B {
    let angle = y.atan2(x);
    if angle.is_finite() {
        angle
    } else {
        any_angle::<B>().ldexp(-1)
    }
}

impl<B: RealBall> ComplexBall<B> {
    /// `f(i z) / i`, which turns a circular function into a hyperbolic one and back.
    fn turned(self, f: fn(Self) -> Self) -> Self {
        -f(self.times_i()).times_i()
    }

    /// The sine.
    pub fn sin(self) -> Self {
        let (sin, cos) = self.re.sin_cos();
        Self::new(times(sin, self.im.cosh()), times(cos, self.im.sinh()))
    }

    /// The cosine.
    pub fn cos(self) -> Self {
        let (sin, cos) = self.re.sin_cos();
        Self::new(times(cos, self.im.cosh()), -times(sin, self.im.sinh()))
    }

    /// The tangent; defective unless the rectangle is proved to hold no pole.
    ///
    /// With `s = 1 / cosh y` and `t = tanh y`, which cannot overflow, it is
    /// `(s^2 sin x cos x + i t) / (s^2 cos^2 x + t^2)`.
    pub fn tan(self) -> Self {
        Self::guarded(&[self], || {
            if is_zero(self.im) {
                return self.re.tan().into();
            }
            let (sin, cos) = self.re.sin_cos();
            let (decay, tanh) = ((-self.im.abs()).exp(), self.im.tanh());
            let sech = decay.ldexp(1) / (decay.square() + 1.0);
            let sech = if sech.is_finite() {
                sech
            } else {
                B::from_bounds(0.0, 1.0)
            };
            // The root of the denominator, whose squares could underflow near a pole.
            let size = (sech * cos).hypot(tanh);
            let numerator = Self::new(times(sech * cos, times(sech, sin)), tanh);
            match numerator.map(|part| over(over(part, size), size)) {
                tan if !tan.is_defective() => tan,
                _ if self.im.contains(B::ZERO) && cos.contains(B::ZERO) => {
                    Self::defective(Defect::Pole)
                }
                _ => Self::UNBOUNDED,
            }
        })
    }

    /// The hyperbolic sine.
    pub fn sinh(self) -> Self {
        self.turned(Self::sin)
    }

    /// The hyperbolic cosine.
    pub fn cosh(self) -> Self {
        self.times_i().cos()
    }

    /// The hyperbolic tangent; defective unless the rectangle is proved to hold no pole.
    pub fn tanh(self) -> Self {
        self.turned(Self::tan)
    }

    /// The inverse sine, cut along the real axis outside `[-1, 1]`.
    pub fn asin(self) -> Self {
        Self::guarded(&[self], || {
            let (a, b) = ((1.0 - self).sqrt(), (1.0 + self).sqrt());
            Self::new(
                right_angle_of(self.re, (a * b).re),
                (a.conj() * b).im.asinh(),
            )
        })
    }

    /// The inverse cosine, cut along the real axis outside `[-1, 1]`.
    pub fn acos(self) -> Self {
        Self::guarded(&[self], || {
            let (a, b) = ((1.0 - self).sqrt(), (1.0 + self).sqrt());
            Self::new(
                right_angle_of(a.re, b.re).ldexp(1),
                (b.conj() * a).im.asinh(),
            )
        })
    }

    /// The inverse tangent, cut along the imaginary axis outside `(-i, i)`; defective if the
    /// rectangle holds `i` or `-i`.
    pub fn atan(self) -> Self {
        self.turned(Self::atanh)
    }

    /// The inverse hyperbolic sine, cut along the imaginary axis outside `[-i, i]`.
    pub fn asinh(self) -> Self {
        self.turned(Self::asin)
    }

    /// The inverse hyperbolic cosine, cut along the real axis below 1.
    pub fn acosh(self) -> Self {
        Self::guarded(&[self], || {
            let (a, b) = ((self - 1.0).sqrt(), (self + 1.0).sqrt());
            Self::new(
                (a.conj() * b).re.asinh(),
                right_angle_of(a.im, b.re).ldexp(1),
            )
        })
    }

    /// The inverse hyperbolic tangent, cut along the real axis outside `(-1, 1)`; defective if the
    /// rectangle holds 1 or -1.
    ///
    /// It is `(ln(1 + z) - ln(1 - z)) / 2`. The angles have opposite signs, but the real parts
    /// cancel, so those are taken as `ln_1p(4x / |1 - z|^2) / 2`, with `x` made positive.
    pub fn atanh(self) -> Self {
        Self::guarded(&[self], || {
            let (above, below) = (1.0 + self, 1.0 - self);
            if above.contains(Self::ZERO) || below.contains(Self::ZERO) {
                return Self::defective(Defect::Logarithm);
            }
            let log_ratio = |x: B, nearer: Self| {
                let size = nearer.abs();
                over(over(x, size), size).ldexp(2).ln_1p().ldexp(-1)
            };
            let re = match self.re.less_than(B::ZERO).is_true() {
                true => -log_ratio(-self.re, above),
                false => log_ratio(self.re, below),
            };
            let re = if re.is_finite() {
                re
            } else {
                above.ln_abs() - below.ln_abs()
            };
            Self::new(re, above.arg() - below.arg()).ldexp(-1)
        })
    }
}
