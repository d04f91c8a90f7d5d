//! The elementary functions at any exponent: special values, saturation, and the call of a big
//! ball's function. Each errs by at most 1.003 units: 2^-10 for the radius, twice that for the
//! choice of a short number in the ball, and the final rounding.

use core::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use multiword_dyadic::Dyadic;
use multiword_transcendental::long::{BigBall, Goal, LongBall, ShortBall, refine};

use crate::value::LIMIT;
use crate::value::Value::{self, Regular, Special};

/// No exponential changes beyond this size of argument, and a big ball can still hold each there.
const SATURATION: f64 = 1.25 * LIMIT as f64;

/// Evaluates a function, given at both capacities, for a result of `bits` bits. Only an angle too
/// large to reduce can miss the goal, and gives NaN.
fn refined(bits: u32, short: &dyn Fn(u32) -> ShortBall, long: &dyn Fn(u32) -> LongBall) -> Value {
    let goal = Goal {
        bits: bits + 10,
        floor: None,
    };
    let ball = refine(goal, short, long);
    if goal.is_met(&ball) {
        Regular(ball.shortest())
    } else {
        Special(f64::NAN)
    }
}

/// [`refined`] for an expression in `$working` bits, in which the named numbers are exact balls.
macro_rules! refined {
    ($bits:expr, [$($x:ident),*], |$working:ident| $body:expr) => {{
        $(let $x = LongBall::from($x.clone());)*
        refined(
            $bits,
            &|$working| {
                $(let $x: &ShortBall = &$x.resize();)*
                $body
            },
            &|$working| {
                $(let $x = &$x;)*
                $body
            },
        )
    }};
}

fn is_regular(x: f64) -> bool {
    x != 0.0 && x.is_finite()
}

/// `eighths * pi / 4`.
fn eighths_of_turn(eighths: f64, bits: u32) -> Value {
    if !is_regular(eighths) {
        return Special(eighths);
    }
    let x = Dyadic::from_f64(eighths / 4.0);
    refined!(bits, [x], |w| x.mul(&BigBall::pi(w), w))
}

/// A function of one argument.
pub struct Function {
    /// The function in `f64`, which decides the special values.
    pub model: fn(f64) -> f64,
    /// Whether it is constant in effect, or out of range, beyond [`SATURATION`].
    pub saturates: bool,
    pub short: fn(&ShortBall, u32) -> ShortBall,
    pub long: fn(&LongBall, u32) -> LongBall,
}

impl Function {
    /// The value at `x`, to be rounded to `bits` bits.
    pub fn at(&self, x: &Value, bits: u32) -> Value {
        let model = (self.model)(x.stand_in());
        match x {
            _ if !is_regular(model) => Special(model),
            Special(_) if model.abs() == FRAC_PI_2 => eighths_of_turn(model / FRAC_PI_4, bits),
            Special(_) => Regular(Dyadic::from_f64(model)),
            Regular(x) => {
                let x = LongBall::from(x.clone());
                let x = if self.saturates { saturated(x) } else { x };
                refined(bits, &|w| (self.short)(&x.resize(), w), &|w| {
                    (self.long)(&x, w)
                })
            }
        }
    }
}

/// Moves a narrow ball that lies beyond [`SATURATION`] to there.
fn saturated<const W: usize>(x: BigBall<W>) -> BigBall<W> {
    let end = BigBall::exact(SATURATION);
    if x.mid.cmp_abs(&end.mid).is_gt() && x.is_accurate(8) {
        end.negate_if(x.mid.is_negative())
    } else {
        x
    }
}

/// `exp(power * log)`. The product can have 60 bits before the point, so `log` is asked for more.
fn exp_of_product<const W: usize>(
    power: &BigBall<W>,
    log: impl Fn(u32) -> BigBall<W>,
    bits: u32,
) -> BigBall<W> {
    saturated(log(bits + 64).mul(power, bits + 64)).exp(bits)
}

