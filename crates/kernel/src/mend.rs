//! The way out of a kernel: check the result, and redo the lanes that need it.

use multiword_eft::{Lane, Mask, in_form, renormalise};

use crate::total::is_short;

/// A total operation on one lane's operands, which writes the limbs of its result.
pub type Exact = fn(&[&[f64]], &mut [f64]);

/// Returns `result` in normal form where `valid`, and what `exact` makes of the operands elsewhere.
///
/// `valid` vouches for the sum of the limbs only. They come from one pass, which nearly always
/// leaves them in form; where it does not, they are renormalised, which keeps their sum. Nor
/// need it tell of an overflow that makes the first limb NaN.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn mend<L: Lane, const N: usize, const M: usize, const IN: usize>(
    result: [L; N],
    valid: L::Mask,
    operands: [[L; M]; IN],
    exact: Exact,
) -> [L; N] {
    mend_or_redo(result, valid, operands, exact, true)
}

/// As [`mend`], but a length that has total forms goes to `exact` for its form too: the bits must be
/// those that the total form gives.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn mend_arithmetic<L: Lane, const N: usize, const IN: usize>(
    result: [L; N],
    valid: L::Mask,
    operands: [[L; N]; IN],
    exact: Exact,
) -> [L; N] {
    mend_or_redo(result, valid, operands, exact, const { !is_short(N) })
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn mend_or_redo<L: Lane, const N: usize, const M: usize, const IN: usize>(
    result: [L; N],
    valid: L::Mask,
    operands: [[L; M]; IN],
    exact: Exact,
    renormalises: bool,
) -> [L; N] {
    let good = if const { N > 1 } {
        valid & in_form(&result)
    } else {
        valid
    };
    if good.all() {
        return result;
    }
    // Copied limb by limb, so that the common path keeps the originals in registers.
    let mut mended: [L; N] = crate::resize(result);
    let mut copies = [[result[0]; M]; IN];
    for i in 0..IN {
        copies[i] = crate::resize(operands[i]);
    }
    let (good, valid) = (good.to_bits(), valid.to_bits());
    let kept = if renormalises { valid } else { 0 };
    mend_lanes(&mut mended, good, kept, &copies, exact);
    crate::resize(mended)
}

/// Applies `exact` to each lane in turn.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn each_lane<L: Lane, const N: usize, const M: usize, const IN: usize>(
    operands: [[L; M]; IN],
    exact: Exact,
) -> [L; N] {
    let mut result = [operands[0][0]; N];
    for lane in 0..L::WIDTH {
        redo(&mut result, lane, &operands, exact);
    }
    result
}

#[cold]
#[inline(never)]
fn mend_lanes<L: Lane, const N: usize, const M: usize, const IN: usize>(
    result: &mut [L; N],
    good: u64,
    kept: u64,
    operands: &[[L; M]; IN],
    exact: Exact,
) {
    for lane in (0..L::WIDTH).filter(|lane| good >> lane & 1 == 0) {
        if kept >> lane & 1 == 1 && result[0].get(lane).is_finite() {
            let mut limbs = [0.0; N];
            renormalise(&extract(result, lane), &mut limbs);
            insert(result, lane, limbs);
        } else {
            redo(result, lane, operands, exact);
        }
    }
}

#[inline]
fn redo<L: Lane, const N: usize, const M: usize, const IN: usize>(
    result: &mut [L; N],
    lane: usize,
    operands: &[[L; M]; IN],
    exact: Exact,
) {
    let operands = operands.each_ref().map(|operand| extract(operand, lane));
    let mut limbs = [0.0; N];
    exact(&operands.each_ref().map(|operand| &operand[..]), &mut limbs);
    insert(result, lane, limbs);
}

fn extract<L: Lane, const N: usize>(x: &[L; N], lane: usize) -> [f64; N] {
    core::array::from_fn(|k| x[k].get(lane))
}

fn insert<L: Lane, const N: usize>(x: &mut [L; N], lane: usize, limbs: [f64; N]) {
    for k in 0..N {
        x[k].set(lane, limbs[k]);
    }
}
