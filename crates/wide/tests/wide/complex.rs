//! `ComplexBall`: enclosure, tightness, cuts and verified zeros.

use multiword_rigorous::{
    Ball, ComplexBall, Defect, RealBall, Root, complex_newton, krawczyk_test, verify_root,
};
use multiword_testkit::{Real, Source, cases, generate};
use multiword_wide::WideBall;

use crate::oracle::ball::{ball, parts};
use crate::oracle::complex::Function::{self, *};
use crate::oracle::complex::{check_complex, points};

type Z = ComplexBall<Ball<2>>;

fn z(re: f64, im: f64) -> Z {
    Z::new(re.into(), im.into())
}

fn encloses<B: RealBall>(count: usize, range: i32) {
    for &function in Function::ALL {
        let mut source = Source::new(&format!("complex {function:?} {range}"));
        let check = |_| check_complex::<B>(&mut source, function, range);
        let checks: usize = (0..cases(count)).map(check).sum();
        assert!(checks * 4 >= cases(count), "{function:?} was hardly tested");
    }
}

#[test]
fn rectangles_of_balls_hold_the_truth() {
    encloses::<Ball<2>>(30, 1022);
}

#[test]
fn rectangles_of_wide_balls_hold_the_truth() {
    encloses::<WideBall<2>>(15, 1200);
}

#[test]
fn exact_arguments_lose_only_a_few_bits() {
    fn test<B: RealBall>(range: i32) {
        let mut source = Source::new("complex tightness");
        for &function in Function::ALL {
            for _ in 0..cases(12) {
                let scale = match function {
                    Exp | Sin | Cos | Tan | Sinh | Cosh | Tanh => source.int(-range..=0),
                    Mul | Square | Powi(_) | Powf | Powc => 0,
                    _ => source.pick(&[0, 0, range, -range]),
                };
                let mut part = || {
                    ball::<B>(
                        &Real::from_limbs(&generate::dense(&mut source, 2)).ldexp(scale),
                        &Real::zero(),
                    )
                };
                let pair = [(); 2].map(|()| ComplexBall::new(part(), part()));
                let got = function.on_balls(pair[0], pair[1]);
                let ([a, b], _) = points(&mut source, pair);
                // A power magnifies the first rounding by its exponent.
                let units = match function {
                    Powi(n) => 128 * n.abs(),
                    _ => 512,
                };
                let allowed = function.at(&a, &b).unwrap().size().ldexp(-106) * Real::from(units);
                let is_tight = |x: B| parts(x).is_some_and(|(_, radius)| radius <= allowed);
                assert!(
                    is_tight(got.re) && is_tight(got.im),
                    "{function:?} of {pair:?} gave {got}"
                );
            }
        }
    }
    test::<Ball<2>>(800);
    test::<WideBall<2>>(1200);
}

#[test]
fn nothing_overflows_inside() {
    for size in [f64::MAX, 1e300, 1e-300, 1e-320] {
        let w = z(size, size);
        assert!(
            (w / w.conj() - Z::I).abs().less_than(1e-29).is_true(),
            "{size}"
        );
        assert!(w.ln().radius() < 1e-26 && w.sqrt().is_finite() && w.cbrt().is_finite());
    }
    assert!(
        (z(1.0, 1e300).tan() - Z::I)
            .abs()
            .less_than(1e-29)
            .is_true()
    );
    // The real part of a logarithm keeps its digits near the unit circle.
    assert!(z(1.0, 1e-40).ln().re.radius() < 1e-110);
}

#[test]
fn exact_results_stay_exact() {
    assert_eq!((z(1.0, 2.0) * z(3.0, -4.0)).to_string(), "11 + 2i");
    assert_eq!((z(11.0, 2.0) / z(3.0, -4.0)).to_string(), "1 + 2i");
    assert_eq!(z(-3.0, -4.0).sqrt().to_string(), "1 - 2i");
    assert_eq!(z(1.0, 1.0).powi(-40).powi(-1).to_string(), "1048576 + 0i");
    // A real number stays on the axis, and so on the upper side of the cut.
    let third = -Z::from(3.0).recip();
    assert!(
        (third * third * third / third.exp())
            .ln()
            .im
            .greater_than(3.0)
            .is_true()
    );
}

