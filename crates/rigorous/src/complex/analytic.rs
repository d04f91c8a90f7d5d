//! The many-valued functions, refusing their cuts.

use super::ComplexBall;
use super::arithmetic::is_zero;
use super::exponential::exact_integer;
use crate::{Defect, RealBall};

/// Defines `$name` as `$plain` where `$is_clear` holds of the rectangle `$z`.
macro_rules! analytic {
    ($($name:ident = $plain:ident($($argument:ident: $type:ty)?) if |$z:ident| $is_clear:expr;)*) => {$(
        #[doc = concat!("[`", stringify!($plain), "`](Self::", stringify!($plain), "), or a ")]
        /// defective ball if the rectangle meets a cut or a branch point.
        pub fn $name(self $(, $argument: $type)?) -> Self {
            let $z = self;
            Self::guarded(&[self], || match $is_clear {
                true => self.$plain($($argument)?),
                false => Self::defective(Defect::BranchCut),
            })
        }
    )*};
}

/// A result of these that is not defective proves the function analytic on the whole rectangle, as
/// [`complex_newton`](crate::complex_newton) requires.
///
/// ```
/// # use multiword_rigorous::{Ball, ComplexBall, Defect};
/// let z = ComplexBall::<Ball<2>>::from(-1.0).inflate(1e-9);
/// assert!(z.ln().im.contains(Ball::from_bounds(-3.14, 3.14)));
/// assert_eq!(z.ln_analytic().defect(), Some(Defect::BranchCut));
/// ```
impl<B: RealBall> ComplexBall<B> {
    analytic! {
        ln_analytic = ln() if |z| z.avoids_axis_up_to(0.0);
        sqrt_analytic = sqrt() if |z| z.avoids_axis_up_to(0.0);
        nth_root_analytic = nth_root(n: u32) if |z| n < 2 || z.avoids_axis_up_to(0.0);
        powf_analytic = powf(exponent: B) if |z| z.has_analytic_power(exponent.into());
        powc_analytic = powc(exponent: Self) if |z| z.has_analytic_power(exponent);
        asin_analytic = asin() if |z| z.avoids_outer_axis();
        acos_analytic = acos() if |z| z.avoids_outer_axis();
        atan_analytic = atan() if |z| z.times_i().avoids_outer_axis();
        asinh_analytic = asinh() if |z| z.times_i().avoids_outer_axis();
        acosh_analytic = acosh() if |z| z.avoids_axis_up_to(1.0);
        atanh_analytic = atanh() if |z| z.avoids_outer_axis();
    }

    /// [`arg`](Self::arg), or a defective ball if the rectangle meets the negative axis or zero.
    pub fn arg_analytic(self) -> B {
        match self.is_defective() || self.avoids_axis_up_to(0.0) {
            true => self.arg(),
            false => B::defective(Defect::BranchCut),
        }
    }

    /// Whether the rectangle misses the real numbers up to and including `end`.
    fn avoids_axis_up_to(self, end: f64) -> bool {
        !self.im.contains(B::ZERO) || self.re.greater_than(end).is_true()
    }

    /// Whether the rectangle misses the real numbers outside `(-1, 1)`.
    fn avoids_outer_axis(self) -> bool {
        self.avoids_axis_up_to(-1.0) && (-self).avoids_axis_up_to(-1.0)
    }

    /// A whole power has no cut.
    fn has_analytic_power(self, exponent: Self) -> bool {
        let whole = is_zero(exponent.im) && exact_integer(exponent.re).is_some();
        whole || self.avoids_axis_up_to(0.0)
    }
}
