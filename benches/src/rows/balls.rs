//! Balls in a user's plain loop, against Arb at the same precision.

use crate::Cell;
use multiword::{Ball, Expansion};
use multiword_peers::Column::{self, *};
use multiword_peers::{Contender, Inputs, Operands};

/// The row for `N` limbs, on operands whose radius is a few units, as after a rounding. The dot
/// product has no floor.
pub fn row<const N: usize>(name: &'static str, floors: &[(Column, f64)]) -> Vec<Cell> {
    let radius = 4.0 * 0.5_f64.powi(53 * N as i32);
    cells::<N>(name, &[floors, &[(Dot, 0.0)]].concat(), radius)
}

/// Arithmetic on operands of radius zero, which also finds out whether the result is exact.
pub fn exact_row<const N: usize>(name: &'static str) -> Vec<Cell> {
    cells::<N>(
        name,
        &[Add, Mul, Div, Sqrt].map(|column| (column, 0.0)),
        0.0,
    )
}

fn cells<const N: usize>(name: &'static str, floors: &[(Column, f64)], radius: f64) -> Vec<Cell> {
    let inputs = Inputs::new(N);
    let cell = |&(column, floor)| {
        let peers = multiword_peers::balls(column, &inputs, radius);
        let ours = ours::<N>(column, &inputs, radius);
        Cell::new(name, (column, floor), &inputs, ours, peers)
    };
    floors.iter().map(cell).collect()
}

fn ours<const N: usize>(column: Column, inputs: &Inputs, radius: f64) -> Contender {
    let from_limbs = |x: &[f64]| {
        let mid = Expansion::from_limbs(x.try_into().expect("N limbs"));
        Ball::<N>::new(mid, radius * x[0].abs())
    };
    let operands = Operands::new("multiword", inputs, from_limbs, |x| x.mid().to_f64());
    match column {
        Add => operands.each(|a, b| a + b),
        Mul => operands.each(|a, b| a * b),
        Div => operands.each(|a, b| a / b),
        Sqrt => operands.each(|a, _| a.sqrt()),
        Exp => operands.each(|a, _| a.exp()),
        Ln => operands.each(|a, _| a.ln()),
        Sin => operands.each(|a, _| a.sin()),
        Atan => operands.each(|a, _| a.atan()),
        Dot => operands.arrays(|a, b, out| out[0] = Ball::dot(a, b)),
    }
}
