//! MPFR's conversions, called directly and into buffers that already exist.

#![cfg(feature = "c-peers")]

use crate::{Contender, Inputs, mpfr};
use gmp_mpfr_sys::mpfr::{get_str, rnd_t::RNDN, strtofr};
use std::ffi::{CStr, CString};

/// Reads each decimal text.
pub fn parse(inputs: &Inputs, texts: &[String]) -> Contender {
    let texts: Vec<_> = texts
        .iter()
        .map(|text| CString::new(&**text).expect("no NUL"))
        .collect();
    mpfr::operands(inputs).arrays(move |_, _, out| {
        for (text, out) in texts.iter().zip(out) {
            // SAFETY: an initialised number and a terminated string.
            unsafe {
                strtofr(
                    out.as_raw_mut(),
                    text.as_ptr(),
                    std::ptr::null_mut(),
                    10,
                    RNDN,
                )
            };
        }
    })
}

/// Writes so many digits of each first operand; for none, enough to read it back.
pub fn print(inputs: &Inputs, digits: usize) -> Contender {
    let mut buffer = vec![0_u8; digits.max(inputs.bits()) + 7];
    mpfr::operands(inputs).arrays(move |a, _, out| {
        let mut exponent = 0;
        for x in a.iter().rev() {
            // SAFETY: the buffer has room for the digits, a sign and the terminator.
            unsafe {
                get_str(
                    buffer.as_mut_ptr().cast(),
                    &mut exponent,
                    10,
                    digits,
                    x.as_raw(),
                    RNDN,
                )
            };
        }
        let text = CStr::from_bytes_until_nul(&buffer)
            .expect("terminated")
            .to_string_lossy();
        let leading: f64 = text[..15].parse().expect("digits");
        rug::Assign::assign(&mut out[0], leading * 10_f64.powi(exponent as i32 - 15));
    })
}
