//! Finds every argument of a piece at which `P` is within the tolerance of an integer.
//!
//! The piece is cut into stretches so short that `P` stays near its tangent. The lower bound, in
//! 64 bits, rejects most of them. The rest are refined in 128 bits.

use super::piece::Piece;
use crate::fixed::{Fraction, add_up, leading, mul_up, power_of_two};
use crate::sweep::Stop;
use crate::{Segment, Steps, Word};
use core::ops::Range;

/// The share of stretches that the curvature alone lets through the filter. It affects only speed.
const SURVIVORS: f64 = 0.05;
/// A stretch shorter than this is not worth a segment.
const SHORTEST: i64 = 8;
/// After this many false hits, a stretch is halved, which narrows its window.
const PATIENCE: u32 = 4;
/// Stretches between two reports of progress.
const REPORT_EVERY: i64 = 1024;

/// What the sieve tells its caller, with ranks that never decrease.
pub(super) enum Event {
    /// This argument may be a case.
    Candidate(i64),
    /// There are no further candidates before this one.
    Reached(i64),
}

pub(super) struct Sieve<'a> {
    pub piece: &'a Piece,
    pub steps: Steps,
    pub report: &'a mut dyn FnMut(Event) -> Result<(), Stop>,
}

impl Sieve<'_> {
    pub fn run(&mut self, ranks: Range<i64>) -> Result<(), Stop> {
        // A stretch of length n has a window of bend * n^2 / 4, and n chances to hit it.
        let bend = self.piece.bend_down + self.piece.bend_up;
        let len = match (4.0 * SURVIVORS / bend).cbrt() as i64 {
            ..SHORTEST => 1,
            len => len,
        };
        let count = (ranks.end - ranks.start) / len;
        let mut start = ranks.start;
        if count > 0 {
            let window = Window::<u64>::new(self.piece, len);
            let mut tangents = Tangents::new(self.piece, start + len / 2, len);
            for i in 1..=count {
                let tangent = tangents.next();
                let survives = |w: Window<u64>| w.segment(tangent).lower_bound(self.steps) < w.d0;
                if window.is_none_or(survives) {
                    self.refine(start..start + len)?;
                }
                start += len;
                if i % REPORT_EVERY == 0 {
                    (self.report)(Event::Reached(start))?;
                }
            }
        }
        self.refine(start..ranks.end)
    }

    #[inline(never)]
    fn refine(&mut self, ranks: Range<i64>) -> Result<(), Stop> {
        let (piece, len) = (self.piece, ranks.end - ranks.start);
        let Some((window, point)) =
            Window::<u128>::new(piece, len).zip(Window::<u128>::new(piece, 1))
        else {
            return ranks.map(Event::Candidate).try_for_each(&mut self.report);
        };
        let segment = window.segment(piece.tangent(ranks.start + len / 2));
        let mut false_hits = 0;
        for k in segment.all_below(window.d0, self.steps) {
            let rank = ranks.start + k as i64;
            if point.segment(piece.tangent(rank)).b < point.d0 {
                (self.report)(Event::Candidate(rank))?;
                continue;
            }
            false_hits += 1;
            if false_hits >= PATIENCE && ranks.end - rank > SHORTEST {
                (self.report)(Event::Reached(rank))?;
                let middle = rank.midpoint(ranks.end);
                self.refine(rank + 1..middle)?;
                return self.refine(middle..ranks.end);
            }
        }
        Ok(())
    }
}

/// Turns the tangent of a stretch into a segment that is below `d0` at every candidate.
///
/// Let the stretch be `m + t` for `-h <= t < len - h`, with `h = len / 2`, so `|t| <= h`. Then
/// `P(m + t) - P(m) - P'(m) t` lies between `-bend_down h^2` and `bend_up h^2`. Cutting `P(m)` and
/// `P'(m)` to a word moves the tangent by less than `1 + h` units. So at a candidate, the cut
/// tangent is an integer plus something between `-below` and `above`, where
///
/// ```text
/// below = tolerance + bend_up   h^2 + (1 + h) units
/// above = tolerance + bend_down h^2 + (1 + h) units
/// ```
///
/// and adding `below` brings it into `0..=below + above`.
#[derive(Clone, Copy)]
struct Window<W> {
    len: u64,
    below: W,
    d0: W,
}

impl<W: Word> Window<W> {
    /// `None` if the window is so wide that it is of no use.
    fn new(piece: &Piece, len: i64) -> Option<Self> {
        let h = (len / 2) as f64;
        let margin = |bend: f64| {
            let margin = add_up(piece.tolerance, mul_up(mul_up(bend, h), h));
            // The cast and the narrowing round down, by less than a unit together.
            let units = || narrow::<W>((margin * power_of_two(128)) as u128);
            (margin < 0.4).then(|| units() + (2 + len as u64 / 2).into())
        };
        let (below, above) = (margin(piece.bend_up)?, margin(piece.bend_down)?);
        Some(Self {
            len: len as u64,
            below,
            d0: below + above + W::one(),
        })
    }

    #[inline]
    fn segment(&self, tangent: [Fraction; 2]) -> Segment<W> {
        let [value, slope] = tangent.map(|x| narrow::<W>(leading(x)));
        let negate = |x: W| W::zero().wrapping_sub(&x);
        let first = value.wrapping_sub(&slope.wrapping_mul(&(self.len / 2).into()));
        Segment {
            a: negate(slope),
            b: first.wrapping_sub(&negate(self.below)),
            len: self.len,
        }
    }
}

/// The leading bits of a 128-bit fraction, as a word of at most that width.
#[inline]
fn narrow<W: Word>(x: u128) -> W {
    let unused = 128 - W::zero().count_zeros();
    num_traits::cast(x >> unused).expect("the shift makes it fit")
}

/// The tangents at evenly spaced arguments, by finite differences, which are exact modulo 1.
struct Tangents {
    /// The forward differences of `P` and `P'`, from order 0 to the degree of `P`.
    differences: Vec<[Fraction; 2]>,
}

impl Tangents {
    fn new(piece: &Piece, first: i64, stride: i64) -> Self {
        let count = piece.coefficients.len();
        let ranks = (0..count as i64).map(|i| first + i * stride);
        let mut differences: Vec<_> = ranks.map(|rank| piece.tangent(rank)).collect();
        for order in 1..count {
            for i in (order..count).rev() {
                differences[i] =
                    [0, 1].map(|j| differences[i][j].wrapping_sub(differences[i - 1][j]));
            }
        }
        Self { differences }
    }

    #[inline]
    fn next(&mut self) -> [Fraction; 2] {
        let differences = &mut self.differences[..];
        let tangent = differences[0];
        for i in 1..differences.len() {
            for j in 0..2 {
                differences[i - 1][j] = differences[i - 1][j].wrapping_add(differences[i][j]);
            }
        }
        tangent
    }
}
