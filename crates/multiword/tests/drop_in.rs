//! Code written for `f64`, or generic over `num_traits`, works when only the type changes.

use multiword::{Dd, Qd};

/// One program, compiled for each type. Much of the test is that inference still succeeds.
macro_rules! program {
    ($name:ident, $real:ty) => {
        #[allow(clippy::op_ref, reason = "the reference forms are under test")]
        fn $name() -> Vec<$real> {
            type Real = $real;
            let (x, y) = (Real::from(0.75), Real::from(-5));
            let values = [x, y, Real::default(), "2.5".parse().unwrap(), 3_u8.into()];
            let mut z = x;
            z += y;
            z -= &x;
            z *= 2.0;
            z /= &8.0;
            z %= x;
            let mut sorted = values;
            sorted.sort_by(Real::total_cmp);
            assert!(x > 0.0 && 1.0 >= x && x != y && (0.0..1.0).contains(&x));
            vec![
                z,
                (x * 2.0).sqrt(),
                (2.0 * x).sqrt(),
                (1.0 - &x).recip(),
                (&x / 3.0 + 1.0 / y).abs(),
                (&2.0 * &x - &y % &x).floor(),
                -&x * (x - &y),
                7.0 % x,
                values.iter().sum(),
                values.iter().map(|v| v * v).sum::<Real>().sqrt(),
                values[..2].iter().product(),
                values.into_iter().fold(Real::NEG_INFINITY, Real::max),
                sorted[1],
                x.max(1.0.into()),
                y.clamp(-x, x),
                y.mul_add(x, x),
                y.powi(3),
                y.midpoint(x),
                y.div_euclid(x),
                y.rem_euclid(x),
                x.powf(y).log(x),
                x.hypot(y).cbrt(),
                x.sin_cos().1.to_degrees(),
                Real::from(&values[..0].iter().sum::<Real>() == &Real::from(0)),
            ]
        }
    };
}

program!(with_f64, f64);
program!(with_dd, Dd);
program!(with_qd, Qd);

#[track_caller]
fn assert_agree<T: Into<f64>>(ours: Vec<T>, doubles: Vec<f64>) {
    assert_eq!(ours.len(), doubles.len());
    for (line, (got, want)) in ours.into_iter().map(T::into).zip(doubles).enumerate() {
        let same = got.to_bits() == want.to_bits() || (got.is_nan() && want.is_nan());
        let close = want.is_normal() && (got / want - 1.0).abs() < 1e-14;
        assert!(same || close, "item {line}: {got} for {want}");
    }
}

#[test]
fn a_program_for_f64() {
    assert_agree(with_dd(), with_f64());
    assert_agree(with_qd(), with_f64());
}

#[test]
fn dd_mixed_with_qd_is_qd() {
    let (small, one) = (
        Dd::from(2).powi(-200),
        Qd::from_limbs([1.0, 1e-20, 1e-40, 0.0]),
    );
    let mut sum = small + one;
    assert_eq!(sum.limbs(), [1.0, 1e-20, 1e-40, small.to_f64()]);
    sum -= small;
    assert_eq!(sum, one);
    assert_eq!(small * one / small, one);
    assert_eq!(small % one, small);
    assert_eq!((small < one, one < small), (true, false));
    assert_eq!([small, small].iter().sum::<Qd>(), small * 2.0);
}

#[test]
fn doubles_sum_at_the_longer_precision() {
    assert_eq!([1e20, 1.0, -1e20].iter().sum::<Dd>(), 1.0);
}

mod generic {
    use multiword::num_traits::float::FloatCore;
    use multiword::num_traits::{Bounded, Euclid, Float, FloatConst, Inv, MulAdd, Pow, Signed};
    use multiword::{Dd, Qd};

    use super::assert_agree;

