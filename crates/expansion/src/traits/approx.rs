//! Approximate equality, for both `approx` 0.5 (which nalgebra uses) and 0.7.

use crate::Expansion;

impl<const N: usize> Expansion<N> {
    fn is_within(self, other: Self, distance: Self) -> bool {
        (self - other).abs() <= distance
    }

    fn is_relatively_within(self, other: Self, distance: Self, ratio: Self) -> bool {
        if self.is_infinite() || other.is_infinite() {
            return self == other;
        }
        self.is_within(other, distance.max(self.abs().max(other.abs()) * ratio))
    }

    /// Neighbours are unevenly spaced, so an ulp is taken as `EPSILON` times the power of two at
    /// or below the larger number, as it is for `f64`.
    fn is_within_ulps(self, other: Self, distance: Self, ulps: u32) -> bool {
        if !self.is_finite() || !other.is_finite() {
            return self == other;
        }
        let (_, exponent) = self.abs().max(other.abs()).max(Self::MIN_POSITIVE).frexp();
        let ulp = Self::EPSILON.ldexp(exponent - 1).max(Self::ZERO.next_up());
        self.is_within(other, distance.max(ulp * f64::from(ulps)))
    }
}

macro_rules! implement {
    ($approx:ident { $($more:item)* }) => {
        impl<const N: usize> $approx::AbsDiffEq for Expansion<N> {
            type Epsilon = Self;

            fn default_epsilon() -> Self {
                Self::EPSILON
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: Self) -> bool {
                self.is_within(*other, epsilon)
            }
        }

        impl<const N: usize> $approx::RelativeEq for Expansion<N> {
            $($more)*

            fn default_max_relative() -> Self {
                Self::EPSILON
            }

            fn relative_eq(&self, other: &Self, epsilon: Self, max_relative: Self) -> bool {
                self.is_relatively_within(*other, epsilon, max_relative)
            }
        }

        /// An ulp is [`Expansion::EPSILON`] times the power of two at or below the larger number.
        impl<const N: usize> $approx::UlpsEq for Expansion<N> {
            fn default_max_ulps() -> u32 {
                4
            }

            fn ulps_eq(&self, other: &Self, epsilon: Self, max_ulps: u32) -> bool {
                self.is_within_ulps(*other, epsilon, max_ulps)
            }
        }
    };
}

implement!(approx_05 {});
implement!(approx {
    fn default_relative_epsilon() -> Self {
        Self::MIN_POSITIVE
    }
});
