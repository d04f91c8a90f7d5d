//! The wide types, and complex balls over both kinds of real ball, against the oracle.

mod ball;
mod complex;
mod number;
mod oracle;
mod paper;
mod replay;
mod search;
mod text;
