//! Whole parts and remainders.

use multiword_expansion::{Dd, Expansion};
use multiword_testkit::{Real, Source, generate, pow2};

use crate::{any, assert_nearest, cases, number, real};

at_each_length!(rounding_is_exact, remainders_are_exact);

fn rounding_is_exact<const N: usize>() {
    let mut source = Source::new("round");
    for _ in 0..2 * cases(N) {
        let exponent = source.int(-3..=(54 * N as i32).min(1023));
        let plain = generate::limbs_at(&mut source, N, exponent);
        let half = Real::from_limbs(&plain).ldexp(1).floor().ldexp(-1);
        let x: Expansion<N> = match source.below(4) {
            0 => any(&mut source),
            1 => number(&plain),
            2 => number(&half.nearest(N)),
            _ => number(&generate::near(&mut source, &half, N)),
        };
        let exact = real(x);
        for (name, got, want) in [
            ("floor", x.floor(), exact.floor()),
            ("ceil", x.ceil(), exact.ceil()),
            ("trunc", x.trunc(), exact.trunc()),
            ("round", x.round(), exact.round()),
            (
                "round_ties_even",
                x.round_ties_even(),
                exact.round_ties_even(),
            ),
        ] {
            assert_nearest(got, &want, (name, x.limbs()));
            assert_eq!(
                got.is_sign_negative(),
                x.is_sign_negative(),
                "{name} {:?}",
                x.limbs()
            );
        }
        assert_nearest(x.fract(), &(&exact - exact.trunc()), x.limbs());
    }
    let max = Expansion::<N>::MAX;
    assert_nearest(max.ceil(), &real(max).ceil(), "MAX");
}

#[test]
fn the_low_limb_decides() {
    let x = Dd::from_limbs([1.0, -pow2(-60)]);
    assert_eq!((x.floor(), x.ceil(), x.fract()), (Dd::ZERO, Dd::ONE, x));
    assert_eq!(Dd::from_limbs([2.5, -pow2(-60)]).round(), 2.0);
    assert_eq!(Dd::from_limbs([2.5, pow2(-60)]).round_ties_even(), 3.0);
    assert_eq!(Dd::from_limbs([pow2(80), -0.5]).round(), pow2(80));
}

fn remainders_are_exact<const N: usize>() {
    let mut source = Source::new("remainder");
    for _ in 0..cases(N) / 2 {
        let (mut a, b) = generate::pair(&mut source, N);
        if source.one_in(3) {
            let multiple = Real::from_limbs(&b) * Real::from(source.int(-99..=99));
            a = generate::near(&mut source, &multiple, N);
        }
        if b[0] == 0.0 {
            continue;
        }
        let (x, y) = (number::<N>(&a), number::<N>(&b));
        let mut remainder = real(x).rem(&real(y));
        assert_nearest(x % y, &remainder, (&a, &b));
        if remainder.is_negative() {
            remainder = remainder + real(y).abs();
        }
        assert_nearest(x.rem_euclid(y), &remainder, (&a, &b));
        let quotient = (real(x) - remainder).div(&real(y), 2200);
        assert_nearest(x.div_euclid(y), &quotient, (&a, &b));
    }
}
