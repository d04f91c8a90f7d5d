//! Arithmetic, element by element.

use core::marker::PhantomData;

use multiword_eft::Lane;
use multiword_expansion::{Expansion, lanes};
use multiword_kernel::Operation;

use crate::block::BLOCK;
use crate::products::finite_products;
use crate::rows::{assert_same_length, rows, rows_mut};
use crate::{Formula, Pack, map};

/// One operation as a formula.
pub(crate) struct Single<Op>(pub PhantomData<Op>);

impl<Op: Operation<IN, OUT>, const N: usize, const IN: usize, const OUT: usize> Formula<N, IN, OUT>
    for Single<Op>
{
    #[inline(always)]
    fn apply<L: Lane>(&self, inputs: [Pack<L, N>; IN]) -> [Pack<L, N>; OUT] {
        let mut operands = [inputs[0].0; IN];
        for i in 0..IN {
            operands[i] = inputs[i].0;
        }
        let results = Op::apply(operands);
        let mut outputs = [inputs[0]; OUT];
        for i in 0..OUT {
            outputs[i] = Pack(results[i]);
        }
        outputs
    }
}

#[track_caller]
pub(crate) fn each<Op: Operation<IN, OUT>, const N: usize, const IN: usize, const OUT: usize>(
    inputs: [&[Expansion<N>]; IN],
    outputs: [&mut [Expansion<N>]; OUT],
) {
    map(&Single::<Op>(PhantomData), inputs, outputs);
}

/// `out[i] = a[i] + b[i]`.
#[track_caller]
pub fn add<const N: usize>(a: &[Expansion<N>], b: &[Expansion<N>], out: &mut [Expansion<N>]) {
    each::<lanes::Add, N, 2, 1>([a, b], [out]);
}

/// `out[i] = a[i] - b[i]`.
#[track_caller]
pub fn sub<const N: usize>(a: &[Expansion<N>], b: &[Expansion<N>], out: &mut [Expansion<N>]) {
    each::<lanes::Sub, N, 2, 1>([a, b], [out]);
}

/// `out[i] = a[i] * b[i]`.
#[track_caller]
pub fn mul<const N: usize>(a: &[Expansion<N>], b: &[Expansion<N>], out: &mut [Expansion<N>]) {
    assert_same_length(a.len(), b.len());
    assert_same_length(a.len(), out.len());
    let blocks = |x| rows(x).as_chunks::<BLOCK>().0;
    let done = BLOCK * finite_products(blocks(a), blocks(b), rows_mut(out).as_chunks_mut().0);
    if done < a.len() {
        each::<lanes::Mul, N, 2, 1>([&a[done..], &b[done..]], [&mut out[done..]]);
    }
}

/// `out[i] = a[i] / b[i]`.
#[track_caller]
pub fn div<const N: usize>(a: &[Expansion<N>], b: &[Expansion<N>], out: &mut [Expansion<N>]) {
    each::<lanes::Div, N, 2, 1>([a, b], [out]);
}

/// `out[i] = a[i].sqrt()`.
#[track_caller]
pub fn sqrt<const N: usize>(a: &[Expansion<N>], out: &mut [Expansion<N>]) {
    each::<lanes::Sqrt, N, 1, 1>([a], [out]);
}

/// `y[i] = alpha * x[i] + y[i]`.
#[track_caller]
pub fn axpy<const N: usize>(alpha: Expansion<N>, x: &[Expansion<N>], y: &mut [Expansion<N>]) {
    struct Axpy<const N: usize>(Expansion<N>);

    impl<const N: usize> Formula<N, 2, 1> for Axpy<N> {
        #[inline(always)]
        fn apply<L: Lane>(&self, [x, y]: [Pack<L, N>; 2]) -> [Pack<L, N>; 1] {
            [x.splat(self.0) * x + y]
        }
    }

    crate::map::run::<_, N, 2, 1, true>(&Axpy(alpha), [x, x], [y]);
}

/// `out[i] = c[0] + x[i] * (c[1] + x[i] * (c[2] + ...))` for any number of `coefficients`, the
/// constant term first. With none, the result is zero.
#[track_caller]
pub fn polynomial<const N: usize>(
    coefficients: &[Expansion<N>],
    x: &[Expansion<N>],
    out: &mut [Expansion<N>],
) {
    struct Horner<'a, const N: usize>(&'a [Expansion<N>]);

    impl<const N: usize> Formula<N, 1, 1> for Horner<'_, N> {
        #[inline(always)]
        fn apply<L: Lane>(&self, [x]: [Pack<L, N>; 1]) -> [Pack<L, N>; 1] {
            let (&leading, rest) = self.0.split_last().unwrap_or((&Expansion::ZERO, &[]));
            let mut value = x.splat(leading);
            for &coefficient in rest.iter().rev() {
                value = value * x + x.splat(coefficient);
            }
            [value]
        }
    }

    map(&Horner(coefficients), [x], [out]);
}
