//! The function search against exhaustive scans.

use crate::oracle::{self, evaluate, hex, real, step};
use multiword_hardcases::Builtin::{self, Atan, Cos, Exp, Exp2, Ln, Log2, Sin, Tan};
use multiword_hardcases::{Case, Error, Function, Hardness, Search, Steps, Sweep};
use multiword_testkit::{Real, Source, cases};
use std::f64::consts::{E, FRAC_PI_2, FRAC_PI_3, FRAC_PI_4, FRAC_PI_6, LN_2, PI};

fn find(function: impl Function, from: f64, to: f64, bits: u32) -> Vec<Case> {
    let search = Search::new(function, from..=to, bits).unwrap();
    search.cases().map(Result::unwrap).collect()
}

pub fn arguments(cases: &[Case]) -> Vec<f64> {
    cases.iter().map(|case| case.x).collect()
}

/// One chunk, so that the pieces are as long as they can be.
pub fn find_in_long_pieces(function: impl Function, from: f64, to: f64, bits: u32) -> Vec<Case> {
    let search = Search::new(function, from..=to, bits).unwrap();
    search.cases_on_this_thread().unwrap()
}

/// Compares with the oracle at each double within `reach` of `centre`. Returns the number of cases.
pub fn check_around(
    function: impl Function + Copy,
    oracle: impl Fn(f64) -> Real,
    centre: f64,
    reach: i64,
) -> usize {
    let bits = 5;
    let domain = function.domain();
    let all: Vec<f64> = (-reach..=reach)
        .map(|k| step(centre, k))
        .filter(|x| domain.contains(x))
        .collect();
    let expected: Vec<_> = all
        .iter()
        .filter_map(|&x| Some((x, oracle::hardness(&oracle(x))?)))
        .filter(|&(_, (hardness, _))| hardness >= f64::from(bits))
        .collect();
    let found = find_in_long_pieces(function, all[0], all[all.len() - 1], bits);
    // At a distance that close to the threshold, the oracle's f64 cannot tell the side.
    let is_clear = |hardness: f64| hardness > f64::from(bits) + 1e-4;
    let found: Vec<_> = found
        .iter()
        .filter(|case| is_clear(case.hardness.bits()))
        .collect();
    let expected: Vec<_> = expected
        .iter()
        .filter(|(_, (bits, _))| is_clear(*bits))
        .collect();
    assert!(
        found
            .iter()
            .map(|case| case.x)
            .eq(expected.iter().map(|case| case.0)),
        "near {centre:e}"
    );
    for (case, (_, (hardness, near_midpoint))) in found.iter().zip(&expected) {
        // The oracle has 192 bits, of which 54 are before the point.
        assert!(
            (case.hardness.bits().min(110.0) - hardness.min(110.0)).abs() < 1e-4,
            "{case:?}"
        );
        assert_eq!(case.near_midpoint, *near_midpoint, "{case:?}");
    }
    found.len()
}

fn check_places(function: Builtin, places: &[f64]) {
    let check = |&x: &f64| check_around(function, |x| evaluate(function, x, 192), x, 200);
    assert!(places.iter().map(check).sum::<usize>() > 10 * places.len());
}

// Each list has ordinary places, and those where the argument or the result changes binade or
// sign, is exact, becomes subnormal or overflows.

#[test]
fn exponentials_at_every_argument() {
    let (overflow, subnormal) = (f64::MAX.ln(), f64::MIN_POSITIVE.ln());
    let ends = [
        overflow,
        subnormal,
        -1075.0 * LN_2,
        -1080.0 * LN_2,
        -720.0,
        -800.0,
    ];
    check_places(
        Exp,
        &[
            1.5,
            -1.0,
            2.0,
            LN_2,
            2.0 * LN_2,
            -LN_2,
            hex("0x1p-53"),
            hex("-0x1p-54"),
            1e-9,
        ],
    );
    check_places(Exp, &ends);
    check_places(
        Exp2,
        &[
            0.3, 1.0, -1.0, 3.0, 1024.0, -1022.0, -1030.5, -1074.0, -1075.0, -1080.0,
        ],
    );
}

#[test]
fn logarithms_at_every_argument() {
    let places = [
        1.7,
        1.0,
        2.0,
        0.5,
        4.0,
        E,
        1.0 / E,
        0.0,
        1e-310,
        f64::MIN_POSITIVE,
        f64::MAX,
    ];
    check_places(Ln, &places);
    check_places(Log2, &places);
}

