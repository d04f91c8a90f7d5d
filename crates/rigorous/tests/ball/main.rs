//! Balls against the oracle.

mod compare;
mod enclosure;
mod exact;
mod newton;
mod search;
mod sizes;
mod special;
mod subject;
mod sums;
mod text;
mod tightness;
