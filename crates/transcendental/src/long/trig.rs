//! The circular functions and their inverses.

use core::f64::consts::FRAC_PI_2;

use multiword_dyadic::{BigFloat, Rounding};

use super::{BigBall, Magnitude, series};

impl<const W: usize> BigBall<W> {
    /// Whether the stored bits of pi can place the midpoint on the circle at all. If not, the sine
    /// and cosine are `0 ± 1` and the tangent is unbounded. Otherwise an argument near `2^e` is
    /// reduced with an error of about `2^(e - MAX_BITS)` at best.
    pub fn is_reducible(&self) -> bool {
        self.integer_bits() + 64 <= BigFloat::<W>::MAX_BITS
    }

    /// `k mod 4` and `self - k pi / 2`, which is below 0.79 in size.
    fn quadrant(&self, bits: u32) -> (u64, Self) {
        if self.exponent() < -1 {
            return (0, self.clone());
        }
        // Near a multiple of pi / 2 the rest cancels, and needs more of pi.
        let mut working = bits + 32;
        loop {
            let (k, rest) = self.reduce(Self::half_pi, FRAC_PI_2, working);
            let exhausted = working + self.integer_bits() >= BigFloat::<W>::MAX_BITS
                || !self.radius.is_below(-i64::from(working));
            if exhausted || rest.is_accurate(bits) {
                let turns = if k.is_negative() {
                    k.bits_at(0).wrapping_neg()
                } else {
                    k.bits_at(0)
                };
                return (turns % 4, rest);
            }
            working *= 2;
        }
    }

    /// `sin(self + quarters * pi / 2)`.
    fn shifted_sin(&self, quarters: u64, bits: u32) -> Self {
        if !self.is_reducible() {
            let bound = if self.radius.is_finite() {
                Magnitude::power_of_two(0)
            } else {
                self.radius
            };
            return Self::exact(0.0).widen(bound);
        }
        let (k, rest) = self.quadrant(bits);
        let value = match (k + quarters) % 2 {
            0 => series::SIN.odd(&rest, true, bits),
            _ => series::COS.at(&rest.square(bits).negate_if(true), bits),
        };
        value.negate_if((k + quarters) % 4 >= 2)
    }

    /// The sine.
    pub fn sin(&self, bits: u32) -> Self {
        self.shifted_sin(0, bits)
    }

    /// The cosine.
    pub fn cos(&self, bits: u32) -> Self {
        self.shifted_sin(1, bits)
    }

    /// The sine and cosine of an angle below 0.79 in size.
    fn sin_cos_reduced(&self, bits: u32) -> (Self, Self) {
        let sin = series::SIN.odd(self, true, bits);
        let cos = Self::exact(1.0).sub(&sin.square(bits), bits).sqrt(bits);
        (sin, cos)
    }

    /// The tangent.
    pub fn tan(&self, bits: u32) -> Self {
        if !self.is_reducible() {
            return Self::UNBOUNDED;
        }
        let (k, rest) = self.quadrant(bits);
        let (sin, cos) = rest.sin_cos_reduced(bits);
        if k % 2 == 0 {
            sin.div(&cos, bits)
        } else {
            cos.div(&sin, bits).negate_if(true)
        }
    }

    /// The inverse tangent of a midpoint of at most 1 in size.
    ///
    /// For any guess `g` near it, it is `g + atan((x cos g - sin g) / (cos g + x sin g))`: a Newton
    /// correction carried to all orders, each term of which gains 100 bits.
    fn atan_reduced(&self, bits: u32) -> Self {
        if series::converges_quickly(self.exponent(), bits) {
            return series::ATANH.odd(self, true, bits);
        }
        let guess = Self::exact(libm::atan(self.mid.to_f64(Rounding::Nearest)));
        let (sin, cos) = guess.sin_cos_reduced(bits);
        let across = self.mul(&cos, bits).sub(&sin, bits);
        let along = self.mul(&sin, bits).add(&cos, bits);
        guess.add(
            &series::ATANH.odd(&across.div(&along, bits), true, bits),
            bits,
        )
    }

    /// The inverse tangent.
    pub fn atan(&self, bits: u32) -> Self {
        if self.exponent() < 0 {
            self.atan_reduced(bits)
        } else {
            self.atan2(&Self::exact(1.0), bits)
        }
    }

    /// The angle of the point `(x, self)`, in `(-pi, pi]`; unbounded at the origin and across the
    /// cut.
    pub fn atan2(&self, x: &Self, bits: u32) -> Self {
        // Each division is unbounded unless its divisor has a known sign.
        let below = self.mid.is_negative();
        if self.mid.cmp_abs(&x.mid).is_gt() {
            let from_axis = x.div(self, bits).atan_reduced(bits);
            return Self::half_pi(bits).negate_if(below).sub(&from_axis, bits);
        }
        let from_axis = self.div(x, bits).atan_reduced(bits);
        if !x.mid.is_negative() {
            from_axis
        } else if self.is_accurate(0) {
            Self::pi(bits).negate_if(below).add(&from_axis, bits)
        } else {
            Self::UNBOUNDED
        }
    }

    /// `sqrt((1 - x) (1 + x))`, whose factors cancel without error.
    fn other_leg(&self, bits: u32) -> Self {
        Self::exact(1.0)
            .sub(self, bits)
            .mul(&self.offset(1.0, bits), bits)
            .sqrt(bits)
    }

    /// The inverse sine.
    pub fn asin(&self, bits: u32) -> Self {
        self.atan2(&self.other_leg(bits), bits)
    }

    /// The inverse cosine.
    pub fn acos(&self, bits: u32) -> Self {
        self.other_leg(bits).atan2(self, bits)
    }

    /// Radians as degrees.
    pub fn to_degrees(&self, bits: u32) -> Self {
        self.mul(&Self::exact(180.0), bits)
            .div(&Self::pi(bits), bits)
    }

    /// Degrees as radians.
    pub fn to_radians(&self, bits: u32) -> Self {
        self.mul(&Self::pi(bits), bits)
            .div(&Self::exact(180.0), bits)
    }
}
