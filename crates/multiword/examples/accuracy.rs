//! Prints the table of worst errors, measured against astro-float on aimed operands.
//!
//! ```text
//! cargo run --release --example accuracy             # everything
//! cargo run --release --example accuracy -- ln powf  # some operations
//! cargo run --release --example accuracy -- --climb  # the worst inputs that hill-climbing finds
//! ```
//!
//! `MULTIWORD_CASES=10` tries ten times as many operands, and `MULTIWORD_SEED=1` others.

#[path = "../tests/contract/subject/mod.rs"]
mod subject;

use multiword_testkit::{Fault, Op, SUBNORMAL_SLACK, cases};
use std::process::ExitCode;
use subject::worst::Find;
use subject::{LENGTHS, Operation};

fn main() -> ExitCode {
    let (climbs, names): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|word| word == "--climb");
    let mut operations = [Operation::arithmetic(), Operation::functions()].concat();
    let named = |operation: &Operation, name: &String| operation.op.name() == name;
    if let Some(name) = names
        .iter()
        .find(|name| !operations.iter().any(|op| named(op, name)))
    {
        eprintln!("no operation is called `{name}`: use names such as add, sqrt or exp_m1");
        return ExitCode::from(2);
    }
    operations.retain(|op| names.is_empty() || names.iter().any(|name| named(op, name)));

    let faults = if climbs.is_empty() {
        print_table(&operations)
    } else {
        print_climbs(&operations)
    };
    for fault in &faults {
        eprintln!("\n{fault}");
    }
    if faults.is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}

fn print_climbs(operations: &[Operation]) -> Vec<Fault> {
    let mut faults = Vec::new();
    for &operation in operations {
        // The oracle is much quicker at arithmetic.
        let starts = if Op::ARITHMETIC.contains(&operation.op) {
            100
        } else {
            6
        };
        for n in [2, 3, 4, 9] {
            match Find::climb(operation, n, cases(starts).div_ceil(n)) {
                Ok(find) if find.units == 0.0 => {}
                Ok(find) => println!("{}", find.line()),
                Err(fault) => faults.push(fault),
            }
        }
    }
    faults
}

fn print_table(operations: &[Operation]) -> Vec<Fault> {
    let budget = cases(10_000);
    println!("Worst errors in units of 2^(-53N), over {budget} / N operands in each cell.");
    println!(
        "Below 2^(53N-1022), which at N = 20 is 2^38, {SUBNORMAL_SLACK} x 2^-1074 is forgiven first.\n"
    );
    println!("| N |{}", LENGTHS.map(|n| format!(" {n} |")).concat());
    println!("|---|{}", "---:|".repeat(LENGTHS.len()));
    let mut faults = Vec::new();
    for operation in operations {
        let cell = |n| match operation.worst_error(n, budget.div_ceil(n)) {
            Ok(units) if units == 0.0 || (0.01..1000.0).contains(&units) => {
                format!(" {units:.2} |")
            }
            Ok(units) => format!(" {units:.0e} |"),
            Err(fault) => {
                faults.push(fault);
                " FAULT |".to_owned()
            }
        };
        println!("| `{}` |{}", operation.name(), LENGTHS.map(cell).concat());
    }
    faults
}
