//! The conversion traits of `num_traits`. Their defaults pass through 64-bit integers, so every
//! method that would lose bits that way is overridden.

use num_traits::{AsPrimitive, FromPrimitive, NumCast, ToPrimitive};

use crate::Expansion;

macro_rules! to_integers {
    ($($name:ident $int:ty),*) => {$(
        #[inline]
        fn $name(&self) -> Option<$int> {
            self.truncated()
        }
    )*};
}

/// Integers get the whole part, if it is in range. Floats get the nearest value.
impl<const N: usize> ToPrimitive for Expansion<N> {
    to_integers!(to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

    #[inline]
    fn to_f32(&self) -> Option<f32> {
        Some(Self::to_f32(*self))
    }

    #[inline]
    fn to_f64(&self) -> Option<f64> {
        Some(Self::to_f64(*self))
    }
}

macro_rules! from_primitives {
    ($($name:ident $type:ty),*) => {$(
        #[inline]
        fn $name(n: $type) -> Option<Self> {
            Some(n.into())
        }
    )*};
}

impl<const N: usize> FromPrimitive for Expansion<N> {
    from_primitives!(from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);
    from_primitives!(from_i32 i32, from_u32 u32, from_f32 f32, from_f64 f64);
}

/// Keeps all of any primitive, as `From` does.
///
/// The trait shows the source only as primitives, so a cast from another `Expansion` keeps just
/// the nearest double, or from 2^53 to 2^128 the whole part. Use [`Expansion::resize`] for those.
impl<const N: usize> NumCast for Expansion<N> {
    #[inline]
    fn from<T: ToPrimitive>(n: T) -> Option<Self> {
        let nearest = n.to_f64()?;
        if nearest.abs() < (1_u64 << 53) as f64 {
            return Some(nearest.into());
        }
        let whole = n
            .to_i128()
            .map(Into::into)
            .or_else(|| n.to_u128().map(Into::into));
        whole.or(Some(nearest.into()))
    }
}

/// [`Expansion::resize`].
impl<const N: usize, const M: usize> AsPrimitive<Expansion<M>> for Expansion<N> {
    #[inline]
    fn as_(self) -> Expansion<M> {
        self.resize()
    }
}

macro_rules! casts {
    ($($($type:ty),*: |$x:ident| $cast:expr;)*) => {$($(
        impl<const N: usize> AsPrimitive<Expansion<N>> for $type {
            #[inline]
            fn as_(self) -> Expansion<N> {
                self.into()
            }
        }

        /// What `as` does for `f64`.
        impl<const N: usize> AsPrimitive<$type> for Expansion<N> {
            #[inline]
            fn as_(self) -> $type {
                let $x = self;
                $cast
            }
        }
    )*)*};
}

casts! {
    f32, f64: |x| x.into();
    // Out of range the first limb, doubled to be clear of the edge, saturates; NaN gives zero.
    i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize:
        |x| x.truncated().unwrap_or((2.0 * x.limbs[0]) as _);
}
