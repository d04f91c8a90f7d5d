//! Lefevre's search for the arguments whose result lies closest to a rounding boundary.

mod segment;

pub use segment::{Segment, Steps, Word};
