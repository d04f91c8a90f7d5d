//! MPFR through rug, writing into results that already exist.

use crate::Column::{self, *};
use crate::{Contender, Inputs, Operands};
use rug::{Assign, Float};

/// The sum of the limbs, with 53 bits for each.
pub fn number(limbs: &[f64]) -> Float {
    let zero = Float::new(53 * limbs.len() as u32);
    limbs.iter().fold(zero, |sum, limb| sum + limb)
}

pub fn operands(inputs: &Inputs) -> Box<Operands<Float>> {
    Operands::new("MPFR", inputs, number, Float::to_f64)
}

pub fn contender(column: Column, inputs: &Inputs) -> Contender {
    let bits = inputs.bits() as u32;
    let operands = operands(inputs);
    let mut product = Float::new(bits);
    match column {
        Add => operands.in_place(|a, b, out| out.assign(a + b)),
        Mul => operands.in_place(|a, b, out| out.assign(a * b)),
        Div => operands.in_place(|a, b, out| out.assign(a / b)),
        Sqrt => operands.in_place(|a, _, out| out.assign(a.sqrt_ref())),
        Dot => operands.arrays(move |a, b, out| {
            out[0].assign(0);
            for (a, b) in a.iter().zip(b) {
                product.assign(a * b);
                out[0] += &product;
            }
        }),
        Exp => operands.in_place(|a, _, out| out.assign(a.exp_ref())),
        Ln => operands.in_place(|a, _, out| out.assign(a.ln_ref())),
        Sin => operands.in_place(|a, _, out| out.assign(a.sin_ref())),
        Atan => operands.in_place(|a, _, out| out.assign(a.atan_ref())),
    }
}
