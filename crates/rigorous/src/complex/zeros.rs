//! Verified zeros of analytic functions.
//!
//! All rests on one fact. For two points of a rectangle, `f(a) - f(b) = s (a - b)`, where `s` is a
//! mean of `f'` along the segment between them. A rectangle that encloses `f'` is convex, so it
//! holds `s`; and if it does not hold zero, `f` has at most one zero.

use super::ComplexBall;
use crate::counters::{Event, count};
use crate::{RealBall, Root};

/// A step must shrink the rectangle to this part of its width. The first few may gain little.
const LEAST_PROGRESS: f64 = 0.98;

/// Near a simple zero each step squares the width, so few of these are needed.
const MAX_STEPS: usize = 256;

/// Finds the zero of `f` in `start` to full precision and proves it unique, or proves that there is
/// none, or says that it cannot tell. This is the interval Newton method.
///
/// `f` and `derivative` must enclose a function and its derivative, which must be analytic
/// throughout any rectangle on which neither is defective. So build them from
/// [`ln_analytic`](ComplexBall::ln_analytic) and its kin, never from `ln`, `conj` or `abs`.
///
/// ```
/// use multiword_rigorous::{Ball, ComplexBall, complex_newton};
///
/// type Z = ComplexBall<Ball<2>>;
/// let start = Z::new(0.3.into(), 1.3.into()).inflate(0.1);
/// let root = complex_newton(|z: Z| z.exp() - z, |z| z.exp() - 1.0, start).unique().unwrap();
/// assert_eq!(format!("{root:.6}"), "[0.318132 +/- 5e-7] + [1.337236 +/- 3e-7]i");
/// ```
pub fn complex_newton<B: RealBall>(
    mut f: impl FnMut(ComplexBall<B>) -> ComplexBall<B>,
    mut derivative: impl FnMut(ComplexBall<B>) -> ComplexBall<B>,
    start: ComplexBall<B>,
) -> Root<ComplexBall<B>> {
    let width = |z: ComplexBall<B>| z.re.radius() + z.im.radius();
    // Every zero in `start` stays in `z`. Rounding may push `z` a little outside `start`.
    let (mut z, mut exists) = (start, false);
    for _ in 0..MAX_STEPS {
        let values = f(z);
        if z.is_defective() || values.is_defective() {
            break;
        }
        if !values.contains(ComplexBall::ZERO) {
            return Root::None;
        }
        // A zero in `z` is in `image`. The first division to succeed shows that `start` has at
        // most one.
        count(Event::NewtonSteps, 1);
        let image = z.midpoint() - f(z.midpoint()) / derivative(z);
        if image.is_defective() {
            break;
        }
        // Then `a -> m - f(m) / s(a, m)` maps `z` into itself, and has a fixed point (Brouwer).
        exists |= image.is_finite() && z.contains(image) && start.contains(image);
        match z.intersection(image) {
            None => return Root::None,
            Some(next) if width(next) < width(z) * LEAST_PROGRESS.into() => z = next,
            Some(_) => break,
        }
    }
    if exists {
        Root::Unique(z)
    } else {
        Root::Undecided(z)
    }
}

/// Tries to prove that `f` has exactly one zero in `z + offsets`, where `z` is the midpoint of
/// `centre`, and returns a rectangle that holds this zero and no other.
///
/// This is Theorem 1 of Blomquist, Hofschuster and Krämer, a form of Krawczyk's test: for any `c`,
/// there is exactly one if `-c f(z) + (1 - c f'(R)) offsets` is in the interior of `offsets`, where
/// `R` holds `z` and `z + offsets`. Here `c` is about `1 / f'(z)`. The functions must be as for
/// [`complex_newton`]. `None` proves nothing.
pub fn krawczyk_test<B: RealBall>(
    mut f: impl FnMut(ComplexBall<B>) -> ComplexBall<B>,
    mut derivative: impl FnMut(ComplexBall<B>) -> ComplexBall<B>,
    centre: ComplexBall<B>,
    offsets: ComplexBall<B>,
) -> Option<ComplexBall<B>> {
    let z = centre.midpoint();
    let region = z.hull(z + offsets);
    let (c, slopes) = (derivative(z).recip().midpoint(), derivative(region));
    let image = (1.0 - c * slopes) * offsets - c * f(z);
    // The theorem implies the last clause, which extends uniqueness to all of `region`.
    let proved = offsets.is_finite()
        && offsets.contains_in_interior(image)
        && !f(region).is_defective()
        && !slopes.contains(ComplexBall::ZERO);
    proved.then(|| {
        Some(z + image)
            .filter(|&zero| region.contains(zero))
            .unwrap_or(region)
    })
}

/// Improves a guess by Newton's method, and proves by [`krawczyk_test`] that the result holds
/// exactly one zero of `f`. It need not be the zero nearest to the guess. `None` proves nothing.
///
/// ```
/// use multiword_rigorous::{Ball, ComplexBall, verify_root};
///
/// type Z = ComplexBall<Ball<4>>;
/// let root = verify_root(|z: Z| z.powi(3) - 1.0, |z| 3.0 * z.square(), Z::I - 1.0).unwrap();
/// assert!(root.re.contains(-0.5) && root.radius() < 1e-62);
/// ```
pub fn verify_root<B: RealBall>(
    mut f: impl FnMut(ComplexBall<B>) -> ComplexBall<B>,
    mut derivative: impl FnMut(ComplexBall<B>) -> ComplexBall<B>,
    guess: ComplexBall<B>,
) -> Option<ComplexBall<B>> {
    let mut z = guess.midpoint();
    for _ in 0..MAX_STEPS {
        count(Event::NewtonSteps, 1);
        let step = f(z) / derivative(z);
        if !step.is_finite() {
            return None;
        }
        // The least room that rounding needs; around zero, any small room will do.
        let size = if z.contains(ComplexBall::ZERO) {
            B::ONE
        } else {
            z.abs()
        };
        let room =
            ComplexBall::ZERO.inflate(size.ldexp(8 - i64::from(B::MANTISSA_DIGITS)).abs_upper());
        let converged = step.contains(ComplexBall::ZERO) || room.ldexp(-8).contains(step);
        z = (z - step).midpoint();
        if converged {
            let offsets = room.inflate(step.abs().ldexp(3).abs_upper());
            return krawczyk_test(f, derivative, z, offsets);
        }
    }
    None
}
