//! astro-float. It has no operations in place, so it alone allocates in its loops.

use crate::Column::{self, *};
use crate::{Contender, Inputs, Operands};
use multiword_testkit::Real;
use multiword_testkit::astro::{BigFloat, Consts, RoundingMode::ToEven};

pub fn contender(column: Column, inputs: &Inputs) -> Contender {
    let from_limbs = |x: &[f64]| Real::from_limbs(x).as_big().clone();
    let to_f64 = |x: &BigFloat| Real::from_big(x.clone()).to_f64();
    let operands = Operands::new("astro-float", inputs, from_limbs, to_f64);
    let bits = inputs.bits();
    let function = match column {
        Add => return operands.in_place(move |a, b, out| *out = a.add(b, bits, ToEven)),
        Mul => return operands.in_place(move |a, b, out| *out = a.mul(b, bits, ToEven)),
        Div => return operands.in_place(move |a, b, out| *out = a.div(b, bits, ToEven)),
        Sqrt => return operands.in_place(move |a, _, out| *out = a.sqrt(bits, ToEven)),
        Dot => {
            return operands.arrays(move |a, b, out| {
                let products = a.iter().zip(b).map(|(a, b)| a.mul(b, bits, ToEven));
                out[0] = products.fold(BigFloat::new(bits), |sum, x| sum.add(&x, bits, ToEven));
            });
        }
        Exp => BigFloat::exp,
        Ln => BigFloat::ln,
        Sin => BigFloat::sin,
        Atan => BigFloat::atan,
    };
    let mut consts = Consts::new().expect("memory for constants");
    operands.in_place(move |a, _, out| *out = function(a, bits, ToEven, &mut consts))
}
