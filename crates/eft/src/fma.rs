//! The fused multiply-add instruction in a build with default flags.
//!
//! The x86-64 baseline lacks FMA, so there `f64::mul_add` is a library call. This module reaches
//! the instruction after a run-time check instead, and holds all the `unsafe` of the number crates.

#[cfg(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_feature = "fma")
))]
pub use checked::{mul_add, run_scalar};
#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_feature = "fma")
)))]
pub use known::{mul_add, run_scalar};

/// Targets whose instructions are settled at compile time.
#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_feature = "fma")
)))]
mod known {
    use crate::Kernel;

    #[inline(always)]
    pub fn mul_add(a: f64, b: f64, c: f64) -> f64 {
        // A system's own emulation is not always correctly rounded, so only hardware is trusted.
        #[cfg(all(feature = "std", any(target_feature = "fma", target_arch = "aarch64")))]
        return f64::mul_add(a, b, c);
        #[cfg(not(all(feature = "std", any(target_feature = "fma", target_arch = "aarch64"))))]
        return libm::fma(a, b, c);
    }

    /// Runs a kernel on the fastest scalar lane of this processor.
    #[inline]
    pub fn run_scalar<K: Kernel>(kernel: K) -> K::Output {
        kernel.run(0.0)
    }
}

#[cfg(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_feature = "fma")
))]
#[allow(unsafe_code)]
mod checked {
    use core::arch::asm;
    use core::arch::x86_64::{_mm_cvtsd_f64, _mm_fmadd_sd, _mm_set_sd};
    use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

    use crate::scalar::{Single, forward_operators};
    use crate::{Kernel, Unfused};

    cpufeatures::new!(cpu, "avx", "fma");

    /// Set once FMA has been found, so that the common case is one load and one branch.
    static FOUND: AtomicBool = AtomicBool::new(false);

    fn detect() -> bool {
        let found = cpu::get();
        if found {
            FOUND.store(true, Relaxed);
        }
        found
    }

    /// One FMA that inlines into code compiled without the feature.
    #[inline(always)]
    pub fn mul_add(a: f64, b: f64, mut c: f64) -> f64 {
        if !FOUND.load(Relaxed) {
            return emulate(a, b, c);
        }
        // SAFETY: the processor has FMA, and the instruction touches only these registers. The
        // block is not `pure`, so the compiler cannot move it above the check.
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

    /// Runs a kernel on the fastest scalar lane of this processor, checking for FMA once.
    #[inline(always)]
    pub fn run_scalar<K: Kernel>(kernel: K) -> K::Output {
        if FOUND.load(Relaxed) {
            // SAFETY: the processor has FMA.
            unsafe { run_fused(kernel) }
        } else {
            run_unfused(kernel)
        }
    }

    #[target_feature(enable = "fma")]
    fn run_fused<K: Kernel>(kernel: K) -> K::Output {
        kernel.run(Fused(0.0))
    }

    #[cold]
    #[inline(never)]
    fn run_unfused<K: Kernel>(kernel: K) -> K::Output {
        detect();
        kernel.run(Unfused(0.0))
    }

    /// An `f64` that exists only on a processor with FMA.
    #[derive(Clone, Copy)]
    struct Fused(f64);

    forward_operators!(Fused);

    impl Single for Fused {
        #[inline(always)]
        fn wrap(self, value: f64) -> Self {
            Self(value)
        }

        #[inline(always)]
        fn value(&self) -> &f64 {
            &self.0
        }

        #[inline(always)]
        fn value_mut(&mut self) -> &mut f64 {
            &mut self.0
        }

        #[inline(always)]
        fn fused(self, b: f64, c: f64) -> f64 {
            // SAFETY: every `Fused` descends from the one that `run_fused` makes.
            unsafe {
                _mm_cvtsd_f64(_mm_fmadd_sd(
                    _mm_set_sd(self.0),
                    _mm_set_sd(b),
                    _mm_set_sd(c),
                ))
            }
        }
    }
}
