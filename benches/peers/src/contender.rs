//! One library's loop, ready to be timed.

use crate::{Inputs, LEN};
use std::array;
use std::hint::black_box;

/// A loop and its data.
pub trait Job {
    /// Runs the loop once.
    fn run(&mut self);

    /// The first result of the last run, as a check that the right thing is timed.
    fn first(&self) -> f64;

    /// The elements in one run, if not as many as for the loops that it is compared with.
    fn elements(&self) -> Option<usize> {
        None
    }
}

/// A library's name and its loop.
pub struct Contender {
    /// The library.
    pub name: &'static str,
    /// Its loop.
    pub job: Box<dyn Job>,
}

impl Contender {
    /// Times a loop over `elements` of its own, which returns its first result.
    ///
    /// `prepare` makes the loop when it is first needed, so unused data takes no memory.
    pub fn lazy<F: FnMut() -> f64 + 'static>(
        name: &'static str,
        elements: usize,
        prepare: impl FnOnce() -> F + 'static,
    ) -> Self {
        let (mut prepare, mut work) = (Some(prepare), None);
        let job = Box::new(Closure {
            work: move || work.get_or_insert_with(|| prepare.take().expect("first run")())(),
            elements,
            first: f64::NAN,
        });
        Self { name, job }
    }
}

struct Closure<F> {
    work: F,
    elements: usize,
    first: f64,
}

impl<F: FnMut() -> f64> Job for Closure<F> {
    fn run(&mut self) {
        self.first = (self.work)();
    }

    fn first(&self) -> f64 {
        self.first
    }

    fn elements(&self) -> Option<usize> {
        Some(self.elements)
    }
}

/// Operands and room for results, in a library's own type. Each array starts on a cache line.
#[repr(C, align(64))]
pub struct Operands<T> {
    a: [T; LEN],
    b: [T; LEN],
    out: [T; LEN],
    name: &'static str,
    to_f64: fn(&T) -> f64,
}

impl<T: 'static> Operands<T> {
    /// Converts `inputs` for the library called `name`.
    pub fn new(
        name: &'static str,
        inputs: &Inputs,
        from_limbs: impl Fn(&[f64]) -> T,
        to_f64: fn(&T) -> f64,
    ) -> Box<Self> {
        let n = inputs.limbs;
        let convert = |limbs: &[f64]| array::from_fn(|i| from_limbs(&limbs[i * n..][..n]));
        Box::new(Self {
            a: convert(&inputs.a),
            b: convert(&inputs.b),
            out: convert(&inputs.b),
            name,
            to_f64,
        })
    }

    /// Times `kernel(a, b, out)`.
    pub fn arrays(
        self: Box<Self>,
        kernel: impl FnMut(&[T], &[T], &mut [T]) + 'static,
    ) -> Contender {
        Contender {
            name: self.name,
            job: Box::new((self, kernel)),
        }
    }

    /// Times a plain loop of `op(a[i], b[i], out[i])`.
    pub fn in_place(self: Box<Self>, mut op: impl FnMut(&T, &T, &mut T) + 'static) -> Contender {
        self.arrays(move |a, b, out| {
            for ((a, b), out) in a.iter().zip(b).zip(out) {
                op(a, b, out);
            }
        })
    }
}

impl<T: Copy + 'static> Operands<T> {
    /// Times a plain loop of `out[i] = op(a[i], b[i])`.
    pub fn each(self: Box<Self>, op: impl Fn(T, T) -> T + 'static) -> Contender {
        self.in_place(move |a, b, out| *out = op(*a, *b))
    }
}

impl<T, K: FnMut(&[T], &[T], &mut [T])> Job for (Box<Operands<T>>, K) {
    fn run(&mut self) {
        /// A function of its own, like a user's: the compiler knows that the arrays are distinct.
        #[inline(never)]
        fn timed<T>(
            kernel: &mut impl FnMut(&[T], &[T], &mut [T]),
            a: &[T],
            b: &[T],
            out: &mut [T],
        ) {
            kernel(a, b, out);
        }
        let Operands { a, b, out, .. } = &mut *self.0;
        timed(
            &mut self.1,
            black_box(&a[..]),
            black_box(&b[..]),
            black_box(&mut out[..]),
        );
    }

    fn first(&self) -> f64 {
        (self.0.to_f64)(&self.0.out[0])
    }
}
