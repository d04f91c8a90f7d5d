//! Interval Newton.

use multiword_expansion::Qd;
use multiword_rigorous::{Ball, Root, interval_newton};
use multiword_testkit::{Real, Source, cases, pow2};

use crate::subject::Plain;

fn square_root(c: f64, low: f64, high: f64) -> Root<Ball<4>> {
    interval_newton(
        |x: Ball<4>| x * x - c,
        |x| x * 2.0,
        Ball::from_bounds(low, high),
    )
}

#[test]
fn its_claims_are_true() {
    let mut source = Source::new("newton");
    for _ in 0..cases(300) {
        let [c, low, width] = [(); 3].map(|()| 0.01 + 3.0 * source.unit());
        let root = Real::from(c).sqrt(300);
        let inside = Real::from(low) < root && root < Real::from(low + width);
        match square_root(c, low, low + width) {
            Root::Unique(x) => {
                assert!(inside && Plain::of(x).holds(&root, 300) && x.radius() < 1e-62)
            }
            Root::None => assert!(!inside),
            Root::Undecided(x) => panic!("undecided for {c} from {low}: {x:?}"),
        }
    }
}

#[test]
fn it_admits_what_it_cannot_tell() {
    for (c, low, high) in [(2.0, -2.0, 2.0), (0.0, -1.0, 1.0), (2.0, 2.0, 1.0)] {
        assert!(matches!(square_root(c, low, high), Root::Undecided(_)));
    }
    let from_zero = Ball::<2>::from_bounds(0.0, 2.0);
    assert!(matches!(
        interval_newton(Ball::ln, Ball::recip, from_zero),
        Root::Undecided(_)
    ));
}

#[test]
fn it_crosses_the_range() {
    assert!(
        square_root(2.0, 1e-100, 1e100)
            .unique()
            .unwrap()
            .overlaps(Ball::SQRT_2)
    );
    let line = interval_newton(|x: Ball<2>| x - 3.0, |_| Ball::ONE, Ball::UNBOUNDED);
    assert!(line.unique().unwrap().equals(3).is_true());
}

#[test]
fn a_root_just_outside_is_not_claimed() {
    let above = std::f64::consts::SQRT_2;
    assert!(square_root(2.0, above, 2.0).unique().is_none());
    assert!(square_root(2.0, above.next_down(), 2.0).unique().is_some());
}

/// A radius has 53 bits, so the narrowed balls can stick out of the start and take in this root.
#[test]
fn a_root_within_rounding_of_the_start_is_not_claimed() {
    for gap in 56..100 {
        let mid = Qd::SQRT_2 - 0.25 - pow2(-gap);
        let root = interval_newton(|x| x * x - 2.0, |x| x * 2.0, Ball::new(mid, 0.25));
        assert!(root.unique().is_none(), "{gap}");
    }
}
