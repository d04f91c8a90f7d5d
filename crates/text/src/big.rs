//! A natural number on the stack, usable in constants. Each operation costs by the words in use.

/// Limbs span 2^-1074 to 2^1024 (33 words), and the largest factor is 5^1075 (40 words).
const WORDS: usize = 76;

/// Little-endian words. The top one of the `len` in use is not zero; the rest mean nothing.
#[derive(Clone, Debug)]
pub(crate) struct Big {
    len: usize,
    words: [u64; WORDS],
}

/// `a * b + c + d` as (low, high), which cannot overflow.
const fn mul_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let wide = a as u128 * b as u128 + c as u128 + d as u128;
    (wide as u64, (wide >> 64) as u64)
}

const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

impl Big {
    #[inline]
    pub const fn zero() -> Self {
        Self {
            len: 0,
            words: [0; WORDS],
        }
    }

    #[inline]
    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub const fn bit_len(&self) -> usize {
        match self.len {
            0 => 0,
            len => 64 * len - self.words[len - 1].leading_zeros() as usize,
        }
    }

    /// The position of the lowest set bit; 0 for zero.
    #[inline]
    pub const fn trailing_zeros(&self) -> usize {
        let mut i = 0;
        while i < self.len {
            if self.words[i] != 0 {
                return 64 * i + self.words[i].trailing_zeros() as usize;
            }
            i += 1;
        }
        0
    }

    const fn word(&self, i: usize) -> u64 {
        if i < self.len { self.words[i] } else { 0 }
    }

    /// The 64 bits from position `bit` upward.
    #[inline]
    pub const fn bits_at(&self, bit: usize) -> u64 {
        (join(self.word(bit / 64 + 1), self.word(bit / 64)) >> (bit % 64)) as u64
    }

    const fn push(&mut self, word: u64) {
        self.words[self.len] = word;
        self.len += 1;
    }

    const fn trim(&mut self) {
        while self.len > 0 && self.words[self.len - 1] == 0 {
            self.len -= 1;
        }
    }

    /// Adds `value * 2^bit`.
    #[inline]
    pub const fn add_at(&mut self, value: u64, bit: usize) {
        let mut carry = (value as u128) << (bit % 64);
        let mut i = bit / 64;
        while carry != 0 {
            while self.len <= i {
                self.push(0);
            }
            carry += self.words[i] as u128;
            self.words[i] = carry as u64;
            carry >>= 64;
            i += 1;
        }
    }

    /// Takes the distance to `value * 2^bit`. Returns whether that was the larger of the two.
    #[inline]
    pub const fn sub_at(&mut self, value: u64, bit: usize) -> bool {
        let mut borrow = (value as u128) << (bit % 64);
        let mut i = bit / 64;
        while self.len < i + 2 {
            self.push(0);
        }
        while borrow != 0 && i < self.len {
            let (difference, wrapped) = self.words[i].overflowing_sub(borrow as u64);
            self.words[i] = difference;
            borrow = (borrow >> 64) + wrapped as u128;
            i += 1;
        }
        if borrow != 0 {
            self.negate_low(64 * self.len);
        }
        self.trim();
        borrow != 0
    }

    /// Reduces modulo `2^bits`.
    #[inline]
    pub const fn keep_low(&mut self, bits: usize) {
        if bits / 64 < self.len {
            self.len = bits / 64 + 1;
            self.words[bits / 64] &= (1 << (bits % 64)) - 1;
            self.trim();
        }
    }

    /// Negates modulo `2^bits`. Requires `bits` to be within the words in use.
    pub const fn negate_low(&mut self, bits: usize) {
        let (mut i, mut carry) = (0, true);
        while i < self.len {
            (self.words[i], carry) = (!self.words[i]).overflowing_add(carry as u64);
            i += 1;
        }
        self.keep_low(bits);
        self.trim();
    }

    /// Multiplies by `2^bits`, rounding down. Returns whether that lost anything.
    pub const fn shift(&mut self, bits: i64) -> bool {
        if self.is_zero() || bits == 0 {
            false
        } else if bits > 0 {
            self.shift_left(bits as usize);
            false
        } else {
            let bits = bits.unsigned_abs() as usize;
            let inexact = self.trailing_zeros() < bits;
            self.shift_right(bits);
            inexact
        }
    }

    const fn shift_left(&mut self, bits: usize) {
        let (words, rest) = (bits / 64, bits % 64);
        let (mut i, mut high) = (self.len, 0);
        while i > 0 {
            let low = self.words[i - 1];
            self.words[i + words] = (join(high, low) << rest >> 64) as u64;
            high = low;
            i -= 1;
        }
        self.words[words] = high << rest;
        while i < words {
            self.words[i] = 0;
            i += 1;
        }
        self.len += words + 1;
        self.trim();
    }

    const fn shift_right(&mut self, bits: usize) {
        let (words, rest) = (bits / 64, bits % 64);
        let (mut i, mut low) = (words, self.word(words));
        while i < self.len {
            let high = self.word(i + 1);
            self.words[i - words] = (join(high, low) >> rest) as u64;
            low = high;
            i += 1;
        }
        self.len = i - words;
        self.trim();
    }

    /// Sets `self` to `self * factor + carry`. Requires `factor > 0`.
    #[inline]
    pub const fn mul_add_word(&mut self, factor: u64, mut carry: u64) {
        let mut i = 0;
        while i < self.len {
            (self.words[i], carry) = mul_add(self.words[i], factor, carry, 0);
            i += 1;
        }
        if carry != 0 {
            self.push(carry);
        }
    }

