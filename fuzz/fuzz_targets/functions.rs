//! The elementary functions against the oracle.

#![no_main]

#[path = "../../crates/multiword/tests/contract/subject/mod.rs"]
mod subject;

libfuzzer_sys::fuzz_target!(|input: &[u8]| subject::fuzz::functions(input));
