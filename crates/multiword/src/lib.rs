//! Floating-point numbers of 32 to 600 digits that stand in for `f64`.

#![no_std]

pub use multiword_expansion::bounds;
pub use multiword_expansion::{Dd, Expansion, Qd};
pub use multiword_expansion::{ParseError, ParseErrorKind, dd, qd};
#[doc(inline)]
pub use multiword_slice as slice;
