//! The functions that can be searched.

use super::Series;
use crate::Error;
use core::fmt;
use core::ops::RangeInclusive;
use core::str::FromStr;

/// A real function, written in the arithmetic of [`Series`].
///
/// The search takes values, derivatives and error bounds from that one formula.
///
/// ```
/// use multiword_hardcases::{Function, Search, Series, Sweep};
///
/// struct Logistic;
///
/// impl Function for Logistic {
///     fn eval<const N: usize>(&self, x: Series<N>) -> Series<N> {
///         1.0 / (1.0 + (-x).exp())
///     }
/// }
///
/// let search = Search::new(Logistic, 1.0..=1.000001, 28)?;
/// let first = search.cases().next().unwrap()?;
/// assert!(first.hardness.bits() >= 28.0);
/// # Ok::<(), multiword_hardcases::Error>(())
/// ```
pub trait Function: Sync {
    /// The function of `x`. It must be the same function for every `x` and `N`.
    fn eval<const N: usize>(&self, x: Series<N>) -> Series<N>;

    /// The arguments that a search may ask for; by default, all.
    fn domain(&self) -> RangeInclusive<f64> {
        f64::MIN..=f64::MAX
    }
}

/// The functions that the command knows by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Builtin {
    /// `e^x`.
    Exp,
    /// `2^x`.
    Exp2,
    /// The natural logarithm; also read as `log`.
    Ln,
    /// The logarithm to base 2.
    Log2,
    /// The sine.
    Sin,
    /// The cosine.
    Cos,
    /// The tangent.
    Tan,
    /// The inverse tangent.
    Atan,
}

impl Builtin {
    /// Every one.
    pub const ALL: &[Self] = &[
        Self::Exp,
        Self::Exp2,
        Self::Ln,
        Self::Log2,
        Self::Sin,
        Self::Cos,
        Self::Tan,
        Self::Atan,
    ];

    /// The name of the method of `f64`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exp => "exp",
            Self::Exp2 => "exp2",
            Self::Ln => "ln",
            Self::Log2 => "log2",
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Tan => "tan",
            Self::Atan => "atan",
        }
    }
}

impl Function for Builtin {
    fn eval<const N: usize>(&self, x: Series<N>) -> Series<N> {
        match self {
            Self::Exp => x.exp(),
            Self::Exp2 => x.exp2(),
            Self::Ln => x.ln(),
            Self::Log2 => x.log2(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Atan => x.atan(),
        }
    }

    /// The exponentials end at the first integer where they overflow, and at -10^9.
    fn domain(&self) -> RangeInclusive<f64> {
        match self {
            Self::Exp => -1e9..=710.0,
            Self::Exp2 => -1e9..=1024.0,
            Self::Ln | Self::Log2 => f64::from_bits(1)..=f64::MAX,
            Self::Sin | Self::Cos | Self::Tan | Self::Atan => f64::MIN..=f64::MAX,
        }
    }
}

impl fmt::Display for Builtin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Builtin {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let lower = text.to_ascii_lowercase();
        let name = if lower == "log" { "ln" } else { &lower };
        let found = Self::ALL.iter().find(|function| function.name() == name);
        found
            .copied()
            .ok_or_else(|| Error::UnknownFunction(text.into()))
    }
}
