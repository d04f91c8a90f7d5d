//! The two forms that lose nothing: `17b-2` keeps each limb, and hex keeps the value.

use core::fmt::{self, Write};

use crate::binary::{Binary, decompose};

/// Writes finite `limbs` times `2^two` in version 1 of the exact form, without the first sign.
pub fn write_terms(out: &mut dyn Write, limbs: &[f64], two: i64) -> fmt::Result {
    if limbs[0] == 0.0 {
        return out.write_str("0b0");
    }
    for (i, &limb) in limbs.iter().enumerate().filter(|(_, limb)| **limb != 0.0) {
        if i > 0 {
            out.write_char(if limb < 0.0 { '-' } else { '+' })?;
        }
        let (significand, ulp) = decompose(limb);
        let zeros = significand.trailing_zeros();
        write!(
            out,
            "{}b{}",
            significand >> zeros,
            ulp + i64::from(zeros) + two
        )?;
    }
    Ok(())
}

/// Writes the magnitude of `value` as `1.8p+3`, with every digit it has.
pub(crate) fn write_hex(out: &mut dyn Write, value: &Binary) -> fmt::Result {
    if value.magnitude.is_zero() {
        return out.write_str("0p+0");
    }
    let (leading, bottom) = (value.top() - 1, value.bottom());
    out.write_str(if leading > bottom { "1." } else { "1" })?;
    let mut place = leading;
    while place > bottom {
        place -= 4;
        write!(out, "{:x}", value.bits_from(place) & 15)?;
    }
    write!(out, "p{leading:+}")
}
