//! The mathematical constants of `Expansion` and `Wide`.

use super::{hex_words, item};
use crate::real::Real;

/// Well beyond the 2095 bits that the longer table holds.
const BITS: usize = 2304;

/// The table of `Expansion`: 21 limbs take a constant near 1 down to the last subnormal.
pub fn generate() -> String {
    table(21, Real::clone)
}

/// The table of `Wide`, whose long mantissas begin at 2^1021.
pub fn generate_wide() -> String {
    table(39, |x| x.ldexp(1021 - x.exponent().expect("not zero")))
}

fn table(limbs: usize, scaled: fn(&Real) -> Real) -> String {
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
        let words: Vec<u64> = scaled(value)
            .nearest(limbs)
            .into_iter()
            .map(f64::to_bits)
            .collect();
        let declaration = format!("pub const {name}: [u64; {limbs}]");
        item("", &declaration, words.chunks(4).map(hex_words))
    };
    constants.iter().map(entry).collect()
}

/// Algorithm B1 of Brent and McMillan (1980), which errs by less than `pi e^(-4n)`: 2^-2952.
/// After `4n` terms the rest of each series is smaller still.
fn euler_gamma() -> Real {
    const LOG2_N: i32 = 9;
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
