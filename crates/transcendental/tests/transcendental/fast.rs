//! The table-driven functions with their fallbacks, over their whole domains.

use multiword_kernel::{Operation, apply_scalar};
use multiword_testkit::generate::{self, array, padded};
use multiword_testkit::{Op, Real, Source, cases, is_canonical};
use multiword_transcendental::{derived, fast};

fn check<F: Operation<IN, 1>, const IN: usize>(op: Op, bound: f64) {
    let mut source = Source::new(op.name());
    for _ in 0..cases(1000) {
        let (a, b) = generate::arguments(&mut source, op, 3);
        let operands = std::array::from_fn(|i| array([&a, &b][i]));
        let [result] = apply_scalar::<F, 3, IN, 1>(&operands);
        assert!(is_canonical(&result), "{op:?} of {a:?}, {b:?}");
        op.check(&a, &b, &result, bound).unwrap();
    }
}

#[test]
fn bounds_hold() {
    check::<fast::Exp, 1>(Op::Exp, fast::UNITS);
    check::<fast::Ln, 1>(Op::Ln, fast::UNITS);
    check::<fast::Sin, 1>(Op::Sin, fast::UNITS);
    check::<fast::Cos, 1>(Op::Cos, fast::UNITS);
    check::<fast::Atan, 1>(Op::Atan, fast::UNITS);
    check::<fast::Atan2, 2>(Op::Atan2, derived::UNITS);
    check::<fast::Powf, 2>(Op::Powf, derived::UNITS);
}

#[test]
fn short_powers_are_exact() {
    for base in [3.0, 7.0, 0.75] {
        for exponent in 1..=40 {
            let operands = [base, exponent.into()].map(|x| array(&padded(&[x], 3)));
            let [power] = apply_scalar::<fast::Powf, 3, 2, 1>(&operands);
            let exact = (0..exponent).fold(Real::from(1), |power, _| power * Real::from(base));
            assert!(Real::from_limbs(&power) == exact, "{base}^{exponent}");
        }
    }
}
