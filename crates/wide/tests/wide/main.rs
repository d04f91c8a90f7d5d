//! The wide types against the oracle.

mod number;
mod oracle;
mod text;
