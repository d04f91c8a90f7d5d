//! The elementary functions against the oracle.

mod big_ball;
mod fast;
mod long;
