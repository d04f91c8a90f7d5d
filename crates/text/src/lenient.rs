//! Numbers as people and other programs write them.

use crate::error::ParseError;
use crate::scan::{Scanner, Token};

/// A named constant of Wittig's grammar. The caller has its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    /// `PI`
    Pi,
    /// `2PI` or `2*PI`
    TwoPi,
    /// `PI/2`
    HalfPi,
}

const CONSTANTS: [(&str, Constant); 4] = [
    ("pi", Constant::Pi),
    ("2pi", Constant::TwoPi),
    ("2*pi", Constant::TwoPi),
    ("pi/2", Constant::HalfPi),
];

/// A whole text in the lenient grammar.
#[derive(Clone, Copy, Debug)]
pub enum Lenient<'a> {
    /// A number.
    Number(Token<'a>),
    /// A name.
    Constant {
        /// Whether there is a minus sign.
        negative: bool,
        /// Which name.
        constant: Constant,
    },
}

/// Scans `text` in the grammar of `parse_lenient`.
pub fn scan_lenient(text: &str) -> Result<Lenient<'_>, ParseError> {
    // A byte-order mark sticks to the first number of a file.
    let blank = |c: char| c.is_whitespace() || c == '\u{FEFF}';
    let text = text.trim_end_matches(blank);
    let at = text.len() - text.trim_start_matches(blank).len();
    let scanner = Scanner {
        text: text.as_bytes(),
        at,
        lenient: true,
    };

    let mut unsigned = scanner;
    let negative = unsigned.sign();
    match CONSTANTS
        .iter()
        .find(|(name, _)| unsigned.rest().eq_ignore_ascii_case(name.as_bytes()))
    {
        Some(&(_, constant)) => Ok(Lenient::Constant { negative, constant }),
        None => scanner.token().map(Lenient::Number),
    }
}
