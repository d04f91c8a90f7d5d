//! The formatting traits' output, flag for flag as `f64` gives it.

use core::fmt::{self, Formatter};

use crate::binary::Binary;
use crate::decimal::Decimal;
use crate::exact::{write_hex, write_terms};
use crate::pad::{pad, sign};

/// A way to write a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Style {
    /// As `{}`: `4.25`.
    Display,
    /// As `{:?}`: `4.0`, and with an exponent below 1e-4 and from 1e16.
    Debug,
    /// As `{:e}`: `4.25e0`.
    LowerExp,
    /// As `{:E}`: `4.25E0`.
    UpperExp,
    /// Every limb: `17b-2+1b-60`. Ignores the precision.
    Exact,
    /// The exact value as one hex float: `0x1.1p+2`. Ignores the precision.
    Hex,
}

/// Writes `limbs`, honouring the width, precision, sign and fill of `f` as `f64` does.
///
/// With a precision, decimal digits are correctly rounded, ties to even. Without one they are the
/// fewest that read back to the same value, into as many limbs.
///
/// # Errors
///
/// Only those of the formatter.
///
/// # Panics
///
/// If `limbs` is empty.
pub fn write(f: &mut Formatter<'_>, limbs: &[f64], style: Style) -> fmt::Result {
    if let Some(special) = limbs.iter().find(|limb| !limb.is_finite()) {
        return fmt::Display::fmt(special, f);
    }
    let sign = sign(f, limbs[0].is_sign_negative());
    let letter = match style {
        Style::Exact => return pad(f, &[sign], &|out| write_terms(out, limbs, 0)),
        Style::Hex => {
            let mut value = Binary::zero(false, 0);
            value.load(limbs);
            return pad(f, &[sign, "0x"], &|out| write_hex(out, &value));
        }
        Style::Display | Style::Debug => None,
        Style::LowerExp => Some('e'),
        Style::UpperExp => Some('E'),
    };
    let mut decimal = Decimal::zero();
    match (f.precision(), letter) {
        (None, _) => decimal.set_shortest(limbs),
        (Some(decimals), None) => decimal.set_to_place(limbs, -(decimals as i64)),
        (Some(decimals), Some(_)) => decimal.set_to_count(limbs, decimals + 1),
    }
    let (letter, decimals) = match (style, f.precision()) {
        (Style::Debug, None) if (-4..16).contains(&decimal.exponent) => (None, 1),
        (Style::Debug, None) => (Some('e'), 0),
        (_, precision) => (letter, precision.unwrap_or(0)),
    };
    pad(f, &[sign], &|out| match letter {
        Some(letter) => decimal.write_scientific(out, decimals, letter),
        None => decimal.write_positional(out, decimals),
    })
}
