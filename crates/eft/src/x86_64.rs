//! Scalar code on x86-64, whose baseline lacks FMA: with default flags `f64::mul_add` is a library
//! call. This module reaches the instruction after a run-time check instead.
//!
//! It holds all the `unsafe` of the number crates. There are two reasons for it: every x86-64
//! processor has SSE2, and a [`Fused`] exists only after FMA has been found.

#![allow(unsafe_code)]

use core::arch::asm;
use core::arch::x86_64::*;
use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::{Kernel, Lane, Mask, Sealed, Unfused};

cpufeatures::new!(cpu, "avx", "fma");

/// Set once FMA has been found, so that the common case is one load and one branch.
static FOUND: AtomicBool = AtomicBool::new(false);

#[inline(always)]
fn has_fma() -> bool {
    cfg!(target_feature = "fma") || FOUND.load(Relaxed)
}

fn detect() {
    if cpu::get() {
        FOUND.store(true, Relaxed);
    }
}

/// One FMA that inlines into code compiled without the feature.
#[inline(always)]
pub fn mul_add(a: f64, b: f64, mut c: f64) -> f64 {
    #[cfg(feature = "std")]
    if cfg!(target_feature = "fma") {
        return f64::mul_add(a, b, c);
    }
    if !has_fma() {
        return emulate(a, b, c);
    }
    // SAFETY: the processor has FMA, and the instruction touches only these registers. The block is
    // not `pure`, so the compiler cannot move it above the check.
    unsafe {
        asm!(
            "vfmadd231sd {c}, {a}, {b}",
            a = in(xmm_reg) a,
            b = in(xmm_reg) b,
            c = inout(xmm_reg) c,
            options(nomem, nostack, preserves_flags),
        );
    }
    c
}

#[cold]
#[inline(never)]
fn emulate(a: f64, b: f64, c: f64) -> f64 {
    detect();
    libm::fma(a, b, c)
}

/// -1, out of the optimiser's sight, so that an FMA with this factor is not turned into a subtraction.
#[doc(hidden)]
#[inline(always)]
pub fn minus_one() -> f64 {
    let mut value = -1.0;
    // SAFETY: the block is empty.
    unsafe {
        asm!("/* {0} */", inout(xmm_reg) value, options(pure, nomem, nostack, preserves_flags))
    };
    value
}

/// Two `two_sum`s in one register. With wider vectors enabled, a user's loop vectorises better
/// without it.
#[cfg(not(target_feature = "fma"))]
#[inline(always)]
pub fn two_sums(a: [f64; 2], b: [f64; 2]) -> ([f64; 2], [f64; 2]) {
    // SAFETY: SSE2; and a vector of two doubles is laid out as an array.
    unsafe {
        let (a, b) = (_mm_set_pd(a[1], a[0]), _mm_set_pd(b[1], b[0]));
        let sum = _mm_add_pd(a, b);
        let b_part = _mm_sub_pd(sum, a);
        let error = _mm_add_pd(
            _mm_sub_pd(a, _mm_sub_pd(sum, b_part)),
            _mm_sub_pd(b, b_part),
        );
        core::mem::transmute::<[__m128d; 2], [[f64; 2]; 2]>([sum, error]).into()
    }
}

/// Runs a kernel on the fastest scalar lane of this processor, checking for FMA once.
#[inline(always)]
pub fn run_scalar<K: Kernel>(kernel: K) -> K::Output {
    if has_fma() {
        // SAFETY: the processor has FMA.
        unsafe { run_fused(kernel) }
    } else {
        run_unfused(kernel)
    }
}

#[target_feature(enable = "fma")]
fn run_fused<K: Kernel>(kernel: K) -> K::Output {
    kernel.run(Fused(_mm_setzero_pd()))
}

#[cold]
#[inline(never)]
fn run_unfused<K: Kernel>(kernel: K) -> K::Output {
    detect();
    kernel.run(Unfused(0.0))
}

/// One double, in both halves of a register.
///
/// The optimiser pairs up plain doubles at a cost of more shuffles than it saves, and moves them to
/// integer registers for bit operations. It leaves vectors alone.
#[derive(Clone, Copy)]
struct Fused(__m128d);

#[derive(Clone, Copy)]
struct FusedMask(__m128d);

/// Defines methods that are one expression of intrinsics.
macro_rules! instructions {
    ($(fn $name:ident $parameters:tt -> $output:ty = $value:expr;)*) => {$(
        #[inline(always)]
        fn $name $parameters -> $output {
            // SAFETY: every `Fused` descends from the one that `run_fused` makes.
            unsafe { $value }
        }
    )*};
}

