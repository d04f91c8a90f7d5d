//! The operations that have kernels, which give the same bits as methods, over slices, and without FMA.

use multiword::{Expansion, slice};
use multiword_eft::Unfused;
use multiword_expansion::lanes;
use multiword_kernel::Operation;
use multiword_transcendental::fast;

use crate::Hash;

fn unfused<Op: Operation<IN, 1>, const N: usize, const IN: usize>(
    operands: [Expansion<N>; IN],
) -> Expansion<N> {
    let [result] = Op::apply(operands.map(|x| x.limbs().map(Unfused)));
    Expansion::from_raw(result.map(|limb| limb.0))
}

type Method<const N: usize> = fn(Expansion<N>, Expansion<N>) -> Expansion<N>;
type OverSlices<const N: usize> = fn(&[Expansion<N>], &[Expansion<N>], &mut [Expansion<N>]);

macro_rules! unary {
    ($name:ident, $operation:ty) => {
        (
            stringify!($name),
            |a, _| a.$name(),
            |a, _| unfused::<$operation, N, 1>([a]),
            |a, _, out| slice::$name(a, out),
        )
    };
}

macro_rules! binary {
    ($name:ident, $operation:ty) => {
        (
            stringify!($name),
            |a, b| a.$name(b),
            |a, b| unfused::<$operation, N, 2>([a, b]),
            slice::$name,
        )
    };
}

/// Hashes the methods' results.
///
/// # Panics
///
/// If another way gives other bits.
pub fn digest<const N: usize>(a: &[Expansion<N>], b: &[Expansion<N>]) -> Hash {
    use core::ops::{Add, Div, Mul, Sub};
    let ways: [(&str, Method<N>, Method<N>, OverSlices<N>); 11] = [
        binary!(add, lanes::Add),
        binary!(sub, lanes::Sub),
        binary!(mul, lanes::Mul),
        binary!(div, lanes::Div),
        binary!(powf, fast::Powf),
        unary!(sqrt, lanes::Sqrt),
        unary!(exp, fast::Exp),
        unary!(ln, fast::Ln),
        unary!(sin, fast::Sin),
        unary!(cos, fast::Cos),
        unary!(atan, fast::Atan),
    ];
    let mut hash = Hash::default();
    for (name, method, without_fma, over_slices) in ways {
        let mut out = a.to_vec();
        over_slices(a, b, &mut out);
        for ((&a, &b), from_slices) in a.iter().zip(b).zip(out) {
            let result = method(a, b);
            for (way, other) in [
                ("over slices", from_slices),
                ("without FMA", without_fma(a, b)),
            ] {
                let [want, got] = [result, other].map(|x| x.limbs().map(f64::to_bits));
                assert!(
                    want == got,
                    "{name} of {:?}, {:?} differs {way}",
                    a.limbs(),
                    b.limbs()
                );
            }
            hash.numbers(&[result]);
        }
    }
    hash
}
