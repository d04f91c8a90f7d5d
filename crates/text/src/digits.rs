//! ASCII digits, singly and eight to a word.

/// The digits that fit in a word, a byte each.
pub(crate) const GROUP: usize = 8;

const EACH_BYTE: u64 = u64::MAX / 255;

/// The value of a hex digit, or 16 and more for any other byte.
#[inline]
pub(crate) const fn digit_value(byte: u8) -> u8 {
    match byte {
        b'0'..=b'9' => byte - b'0',
        b'a'..=b'f' => byte - b'a' + 10,
        b'A'..=b'F' => byte - b'A' + 10,
        _ => u8::MAX,
    }
}

/// The value of the first eight bytes, if they are all decimal digits.
#[inline]
pub(crate) const fn eight_digits(text: &[u8]) -> Option<u64> {
    let Some(bytes) = text.first_chunk() else {
        return None;
    };
    let x = u64::from_le_bytes(*bytes) ^ (b'0' as u64 * EACH_BYTE);
    // A byte above 9 reaches its high half when 6 is added, or is there already.
    if (x | x.wrapping_add(6 * EACH_BYTE)) & (0xF0 * EACH_BYTE) != 0 {
        return None;
    }
    // Neighbours merge into pairs, fours and the whole.
    let x = (x * 10 + (x >> 8)) & 0x00FF_00FF_00FF_00FF;
    let x = (x * 100 + (x >> 16)) & 0x0000_FFFF_0000_FFFF;
    Some((x * 10_000 + (x >> 32)) & 0xFFFF_FFFF)
}

/// The ASCII digits of a number below 10^8. It splits into fours, pairs and digits within one
/// word, dividing by 100 and by 10 through reciprocals that are exact at these sizes.
#[inline]
pub(crate) fn group_digits(group: u64) -> [u8; GROUP] {
    let fours = (group / 10_000) | ((group % 10_000) << 32);
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
    let pairs = hundreds | ((fours - 100 * hundreds) << 16);
    let tens = ((pairs * 103) >> 10) & 0x000F_000F_000F_000F;
    let digits = tens | ((pairs - 10 * tens) << 8);
    (digits + u64::from(b'0') * EACH_BYTE).to_le_bytes()
}
