//! Real numbers of any length, on astro-float.

mod functions;
mod round;

use astro_float_num::{BigFloat, RoundingMode, Sign, WORD_BIT_SIZE, Word};
use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, Mul, Neg, Sub};

/// The precision at which the oracle judges a result of `n` limbs.
pub fn working_bits(n: usize) -> usize {
    53 * n + 64
}

/// A finite binary number of any length. Zero has no sign.
///
/// The operators `+ - *`, and every method without a `bits` argument, are exact. A method with one
/// has a relative error below 2^-`bits` for any argument, and panics outside its domain.
#[derive(Clone, Debug)]
pub struct Real(BigFloat);

impl Real {
    /// Zero.
    pub fn zero() -> Self {
        Self(BigFloat::new(WORD_BIT_SIZE))
    }

    /// The exact sum of any finite doubles.
    pub fn from_limbs(limbs: &[f64]) -> Self {
        let nonzero = limbs.iter().filter(|&&limb| limb != 0.0);
        nonzero.map(|&limb| Self::from(limb)).sum()
    }

    /// The integer `words` (least significant first) times 2^`scale`.
    pub fn from_parts(negative: bool, words: &[u64], scale: i32) -> Self {
        let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        let digits: Vec<Word> = bytes
            .chunks_exact(size_of::<Word>())
            .map(|chunk| Word::from_le_bytes(chunk.try_into().expect("a whole word")))
            .collect();
        let sign = if negative { Sign::Neg } else { Sign::Pos };
        let exponent = scale + 64 * words.len() as i32;
        Self::from_big(BigFloat::from_words(&digits, sign, exponent))
    }

    /// The inverse of [`Real::from_parts`]: the top bit of the last word is set, and zero has none.
    pub fn to_parts(&self) -> (bool, Vec<u64>, i32) {
        let Some(exponent) = self.exponent() else {
            return (false, Vec::new(), 0);
        };
        let digits = self.0.mantissa_digits().expect("a finite value");
        let mut bytes = vec![0; size_of_val(digits) % 8];
        bytes.extend(digits.iter().flat_map(|digit| digit.to_le_bytes()));
        let words: Vec<u64> = bytes
            .chunks_exact(8)
            .map(|chunk| u64::from_le_bytes(chunk.try_into().expect("a whole word")))
            .collect();
        let scale = exponent + 1 - 64 * words.len() as i32;
        (self.is_negative(), words, scale)
    }

    /// Takes a finite value as exact, and drops the zero words that would slow later operations.
    pub fn from_big(value: BigFloat) -> Self {
        let Some((digits, _, sign, exponent, _)) = value.as_raw_parts() else {
            panic!("the oracle has no finite value here: {:?}", value.err());
        };
        match digits.iter().position(|&digit| digit != 0) {
            Some(low) => Self(BigFloat::from_words(&digits[low..], sign, exponent)),
            None => Self::zero(),
        }
    }

    /// The value as astro-float holds it.
    pub fn as_big(&self) -> &BigFloat {
        &self.0
    }

    /// Whether the value is zero.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether the value is below zero.
    pub fn is_negative(&self) -> bool {
        !self.is_zero() && self.0.is_negative()
    }

    /// The floor of log2 of the magnitude; `None` for zero.
    pub fn exponent(&self) -> Option<i32> {
        self.0.exponent().filter(|_| !self.is_zero()).map(|e| e - 1)
    }

    /// The magnitude.
    pub fn abs(&self) -> Self {
        Self(self.0.abs())
    }

    /// The value times 2^`shift`.
    pub fn ldexp(&self, shift: i32) -> Self {
        let mut scaled = self.clone();
        if let Some(exponent) = self.exponent() {
            scaled.0.set_exponent(exponent + 1 + shift);
        }
        scaled
    }

    /// The quotient. It is exact if it fits in `bits` bits.
    pub fn div(&self, divisor: &Self, bits: usize) -> Self {
        Self::from_big(self.0.div(&divisor.0, bits + 2, RoundingMode::ToEven))
    }

