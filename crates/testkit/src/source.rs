//! Seeded random choices, and the number of cases to try.

use quickcheck::{Gen, QuickCheck};
use std::ops::RangeInclusive;
use std::str::FromStr;
use std::{array, env, fmt, vec};

fn setting<T: FromStr>(name: &str, default: T) -> T {
    match env::var(name) {
        Ok(text) => text
            .parse()
            .unwrap_or_else(|_| panic!("{name}={text} is not a valid number")),
        Err(_) => default,
    }
}

/// `base` times the factor `MULTIWORD_CASES`, and at least one.
pub fn cases(base: usize) -> usize {
    ((base as f64 * setting("MULTIWORD_CASES", 1.0)) as usize).max(1)
}

/// Mixes `MULTIWORD_SEED` with a test's name (FNV-1a), so that each test has cases of its own.
fn seeded(name: &str) -> Gen {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let seed = setting("MULTIWORD_SEED", 0_u64).to_le_bytes();
    let hash = seed
        .into_iter()
        .chain(name.bytes())
        .fold(0xcbf2_9ce4_8422_2325, mix);
    Gen::from_size_and_seed(100, hash)
}

/// A seeded quickcheck runner for [`cases`]`(base)` cases.
pub fn quickcheck(name: &str, base: usize) -> QuickCheck {
    let count = cases(base) as u64;
    QuickCheck::new()
        .rng(seeded(name))
        .tests(count)
        .max_tests(100 * count)
}

/// The choices that drive a generator: drawn from quickcheck, or read from a fuzzer's input.
pub struct Source(Bytes);

enum Bytes {
    Random(Gen, Box<[u8; 256]>),
    Given(vec::IntoIter<u8>),
}

impl Source {
    /// Random choices, fixed by `name` and `MULTIWORD_SEED`.
    pub fn new(name: &str) -> Self {
        Self::from_gen(seeded(name))
    }

    pub(crate) fn from_gen(generator: Gen) -> Self {
        // quickcheck's integers favour extremes; only `choose` is uniform.
        Self(Bytes::Random(
            generator,
            Box::new(array::from_fn(|i| i as u8)),
        ))
    }

    /// Choices read from `bytes`, and then from zeros.
    pub fn from_bytes(bytes: impl Into<Vec<u8>>) -> Self {
        Self(Bytes::Given(bytes.into().into_iter()))
    }

    fn bytes(&mut self, count: u32) -> u64 {
        (0..count).fold(0, |word, _| {
            let byte = match &mut self.0 {
                Bytes::Random(generator, all) => generator.choose(&all[..]).copied(),
                Bytes::Given(bytes) => bytes.next(),
            };
            word << 8 | u64::from(byte.unwrap_or(0))
        })
    }

    /// 64 uniform bits.
    pub fn bits(&mut self) -> u64 {
        self.bytes(8)
    }

    /// A nearly uniform integer below `limit`.
    pub fn below(&mut self, limit: usize) -> usize {
        (self.bytes((limit.ilog2() + 12) / 8) % limit as u64) as usize
    }

    /// A nearly uniform integer in `range`.
    pub fn int(&mut self, range: RangeInclusive<i32>) -> i32 {
        let offset = self.below(range.end().abs_diff(*range.start()) as usize + 1);
        range.start().wrapping_add(offset as i32)
    }

    /// A uniform double in [0, 1).
    pub fn unit(&mut self) -> f64 {
        (self.bits() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// True once in `times`.
    pub fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == times - 1
    }

    /// 1 or -1.
    pub fn sign(&mut self) -> f64 {
        self.pick(&[1.0, -1.0])
    }

    /// One of `items`.
    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Source").finish_non_exhaustive()
    }
}
