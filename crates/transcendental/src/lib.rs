//! Elementary functions of floating-point expansions.

#![no_std]

#[doc(hidden)]
pub mod long;
