//! Whole parts, Euclidean division and the neighbours of a number.

use multiword_dyadic::Dyadic;
use multiword_eft::pow2;
use multiword_expansion::Expansion;

use super::Wide;
use crate::value::Value::{self, Regular};

macro_rules! roundings {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $name(self) -> Self {
            self.whole(Expansion::$name, Dyadic::$name)
        }
    )*};
}

impl<const N: usize> Wide<N> {
    roundings! {
        /// The greatest integer not above `self`.
        floor;
        /// The least integer not below `self`.
        ceil;
        /// The integer part.
        trunc;
        /// The nearest integer, ties away from zero.
        round;
        /// The nearest integer, ties to even.
        round_ties_even;
    }

    fn whole(self, quick: fn(Expansion<N>) -> Expansion<N>, slow: fn(&Dyadic) -> Dyadic) -> Self {
        if let Some(x) = self.narrowed() {
            return quick(x).into();
        }
        match self.value() {
            Regular(x) => Self::nearest(&Value::signed(slow(&x), self.leading())),
            _ => self,
        }
    }

    /// The fractional part, `self - self.trunc()`, exactly.
    #[must_use]
    pub fn fract(self) -> Self {
        match self.value().finite() {
            Some(x) => Self::nearest(&Regular(x.sub(&x.trunc()))),
            None => Self::NAN,
        }
    }

    /// The exact remainder in `[0, |divisor|)`, for an infinite divisor too.
    fn euclid_rest(self, divisor: Self) -> Value {
        let rest = self.value().rem(&divisor.value());
        if rest.stand_in() < 0.0 {
            rest.add(&divisor.abs().value())
        } else {
            rest
        }
    }

    /// The remainder in `[0, |divisor|)`. As for `f64`, rounding can make it `|divisor|`.
    #[must_use]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        Self::nearest(&self.euclid_rest(divisor))
    }

    /// The whole number `q` for which `self - q * divisor` is in `[0, |divisor|)`.
    #[must_use]
    pub fn div_euclid(self, divisor: Self) -> Self {
        let (Regular(a), Regular(b)) = (self.value(), divisor.value()) else {
            let borrows = self < 0.0 && self.is_finite() && divisor.is_infinite();
            return if borrows {
                -divisor.signum()
            } else {
                self / divisor
            };
        };
        // A quotient that is cut above its units has far more bits than any length keeps.
        let quotient = a.div(&b.abs(), 4096).sticky().floor();
        let negative = quotient.is_negative() != b.is_negative();
        Self::nearest(&Value::signed(
            quotient.with_sign(negative),
            divisor.leading(),
        ))
    }

    /// The least number of this type above `self`. NaN and infinity stay as they are.
    ///
    /// Limbs may have gaps between them, so the step is not a measure of precision. For a
    /// tolerance use [`Self::EPSILON`].
    #[must_use]
    pub fn next_up(self) -> Self {
        match self.leading() {
            0.0 => return Self::MIN_POSITIVE,
            f64::NEG_INFINITY => return Self::MIN,
            leading if !leading.is_finite() => return self,
            _ => {}
        }
        // The step must be taken inside the binade that it leads through.
        let Self { mantissa, exponent } = Self::nearest(&self.value());
        let leaves = i32::from(mantissa == -pow2(Self::TOP));
        let next = Self {
            mantissa: mantissa.ldexp(leaves).next_up(),
            exponent: exponent - i64::from(leaves),
        };
        Self::nearest(&next.value())
    }

    /// The greatest number of this type below `self`; see [`Self::next_up`].
    #[must_use]
    pub fn next_down(self) -> Self {
        -(-self).next_up()
    }
}
