use multiword_expansion::Expansion;
use multiword_slice::{self as slice, Level};
use multiword_testkit::{Op, Source, cases, generate};

use crate::{assert_same, number};

type Slices<const N: usize> = fn(&[Expansion<N>], &[Expansion<N>], &mut [Expansion<N>]);
type Scalar<const N: usize> = fn(Expansion<N>, Expansion<N>) -> Expansion<N>;

fn matches_methods<const N: usize>() {
    let functions: [(Op, Slices<N>, Scalar<N>); 8] = [
        (Op::Exp, |a, _, out| slice::exp(a, out), |a, _| a.exp()),
        (Op::Ln, |a, _, out| slice::ln(a, out), |a, _| a.ln()),
        (Op::Sin, |a, _, out| slice::sin(a, out), |a, _| a.sin()),
        (Op::Cos, |a, _, out| slice::cos(a, out), |a, _| a.cos()),
        (
            Op::Sin,
            |a, _, out| slice::sin_cos(a, out, &mut a.to_vec()),
            |a, _| a.sin(),
        ),
        (
            Op::Cos,
            |a, _, out| slice::sin_cos(a, &mut a.to_vec(), out),
            |a, _| a.cos(),
        ),
        (Op::Atan, |a, _, out| slice::atan(a, out), |a, _| a.atan()),
        (Op::Powf, slice::powf, Expansion::powf),
    ];
    let mut source = Source::new("slice functions");
    for (op, on_slices, on_scalars) in functions {
        let specials = generate::specials()
            .into_iter()
            .map(|x| (vec![x], vec![1.5]));
        let (a, b): (Vec<Expansion<N>>, Vec<Expansion<N>>) = specials
            .chain((0..cases(1000)).map(|_| generate::arguments(&mut source, op, N)))
            .map(|(a, b)| {
                (
                    number(&generate::padded(&a, N)),
                    number(&generate::padded(&b, N)),
                )
            })
            .unzip();
        let expected: Vec<_> = a.iter().zip(&b).map(|(&a, &b)| on_scalars(a, b)).collect();
        for level in Level::available() {
            let mut out = a.clone();
            level.force(|| on_slices(&a, &b, &mut out)).unwrap();
            for i in 0..a.len() {
                assert_same(out[i], expected[i], || {
                    format!("{level} {op:?} {:?}", a[i].limbs())
                });
            }
        }
    }
}

#[test]
fn every_level_has_the_bits_of_the_methods() {
    matches_methods::<2>();
    matches_methods::<4>();
    matches_methods::<10>();
}
