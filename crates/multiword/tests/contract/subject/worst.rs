//! Hill-climbing on the error, and the text in which its finds are kept.

use super::Operation;
use multiword_testkit::search::{climb, nudge};
use multiword_testkit::{Fault, Source};

/// Operands, and the error found on them in units.
#[derive(Clone, Debug)]
pub struct Find {
    pub operation: Operation,
    pub units: f64,
    pub operands: Vec<Vec<f64>>,
}

impl Find {
    /// The worst of `starts` climbs, each from the worst of a few aimed operands.
    pub fn climb(operation: Operation, n: usize, starts: usize) -> Result<Self, Fault> {
        let mut source = Source::new(&format!("climb {} {n}", operation.name()));
        let error = |x: &Vec<Vec<f64>>| operation.check(&x[0], &x[x.len() - 1]);
        let count = 1 + usize::from(operation.op.is_binary());
        let ones = vec![multiword_testkit::generate::padded(&[1.0], n); count];
        let mut worst = (0.0, ones.clone());
        for _ in 0..starts {
            let aim = |x: &mut Vec<_>| {
                let (a, b) = operation.operands(&mut source, n);
                let aimed = [a, b][..count].to_vec();
                if aimed.iter().all(|operand| operand[0].is_finite()) {
                    *x = aimed;
                }
            };
            let (_, start) = climb(ones.clone(), 50, aim, error)?;
            let top = climb(start, 450, |x| nudge(&mut source, x, 53), error)?;
            if top.0 > worst.0 {
                worst = top;
            }
        }
        let (units, operands) = worst;
        Ok(Self {
            operation,
            units,
            operands,
        })
    }

    /// The name, the error and each operand, with a semicolon between them.
    pub fn line(&self) -> String {
        let limbs = |x: &Vec<f64>| {
            x.iter()
                .map(|limb| format!(" {limb:e}"))
                .collect::<String>()
        };
        let operands: Vec<_> = self.operands.iter().map(limbs).collect();
        format!(
            "{}; {:.3};{}",
            self.operation.name(),
            self.units,
            operands.join(";")
        )
    }

    /// The inverse of [`line`](Self::line).
    pub fn read(line: &str) -> Option<Self> {
        let mut fields = line.split("; ");
        let (name, units) = (fields.next()?, fields.next()?.parse().ok()?);
        let operations = [Operation::arithmetic(), Operation::functions()].concat();
        let limbs = |field: &str| field.split(' ').map(|limb| limb.parse().ok()).collect();
        Some(Self {
            operation: operations
                .into_iter()
                .find(|operation| operation.name() == name)?,
            units,
            operands: fields.map(limbs).collect::<Option<_>>()?,
        })
    }
}