macro_rules! operators {
    ($($type:ident: $operator:ident $method:ident $intrinsic:ident,)*) => {$(
        impl $operator for $type {
            type Output = Self;

            instructions! { fn $method(self, other: Self) -> Self = Self($intrinsic(self.0, other.0)); }
        }
    )*};
}

operators! {
    Fused: Add add _mm_add_pd,
    Fused: Sub sub _mm_sub_pd,
    Fused: Mul mul _mm_mul_pd,
    Fused: Div div _mm_div_pd,
    FusedMask: BitAnd bitand _mm_and_pd,
    FusedMask: BitOr bitor _mm_or_pd,
}

impl Neg for Fused {
    type Output = Self;

    // Not an exclusive or, so that the optimiser knows it for a negation and folds it away.
    instructions! { fn neg(self) -> Self = Self(_mm_sub_pd(_mm_set1_pd(-0.0), self.0)); }
}

impl Not for FusedMask {
    type Output = Self;

    instructions! { fn not(self) -> Self = Self(_mm_xor_pd(self.0, _mm_castsi128_pd(_mm_set1_epi64x(-1)))); }
}

impl Sealed for FusedMask {}

impl Mask for FusedMask {
    instructions! {
        fn all(self) -> bool = _mm_movemask_pd(self.0) == 3;
        fn any(self) -> bool = _mm_movemask_pd(self.0) != 0;
        fn to_bits(self) -> u64 = u64::from(_mm_movemask_pd(self.0) != 0);
    }
}

impl Sealed for Fused {}

impl Lane for Fused {
    type Mask = FusedMask;

    const WIDTH: usize = 1;

    #[inline(always)]
    fn set(&mut self, _: usize, value: f64) {
        let mut both = self.splat(value).0;
        // SAFETY: the block is empty. It hides that the halves are equal.
        unsafe {
            asm!("/* {0} */", inout(xmm_reg) both, options(pure, nomem, nostack, preserves_flags))
        };
        self.0 = both;
    }

    /// By pairs, as the caller will copy them: a load that spans two stores has to wait.
    #[inline(always)]
    fn store<const N: usize>(columns: [Self; N], rows: &mut [[f64; N]]) {
        let (pairs, last) = rows[0].as_chunks_mut::<2>();
        for (k, pair) in pairs.iter_mut().enumerate() {
            // SAFETY: SSE2, and a pair has room for a vector.
            unsafe {
                _mm_storeu_pd(
                    pair.as_mut_ptr(),
                    _mm_move_sd(columns[2 * k + 1].0, columns[2 * k].0),
                )
            };
        }
        if let [last] = last {
            *last = columns[N - 1].get(0);
        }
    }

    #[inline(always)]
    fn sub_aside(self, other: Self) -> Self {
        other.mul_add(self.splat(minus_one()), self)
    }

    instructions! {
        fn splat(self, value: f64) -> Self = Self(_mm_set1_pd(value));
        fn get(&self, _i: usize) -> f64 = _mm_cvtsd_f64(self.0);
        fn mul_add(self, b: Self, c: Self) -> Self = Self(_mm_fmadd_pd(self.0, b.0, c.0));
        fn sqrt(self) -> Self = Self(_mm_sqrt_pd(self.0));
        fn equals(self, other: Self) -> FusedMask = FusedMask(_mm_cmpeq_pd(self.0, other.0));
        fn less(self, other: Self) -> FusedMask = FusedMask(_mm_cmplt_pd(self.0, other.0));
        fn less_or_equal(self, other: Self) -> FusedMask = FusedMask(_mm_cmple_pd(self.0, other.0));
        fn select(mask: FusedMask, yes: Self, no: Self) -> Self = Self(_mm_blendv_pd(no.0, yes.0, mask.0));
        fn and_bits(self, other: Self) -> Self = Self(_mm_and_pd(self.0, other.0));
        fn or_bits(self, other: Self) -> Self = Self(_mm_or_pd(self.0, other.0));
        fn xor_bits(self, other: Self) -> Self = Self(_mm_xor_pd(self.0, other.0));
        fn sub_bits(self, other: Self) -> Self =
            Self(_mm_castsi128_pd(_mm_sub_epi64(_mm_castpd_si128(self.0), _mm_castpd_si128(other.0))));
        fn shl_bits(self, count: u32) -> Self =
            Self(_mm_castsi128_pd(_mm_sll_epi64(_mm_castpd_si128(self.0), _mm_cvtsi32_si128(count as i32))));
        fn shr_bits(self, count: u32) -> Self =
            Self(_mm_castsi128_pd(_mm_srl_epi64(_mm_castpd_si128(self.0), _mm_cvtsi32_si128(count as i32))));
    }
}
