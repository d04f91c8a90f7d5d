//! The decimal digits of a number at any exponent.

use core::fmt::{self, Write};

use multiword_dyadic::{CAPACITY, Dyadic};

use super::{Written, decide, times_power};

/// The most significant digits that can be asked for.
pub const MAX_DIGITS: usize = 1500;

/// Digits are split off in groups of this many.
const GROUP: usize = 19;

const BUFFER: usize = (MAX_DIGITS / GROUP + 2) * GROUP;

/// The magnitude `d.ddd * 10^exponent`, without zeros at either end; zero has no digits.
#[derive(Clone)]
pub struct Digits {
    buffer: [u8; BUFFER],
    len: usize,
    /// The place of the first digit.
    pub exponent: i64,
    /// Whether the number goes on below the place where it was cut.
    inexact: bool,
}

/// The place of the first decimal digit of a number that is not zero, or up to two below it.
pub fn rough_place(x: &Dyadic) -> i64 {
    /// `log10(2) * 2^64`, rounded down. Over exponents of up to 2^60 that errs by under 1/16.
    const LOG10_2: i128 = 0x4d10_4d42_7de7_fbcc;
    ((i128::from(x.exponent().unwrap_or(0)) * LOG10_2 - (1 << 60)) >> 64) as i64
}

impl Digits {
    /// More than `count` leading digits of a number that is not zero, cut toward zero.
    pub fn leading(x: &Dyadic, count: usize) -> Self {
        let count = count.min(MAX_DIGITS);
        let (size, place) = (x.abs().into(), rough_place(x) - count as i64);
        let bits = count as u32 * 10 / 3 + 64;
        let enclose = |bits| times_power(&size, 10, -place, bits);
        let (whole, inexact) = decide(bits, enclose, |y| (y.trunc(), !y.is_integer()));

        let mut words = [0; CAPACITY];
        let mut len = whole.exponent().unwrap_or(0) as usize / 64 + 1;
        for i in 0..len {
            words[i] = whole.bits_at(64 * i as i64);
        }
        let (mut buffer, mut start) = ([b'0'; BUFFER], BUFFER);
        while len > 0 {
            let mut group = 0;
            for word in words[..len].iter_mut().rev() {
                let (dividend, divisor) =
                    (group << 64 | u128::from(*word), 10_u128.pow(GROUP as u32));
                (*word, group) = ((dividend / divisor) as u64, dividend % divisor);
            }
            len -= usize::from(words[len - 1] == 0);
            for _ in 0..GROUP {
                start -= 1;
                buffer[start] += (group as u64 % 10) as u8;
                group = u128::from(group as u64 / 10);
            }
        }
        start += buffer[start..].iter().take_while(|&&d| d == b'0').count();
        buffer.copy_within(start.., 0);
        let len = BUFFER - start;
        let exponent = place + len as i64 - 1;
        Self {
            buffer,
            len,
            exponent,
            inexact,
        }
        .stripped(b'0')
    }

    fn bytes(&self) -> &[u8] {
        &self.buffer[..self.len]
    }

    /// The digit at `index` from the first, as ASCII; a zero outside the significant ones.
    pub fn digit(&self, index: i64) -> u8 {
        let digit = usize::try_from(index)
            .ok()
            .and_then(|i| self.bytes().get(i));
        digit.copied().unwrap_or(b'0')
    }

    fn stripped(mut self, digit: u8) -> Self {
        self.len -= self
            .bytes()
            .iter()
            .rev()
            .take_while(|&&d| d == digit)
            .count();
        self
    }

    /// Rounds to `count` significant digits, ties to even. It may be zero or less, and must be
    /// at most what [`Self::leading`] was asked for.
    pub fn rounded(&self, count: i64) -> Self {
        let (kept, dropped) = self
            .bytes()
            .split_at(count.clamp(0, self.len.min(MAX_DIGITS) as i64) as usize);
        let up = match dropped {
            _ if count < 0 => false,
            [b'5'] if !self.inexact => kept.last().is_some_and(|d| d % 2 == 1),
            _ => dropped.first().is_some_and(|&d| d >= b'5'),
        };
        self.cut(kept.len(), up)
    }

    /// The first `len` digits, with one added to the last if `up`.
    pub fn cut(&self, len: usize, up: bool) -> Self {
        let mut digits = self.clone();
        // Zeros that were stripped are still in the buffer.
        digits.len = len;
        if !up {
            return digits.stripped(b'0');
        }
        let mut digits = digits.stripped(b'9');
        match digits.len.checked_sub(1) {
            Some(last) => digits.buffer[last] += 1,
            None => (digits.buffer[0], digits.len, digits.exponent) = (b'1', 1, self.exponent + 1),
        }
        digits
    }

    /// The number, ready to be read back.
    pub fn written(&self) -> Written<'_> {
        Written {
            negative: false,
            digits: self.bytes(),
            radix: 10,
            places: self.exponent + 1 - self.len as i64,
            two: 0,
        }
    }

    /// Writes the digits with a point after the first `point` of them, which may be outside them,
    /// and at least `decimals` digits after it.
    pub fn write(&self, out: &mut dyn Write, point: i64, decimals: usize) -> fmt::Result {
        let point = if self.len == 0 { 1 } else { point };
        let end = (point + decimals as i64).max(self.len as i64);
        for i in (point - 1).min(0)..end {
            if i == point {
                out.write_char('.')?;
            }
            out.write_char(self.digit(i).into())?;
        }
        Ok(())
    }
}
