//! A SIMD register as a [`Lane`].

use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use fearless_simd::prelude::*;
use multiword_eft::{Lane, Mask, load_by_element, store_by_element};

/// The widest vector of doubles in the instruction set `S`.
#[derive(Clone, Copy)]
pub struct Vector<S: Simd>(S::f64s);

#[derive(Clone, Copy)]
pub struct VectorMask<S: Simd>(S::mask64s);

impl<S: Simd> Vector<S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self(S::f64s::splat(simd, 0.0))
    }

    #[inline(always)]
    fn bits(self) -> S::u64s {
        self.0.bitcast()
    }

    #[inline(always)]
    fn from_bits(bits: S::u64s) -> Self {
        Self(bits.bitcast())
    }
}

macro_rules! forward {
    ($wrapper:ident: $unary:ident $unary_method:ident; $($operator:ident $method:ident),*) => {
        impl<S: Simd> $unary for $wrapper<S> {
            type Output = Self;

            #[inline(always)]
            fn $unary_method(self) -> Self {
                Self(self.0.$unary_method())
            }
        }

        $(impl<S: Simd> $operator for $wrapper<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        })*
    };
}

forward!(Vector: Neg neg; Add add, Sub sub, Mul mul, Div div);
forward!(VectorMask: Not not; BitAnd bitand, BitOr bitor);

impl<S: Simd> Mask for VectorMask<S> {
    #[inline(always)]
    fn all(self) -> bool {
        self.0.all_true()
    }

    #[inline(always)]
    fn any(self) -> bool {
        self.0.any_true()
    }

    #[inline(always)]
    fn to_bits(self) -> u64 {
        self.0.to_bitmask()
    }
}

impl<S: Simd> Lane for Vector<S> {
    type Mask = VectorMask<S>;

    const WIDTH: usize = S::f64s::LEN;

    #[inline(always)]
    fn splat(self, value: f64) -> Self {
        Self(S::f64s::splat(self.0.token(), value))
    }

    #[inline(always)]
    fn elements(&self) -> &[f64] {
        self.0.as_slice()
    }

    #[inline(always)]
    fn elements_mut(&mut self) -> &mut [f64] {
        self.0.as_mut_slice()
    }

    #[inline(always)]
    fn mul_add(self, b: Self, c: Self) -> Self {
        Self(self.0.mul_add_precise(b.0, c.0))
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self::Mask {
        VectorMask(self.0.simd_eq(other.0))
    }

    #[inline(always)]
    fn less(self, other: Self) -> Self::Mask {
        VectorMask(self.0.simd_lt(other.0))
    }

    #[inline(always)]
    fn less_or_equal(self, other: Self) -> Self::Mask {
        VectorMask(self.0.simd_le(other.0))
    }

    #[inline(always)]
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self {
        Self(mask.0.select(yes.0, no.0))
    }

    #[inline(always)]
    fn and_bits(self, other: Self) -> Self {
        Self::from_bits(self.bits() & other.bits())
    }

    #[inline(always)]
    fn or_bits(self, other: Self) -> Self {
        Self::from_bits(self.bits() | other.bits())
    }

    #[inline(always)]
    fn xor_bits(self, other: Self) -> Self {
        Self::from_bits(self.bits() ^ other.bits())
    }

    #[inline(always)]
    fn sub_bits(self, other: Self) -> Self {
        Self::from_bits(self.bits() - other.bits())
    }

    #[inline(always)]
    fn shl_bits(self, count: u32) -> Self {
        Self::from_bits(self.bits() << count)
    }

    #[inline(always)]
    fn shr_bits(self, count: u32) -> Self {
        Self::from_bits(self.bits() >> count)
    }

    #[inline(always)]
    fn load<const N: usize>(self, rows: &[[f64; N]]) -> [Self; N] {
        if const { !N.is_power_of_two() && Self::WIDTH != 8 } {
            return load_by_element(self, rows);
        }
        let flat = rows[..Self::WIDTH].as_flattened();
        let mut vectors = [self; N];
        for k in 0..N {
            vectors[k].0 =
                S::f64s::from_slice(self.0.token(), &flat[k * Self::WIDTH..][..Self::WIDTH]);
        }
        if const { !N.is_power_of_two() } {
            return permute(vectors, &const { sources::<N>(N, 8) });
        }
        // Each round moves one bit of the column's number out of the position within a vector.
        for _ in 0..N.ilog2() {
            let before = vectors;
            for k in 0..N / 2 {
                (vectors[k].0, vectors[N / 2 + k].0) =
                    before[2 * k].0.deinterleave(before[2 * k + 1].0);
            }
        }
        vectors
    }

    #[inline(always)]
    fn store<const N: usize>(mut vectors: [Self; N], rows: &mut [[f64; N]]) {
        if const { N.is_power_of_two() } {
            for _ in 0..N.ilog2() {
                let before = vectors;
                for k in 0..N / 2 {
                    (vectors[2 * k].0, vectors[2 * k + 1].0) =
                        before[k].0.interleave(before[N / 2 + k].0);
                }
            }
        } else if const { Self::WIDTH == 8 } {
            vectors = permute(vectors, &const { sources::<N>(8, N) });
        } else {
            return store_by_element(vectors, rows);
        }
        let flat = rows[..Self::WIDTH].as_flattened_mut();
        for k in 0..N {
            vectors[k]
                .0
                .store_slice(&mut flat[k * Self::WIDTH..][..Self::WIDTH]);
        }
    }
}

/// For each output and each input but the first, the byte shuffle that brings that input in.
type Sources<const N: usize> = [[[u8; 64]; N]; N];

/// The shuffles that transpose a matrix of `8 N` doubles with rows of `width`.
const fn sources<const N: usize>(width: usize, height: usize) -> Sources<N> {
    let mut table = [[[0; 64]; N]; N];
    let mut target = 0;
    while target < 8 * N {
        let source = target % height * width + target / height;
        let mut step = 8;
        while step < 8 * N {
            let (input, byte) = (step / 8, step % 8);
            let element = match source / 8 {
                0 if input == 1 => source,
                from if from == input => 8 + source % 8,
                _ => target % 8,
            };
            table[target / 8][input][target % 8 * 8 + byte] = (8 * element + byte) as u8;
            step += 1;
        }
        target += 1;
    }
    table
}

/// Rearranges vectors of eight doubles, with `N - 1` shuffles of two vectors for each.
#[inline(always)]
fn permute<S: Simd, const N: usize>(
    inputs: [Vector<S>; N],
    sources: &Sources<N>,
) -> [Vector<S>; N] {
    let mut outputs = [inputs[0]; N];
    for k in 0..N {
        for j in 1..N {
            let bytes = <S::f64s as Bytes>::Bytes::from_slice(inputs[0].0.token(), &sources[k][j]);
            outputs[k].0 = outputs[k].0.concat_swizzle_dyn(inputs[j].0, bytes);
        }
    }
    outputs
}
