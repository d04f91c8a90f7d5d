//! Hard cases by exhaustion, from astro-float.

use bnum::types::U256;
use multiword::Expansion;
use multiword_hardcases::Builtin;
use multiword_testkit::Real;

pub fn real(x: f64) -> Real {
    Real::from_limbs(&[x])
}

pub fn hex(text: &str) -> f64 {
    text.parse::<Expansion<1>>().unwrap().to_f64()
}

/// The double `n` places above `x`.
pub fn step(x: f64, n: i64) -> f64 {
    let rank = x.abs().to_bits() as i64 * x.signum() as i64 + n;
    f64::from_bits(rank.unsigned_abs()).copysign(rank as f64)
}

pub fn evaluate(function: Builtin, x: f64, bits: usize) -> Real {
    let method = match function {
        Builtin::Exp => Real::exp,
        Builtin::Exp2 => Real::exp2,
        Builtin::Ln => Real::ln,
        Builtin::Log2 => Real::log2,
        Builtin::Sin => Real::sin,
        Builtin::Cos => Real::cos,
        Builtin::Tan => Real::tan,
        Builtin::Atan => Real::atan,
        other => panic!("no oracle for {other}"),
    };
    method(&real(x), bits)
}

/// The exponent of half an ulp of `y`.
fn grid(y: &Real) -> i32 {
    y.exponent().unwrap_or(-1022).max(-1022) - 53
}

/// `-log2 |distance|`; infinite for zero.
pub fn bits_of(distance: &Real) -> f64 {
    let bits = |e: i32| -f64::from(e) - distance.abs().ldexp(-e).to_f64().log2();
    distance.exponent().map_or(f64::INFINITY, bits)
}

/// The hardness of a result and whether its boundary is a midpoint, unless that is beyond the
/// doubles.
pub fn hardness(y: &Real) -> Option<(f64, bool)> {
    let half_ulps = y.abs().ldexp(-grid(y));
    let boundary = half_ulps.round();
    let finite = boundary.ldexp(grid(y)).exponent() < Some(1024);
    let is_midpoint = !boundary.ldexp(-1).is_integer();
    finite.then(|| (bits_of(&(half_ulps - boundary)), is_midpoint))
}

/// The cases among `blocks` blocks of `block` doubles from `from` on, by a scan of every one.
///
/// A block is extrapolated from its first values by finite differences, and checked at its end.
/// Arguments and results must each stay in one binade.
pub fn scan(f: impl Fn(f64) -> Real, from: f64, block: i64, blocks: i64, bits: u32) -> Vec<f64> {
    const ORDER: usize = 7;
    let grid = grid(&f(from));
    let fraction = |k: i64| {
        let y = f(step(from, k));
        assert_eq!(self::grid(&y), grid);
        let mut rest = y.ldexp(-grid);
        (0..8).fold(U256::ZERO, |sum, _| {
            rest = (rest.clone() - rest.floor()).ldexp(32);
            sum << 32_u32 | U256::from(rest.floor().to_f64() as u64)
        })
    };
    let is_within = |x: U256, bits: u32| x.min(x.wrapping_neg()) <= U256::ONE << (256 - bits);
    let mut found = Vec::new();
    for start in (0..blocks).map(|i| i * block) {
        let mut table: [U256; ORDER] = std::array::from_fn(|i| fraction(start + i as i64));
        for order in 1..ORDER {
            for i in (order..ORDER).rev() {
                table[i] = table[i].wrapping_sub(table[i - 1]);
            }
        }
        let mut table = table.map(|x| [x, x >> 128_u32].map(bnum::cast::As::as_::<u128>));
        let margin = 1_u128 << (128 - bits);
        for k in start..start + block {
            if table[0][1].wrapping_add(margin) < 2 * margin {
                found.push(step(from, k));
            }
            for i in 1..ORDER {
                let (low, carry) = table[i - 1][0].overflowing_add(table[i][0]);
                table[i - 1] = [
                    low,
                    table[i - 1][1]
                        .wrapping_add(table[i][1])
                        .wrapping_add(carry.into()),
                ];
            }
        }
        let drift = (U256::from(table[0][1]) << 128_u32).wrapping_sub(fraction(start + block));
        assert!(
            is_within(drift, bits + 30),
            "the block at {from:e} is too long"
        );
    }
    found
}
