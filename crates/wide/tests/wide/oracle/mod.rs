//! Operands, true results and checks of a single case. The fuzz targets use them too.

pub mod ball;
pub mod complex;
pub mod number;
