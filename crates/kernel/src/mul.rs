//! Products.

use multiword_dyadic::limbs;
use multiword_eft::{Lane, pow2, two_prod, two_sum};

use crate::levels::{Bin, BinnedLevels, Levels, add_unguarded, power_above};
use crate::{LARGE, MAX_LIMBS, each_lane, least_precise, mend, resize, unroll};

/// A bound `T(k)` on the summed magnitudes at level `k` of a product, over `u^k |a[0] b[0]|`.
///
/// Level `k` has `k + 1` products and the errors of the `k` above, of 1 each, and the errors of the
/// `k (k - 1)` sums of the level above, of `T(k - 1)` each.
const fn growth(level: usize) -> f64 {
    if level == 0 {
        return 1.0;
    }
    (2 * level + 1) as f64 + (level * (level - 1)) as f64 * growth(level - 1)
}

/// Gives a zero the product's sign, and redoes products near either end of the range.
#[cfg_attr(not(debug_assertions), inline(always))]
fn finish<L: Lane, const N: usize>(mut product: [L; N], a: [L; N], b: [L; N]) -> [L; N] {
    let leading = a[0] * b[0];
    product[0] = product[0].or_bits(leading.sign_bit());
    let in_range = leading.abs().within(const { least_precise(N) }, LARGE);
    mend(
        product,
        in_range | leading.equals(leading.splat(0.0)),
        [a, b],
        exact,
    )
}

/// `a * b`, with the same bits in either order.
///
/// The last level is a bin of capacity under `4 T(N - 1) u^(N-1)`, so each of its at most 73 terms
/// leaves under `16 T(N - 1) u^N`. The guard's 90 roundings of their sum come to `2^47 u^(N+1)` at
/// nine limbs, or 1/64 of a unit. The products left out, and the loss in `Levels::round` beyond
/// its one unit, are far smaller.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn mul<L: Lane, const N: usize>(a: [L; N], b: [L; N]) -> [L; N] {
    if const { N > MAX_LIMBS } {
        return each_lane([a, b], exact);
    }
    let (leading, leading_error) = two_prod(a[0], b[0]);
    let capacity = leading.binade() * leading.splat(const { capacity(N, L::PRECISION) });
    let mut sum = BinnedLevels {
        level: [leading; N],
        bin: Bin::new(capacity),
    };

    // Each term is first added to its mirror image, which is what makes the product commutative.
    for i in 0..N / 2 {
        sum.bin
            .add_products((a[i], b[N - 1 - i]), (a[N - 1 - i], b[i]));
    }
    for i in 1..N.div_ceil(2) {
        sum.bin.add_low(a[i] * b[N - i] + a[N - i] * b[i]);
    }
    if !N.is_multiple_of(2) {
        sum.bin.add_product(a[N / 2], b[N / 2]);
    } else {
        sum.bin.add_low_product(a[N / 2], b[N / 2]);
    }
    unroll!(k down from 1, N - 1 => {
        for i in 0..k.div_ceil(2) {
            let (upper, upper_error) = two_prod(a[i], b[k - i]);
            let (lower, lower_error) = two_prod(a[k - i], b[i]);
            let (pair, pair_error) = two_sum(upper, lower);
            let (errors, errors_error) = two_sum(upper_error, lower_error);
            if i == 0 {
                sum.level[k] = pair;
            } else {
                sum.add(k, pair);
            }
            sum.add(k + 1, pair_error);
            sum.add(k + 1, errors);
            sum.add(k + 2, errors_error);
        }
        if k.is_multiple_of(2) {
            let (middle, middle_error) = two_prod(a[k / 2], b[k / 2]);
            sum.add(k, middle);
            sum.add(k + 1, middle_error);
        }
    });
    sum.add(1, leading_error);
    finish(sum.finish().round(), a, b)
}

/// The capacity of a product's last level, over the binade of its leading term.
const fn capacity(limbs: usize, precision: i32) -> f64 {
    let last = if limbs <= MAX_LIMBS { limbs - 1 } else { 0 };
    power_above(2.0 * growth(last)) * pow2(-precision * last as i32)
}

/// `a * b` for a single limb `b`. Its levels are smaller than a sum's, and nothing cancels.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn mul_limb<L: Lane, const N: usize>(a: [L; N], b: L) -> [L; N] {
    if const { N > MAX_LIMBS } {
        return each_lane([a, resize([b])], exact);
    }
    let (mut products, mut errors) = (a, a);
    for k in 0..N {
        (products[k], errors[k]) = two_prod(a[k], b);
    }
    finish(Levels::from_pairs(products, errors).round(), a, resize([b]))
}

/// `a * b` without the guard, within [`sloppy_mul_units`]; not commutative.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sloppy_mul<L: Lane, const N: usize>(a: [L; N], b: [L; N]) -> [L; N] {
    if const { N > MAX_LIMBS } {
        return each_lane([a, b], exact);
    }
    let mut level = a;
    level[N - 1] = a[0] * b[N - 1];
    for i in 1..N {
        level[N - 1] = a[i].mul_add(b[N - 1 - i], level[N - 1]);
    }
    unroll!(k down from 0, N - 1 => {
        for i in 0..k + 1 {
            let (product, error) = two_prod(a[i], b[k - i]);
            if i == 0 {
                level[k] = product;
            } else {
                add_unguarded(&mut level, k, product);
            }
            add_unguarded(&mut level, k + 1, error);
        }
    });
    finish(Levels::round_unguarded(level), a, b)
}

/// The proved bound of [`sloppy_mul`] in units: the last level is rounded `N (N - 1) + 1` times,
/// and the `N - 1` products below it are left out.
pub const fn sloppy_mul_units(limbs: usize) -> f64 {
    if limbs > MAX_LIMBS {
        return crate::UNITS;
    }
    (limbs * (limbs - 1) + 1) as f64 * growth(limbs - 1) + limbs as f64
}

fn exact(operands: &[&[f64]], product: &mut [f64]) {
    limbs::mul(operands[0], operands[1], product);
}
