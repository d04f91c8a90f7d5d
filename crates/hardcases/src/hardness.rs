//! From a ball around the distance to a boundary, to a verdict.

use core::fmt;
use multiword::{Truth, WideBall};

/// The limbs of the balls that do nearly all the work.
pub(crate) const SHORT: usize = 4;
/// The limbs of the balls that decide what those cannot.
pub(crate) const LONG: usize = 39;

/// The error of [`Hardness::Bits`].
const TOLERANCE: f64 = 1e-5;

/// How close a result is to its boundary: `-log2` of the distance.
///
/// It prints as `47.31`, `exact` or `>2010`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hardness {
    /// This many bits, to within 1e-5.
    Bits(f64),
    /// So close that the longest balls cannot tell it from the boundary: this many bits or more.
    AtLeast(f64),
    /// On the boundary.
    Exact,
}

impl Hardness {
    /// The bits, or their lower bound; infinite on the boundary.
    pub fn bits(self) -> f64 {
        match self {
            Self::Bits(bits) | Self::AtLeast(bits) => bits,
            Self::Exact => f64::INFINITY,
        }
    }
}

impl fmt::Display for Hardness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bits(bits) => write!(f, "{bits:.2}"),
            Self::AtLeast(bits) => write!(f, ">{bits}"),
            Self::Exact => f.write_str("exact"),
        }
    }
}

/// The ball is too wide for a verdict.
#[derive(Debug)]
pub(crate) struct Unsure;

/// The hardness of a signed distance, or `None` if it exceeds `within`.
pub(crate) fn judge<const N: usize>(
    offset: WideBall<N>,
    within: f64,
) -> Result<Option<Hardness>, Unsure> {
    let distance = offset.abs();
    let inside = match distance.greater_than(within) {
        Truth::True => return Ok(None),
        Truth::False => true,
        Truth::Undetermined => false,
    };
    if distance.equals(0.0).is_true() {
        return Ok(Some(Hardness::Exact));
    }
    let (least, most) = (-distance.log2()).bounds();
    // A long ball across the threshold counts as within it.
    if most - least <= TOLERANCE && (inside || N == LONG) {
        return Ok(Some(Hardness::Bits(least)));
    }
    if inside && N == LONG {
        let greatest = WideBall::<1>::from(distance.abs_upper());
        return Ok(Some(Hardness::AtLeast(
            (-greatest.log2()).bounds().0.floor(),
        )));
    }
    Err(Unsure)
}
