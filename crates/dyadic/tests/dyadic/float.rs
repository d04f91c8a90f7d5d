//! `BigFloat` on words chosen to provoke carries and wrong quotient estimates.

use multiword_dyadic::{Approx, BigFloat, Dyadic, Rounding};
use multiword_testkit::{Real, Source, cases, generate, is_canonical, max_limbs, pow2, same_bits};

/// Small enough for results to overflow the capacity often.
type Small = BigFloat<12>;

fn real<const W: usize>(x: &BigFloat<W>) -> Real {
    Real::from_parts(x.is_negative(), x.words(), x.words_exponent() as i32)
}

fn two_to(exponent: i64) -> Real {
    Real::from(1).ldexp(exponent as i32)
}

fn number<const W: usize>(source: &mut Source, max_words: usize) -> BigFloat<W> {
    let edges = [
        0,
        0,
        1,
        2,
        !0,
        !0,
        !1,
        1 << 63,
        (1 << 63) - 1,
        (1 << 63) + 1,
        1 << 62,
    ];
    let dense = source.one_in(3);
    let words: Vec<u64> = (0..=source.below(max_words))
        .map(|_| {
            if dense || source.one_in(4) {
                source.bits()
            } else {
                source.pick(&edges)
            }
        })
        .collect();
    let exponent = match source.below(3) {
        0 => source.int(-1500..=1500),
        1 => source.int(-200..=100),
        _ => 64 * source.int(-4..=1),
    };
    BigFloat::from_words(source.one_in(2), &words, exponent.into())
}

/// The distance allowed by `result.error`, after checking that it grants `bits` bits.
fn allowance<const W: usize>(result: &Approx<W>, bits: u32) -> Option<Real> {
    let error = result.error?;
    assert!(
        error <= result.value.exponent().unwrap() + 1 - i64::from(bits),
        "{result:?}"
    );
    Some(two_to(error))
}

fn assert_truncates<const W: usize>(result: &Approx<W>, exact: &Real, bits: u32) {
    let value = real(&result.value);
    assert_eq!(value.is_negative(), exact.is_negative());
    let lost = exact.abs() - value.abs();
    match allowance(result, bits) {
        None => assert!(lost.is_zero(), "{result:?}"),
        Some(ulp) => assert!(lost > Real::zero() && lost < ulp, "{result:?}"),
    }
}

#[test]
fn exact_operations() {
    let mut source = Source::new("exact");
    for _ in 0..cases(5000) {
        let (a, b): (Dyadic, Dyadic) = (number(&mut source, 20), number(&mut source, 20));
        let (x, y) = (real(&a), real(&b));
        assert_eq!(real(&a.add(&b)), &x + &y);
        assert_eq!(real(&a.sub(&b)), &x - &y);
        assert_eq!(real(&a.mul(&b)), &x * &y);
        assert_eq!(a.add(&b).sub(&b), a);
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_eq!(a.exponent(), x.exponent().map(i64::from));
        let shift = source.int(-300..=300);
        assert_eq!(real(&a.ldexp(shift.into())), x.ldexp(shift));
        assert_eq!(
            real(&a.round_at(shift.into())),
            x.ldexp(-shift).round().ldexp(shift)
        );
        assert_eq!(real(&a.trunc()), x.trunc());
        assert_eq!(real(&a.floor()), x.floor());
        assert_eq!(real(&a.ceil()), x.ceil());
        assert_eq!(real(&a.round()), x.round());
        assert_eq!(real(&a.round_ties_even()), x.round_ties_even());
        assert_eq!(a.is_integer(), x.is_integer());
    }
}

#[test]
fn integers() {
    for n in [0, 1, -1, i128::MAX, i128::MIN, 3503844571120554610950] {
        assert_eq!(real(&Small::from_i128(n)), Real::from(n));
        assert_eq!(Small::from_i128(n).to_i128(), Some(n));
    }
    assert_eq!(real(&Small::from_u128(u128::MAX)), Real::from(u128::MAX));
    assert_eq!(Small::power_of_two(127).to_i128(), None);
    assert_eq!(Small::power_of_two(128).to_i128(), None);
    assert_eq!(Small::from_f64(-2.75).to_i128(), Some(-2));
}

#[test]
fn truncated_operations() {
    let mut source = Source::new("truncated");
    for _ in 0..cases(20_000) {
        let (a, b): (Small, Small) = (number(&mut source, 11), number(&mut source, 11));
        let (x, y) = (real(&a), real(&b));
        let bits = source.int(1..=Small::MAX_BITS as i32) as u32;
        assert_truncates(&a.add_truncated(&b, bits), &(&x + &y), bits);
        assert_truncates(&a.mul_approx(&b, bits), &(&x * &y), bits);
        assert_truncates(&a.resize::<8>(), &x, 7 * 64);
    }
}

fn check_quotient_and_root<const W: usize>(source: &mut Source, max_words: usize) {
    let b: BigFloat<W> = number(source, max_words);
    let a = match source.below(4) {
        0 => b.mul(&number(source, max_words)),
        1 => b.mul(&b),
        2 => b.mul(&b).add(&number(source, 1)),
        _ => number(source, max_words),
    };
    let (x, y) = (real(&a).abs(), real(&b).abs());
    let bits = source.int(1..=BigFloat::<W>::MAX_BITS as i32) as u32;

    let root = a.sqrt(bits);
    let low = real(&root.value);
    match allowance(&root, bits).map(|ulp| &low + ulp) {
        None => assert_eq!(&low * &low, x),
        Some(high) => assert!(&low * &low < x && x < &high * &high, "{a:?} {bits}"),
    }
    if !b.is_zero() {
        let quotient = a.div(&b, bits);
        assert_eq!(quotient.value.is_negative(), a.mul(&b).is_negative());
        let low = real(&quotient.value).abs();
        match allowance(&quotient, bits).map(|ulp| &low + ulp) {
            None => assert_eq!(low * y, x),
            Some(high) => assert!(low * &y < x && x < high * y, "{a:?} {b:?} {bits}"),
        }
    }
}

