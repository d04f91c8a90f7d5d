//! The fixed-point tables of the fast elementary functions.

use super::{hex_words, item};
use crate::real::Real;

/// The bits in a digit, and the digits in a row.
const DIGIT_BITS: i32 = 49;
const DIGITS: usize = 10;

/// Well beyond the 539 bits of the longest row.
const BITS: usize = 704;

/// The source of the tables.
pub fn generate() -> String {
    let whole = |n: i32| Real::from(n);
    let signed = |j: i32| whole(1 - j % 2 * 2);
    let factorial = |n: i32| (1..=n).fold(whole(1), |product, k| product * whole(k));
    let step = Real::pi(BITS).ldexp(-10);
    let long = DIGITS + 1;
    [
        "//! Tables in fixed point: digit `k` of a row is a multiple of `2^(-49(k+1))`.\n\n\
         use super::reduce::doubles;\n\n\
         /// The numerator of the first row of [`LN_COARSE`].\n\
         pub const LN_COARSE_FIRST: u16 = 180;\n\n\
         /// The row of [`LN_FINE`] that holds `ln 1`.\n\
         pub const LN_FINE_MIDDLE: u16 = 190;\n\n"
            .to_owned(),
        table("LN_2", "`ln 2`.", long, 0..=0, |_| Real::ln_2(BITS)),
        table("ANGLE_STEP", "`π/1024`.", long, 0..=0, |_| step.clone()),
        table("FRAC_PI_2", "`π/2`.", DIGITS, 0..=0, |_| step.ldexp(9)),
        table("EXP", "`1/j!`.", DIGITS, 0..=56, |j| {
            factorial(j).recip(BITS)
        }),
        table("LN", "`(-1)^j/(j + 1)`.", DIGITS, 0..=98, |j| {
            signed(j).div(&whole(j + 1), BITS)
        }),
        table("SIN", "`(-1)^j/(2j + 1)!`.", DIGITS, 0..=27, |j| {
            signed(j).div(&factorial(2 * j + 1), BITS)
        }),
        table("COS", "`(-1)^j/(2j)!`.", DIGITS, 0..=20, |j| {
            signed(j).div(&factorial(2 * j), BITS)
        }),
        table("ATAN", "`(-1)^j/(2j + 1)`.", DIGITS, 0..=50, |j| {
            signed(j).div(&whole(2 * j + 1), BITS)
        }),
        table(
            "LN_COARSE",
            "`ln(j/2^8)` from `j = 180`.",
            DIGITS,
            180..=363,
            |j| whole(j).ldexp(-8).ln(BITS),
        ),
        table(
            "LN_FINE",
            "`ln(1 + j/2^16)` from `j = -190`.",
            DIGITS,
            -190..=190,
            |j| whole(j).ldexp(-16).ln_1p(BITS),
        ),
        table("SINES", "`sin(j π/1024)`.", DIGITS, 0..=512, |j| {
            (step.clone() * whole(j)).sin(BITS)
        }),
        table("ARCTANGENTS", "`atan(j/512)`.", DIGITS, 0..=512, |j| {
            whole(j).ldexp(-9).atan(BITS)
        }),
    ]
    .concat()
}

fn table(
    name: &str,
    doc: &str,
    width: usize,
    indices: std::ops::RangeInclusive<i32>,
    entry: impl Fn(i32) -> Real,
) -> String {
    let rows: Vec<String> = indices.map(|j| row(entry(j), width)).collect();
    let declaration = format!("pub static {name}: [[f64; {width}]; {}]", rows.len());
    item(doc, &declaration, rows)
        .replacen("= [\n", "= doubles([\n", 1)
        .replace("];\n\n", "]);\n\n")
}

/// Each digit is the nearest multiple of its grid to what the others leave.
fn row(mut rest: Real, width: usize) -> String {
    let digits: Vec<u64> = (1..=width as i32)
        .map(|k| {
            let digit = rest
                .ldexp(DIGIT_BITS * k)
                .round_ties_even()
                .ldexp(-DIGIT_BITS * k);
            let bits = (digit.to_f64() + 0.0).to_bits();
            rest = rest.clone() - digit;
            bits
        })
        .collect();
    format!("[{}]", hex_words(&digits))
}
