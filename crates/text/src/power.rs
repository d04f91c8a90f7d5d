//! Exact scaling by a power of ten, which is all that a change of base needs.

use crate::big::Big;

/// The largest power of five in a word.
const FIVES_IN_A_WORD: u32 = 27;

/// `floor(n * log10(2))`, exact for `|n| <= 2620`.
pub(crate) const fn floor_log10_of_pow2(n: i64) -> i64 {
    (n * 315_653) >> 20
}

/// `floor(n * log2(10))`, exact for `|n| <= 1233`.
pub(crate) const fn floor_log2_of_pow10(n: i64) -> i64 {
    (n * 1_741_647) >> 19
}

/// `10^ten`, for `|ten| <= 1075`.
pub(crate) struct PowerOfTen {
    ten: i64,
    /// `5^|ten| * 2^padding`, filling its top word as division wants.
    fives: Big,
    padding: i64,
}

impl PowerOfTen {
    pub const fn new(ten: i64) -> Self {
        let mut power = Self {
            ten,
            fives: Big::zero(),
            padding: 0,
        };
        let mut count = ten.unsigned_abs() as u32;
        power.fives.add_at(5u64.pow(count % FIVES_IN_A_WORD), 0);
        while count >= FIVES_IN_A_WORD {
            power
                .fives
                .mul_add_word(const { 5u64.pow(FIVES_IN_A_WORD) }, 0);
            count -= FIVES_IN_A_WORD;
        }
        if ten < 0 {
            power.padding = (power.fives.bit_len().wrapping_neg() % 64) as i64;
            power.fives.shift(power.padding);
        }
        power
    }

    /// Sets `x` to `floor(x * 10^ten * 2^two)`. Returns whether a fraction was dropped.
    pub const fn scale(&self, x: &mut Big, two: i64) -> bool {
        if self.ten >= 0 {
            x.mul(&self.fives);
            x.shift(two + self.ten)
        } else {
            x.shift(two + self.ten + self.padding) | x.div(&self.fives)
        }
    }
}
