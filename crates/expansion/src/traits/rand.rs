//! Uniform random numbers.

use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};
use rand::distr::{Distribution, Open01, OpenClosed01, StandardUniform};

use crate::Expansion;
use crate::number::power_of_two;

/// The place of the last random bit is 2 to the minus this.
const fn random_bits(n: usize) -> i32 {
    if n <= 20 { 53 * n as i32 } else { 1074 }
}

/// A uniform multiple of `2^-random_bits` in `[0, 1)`, as `N` terms that do not overlap.
fn random_terms<const N: usize, R: Rng + ?Sized>(rng: &mut R) -> [f64; N] {
    core::array::from_fn(|i| {
        let (start, end) = (random_bits(i), random_bits(i + 1));
        match end - start {
            0 => 0.0,
            width => (rng.next_u64() >> (64 - width)) as f64 * power_of_two(-end),
        }
    })
}

/// Uniform in `[0, 1)`, with `53 * N` random bits (at most 1074).
impl<const N: usize> Distribution<Expansion<N>> for StandardUniform {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Expansion<N> {
        Expansion::from_falling(random_terms(rng))
    }
}

/// Uniform in `(0, 1]`, with as many random bits as `StandardUniform`.
impl<const N: usize> Distribution<Expansion<N>> for OpenClosed01 {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Expansion<N> {
        let x: Expansion<N> = StandardUniform.sample(rng);
        if x == 0.0 { Expansion::ONE } else { x }
    }
}

/// Uniform in `(0, 1)`, with as many random bits as `StandardUniform`.
impl<const N: usize> Distribution<Expansion<N>> for Open01 {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Expansion<N> {
        let x: Expansion<N> = StandardUniform.sample(rng);
        x.max(power_of_two(-random_bits(N)).into())
    }
}

/// The sampler behind `rand`'s `Uniform` and `random_range`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UniformExpansion<const N: usize> {
    low: Expansion<N>,
    high: Expansion<N>,
    width: Expansion<N>,
    inclusive: bool,
}

impl<const N: usize> UniformExpansion<N> {
    fn between(low: Expansion<N>, high: Expansion<N>, inclusive: bool) -> Result<Self, Error> {
        let width = high - low;
        if !width.is_finite() {
            Err(Error::NonFinite)
        } else if low > high || (low == high && !inclusive) {
            Err(Error::EmptyRange)
        } else {
            Ok(Self {
                low,
                high,
                width,
                inclusive,
            })
        }
    }
}

impl<const N: usize> UniformSampler for UniformExpansion<N> {
    type X = Expansion<N>;

    fn new<A, B>(low: A, high: B) -> Result<Self, Error>
    where
        A: SampleBorrow<Self::X>,
        B: SampleBorrow<Self::X>,
    {
        Self::between(*low.borrow(), *high.borrow(), false)
    }

    fn new_inclusive<A, B>(low: A, high: B) -> Result<Self, Error>
    where
        A: SampleBorrow<Self::X>,
        B: SampleBorrow<Self::X>,
    {
        Self::between(*low.borrow(), *high.borrow(), true)
    }

    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Expansion<N> {
        let fraction: Expansion<N> = StandardUniform.sample(rng);
        let x = (self.low + fraction * self.width).clamp(self.low, self.high);
        // Rounding gives each end half a share, so an excluded end's goes to the other.
        if x == self.high && !self.inclusive {
            self.low
        } else {
            x
        }
    }
}

impl<const N: usize> SampleUniform for Expansion<N> {
    type Sampler = UniformExpansion<N>;
}
