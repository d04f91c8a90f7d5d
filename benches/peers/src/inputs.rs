//! The operands that every contender gets.

use crate::Column;
use multiword_testkit::{Real, Source, generate};

/// The length of each array.
pub const LEN: usize = 256;

/// Two arrays of numbers with 53 random bits a limb, from 1/4 to 4 in size.
#[derive(Debug)]
pub struct Inputs {
    /// The limbs in each number.
    pub limbs: usize,
    /// The first operands, limb after limb. They are positive.
    pub a: Vec<f64>,
    /// The second operands, limb after limb. They have either sign.
    pub b: Vec<f64>,
}

impl Inputs {
    /// The same operands on every run.
    pub fn new(limbs: usize) -> Self {
        let mut source = Source::new("benchmarks");
        let mut draw =
            || Real::from_limbs(&generate::dense(&mut source, limbs)).leading_bits(53 * limbs);
        let a = (0..LEN).flat_map(|_| draw().abs().nearest(limbs)).collect();
        let b = (0..LEN).flat_map(|_| draw().nearest(limbs)).collect();
        Self { limbs, a, b }
    }

    /// The precision of a peer that counts in bits.
    pub fn bits(&self) -> usize {
        53 * self.limbs
    }

    /// Roughly what the first result of `column` must be.
    pub fn first_result(&self, column: Column) -> f64 {
        let (a, b) = (self.a[0], self.b[0]);
        match column {
            Column::Add => a + b,
            Column::Mul => a * b,
            Column::Div => a / b,
            Column::Sqrt => a.sqrt(),
            Column::Dot => self
                .a
                .iter()
                .zip(&self.b)
                .step_by(self.limbs)
                .map(|(a, b)| a * b)
                .sum(),
            Column::Exp => a.exp(),
            Column::Ln => a.ln(),
            Column::Sin => a.sin(),
            Column::Atan => a.atan(),
        }
    }
}
