//! The traits of other crates.

#[cfg(feature = "approx")]
mod approx;
mod cast;
#[cfg(feature = "faer")]
mod faer;
mod float;
mod forward;
#[cfg(any(feature = "arbitrary", feature = "quickcheck"))]
mod fuzzing;
#[cfg(feature = "nalgebra")]
mod nalgebra;
mod num;
mod pow;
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

#[cfg(feature = "ndarray")]
impl<const N: usize> ndarray::NdFloat for crate::Expansion<N> {}
