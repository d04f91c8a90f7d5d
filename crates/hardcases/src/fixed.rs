//! From balls to fixed-point numbers modulo 1, and bounds that round up.

use bnum::types::U256;
use multiword::WideBall;

/// A multiple of 2^-256, modulo 1. Sums, and products with integers, are exact.
pub(crate) type Fraction = U256;

/// `n` modulo 2^256, as a factor for a [`Fraction`].
pub(crate) fn integer(n: i64) -> Fraction {
    let sign = (n >> 63) as u64;
    U256::from_digits([n as u64, sign, sign, sign])
}

/// Splits `x` into an integer, a fraction and a small rest. Returns the last two.
pub(crate) fn split<const N: usize>(x: WideBall<N>) -> (Fraction, WideBall<N>) {
    let mut fraction = Fraction::ZERO;
    let mut rest = x - x.midpoint().round();
    // Whatever the digits, `fraction + rest` stays `x` times the power of two, modulo that power.
    for bits in [48, 52, 52, 52, 52] {
        rest = rest.ldexp(bits);
        let digit = rest.mid().to_f64().clamp(-9e15, 9e15) as i64;
        rest -= digit as f64;
        fraction = (fraction << bits as u32).wrapping_add(integer(digit));
    }
    (fraction, rest.ldexp(-256))
}

/// The leading 128 bits.
pub(crate) fn leading(x: Fraction) -> u128 {
    let [_, _, low, high] = *x.digits();
    u128::from(high) << 64 | u128::from(low)
}

/// At least `x`, for `0 <= x < 1`.
pub(crate) fn fraction_above(x: f64) -> Fraction {
    let scaled = (x * power_of_two(256)).ceil();
    bnum::cast::As::as_(scaled)
}

/// At least the magnitude of every point; infinite for a defective ball.
pub(crate) fn magnitude<const N: usize>(x: WideBall<N>) -> f64 {
    let (low, high) = x.bounds();
    high.max(-low)
}

/// At least `a + b`.
pub(crate) fn add_up(a: f64, b: f64) -> f64 {
    (a + b).next_up()
}

/// At least `a * b`.
pub(crate) fn mul_up(a: f64, b: f64) -> f64 {
    (a * b).next_up()
}

/// `2^exponent`, for a normal result.
pub(crate) fn power_of_two(exponent: i64) -> f64 {
    debug_assert!((-1022..=1023).contains(&exponent));
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
