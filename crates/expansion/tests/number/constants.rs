//! Limits, mathematical constants and the choice of length.

use std::f64::consts;

use multiword_expansion::typenum::{U1, U15, U16, U31, U32, U53, U54, U63, U64, U106, U107, U621};
use multiword_expansion::{Bits, Dd, Digits, Expansion, Qd};
use multiword_testkit::{Real, max_limbs, pow2};

use crate::{assert_nearest, real};

at_each_length!(limits, constants_are_nearest);

fn limits<const N: usize>() {
    assert_eq!(Expansion::<N>::MAX.limbs()[..], max_limbs(N));
    assert!(real(Expansion::<N>::MIN) == -real(Expansion::<N>::MAX));
    assert_eq!(
        Expansion::<N>::EPSILON,
        pow2(-52 * N as i32).max(f64::MIN_POSITIVE)
    );
    assert_eq!(Expansion::<N>::MAX.frexp().1, Expansion::<N>::MAX_EXP);
    assert_eq!(
        Expansion::<N>::MIN_POSITIVE.frexp().1,
        Expansion::<N>::MIN_EXP
    );
    assert_eq!(size_of::<Expansion<N>>(), 8 * N);
}

/// Each constant is found here by another route than its table's, and checked against `f64`'s.
fn constants_are_nearest<const N: usize>() {
    const BITS: usize = 1300;
    let whole = |n: i32| Real::from(n);
    let pi = whole(-1).acos(BITS);
    let over = |a: &Real, n| a.div(&whole(n), BITS);
    let e = whole(1).sinh(BITS) + whole(1).cosh(BITS);
    macro_rules! check {
        ($($name:ident = $exact:expr;)*) => {$(
            assert_nearest(Expansion::<N>::$name, &$exact, stringify!($name));
            assert_eq!(Expansion::<N>::$name.to_f64(), consts::$name);
        )*};
    }
    check! {
        PI = pi;
        TAU = &pi + &pi;
        FRAC_PI_2 = over(&pi, 2);
        FRAC_PI_3 = over(&pi, 3);
        FRAC_PI_4 = over(&pi, 4);
        FRAC_PI_6 = over(&pi, 6);
        FRAC_PI_8 = over(&pi, 8);
        FRAC_1_PI = whole(1).div(&pi, BITS);
        FRAC_2_PI = whole(2).div(&pi, BITS);
        FRAC_2_SQRT_PI = whole(4).div(&pi, BITS).sqrt(BITS);
        SQRT_2 = over(&pi, 4).sin(BITS).ldexp(1);
        FRAC_1_SQRT_2 = over(&pi, 4).cos(BITS);
        E = e;
        LN_2 = whole(2).ln(BITS);
        LN_10 = whole(10).ln(BITS);
        LOG2_E = e.log2(BITS);
        LOG2_10 = whole(10).log2(BITS);
        LOG10_E = e.log10(BITS);
        LOG10_2 = whole(2).log10(BITS);
    }
    let golden = over(&pi, 5).cos(BITS).ldexp(1);
    assert_nearest(Expansion::<N>::GOLDEN_RATIO, &golden, "GOLDEN_RATIO");
    assert_nearest(Expansion::<N>::EULER_GAMMA, &euler_gamma(), "EULER_GAMMA");
}

/// Sweeney's method: `sum (-1)^(k-1) x^k / (k k!) - ln x` is within `e^-x` of the constant.
fn euler_gamma() -> Real {
    const BITS: usize = 2600;
    let x = Real::from(800);
    let (mut term, mut sum) = (Real::from(-1), Real::zero());
    for k in (1..3000).map(Real::from) {
        term = -(term * &x).div(&k, BITS);
        sum = sum + term.div(&k, BITS);
    }
    sum - x.ln(1300)
}

/// `Digits` is the shortest type whose `DIGITS` is enough, and likewise `Bits`.
#[test]
fn lengths_by_precision() {
    assert_eq!(
        [Expansion::<1>::DIGITS, Dd::DIGITS, Qd::DIGITS],
        [f64::DIGITS, 31, 63]
    );
    assert_eq!(
        [
            Digits::<U1>::DIGITS,
            Digits::<U15>::DIGITS,
            Digits::<U16>::DIGITS,
            Digits::<U31>::DIGITS
        ],
        [15, 15, 31, 31]
    );
    assert_eq!(
        [
            Digits::<U32>::DIGITS,
            Digits::<U63>::DIGITS,
            Digits::<U64>::DIGITS,
            Digits::<U621>::DIGITS
        ],
        [47, 63, 79, 621]
    );
    let sizes = [
        size_of::<Bits<U53>>(),
        size_of::<Bits<U54>>(),
        size_of::<Bits<U106>>(),
        size_of::<Bits<U107>>(),
    ];
    assert_eq!(sizes, [8, 16, 16, 24]);
}
