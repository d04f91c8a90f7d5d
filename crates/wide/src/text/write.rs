//! The output of the formatting traits, flag for flag as `f64` gives it.

use core::fmt::{self, Formatter, Write};

use multiword_dyadic::Dyadic;
use multiword_text::parts::{pad, sign};

use super::digits::{Digits, rough_place};

/// The formatting trait that was called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Display,
    Debug,
    LowerExp,
    UpperExp,
}

impl Style {
    /// Writes a double in this style.
    pub fn write_double(self, f: &mut Formatter<'_>, x: f64) -> fmt::Result {
        match self {
            Self::Display => fmt::Display::fmt(&x, f),
            Self::Debug => fmt::Debug::fmt(&x, f),
            Self::LowerExp => fmt::LowerExp::fmt(&x, f),
            Self::UpperExp => fmt::UpperExp::fmt(&x, f),
        }
    }
}

/// The fewest digits that read back, given that `enough` do.
///
/// The texts that read back form an interval around the number. So if one of some length does,
/// then so does the number cut down or up to any greater length, and bisection finds the least.
fn shortest(x: &Dyadic, enough: usize, reads_back: &dyn Fn(&Digits) -> bool) -> Digits {
    let all = Digits::leading(x, enough);
    let (mut best, mut too_few, mut count) = (all.rounded(enough as i64), 0, enough);
    while count - too_few > 1 {
        let middle = (count + too_few) / 2;
        // The nearer one first; of two the larger, as for `f64`.
        let up = all.digit(middle as i64) >= b'5';
        let mut candidates = [up, !up].into_iter().map(|up| all.cut(middle, up));
        let found = candidates.find(reads_back);
        match found {
            Some(digits) => (best, count) = (digits, middle),
            None => too_few = middle,
        }
    }
    best
}

/// Writes a number that is not zero. Without a precision it takes the fewest digits that satisfy
/// `reads_back`, of which `enough` certainly do.
pub fn write_decimal(
    f: &mut Formatter<'_>,
    x: &Dyadic,
    style: Style,
    enough: usize,
    reads_back: &dyn Fn(&Digits) -> bool,
) -> fmt::Result {
    let in_range = matches!(x.exponent(), Some(-1074..1024));
    let mut positional = in_range && matches!(style, Style::Display | Style::Debug);
    let mut decimals = f.precision().unwrap_or(0);
    let digits = match f.precision() {
        None => shortest(x, enough, reads_back),
        Some(_) if positional => {
            let most = (rough_place(x) + 3 + decimals as i64).max(0);
            let all = Digits::leading(x, most as usize);
            all.rounded(all.exponent + 1 + decimals as i64)
        }
        Some(_) => Digits::leading(x, decimals + 1).rounded(decimals as i64 + 1),
    };
    if style == Style::Debug && f.precision().is_none() {
        positional = (-4..16).contains(&digits.exponent);
        decimals = positional.into();
    }
    let letter = if style == Style::UpperExp { 'E' } else { 'e' };
    pad(f, &[sign(f, x.is_negative())], &|out| {
        if positional {
            return digits.write(out, digits.exponent + 1, decimals);
        }
        digits.write(out, 1, decimals)?;
        write!(out, "{letter}{}", digits.exponent)
    })
}

/// Writes the magnitude as `1.8p+3`, with every digit it has.
pub fn write_hex(out: &mut dyn Write, x: &Dyadic) -> fmt::Result {
    let Some((leading, lowest)) = x.exponent().zip(x.lowest_bit()) else {
        return out.write_str("0p+0");
    };
    out.write_str(if leading > lowest { "1." } else { "1" })?;
    for place in (lowest - 3..leading - 3).rev().step_by(4) {
        write!(out, "{:x}", x.bits_at(place) & 15)?;
    }
    write!(out, "p{leading:+}")
}