/// `base^power`, given a stand-in for the base and the way to compute the size of the result.
fn power_with(base: f64, power: &Value, size: impl FnOnce(&Dyadic) -> Value) -> Value {
    let model = libm::pow(base, power.stand_in());
    match power {
        _ if !is_regular(model) => Special(model),
        Regular(power) if base.abs() != 1.0 => match size(power) {
            Regular(size) => Regular(size.with_sign(model < 0.0)),
            special => special,
        },
        _ => Regular(Dyadic::from_f64(model)),
    }
}

/// `base^power`.
pub fn powf(base: &Value, power: &Value, bits: u32) -> Value {
    power_with(base.stand_in(), power, |y| {
        let x = base.finite().expect("the power is regular").abs();
        refined!(bits, [x, y], |w| exp_of_product(y, |w| x.ln(w), w))
    })
}

/// `(1 + x)^power`.
pub fn powf_1p(x: &Value, power: &Value, bits: u32) -> Value {
    match x {
        Regular(x) if x.exponent() < Some(-1) => {
            let base = if x.is_negative() { 0.5 } else { 1.5 };
            power_with(base, power, |y| {
                refined!(bits, [x, y], |w| exp_of_product(y, |w| x.ln_1p(w), w))
            })
        }
        // The sum is exact, or else within 2^-6000 of itself and far from 1.
        _ => match x.add(&Regular(Dyadic::power_of_two(0))) {
            Regular(sum) => powf(&Value::signed(sum, 1.0), power, bits),
            special => powf(&special, power, bits),
        },
    }
}

/// `x^n` within a relative `2^(3 - bits)`, and exact if that has at most `bits` bits.
pub fn powi(x: &Value, n: i32, bits: u32) -> Value {
    let one = Dyadic::power_of_two(0);
    let x = match x {
        _ if n == 0 => return Regular(one),
        Special(x) => return Special(libm::pow(*x, n.into())),
        Regular(x) => x,
    };
    // The power of the significand has an exponent of at most 2^31, so the rest can be clamped.
    let exponent = x.exponent().unwrap_or(0);
    let power = x.ldexp(-exponent).pow(n.unsigned_abs().into(), bits).value;
    let power = if n < 0 {
        one.div(&power, bits).value
    } else {
        power
    };
    Regular(
        power.ldexp(
            exponent
                .saturating_mul(n.into())
                .clamp(-2 * LIMIT, 2 * LIMIT),
        ),
    )
}

/// The real `n`th root.
pub fn nth_root(x: &Value, n: u32, bits: u32) -> Value {
    match x {
        _ if n == 0 || (n.is_multiple_of(2) && x.stand_in() < 0.0) => Special(f64::NAN),
        Regular(x) if n > 1 => refined!(bits, [x], |w| x.nth_root(n, w)),
        _ => x.clone(),
    }
}

/// The logarithm of `x` to `base`.
pub fn log(x: &Value, base: &Value, bits: u32) -> Value {
    let model = libm::log(x.stand_in()) / libm::log(base.stand_in());
    match (x, base) {
        (Regular(x), Regular(b)) if is_regular(model) => refined!(bits, [x, b], |w| x.log(b, w)),
        _ => Special(model),
    }
}

/// `sqrt(a^2 + b^2)`.
pub fn hypot(a: &Value, b: &Value, bits: u32) -> Value {
    match (a.finite(), b.finite()) {
        (Some(a), Some(b)) if a.is_zero() || b.is_zero() => Regular(a.add(b).abs()),
        (Some(a), Some(b)) => refined!(bits, [a, b], |w| a.hypot(b, w)),
        _ => Special(libm::hypot(a.stand_in(), b.stand_in())),
    }
}

/// The angle of the point `(x, y)`.
pub fn atan2(y: &Value, x: &Value, bits: u32) -> Value {
    if let (Regular(y), Regular(x)) = (y, x) {
        return refined!(bits, [y, x], |w| y.atan2(x, w));
    }
    let model = libm::atan2(y.stand_in(), x.stand_in());
    eighths_of_turn(libm::round(model / FRAC_PI_4), bits)
}
