//! Two-limb products, which are so short that a test of each would take a third of the time. A finite
//! one is right as it is, so they are tested many at once.

use multiword_dd::DoubleDouble;
use multiword_eft::{Kernel, Lane, Mask};
use multiword_kernel::resize;

use crate::Level;
use crate::block::{BLOCK, Block};

/// The blocks between two tests.
const RUN: usize = 64;

/// Multiplies blocks of two limbs until it meets a product that is not finite, and returns how many
/// it has finished.
#[inline(always)]
pub fn finite_products<B: Block<N>, const N: usize>(a: &[B], b: &[B], out: &mut [B]) -> usize {
    if const { N != 2 } {
        return 0;
    }
    let mut done = 0;
    for out in out.chunks_mut(RUN) {
        let (a, b, count) = (&a[done..], &b[done..], out.len());
        if !Level::run_current(&mut Products { a, b, out }) {
            break;
        }
        done += count;
    }
    done
}

/// Tells whether all were finite.
struct Products<'a, B, const N: usize> {
    a: &'a [B],
    b: &'a [B],
    out: &'a mut [B],
}

impl<B: Block<N>, const N: usize> Kernel for &mut Products<'_, B, N> {
    type Output = bool;

    #[inline(always)]
    fn run<L: Lane>(self, lane: L) -> bool {
        let zero = lane.splat(0.0);
        // Zero times a product is zero or NaN.
        let mut zeros = [zero; 2];
        for ((a, b), out) in self.a.iter().zip(self.b).zip(&mut *self.out) {
            for part in 0..BLOCK / L::WIDTH {
                let start = part * L::WIDTH;
                let DoubleDouble { hi, lo } = load(a, lane, start) * load(b, lane, start);
                out.store(resize([hi, lo]), start);
                zeros[part % 2] = hi.mul_add(zero, zeros[part % 2]);
            }
        }
        zeros[0].equals(zeros[1]).all()
    }
}

#[inline(always)]
fn load<L: Lane, const N: usize>(block: &impl Block<N>, lane: L, start: usize) -> DoubleDouble<L> {
    let [hi, lo] = resize(block.load(lane, start));
    DoubleDouble { hi, lo }
}
