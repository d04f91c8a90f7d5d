//! Quotients and square roots: scale to about 1, work in fixed point, and scale back.
//!
//! With a tail at index `N` the fixed-point error, conversions included, is under `32 ε` of the
//! result, which is `2^(4N - 44)` units: at most 1/256. Rounding to limbs adds one.

use multiword_dyadic::limbs;
use multiword_eft::{Lane, Mask, pow2};

use crate::fixed::{self, Digits};
use crate::{MAX_LIMBS, each_lane, least_precise, mend, resize, scale, scale_back, select};

/// The power of two that takes a normal `x` into `[2, 4)`; infinite for a subnormal or zero, and
/// zero for an infinity or NaN.
#[cfg_attr(not(debug_assertions), inline(always))]
fn normaliser<L: Lane>(x: L) -> L {
    x.splat(f64::INFINITY).sub_bits(x.binade())
}

/// The digits of `x` scaled into `[2, 4)`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn normalised<L: Lane, const N: usize, const M: usize>(x: [L; N]) -> Digits<L> {
    fixed::from_limbs::<L, N, M, true>(scale(x, normaliser(x[0])))
}

/// `a / b` with the tail at index `M`, for a divisor of `K` limbs.
#[cfg_attr(not(debug_assertions), inline(always))]
fn divide<L: Lane, const N: usize, const K: usize, const M: usize>(a: [L; N], b: [L; K]) -> [L; N] {
    let count = if K == 1 { 2 } else { M + 1 };
    let digits = fixed::div::<L, M>(normalised::<L, N, M>(a), normalised::<L, K, M>(b), count);
    let factor = a[0].binade() * normaliser(b[0]) * a[0].splat(0.5);
    let mut quotient = scale_back(fixed::to_limbs::<L, N, M>(digits), factor);

    // Fixed point would drop the low limbs of a dividend with wide gaps, even when dividing by 1.
    let b: [L; N] = resize(b);
    let by_power = b[0].abs().equals(b[0].binade()) & b[1].equals(factor.splat(0.0));
    if by_power.any() {
        let mut shifted = a;
        for k in 0..N {
            shifted[k] = a[k] / b[0] + factor.splat(0.0);
        }
        quotient = select(by_power, shifted, quotient);
    }
    mend(
        quotient,
        factor.within(const { least_precise(N) }, pow2(1022)),
        [a, b],
        exact_div,
    )
}

/// `a / b`. One hardware division serves every digit.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn div<L: Lane, const N: usize>(a: [L; N], b: [L; N]) -> [L; N] {
    if const { N > MAX_LIMBS } {
        each_lane([a, b], exact_div)
    } else {
        divide::<L, N, N, N>(a, b)
    }
}

/// `a / b` for a single limb `b`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn div_limb<L: Lane, const N: usize>(a: [L; N], b: L) -> [L; N] {
    if const { N > MAX_LIMBS } {
        each_lane([a, resize([b])], exact_div)
    } else {
        divide::<L, N, 1, N>(a, [b])
    }
}

/// `a / b` with a digit less, within [`sloppy_div_units`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sloppy_div<L: Lane, const N: usize>(a: [L; N], b: [L; N]) -> [L; N] {
    crate::with_constant!(M = N - 1, 2 3 4 5 6 7 8 => {
        divide::<L, N, N, M>(a, b)
    } else {
        each_lane([a, b], exact_div)
    })
}

/// The proved bound of [`sloppy_div`] in units: `32 ε` with the tail at index `N - 1`.
pub const fn sloppy_div_units(limbs: usize) -> f64 {
    if limbs > MAX_LIMBS {
        crate::UNITS
    } else {
        pow2(4 * limbs as i32 + 5)
    }
}

/// The square root. One hardware root and one division serve every digit.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sqrt<L: Lane, const N: usize>(a: [L; N]) -> [L; N] {
    if const { N > MAX_LIMBS } {
        return each_lane([a], exact_sqrt);
    }
    // Halving the biased exponent, rounded down, leaves an operand in [1, 4).
    let one = 1.0_f64.to_bits();
    let factor = a[0]
        .binade()
        .sub_bits(a[0].splat_bits(one.wrapping_neg()))
        .shr_bits(1)
        .binade();
    let inverse = factor.splat_bits(2 * one).sub_bits(factor);
    let digits = fixed::from_limbs::<L, N, N, true>(scale(a, inverse * inverse));
    let root = scale_back(
        fixed::to_limbs::<L, N, N>(fixed::sqrt::<L, N>(digits)),
        factor,
    );
    mend(
        root,
        a[0].within(f64::MIN_POSITIVE, f64::INFINITY),
        [a],
        exact_sqrt,
    )
}

fn exact_div(operands: &[&[f64]], quotient: &mut [f64]) {
    limbs::div(operands[0], operands[1], quotient);
}

fn exact_sqrt(operands: &[&[f64]], root: &mut [f64]) {
    limbs::sqrt(operands[0], root);
}
