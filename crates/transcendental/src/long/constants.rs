//! The constants as balls, and the reduction of an argument by one of them.

use multiword_dyadic::{BigFloat, Rounding};

use super::{BigBall, Magnitude, table};

impl<const W: usize> BigBall<W> {
    /// The leading words of a constant from the table, times `2^scale`.
    fn constant(words: &[u64], scale: i64, bits: u32) -> Self {
        let fraction = bits.min(BigFloat::<W>::MAX_BITS) as usize / 64 + 1;
        let fraction = fraction.min(words.len() - 1);
        let unit = scale - 64 * fraction as i64;
        let mid = BigFloat::from_words(false, &words[words.len() - 1 - fraction..], unit);
        // One unit for the words left out, and one for the table's own error.
        Self {
            mid,
            radius: Magnitude::power_of_two(unit + 1),
        }
    }

    /// Pi.
    pub fn pi(bits: u32) -> Self {
        Self::constant(&table::PI, 0, bits)
    }

    /// Pi / 2.
    pub fn half_pi(bits: u32) -> Self {
        Self::constant(&table::PI, -1, bits)
    }

    /// The natural logarithm of 2.
    pub fn ln_2(bits: u32) -> Self {
        Self::constant(&table::LN_2, 0, bits)
    }

    /// The natural logarithm of 10.
    pub fn ln_10(bits: u32) -> Self {
        Self::constant(&table::LN_10, 0, bits)
    }

    /// The bits of the midpoint before the binary point, at most the greatest precision.
    pub(super) fn integer_bits(&self) -> u32 {
        (self.exponent() + 1).clamp(0, BigFloat::<W>::MAX_BITS.into()) as u32
    }

    /// An integer `k` and the ball `self - k c`, for a constant `c` between 1/2 and 2 that is about
    /// `rough`. The rest is at most `0.501 c` in size, with an error of about `2^-bits`.
    pub(super) fn reduce(
        &self,
        constant: fn(u32) -> Self,
        rough: f64,
        bits: u32,
    ) -> (BigFloat<W>, Self) {
        let whole = self.integer_bits();
        let c = constant(bits + whole + 2);
        let k = if whole < 40 {
            BigFloat::from_f64(libm::round(self.mid.to_f64(Rounding::Nearest) / rough))
        } else {
            self.mid.div(&c.mid, whole + 16).value.round()
        };
        let multiple = c.mul(&k.clone().into(), bits + whole + 2);
        (k, self.sub(&multiple, bits))
    }
}
