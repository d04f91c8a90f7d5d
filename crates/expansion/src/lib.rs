//! [`Expansion<N>`]: a floating-point number held as the unevaluated sum of `N` doubles.
//!
//! Depend on the `multiword` crate, which re-exports everything here.

#![no_std]

mod arithmetic;
pub mod bounds;
#[doc(hidden)]
pub mod lanes;
mod number;
mod text;

pub use multiword_text::{ParseError, ParseErrorKind};
pub use number::{Dd, Expansion, Qd};
