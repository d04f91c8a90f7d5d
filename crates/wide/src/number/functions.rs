//! The elementary functions: `Expansion`'s where the argument and the result are well inside its
//! range, and the long path elsewhere.

use multiword_expansion::Expansion;
use multiword_transcendental::long::BigBall;

use super::{Wide, is_safe};
use crate::long::{self, Function};

/// Defines functions of one argument, each with its model in `f64`.
macro_rules! unary {
    (saturates: $saturates:literal; $($(#[$doc:meta])* $name:ident = $model:expr;)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $name(self) -> Self {
            const LONG: Function = Function {
                model: $model,
                saturates: $saturates,
                short: BigBall::$name,
                long: BigBall::$name,
            };
            self.quickly(Expansion::$name)
                .unwrap_or_else(|| Self::nearest(&LONG.at(&self.value(), Self::MANTISSA_DIGITS)))
        }
    )*};
}

/// Defines functions of two arguments.
macro_rules! binary {
    ($($(#[$doc:meta])* $name:ident($other:ident);)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $name(self, $other: Self) -> Self {
            let quick = $other.narrowed().and_then(|b| self.quickly(|a| a.$name(b)));
            self.either($other, quick, |a, b| long::$name(a, b, Self::MANTISSA_DIGITS))
        }
    )*};
}

/// The elementary functions, with the special values of `f64`'s and the error bounds of
/// `Expansion`'s.
///
/// An angle is reduced with 5888 bits of pi. So [`sin`](Self::sin), [`cos`](Self::cos) and
/// [`tan`](Self::tan) work up to about `2^(5800 - 53N)`, and give NaN at once beyond that.
///
/// ```
/// # use multiword_wide::Wide;
/// let huge = Wide::<3>::from(10).powi(1_000_000);
/// assert_eq!(format!("{:.10}", huge.ln()), "2302585.0929940457");
/// assert!(huge.sin().is_nan());
/// ```
impl<const N: usize> Wide<N> {
    unary! { saturates: true;
        /// `e^self`.
        exp = libm::exp;
        /// `2^self`.
        exp2 = libm::exp2;
        /// `10^self`.
        exp10 = libm::exp10;
        /// `e^self - 1`, accurate near zero.
        exp_m1 = libm::expm1;
        /// The hyperbolic sine.
        sinh = libm::sinh;
        /// The hyperbolic cosine.
        cosh = libm::cosh;
        /// The hyperbolic tangent.
        tanh = libm::tanh;
    }

    unary! { saturates: false;
        /// The natural logarithm.
        ln = libm::log;
        /// The logarithm to base 2.
        log2 = libm::log2;
        /// The logarithm to base 10.
        log10 = libm::log10;
        /// `ln(1 + self)`, accurate near zero.
        ln_1p = libm::log1p;
        /// `1 / sqrt(self)`.
        rsqrt = |x| 1.0 / libm::sqrt(x);
        /// The sine.
        sin = libm::sin;
        /// The cosine.
        cos = libm::cos;
        /// The tangent.
        tan = libm::tan;
        /// The inverse sine, from `-π/2` to `π/2`.
        asin = libm::asin;
        /// The inverse cosine, from 0 to `π`.
        acos = libm::acos;
        /// The inverse tangent, from `-π/2` to `π/2`.
        atan = libm::atan;
        /// The inverse hyperbolic sine.
        asinh = libm::asinh;
        /// The inverse hyperbolic cosine.
        acosh = |x| libm::sqrt(x - 1.0);
        /// The inverse hyperbolic tangent.
        atanh = libm::atanh;
        /// Converts radians to degrees.
        to_degrees = |x| x;
        /// Converts degrees to radians.
        to_radians = |x| x;
    }

    binary! {
        /// `self^exponent`. A negative base needs a whole exponent.
        powf(exponent);
        /// The logarithm to any base.
        log(base);
        /// `sqrt(self^2 + other^2)`.
        hypot(other);
        /// The angle of the point `(x, self)`, from `-π` to `π`.
        atan2(x);
    }

    /// `(1 + self)^exponent`, also where `1 + self` would round to 1.
    ///
    /// ```
    /// # use multiword_wide::Wide;
    /// let n: Wide<2> = "1e600000000".parse()?;
    /// assert_eq!(format!("{:.25}", n.recip().powf_1p(n)), "2.7182818284590452353602875");
    /// # Ok::<(), multiword_expansion::ParseError>(())
    /// ```
    #[must_use]
    pub fn powf_1p(self, exponent: Self) -> Self {
        let (x, y) = (self.value(), exponent.value());
        Self::nearest(&long::powf_1p(&x, &y, Self::MANTISSA_DIGITS))
    }

    /// The sine and the cosine.
    #[must_use]
    pub fn sin_cos(self) -> (Self, Self) {
        let quick = |x: Expansion<N>| {
            let (sin, cos) = x.sin_cos();
            Self::normalised(sin, 0).zip(Self::normalised(cos, 0))
        };
        let both = self.narrowed().and_then(quick);
        both.unwrap_or_else(|| (self.sin(), self.cos()))
    }

    /// `self` to a whole power. The error does not grow with the exponent.
    #[must_use]
    pub fn powi(self, n: i32) -> Self {
        let exponent = self.exponent.saturating_mul(n.into());
        let quick = if Self::IS_SHORT && is_safe(exponent) {
            Self::normalised(self.mantissa.powi(n), exponent)
        } else {
            None
        };
        quick.unwrap_or_else(|| Self::nearest(&long::powi(&self.value(), n, Self::WORKING_BITS)))
    }

    /// The real root of degree `n`: NaN if `n` is zero, or even with `self` below zero.
    #[must_use]
    pub fn nth_root(self, n: u32) -> Self {
        match n {
            2 => self.sqrt(),
            _ => Self::nearest(&long::nth_root(&self.value(), n, Self::MANTISSA_DIGITS)),
        }
    }

    /// The cube root.
    #[must_use]
    pub fn cbrt(self) -> Self {
        let quick = self.quickly(Expansion::cbrt);
        quick.unwrap_or_else(|| self.nth_root(3))
    }

    /// `Expansion`'s function, if it sees the exact argument and its result has all its bits.
    #[inline]
    fn quickly(self, function: impl FnOnce(Expansion<N>) -> Expansion<N>) -> Option<Self> {
        if const { Self::IS_SHORT } {
            Self::normalised(function(self.narrowed()?), 0)
        } else {
            None
        }
    }
}