    /// The remainder of the division cut toward zero, as `f64`'s `%`.
    pub fn rem(&self, divisor: &Self) -> Self {
        let span = self.exponent().unwrap_or(0) - divisor.exponent().expect("a nonzero divisor");
        let quotient = self.div(divisor, span.max(0) as usize + 8).trunc();
        // The quotient may have been rounded up to an integer.
        let rest = self.abs() - (quotient * divisor).abs();
        let rest = if rest.is_negative() {
            rest + divisor.abs()
        } else {
            rest
        };
        rest.with_sign_of(self)
    }

    fn with_sign_of(&self, other: &Self) -> Self {
        if other.is_negative() {
            -self.abs()
        } else {
            self.abs()
        }
    }

    fn width(&self) -> usize {
        self.0.mantissa_max_bit_len().expect("a finite value")
    }

    fn exact_add(&self, other: &Self) -> Self {
        let (Some(e), Some(f)) = (self.exponent(), other.exponent()) else {
            return if self.is_zero() { other } else { self }.clone();
        };
        let bits = self.width().max(other.width()) + e.abs_diff(f) as usize + 1;
        Self::from_big(self.0.add(&other.0, bits, RoundingMode::ToEven))
    }

    fn exact_sub(&self, other: &Self) -> Self {
        self.exact_add(&-other)
    }

    fn exact_mul(&self, other: &Self) -> Self {
        let bits = self.width() + other.width();
        Self::from_big(self.0.mul(&other.0, bits, RoundingMode::ToEven))
    }
}

impl From<f64> for Real {
    /// Panics unless `x` is finite. astro-float's own conversion misreads subnormals.
    fn from(x: f64) -> Self {
        assert!(x.is_finite(), "{x} is not a real number");
        let biased = (x.to_bits() >> 52 & 0x7ff) as i32;
        let significand = x.to_bits() & ((1 << 52) - 1) | u64::from(biased > 0) << 52;
        Self::from_parts(x < 0.0, &[significand], biased.max(1) - 1075)
    }
}

impl From<i32> for Real {
    fn from(x: i32) -> Self {
        Self::from(f64::from(x))
    }
}

impl From<u128> for Real {
    fn from(x: u128) -> Self {
        Self::from_parts(false, &[x as u64, (x >> 64) as u64], 0)
    }
}

impl From<i128> for Real {
    fn from(x: i128) -> Self {
        let magnitude = Self::from(x.unsigned_abs());
        if x < 0 { -magnitude } else { magnitude }
    }
}

impl Neg for &Real {
    type Output = Real;
    fn neg(self) -> Real {
        Real(BigFloat::neg(&self.0))
    }
}

impl Neg for Real {
    type Output = Real;
    fn neg(self) -> Real {
        -&self
    }
}

macro_rules! exact_operator {
    ($name:ident, $method:ident, $exact:ident) => {
        impl<T: std::borrow::Borrow<Real>> $name<T> for &Real {
            type Output = Real;
            fn $method(self, other: T) -> Real {
                self.$exact(other.borrow())
            }
        }

        impl<T: std::borrow::Borrow<Real>> $name<T> for Real {
            type Output = Real;
            fn $method(self, other: T) -> Real {
                self.$exact(other.borrow())
            }
        }
    };
}

exact_operator!(Add, add, exact_add);
exact_operator!(Sub, sub, exact_sub);
exact_operator!(Mul, mul, exact_mul);

impl Sum for Real {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.reduce(Add::add).unwrap_or_else(Self::zero)
    }
}

impl Ord for Real {
    fn cmp(&self, other: &Self) -> Ordering {
        let sign = |x: &Self| i32::from(!x.is_zero()) - 2 * i32::from(x.is_negative());
        let by_size = || match self.exponent().cmp(&other.exponent()) {
            Ordering::Equal => sign(&(self - other)).cmp(&0),
            order if self.is_negative() => order.reverse(),
            order => order,
        };
        sign(self).cmp(&sign(other)).then_with(by_size)
    }
}

impl PartialOrd for Real {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Real {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Real {}
