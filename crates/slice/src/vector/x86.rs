//! Instructions that the portable vectors have no name for.

#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;

use fearless_simd::{f64x4, f64x8, kernel, prelude::*};

/// Defines a function that replaces two vectors by two instructions' results on them.
macro_rules! both {
    ($(#[$doc:meta])* $name:ident: $level:tt, $vector:ident, $first:expr, $second:expr) => {
        kernel!(
            $(#[$doc])*
            #[inline(always)]
            pub fn $name(token: $level, a: &mut [f64], b: &mut [f64]) {
                let (x, y) = ($vector::from_slice(token, a).into(), $vector::from_slice(token, b).into());
                $vector::simd_from(token, $first(x, y)).store_slice(a);
                $vector::simd_from(token, $second(x, y)).store_slice(b);
            }
        );
    };
}

both!(
    /// Puts the larger magnitude first, and of equal ones the positive. A fast sum is then exact, so
    /// `two_sum` takes 5 instructions instead of 6, and its chain is 3 long instead of 5.
    sort_by_magnitude: Avx512, f64x8, _mm512_range_pd::<0b0111>, _mm512_range_pd::<0b0110>
);
both!(transpose_pairs_512: Avx512, f64x8, _mm512_unpacklo_pd, _mm512_unpackhi_pd);
both!(transpose_pairs_256: Avx2, f64x4, _mm256_unpacklo_pd, _mm256_unpackhi_pd);
