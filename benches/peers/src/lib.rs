//! The inputs of the benchmarks, and the other libraries' loops over them.

#[cfg(feature = "c-peers")]
mod arb;
mod astro;
pub mod chains;
mod contender;
mod inputs;
pub mod lanes;
pub mod matrices;
#[cfg(feature = "c-peers")]
mod mpfr;
mod operators;
#[cfg(feature = "c-peers")]
mod qd;
pub mod single;
pub mod text;

pub use contender::{Contender, Job, Operands};
pub use inputs::{Inputs, LEN};

/// An operation that is timed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Add,
    Mul,
    Div,
    Sqrt,
    Dot,
    Exp,
    Ln,
    Sin,
    Atan,
}

impl Column {
    /// Its name in tables and filters.
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

/// Every peer that works on one number at a time, at the length of `inputs`.
pub fn scalar(column: Column, inputs: &Inputs) -> Vec<Contender> {
    let mut peers = operators::contenders(column, inputs);
    peers.push(astro::contender(column, inputs));
    #[cfg(feature = "c-peers")]
    {
        peers.extend(qd::contender(column, inputs));
        peers.extend([
            mpfr::contender(column, inputs),
            arb::contender(column, inputs, 0.0),
        ]);
    }
    peers
}

/// MPFR alone, if it is in this build.
#[cfg_attr(not(feature = "c-peers"), expect(unused_variables))]
pub fn mpfr(column: Column, inputs: &Inputs) -> Vec<Contender> {
    vec![
        #[cfg(feature = "c-peers")]
        mpfr::contender(column, inputs),
    ]
}

/// The [`scalar`] peers, and those on SIMD lanes.
pub fn any(column: Column, inputs: &Inputs) -> Vec<Contender> {
    let mut peers = scalar(column, inputs);
    peers.extend(lanes::contender(column, inputs));
    peers
}

/// Every peer that computes enclosures, on balls with radii of `radius` times their size.
#[cfg_attr(not(feature = "c-peers"), expect(unused_variables))]
pub fn balls(column: Column, inputs: &Inputs, radius: f64) -> Vec<Contender> {
    vec![
        #[cfg(feature = "c-peers")]
        arb::contender(column, inputs, radius),
    ]
}
