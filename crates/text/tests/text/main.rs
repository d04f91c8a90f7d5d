//! Parsing and printing, judged by `f64`, num-bigint and astro-float.

mod grammar;
mod like_f64;
mod oracle;
mod parsing;
mod printing;

use std::fmt::{self, Formatter};

use multiword_testkit::{Source, same_bits};
use multiword_text::Style;

/// Limbs that print in a style.
struct Shown<'a>(&'a [f64], Style);

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        multiword_text::write(f, self.0, self.1)
    }
}

#[track_caller]
fn parse(text: &str, n: usize) -> Vec<f64> {
    // Stale contents must not show through.
    let mut limbs = vec![7.0; n];
    multiword_text::parse(text, &mut limbs).unwrap_or_else(|error| panic!("{text}: {error}"));
    limbs
}

#[track_caller]
fn assert_reads(text: &str, expected: &[f64]) {
    let got = parse(text, expected.len());
    assert!(
        same_bits(&got, expected),
        "{text:.2000}: {got:?}, not {expected:?}"
    );
}

/// A number of limbs: mostly a common one.
fn length(source: &mut Source) -> usize {
    if source.one_in(4) {
        1 + source.below(39)
    } else {
        1 + source.below(4)
    }
}
