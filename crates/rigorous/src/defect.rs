//! Why a ball has no value.

use core::fmt;

/// The domain error that made a ball defective.
///
/// It means that the operation is undefined at some point of its operands. The true value may be
/// elsewhere in them, so more limbs can cure it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Defect {
    /// The ball was made from NaN.
    NotANumber = 1,
    /// The ball was made with a negative radius, or with its bounds reversed.
    NegativeRadius,
    /// A divisor holds zero.
    DivisionByZero,
    /// An even root's argument reaches below zero.
    NegativeRoot,
    /// A logarithm's argument reaches zero.
    Logarithm,
    /// A power's base reaches below zero and its exponent is not an exact integer, or the base
    /// reaches zero and the exponent is not positive.
    Power,
    /// The argument of `asin`, `acos`, `acosh` or `atanh` leaves its domain, or a root has degree 0.
    OutsideDomain,
    /// The argument may hold a pole, as of `tan`.
    Pole,
    /// An angle is asked of a rectangle that holds the origin.
    Origin,
    /// An analytic function's argument meets its branch cut.
    BranchCut,
}

impl Defect {
    pub(crate) const ALL: [Self; 10] = [
        Self::NotANumber,
        Self::NegativeRadius,
        Self::DivisionByZero,
        Self::NegativeRoot,
        Self::Logarithm,
        Self::Power,
        Self::OutsideDomain,
        Self::Pole,
        Self::Origin,
        Self::BranchCut,
    ];

    /// The number that a defective ball keeps in place of its radius: 1 or more.
    pub(crate) fn code(self) -> f64 {
        f64::from(self as u8)
    }

    /// The cause in words. They are part of the stored text form, so they never change.
    pub(crate) const fn message(self) -> &'static str {
        match self {
            Self::NotANumber => "not a number",
            Self::NegativeRadius => "negative radius or reversed bounds",
            Self::DivisionByZero => "division by a ball that holds zero",
            Self::NegativeRoot => "even root of a ball that reaches below zero",
            Self::Logarithm => "logarithm of a ball that reaches zero",
            Self::Power => "power of a ball that is not positive",
            Self::OutsideDomain => "argument outside the domain",
            Self::Pole => "argument may hold a pole",
            Self::Origin => "angle of the origin",
            Self::BranchCut => "argument meets a branch cut",
        }
    }
}

impl fmt::Display for Defect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.message())
    }
}

impl core::error::Error for Defect {}
