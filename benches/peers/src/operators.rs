//! The Rust peers of fixed length: xprec, twofloat and multidouble's scalars.

use crate::Column::{self, *};
use crate::{Contender, Inputs, Operands};
use multidouble::dd::DD;
use multidouble::qd::{QD, QdAcc};
use std::ops;
use twofloat::TwoFloat;
use xprec::Df64;

pub fn contenders(column: Column, inputs: &Inputs) -> Vec<Contender> {
    let peers = match inputs.limbs {
        2 => vec![
            xprec(column, inputs),
            twofloat(column, inputs),
            double(column, inputs),
        ],
        4 => vec![quad(column, inputs)],
        _ => vec![],
    };
    peers.into_iter().flatten().collect()
}

fn arithmetic<T>(column: Column, operands: Box<Operands<T>>) -> Option<Contender>
where
    T: Copy + ops::Add<Output = T> + ops::Mul<Output = T> + ops::Div<Output = T> + 'static,
{
    Some(match column {
        Add => operands.each(|a, b| a + b),
        Mul => operands.each(|a, b| a * b),
        Div => operands.each(|a, b| a / b),
        Dot => operands.arrays(|a, b, out| {
            out[0] = a
                .iter()
                .zip(b)
                .skip(1)
                .fold(a[0] * b[0], |sum, (&a, &b)| sum + a * b);
        }),
        _ => return None,
    })
}

fn xprec(column: Column, inputs: &Inputs) -> Option<Contender> {
    let operands = Operands::new("xprec", inputs, |x| Df64::new(x[0]) + x[1], |x| x.hi());
    Some(match column {
        Sqrt => operands.each(|a, _| a.sqrt()),
        Exp => operands.each(|a, _| a.exp()),
        Ln => operands.each(|a, _| a.ln()),
        Sin => operands.each(|a, _| a.sin()),
        Atan => operands.each(|a, _| a.atan()),
        _ => return arithmetic(column, operands),
    })
}

fn twofloat(column: Column, inputs: &Inputs) -> Option<Contender> {
    let operands = Operands::new(
        "twofloat",
        inputs,
        |x| TwoFloat::new_add(x[0], x[1]),
        |x| x.hi(),
    );
    Some(match column {
        Sqrt => operands.each(|a, _| a.sqrt()),
        Exp => operands.each(|a, _| a.exp()),
        Ln => operands.each(|a, _| a.ln()),
        Sin => operands.each(|a, _| a.sin()),
        Atan => operands.each(|a, _| a.atan()),
        _ => return arithmetic(column, operands),
    })
}

fn double(column: Column, inputs: &Inputs) -> Option<Contender> {
    arithmetic(
        column,
        Operands::new("multidouble", inputs, |x| DD::new(x[0], x[1]), |x| x.hi),
    )
}

fn quad(column: Column, inputs: &Inputs) -> Option<Contender> {
    let from_limbs = |x: &[f64]| QD::new(x[0], x[1], x[2], x[3]);
    let operands = Operands::new("multidouble", inputs, from_limbs, |x| x.to_f64());
    Some(match column {
        Add => operands.each(QD::ieee_add),
        Sqrt => operands.each(|a, _| a.sqrt()),
        Dot => operands.arrays(|a, b, out| {
            let sum = a
                .iter()
                .zip(b)
                .fold(QdAcc::zero(), |sum, (&a, &b)| sum.add_prod(a, b));
            out[0] = sum.finish();
        }),
        _ => return arithmetic(column, operands),
    })
}
