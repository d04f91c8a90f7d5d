//! Sums.

use multiword_dyadic::limbs;
use multiword_eft::{Lane, pow2, renormalise, two_sum};

use crate::levels::{Levels, add_unguarded, power_above};
use crate::{LARGE, MAX_LIMBS, each_lane, mend, resize, unroll};

/// A bound `T(k)` on the summed magnitudes at level `k >= 1` of a sum, over `u^k M`, where `M` is
/// the larger leading limb.
///
/// Level `k` has a sum of two limbs and the error of the sum above, of 2 each, and the `k - 1`
/// errors of the level above, of `T(k - 1)` each.
const fn growth(level: usize) -> f64 {
    if level <= 1 {
        4.0
    } else {
        4.0 + (level - 1) as f64 * growth(level - 1)
    }
}

/// Whether the leading limbs' sum is in range, and cancelled little enough for the guard to do.
/// `size` is at least the magnitude of one operand.
///
/// The guard's `N` sums lose `N T(N) u^(N+1) M`, and rounding to limbs a unit and at most
/// `2 T(N) u^(N+1) M`. The test keeps all but the unit under 1/16 of one. It lets 39 bits cancel
/// at four limbs, and 25 at nine.
#[cfg_attr(not(debug_assertions), inline(always))]
fn suits_guard<L: Lane, const N: usize>(sum: L, size: L) -> L::Mask {
    let least = const { power_above((N + 2) as f64 * growth(N)) * pow2(5 - L::PRECISION) };
    let sum = sum.abs();
    (size * sum.splat(least)).less_or_equal(sum) & sum.less(sum.splat(LARGE))
}

/// Only the sum of two negative zeros loses its sign in the kernels.
#[cfg_attr(not(debug_assertions), inline(always))]
fn with_zero_sign<L: Lane, const N: usize>(mut sum: [L; N], a: L, b: L) -> [L; N] {
    sum[0] = sum[0].or_bits(a.and_bits(b).sign_bit());
    sum
}

/// `a + b`, with the same bits in either order.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn add<L: Lane, const N: usize>(a: [L; N], b: [L; N]) -> [L; N] {
    if const { N > MAX_LIMBS } {
        return each_lane([a, b], exact);
    }
    let (mut sums, mut errors) = (a, b);
    for k in 0..N {
        (sums[k], errors[k]) = two_sum(a[k], b[k]);
    }
    let sum = with_zero_sign(Levels::from_pairs(sums, errors).round(), a[0], b[0]);
    // Either operand would do for the proof; their sum keeps the choice of path symmetric.
    let size = a[0].abs() + b[0].abs();
    mend(sum, suits_guard::<L, N>(sums[0], size), [a, b], cancelled)
}

/// `a + b` for a single limb `b`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn add_limb<L: Lane, const N: usize>(a: [L; N], b: L) -> [L; N] {
    if const { N > MAX_LIMBS } {
        return each_lane([a, resize([b])], exact);
    }
    let mut levels = Levels {
        level: a,
        guard: b.splat(-0.0),
    };
    levels.add(0, b);
    let sum = with_zero_sign(levels.round(), a[0], b);
    mend(
        sum,
        suits_guard::<L, N>(a[0] + b, b.abs()),
        [a, resize([b])],
        cancelled,
    )
}

/// `a + b` without the guard, within [`sloppy_add_units`] of the larger operand.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sloppy_add<L: Lane, const N: usize>(a: [L; N], b: [L; N]) -> [L; N] {
    if const { N > MAX_LIMBS } {
        return each_lane([a, b], exact);
    }
    let mut level = a;
    level[N - 1] = a[N - 1] + b[N - 1];
    unroll!(first down from 0, N - 1 => {
        let (sum, error) = two_sum(a[first], b[first]);
        level[first] = sum;
        add_unguarded(&mut level, first + 1, error);
    });
    let sum = with_zero_sign(Levels::round_unguarded(level), a[0], b[0]);
    let size = a[0].abs() + b[0].abs();
    mend(sum, size.less(size.splat(LARGE)), [a, b], exact)
}

/// The proved bound of [`sloppy_add`], in units of the larger operand: the last level's `N` sums
/// are rounded, and nothing else is.
pub const fn sloppy_add_units(limbs: usize) -> f64 {
    if limbs > MAX_LIMBS {
        2.0 * crate::UNITS
    } else {
        limbs as f64 * growth(limbs - 1)
    }
}

fn exact(operands: &[&[f64]], sum: &mut [f64]) {
    limbs::add(operands[0], operands[1], sum);
}

/// After deep cancellation few terms are left, and sweeping them is quicker than `exact`.
fn cancelled(operands: &[&[f64]], sum: &mut [f64]) {
    let (a, b) = (operands[0], operands[1]);
    if !(a[0] + b[0]).abs().within(0.0, LARGE) {
        return exact(operands, sum);
    }
    let mut terms = [0.0; 2 * MAX_LIMBS];
    for k in 0..a.len() {
        (terms[2 * k], terms[2 * k + 1]) = two_sum(a[k], b[k]);
    }
    renormalise(&terms[..2 * a.len()], sum);
}
