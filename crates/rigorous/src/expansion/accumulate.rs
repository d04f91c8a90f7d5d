//! Wittig's accumulator: any doubles in, `N` limbs and a radius out.
//!
//! His makes passes of error-free sums until the limbs are full. The long accumulator does the
//! same job in one pass, whatever the order of the terms, and cannot overflow inside.

use multiword_eft::{Accumulator, Rounding};
use multiword_expansion::Expansion;

use crate::Ball;
use crate::counters::{Event, count};
use crate::size::{Lower, STEP_UP, Upper};

/// The least length at which skipping products measures faster: by a sixth here, a quarter at
/// eight limbs, and over a third at sixteen.
const SKIPPING_PAYS: usize = 5;

impl<const N: usize> Ball<N> {
    /// The sum of any doubles, in any order: its nearest `N` limbs, and what is left as the radius.
    ///
    /// To add products as well, or to add terms as they come, convert an [`Accumulator`].
    ///
    /// ```
    /// # use multiword_rigorous::Ball;
    /// let sum = Ball::<2>::accumulate([1e-40, 1e308, 1.0, 1e-20, -1e308]);
    /// assert_eq!((sum.mid().limbs(), sum.radius()), ([1.0, 1e-20], 1e-40));
    /// ```
    pub fn accumulate(terms: impl IntoIterator<Item = f64>) -> Self {
        let terms = terms
            .into_iter()
            .inspect(|_| count(Event::TermsAccumulated, 1));
        terms.collect::<Accumulator>().into()
    }
}

/// The nearest `N` limbs, and what is left as the radius.
impl<const N: usize> From<Accumulator> for Ball<N> {
    fn from(mut sum: Accumulator) -> Self {
        count(Event::AccumulatorPasses, 1);
        let limbs: [f64; N] = sum.to_limbs(Rounding::Nearest);
        if !limbs[0].is_finite() {
            return limbs[0].into();
        }
        sum.extend(limbs.map(|limb| -limb));
        let negative = sum.sign().is_some_and(|sign| sign.is_lt());
        let outward = if negative {
            Rounding::Down
        } else {
            Rounding::Up
        };
        Self::from_raw(Expansion::from_limbs(limbs), sum.to_f64(outward).abs())
    }
}

/// Sums the products of limbs. Those whose indices add up to more than `N` are far below a unit.
/// Where they are negligible, a bound on them goes to the radius instead: the limbs of `b` from any
/// one down are an expansion, which is below that limb's next double.
pub(super) fn dot<const N: usize>(
    terms: impl Iterator<Item = (Expansion<N>, Expansion<N>, Lower<f64>)>,
) -> Ball<N> {
    let (mut sum, mut skipped) = (Accumulator::new(), Upper::ZERO);
    for (a, b, negligible) in terms {
        for (i, x) in a.limbs().into_iter().enumerate() {
            for (j, y) in b.limbs().into_iter().enumerate() {
                if y == 0.0 || x == 0.0 {
                    break;
                }
                if N >= SKIPPING_PAYS && i + j > N && (x * y).abs() < negligible.0 {
                    count(Event::TermsSkipped, N - j);
                    skipped = skipped + Upper(x.abs()) * Upper(y.abs() * STEP_UP);
                    break;
                }
                count(Event::TermsAccumulated, 1);
                sum.add_product(x, y);
            }
        }
    }
    let sum = Ball::from(sum);
    if skipped.is_zero() {
        sum
    } else {
        sum.widened(skipped)
    }
}
