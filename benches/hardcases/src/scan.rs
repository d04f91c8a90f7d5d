//! The baseline: visit every argument, by finite differences.

use multiword::Qd;

/// A parabola through three neighbours is off by `BLOCK^3 / 6` third differences at the end of a
/// block, which for exp near 1.5 is about 2^-46 half-ulps.
const BLOCK: u64 = 1 << 20;
/// The innermost loop runs in 64 bits, and drifts by `RUN^2 / 2` of their units: 2^-45 half-ulps.
const RUN: u64 = 1 << 10;

/// The arguments among `len` from `from` on whose exponential seems within `2^-bits` half-ulps of a
/// boundary, for `bits <= 40`. Arguments and results must each stay in one binade.
pub fn exp(from: f64, len: u64, bits: u32) -> Vec<f64> {
    let argument = |k: u64| f64::from_bits(from.to_bits() + k);
    let fraction = |k: u64| {
        let half_ulps = Qd::from(argument(k)).exp().frexp().0.ldexp(54);
        u128::try_from(half_ulps.fract().ldexp(128).floor()).expect("a fraction")
    };
    let margin = 1_u64 << (64 - bits);
    let mut found = Vec::new();
    for block in (0..len).step_by(BLOCK as usize) {
        let [mut value, next, third] = [0, 1, 2].map(|k| fraction(block + k));
        let mut first = next.wrapping_sub(value);
        let second = third.wrapping_sub(next).wrapping_sub(first);
        for run in (block..block + BLOCK).step_by(RUN as usize) {
            let [mut y, mut dy, ddy] = [value, first, second].map(|x| (x >> 64) as u64);
            y = y.wrapping_add(margin);
            // Two additions and a comparison for each argument.
            for k in run..run + RUN {
                if y < 2 * margin {
                    keep(&mut found, argument(k));
                }
                (y, dy) = (y.wrapping_add(dy), dy.wrapping_add(ddy));
            }
            let n = u128::from(RUN);
            value = value.wrapping_add(first.wrapping_mul(n));
            value = value.wrapping_add(second.wrapping_mul(n * (n - 1) / 2));
            first = first.wrapping_add(second.wrapping_mul(n));
        }
    }
    found
}

#[cold]
fn keep(found: &mut Vec<f64>, x: f64) {
    found.push(x);
}
