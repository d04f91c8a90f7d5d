//! Bringing three or four limbs into form with a fixed sequence of sums.
//!
//! The proofs use these words:
//! - `g(x)` is half the gap from `x` to its neighbour, on the side where the doubles after it point.
//! - Doubles are *apart* if each is under half the lowest set bit of every one before it that is not
//!   zero. Limbs in form are apart, and so are the results of a `two_sum`, since ties go to even. Being
//!   apart rules out a tie with an odd limb, so `x` and a next double of at most `g(x)` are in form.
//! - To *join* two neighbours is to replace them by their sum and its error. Among doubles that are
//!   apart a fast sum does that, and leaves them apart: its results are multiples of the second's lowest
//!   bit, and the first moves by at most half of its own.
//!
//! Nothing here may overflow. Underflow does no harm.

use multiword_eft::{Lane, fast_two_sum, two_sum};

use crate::unroll;

/// The most limbs that these networks take.
pub const SHORT: usize = 4;

/// Limbs in form with exactly the sum of `terms`. Limbs in form do not change. 36 flops for four.
///
/// Requires the later terms' sum to be at most `1.25 g` of the first, as after a pass from the top; or
/// else to be subnormal, and at most `2g`.
///
/// Proof. With the later terms in form, the first join changes nothing, or moves the first limb to its
/// neighbour. The second is then `g`, or even and in the binade below `g`; it keeps its lowest bit, so the
/// later terms stay apart. The third is at most a gap of it, so their join changes nothing or moves it to
/// an odd neighbour, still at most `g`. All that follows is under `g` of that one, being apart. A
/// subnormal rest is one double, and one join settles it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn reform<L: Lane, const N: usize>(mut terms: [L; N]) -> [L; N] {
    if const { N == 4 } {
        separate::<L, N, 1, N, false>(&mut terms);
        // The last sum leaves the second raised, or the third zero, which is as good.
        settle_three::<L, N, 1>(&mut terms);
    } else {
        (terms[N - 2], terms[N - 1]) = two_sum(terms[N - 2], terms[N - 1]);
    }
    for k in 0..N - 1 {
        join(&mut terms, k);
    }
    terms
}

/// Limbs in form, within `1 + 4u` units of the sum of `N` pairs, each a sum and its error.
///
/// Proof. After a `raise` the next double lies at least 53 binades lower. So the join after the last
/// loses at most half an ulp of a double `53 (N - 1)` binades below the first, and what it leaves out
/// is `1.5u` times as much.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn distil<L: Lane, const N: usize>(mut pairs: [L; 2 * SHORT]) -> [L; N] {
    crate::with_constant!(END = 2 * N, 6 8 => {
        separate::<L, _, 0, END, true>(&mut pairs);
        unroll!(const FIRST in 0, N + 1 => {
            raise::<L, _, FIRST, END>(&mut pairs);
        });
        join(&mut pairs, N - 1);
    } else {});
    let mut limbs: [L; N] = crate::resize(pairs);
    if const { N == 4 } {
        // The steps of `settle_three`, with a rest of three.
        settle_three::<L, N, 1>(&mut limbs);
        join(&mut limbs, 0);
        raise::<L, N, 1, N>(&mut limbs);
        settle_three::<L, N, 1>(&mut limbs);
    } else {
        settle_three::<L, N, 0>(&mut limbs);
    }
    limbs
}

/// Makes the terms `FIRST..END` apart, exactly (proved: Shewchuk 1997, theorem 10). With `PAIRS`, each
/// at an even index is apart from the next already, which saves a sum (theorem 12).
#[cfg_attr(not(debug_assertions), inline(always))]
fn separate<L: Lane, const M: usize, const FIRST: usize, const END: usize, const PAIRS: bool>(
    terms: &mut [L; M],
) {
    unroll!(k down from FIRST, END => {
        for i in (k + 1..END - usize::from(PAIRS && k.is_multiple_of(2))).rev() {
            (terms[k], terms[i]) = two_sum(terms[k], terms[i]);
        }
    });
}

/// Joins doubles that are apart, from the last up to `FIRST`. Those after it then come to under `1.5 g`.
///
/// The first error that is not zero is at most `g` of its own sum, which is no larger than the total.
/// The later ones are under half of that together, being apart.
#[cfg_attr(not(debug_assertions), inline(always))]
fn raise<L: Lane, const M: usize, const FIRST: usize, const END: usize>(terms: &mut [L; M]) {
    for k in (FIRST..END - 1).rev() {
        join(terms, k);
    }
}

/// Brings the last three doubles into form, given that they are apart and the first is [`raise`]d: settles
/// the rest, joins the first to it, and settles the rest again.
///
/// If that join changes nothing, all are in form. Otherwise the first moves to its neighbour, and the
/// rest is then under `g`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn settle_three<L: Lane, const N: usize, const FIRST: usize>(terms: &mut [L; N]) {
    join(terms, FIRST + 1);
    join(terms, FIRST);
    join(terms, FIRST + 1);
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn join<L: Lane>(terms: &mut [L], k: usize) {
    (terms[k], terms[k + 1]) = fast_two_sum(terms[k], terms[k + 1]);
}
