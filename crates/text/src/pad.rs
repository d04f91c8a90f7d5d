//! Width, fill, alignment and sign, as the standard library treats them for `f64`.

use core::fmt::{self, Alignment, Formatter, Write};

#[inline]
pub(crate) fn repeat(out: &mut dyn Write, c: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| out.write_char(c))
}

/// The sign that `f` asks for.
pub fn sign(f: &Formatter<'_>, negative: bool) -> &'static str {
    match (negative, f.sign_plus()) {
        (true, _) => "-",
        (false, true) => "+",
        (false, false) => "",
    }
}

struct CharCount(usize);

impl Write for CharCount {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

/// Writes `prefix` and `body`, padded as `f` asks; the zeros of the `0` flag go between them.
/// With a width, `body` runs twice: first to be measured.
pub fn pad(
    f: &mut Formatter<'_>,
    prefix: &[&str],
    body: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let write_prefix = |out: &mut dyn Write| prefix.iter().try_for_each(|part| out.write_str(part));
    let Some(width) = f.width() else {
        write_prefix(f)?;
        return body(f);
    };

    let mut length = CharCount(0);
    write_prefix(&mut length)?;
    body(&mut length)?;
    let missing = width.saturating_sub(length.0);
    let (before, zeros, after) = match f.align() {
        _ if f.sign_aware_zero_pad() => (0, missing, 0),
        Some(Alignment::Left) => (0, 0, missing),
        Some(Alignment::Center) => (missing / 2, 0, missing.div_ceil(2)),
        Some(Alignment::Right) | None => (missing, 0, 0),
    };
    let fill = f.fill();
    repeat(f, fill, before)?;
    write_prefix(f)?;
    repeat(f, '0', zeros)?;
    body(f)?;
    repeat(f, fill, after)
}
