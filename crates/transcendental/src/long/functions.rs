//! The functions on limbs: special values, ends of domains, and the call of the ball function.

use core::f64::consts::FRAC_PI_4;

use multiword_dyadic::{Dyadic, Rounding, limbs};

use super::{BigBall, LongBall, ShortBall, refine};

type Unary<B> = fn(&B, u32) -> B;
type Binary<B> = fn(&B, &B, u32) -> B;

/// Beyond this argument, no exponential changes in any bit that limbs can hold.
const SATURATION: f64 = 2048.0;

fn unary(x: &[f64], short: Unary<ShortBall>, long: Unary<LongBall>, out: &mut [f64]) {
    let x = LongBall::from(Dyadic::from_f64s(x));
    refine::round(
        &|bits| short(&x.resize(), bits),
        &|bits| long(&x, bits),
        out,
    );
}

fn binary(a: Dyadic, b: Dyadic, short: Binary<ShortBall>, long: Binary<LongBall>, out: &mut [f64]) {
    let (a, b) = (LongBall::from(a), LongBall::from(b));
    refine::round(
        &|bits| short(&a.resize(), &b.resize(), bits),
        &|bits| long(&a, &b, bits),
        out,
    );
}

/// Writes a result that is a single double.
fn single(x: f64, out: &mut [f64]) {
    out.fill(0.0);
    out[0] = if x.is_nan() { f64::NAN } else { x };
}

/// Whether `x` is neither zero, infinite nor NaN.
fn is_regular(x: f64) -> bool {
    x != 0.0 && x.is_finite()
}

/// The leading limb, moved off ±1 to the side on which the whole number lies. So it is at the end
/// of a domain, or outside, just when the number is.
fn stand_in(x: &[f64]) -> f64 {
    match *x {
        [head, next, ..] if head.abs() == 1.0 && next != 0.0 => head + 0.5_f64.copysign(next),
        _ => x[0],
    }
}

/// The number as an `i32`, if it is one.
fn small_integer(x: &[f64]) -> Option<i32> {
    let n = x[0] as i32;
    (f64::from(n) == x[0] && x.get(1).is_none_or(|&next| next == 0.0)).then_some(n)
}

/// A function whose special values are those of `model` at zero, infinity and NaN, and which is
/// constant in effect beyond [`SATURATION`].
fn exponential(
    x: &[f64],
    model: fn(f64) -> f64,
    short: Unary<ShortBall>,
    long: Unary<LongBall>,
    out: &mut [f64],
) {
    if is_regular(x[0]) && x[0].abs() < SATURATION {
        unary(x, short, long, out);
    } else {
        single(model(x[0]), out);
    }
}

/// A function that is zero, infinite or NaN just where `model` is.
fn modelled(
    x: &[f64],
    model: fn(f64) -> f64,
    short: Unary<ShortBall>,
    long: Unary<LongBall>,
    out: &mut [f64],
) {
    let value = model(stand_in(x));
    if is_regular(value) {
        unary(x, short, long, out)
    } else {
        single(value, out)
    }
}

/// `eighths * pi / 4`.
fn eighths_of_turn(eighths: f64, out: &mut [f64]) {
    fn times_pi<const W: usize>(x: &BigBall<W>, bits: u32) -> BigBall<W> {
        x.mul(&BigBall::pi(bits), bits)
    }
    modelled(&[eighths / 4.0], |x| x, times_pi, times_pi, out);
}

/// The exponential.
pub fn exp(x: &[f64], out: &mut [f64]) {
    exponential(x, libm::exp, BigBall::exp, BigBall::exp, out);
}

/// `2^x`.
pub fn exp2(x: &[f64], out: &mut [f64]) {
    exponential(x, libm::exp2, BigBall::exp2, BigBall::exp2, out);
}

/// `10^x`.
pub fn exp10(x: &[f64], out: &mut [f64]) {
    match small_integer(x) {
        Some(n) => limbs::powi(&[10.0], n, out),
        None => exponential(x, libm::exp10, BigBall::exp10, BigBall::exp10, out),
    }
}

/// `exp(x) - 1`.
pub fn exp_m1(x: &[f64], out: &mut [f64]) {
    exponential(x, libm::expm1, BigBall::exp_m1, BigBall::exp_m1, out);
}

/// The hyperbolic sine.
pub fn sinh(x: &[f64], out: &mut [f64]) {
    exponential(x, libm::sinh, BigBall::sinh, BigBall::sinh, out);
}

/// The hyperbolic cosine.
pub fn cosh(x: &[f64], out: &mut [f64]) {
    exponential(x, libm::cosh, BigBall::cosh, BigBall::cosh, out);
}

/// The hyperbolic tangent.
pub fn tanh(x: &[f64], out: &mut [f64]) {
    exponential(x, libm::tanh, BigBall::tanh, BigBall::tanh, out);
}

/// The natural logarithm.
pub fn ln(x: &[f64], out: &mut [f64]) {
    modelled(x, libm::log, BigBall::ln, BigBall::ln, out);
}

/// The logarithm to base 2.
pub fn log2(x: &[f64], out: &mut [f64]) {
    modelled(x, libm::log, BigBall::log2, BigBall::log2, out);
}

/// The logarithm to base 10.
pub fn log10(x: &[f64], out: &mut [f64]) {
    modelled(x, libm::log, BigBall::log10, BigBall::log10, out);
}

/// `ln(1 + x)`.
pub fn ln_1p(x: &[f64], out: &mut [f64]) {
    modelled(x, libm::log1p, BigBall::ln_1p, BigBall::ln_1p, out);
}

