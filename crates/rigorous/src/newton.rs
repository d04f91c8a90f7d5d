//! Moore's interval Newton method.

use crate::RealBall;
use crate::counters::{Event, count};

/// What [`interval_newton`] proved of the roots in its starting ball.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub enum Root<B> {
    /// There is exactly one, and it is in this ball.
    Unique(B),
    /// There is none.
    None,
    /// Nothing is proved, but that any there are lie in this ball. Split it and try the parts.
    Undecided(B),
}

impl<B> Root<B> {
    /// The enclosure of the root, if it is proved unique.
    pub fn unique(self) -> Option<B> {
        match self {
            Self::Unique(root) => Some(root),
            _ => None,
        }
    }
}

/// A step at least halves the ball until rounding errors stop it, so this many cross the whole
/// range of a double, with room for the last few.
const MAX_STEPS: usize = 2200;

/// Finds the root of `f` in `start` to full precision and proves it unique, or proves that there
/// is none, or says that it cannot tell.
///
/// `f` and `derivative` must enclose a function and its derivative, which must exist throughout
/// any ball on which neither is defective. A multiple root, two roots, or a root at the very end
/// of `start` leave it undecided.
///
/// ```
/// use multiword_rigorous::{Ball, Root, interval_newton};
///
/// let f = |x: Ball<4>| x.cos() - x;
/// let slope = |x: Ball<4>| -x.sin() - 1.0;
/// let root = interval_newton(f, slope, Ball::from_bounds(0.0, 1.0)).unique().unwrap();
/// assert_eq!(format!("{root:.30}"), "[0.739085133215160641655312087674 +/- 2e-31]");
/// assert!(matches!(interval_newton(f, slope, Ball::from_bounds(1.0, 2.0)), Root::None));
/// ```
pub fn interval_newton<B: RealBall>(
    mut f: impl FnMut(B) -> B,
    mut derivative: impl FnMut(B) -> B,
    start: B,
) -> Root<B> {
    // Every root in `start` stays in `x`. Rounding may push `x` a little outside `start`.
    let (mut x, mut exists) = (start, false);
    for _ in 0..MAX_STEPS {
        let values = f(x);
        if x.is_defective() || values.is_defective() {
            break;
        }
        if !values.contains(B::ZERO) {
            return Root::None;
        }
        // By the mean value theorem, a root in `x` is in `image`. The first division to succeed
        // shows that `f` is strictly monotonic on `start`, which so has at most one root.
        count(Event::NewtonSteps, 1);
        let image = x.midpoint() - f(x.midpoint()) / derivative(x);
        if image.is_defective() {
            break;
        }
        // If `image` is within `x`, then `f` changes sign across `x`.
        exists |= image.is_finite() && x.contains(image) && start.contains(image);
        match x.intersection(image) {
            None => return Root::None,
            Some(next) if next.radius() < x.radius() * 0.875.into() => x = next,
            Some(_) => break,
        }
    }
    if exists {
        Root::Unique(x)
    } else {
        Root::Undecided(x)
    }
}
