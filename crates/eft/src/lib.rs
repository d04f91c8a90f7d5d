//! Error-free transformations, written once over [`Lane`]: an `f64` or a SIMD vector.
//!
//! ```
//! use multiword_eft::{two_prod, two_sum};
//!
//! let (sum, error) = two_sum(0.1, 0.2);
//! assert_eq!((sum, error), (0.30000000000000004, -2.0_f64.powi(-55)));
//! assert_eq!(two_prod(3.0, 1.0 / 3.0), (1.0, -2.0_f64.powi(-54)));
//! ```

#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod accumulator;
mod lane;
mod renormalise;
mod scalar;
mod software;
#[cfg_attr(
    all(target_arch = "x86_64", target_feature = "sse2"),
    path = "x86_64/mod.rs"
)]
mod target;
mod transform;

pub use accumulator::{Accumulator, Rounding};
pub use lane::{Kernel, Lane, Mask, Sealed, load_by_element, store_by_element, unsorted_sum_error};
pub use renormalise::{in_form, is_normalised, renormalise, settle};
pub use scalar::Unfused;
pub use target::{detect, inline_lane, minus_one, prefetch, run_doubles, run_scalar};
pub use transform::{
    fast_two_sum, kahan_sum, split, three_sum, three_sum_to_two, two_prod, two_prod_dekker, two_sum,
};

/// Whether the optimiser may vectorise a user's loop over this lane, as it does if the build enables
/// wide vectors and the loop calls no function. Without `std`, an FMA is as opaque as a call.
#[doc(hidden)]
pub const fn vectorises<L: Lane>() -> bool {
    L::IS_F64
        && cfg!(all(
            feature = "std",
            target_feature = "avx2",
            target_feature = "fma"
        ))
}

/// `2^exponent`, for an exponent from -1022 to 1023.
#[doc(hidden)]
#[inline(always)]
pub const fn pow2(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
