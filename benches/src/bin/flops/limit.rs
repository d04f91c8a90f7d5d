//! Loops that do nothing but fill the processor's floating-point ports.

use multiword::Expansion;
use multiword::slice::{Formula, Lane, Pack, map};
use multiword_peers::Contender;
use std::hint::black_box;

/// Sums and fused products, half and half.
pub const MIXED: u8 = 0;
pub const SUMS: u8 = 1;
pub const QUOTIENTS: u8 = 2;
pub const ROOTS: u8 = 3;

/// Enough to hide the latency on four ports; they need 32 registers.
const CHAINS: usize = 24;
const STEPS: usize = 256;
const LEN: usize = 16;

/// The loop for one kind of operation. An element is one operation on one double.
pub fn contender<const KIND: u8>() -> Contender {
    let (x, mut out) = ([Expansion::ONE; LEN], [Expansion::ONE; LEN]);
    Contender::lazy("limit", CHAINS * STEPS * LEN, move || {
        move || {
            map(&Fill::<KIND>, [black_box(&x)], [&mut out]);
            black_box(out)[0].to_f64()
        }
    })
}

struct Fill<const KIND: u8>;

// Three limbs, since `map` runs shorter numbers on two registers at a time.
impl<const KIND: u8> Formula<3, 1, 1> for Fill<KIND> {
    #[inline(always)]
    fn apply<L: Lane>(&self, [x]: [Pack<L, 3>; 1]) -> [Pack<L, 3>; 1] {
        let one = x.leading();
        let mut chains = [one; CHAINS];
        for (i, chain) in chains.iter_mut().enumerate() {
            *chain = one + one.splat(i as f64 + 0.1);
        }
        for _ in 0..STEPS {
            for (i, chain) in chains.iter_mut().enumerate() {
                *chain = match KIND {
                    MIXED if i % 2 == 0 => chain.mul_add(one, one),
                    MIXED | SUMS => *chain + one,
                    QUOTIENTS => one / *chain,
                    _ => chain.sqrt(),
                };
            }
        }
        let mut total = one;
        for chain in chains {
            total = total + chain;
        }
        [Pack::from(total)]
    }
}
