//! Elementary functions of floating-point expansions. Internal to multiword: call them as methods
//! of `Expansion`.
//!
//! There are three layers, and every error bound in them is proved.
//!
//! | layer | what | for |
//! |---|---|---|
//! | `fast` | exp, ln, sin, cos and atan by tables, in fixed point, on any lane | up to nine limbs |
//! | `derived` | the other functions from those, with one more limb | up to eight limbs |
//! | `long` | every function in ball arithmetic on big floats | rare arguments, and more limbs |

#![no_std]

#[doc(hidden)]
pub mod derived;
#[doc(hidden)]
pub mod fast;
#[doc(hidden)]
pub mod long;