    /// Multiplies in place: from the top down, each word is used before it is overwritten.
    pub const fn mul(&mut self, other: &Self) {
        let mut i = self.len;
        while self.len < i + other.len {
            self.push(0);
        }
        while i > 0 {
            i -= 1;
            let factor = self.words[i];
            self.words[i] = 0;
            let (mut j, mut carry) = (0, 0);
            while j < other.len {
                (self.words[i + j], carry) =
                    mul_add(factor, other.words[j], self.words[i + j], carry);
                j += 1;
            }
            while carry != 0 {
                (self.words[i + j], carry) = mul_add(0, 0, self.words[i + j], carry);
                j += 1;
            }
        }
        self.trim();
    }

    /// The last three decimal digits.
    pub fn modulo_1000(&self) -> u64 {
        const BASE: u64 = ((1u128 << 64) % 1000) as u64;
        let words = self.words[..self.len].iter().rev();
        words.fold(0, |rest, word| (rest * BASE + word % 1000) % 1000)
    }

    /// Divides by 10^16, and returns the remainder.
    #[inline]
    pub fn take_sixteen_digits(&mut self) -> u64 {
        const DIVISOR: u64 = 10_u64.pow(16);
        const QUOTIENT: u64 = ((1 << 64) / DIVISOR as u128) as u64;
        // The fraction of 2^64 / DIVISOR, to 64 bits.
        const FRACTION: u64 = (u128::MAX / DIVISOR as u128) as u64;
        let mut remainder = 0;
        for word in self.words[..self.len].iter_mut().rev() {
            // An estimate that is at most two short, and so leaves less than 3 * DIVISOR.
            let estimate =
                remainder * QUOTIENT + mul_add(remainder, FRACTION, 0, 0).1 + *word / DIVISOR;
            let rest = word.wrapping_sub(estimate.wrapping_mul(DIVISOR));
            let short = u64::from(rest >= DIVISOR) + u64::from(rest >= 2 * DIVISOR);
            (*word, remainder) = (estimate + short, rest - short * DIVISOR);
        }
        self.trim();
        remainder
    }

    /// Divides, and returns whether a remainder was left (Knuth, volume 2, Algorithm 4.3.1 D).
    ///
    /// Requires the top bit of the divisor's top word to be set.
    pub const fn div(&mut self, divisor: &Self) -> bool {
        let n = divisor.len;
        if !self.is_zero() && self.words[self.len - 1] >= divisor.words[n - 1] {
            self.push(0);
        }
        let mut at = self.len.saturating_sub(n);
        while at > 0 {
            at -= 1;
            // The step clears the top word of the remainder, so the quotient can grow there.
            self.words[at + n] = self.quotient_word(at, divisor);
        }
        self.trim();
        self.shift(-64 * n as i64)
    }

    /// Takes the largest multiple of `divisor` from the words at `at`, and returns the multiplier.
    const fn quotient_word(&mut self, at: usize, divisor: &Self) -> u64 {
        let n = divisor.len;
        let (top, lead) = (self.words[at + n], divisor.words[n - 1]);
        // At most two too large (Knuth's Theorem B).
        let mut quotient = if top < lead {
            (join(top, self.words[at + n - 1]) / lead as u128) as u64
        } else {
            u64::MAX
        };
        if n > 1 && top < lead {
            // The next words nearly always show an excess, which saves adding back below.
            let rest = self.words[at + n - 1].wrapping_sub(quotient.wrapping_mul(lead));
            let second = quotient as u128 * divisor.words[n - 2] as u128;
            quotient -= (second > join(rest, self.words[at + n - 2])) as u64;
        }
        let (mut j, mut carry) = (0, 0);
        while j < n {
            let (low, high) = mul_add(quotient, divisor.words[j], carry, 0);
            let (difference, borrow) = self.words[at + j].overflowing_sub(low);
            (self.words[at + j], carry) = (difference, high + borrow as u64);
            j += 1;
        }
        let mut deficit = carry - top;
        while deficit > 0 {
            (j, carry) = (0, 0);
            while j < n {
                (self.words[at + j], carry) =
                    mul_add(1, divisor.words[j], self.words[at + j], carry);
                j += 1;
            }
            deficit -= carry;
            quotient -= 1;
        }
        quotient
    }
}

#[cfg(test)]
mod tests {
    use multiword_testkit::{Source, cases};
    use num_bigint::BigUint;

    use super::Big;

    /// Words from a small set, which reach the carries and corrections that random ones never do.
    fn extreme(source: &mut Source) -> Big {
        let mut big = Big::zero();
        for i in 0..source.below(6) {
            let words = [
                0,
                1,
                1 << 63,
                (1 << 63) - 1,
                u64::MAX - 1,
                u64::MAX,
                source.bits(),
            ];
            big.add_at(source.pick(&words), 64 * i);
        }
        big
    }

    fn value(big: &Big) -> BigUint {
        big.words[..big.len]
            .iter()
            .rev()
            .fold(BigUint::ZERO, |sum, &word| (sum << 64) + word)
    }

    #[test]
    fn products_and_quotients() {
        let mut source = Source::new("big integers");
        for _ in 0..cases(50_000) {
            let (a, mut b) = (extreme(&mut source), extreme(&mut source));
            b.mul_add_word(2, 1);
            b.shift((b.bit_len().wrapping_neg() % 64) as i64);
            let (mut product, mut quotient, mut head) = (a.clone(), a.clone(), a.clone());
            product.mul(&b);
            let inexact = quotient.div(&b);
            let tail = head.take_sixteen_digits();

            let (a, b, base) = (value(&a), value(&b), 10_u64.pow(16));
            assert_eq!(value(&product), &a * &b);
            assert_eq!(
                (value(&quotient), inexact),
                (&a / &b, &a % &b != BigUint::ZERO)
            );
            assert_eq!((value(&head), tail.into()), (&a / base, &a % base));
        }
    }
}
