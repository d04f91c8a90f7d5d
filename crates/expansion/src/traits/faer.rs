//! faer's `RealField`, on its scalar code paths.

use faer_traits::pulp::{Scalar, Simd};
use faer_traits::{ComplexField, RealField, SimdCapabilities};

use crate::Expansion;
use crate::number::power_of_two;

/// Writes the vector methods that the trait demands even of a type that declares it has no
/// vectors. faer never calls them; all their vector types are `()`.
macro_rules! without_vectors {
    ($($($name:ident)*: $arguments:tt;)*) => {
        $($(without_vectors!(@one $name $arguments);)*)*
    };
    (@one $name:ident ($($argument:ty),*)) => {
        fn $name<S: Simd>(_: &S $(, _: $argument)*) {}
    };
}

/// Writes methods of one operand, which the trait takes by reference.
macro_rules! unary {
    ($($($name:ident)*: |$x:pat_param| $result:expr;)*) => {$($(
        #[inline]
        fn $name(&$x: &Self) -> Self {
            $result
        }
    )*)*};
}

#[allow(
    unsafe_code,
    reason = "the trait declares two methods unsafe; their bodies here are empty"
)]
impl<const N: usize> ComplexField for Expansion<N> {
    const IS_REAL: bool = true;
    const SIMD_CAPABILITIES: SimdCapabilities = SimdCapabilities::Copy;

    type Arch = Scalar;
    type Index = usize;
    type Real = Self;
    type Unit = Self;
    type SimdCtx<S: Simd> = S;
    type SimdIndex<S: Simd> = ();
    type SimdMask<S: Simd> = ();
    type SimdMemMask<S: Simd> = ();
    type SimdVec<S: Simd> = ();

    crate::forward!(constants zero_impl ZERO, one_impl ONE, nan_impl NAN, infinity_impl INFINITY);

    unary! {
        from_real_impl real_part_impl copy_impl conj_impl: |x| x;
        imag_part_impl: |_| Self::ZERO;
        abs_impl abs1_impl: |x| x.abs();
        abs2_impl: |x| x.square();
        recip_impl: |x| x.recip();
        sqrt_impl: |x| x.sqrt();
    }

    #[inline]
    fn from_f64_impl(x: f64) -> Self {
        Self::new(x)
    }

    #[inline]
    fn mul_real_impl(x: &Self, factor: &Self) -> Self {
        x * factor
    }

    #[inline]
    fn mul_pow2_impl(x: &Self, factor: &Self) -> Self {
        x * factor
    }

    #[inline]
    fn is_finite_impl(x: &Self) -> bool {
        x.is_finite()
    }

    fn simd_ctx<S: Simd>(simd: S) -> S {
        simd
    }

    fn ctx_from_simd<S: Simd>(context: &S) -> S {
        *context
    }

    without_vectors! {
        simd_splat simd_splat_real: (&Self);
        simd_index_splat: (usize);
        simd_mask_between simd_mem_mask_between: (usize, usize);
        simd_neg simd_conj simd_abs1 simd_abs_max simd_abs2 simd_not_mask: (());
        simd_add simd_sub simd_mul simd_mul_real simd_mul_pow2 simd_conj_mul simd_abs2_add: ((), ());
        simd_equal simd_less_than simd_less_than_or_equal: ((), ());
        simd_greater_than simd_greater_than_or_equal: ((), ());
        simd_index_add simd_index_less_than simd_and_mask simd_or_mask: ((), ());
        simd_mul_add simd_conj_mul_add simd_select simd_index_select: ((), (), ());
    }

    fn simd_reduce_sum<S: Simd>(_: &S, _: ()) -> Self {
        unreachable!("faer reduced a vector of a type without vectors")
    }

    fn simd_reduce_max<S: Simd>(_: &S, _: ()) -> Self {
        unreachable!("faer reduced a vector of a type without vectors")
    }

    fn simd_first_true_mask<S: Simd>(_: &S, _: ()) -> usize {
        unreachable!("faer searched a vector of a type without vectors")
    }

    unsafe fn simd_mask_load_raw<S: Simd>(_: &S, _: (), _: *const ()) {}

    unsafe fn simd_mask_store_raw<S: Simd>(_: &S, _: (), _: *mut (), _: ()) {}
}

/// faer's largest number is the reciprocal of its smallest, so that either can scale.
impl<const N: usize> RealField for Expansion<N> {
    crate::forward!(constants epsilon_impl EPSILON, min_positive_impl MIN_POSITIVE);

    fn nbits_impl() -> usize {
        Self::MANTISSA_DIGITS as usize
    }

    fn max_positive_impl() -> Self {
        Self::new(power_of_two(1022))
    }

    fn sqrt_min_positive_impl() -> Self {
        Self::new(power_of_two(-511))
    }

    fn sqrt_max_positive_impl() -> Self {
        Self::new(power_of_two(511))
    }
}
