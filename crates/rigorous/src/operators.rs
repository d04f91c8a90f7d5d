//! The operators between balls and plain numbers, on references, and assigning.

use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use multiword_expansion::Expansion;

use crate::midpoint::Midpoint;
use crate::{Ball, BallOf};

/// Implements an operator by turning both sides into `$ball`.
macro_rules! mixed {
    ($operator:ident $method:ident [$($generics:tt)*] $left:ty, $right:ty => $ball:ty) => {
        impl<$($generics)*> $operator<$right> for $left {
            type Output = $ball;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, other: $right) -> $ball {
                <$ball>::from(self).$method(<$ball>::from(other))
            }
        }
    };
}

impl<M: Midpoint> From<&Self> for BallOf<M> {
    #[inline]
    fn from(x: &Self) -> Self {
        *x
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $assigning:ident $assign:ident;)*) => {$(
        mixed!($operator $method [M: Midpoint] BallOf<M>, f64 => BallOf<M>);
        mixed!($operator $method [M: Midpoint] f64, BallOf<M> => BallOf<M>);
        mixed!($operator $method [M: Midpoint] BallOf<M>, M => BallOf<M>);
        mixed!($operator $method [const N: usize] Expansion<N>, Ball<N> => Ball<N>);
        mixed!($operator $method [M: Midpoint] BallOf<M>, &BallOf<M> => BallOf<M>);
        mixed!($operator $method [M: Midpoint] &BallOf<M>, BallOf<M> => BallOf<M>);
        mixed!($operator $method [M: Midpoint] &BallOf<M>, &BallOf<M> => BallOf<M>);

        impl<M: Midpoint, T> $assigning<T> for BallOf<M>
        where
            Self: $operator<T, Output = Self>,
        {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $assign(&mut self, other: T) {
                *self = (*self).$method(other);
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign;
    Sub sub SubAssign sub_assign;
    Mul mul MulAssign mul_assign;
    Div div DivAssign div_assign;
    Rem rem RemAssign rem_assign;
}

impl<M: Midpoint> Neg for &BallOf<M> {
    type Output = BallOf<M>;

    #[inline]
    fn neg(self) -> BallOf<M> {
        -*self
    }
}