#[test]
fn trigonometric_functions_at_every_argument() {
    let places = [
        0.7, -1.0, FRAC_PI_2, -PI, FRAC_PI_3, FRAC_PI_4, -FRAC_PI_6, 3e-9, 1e6, -3e9,
    ];
    let huge = [
        4e10,
        1e12,
        1e15,
        1e22,
        hex("0x1.6ac5b262ca1ffp+849"),
        f64::MIN,
    ];
    for function in [Sin, Cos, Tan] {
        check_places(function, &[&places[..], &huge].concat());
    }
    check_places(
        Atan,
        &[
            0.7,
            0.01,
            1.2,
            5.0,
            -30.0,
            -1.0,
            1_f64.tan(),
            -(0.5_f64.tan()),
            3e-9,
            4e5,
            1e16,
            -1e300,
            f64::MAX,
        ],
    );
}

#[test]
fn random_places_at_every_argument() {
    let mut source = Source::new("random places");
    for _ in 0..cases(40) {
        let function = source.pick(Builtin::ALL);
        let most = if matches!(function, Exp | Exp2) {
            8
        } else {
            45
        };
        let size = (1.0 + source.unit()) * 2_f64.powi(source.int(-40..=most));
        let x = if matches!(function, Ln | Log2) {
            size
        } else {
            size * source.sign()
        };
        check_around(function, |x| evaluate(function, x, 192), x, 100);
    }
}

/// Ranges of many segments, whose windows are set by the curvature rather than the threshold.
#[test]
fn long_ranges_agree_with_a_scan() {
    let ln_4 = 2.0 * LN_2;
    // The function, the start, log2 of the length, and the bits.
    let rows = [
        (Exp, 1.5, 23, 20),
        (Exp, 600.0, 21, 17),
        (Exp, -600.0, 21, 17),
        (Exp, -710.0, 21, 17),
        (Exp, step(ln_4, 1 << 29), 23, 20),
        (Exp2, -100.3, 22, 18),
        (Ln, 1.0001, 22, 18),
        (Ln, 1e-315, 15, 11),
        (Log2, 0.9999, 22, 18),
        (Sin, 1000.0, 21, 17),
        (Sin, -3e5, 18, 14),
        (Sin, 2e7, 15, 11),
        (Cos, 1000.0, 21, 17),
        (Cos, -5e8, 13, 9),
        (Tan, FRAC_PI_2 - 1e-4, 20, 16),
        (Tan, -1000.0, 21, 17),
        (Atan, -0.9123457, 23, 20),
    ];
    for (function, from, len, bits) in rows {
        let (block, blocks) = (1 << (len - 2), 4);
        let expected = oracle::scan(|x| evaluate(function, x, 384), from, block, blocks, bits);
        assert!(!expected.is_empty(), "{function} at {from}");
        let to = step(from, block * blocks - 1);
        let whole = find_in_long_pieces(function, from, to, bits);
        assert_eq!(arguments(&whole), expected, "{function} at {from}");
        assert_eq!(
            find(function, from, to, bits),
            whole,
            "{function} at {from}"
        );
    }
}

/// Very hard cases are found wherever they fall in a segment, with every variant of the algorithm.
#[test]
fn known_cases_are_found_from_any_start() {
    let known = [
        (Exp, "0x1.9e9cbbfd6080bp-31"),
        (Exp2, "0x1.e4596526bf94dp-10"),
        (Ln, "0x1.62a88613629b6p+678"),
        (Log2, "0x1.b4ebe40c95a01p+0"),
        (Sin, "0x1.fe767739d0f6dp-2"),
        (Sin, "-0x1.fe767739d0f6dp-2"),
        (Cos, "0x1.97ccd3d2c438fp-6"),
        (Tan, "0x1.50486b2f87014p-5"),
        (Atan, "0x1.6298b5896ed3cp+1"),
    ];
    let mut source = Source::new("known cases");
    for (function, x) in known.map(|(function, x)| (function, hex(x))) {
        let (hardness, _) = oracle::hardness(&evaluate(function, x, 256)).unwrap();
        assert!(hardness > 48.0, "{function} at {x}: {hardness}");
        for _ in 0..cases(30) {
            let [before, after] = [0; 2].map(|_| (source.bits() >> source.int(38..=50)) as i64);
            let steps = source.pick(&[Steps::Dividing(0), Steps::Dividing(3), Steps::Subtractive]);
            let search = |bits| {
                let search = Search::new(function, step(x, -before)..=step(x, after), bits);
                arguments(
                    &search
                        .unwrap()
                        .with_steps(steps)
                        .cases_on_this_thread()
                        .unwrap(),
                )
            };
            assert_eq!(search(hardness as u32), [x], "{function} {before} {after}");
            assert!(
                search(hardness as u32 + 1).is_empty(),
                "{function} {before} {after}"
            );
        }
    }
}

