//! The computations of Blomquist, Hofschuster and Krämer's paper, taken further.

use multiword_rigorous::{ComplexBall, RealBall, complex_newton, verify_root};
use multiword_testkit::Real;
use multiword_wide::{Wide, WideBall};

use crate::oracle::ball::holds;

type Long = WideBall<39>;

fn read<const N: usize>(text: &str) -> WideBall<N> {
    text.parse().unwrap()
}

fn relative_diameter<const N: usize>(x: WideBall<N>) -> Wide<1> {
    x.radius() * 2.0 / x.abs_lower()
}

/// Follows the logistic map beside the oracle, whose 8000 bits lose under two a step. The orbit
/// must pass the paper's last value, and be known to 1e-6 at the end.
fn follow(step: fn(Long) -> Long, (paper_steps, paper): (usize, &str), steps: usize) {
    let (mut x, mut truth) = (Long::from(0.5), Real::from(0.5));
    for k in 1..=steps {
        x = step(x);
        truth = (Real::from(3.75) * &truth * (Real::from(1) - &truth)).leading_bits(8000);
        assert!(
            holds(x, &truth, &Real::from(1).ldexp(2 * k as i32 - 7990)),
            "step {k}"
        );
        assert!(k != paper_steps || read(paper).contains(x));
    }
    assert!(x.radius() < 1e-6);
}

#[test]
fn logistic_map_naive() {
    follow(
        |x| 3.75 * x * (1.0 - x),
        (800, "[0.43447661328, 0.43447661330]"),
        1000,
    );
}

#[test]
fn logistic_map_in_mean_value_form() {
    let step = |x: Long| {
        let y = x.midpoint();
        3.75 * (y * (1.0 - y) + (1.0 - 2.0 * x) * (x - y))
    };
    follow(step, (2750, "[0.64898891410, 0.64898898170]"), 3600);
}

#[test]
fn e_as_a_power_with_an_exponent_of_600_million_digits() {
    let n = read::<5>("1e600000000");
    let (divided, written) = (n.recip().powf_1p(n), read("1e-600000000").powf_1p(n));
    // The power is within 1e-599999999 of e, far inside any radius here.
    let e = Real::from(1).exp(400);
    assert!(holds(divided, &e, &Real::zero()) && holds(written, &e, &Real::zero()));
    assert!(relative_diameter(divided) < 1e-78 && relative_diameter(written) < 3.4e-80);
}

#[test]
fn the_distance_of_a_power_from_e() {
    let n = read::<39>("1e300");
    let distance = Long::E - (1.0 + n.recip()).powf(n);
    assert!(read("[1.3591409142e-300, 1.3591409143e-300]").contains(distance));
}

#[test]
fn complex_division_keeps_600_digits() {
    let diagonal = |x: f64| ComplexBall::new(Long::from(x), Long::from(x));
    let quotient = diagonal(1e150) / diagonal(1e-150);
    let truth = Real::from(1e150).div(&Real::from(1e-150), 4000);
    assert!(holds(quotient.re, &truth, &Real::zero()) && quotient.im.contains(0.0));
    assert!(relative_diameter(quotient.re) < read::<1>("1e-600").mid());
}

fn three_zeros<B: RealBall>() {
    let point = |re: f64, im: f64| ComplexBall::new(B::from(re), B::from(im));
    let inner = |z: ComplexBall<B>| z.square() - 5.0 * z + point(8.0, 1.0);
    let product = |z| (z - point(0.0, 4.0)) * inner(z).ln_analytic();
    let f = |z| ComplexBall::atan_analytic(product(z));
    let slope = |z| {
        let rest = (z - point(0.0, 4.0)) * (2.0 * z - 5.0) / inner(z);
        (inner(z).ln_analytic() + rest) / (1.0 + ComplexBall::square(product(z)))
    };
    let is_precise =
        |root: ComplexBall<B>| root.ldexp(i64::from(B::MANTISSA_DIGITS)).radius() < 256.0.into();

    let papers_start =
        ComplexBall::new(B::from_bounds(1.997, 2.007), B::from_bounds(0.996, 1.0091));
    let root = complex_newton(f, slope, papers_start).unique().unwrap();
    assert!(root.contains(point(2.0, 1.0)) && is_precise(root));
    for zero in [point(2.0, 1.0), point(3.0, -1.0), point(0.0, 4.0)] {
        let guess = zero + point(0.001, -0.002);
        let by_newton = complex_newton(f, slope, guess.inflate(0.004)).unique();
        for root in [by_newton, verify_root(f, slope, guess)].map(Option::unwrap) {
            assert!(root.contains(zero) && is_precise(root), "{root}");
        }
    }
}

#[test]
fn all_three_zeros_are_proved_unique() {
    three_zeros::<WideBall<2>>();
    three_zeros::<Long>();
}
