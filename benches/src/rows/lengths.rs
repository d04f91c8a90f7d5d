//! Time against length, for operators and for slices, against MPFR.

use crate::Cell;
use multiword::slice;
use multiword_peers::Column::{self, *};
use multiword_peers::Inputs;

/// The operations.
pub const COLUMNS: [Column; 4] = [Add, Mul, Div, Exp];

/// A number near 1 has no more limbs than this, so MPFR is never asked for more.
const USEFUL_LIMBS: usize = 20;

/// For each length, the rows `n=01 scalar` and `n=01 slice` and so on.
pub fn cells() -> Vec<Cell> {
    by_length()
        .into_iter()
        .flat_map(|(_, cells)| cells)
        .collect()
}

/// Each length, with the cells of [`COLUMNS`] for operators and then for slices.
pub fn by_length() -> Vec<(usize, Vec<Cell>)> {
    macro_rules! lengths {
        ($($n:literal)*) => { vec![$(($n, rows::<$n>())),*] };
    }
    lengths!(1 2 3 4 5 6 7 8 9 10 12 16 20 28 39)
}

fn rows<const N: usize>() -> Vec<Cell> {
    let (inputs, limbs) = (Inputs::new(N), N.min(USEFUL_LIMBS));
    // MPFR gets the leading limbs of the same numbers.
    let cut = |x: &[f64]| x.chunks(N).flat_map(|x| &x[..limbs]).copied().collect();
    let theirs = Inputs {
        a: cut(&inputs.a),
        b: cut(&inputs.b),
        limbs,
    };
    let operands = || super::operands::<N>(&inputs);
    let scalars = [
        operands().each(|a, b| a + b),
        operands().each(|a, b| a * b),
        operands().each(|a, b| a / b),
        operands().each(|a, _| a.exp()),
    ];
    let slices = [
        operands().arrays(slice::add),
        operands().arrays(slice::mul),
        operands().arrays(slice::div),
        operands().arrays(|a, _, out| slice::exp(a, out)),
    ];
    let mut cells = Vec::new();
    for (kind, contenders) in [("scalar", scalars), ("slice", slices)] {
        let row: &str = format!("n={N:02} {kind}").leak();
        for (column, ours) in COLUMNS.into_iter().zip(contenders) {
            let peers = multiword_peers::mpfr(column, &theirs);
            cells.push(Cell::new(row, (column, 0.0), &inputs, ours, peers));
        }
    }
    cells
}
