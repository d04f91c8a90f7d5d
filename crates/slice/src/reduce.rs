//! Sums and dot products, in one order on every machine.
//!
//! Term `i` goes to partial sum `i % 16`, and the partial sums are then added by halves: the upper 8
//! to the lower 8, and so on. A vector of any width holds some of the 16 side by side.

use multiword_eft::{Kernel, Lane, Mask, renormalise};
use multiword_expansion::Expansion;
use multiword_kernel::{MAX_LIMBS, RunningSum};

use crate::level;
use crate::rows::{assert_same_length, rows};

const PARTS: usize = 16;

/// The sum; zero for an empty slice.
///
/// The error is proved to be at most `n/2 + 64` units of the sum of the `n` magnitudes (for more
/// than nine limbs, `n`). Infinities, NaN and zeros come out as from a loop of `+`.
pub fn sum<const N: usize>(a: &[Expansion<N>]) -> Expansion<N> {
    reduce::<N, false>(a, a)
}

/// The sum of `a[i] * b[i]`, with the error bound of [`sum`] relative to the exact products.
///
/// Each product that has lost digits to underflow adds at most `N^2` of the least subnormal.
#[track_caller]
pub fn dot<const N: usize>(a: &[Expansion<N>], b: &[Expansion<N>]) -> Expansion<N> {
    assert_same_length(a.len(), b.len());
    reduce::<N, true>(a, b)
}

fn reduce<const N: usize, const PRODUCTS: bool>(
    a: &[Expansion<N>],
    b: &[Expansion<N>],
) -> Expansion<N> {
    if const { N <= MAX_LIMBS }
        && let Some(terms) = level().run(Reduce::<N, PRODUCTS>(rows(a), rows(b)))
    {
        return round(terms);
    }
    let terms = a
        .iter()
        .zip(b)
        .map(|(&a, &b)| if PRODUCTS { a * b } else { a });
    terms
        .reduce(|sum, term| sum + term)
        .unwrap_or(Expansion::ZERO)
}

/// The value of a running sum's limbs.
#[inline]
pub(crate) fn round<const N: usize>(terms: [f64; N]) -> Expansion<N> {
    let mut limbs = terms;
    if !multiword_eft::is_normalised(&terms) {
        renormalise(&terms, &mut limbs);
    }
    Expansion::from_raw(limbs)
}

struct Reduce<'a, const N: usize, const PRODUCTS: bool>(&'a [[f64; N]], &'a [[f64; N]]);

impl<const N: usize, const PRODUCTS: bool> Reduce<'_, N, PRODUCTS> {
    /// Adds one term to each partial sum.
    #[inline(always)]
    fn step<L: Lane>(sums: &mut [RunningSum<L, N>], a: &[[f64; N]; PARTS], b: &[[f64; N]; PARTS]) {
        for (part, sum) in sums.iter_mut().enumerate() {
            let (lane, start) = (sum.size, part * L::WIDTH);
            if PRODUCTS {
                sum.add_product(lane.load(&a[start..]), lane.load(&b[start..]));
            } else {
                sum.add(lane.load(&a[start..]));
            }
        }
    }
}

impl<const N: usize, const PRODUCTS: bool> Kernel for Reduce<'_, N, PRODUCTS> {
    /// `None` if the terms are all zero, or some are huge or special: a plain loop handles those.
    type Output = Option<[f64; N]>;

    #[inline(always)]
    fn run<L: Lane>(self, lane: L) -> Self::Output {
        let ((a, a_tail), (b, b_tail)) = (self.0.as_chunks::<PARTS>(), self.1.as_chunks::<PARTS>());
        let (mut a_last, mut b_last) = ([[[0.0; N]; PARTS]], [[[0.0; N]; PARTS]]);
        let padded = usize::from(!a_tail.is_empty());
        if padded == 1 {
            a_last[0][..a_tail.len()].copy_from_slice(a_tail);
            b_last[0][..b_tail.len()].copy_from_slice(b_tail);
        }

        let mut sums = [RunningSum::new(lane); PARTS];
        let sums = &mut sums[..PARTS / L::WIDTH];
        for (a, b) in [(a, b), (&a_last[..padded], &b_last[..padded])] {
            for (count, (a, b)) in a.iter().zip(b).enumerate() {
                Self::step(sums, a, b);
                if (count + 1) % RunningSum::<L, N>::STEPS == 0 {
                    for sum in sums.iter_mut() {
                        sum.tidy();
                    }
                }
            }
        }
        let total = fold(sums);
        let mut limbs = [0.0; N];
        for k in 0..N {
            limbs[k] = total.limbs[k].elements()[0];
        }
        (total.is_in_range().to_bits() & 1 == 1 && total.size.elements()[0] > 0.0).then_some(limbs)
    }
}

/// Adds the partial sums by halves, into the first element.
#[inline(always)]
fn fold<L: Lane, const N: usize>(sums: &mut [RunningSum<L, N>]) -> RunningSum<L, N> {
    let mut count = sums.len();
    while count > 1 {
        count /= 2;
        for part in 0..count {
            let upper = sums[count + part];
            sums[part].merge(upper);
        }
    }
    let mut total = sums[0];
    for round in (0..L::WIDTH.ilog2()).rev() {
        let mut upper = total;
        upper.size = swapped(total.size, 1 << round);
        for k in 0..N {
            upper.limbs[k] = swapped(total.limbs[k], 1 << round);
        }
        total.merge(upper);
    }
    total.tidy();
    total
}

/// Swaps the elements that are `distance` apart, a power of two.
#[inline(always)]
fn swapped<L: Lane>(x: L, distance: usize) -> L {
    let mut result = x;
    for i in 0..L::WIDTH {
        result.elements_mut()[i] = x.elements()[i ^ distance];
    }
    result
}
