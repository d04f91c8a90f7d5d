//! The type and its limbs.

/// A floating-point number of `53 * N` bits: the unevaluated sum of `N` doubles, its limbs.
///
/// It has the range, special values, operators and methods of `f64`. Each limb is unchanged by
/// adding the next to it, so the first limb alone is within an ulp of the value. Errors are
/// stated in units of `2^(-53N)`, relative to the exact result.
///
/// `N` runs from 1 to 39, the most that fit in the exponent range of a double:
///
/// ```compile_fail,E0080
/// let x = multiword_expansion::Expansion::<40>::from(1.0);
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Expansion<const N: usize> {
    pub(crate) limbs: [f64; N],
}

/// Double-double: 106 bits, about 32 digits.
pub type Dd = Expansion<2>;

/// Quad-double: 212 bits, about 64 digits.
pub type Qd = Expansion<4>;

impl<const N: usize> Expansion<N> {
    /// Zero.
    pub const ZERO: Self = Self::new(0.0);

    /// One.
    pub const ONE: Self = Self::new(1.0);

    /// Wraps limbs that are already in normal form.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn from_raw(limbs: [f64; N]) -> Self {
        const {
            assert!(
                N >= 1 && N <= 39,
                "the number of limbs N must be from 1 to 39"
            )
        };
        Self { limbs }
    }

    /// The same value as `x`. This is `From<f64>`, usable in constants.
    #[inline]
    pub const fn new(x: f64) -> Self {
        let mut value = Self::from_raw([0.0; N]);
        value.limbs[0] = if x.is_nan() { f64::NAN } else { x };
        value
    }

    /// The limbs, largest first. An infinity or NaN is the first limb, followed by zeros.
    #[inline(always)]
    pub const fn limbs(self) -> [f64; N] {
        self.limbs
    }
}

impl<const N: usize> From<f64> for Expansion<N> {
    #[inline]
    fn from(x: f64) -> Self {
        Self::new(x)
    }
}
