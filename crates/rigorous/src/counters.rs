//! Counts of what ball arithmetic does, after section 4 of Wittig's report.
//!
//! Without the feature `counters`, counting compiles to nothing. The counts are shared by all
//! threads, and wrap around.

#[cfg(feature = "counters")]
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

macro_rules! events {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// Something that is counted.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[cfg_attr(not(feature = "counters"), expect(dead_code))]
        pub enum Event {
            $($(#[$doc])* $name,)*
        }

        #[cfg(feature = "counters")]
        impl Event {
            /// Every event.
            pub const ALL: &[Self] = &[$(Self::$name),*];
        }
    };
}

events! {
    /// Sums and dot products made by the accumulator, which takes one pass for each.
    AccumulatorPasses,
    /// Doubles and products of doubles that it added.
    TermsAccumulated,
    /// Products that it left out, as they were far below the radius.
    TermsSkipped,
    /// Multiplications, with those inside other operations.
    Products,
    /// Calls of `square`.
    Squares,
    /// Divisions.
    Quotients,
    /// Square roots.
    SquareRoots,
    /// Values of elementary functions at a midpoint or an end.
    FunctionValues,
    /// Terms of the power series behind them, and behind the functions of plain numbers.
    SeriesOrders,
    /// Steps of the interval Newton method.
    NewtonSteps,
    /// Balls built from two ends, because an operand was not narrow.
    BallsFromEnds,
    /// Operations on exact balls that were redone in big floats, in search of an exact result.
    BigFloatOperations,
    /// Comparisons too close for doubles, decided by the exact sign of a sum.
    ExactSigns,
    /// Terms added to find those signs.
    SignSteps,
}

#[cfg(feature = "counters")]
static COUNTS: [AtomicUsize; Event::ALL.len()] = [const { AtomicUsize::new(0) }; _];

#[inline(always)]
#[cfg_attr(not(feature = "counters"), expect(unused_variables))]
pub(crate) fn count(event: Event, times: usize) {
    #[cfg(feature = "counters")]
    counter(event).fetch_add(times, Relaxed);
}

#[cfg(feature = "counters")]
fn counter(event: Event) -> &'static AtomicUsize {
    match event {
        Event::SeriesOrders => &multiword_dyadic::tally::SERIES_TERMS,
        _ => &COUNTS[event as usize],
    }
}

/// How often `event` has happened since the start, or the last [`reset`].
///
/// ```
/// use multiword_rigorous::counters::{self, Event};
/// use multiword_rigorous::{Ball, interval_newton};
///
/// counters::reset();
/// let x = Ball::<5>::PI.sqrt();
/// assert_eq!(counters::get(Event::SquareRoots), 1);
///
/// let _ = interval_newton(|y| y.exp() - x, Ball::exp, Ball::from_bounds(0.0, 1.0));
/// assert!((5..10).contains(&counters::get(Event::NewtonSteps)));
/// assert!(counters::get(Event::SeriesOrders) > 5 * counters::get(Event::FunctionValues));
///
/// let _ = Ball::dot(&[x], &[x]);
/// assert_eq!(counters::get(Event::AccumulatorPasses), 1);
/// assert_eq!(counters::get(Event::TermsAccumulated), 19);
/// assert_eq!(counters::get(Event::TermsSkipped), 6);
/// ```
#[cfg(feature = "counters")]
pub fn get(event: Event) -> usize {
    counter(event).load(Relaxed)
}

/// Sets every count to zero.
#[cfg(feature = "counters")]
pub fn reset() {
    for &event in Event::ALL {
        counter(event).store(0, Relaxed);
    }
}
