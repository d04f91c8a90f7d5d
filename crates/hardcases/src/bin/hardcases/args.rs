//! The command line.

use clap::{Args, Parser, Subcommand};
use multiword::Expansion;
use multiword_hardcases::Builtin;
use std::fmt;
use std::ops::{Range, RangeInclusive};
use std::path::PathBuf;

/// Finds the arguments whose result lies closest to a rounding boundary.
#[derive(Debug, Parser)]
#[command(name = "hardcases", version)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Print each double x whose f(x) is close to a double, or to a midpoint between two
    #[command(
        after_help = "Example: hardcases search exp --from 0x1.8p+0 --to 0x1.801p+0 --bits 44"
    )]
    Search {
        /// exp, exp2, ln (or log), log2, sin, cos, tan or atan
        function: Builtin,
        /// The first argument: a hex float, or a decimal for the nearest double
        #[arg(long, value_name = "X", allow_hyphen_values = true, value_parser = number)]
        from: f64,
        /// The last argument, which is included
        #[arg(long, value_name = "X", allow_hyphen_values = true, value_parser = number)]
        to: f64,
        /// Close means within 2^-BITS half-ulps
        #[arg(long, allow_negative_numbers = true)]
        bits: u32,
    },
    /// Print each significand f for which f * 2^(exponent - precision) is close to a midpoint
    /// between two decimals
    #[command(
        after_help = "Example: hardcases decimal --digits 17 --exponent 377450238 --within 1e-25"
    )]
    Decimal {
        /// The significant digits of the decimals
        #[arg(long, allow_negative_numbers = true)]
        digits: u32,
        /// The binary exponent, or a range FIRST..LAST with both ends included
        #[arg(long, value_name = "E", allow_hyphen_values = true, value_parser = exponents)]
        exponent: RangeInclusive<i64>,
        /// Close means within this many units of the last digit
        #[arg(long, value_name = "DISTANCE", allow_hyphen_values = true, value_parser = number)]
        within: f64,
        /// The bits of the significand
        #[arg(long, value_name = "BITS", default_value_t = 53)]
        precision: u32,
        /// Leave out numbers that are exactly on a midpoint
        #[arg(long)]
        skip_exact: bool,
    },
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Options of every search")]
pub struct Options {
    /// Print one JSON object a line
    #[arg(long, global = true)]
    pub json: bool,
    /// Search only the Kth of N consecutive parts; K runs from 1 to N
    #[arg(long, global = true, value_name = "K/N", default_value = "1/1", value_parser = shard)]
    pub shard: Shard,
    /// Record progress in FILE, and go on from it if it exists; append the output with >>
    #[arg(long, global = true, value_name = "FILE")]
    pub resume: Option<PathBuf>,
    /// The number of threads [default: one a core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=4096))]
    pub threads: Option<u16>,
}

/// One of `count` consecutive parts of a search, numbered from 1.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    index: u32,
    count: u32,
}

impl Shard {
    /// Its share of fewer than 2^96 arguments. Resume files rely on this formula.
    pub fn of(self, arguments: u128) -> Range<u128> {
        let boundary = |index| arguments * u128::from(index) / u128::from(self.count);
        boundary(self.index - 1)..boundary(self.index)
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

fn shard(text: &str) -> Result<Shard, String> {
    let parse = |(k, n): (&str, &str)| k.trim().parse().ok().zip(n.trim().parse().ok());
    match text.split_once('/').and_then(parse) {
        Some((index, count)) if (1..=count).contains(&index) => Ok(Shard { index, count }),
        Some(_) => Err("shards are numbered from 1 to N".into()),
        None => Err("expected K/N, such as 3/8".into()),
    }
}

fn number(text: &str) -> Result<f64, multiword::ParseError> {
    text.trim().parse().map(Expansion::<1>::to_f64)
}

fn exponents(text: &str) -> Result<RangeInclusive<i64>, String> {
    let ends = text.split_once("..=").or(text.split_once(".."));
    let (first, last) = ends.unwrap_or((text, text));
    match (first.trim().parse(), last.trim().parse()) {
        (Ok(first), Ok(last)) => Ok(first..=last),
        _ => Err("expected an integer, or a range such as -1021..1024".into()),
    }
}
