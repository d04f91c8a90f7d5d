//! Running a formula over whole slices.

use multiword_eft::{Kernel, Lane};
use multiword_expansion::Expansion;
use multiword_kernel::MAX_LIMBS;

use crate::rows::{assert_same_length, rows, rows_mut};
use crate::{Level, Pack, level};

/// No lane is wider than this.
const BLOCK: usize = 8;

/// A computation from `IN` numbers to `OUT`, written once for every SIMD width.
pub trait Formula<const N: usize, const IN: usize, const OUT: usize> {
    /// Computes one pack of results.
    ///
    /// Mark it, and every function over packs that it calls, `#[inline(always)]`, and use loops
    /// instead of closures. Code that is not inlined is right, but has no vector instructions.
    fn apply<L: Lane>(&self, inputs: [Pack<L, N>; IN]) -> [Pack<L, N>; OUT];
}

/// Applies a formula of your own to every element, on the best lanes that the processor has.
///
/// The formula may see the last element several times, to fill a vector.
///
/// ```
/// use multiword_expansion::Dd;
/// use multiword_slice::{Formula, Lane, Pack, map};
///
/// struct Length;
///
/// impl Formula<2, 2, 1> for Length {
///     #[inline(always)]
///     fn apply<L: Lane>(&self, [x, y]: [Pack<L, 2>; 2]) -> [Pack<L, 2>; 1] {
///         [(x * x + y * y).sqrt()]
///     }
/// }
///
/// let (x, y) = ([3.0, 5.0].map(Dd::from), [4.0, 12.0].map(Dd::from));
/// let mut lengths = [Dd::ZERO; 2];
/// map(&Length, [&x, &y], [&mut lengths]);
/// assert_eq!(lengths, [5.0, 13.0]);
/// ```
///
/// # Panics
///
/// If the slices differ in length.
#[track_caller]
pub fn map<F: Formula<N, IN, OUT>, const N: usize, const IN: usize, const OUT: usize>(
    formula: &F,
    inputs: [&[Expansion<N>]; IN],
    outputs: [&mut [Expansion<N>]; OUT],
) {
    run::<F, N, IN, OUT, false>(formula, inputs, outputs);
}

/// As [`map`]; with `UPDATE`, the last input is a placeholder for the first output's old value.
#[inline]
#[track_caller]
pub(crate) fn run<F, const N: usize, const IN: usize, const OUT: usize, const UPDATE: bool>(
    formula: &F,
    inputs: [&[Expansion<N>]; IN],
    outputs: [&mut [Expansion<N>]; OUT],
) where
    F: Formula<N, IN, OUT>,
{
    const { assert!(IN > 0 && OUT > 0, "a formula needs an input and an output") };
    let (inputs, mut outputs) = (inputs.map(rows), outputs.map(rows_mut));
    let len = inputs[0].len();
    for other in inputs
        .iter()
        .map(|x| x.len())
        .chain(outputs.iter().map(|x| x.len()))
    {
        assert_same_length(len, other);
    }
    if const { N > MAX_LIMBS } {
        return Map::<F, N, IN, OUT, UPDATE> {
            formula,
            inputs,
            outputs,
        }
        .run(0.0);
    }

    let level = level();
    let whole = if level == Level::Portable {
        len
    } else {
        len - len % BLOCK
    };
    let (heads, tails) = (inputs.map(|x| &x[..whole]), inputs.map(|x| &x[whole..]));
    dispatch::<F, N, IN, OUT, UPDATE>(
        level,
        formula,
        heads,
        outputs.each_mut().map(|x| &mut x[..whole]),
    );
    if whole < len {
        let tails = tails.map(padded);
        let mut results = outputs.each_ref().map(|x| padded(&x[whole..]));
        let blocks = results.each_mut().map(|x| &mut x[..]);
        dispatch::<F, N, IN, OUT, UPDATE>(level, formula, tails.each_ref().map(|x| &x[..]), blocks);
        for (output, result) in outputs.into_iter().zip(results) {
            output[whole..].copy_from_slice(&result[..len - whole]);
        }
    }
}

/// Fills a block by repeating the last row, which is as harmless as the caller's data.
fn padded<const N: usize>(tail: &[[f64; N]]) -> [[f64; N]; BLOCK] {
    core::array::from_fn(|i| tail[i.min(tail.len() - 1)])
}

/// Out of line, so that the bulk and the tail share one copy of each loop.
#[inline(never)]
fn dispatch<F, const N: usize, const IN: usize, const OUT: usize, const UPDATE: bool>(
    level: Level,
    formula: &F,
    inputs: [&[[f64; N]]; IN],
    outputs: [&mut [[f64; N]]; OUT],
) where
    F: Formula<N, IN, OUT>,
{
    level.run(Map::<F, N, IN, OUT, UPDATE> {
        formula,
        inputs,
        outputs,
    });
}

struct Map<'a, F, const N: usize, const IN: usize, const OUT: usize, const UPDATE: bool> {
    formula: &'a F,
    inputs: [&'a [[f64; N]]; IN],
    outputs: [&'a mut [[f64; N]]; OUT],
}

impl<F, const N: usize, const IN: usize, const OUT: usize, const UPDATE: bool> Kernel
    for Map<'_, F, N, IN, OUT, UPDATE>
where
    F: Formula<N, IN, OUT>,
{
    type Output = ();

    #[inline(always)]
    fn run<L: Lane>(self, lane: L) {
        let Self {
            formula,
            inputs,
            outputs,
        } = self;
        // Seeing one length here lets the optimiser drop the bounds checks in the loop.
        let len = inputs[0].len();
        for i in 1..IN {
            assert!(inputs[i].len() == len);
        }
        for output in &outputs {
            assert!(output.len() == len);
        }
        let mut start = 0;
        while len - start >= L::WIDTH {
            let mut packs = [Pack([lane; N]); IN];
            for i in 0..IN {
                let source = if UPDATE && i == IN - 1 {
                    &*outputs[0]
                } else {
                    inputs[i]
                };
                packs[i] = Pack(lane.load(&source[start..]));
            }
            let results = formula.apply(packs);
            for i in 0..OUT {
                L::store(results[i].0, &mut outputs[i][start..]);
            }
            start += L::WIDTH;
        }
    }
}
