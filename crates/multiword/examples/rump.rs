//! Rump's expression (1988), on which floating point goes wrong without any sign of it.
//!
//! Terms of 7.9e36 cancel to -2, which takes 122 bits. `f64` prints nonsense, `Ball<2>` admits
//! that it does not know, and `Ball<4>` proves the digits.

use std::ops::{Add, Div, Mul, Sub};

use multiword::Ball;

/// `333.75 b^6 + a^2 (11 a^2 b^2 - b^6 - 121 b^4 - 2) + 5.5 b^8 + a / (2b)` at 77617 and 33096.
fn rump<T>() -> T
where
    T: Copy + From<f64> + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + Div<Output = T>,
{
    let n = T::from;
    let (a, b) = (n(77617.0), n(33096.0));
    let (a2, b2) = (a * a, b * b);
    let (b4, b6) = (b2 * b2, b2 * b2 * b2);
    n(333.75) * b6
        + a2 * (n(11.0) * a2 * b2 - b6 - n(121.0) * b4 - n(2.0))
        + n(5.5) * b4 * b4
        + a / (n(2.0) * b)
}

fn main() {
    let (short, long) = (rump::<Ball<2>>(), rump::<Ball<4>>());
    println!("f64      {:e}", rump::<f64>());
    println!("Ball<2>  {short}, negative: {}", short.less_than(0.0));
    println!("Ball<4>  {long}, negative: {}", long.less_than(0.0));
}

#[test]
fn only_the_long_ball_decides() {
    use multiword_testkit::Real;

    let truth = Real::from(-54767).div(&Real::from(66192), 400);
    let truth = multiword::Expansion::<6>::from_limbs(truth.to_limbs());
    let (short, long) = (rump::<Ball<2>>(), rump::<Ball<4>>());
    assert!(rump::<f64>().abs() > 1e20);
    assert!(short.resize::<6>().contains(truth) && short.less_than(0.0).is_undetermined());
    assert!(long.resize::<6>().contains(truth) && long.radius() < 1e-62);
}
