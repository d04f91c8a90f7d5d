//! Whole powers and roots.

use crate::{Approx, BigFloat, Rounding};

impl<const W: usize> BigFloat<W> {
    /// `self^n` within a relative `2^(2 - bits)`; exact if that has at most `bits` bits.
    ///
    /// Requires `bits + 66 <= MAX_BITS`, and an exponent of the result within ±2^62.
    pub fn pow(&self, n: u64, bits: u32) -> Approx<W> {
        let Some(top) = n.checked_ilog2() else {
            return Approx::exact(Self::power_of_two(0));
        };
        // A relative error made where the power is k is raised to at most n / k. With two products
        // a step, those exponents sum to less than 2n < 2^(top + 2), and so the value is too small
        // by less than 2^-(bits + 1) of the truth, which is less than 2^-bits of itself.
        let working = bits + top + 3;
        debug_assert!(working <= Self::MAX_BITS);
        let mut inexact = false;
        let mut product = |a: &Self, b: &Self| {
            let product = a.mul_approx(b, working);
            inexact |= product.error.is_some();
            product.value
        };
        let mut value = self.clone();
        for bit in (0..top).rev() {
            value = product(&value, &value);
            if n >> bit & 1 == 1 {
                value = product(&value, self);
            }
        }
        let error = value
            .exponent()
            .filter(|_| inexact)
            .map(|e| e + 1 - i64::from(bits));
        Approx { value, error }
    }

    /// The `n`th root of the magnitude, within a relative `2^-bits`.
    ///
    /// Requires `n >= 1` and `bits + 80 <= MAX_BITS`.
    pub fn nth_root(&self, n: u32, bits: u32) -> Approx<W> {
        let Some(exponent) = self.exponent() else {
            return Approx::exact(Self::ZERO);
        };
        // The guess is good to about 50 bits, so its power is good to about 18 or more.
        let significand = self.abs().ldexp(-exponent).to_f64(Rounding::Nearest);
        let log = exponent.rem_euclid(n.into()) as f64 + libm::log2(significand);
        let guess = libm::exp2(log / f64::from(n));
        let mut root = Self::from_f64(guess).ldexp(exponent.div_euclid(n.into()));

        let (target, divisor) = (self.abs(), Self::from_u128(n.into()));
        let full = bits + 8;
        let mut working = full.min(128);
        loop {
            // Newton's step is root (1 + d / n), with d = target / root^n - 1.
            let power = root.pow(n.into(), working).value;
            let residual = target.sub(&power);
            let good = match (residual.exponent(), power.exponent()) {
                (Some(r), Some(p)) => (p - r - 1).clamp(0, working.into()) as u32,
                _ => working,
            };
            let short = working - good + 4;
            let step = residual.div(&power.mul(&divisor), short).value;
            let extra = n.ilog2() + 1;
            root = root
                .add_truncated(&root.mul_approx(&step, short).value, working + extra)
                .value;
            // As |d| < 2^-good, the exact step misses (1 + d)^(1/n) by less than d^2, and the
            // roundings above add less than 6 * 2^-working: in all, less than 2^-(bits + 5).
            if working == full && 2 * good >= full {
                let error = root.exponent().map(|e| e - 4 - i64::from(bits));
                return Approx { value: root, error };
            }
            working = full.min(working.max(4 * good));
        }
    }
}
