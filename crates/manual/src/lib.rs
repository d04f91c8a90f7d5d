//! Runs the Rust code of the README and of `docs/` as doctests.
//!
//! The pages are outside every package, so a published crate cannot include them.

#[cfg(doctest)]
#[doc = include_str!("../../../README.md")]
mod readme {}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/arrays.md")]
mod arrays {}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/balls.md")]
mod balls {}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/complex.md")]
mod complex {}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/hard-cases.md")]
mod hard_cases {}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/moving-from-f64.md")]
mod moving_from_f64 {}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/text.md")]
mod text {}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/wide.md")]
mod wide {}
