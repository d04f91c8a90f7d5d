//! The traits of other crates.

#[cfg(feature = "approx")]
mod approx;
mod cast;
#[cfg(feature = "faer")]
mod faer;
mod forward;
#[cfg(any(feature = "arbitrary", feature = "quickcheck"))]
mod fuzzing;
mod num;
mod radix;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "serde")]
mod serde;

#[cfg(feature = "rand")]
pub use self::rand::UniformExpansion;
pub use radix::ParseRadixError;

/// Allows `&array * x`.
#[cfg(feature = "ndarray")]
impl<const N: usize> ndarray::ScalarOperand for crate::Expansion<N> {}
