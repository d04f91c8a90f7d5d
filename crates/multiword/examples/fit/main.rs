//! Fits a least-squares polynomial through two columns of text.
//!
//! ```text
//! cargo run --release --example fit -- FILE --degree 10
//! ```

mod solve;
mod table;
#[cfg(test)]
mod tests;

use std::fmt::Write as _;
use std::io::{self, Write as _};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, ValueEnum};
use multiword::Expansion;

/// Fits a least-squares polynomial y = b0 + b1 x + b2 x^2 + ... through two columns of text.
#[derive(Parser)]
struct Options {
    /// Rows of x and y, separated by spaces, tabs, a comma or a semicolon
    file: PathBuf,
    /// The highest power of x
    #[arg(long)]
    degree: usize,
    /// The number type to compute in
    #[arg(long, value_enum, ignore_case = true, default_value_t = Precision::Dd)]
    precision: Precision,
    /// The significant digits to print
    #[arg(long, default_value_t = 15, value_parser = clap::value_parser!(u16).range(1..=100))]
    digits: u16,
}

#[derive(Clone, Copy, ValueEnum)]
enum Precision {
    /// One double, about 16 digits
    F64,
    /// Two doubles, about 32 digits
    Dd,
    /// Four doubles, about 64 digits
    Qd,
}

/// Fits the contents of a file in `N` limbs, and returns the text to print.
fn report<const N: usize>(bytes: &[u8], degree: usize, digits: usize) -> Result<String, String> {
    let table = table::read::<N>(bytes)?;
    let fit = solve::polynomial(&table.x, &table.y, degree)?;

    let mut out = format!("{} points, degree {degree}\n", table.x.len());
    for (k, b) in fit.coefficients.iter().enumerate() {
        let sign = if b.is_sign_negative() { "" } else { " " };
        _ = writeln!(out, "b{k:<3} {sign}{b:.*e}", digits - 1);
    }
    _ = writeln!(out, "root mean square residual {:.5e}", fit.rms_residual);

    for line in table.headings {
        eprintln!("note: line {line} is taken as a heading");
    }
    let (lost, all) = (fit.digits_lost, Expansion::<N>::DIGITS);
    if lost as usize + digits > all as usize {
        eprintln!(
            "warning: this fit loses about {lost} of the {all} digits that it is computed in, \
             so not all {digits} printed can be trusted"
        );
    }
    Ok(out)
}

fn run(options: &Options) -> Result<(), String> {
    let report = match options.precision {
        Precision::F64 => report::<1>,
        Precision::Dd => report::<2>,
        Precision::Qd => report::<4>,
    };
    let text = std::fs::read(&options.file)
        .map_err(|error| error.to_string())
        .and_then(|bytes| report(&bytes, options.degree, options.digits.into()))
        .map_err(|error| format!("{}: {error}", options.file.display()))?;
    io::stdout()
        .write_all(text.as_bytes())
        .map_err(|error| format!("cannot print: {error}"))
}

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