#[test]
fn a_rectangle_across_a_cut_holds_both_sides_or_is_refused() {
    type Case = (fn(Z) -> Z, fn(Z) -> Z, &'static [(f64, f64)]);
    const NEGATIVE: &[(f64, f64)] = &[(-2.0, 0.0), (-1e-3, 0.0)];
    const REAL: &[(f64, f64)] = &[(-2.0, 0.0), (1.5, 0.0)];
    const IMAGINARY: &[(f64, f64)] = &[(0.0, -2.0), (0.0, 1.5)];
    let table: [Case; 12] = [
        (Z::ln, Z::ln_analytic, NEGATIVE),
        (|z| z.arg().into(), |z| z.arg_analytic().into(), NEGATIVE),
        (Z::sqrt, Z::sqrt_analytic, NEGATIVE),
        (Z::cbrt, |z| z.nth_root_analytic(3), NEGATIVE),
        (
            |z| z.powf(0.3.into()),
            |z| z.powf_analytic(0.3.into()),
            NEGATIVE,
        ),
        (|z| z.powc(Z::I), |z| z.powc_analytic(Z::I), NEGATIVE),
        (Z::asin, Z::asin_analytic, REAL),
        (Z::acos, Z::acos_analytic, REAL),
        (Z::atanh, Z::atanh_analytic, REAL),
        (Z::atan, Z::atan_analytic, IMAGINARY),
        (Z::asinh, Z::asinh_analytic, IMAGINARY),
        (Z::acosh, Z::acosh_analytic, &[(-2.0, 0.0), (0.5, 0.0)]),
    ];
    for (plain, analytic, cut) in table {
        for &(re, im) in cut {
            let (on, step) = (z(re, im), z(1e-12, 1e-12));
            let (across, sides) = (on.inflate(1e-9), [on + step, on - step].map(plain));
            assert!(
                !sides[0].inflate(1e-3).overlaps(sides[1]),
                "no jump at {on}"
            );
            assert!(
                sides.iter().all(|&side| plain(across).contains(side)) && plain(across).is_finite()
            );
            for touching in [on, across, on.hull(on + step)] {
                assert_eq!(analytic(touching).defect(), Some(Defect::BranchCut));
            }
            assert_eq!(analytic(on + step).to_string(), sides[0].to_string());
        }
    }
    assert_eq!(z(-2.0, 0.0).powf_analytic(3.into()).to_string(), "-8 + 0i");
}

#[test]
fn defects_spread_to_both_parts_and_the_whole_plane_is_harmless() {
    let half_defective = Z::new(Ball::ZERO, f64::NAN.into());
    for &function in Function::ALL {
        assert!(
            function.on_balls(half_defective, Z::ONE).is_defective(),
            "{function:?}"
        );
        let anywhere = function.on_balls(Z::UNBOUNDED, z(2.0, 1.0));
        assert!(
            anywhere.contains(function.on_balls(z(3.0, 4.0), z(2.0, 1.0))),
            "{function:?}"
        );
    }
    let quotient = Z::ONE / Z::ZERO.inflate(1.0);
    assert_eq!(
        [quotient.re.defect(), quotient.im.defect()],
        [Some(Defect::DivisionByZero); 2]
    );
    assert_eq!(Z::ONE.nth_root(0).defect(), Some(Defect::OutsideDomain));
}

#[test]
fn verified_zeros_are_the_planted_ones() {
    let mut source = Source::new("complex zeros");
    let (mut unique, mut none, mut tested) = (0, 0, 0);
    for _ in 0..cases(400) {
        let reach = 0.5_f64.powi(source.int(1..=8));
        let mut draw = |scale: f64| z(source.unit() - 0.5, source.unit() - 0.5) * scale;
        let (a, near, far) = (draw(4.0).midpoint(), draw(3.0 * reach), draw(1.0));
        let b = (a + far).midpoint();
        let (f, slope) = (|z: Z| (z - a) * (z - b), |z: Z| 2.0 * z - a - b);
        let offsets = Z::ZERO.inflate(reach);
        let start = (a + near).midpoint() + offsets;
        let inside: Vec<Z> = [a, b]
            .into_iter()
            .filter(|&zero| start.contains(zero))
            .collect();
        let is_sole = |root: Z| inside.len() == 1 && root.contains(inside[0]);
        match complex_newton(f, slope, start) {
            Root::Unique(root) => {
                assert!(is_sole(root) && root.radius() < 1e-29, "{root}");
                unique += 1;
            }
            Root::None => {
                assert!(inside.is_empty());
                none += 1;
            }
            Root::Undecided(rest) => assert!(inside.iter().all(|&zero| rest.contains(zero))),
        }
        if let Some(root) = krawczyk_test(f, slope, start, offsets) {
            assert!(is_sole(root));
            tested += 1;
        }
        let root = verify_root(f, slope, start).unwrap();
        assert!(root.contains(a) != root.contains(b) && root.radius() < 1e-29);
    }
    assert!(
        unique.min(none).min(tested) > cases(10),
        "{unique} {none} {tested}"
    );
}

#[test]
fn nothing_is_proved_of_a_double_zero_or_across_a_cut() {
    let start = Z::ZERO.inflate(0.1);
    assert!(matches!(
        complex_newton(Z::square, |z| 2.0 * z, start),
        Root::Undecided(_)
    ));
    assert!(verify_root(Z::square, |z| 2.0 * z, Z::ONE).is_none());
    // This has no zero: the angle would be 3.15, which is beyond the cut.
    let f = |w: Z| w.ln_analytic() - z(0.0, 3.15);
    assert!(matches!(
        complex_newton(f, Z::recip, start + z(-1.0, 0.01)),
        Root::Undecided(_)
    ));
    assert!(krawczyk_test(f, Z::recip, z(-1.0, 0.01), start).is_none());
    assert!(
        verify_root(Z::sin, Z::cos, z(0.1, 0.1))
            .unwrap()
            .contains(0.0)
    );
}

#[cfg(feature = "serde")]
#[test]
fn serde_is_lossless() {
    let w = ComplexBall::new(WideBall::<2>::PI.ldexp(1 << 40), WideBall::E);
    let back: ComplexBall<WideBall<2>> =
        serde_json::from_str(&serde_json::to_string(&w).unwrap()).unwrap();
    assert!(back.contains(w) && w.contains(back));
}

#[test]
fn a_defect_in_one_part_rules_nothing_out() {
    let i = ComplexBall::<Ball<2>>::I;
    let half = ComplexBall::new(Ball::from(-1.0).sqrt(), Ball::ZERO);
    assert!(half.overlaps(i) && i.overlaps(half) && half.contains(i) && !i.contains(half));
    let shared = half.intersection(i).unwrap();
    for z in [shared, half.hull(i), half + i, half.re.into()] {
        assert!(z.re.is_defective() && z.im.is_defective());
    }
}
