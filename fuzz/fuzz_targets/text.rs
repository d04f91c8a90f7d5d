//! Round trips through parsing and printing.

#![no_main]

#[path = "../../crates/multiword/tests/contract/round_trips.rs"]
mod round_trips;

libfuzzer_sys::fuzz_target!(|input: &[u8]| round_trips::text(input));
