//! Complex balls hold the truth, on and across branch cuts too.

#![no_main]

#[path = "../../crates/wide/tests/wide/oracle/mod.rs"]
#[expect(dead_code, reason = "each target uses a part")]
mod oracle;

libfuzzer_sys::fuzz_target!(|input: &[u8]| oracle::fuzz_complex(input));
