//! The measure of error accepts what the bounds allow and nothing else.

use multiword_testkit::{Op, Real, Source, cases, error_units, generate, max_limbs, pow2};

const INF: f64 = f64::INFINITY;

#[test]
fn errors_are_in_units() {
    let one = Real::from(1);
    assert_eq!(error_units(&[1.0, 0.0], &one), 0.0);
    assert_eq!(error_units(&[1.0, 3.0 * pow2(-106)], &one), 3.0);
    assert_eq!(error_units(&[1.0, -pow2(-159), 0.0], &one), 1.0);
    for wrong in [[0.5, 0.5], [f64::NAN, 0.0], [-1.0, 0.0]] {
        assert_eq!(error_units(&wrong, &one), INF);
    }
    assert!(error_units(&[INF, 0.0], &one) > 1e300);
}

#[test]
fn range_ends_follow_the_contract() {
    let tiny = Real::from(1).ldexp(-1100);
    assert_eq!(error_units(&[0.0, 0.0], &tiny), 0.0);
    assert_eq!(error_units(&[-0.0, 0.0], &tiny), INF);
    assert!(error_units(&[pow2(-1070), 0.0], &tiny) > 1e30);

    assert!(Real::overflow_threshold(1) == Real::from_limbs(&[f64::MAX, pow2(970)]));
    for n in 1..=39 {
        let (threshold, max) = (Real::overflow_threshold(n), max_limbs(n));
        let infinity = generate::padded(&[INF], n);
        assert_eq!(threshold.nearest(n), infinity);
        assert_eq!((&threshold - &tiny).nearest(n), max);
        assert_eq!(error_units(&infinity, &threshold), 0.0);
        let step = Real::from(1).ldexp(1034 - 53 * n as i32);
        assert!(error_units(&infinity, &(&threshold - &step)) > 1000.0);
        assert!(error_units(&max, &(&threshold + &step)) > 1000.0);
    }
}

#[test]
fn low_limbs_decide_the_domain() {
    let nearest = |op: Op, a: &[f64], b: &[f64]| op.expected(a, b, 2).nearest(2);
    assert!(nearest(Op::Asin, &[1.0, pow2(-80)], &[])[0].is_nan());
    assert!(nearest(Op::Powf, &[-2.0], &[2.0, pow2(-80)])[0].is_nan());
    assert_eq!(nearest(Op::Powf, &[-1.0], &[pow2(60), 1.0]), [-1.0, 0.0]);
    assert_eq!(nearest(Op::Floor, &[1.0, -pow2(-60)], &[]), [0.0, 0.0]);
}

#[test]
fn nearest_limbs_are_within_a_unit() {
    let mut source = Source::new("nearest");
    for n in [1, 2, 3, 4, 9, 39] {
        for _ in 0..cases(500) {
            let exact = Real::from_limbs(&generate::limbs(&mut source, n + 2));
            let limbs = exact.nearest(n);
            assert!(error_units(&limbs, &exact) <= 1.0, "{limbs:?}");
        }
    }
    let odd = 1.0 + pow2(-52);
    let under_tie = Real::from_limbs(&[odd, pow2(-53), -pow2(-200)]);
    assert_eq!(under_tie.nearest(2), [odd.next_up(), -pow2(-53)]);
}
