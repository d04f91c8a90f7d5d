//! Exponentials, powers and hyperbolic functions.

use core::f64::consts::LN_2;

use super::{BigBall, Magnitude, series};

/// The exponential of a number of `2^MAX_EXPONENT` or more would overflow a big float's exponent.
const MAX_EXPONENT: u32 = 61;

/// The leading zeros of an argument at which one more halving no longer pays.
fn series_zeros(bits: u32) -> i64 {
    i64::from(bits.isqrt() / 3 + 2)
}

impl<const W: usize> BigBall<W> {
    /// The exponential; unbounded from 2^61 up, and a tiny ball around zero from -2^61 down.
    ///
    /// With `x = k ln 2 + r`, it is `2^k exp(r / 2^h)^(2^h)`. Each squaring costs a bit, and
    /// shortens the series.
    pub fn exp(&self, bits: u32) -> Self {
        if self.integer_bits() > MAX_EXPONENT {
            // Every point is then below -0.75 * 2^61, which is below ln 2^(-2^61).
            let vanishes = self.mid.is_negative() && self.is_accurate(2);
            let radius = Magnitude::power_of_two(-(1 << MAX_EXPONENT));
            return if vanishes {
                Self::exact(0.0).widen(radius)
            } else {
                Self::UNBOUNDED
            };
        }
        if self.exponent() < -2 {
            return self.exp_reduced(bits);
        }
        let (k, rest) = self.reduce(Self::ln_2, LN_2, bits + 4);
        let k = k.to_i128().expect("the argument is below 2^61");
        rest.exp_reduced(bits).ldexp(k as i64)
    }

    fn exp_reduced(&self, bits: u32) -> Self {
        let halvings = (self.exponent() + 1 + series_zeros(bits)).max(0);
        let bits = bits + halvings as u32 + 2;
        let mut power = series::EXP.at(&self.ldexp(-halvings), bits);
        for _ in 0..halvings {
            power = power.square(bits);
        }
        power
    }

    /// `exp(self) - 1`.
    pub fn exp_m1(&self, bits: u32) -> Self {
        // The subtraction cancels this many bits.
        let lost = (-self.exponent()).max(0);
        if lost > series_zeros(bits) {
            return series::EXP_M1.at(self, bits).mul(self, bits);
        }
        self.exp(bits + lost as u32 + 2).offset(-1.0, bits)
    }

    /// `exp(self * factor)`. The product needs `bits` bits after the point, so `factor`, whose
    /// exponent is about `size`, is asked for more.
    fn exp_of_product(&self, factor: impl FnOnce(u32) -> Self, size: i64, bits: u32) -> Self {
        let extra = (self.exponent() + size + 2).clamp(0, MAX_EXPONENT.into()) as u32 + 4;
        self.mul(&factor(bits + extra), bits + extra).exp(bits)
    }

    /// `2^self`.
    pub fn exp2(&self, bits: u32) -> Self {
        self.exp_of_product(Self::ln_2, 0, bits)
    }

    /// `10^self`.
    pub fn exp10(&self, bits: u32) -> Self {
        self.exp_of_product(Self::ln_10, 1, bits)
    }

    /// A bound on the exponent of the logarithm of the midpoint, or of one more than it.
    fn log_size(&self) -> i64 {
        (self.exponent().unsigned_abs() + 2).ilog2().into()
    }

    /// `self^power`, for a positive base.
    pub fn powf(&self, power: &Self, bits: u32) -> Self {
        power.exp_of_product(|bits| self.ln(bits), self.log_size(), bits)
    }

    /// `(1 + self)^power`, also where `1 + self` would round to 1.
    pub fn powf_1p(&self, power: &Self, bits: u32) -> Self {
        // Next to -1, the logarithm is larger than the exponent shows, by up to 2^12.
        power.exp_of_product(|bits| self.ln_1p(bits), self.log_size() + 12, bits)
    }

    /// The hyperbolic sine: `(m + m / (m + 1)) / 2` with `m = exp |x| - 1`, which never cancels.
    pub fn sinh(&self, bits: u32) -> Self {
        let m = self.reflected().exp_m1(bits);
        let twice = m.add(&m.div(&m.offset(1.0, bits), bits), bits);
        twice.ldexp(-1).negate_if(self.mid.is_negative())
    }

    /// The hyperbolic cosine.
    pub fn cosh(&self, bits: u32) -> Self {
        let e = self.reflected().exp(bits);
        e.add(&e.recip(bits), bits).ldexp(-1)
    }

    /// The hyperbolic tangent: `-m / (m + 2)` with `m = exp(-2 |x|) - 1`, which never overflows.
    pub fn tanh(&self, bits: u32) -> Self {
        let m = self.reflected().ldexp(1).negate_if(true).exp_m1(bits);
        m.div(&m.offset(2.0, bits), bits)
            .negate_if(!self.mid.is_negative())
    }
}