/// These would not end if the flat stretches were taken one argument at a time.
#[test]
fn flat_functions_take_whole_binades() {
    // The distance of sin x is x^3 / 6, and that of cos x is x^2 / 2.
    assert_eq!(find(Sin, hex("0x1p-40"), hex("0x1p-38"), 44), []);
    assert_eq!(find(Tan, hex("-0x1p-69"), hex("-0x1p-70"), 100), []);
    assert_eq!(find(Cos, hex("0x1p-48"), hex("0x1p-46"), 44), []);
    assert_eq!(find(Atan, hex("0x1p80"), hex("0x1p82"), 44), []);
    assert_eq!(find(Exp, 709.8, 709.9, 44), []);

    // At 2^-48.5 the cosine leaves the threshold for good.
    let edge = hex("0x1p-97").sqrt();
    let found = find(Cos, step(edge, -100), hex("0x1p-48"), 44);
    let is_case = |&x: &f64| real(1.0) - evaluate(Cos, x, 320) <= real(hex("0x1p-98"));
    let expected: Vec<_> = (-100..100).map(|k| step(edge, k)).filter(is_case).collect();
    assert!(expected.len() >= 100);
    assert_eq!(arguments(&found), expected);
}

#[test]
fn exact_and_tiny_arguments() {
    let exact = [
        (Exp, 0.0),
        (Exp2, -1075.0),
        (Exp2, 7.0),
        (Ln, 1.0),
        (Log2, 5e-324),
        (Log2, 8.0),
        (Sin, 0.0),
        (Cos, -0.0),
        (Tan, 0.0),
        (Atan, 0.0),
    ];
    for (function, x) in exact {
        assert_eq!(
            find(function, x, x, 100)[0].hardness,
            Hardness::Exact,
            "{function} at {x}"
        );
    }
    assert_eq!(find(Exp2, 1024.0, 1024.0, 1), []);
    for function in [Exp, Exp2, Sin, Cos, Tan, Atan] {
        let found = find(function, step(0.0, -100), step(0.0, 100), 100);
        assert_eq!(found.len(), 201);
        for x in [1e-30, -1e-200, 3e-308, 5e-324] {
            let (expected, _) = oracle::hardness(&evaluate(function, x, 2600)).unwrap();
            match find(function, x, x, 40)[0].hardness {
                Hardness::AtLeast(bits) => assert!((1900.0..=expected).contains(&bits)),
                hardness => assert!(
                    (hardness.bits() - expected).abs() < 1e-4,
                    "{function} {x:e}"
                ),
            }
        }
    }
}

#[test]
fn the_size_check_sees_structure() {
    let check = |function, range, bits| Search::new(function, range, bits).unwrap().check_size();
    assert!(matches!(
        check(Exp, 1.0..=2.0, 20),
        Err(Error::TooManyCases { .. })
    ));
    for (function, range) in [
        (Sin, -1.0..=1.0),
        (Cos, 1e-15..=1.0),
        (Exp, -780.0..=-700.0),
        (Atan, -1.0..=-1e-15),
    ] {
        assert!(
            matches!(check(function, range, 44), Err(Error::AllCases { .. })),
            "{function}"
        );
    }
    assert_eq!(check(Exp, 1.0..=2.0, 24), Ok(()));
    assert_eq!(check(Sin, 1e-14..=1.0, 44), Ok(()));
}

/// The chunks have grown huge when they reach the tiny arguments, which are all cases.
#[test]
fn batches_stay_small_when_cases_turn_dense() {
    let edge = -hex("0x1p-97").sqrt();
    let search = Search::new(Cos, hex("-0x1p-48")..=-1e-20, 44).unwrap();
    let batches = search.batches(0..u128::MAX).map(Result::unwrap);
    let dense = batches.filter(|batch| !batch.cases.is_empty()).take(2);
    let found: Vec<_> = dense.flat_map(|batch| arguments(&batch.cases)).collect();
    assert!((step(edge, -1)..=step(edge, 1)).contains(&found[0]));
    assert!(found.len() < 1 << 20 && found.windows(2).all(|pair| pair[0].next_up() == pair[1]));
}
