//! The mathematical constants of `Expansion`.

use super::{hex_words, item};
use crate::real::Real;

/// Enough limbs to take a constant near 1 down to the last subnormal.
const LIMBS: usize = 21;

/// Well beyond the 1077 bits that those hold.
const BITS: usize = 1280;

/// The source of the table.
pub fn generate() -> String {
    let whole = |n: i32| Real::from(n);
    let (pi, ln_2, ln_10) = (Real::pi(BITS), Real::ln_2(BITS), Real::ln_10(BITS));
    let third = pi.div(&whole(3), BITS);
    let constants = [
        ("PI", pi.clone()),
        ("TAU", pi.ldexp(1)),
        ("FRAC_PI_2", pi.ldexp(-1)),
        ("FRAC_PI_3", third.clone()),
        ("FRAC_PI_4", pi.ldexp(-2)),
        ("FRAC_PI_6", third.ldexp(-1)),
        ("FRAC_PI_8", pi.ldexp(-3)),
        ("FRAC_1_PI", pi.recip(BITS)),
        ("FRAC_2_PI", pi.recip(BITS).ldexp(1)),
        ("FRAC_2_SQRT_PI", pi.rsqrt(BITS).ldexp(1)),
        ("SQRT_2", whole(2).sqrt(BITS)),
        ("FRAC_1_SQRT_2", whole(2).rsqrt(BITS)),
        ("E", whole(1).exp(BITS)),
        ("LN_2", ln_2.clone()),
        ("LN_10", ln_10.clone()),
        ("LOG2_E", ln_2.recip(BITS)),
        ("LOG2_10", ln_10.div(&ln_2, BITS)),
        ("LOG10_E", ln_10.recip(BITS)),
        ("LOG10_2", ln_2.div(&ln_10, BITS)),
        ("GOLDEN_RATIO", (whole(1) + whole(5).sqrt(BITS)).ldexp(-1)),
        ("EULER_GAMMA", euler_gamma()),
    ];
    let entry = |(name, value): &(&str, Real)| {
        let words: Vec<u64> = value.nearest(LIMBS).into_iter().map(f64::to_bits).collect();
        let declaration = format!("pub const {name}: [u64; {LIMBS}]");
        item("", &declaration, words.chunks(4).map(hex_words))
    };
    constants.iter().map(entry).collect()
}

/// Algorithm B1 of Brent and McMillan (1980), which errs by less than `pi e^(-4n)`: 2^-1475.
/// After `4n` terms the rest of each series is smaller still.
fn euler_gamma() -> Real {
    const LOG2_N: i32 = 8;
    let mut a = -(Real::ln_2(BITS) * Real::from(LOG2_N));
    let mut b = Real::from(1);
    let (mut a_sum, mut b_sum) = (a.clone(), b.clone());
    for k in (1..=4 << LOG2_N).map(Real::from) {
        b = b.ldexp(2 * LOG2_N).div(&(&k * &k), BITS);
        a = (a.ldexp(2 * LOG2_N).div(&k, BITS) + &b).div(&k, BITS);
        (a_sum, b_sum) = (a_sum + &a, b_sum + &b);
    }
    a_sum.div(&b_sum, BITS)
}
