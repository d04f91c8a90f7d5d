//! multidouble's eight lanes at their best: dispatched once an array, on aligned planar data.

use crate::Column::{self, *};
use crate::{Contender, Inputs, Job, LEN};
use multidouble::dv::{DV, DotAcc};
use multidouble::qv::{QDotAcc, QV};
use multidouble::simd::{self, Kernel, Simd};
use std::array;
use std::cell::RefCell;
use std::hint::black_box;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Eight numbers, one vector a limb.
type Block<const N: usize> = [[f64; 8]; N];

#[repr(C, align(64))]
struct Planar<const N: usize> {
    a: [Block<N>; LEN / 8],
    b: [Block<N>; LEN / 8],
    out: [Block<N>; LEN / 8],
    column: Column,
}

/// Set it before asking for contenders, to hold multidouble to AVX2.
pub static AVX2: AtomicBool = AtomicBool::new(false);

/// Its loop, if it has one for this operation and length.
pub fn contender(column: Column, inputs: &Inputs) -> Option<Contender> {
    let job = match (inputs.limbs, column) {
        (2, Add | Mul | Div | Dot) => job(Planar::<2>::new(column, inputs)),
        (4, Add | Mul | Div | Sqrt | Dot) => job(Planar::<4>::new(column, inputs)),
        _ => return None,
    };
    Some(Contender {
        name: "multidouble lanes",
        job,
    })
}

fn job<const N: usize>(data: Planar<N>) -> Box<dyn Job>
where
    for<'a> &'a mut Planar<N>: Kernel<Output = ()>,
{
    if AVX2.load(Relaxed) {
        Box::new(OnAvx2(RefCell::new(data)))
    } else {
        Box::new(data)
    }
}

/// multidouble reaches a lesser backend only by visiting them all, which allocates. Repeating the
/// loop hides that cost.
struct OnAvx2<const N: usize>(RefCell<Planar<N>>);

const REPEATS: usize = 256;

impl<const N: usize> Kernel for &OnAvx2<N>
where
    for<'a> &'a mut Planar<N>: Kernel<Output = ()>,
{
    type Output = ();

    #[inline(always)]
    fn run<S: Simd>(self) {
        if S::NAME.starts_with("avx2") {
            let data = &mut *self.0.borrow_mut();
            for _ in 0..REPEATS {
                Kernel::run::<S>(black_box(&mut *data));
            }
        }
    }
}

impl<const N: usize> Job for OnAvx2<N>
where
    for<'a> &'a mut Planar<N>: Kernel<Output = ()>,
{
    fn run(&mut self) {
        simd::for_each_available(&*self);
    }

    fn first(&self) -> f64 {
        self.0.borrow().first()
    }

    fn elements(&self) -> Option<usize> {
        Some(REPEATS * LEN)
    }
}

impl<const N: usize> Planar<N> {
    fn new(column: Column, inputs: &Inputs) -> Self {
        let blocks = |x: &[f64]| {
            array::from_fn(|i| array::from_fn(|k| array::from_fn(|j| x[(8 * i + j) * N + k])))
        };
        Self {
            a: blocks(&inputs.a),
            b: blocks(&inputs.b),
            out: blocks(&inputs.b),
            column,
        }
    }
}

impl<const N: usize> Job for Planar<N>
where
    for<'a> &'a mut Planar<N>: Kernel<Output = ()>,
{
    fn run(&mut self) {
        simd::dispatch(black_box(self));
    }

    fn first(&self) -> f64 {
        self.out[0][0][0]
    }
}

// A closure would be compiled without the dispatched instructions.
macro_rules! each_block {
    ($data:ident, $load:ident, $store:ident, |$a:ident, $b:pat_param| $value:expr) => {
        for i in 0..LEN / 8 {
            let ($a, $b) = ($load::<S>(&$data.a[i]), $load::<S>(&$data.b[i]));
            $store($value, &mut $data.out[i]);
        }
    };
}

#[inline(always)]
fn load2<S: Simd>([hi, lo]: &Block<2>) -> DV<S> {
    DV::load(hi, lo)
}

#[inline(always)]
fn store2<S: Simd>(x: DV<S>, [hi, lo]: &mut Block<2>) {
    x.store(hi, lo);
}

#[inline(always)]
fn load4<S: Simd>([c0, c1, c2, c3]: &Block<4>) -> QV<S> {
    QV::load(c0, c1, c2, c3)
}

#[inline(always)]
fn store4<S: Simd>(x: QV<S>, [c0, c1, c2, c3]: &mut Block<4>) {
    x.store(c0, c1, c2, c3);
}

impl Kernel for &mut Planar<2> {
    type Output = ();

    #[inline(always)]
    fn run<S: Simd>(self) {
        match self.column {
            Add => each_block!(self, load2, store2, |a, b| a + b),
            Mul => each_block!(self, load2, store2, |a, b| a * b),
            Div => each_block!(self, load2, store2, |a, b| a / b),
            _ => {
                let mut sum = DotAcc::<S>::zero();
                for i in 0..LEN / 8 {
                    sum = sum.add_prod(load2(&self.a[i]), load2(&self.b[i]));
                }
                let v = sum.finish();
                let total = ((v.lane(0) + v.lane(4)) + (v.lane(2) + v.lane(6)))
                    + ((v.lane(1) + v.lane(5)) + (v.lane(3) + v.lane(7)));
                store2(DV::<S>::splat(total), &mut self.out[0]);
            }
        }
    }
}

impl Kernel for &mut Planar<4> {
    type Output = ();

    #[inline(always)]
    fn run<S: Simd>(self) {
        match self.column {
            // Its operator, which has no relative error bound; its accurate add is far slower.
            Add => each_block!(self, load4, store4, |a, b| a + b),
            Mul => each_block!(self, load4, store4, |a, b| a * b),
            Div => each_block!(self, load4, store4, |a, b| a / b),
            Sqrt => each_block!(self, load4, store4, |a, _| a.sqrt()),
            _ => {
                let mut sum = QDotAcc::<S>::zero();
                for i in 0..LEN / 8 {
                    sum = sum.add_prod(load4(&self.a[i]), load4(&self.b[i]));
                }
                let v = sum.finish();
                let total = ((v.lane(0) + v.lane(4)) + (v.lane(2) + v.lane(6)))
                    + ((v.lane(1) + v.lane(5)) + (v.lane(3) + v.lane(7)));
                store4(QV::<S>::splat(total), &mut self.out[0]);
            }
        }
    }
}
