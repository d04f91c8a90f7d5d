//! One generic function solves an ill-conditioned system in four precisions.
//!
//! ```text
//! cargo run --release --example tour
//! ```

use multiword::{Dd, Expansion, Qd, slice};
use num_traits::Float;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// The Hilbert matrix of this order has a condition number of about 10^28.
const ORDER: usize = 20;

/// A float with the two loops that elimination spends its time in.
trait Number: Float + From<f64> {
    fn axpy(alpha: Self, x: &[Self], y: &mut [Self]) {
        for (&x, y) in x.iter().zip(y) {
            *y = *y + alpha * x;
        }
    }

    fn dot(a: &[Self], b: &[Self]) -> Self {
        a.iter()
            .zip(b)
            .fold(Self::zero(), |sum, (&a, &b)| sum + a * b)
    }
}

impl Number for f64 {}

/// The plain loops would do; these run on vector instructions.
impl<const N: usize> Number for Expansion<N> {
    fn axpy(alpha: Self, x: &[Self], y: &mut [Self]) {
        slice::axpy(alpha, x, y);
    }

    fn dot(a: &[Self], b: &[Self]) -> Self {
        slice::dot(a, b)
    }
}

/// Solves H x = (1, 0, ..., 0), where H[i][j] = 1 / (i + j + 1), by Gaussian elimination.
fn solve<T: Number>(n: usize) -> Vec<T> {
    let entry = |i: usize, j: usize| T::recip(((i + j + 1) as f64).into());
    let right_side = |i: usize| if i == 0 { T::one() } else { T::zero() };
    let row = |i| (0..n).map(|j| entry(i, j)).chain([right_side(i)]).collect();
    let mut rows: Vec<Vec<T>> = (0..n).map(row).collect();

    // H is positive definite, so no row need be exchanged.
    for k in 0..n {
        let (pivot, below) = rows[k..].split_first_mut().expect("k is below n");
        for row in below {
            T::axpy(-row[k] / pivot[k], &pivot[k..], &mut row[k..]);
        }
    }
    let mut x = vec![T::zero(); n];
    for (k, row) in rows.iter().enumerate().rev() {
        x[k] = (row[n] - T::dot(&row[k + 1..n], &x[k + 1..])) / row[k];
    }
    x
}

/// The first column of the inverse of H. It holds integers, all below 2^53 at this order.
fn exact_solution(n: usize) -> Vec<f64> {
    let n = n as i128;
    let binomial = |n: i128, k: i128| (0..k).fold(1, |c, i| c * (n - i) / (i + 1));
    let entry = |i: i128| (-1_i128).pow(i as u32 + 1) * i * binomial(n + i - 1, i) * binomial(n, i);
    (1..=n).map(|i| entry(i) as f64).collect()
}

/// The digits that are right in the worst component.
fn right_digits<T: Number>(x: &[T]) -> f64 {
    let error = |(&x, exact): (&T, f64)| {
        (x - exact.into())
            .to_f64()
            .map_or(1.0, |e| (e / exact).abs())
    };
    let worst = x
        .iter()
        .zip(exact_solution(x.len()))
        .map(error)
        .fold(0.0, f64::max);
    if worst < 1.0 {
        -worst.log10().ceil() + 0.0
    } else {
        0.0
    }
}

fn report<T: Number>(name: &str) {
    let time = |_| {
        let start = Instant::now();
        black_box(solve::<T>(black_box(ORDER)));
        start.elapsed()
    };
    let fastest = (0..50).map(time).fold(Duration::MAX, Duration::min);
    let digits = right_digits(&solve::<T>(ORDER));
    println!(
        "{name:<14}{digits:>12}{:>11.1} µs",
        fastest.as_secs_f64() * 1e6
    );
}

fn main() {
    println!("Solving the Hilbert system of order {ORDER}, whose solution is known exactly.\n");
    println!("{:<14}{:>12}{:>14}", "type", "right digits", "time");
    report::<f64>("f64");
    report::<Dd>("Dd");
    report::<Qd>("Qd");
    report::<Expansion<8>>("Expansion<8>");
    println!("\nVector instructions: {}", slice::level());
}
