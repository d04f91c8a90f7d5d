//! Exact decimals, on num-bigint.

use multiword_testkit::Real;
use num_bigint::{BigInt, Sign};

/// `digits * 10^ten`.
#[derive(Clone, Debug)]
pub struct Exact {
    pub digits: BigInt,
    pub ten: i32,
}

fn power(base: u32, exponent: i32) -> BigInt {
    BigInt::from(base).pow(exponent.max(0) as u32)
}

/// A real as an integer and a power of two.
pub fn binary_parts(x: &Real) -> (BigInt, i32) {
    let (negative, words, two) = x.to_parts();
    let integer = words
        .iter()
        .rev()
        .fold(BigInt::ZERO, |sum, &word| (sum << 64) + word);
    (if negative { -integer } else { integer }, two)
}

impl Exact {
    pub fn of(x: &Real) -> Self {
        let (integer, two) = binary_parts(x);
        Self {
            digits: integer * power(2, two) * power(5, -two),
            ten: two.min(0),
        }
    }

    /// Reads `-1.25e3`, with as many digits as are written.
    pub fn read(text: &str) -> Self {
        let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let decimals = mantissa
            .split_once('.')
            .map_or(0, |(_, fraction)| fraction.len());
        Self {
            digits: mantissa.replace('.', "").parse().unwrap(),
            ten: exponent.parse::<i32>().unwrap() - decimals as i32,
        }
    }

    pub fn text(&self) -> String {
        format!("{}e{}", self.digits, self.ten)
    }

    pub fn leading_place(&self) -> i32 {
        self.digits.magnitude().to_string().len() as i32 - 1 + self.ten
    }

    /// The value in steps of `10^ten`, which must not be above its last place.
    pub fn steps(&self, ten: i32) -> BigInt {
        assert!(ten <= self.ten);
        &self.digits * power(10, self.ten - ten)
    }

    pub fn equals(&self, other: &Self) -> bool {
        let ten = self.ten.min(other.ten);
        self.steps(ten) == other.steps(ten)
    }

    pub fn round(&self, place: i32, rounding: Rounding) -> Self {
        let (numerator, step) = (self.steps(self.ten.min(place)), power(10, place - self.ten));
        let excess = (&numerator % &step + &step) % &step;
        let floor = (numerator - &excess) / &step;
        let up = match rounding {
            Rounding::Down => false,
            Rounding::Up => excess != BigInt::ZERO,
            Rounding::Nearest => excess * 2 + u8::from(floor.bit(0)) > step,
        };
        Self {
            digits: floor + u8::from(up),
            ten: place,
        }
    }

    /// The value rounded to odd far below the subnormals, so that it rounds to limbs as it should.
    pub fn real(&self) -> Real {
        let numerator = (&self.digits * power(10, self.ten)) << 1200u32;
        let denominator = power(10, -self.ten);
        let mut quotient = numerator.magnitude() / denominator.magnitude();
        if &quotient * denominator.magnitude() != *numerator.magnitude() {
            quotient.set_bit(0, true);
        }
        Real::from_parts(
            self.digits.sign() == Sign::Minus,
            &quotient.to_u64_digits(),
            -1200,
        )
    }
}

#[derive(Clone, Copy)]
pub enum Rounding {
    Nearest,
    Down,
    Up,
}
