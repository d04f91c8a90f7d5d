//! The slice kernels, against peers of any kind.

use crate::Cell;
use multiword::slice;
use multiword_peers::Column::{self, *};
use multiword_peers::{Contender, Inputs};

/// The row for `N` limbs.
pub fn row<const N: usize>(name: &'static str, floors: &[(Column, f64)]) -> Vec<Cell> {
    let inputs = Inputs::new(N);
    let cell = |&(column, floor)| {
        let peers = multiword_peers::any(column, &inputs);
        Cell::new(
            name,
            (column, floor),
            &inputs,
            ours::<N>(column, &inputs),
            peers,
        )
    };
    floors.iter().map(cell).collect()
}

fn ours<const N: usize>(column: Column, inputs: &Inputs) -> Contender {
    let operands = super::operands::<N>(inputs);
    match column {
        Add => operands.arrays(slice::add),
        Mul => operands.arrays(slice::mul),
        Div => operands.arrays(slice::div),
        Sqrt => operands.arrays(|a, _, out| slice::sqrt(a, out)),
        Dot => operands.arrays(|a, b, out| out[0] = slice::dot(a, b)),
        Exp => operands.arrays(|a, _, out| slice::exp(a, out)),
        Ln => operands.arrays(|a, _, out| slice::ln(a, out)),
        Sin => operands.arrays(|a, _, out| slice::sin(a, out)),
        Atan => operands.arrays(|a, _, out| slice::atan(a, out)),
    }
}
