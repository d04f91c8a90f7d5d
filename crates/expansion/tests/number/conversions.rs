//! Limbs, lengths and primitives.

use multiword_expansion::num_traits::{AsPrimitive, FromPrimitive, Num, NumCast, ToPrimitive};
use multiword_expansion::{Dd, Expansion, ParseRadixError, Qd, ToIntError};
use multiword_testkit::{Real, Source, generate, pow2, same_bits};

use crate::{any, assert_is, assert_nearest, cases, number, real};

at_each_length!(
    from_limbs_sums,
    narrowing_rounds_once,
    from_integers,
    to_integers,
    other_radixes
);

fn from_limbs_sums<const N: usize>() {
    let mut source = Source::new("from_limbs");
    for _ in 0..cases(N) {
        let x = any::<N>(&mut source);
        assert!(same_bits(
            &Expansion::from_limbs(x.limbs()).limbs(),
            &x.limbs()
        ));
        let other = generate::cancelling(&mut source, &x.limbs());
        let pool = [&x.limbs()[..], &other, &[f64::MAX, -f64::MAX, -0.0]].concat();
        let terms = [(); N].map(|()| source.pick(&pool));
        assert_nearest(
            Expansion::from_limbs(terms),
            &Real::from_limbs(&terms),
            terms,
        );
    }
}

#[test]
fn from_limbs_of_special_values() {
    let inf = f64::INFINITY;
    assert_is(Dd::from_limbs([1.0, -inf]), -inf, "1 - inf");
    assert_is(Dd::from_limbs([inf, 1.0]), inf, "inf + 1");
    assert_is(Dd::from_limbs([inf, -inf]), f64::NAN, "inf - inf");
    assert_is(Dd::from_limbs([1.0, f64::NAN]), f64::NAN, "1 + NaN");
    assert_is(Dd::from_limbs([-0.0, 0.0]), -0.0, "the limbs of -0");
    assert_is(Dd::from_limbs([1.0, -0.0]), 1.0, "1 - 0");
}

/// Asserts that no `f32` is nearer to `exact` than `got`, and that a tie went to even.
fn assert_nearest_f32(got: f32, exact: &Real) {
    let value = |x: f32| Real::from(<f64 as From<f32>>::from(x).clamp(-pow2(128), pow2(128)));
    let distance = |x| (value(x) - exact).abs();
    for neighbour in [got.next_down(), got.next_up()] {
        let order = distance(got).cmp(&distance(neighbour));
        assert!(
            order.is_lt() || (order.is_eq() && got.to_bits() & 1 == 0),
            "{got:e} {exact:?}"
        );
    }
}

fn narrowing_rounds_once<const N: usize>() {
    let mut source = Source::new("narrow");
    for _ in 0..cases(N) {
        let x = any::<N>(&mut source);
        assert_eq!(x.to_f64(), real(x).to_f64(), "{:?}", x.limbs());
        assert_nearest(x.resize::<1>(), &real(x), x.limbs());
        assert_nearest(x.resize::<2>(), &real(x), x.limbs());
        assert_nearest(x.resize::<3>(), &real(x), x.limbs());
        assert_nearest(x.resize::<7>(), &real(x), x.limbs());

        // Halfway between two `f32`, normal or not, and up to the threshold of overflow.
        let odd = if source.one_in(4) {
            (1 << 25) - 1
        } else {
            source.int(0..=1 << 25) | 1
        };
        let tie = Real::from(source.sign() * odd as f64).ldexp(source.int(-160..=104));
        let y = number::<N>(&generate::near(&mut source, &tie, N));
        assert_nearest_f32(y.to_f32(), &real(y));
    }
}

#[test]
fn the_third_limb_decides_the_double() {
    assert_eq!(
        Expansion::from_limbs([1.0, pow2(-53), pow2(-120)]).to_f64(),
        1.0 + pow2(-52)
    );
    assert_eq!(
        Expansion::from_limbs([1.0, pow2(-53), -pow2(-120)]).to_f64(),
        1.0
    );
}

/// An integer of any width, often with long runs of equal bits.
fn wide_integer(source: &mut Source) -> u128 {
    if source.one_in(2) {
        return ((source.bits() as u128) << 64 | source.bits() as u128) >> source.below(128);
    }
    (0..source.below(6)).fold(0, |n, _| n ^ (u128::MAX >> source.below(128)))
}

fn from_integers<const N: usize>() {
    let mut source = Source::new("from integers");
    for _ in 0..cases(N) {
        let n = wide_integer(&mut source);
        let check = |got: Expansion<N>, exact: i128| assert_nearest(got, &Real::from(exact), n);
        assert_nearest::<N>(n.into(), &Real::from(n), n);
        assert_nearest::<N>(NumCast::from(n).unwrap(), &Real::from(n), n);
        for signed in [n as i128, (n as i128).wrapping_neg()] {
            check(signed.into(), signed);
            check(Expansion::from_i128(signed).unwrap(), signed);
            check(NumCast::from(signed).unwrap(), signed);
        }
        check((n as i64).into(), (n as i64).into());
        check((n as u64).into(), (n as u64).into());
        check((n as usize).into(), n as usize as i128);
        check((n as i16).as_(), (n as i16).into());
    }
    assert_is::<N>(0_i64.into(), 0.0, 0);
}

