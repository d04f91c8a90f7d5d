//! Operations as types, so that scalar code and every SIMD width run the same source.

use core::marker::PhantomData;

use multiword_eft::{Kernel, Lane, run_scalar};

/// A total operation from `IN` expansions to `OUT`, at any length and on any lane.
pub trait Operation<const IN: usize, const OUT: usize> {
    /// Applies the operation. Must be `#[inline(always)]`.
    fn apply<L: Lane, const N: usize>(operands: [[L; N]; IN]) -> [[L; N]; OUT];
}

/// Applies an operation to plain limbs, with FMA instructions if the processor has them.
#[inline(always)]
pub fn apply_scalar<Op: Operation<IN, OUT>, const N: usize, const IN: usize, const OUT: usize>(
    operands: &[[f64; N]; IN],
) -> [[f64; N]; OUT] {
    run_scalar(Apply::<Op, N, IN, OUT>(operands, PhantomData))
}

struct Apply<'a, Op, const N: usize, const IN: usize, const OUT: usize>(
    &'a [[f64; N]; IN],
    PhantomData<Op>,
);

impl<Op: Operation<IN, OUT>, const N: usize, const IN: usize, const OUT: usize> Kernel
    for Apply<'_, Op, N, IN, OUT>
{
    type Output = [[f64; N]; OUT];

    #[inline(always)]
    fn run<L: Lane>(self, lane: L) -> Self::Output {
        let mut operands = [[lane; N]; IN];
        for i in 0..IN {
            operands[i] = lane.load(core::slice::from_ref(&self.0[i]));
        }
        let results = Op::apply(operands);
        let mut limbs = [[0.0; N]; OUT];
        for i in 0..OUT {
            L::store(results[i], core::slice::from_mut(&mut limbs[i]));
        }
        limbs
    }
}