    fn arguments<T: Float>() -> impl Iterator<Item = (T, T)> {
        let values = [
            0.0,
            -0.0,
            0.375,
            -0.375,
            1.0,
            2.5,
            -3.0,
            f64::INFINITY,
            f64::NAN,
        ];
        let values = values.map(|x| T::from(x).unwrap());
        values.into_iter().flat_map(move |x| values.map(|y| (x, y)))
    }

    fn flag<T: Float>(flag: bool) -> T {
        if flag { T::one() } else { T::zero() }
    }

    fn float<T: Float>() -> Vec<T> {
        #[rustfmt::skip]
        let unary = [
            T::floor, T::ceil, T::round, T::trunc, T::fract, T::abs, T::signum, T::recip, T::sqrt,
            T::cbrt, T::exp, T::exp2, T::exp_m1, T::ln, T::log2, T::log10, T::ln_1p, T::sin, T::cos,
            T::tan, T::asin, T::acos, T::atan, T::sinh, T::cosh, T::tanh, T::asinh, T::acosh,
            T::atanh, T::to_degrees, T::to_radians,
        ];
        let binary = [T::powf, T::log, T::hypot, T::atan2, T::abs_sub, T::copysign];
        let tests = [
            T::is_nan,
            T::is_infinite,
            T::is_finite,
            T::is_normal,
            T::is_sign_negative,
        ];
        let mut all = vec![
            T::nan(),
            T::neg_zero(),
            T::neg_infinity(),
            T::min_positive_value(),
        ];
        all.extend([T::min_value(), T::max_value()]);
        for (x, y) in arguments::<T>() {
            all.extend(unary.map(|f| f(x)));
            all.extend(binary.map(|f| f(x, y)));
            all.extend(tests.map(|f| flag::<T>(f(x))));
            all.extend([
                x.powi(-3),
                x.mul_add(y, x),
                x.sin_cos().0,
                x.max(y).abs(),
                x.min(y).abs(),
            ]);
        }
        all
    }

    fn others<T>() -> Vec<T>
    where
        T: Float + FloatConst + Signed + Bounded + Euclid + Inv<Output = T> + MulAdd<Output = T>,
        T: Pow<T, Output = T> + Pow<i8, Output = T> + for<'a> Pow<&'a f32, Output = T>,
    {
        let mut all = vec![
            T::TAU(),
            T::E(),
            T::LOG2_10(),
            T::LOG10_2(),
            Bounded::min_value(),
        ];
        for (x, y) in arguments::<T>() {
            all.extend([x.inv(), x.pow(y), x.pow(-2_i8), x.pow(&0.5_f32)]);
            all.extend([x.div_euclid(&y), x.rem_euclid(&y), MulAdd::mul_add(x, y, y)]);
            all.extend([Signed::abs(&x), Signed::signum(&x), Signed::abs_sub(&x, &y)]);
            all.extend([x.is_positive(), x.is_negative(), x.is_zero(), x.is_one()].map(flag::<T>));
        }
        all
    }

    #[test]
    fn every_trait_method_agrees_with_f64() {
        assert_agree(float::<Dd>(), float::<f64>());
        assert_agree(others::<Dd>(), others::<f64>());
    }

    /// The defaults of these pass through `f32`, `f64` or an integer.
    #[test]
    fn the_traits_keep_every_digit() {
        assert_eq!(<Qd as Float>::epsilon(), 0.5_f64.powi(208));
        assert_eq!(<Qd as FloatCore>::epsilon(), 0.5_f64.powi(208));
        assert_eq!(<Qd as FloatConst>::TAU(), Qd::PI * 2.0);
        assert!((Float::to_radians(Qd::from(180)) - Qd::PI).abs() < 1e-62);
        assert_eq!(FloatCore::floor(Dd::from_limbs([1.0, -1e-30])), 0.0);
        assert_eq!(
            multiword::num_traits::FromPrimitive::from_f64(0.5),
            Some(Dd::from(0.5))
        );
        assert_eq!(
            Float::integer_decode(Dd::PI),
            Float::integer_decode(std::f64::consts::PI)
        );
    }
}