/// The logarithm of `x` to `base`.
pub fn log(x: &[f64], base: &[f64], out: &mut [f64]) {
    let model = libm::log(stand_in(x)) / libm::log(stand_in(base));
    if !is_regular(model) {
        return single(model, out);
    }
    binary(
        Dyadic::from_f64s(x),
        Dyadic::from_f64s(base),
        BigBall::log,
        BigBall::log,
        out,
    );
}

/// The inverse hyperbolic sine.
pub fn asinh(x: &[f64], out: &mut [f64]) {
    modelled(x, |x| x, BigBall::asinh, BigBall::asinh, out);
}

/// The inverse hyperbolic cosine.
pub fn acosh(x: &[f64], out: &mut [f64]) {
    modelled(
        x,
        |x| libm::sqrt(x - 1.0),
        BigBall::acosh,
        BigBall::acosh,
        out,
    );
}

/// The inverse hyperbolic tangent.
pub fn atanh(x: &[f64], out: &mut [f64]) {
    modelled(x, libm::atanh, BigBall::atanh, BigBall::atanh, out);
}

/// The cube root.
pub fn cbrt(x: &[f64], out: &mut [f64]) {
    limbs::nth_root(x, 3, out);
}

/// `1 / sqrt(x)`.
pub fn rsqrt(x: &[f64], out: &mut [f64]) {
    modelled(
        x,
        |x| 1.0 / libm::sqrt(x),
        BigBall::rsqrt,
        BigBall::rsqrt,
        out,
    );
}

/// `sqrt(a^2 + b^2)`.
pub fn hypot(a: &[f64], b: &[f64], out: &mut [f64]) {
    if !a[0].is_finite() || !b[0].is_finite() {
        return single(libm::hypot(a[0], b[0]), out);
    }
    let (a, b) = (Dyadic::from_f64s(a), Dyadic::from_f64s(b));
    if a.is_zero() || b.is_zero() {
        a.add(&b).abs().to_limbs(Rounding::Nearest, out);
    } else {
        binary(a, b, BigBall::hypot, BigBall::hypot, out);
    }
}

/// `base^power`.
pub fn powf(base: &[f64], power: &[f64], out: &mut [f64]) {
    /// The power of the magnitude, with the sign of the base.
    fn signed<const W: usize>(base: &BigBall<W>, power: &BigBall<W>, bits: u32) -> BigBall<W> {
        // Inside the range, the logarithm of the result has at most 10 bits before the point.
        let log = base.reflected().ln(bits + 12).mul(power, bits + 12);
        let saturated = log.exponent() >= 12 && log.is_accurate(1);
        let log = if saturated {
            BigBall::exact(SATURATION).negate_if(log.mid.is_negative())
        } else {
            log
        };
        log.exp(bits).negate_if(base.mid.is_negative())
    }
    if let Some(n) = small_integer(power) {
        return limbs::powi(base, n, out);
    }
    let x = stand_in(base);
    if !power[0].is_finite() {
        return single(libm::pow(x, power[0]), out);
    }
    let y = Dyadic::from_f64s(power);
    let odd = y.is_integer() && y.bits_at(0) & 1 == 1;
    if !is_regular(x) || x.abs() == 1.0 || (x < 0.0 && !y.is_integer()) {
        let like_power = if y.is_integer() {
            f64::from(2 + u8::from(odd))
        } else {
            0.5
        };
        return single(libm::pow(x, like_power.copysign(power[0])), out);
    }
    binary(
        Dyadic::from_f64s(base).with_sign(x < 0.0 && odd),
        y,
        signed,
        signed,
        out,
    );
}

/// The sine.
pub fn sin(x: &[f64], out: &mut [f64]) {
    modelled(x, nan_if_infinite, BigBall::sin, BigBall::sin, out);
}

/// The cosine.
pub fn cos(x: &[f64], out: &mut [f64]) {
    modelled(
        x,
        |x| nan_if_infinite(x.abs() + 1.0),
        BigBall::cos,
        BigBall::cos,
        out,
    );
}

/// The tangent.
pub fn tan(x: &[f64], out: &mut [f64]) {
    modelled(x, nan_if_infinite, BigBall::tan, BigBall::tan, out);
}

fn nan_if_infinite(x: f64) -> f64 {
    if x.is_infinite() { f64::NAN } else { x }
}

/// The inverse sine.
pub fn asin(x: &[f64], out: &mut [f64]) {
    modelled(x, libm::asin, BigBall::asin, BigBall::asin, out);
}

/// The inverse cosine.
pub fn acos(x: &[f64], out: &mut [f64]) {
    modelled(x, libm::acos, BigBall::acos, BigBall::acos, out);
}

/// The inverse tangent.
pub fn atan(x: &[f64], out: &mut [f64]) {
    if x[0].is_infinite() {
        return eighths_of_turn(2.0_f64.copysign(x[0]), out);
    }
    modelled(x, |x| x, BigBall::atan, BigBall::atan, out);
}

/// The angle of the point `(x, y)`.
pub fn atan2(y: &[f64], x: &[f64], out: &mut [f64]) {
    if !is_regular(y[0]) || !is_regular(x[0]) {
        return eighths_of_turn(libm::round(libm::atan2(y[0], x[0]) / FRAC_PI_4), out);
    }
    binary(
        Dyadic::from_f64s(y),
        Dyadic::from_f64s(x),
        BigBall::atan2,
        BigBall::atan2,
        out,
    );
}

/// Radians as degrees.
pub fn to_degrees(x: &[f64], out: &mut [f64]) {
    modelled(x, |x| x, BigBall::to_degrees, BigBall::to_degrees, out);
}

/// Degrees as radians.
pub fn to_radians(x: &[f64], out: &mut [f64]) {
    modelled(x, |x| x, BigBall::to_radians, BigBall::to_radians, out);
}
