//! Logarithms and inverse hyperbolic functions.

use multiword_dyadic::{BigFloat, Rounding};

use super::{BigBall, series};

impl<const W: usize> BigBall<W> {
    /// `ln(1 + self)` for a midpoint between -1/4 and 1/2.
    ///
    /// For any guess `g`, with `m = exp g - 1`, it is `g + 2 atanh((x - m) / (2 + x + m))`: a
    /// Newton correction carried to all orders. With a double for a guess, each term of that
    /// series gains 100 bits, and the whole costs little more than one exponential.
    fn ln_1p_reduced(&self, bits: u32) -> Self {
        let correction = |difference: &Self, sum: &Self| {
            let ratio = difference.div(&sum.offset(2.0, bits), bits);
            series::ATANH.odd(&ratio, false, bits).ldexp(1)
        };
        if series::converges_quickly(self.exponent() - 1, bits) {
            return correction(self, self);
        }
        let guess = Self::exact(libm::log1p(self.mid.to_f64(Rounding::Nearest)));
        let m = guess.exp_m1(bits);
        guess.add(&correction(&self.sub(&m, bits), &self.add(&m, bits)), bits)
    }

    /// The natural logarithm: `k ln 2 + ln m`, where `self = 2^k m` and `3/4 <= m < 3/2`.
    pub fn ln(&self, bits: u32) -> Self {
        if self.mid.is_negative() || self.mid.is_zero() {
            return Self::UNBOUNDED;
        }
        let k = self.exponent() + (self.mid.bits_at(self.exponent() - 1) & 1) as i64;
        let bits = bits + 4;
        let rest = self.ldexp(-k).offset(-1.0, bits).ln_1p_reduced(bits);
        if k == 0 {
            return rest;
        }
        Self::ln_2(bits)
            .mul(&BigFloat::from_i128(k.into()).into(), bits)
            .add(&rest, bits)
    }

    /// `ln(1 + self)`.
    pub fn ln_1p(&self, bits: u32) -> Self {
        if self.exponent() < -2 {
            self.ln_1p_reduced(bits + 4)
        } else {
            self.offset(1.0, bits + 4).ln(bits)
        }
    }

    /// The logarithm to base 2.
    pub fn log2(&self, bits: u32) -> Self {
        self.ln(bits).div(&Self::ln_2(bits), bits)
    }

    /// The logarithm to base 10.
    pub fn log10(&self, bits: u32) -> Self {
        self.ln(bits).div(&Self::ln_10(bits), bits)
    }

    /// The logarithm to any base.
    pub fn log(&self, base: &Self, bits: u32) -> Self {
        self.ln(bits).div(&base.ln(bits), bits)
    }

    /// The inverse hyperbolic sine: `ln_1p(|x| + x^2 / (1 + sqrt(1 + x^2)))`, with the sign of `x`.
    pub fn asinh(&self, bits: u32) -> Self {
        let square = self.square(bits);
        let excess = square.div(&square.offset(1.0, bits).sqrt(bits).offset(1.0, bits), bits);
        self.reflected()
            .add(&excess, bits)
            .ln_1p(bits)
            .negate_if(self.mid.is_negative())
    }

    /// The inverse hyperbolic cosine: `ln_1p(t + sqrt(t (x + 1)))` with `t = x - 1`.
    pub fn acosh(&self, bits: u32) -> Self {
        let t = self.offset(-1.0, bits);
        t.add(&t.mul(&self.offset(1.0, bits), bits).sqrt(bits), bits)
            .ln_1p(bits)
    }

    /// The inverse hyperbolic tangent: `ln_1p(2 |x| / (1 - |x|)) / 2`, with the sign of `x`.
    pub fn atanh(&self, bits: u32) -> Self {
        let x = self.reflected();
        let ratio = x.ldexp(1).div(&Self::exact(1.0).sub(&x, bits), bits);
        ratio
            .ln_1p(bits)
            .ldexp(-1)
            .negate_if(self.mid.is_negative())
    }
}
