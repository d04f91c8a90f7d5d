//! Why a search cannot start or go on.

use crate::{Builtin, Hex, MAX_CASES};
use core::fmt;
use core::ops::RangeInclusive;

/// Why a search cannot start or go on.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// No [`Builtin`] has this name.
    UnknownFunction(String),
    /// An end of the range is infinite or NaN.
    NotFinite(f64),
    /// The range of arguments ends before it starts.
    ReversedRange(RangeInclusive<f64>),
    /// The range of exponents ends before it starts.
    ReversedExponents(RangeInclusive<i64>),
    /// An end of the range is outside [`Function::domain`](crate::Function::domain).
    OutsideDomain {
        /// That end.
        x: f64,
        /// The domain.
        domain: RangeInclusive<f64>,
    },
    /// An integer parameter is outside its limits.
    Parameter {
        /// Which one.
        name: &'static str,
        /// Its value.
        value: i64,
        /// Its limits.
        limits: RangeInclusive<i64>,
    },
    /// The distance to a decimal midpoint is not above 0 and at most 1/4.
    Distance(f64),
    /// The threshold lets too many cases through.
    TooManyCases {
        /// Roughly how many.
        expected: f64,
    },
    /// Too many arguments in a row are all cases, as for the sine of tiny numbers.
    AllCases {
        /// One of them.
        near: f64,
    },
    /// Too many numbers are exactly on a decimal midpoint.
    TooManyTies {
        /// Roughly how many.
        expected: f64,
    },
    /// The function is undefined at this argument, or 2000 bits do not determine its value.
    Undefined(f64),
    /// 2000 bits do not determine the decimal digits of numbers with this exponent.
    Undecided(i64),
}

impl Error {
    pub(crate) fn check(
        name: &'static str,
        value: impl Into<i64>,
        limits: RangeInclusive<i64>,
    ) -> Result<(), Self> {
        let value = value.into();
        if limits.contains(&value) {
            return Ok(());
        }
        Err(Self::Parameter {
            name,
            value,
            limits,
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownFunction(name) => {
                let known: Vec<_> = Builtin::ALL.iter().map(|f| f.name()).collect();
                write!(
                    f,
                    "unknown function `{name}`; the functions are {}",
                    known.join(", ")
                )
            }
            Self::NotFinite(x) => {
                write!(f, "the ends of the range must be finite doubles, not {x}")
            }
            Self::ReversedRange(range) => {
                let (from, to) = (range.start(), range.end());
                write!(
                    f,
                    "the range is reversed: its start {from:?} is above its end {to:?}"
                )
            }
            Self::ReversedExponents(range) => {
                let (from, to) = (range.start(), range.end());
                write!(
                    f,
                    "the range of exponents is reversed: its start {from} is above its end {to}"
                )
            }
            Self::OutsideDomain { x, domain } => write!(
                f,
                "{x:?} is outside the domain: the function is defined and its result in range only from {:?} to {:?}",
                domain.start(),
                domain.end(),
            ),
            Self::Parameter {
                name,
                value,
                limits,
            } => {
                let (least, most) = (limits.start(), limits.end());
                write!(f, "{name} must be from {least} to {most}, not {value}")
            }
            Self::Distance(within) => {
                write!(
                    f,
                    "the distance must be above 0 and at most 0.25, not {within:?}"
                )
            }
            Self::TooManyCases { expected } => write!(
                f,
                "too many cases: about {expected:.1e} lines, and the limit is {MAX_CASES:e}; tighten the threshold or shorten the range"
            ),
            Self::AllCases { near } => write!(
                f,
                "too many cases: every argument near {} is one, which makes over {MAX_CASES:e} lines; tighten the threshold or leave those arguments out",
                Hex(*near),
            ),
            Self::TooManyTies { expected } => write!(
                f,
                "too many cases: about {expected:.1e} numbers are exactly on a midpoint, and the limit is {MAX_CASES:e} lines"
            ),
            Self::Undefined(x) => write!(
                f,
                "the function is undefined at {}, or 2000 bits do not determine its value",
                Hex(*x),
            ),
            Self::Undecided(exponent) => {
                write!(
                    f,
                    "2000 bits do not determine the digits at exponent {exponent}"
                )
            }
        }
    }
}

impl core::error::Error for Error {}
