//! The count of series terms, which `multiword::counters` reports. It is kept here, below every
//! crate that sums a series.

#[cfg(feature = "counters")]
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The terms summed so far.
#[cfg(feature = "counters")]
pub static SERIES_TERMS: AtomicUsize = AtomicUsize::new(0);

/// Counts a series of this many terms. Without the feature `counters`, it compiles to nothing.
#[inline(always)]
#[cfg_attr(not(feature = "counters"), expect(unused_variables))]
pub fn series(terms: usize) {
    #[cfg(feature = "counters")]
    SERIES_TERMS.fetch_add(terms, Relaxed);
}
