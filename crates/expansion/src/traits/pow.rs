//! `Pow`, for the exponents that `f64` takes, by value and by reference.

use num_traits::Pow;

use crate::Expansion;

macro_rules! powers {
    ($($method:ident: $($exponent:ty),*;)*) => {$($(
        powers!(@one $method, Expansion<N>, $exponent, $exponent);
        powers!(@one $method, Expansion<N>, &$exponent, $exponent);
        powers!(@one $method, &Expansion<N>, $exponent, $exponent);
        powers!(@one $method, &Expansion<N>, &$exponent, $exponent);
    )*)*};
    (@one $method:ident, $base:ty, $exponent:ty, $owned:ty) => {
        impl<const N: usize> Pow<$exponent> for $base {
            type Output = Expansion<N>;

            #[inline]
            fn pow(self, exponent: $exponent) -> Expansion<N> {
                self.$method(<$owned>::clone(core::borrow::Borrow::borrow(&exponent)).into())
            }
        }
    };
}

powers! {
    powi: i8, u8, i16, u16, i32;
    powf: f32, f64, Expansion<N>;
}
