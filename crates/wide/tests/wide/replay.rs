//! The fuzz targets' seeds, on stable Rust and without the fuzzer.

use std::fs;
use std::path::Path;

use crate::oracle::{fuzz_complex, fuzz_wide};

fn replay(target: &str, check: fn(&[u8])) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../fuzz/seeds")
        .join(target);
    let seeds = fs::read_dir(&folder).expect("the folder of seeds");
    let passed = seeds.map(|seed| check(&fs::read(seed.unwrap().path()).unwrap()));
    assert!(passed.count() > 0, "{} is empty", folder.display());
}

#[test]
fn seeds_pass() {
    replay("wide", fuzz_wide);
    replay("complex", fuzz_complex);
}
