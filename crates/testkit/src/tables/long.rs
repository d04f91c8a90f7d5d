//! The constants of the elementary functions' long path.

use super::{hex_words, item};
use crate::real::Real;

/// Words after the binary point: one more than the greatest working precision.
const FRACTION_WORDS: usize = 93;

pub fn generate() -> String {
    let bits = 64 * (FRACTION_WORDS + 2);
    let constant = |name: &str, what: &str, value: Real| {
        let mut rest = value;
        let mut words = Vec::new();
        for _ in 0..=FRACTION_WORDS {
            let whole = rest.floor();
            let (_, digits, scale) = whole.to_parts();
            let top = digits.last().copied().unwrap_or(0);
            let shift = -scale - 64 * (digits.len() as i32 - 1);
            words.push(top.checked_shr(shift as u32).unwrap_or(0));
            rest = (rest - whole).ldexp(64);
        }
        words.reverse();
        item(
            &format!(
                "{what}, cut toward zero: least significant word first, the integer part last."
            ),
            &format!("pub static {name}: [u64; {}]", words.len()),
            words.chunks(4).map(hex_words),
        )
    };
    constant("PI", "Pi", Real::pi(bits))
        + &constant("LN_2", "ln 2", Real::ln_2(bits))
        + &constant("LN_10", "ln 10", Real::ln_10(bits))
}
