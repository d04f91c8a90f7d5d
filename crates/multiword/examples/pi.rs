//! Pi in two classic ways, each to the full precision of the type.
//!
//! `cargo run --release --example pi`

use multiword::Expansion;

/// The arctangent of `1 / n`, by its series.
fn atan_of_inverse<const N: usize>(n: f64) -> Expansion<N> {
    let mut power = Expansion::<N>::ONE / n;
    let mut terms = Vec::new();
    while power.abs() > Expansion::<N>::EPSILON.ldexp(-16) {
        terms.push(power / (2 * terms.len() + 1) as f64);
        power /= -n * n;
    }
    // Smallest first, so that only the last few roundings matter.
    terms.iter().rev().sum()
}

/// Machin's formula (1706), which gains 1.4 digits a term.
fn machin<const N: usize>() -> Expansion<N> {
    16.0 * atan_of_inverse::<N>(5.0) - 4.0 * atan_of_inverse::<N>(239.0)
}

/// The arithmetic-geometric mean of Salamin and Brent (1976), which doubles the digits each step.
fn salamin_brent<const N: usize>() -> Expansion<N> {
    let (mut a, mut b) = (Expansion::<N>::ONE, Expansion::<N>::from(0.5).sqrt());
    let mut denominator = Expansion::<N>::from(0.25);
    for step in 0.. {
        let change = ((a - b) / 2.0).square();
        (a, b) = (a.midpoint(b), (a * b).sqrt());
        denominator -= change.ldexp(step);
        if change < Expansion::<N>::EPSILON {
            break;
        }
    }
    a * b / denominator
}

fn show<const N: usize>() {
    let digits = Expansion::<N>::DIGITS as usize;
    println!("{N} limbs");
    for (name, pi) in [
        ("Machin", machin::<N>()),
        ("Salamin-Brent", salamin_brent::<N>()),
    ] {
        let error = (pi - Expansion::<N>::PI).abs().to_f64();
        println!("  {name:<14}{pi:.digits$}  error {error:.1e}");
    }
}

fn main() {
    show::<2>();
    show::<4>();
    show::<8>();
}

#[cfg(test)]
mod tests {
    use multiword_testkit::{Real, error_units, working_bits};

    use super::*;

    fn check<const N: usize>() {
        let pi = Real::pi(working_bits(N));
        for got in [machin::<N>(), salamin_brent::<N>()] {
            let units = error_units(&got.limbs(), &pi);
            assert!(units < 32.0, "{got} is off by {units} units");
        }
    }

    #[test]
    fn both_reach_full_precision() {
        check::<2>();
        check::<4>();
        check::<8>();
        check::<16>();
    }
}
