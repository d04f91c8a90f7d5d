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
    pub const fn zero() -> Self {
        Self {
            len: 0,
            words: [0; WORDS],
        }
    }

    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    pub const fn bit_len(&self) -> usize {
        match self.len {
            0 => 0,
            len => 64 * len - self.words[len - 1].leading_zeros() as usize,
        }
    }

    /// The position of the lowest set bit; 0 for zero.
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

    pub const fn less_than(&self, other: &Self) -> bool {
        let mut i = if self.len > other.len {
            self.len
        } else {
            other.len
        };
        while i > 0 {
            i -= 1;
            if self.word(i) != other.word(i) {
                return self.word(i) < other.word(i);
            }
        }
        false
    }

    /// Adds `value * 2^bit`.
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

    /// Requires `self >= other`.
    pub const fn sub(&mut self, other: &Self) {
        let (mut i, mut borrow) = (0, 0);
        while i < self.len {
            let difference = self.words[i] as i128 - other.word(i) as i128 + borrow;
            self.words[i] = difference as u64;
            borrow = difference >> 64;
            i += 1;
        }
        self.trim();
    }

    /// Requires `self >= value`.
    pub const fn sub_word(&mut self, mut value: u64) {
        let mut i = 0;
        while value != 0 {
            let (difference, borrow) = self.words[i].overflowing_sub(value);
            (self.words[i], value) = (difference, borrow as u64);
            i += 1;
        }
        self.trim();
    }

    /// Reduces modulo `2^bits`.
    pub const fn keep_low(&mut self, bits: usize) {
        if bits / 64 < self.len {
            self.len = bits / 64 + 1;
            self.words[bits / 64] &= (1 << (bits % 64)) - 1;
            self.trim();
        }
    }

    /// Negates modulo `2^bits`. Requires `bits <= self.bit_len()`.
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
        let len = self.len.saturating_sub(bits / 64);
        let mut i = 0;
        while i < len {
            self.words[i] = self.bits_at(64 * i + bits);
            i += 1;
        }
        self.len = len;
        self.trim();
    }

    /// Sets `self` to `self * factor + carry`. Requires `factor > 0`.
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
            self.add_at(carry, 64 * (i + j));
        }
        self.trim();
    }

    /// Divides, and returns the remainder.
    pub const fn div_word(&mut self, divisor: u64) -> u64 {
        let (mut i, mut remainder) = (self.len, 0);
        while i > 0 {
            i -= 1;
            let word = self.words[i];
            self.words[i] = (join(remainder, word) / divisor as u128) as u64;
            remainder = word.wrapping_sub(self.words[i].wrapping_mul(divisor));
        }
        self.trim();
        remainder
    }

    /// Divides, and returns whether a remainder was left (Knuth, volume 2, Algorithm 4.3.1 D).
    ///
    /// Requires the top bit of the divisor's top word to be set.
    pub const fn div(&mut self, divisor: &Self) -> bool {
        let n = divisor.len;
        self.push(0);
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
