//! [`Expansion<N>`]: a floating-point number held as the unevaluated sum of `N` doubles.
//!
//! Depend on the `multiword` crate, which re-exports everything here.

#![no_std]

mod number;

pub use number::{Dd, Expansion, Qd};
