//! The operator forms that derive from those by value: references, assignment, `Dd` with `Qd`,
//! `Sum` and `Product`.

use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use crate::{Dd, Expansion, Qd};

/// Implements `a op &b`, `&a op b` and `&a op &b` by `a op b`.
macro_rules! by_reference {
    ($Op:ident $op:ident [$($generics:tt)*] $left:ty, $right:ty => $output:ty) => {
        impl<$($generics)*> $Op<&$right> for $left {
            type Output = $output;

            #[inline(always)]
            fn $op(self, other: &$right) -> $output {
                self.$op(*other)
            }
        }

        impl<$($generics)*> $Op<$right> for &$left {
            type Output = $output;

            #[inline(always)]
            fn $op(self, other: $right) -> $output {
                (*self).$op(other)
            }
        }

        impl<$($generics)*> $Op<&$right> for &$left {
            type Output = $output;

            #[inline(always)]
            fn $op(self, other: &$right) -> $output {
                (*self).$op(*other)
            }
        }
    };
}

macro_rules! derived_forms {
    ($($Op:ident $op:ident $Assign:ident $assign:ident,)*) => {$(
        impl $Op<Qd> for Dd {
            type Output = Qd;

            #[inline(always)]
            fn $op(self, other: Qd) -> Qd {
                Qd::from(self).$op(other)
            }
        }

        impl $Op<Dd> for Qd {
            type Output = Qd;

            #[inline(always)]
            fn $op(self, other: Dd) -> Qd {
                self.$op(Qd::from(other))
            }
        }

        impl<const N: usize, T> $Assign<T> for Expansion<N>
        where
            Self: $Op<T, Output = Self>,
        {
            #[inline(always)]
            fn $assign(&mut self, other: T) {
                *self = (*self).$op(other);
            }
        }

        by_reference!($Op $op [const N: usize] Expansion<N>, Expansion<N> => Expansion<N>);
        by_reference!($Op $op [const N: usize] Expansion<N>, f64 => Expansion<N>);
        by_reference!($Op $op [const N: usize] f64, Expansion<N> => Expansion<N>);
        by_reference!($Op $op [] Dd, Qd => Qd);
        by_reference!($Op $op [] Qd, Dd => Qd);
    )*};
}

derived_forms! {
    Add add AddAssign add_assign,
    Sub sub SubAssign sub_assign,
    Mul mul MulAssign mul_assign,
    Div div DivAssign div_assign,
    Rem rem RemAssign rem_assign,
}

impl<const N: usize> Neg for &Expansion<N> {
    type Output = Expansion<N>;

    #[inline]
    fn neg(self) -> Expansion<N> {
        -*self
    }
}

/// Adds from left to right whatever can be added: numbers, doubles or references to either.
/// The empty sum is `-0`, as for `f64`.
impl<const N: usize, T> Sum<T> for Expansion<N>
where
    Self: Add<T, Output = Self>,
{
    #[inline]
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::new(-0.0), Add::add)
    }
}

/// Multiplies from left to right: numbers, doubles or references to either.
impl<const N: usize, T> Product<T> for Expansion<N>
where
    Self: Mul<T, Output = Self>,
{
    #[inline]
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}
