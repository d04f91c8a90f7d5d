//! Balls against the oracle.

mod compare;
mod enclosure;
mod exact;
mod newton;
mod special;
mod subject;
mod sums;
mod text;
mod tightness;
