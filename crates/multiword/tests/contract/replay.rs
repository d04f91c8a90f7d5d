//! The fuzz targets' seeds, on stable Rust and without the fuzzer.

use crate::subject::fuzz;
use std::fs;
use std::path::Path;

fn replay(target: &str, check: fn(&[u8])) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../fuzz/seeds")
        .join(target);
    let seeds: Vec<_> = fs::read_dir(&folder)
        .expect("the folder of seeds")
        .collect();
    assert!(!seeds.is_empty(), "{} is empty", folder.display());
    for seed in seeds {
        let path = seed.expect("a seed").path();
        println!("{}", path.display());
        check(&fs::read(path).expect("a readable seed"));
    }
}

#[test]
fn arithmetic_seeds_pass() {
    replay("arithmetic", fuzz::arithmetic);
}

#[test]
fn function_seeds_pass() {
    replay("functions", fuzz::functions);
}

#[test]
fn text_seeds_pass() {
    replay("text", crate::round_trips::text);
}

/// The file is the output of `cargo run --release --example accuracy -- --climb`.
#[test]
fn the_worst_known_inputs_are_within_bounds() {
    let lines = include_str!("worst.txt").lines();
    assert!(lines.clone().count() > 0);
    for line in lines {
        let find = crate::subject::worst::Find::read(line).expect(line);
        let (a, b) = (&find.operands[0], &find.operands[find.operands.len() - 1]);
        find.operation.check(a, b).unwrap();
    }
}
