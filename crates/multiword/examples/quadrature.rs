//! Tanh-sinh quadrature (Takahasi and Mori 1974), to the full precision of the type, even where
//! the integrand is infinite at an end.
//!
//! `cargo run --release --example quadrature`

use multiword::num_traits::{Float, FloatConst};
use multiword::{Dd, Qd};

/// The integral of `f` over (0, 1), for any float type.
///
/// With `x = 1 / (1 + exp(pi sinh t))` the integrand dies off doubly exponentially in `t`, and
/// the trapezoid rule about doubles its correct digits each time the step is halved. `f` gets
/// both `x` and `1 - x`, since near an end one cannot be found from the other.
fn integrate<T: Float + FloatConst>(f: impl Fn(T, T) -> T) -> T {
    let (one, two) = (T::one(), T::one() + T::one());
    let pair = |t: T| {
        let growth = (T::PI() * t.sinh()).exp();
        let x = (one + growth).recip();
        let rest = growth * x;
        T::PI() * t.cosh() * x * rest * (f(x, rest) + f(rest, x))
    };
    // Beyond this `x` is below epsilon squared, which is enough for an end like `1 / sqrt(x)`.
    let end = (-two * T::epsilon().ln() / T::PI()).asinh() + T::from(0.25).unwrap();

    let mut step = one;
    let mut previous = T::infinity();
    loop {
        let count = (end / step).to_usize().unwrap();
        let terms = (1..=count).rev().map(|k| pair(step * T::from(k).unwrap()));
        let estimate = step * (terms.fold(T::zero(), T::add) + pair(T::zero()) / two);
        // The change is the error of the previous estimate; this one's is about its square.
        if (estimate - previous).abs() < T::epsilon().powf(T::from(0.75).unwrap()) {
            return estimate;
        }
        (previous, step) = (estimate, step / two);
    }
}

/// Integrals with known values: the name, the estimate and the value.
fn problems<T: Float + FloatConst>() -> [(&'static str, T, T); 4] {
    let n = |n: u8| T::from(n).unwrap();
    [
        (
            "x ln(1 + x)",
            integrate(|x: T, _| x * x.ln_1p()),
            n(1) / n(4),
        ),
        (
            "sqrt(1 - x^2)",
            integrate(|x: T, rest| (rest * (n(1) + x)).sqrt()),
            T::FRAC_PI_4(),
        ),
        ("ln(x)^2", integrate(|x: T, _| x.ln().powi(2)), n(2)),
        (
            "1 / sqrt(x (1 - x))",
            integrate(|x: T, rest| (x * rest).sqrt().recip()),
            T::PI(),
        ),
    ]
}

fn errors<T: Float + FloatConst>() -> [f64; 4] {
    problems::<T>().map(|(_, estimate, value)| ((estimate - value) / value).abs().to_f64().unwrap())
}

fn main() {
    println!(
        "{:<22}{:>10}{:>10}{:>10}",
        "relative error of", "f64", "Dd", "Qd"
    );
    let (double, dd, qd) = (errors::<f64>(), errors::<Dd>(), errors::<Qd>());
    for (i, (name, ..)) in problems::<f64>().into_iter().enumerate() {
        println!(
            "{name:<22}{:>10.1e}{:>10.1e}{:>10.1e}",
            double[i], dd[i], qd[i]
        );
    }
}

#[test]
fn every_integral_reaches_full_precision() {
    let (dd, qd) = (errors::<Dd>(), errors::<Qd>());
    assert!(dd.iter().all(|&error| error < 1e-30), "{dd:?}");
    assert!(qd.iter().all(|&error| error < 1e-62), "{qd:?}");
}
