//! A software float of any precision as a `Lane`, so that the real kernels run on it.
//!
//! With few bits, the patterns that break these algorithms are common, and inputs can be counted
//! through. The float also watches the kernels: it checks each step that a proof calls exact, and
//! shows the error before the last rounding, which at 53 bits would hide every other.
//!
//! `cargo test -p multiword-proofs -- --nocapture` prints what each search covered and found.

mod soft;
mod sum;

pub use soft::{Soft, Verdict, Watch, watch};
pub use sum::ExactSum;