#[test]
fn a_long_integer_is_exact() {
    let n = 3503844571120554610950_i128;
    let x: Dd = n.into();
    assert!(real(x) == Real::from(n));
    assert_eq!(x.try_into(), Ok(n));
}

fn to_integers<const N: usize>() {
    macro_rules! check {
        ($x:ident, $($int:ty, $wide:ty, $method:ident);*) => {$(
            let as_real = |n: $int| Real::from(n as $wide);
            let whole = real($x).trunc();
            let clamped = whole.clone().clamp(as_real(<$int>::MIN), as_real(<$int>::MAX));
            let cast: $int = $x.as_();
            assert!(as_real(cast) == clamped, "{:?} as {cast}", $x.limbs());
            assert_eq!($x.$method(), (clamped == whole).then_some(cast), "{:?}", $x.limbs());
            let exact = match $x.$method() {
                _ if whole != real($x) => Err(ToIntError::NotWhole),
                fitting => fitting.ok_or(ToIntError::OutOfRange),
            };
            assert_eq!(<$int>::try_from($x), exact, "{:?}", $x.limbs());
        )*};
    }
    let mut source = Source::new("to integers");
    for _ in 0..cases(N) {
        let size = match source.below(2) {
            0 => Real::from(wide_integer(&mut source)),
            _ => {
                Real::from(pow2(source.pick(&[0, 7, 63, 64, 127, 128])))
                    + Real::from(source.int(-1..=1))
            }
        };
        let target = size * Real::from(source.sign());
        let limbs = if source.one_in(2) {
            target.nearest(N)
        } else {
            generate::near(&mut source, &target, N)
        };
        let x = number::<N>(&limbs);
        check!(x, i8, i128, to_i8; i64, i128, to_i64; u64, i128, to_u64; i128, i128, to_i128; u128, u128, to_u128);
    }
    assert_eq!(
        i32::try_from(Expansion::<N>::NAN),
        Err(ToIntError::NotANumber)
    );
    assert_eq!(
        i32::try_from(Expansion::<N>::INFINITY),
        Err(ToIntError::OutOfRange)
    );
    for x in generate::specials() {
        let y: Expansion<N> = x.into();
        assert_eq!(
            (y.to_i64(), y.to_u128(), y.as_()),
            (x.to_i64(), x.to_u128(), x as i32)
        );
    }
}

fn other_radixes<const N: usize>() {
    let mut source = Source::new("radix");
    for _ in 0..cases(N) / 20 {
        let radix = source.int(2..=36);
        let longest = source.pick(&[4, 60, 900]);
        let digits: Vec<i32> = (0..=source.below(longest))
            .map(|_| source.int(0..=radix - 1))
            .collect();
        let mut text: String = digits
            .iter()
            .filter_map(|&d| char::from_digit(d as u32, 36))
            .collect();
        let places = source.below(digits.len() + 1);
        text.insert(digits.len() - places, '.');
        let push = |n: Real, &digit: &i32| n * Real::from(radix) + Real::from(digit);
        let scale = vec![0; places].iter().fold(Real::from(1), push);
        let exact = digits.iter().fold(Real::zero(), push).div(&scale, 2400);
        let got = Expansion::<N>::from_str_radix(&format!("-{text}"), radix as u32).unwrap();
        assert_nearest(got, &-exact, (text, radix));
    }
}

#[test]
fn radix_words_exponents_and_errors() {
    for (text, radix) in [
        ("-1.8p3", 16),
        ("ffP-2", 16),
        ("-inf", 2),
        ("NaN", 7),
        ("-0", 3),
        ("1e3", 10),
    ] {
        let want = f64::from_str_radix(text, radix).unwrap();
        assert_is(Qd::from_str_radix(text, radix).unwrap(), want, text);
    }
    assert_eq!(
        Dd::from_str_radix("1p99999999999999999999999", 16),
        Ok(Dd::INFINITY)
    );
    assert_eq!(
        Dd::from_str_radix("1p-99999999999999999999999", 16),
        Ok(Dd::ZERO)
    );
    assert_eq!(Dd::from_str_radix("1", 37), Err(ParseRadixError::Radix(37)));
    let message = |text, radix| Dd::from_str_radix(text, radix).unwrap_err().to_string();
    assert_eq!(message("-102", 2), "unexpected character '2' at byte 3");
    assert_eq!(message("1.1.", 2), "unexpected character '.' at byte 3");
    assert_eq!(message("+.", 2), "expected a digit at byte 2");
    assert_eq!(
        message("1p-", 16),
        "expected the digits of an exponent at byte 3"
    );
}