#[test]
fn quotients_and_roots() {
    let mut source = Source::new("quotients");
    for _ in 0..cases(3000) {
        for max_words in [2, 3, 4, 6, 11] {
            check_quotient_and_root::<12>(&mut source, max_words);
        }
        check_quotient_and_root::<96>(&mut source, 60);
    }
}

#[test]
fn powers_and_roots_are_within_their_errors() {
    let mut source = Source::new("powers");
    for _ in 0..cases(1000) {
        let a: Dyadic = number(&mut source, 6);
        let (n, bits) = (source.int(1..=300), source.int(20..=900) as u32);
        if a.is_zero() {
            continue;
        }
        let (x, oracle_bits) = (real(&a), bits as usize + 200);
        for (result, exact) in [
            (a.pow(n as u64, bits), x.powi(n, oracle_bits)),
            (a.nth_root(n as u32, bits), x.abs().nth_root(n, oracle_bits)),
        ] {
            let noise = exact.abs().ldexp(-(oracle_bits as i32));
            let allowed = allowance(&result, bits).unwrap_or(noise);
            assert!(
                (real(&result.value) - exact).abs() < allowed,
                "{a:?} {n} {bits}"
            );
        }
    }
}

#[test]
fn series_are_within_their_errors() {
    let mut source = Source::new("series");
    for _ in 0..cases(600) {
        let a: Dyadic = number(&mut source, 30);
        let Some(exponent) = a.exponent() else {
            continue;
        };
        let zeros = source.pick(&[1, 1, 2, 9, 70, 3000]);
        let z = a.ldexp(-exponent - 1 - zeros);
        // Just short of a whole word, the guard bits are fewest.
        let bits = (64 * source.int(1..=20) - source.pick(&[27, 27, 0, 40])) as u32;
        let (x, precise) = (real(&z), bits as usize + 64);
        let one = Real::from(1);
        for (sum, exact) in [
            (z.series(|k| (1, k), bits), x.exp(precise)),
            (z.series(|_| (1, 1), bits), (one - &x).recip(precise)),
            (
                z.series(|k| (k, k + 1), bits),
                (-&x).ln_1p(precise).div(&-&x, precise),
            ),
        ] {
            assert_eq!(sum.error, Some(-i64::from(bits)));
            assert!(
                (real(&sum.value) - exact).abs() < two_to(-i64::from(bits)),
                "{z:?} {bits}"
            );
        }
    }
}

#[test]
fn exponents_far_apart() {
    let (one, tiny) = (Small::power_of_two(0), Small::power_of_two(-(1 << 60)));
    assert_eq!(one.sub(&tiny).to_f64(Rounding::Down), 1_f64.next_down());
    assert_eq!(tiny.add(&one).to_f64(Rounding::Up), 1_f64.next_up());
    assert_eq!(one.div(&tiny, 64).value.exponent(), Some(1 << 60));
    assert_eq!(tiny.to_f64(Rounding::Up), pow2(-1074));
    let mut out = [0.0; 2];
    assert_eq!(
        tiny.to_limbs_scaled(1 << 60, Rounding::Nearest, &mut out),
        None
    );
    assert_eq!(out, [1.0, 0.0]);
}

#[test]
fn rounding_to_limbs() {
    let mut source = Source::new("rounding");
    for _ in 0..cases(15_000) {
        let n = source.pick(&[1, 1, 2, 2, 3, 4, 5, 9, 20, 39]);
        let a = match source.below(8) {
            0..3 => number(&mut source, n + 2),
            3 => Dyadic::from_f64s(&max_limbs(source.below(39) + 1)).add(&number(&mut source, 3)),
            4 => Dyadic::from_f64s(&[f64::MAX, pow2(970)])
                .add(&number(&mut source, 3))
                .neg(),
            _ => Dyadic::from_f64s(&generate::limbs(&mut source, n + 2)),
        };
        let scale = source.pick(&[0, 0, 0, 1, -1, -60]);
        let exact = real(&a).ldexp(scale);
        for rounding in [Rounding::Nearest, Rounding::Down, Rounding::Up] {
            let mut out = vec![1.0; n];
            let error = a.to_limbs_scaled(scale.into(), rounding, &mut out);
            assert!(is_canonical(&out), "{a:?} {out:?}");
            assert_eq!(out[0].is_sign_negative(), exact.is_negative());
            let max = Real::from_limbs(&max_limbs(n));
            if rounding == Rounding::Nearest {
                assert!(same_bits(&out, &exact.nearest(n)), "{a:?} {out:?}");
            } else if exact.abs() > max {
                let away = (rounding == Rounding::Down) == exact.is_negative();
                assert!(if away {
                    out[0].is_infinite()
                } else {
                    Real::from_limbs(&out).abs() == max
                });
            } else {
                let excess = Real::from_limbs(&out) - &exact;
                let excess = if rounding == Rounding::Up {
                    excess
                } else {
                    -excess
                };
                let bound = exact.abs().ldexp(1 - 53 * n as i32).max(two_to(-1074));
                assert!(!excess.is_negative() && excess <= bound, "{a:?} {out:?}");
            }
            if error != Some(i64::MAX) {
                let distance = (Real::from_limbs(&out) - &exact).abs();
                assert!(error.map_or(distance.is_zero(), |e| !distance.is_zero()
                    && distance < two_to(e)));
            }
        }
    }
}
