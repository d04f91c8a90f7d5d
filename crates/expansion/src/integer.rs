//! Conversion to and from the primitive integers.

use core::fmt;

use multiword_eft::fast_two_sum;

use crate::Expansion;
use crate::number::power_of_two;

/// Why a number is not a value of an integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ToIntError {
    /// The number is NaN.
    NotANumber,
    /// The number has a fractional part. Round it first.
    NotWhole,
    /// The number is infinite, or outside the range of the type.
    OutOfRange,
}

impl fmt::Display for ToIntError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotANumber => "NaN is not an integer",
            Self::NotWhole => "the number has a fractional part",
            Self::OutOfRange => "the number is outside the range of the integer type",
        })
    }
}

impl core::error::Error for ToIntError {}

impl<const N: usize> Expansion<N> {
    /// The number nearest to `high * 2^32 + low`.
    #[inline]
    fn from_halves(high: i64, low: u32) -> Self {
        let (sum, error) = fast_two_sum(high as f64 * power_of_two(32), f64::from(low));
        Expansion::from_raw([sum, error + 0.0]).resize()
    }

    /// The number nearest to `n`.
    #[inline]
    fn from_signed(n: i128) -> Self {
        match i64::try_from(n >> 32) {
            Ok(high) if high.unsigned_abs() < 1 << 53 => Self::from_halves(high, n as u32),
            _ => Self::from_unsigned(n.unsigned_abs()).times_sign_of(n.signum() as f64),
        }
    }

    /// The number nearest to `n`, from three pieces that each fit a double.
    fn from_unsigned(n: u128) -> Self {
        let piece = |at: i32| ((n >> at) as i64 & ((1 << 53) - 1)) as f64 * power_of_two(at);
        let (low, error) = fast_two_sum(piece(53), piece(0));
        Expansion::from_falling([piece(106), low, error]).resize()
    }

    /// The value of a whole number as an integer.
    #[inline]
    fn whole_to_integer<T: TryFrom<i128> + TryFrom<u128>>(self) -> Option<T> {
        if self.limbs[0].abs() < power_of_two(52) {
            return T::try_from(i128::from(self.limbs[0] as i64)).ok();
        }
        let size = self.abs();
        if size.is_nan() || size >= power_of_two(128) {
            return None;
        }
        // The first limb may be 2^128 itself, so the sum is taken modulo that.
        let first = if size.limbs[0] < power_of_two(128) {
            size.limbs[0] as u128
        } else {
            0
        };
        let add = |sum: u128, limb: &f64| sum.wrapping_add_signed(*limb as i128);
        let size = size.limbs[1..].iter().fold(first, add);
        if self.is_sign_negative() {
            T::try_from(0_i128.checked_sub_unsigned(size)?).ok()
        } else {
            T::try_from(size).ok()
        }
    }

    /// The whole part as an integer, if it is in range.
    #[inline]
    pub(crate) fn truncated<T: TryFrom<i128> + TryFrom<u128>>(self) -> Option<T> {
        self.trunc().whole_to_integer()
    }

    #[inline]
    fn to_integer<T: TryFrom<i128> + TryFrom<u128>>(self) -> Result<T, ToIntError> {
        if self.is_nan() {
            Err(ToIntError::NotANumber)
        } else if self.trunc() != self {
            Err(ToIntError::NotWhole)
        } else {
            self.whole_to_integer().ok_or(ToIntError::OutOfRange)
        }
    }
}

macro_rules! conversions {
    ($($($int:ty),*: |$n:ident| $from:expr;)*) => {$($(
        /// Exact if the integer fits in `N` limbs (64 bits fit in two, 128 in three), and
        /// otherwise rounded to nearest.
        impl<const N: usize> From<$int> for Expansion<N> {
            #[inline]
            fn from($n: $int) -> Self {
                $from
            }
        }

        /// Exact or an error. To drop a fraction, call [`Expansion::trunc`] first.
        impl<const N: usize> TryFrom<Expansion<N>> for $int {
            type Error = ToIntError;

            #[inline]
            fn try_from(x: Expansion<N>) -> Result<Self, ToIntError> {
                x.to_integer()
            }
        }
    )*)*};
}

conversions! {
    i8, i16, i32, u8, u16, u32: |n| Self::new(n.into());
    i64, u64: |n| Self::from_signed(n.into());
    isize, usize: |n| Self::from_signed(n as i128);
    i128: |n| Self::from_signed(n);
    u128: |n| n.try_into().map_or_else(|_| Self::from_unsigned(n), Self::from_signed);
}

impl<const N: usize> From<bool> for Expansion<N> {
    #[inline]
    fn from(flag: bool) -> Self {
        Self::new(flag.into())
    }
}
