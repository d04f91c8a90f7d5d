//! Dependent chains of operators, against the scalar peers. An element is one step.

use crate::Cell;
use multiword_peers::LEN;
use multiword_peers::chains::{Chain, inputs};

/// The rows for `Dd` and `Qd`.
pub fn cells() -> Vec<Cell> {
    [row::<2>("chain2"), row::<4>("chain4")]
        .into_iter()
        .flatten()
        .collect()
}

fn row<const N: usize>(row: &'static str) -> [Cell; 2] {
    let inputs = inputs(N);
    [(Chain::Horner, "horner"), (Chain::Lorenz, "lorenz")].map(|(chain, column)| Cell {
        row,
        column: column.to_owned(),
        floor: 1.0,
        elements: LEN,
        ours: chain.contender(super::operands::<N>(&inputs)),
        peers: chain.peers(&inputs),
        first_result: chain.result(&inputs),
    })
}
