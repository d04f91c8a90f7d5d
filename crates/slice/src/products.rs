//! Two-limb products, which are so short that a test of each would take a third of the time. A finite
//! one is right as it is, so they are tested many at once.

use multiword_dd::DoubleDouble;
use multiword_eft::{Kernel, Lane, Mask};
use multiword_kernel::resize;

use crate::Level;
use crate::block::{BLOCK, Block};

/// The blocks between two tests.
const RUN: usize = 64;

/// Multiplies blocks of two limbs until it meets a product that is huge or special, and returns how many
/// it has finished.
#[inline(always)]
pub fn finite_products<B: Block<N>, const N: usize>(a: &[B], b: &[B], out: &mut [B]) -> usize {
    if const { N != 2 } {
        return 0;
    }
    Level::run_current(&mut Products { a, b, out })
}

struct Products<'a, B, const N: usize> {
    a: &'a [B],
    b: &'a [B],
    out: &'a mut [B],
}

impl<B: Block<N>, const N: usize> Kernel for &mut Products<'_, B, N> {
    type Output = usize;

    #[inline(always)]
    fn run<L: Lane>(self, lane: L) -> usize {
        let count = self.out.len();
        let (a, b, out) = (&self.a[..count], &self.b[..count], &mut *self.out);
        let mut done = 0;
        while done < count {
            let end = count.min(done + RUN);
            // One FMA watches two vectors: this stays finite only if their low limbs are.
            let mut witness = lane.splat(1.0);
            for i in done..end {
                for pair in 0..BLOCK / L::WIDTH / 2 {
                    let start = 2 * pair * L::WIDTH;
                    let first = product(lane, &a[i], &b[i], &mut out[i], start);
                    let second = product(lane, &a[i], &b[i], &mut out[i], start + L::WIDTH);
                    witness = first.mul_add(second, witness);
                }
            }
            if !witness.abs().less(lane.splat(f64::INFINITY)).all() {
                break;
            }
            done = end;
        }
        done
    }
}

/// Stores one vector of products, and returns their low limbs.
#[inline(always)]
fn product<L: Lane, B: Block<N>, const N: usize>(
    lane: L,
    a: &B,
    b: &B,
    out: &mut B,
    start: usize,
) -> L {
    let ([a_hi, a_lo], [b_hi, b_lo]) = (resize(a.load(lane, start)), resize(b.load(lane, start)));
    let DoubleDouble { hi, lo } =
        DoubleDouble { hi: a_hi, lo: a_lo } * DoubleDouble { hi: b_hi, lo: b_lo };
    out.store(resize([hi, lo]), start);
    lo
}
