//! The elementary functions.
//!
//! For a narrow ball `m ± r`, the mean value theorem gives `f(m) ± r max |f'|`. Each function
//! says what narrow means for it, which also puts the ball inside its domain, and derives its
//! bound on the slope. Any other ball goes by its ends, where the function is monotonic.

mod circular;
mod exponential;
mod hyperbolic;
mod power;

use crate::ball::NARROW;
use crate::counters::{Event, count};
use crate::midpoint::{Midpoint, Operation};
use crate::size::{Lower, Upper};
use crate::{BallOf, Defect};

/// The range of a function of which nothing is known.
pub(crate) const ANY: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];

/// The range of a function that is never negative.
pub(crate) const NOT_NEGATIVE: [f64; 2] = [0.0, f64::INFINITY];

/// A bound on `e^t` and on `1 / (1 - t)` for `t <= 3 NARROW`: how much a slope grows across a
/// narrow ball.
const GROWTH: f64 = 1.0 + 4.0 * NARROW;

/// An interval on which a function is defined, and the defect of a ball that leaves it.
#[derive(Clone, Copy)]
pub(crate) struct Domain {
    bounds: [f64; 2],
    closed: bool,
    defect: Defect,
}

impl Domain {
    const ALL: Self = Self::closed(ANY, Defect::OutsideDomain);
    pub(crate) const ROOT: Self = Self::closed(NOT_NEGATIVE, Defect::NegativeRoot);
    const LOGARITHM: Self = Self::open(NOT_NEGATIVE, Defect::Logarithm);

    const fn closed(bounds: [f64; 2], defect: Defect) -> Self {
        Self {
            bounds,
            closed: true,
            defect,
        }
    }

    const fn open(bounds: [f64; 2], defect: Defect) -> Self {
        Self {
            closed: false,
            ..Self::closed(bounds, defect)
        }
    }

    /// Passes a ball that is inside, and otherwise gives the defective result.
    fn check<M: Midpoint>(self, x: BallOf<M>) -> Result<(), BallOf<M>> {
        let ordered = |low: BallOf<M>, high: BallOf<M>| match self.closed {
            true => low.less_than_or_equal(high).is_true(),
            false => low.less_than(high).is_true(),
        };
        let [low, high] = self.bounds;
        if x.is_defective() {
            Err(x)
        } else if (low.is_infinite() || ordered(low.into(), x))
            && (high.is_infinite() || ordered(x, high.into()))
        {
            Ok(())
        } else {
            Err(BallOf::defective(self.defect))
        }
    }
}

impl<M: Midpoint> BallOf<M> {
    /// Encloses `f(x)`, which is known exactly at one point: `f(known[0]) = known[1]`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(x: M, f: impl FnOnce(M) -> M, operation: Operation, known: [f64; 2]) -> Self {
        count(Event::FunctionValues, 1);
        if x == known[0].into() {
            return known[1].into();
        }
        Self::rounded(f(x), operation)
    }

    /// `value`, a function at the midpoint, widened by the most that it changes across the ball.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn spread(self, value: Self, change: impl FnOnce(Self) -> Upper<M::Size>) -> Self {
        if self.is_exact() {
            value
        } else {
            value.widened(change(value))
        }
    }

    /// Whether the radius is under [`NARROW`] itself. That of a defective ball is not.
    #[inline]
    fn is_small(self) -> bool {
        self.is_narrow(Lower::of(1.0))
    }

    /// A function that is monotonic on `domain`, and there has values in `range`, from its
    /// enclosures `at` points.
    ///
    /// The bounds of a domain are doubles, so ends that are rounded outward stay in its closure.
    /// At infinity or at an open bound, `at` gives the limit or is unbounded.
    #[inline(never)]
    pub(crate) fn by_ends(self, domain: Domain, range: [f64; 2], at: impl Fn(M) -> Self) -> Self {
        match domain.check(self) {
            Err(defective) => defective,
            Ok(()) if self.is_exact() => at(self.mid),
            Ok(()) => Self::hull_within(Self::outward(self.ends()).map(at), range),
        }
    }

    /// A function that is monotonic in each argument while the other is fixed, from its corners.
    fn by_corners(x: [M; 2], y: [M; 2], range: [f64; 2], at: impl Fn(M, M) -> Self) -> Self {
        let corners = [(0, 0), (0, 1), (1, 0), (1, 1)];
        Self::hull_within(corners.map(|(i, j)| at(x[i], y[j])), range)
    }

    /// A bound below `1 - |x|` at every point; zero if that may be negative.
    fn room_below_one(self) -> Lower<M::Size> {
        let room = Self::rounded(M::ONE - self.reflected().mid, Operation::Add);
        room.lower_if_positive() - self.radius
    }
}

/// A bound below `1 - x^2`, from one below `1 - |x|`: `g (2 - g)` rises with `g` up to 1.
fn one_less_square<S: crate::size::Size>(room: Lower<S>) -> Lower<S> {
    room * (Lower::of(2.0) - Upper(room.0))
}
