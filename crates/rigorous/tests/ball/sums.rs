//! The accumulator, sums and dot products.

use multiword_rigorous::Ball;
use multiword_testkit::{Real, Source, cases, generate, pow2};

use crate::subject::{Plain, with_radius};

#[test]
fn the_accumulator_leaves_just_the_rest_as_its_radius() {
    let mut source = Source::new("accumulate");
    for _ in 0..cases(1000) {
        let (a, b) = generate::pair(&mut source, 5);
        let terms = [a, b].concat();
        let (sum, got) = (
            Real::from_limbs(&terms),
            Ball::<2>::accumulate(terms.iter().copied()),
        );
        if !sum.nearest(2)[0].is_finite() {
            assert!(got.is_unbounded());
            continue;
        }
        let rest = (&sum - Real::from_limbs(&sum.nearest(2))).abs();
        assert!(Plain::of(got).holds(&sum, 5000), "{terms:?}");
        assert!(got.radius() <= rest.to_f64().next_up(), "{terms:?}");
    }
    assert!(Ball::<2>::accumulate([f64::INFINITY, 1.0]).is_unbounded());
    assert!(Ball::<2>::accumulate([f64::NAN]).is_defective());
}

#[test]
fn sums_and_dot_products_hold_their_extremes() {
    let mut source = Source::new("dot");
    for _ in 0..cases(500) {
        let length = source.below(6);
        let [a, b] = [(); 2].map(|()| -> Vec<Plain> {
            let draw = source.pick(&[generate::limbs, generate::moderate, generate::dense]);
            let ball = |_| {
                let mid = draw(&mut source, 6);
                with_radius(&mut source, mid)
            };
            (0..length).map(ball).collect()
        });
        let [x, y] = [&a, &b].map(|v| v.iter().map(Plain::ball::<6>).collect::<Vec<_>>());
        let (sum, dot) = (
            Plain::of(x.iter().sum::<Ball<6>>()),
            Plain::of(Ball::dot(&x, &y)),
        );
        for side in [0, 1] {
            let extreme = |(a, b): (&Plain, &Plain)| {
                let mut corners = a.ends().map(|x| b.ends().map(|y| &x * y)).concat();
                corners.sort();
                corners.swap_remove(3 * side)
            };
            assert!(
                dot.holds(&a.iter().zip(&b).map(extreme).sum(), 9000),
                "{a:?} {b:?}"
            );
            assert!(
                sum.holds(&a.iter().map(|x| x.ends()[side].clone()).sum(), 9000),
                "{a:?}"
            );
        }
    }
}

#[test]
fn a_long_sum_rounds_once() {
    let terms: Vec<_> = (1..=1000)
        .map(|k| Ball::<2>::from(k).recip().midpoint())
        .collect();
    for total in [terms.iter().sum(), Ball::dot(&terms, &terms)] {
        assert!(
            total.radius() <= total.mid().to_f64() * 2_f64.powi(-106),
            "{total:?}"
        );
    }
}

/// The products that are kept fill the limbs exactly, so no rounding error hides the others.
#[test]
fn skipped_products_go_to_the_radius() {
    let mid = [0, -60, -120, -180, -240, -300].map(pow2).to_vec();
    let [a, b] = [pow2(-390), 0.0].map(|radius| Plain {
        mid: mid.clone(),
        radius,
    });
    let dot = Ball::<6>::dot(&[a.ball(), Ball::ONE], &[b.ball(), -Ball::ONE]);
    let greatest = &a.ends()[1] * &b.ends()[1] - Real::from(1);
    assert!(Plain::of(dot).holds(&greatest, 5000) && dot.radius() < pow2(-389));
}
