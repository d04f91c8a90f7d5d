//! Each operation keeps its documented bound, with and without FMA.

use multiword_eft::{Lane, Unfused};
use multiword_kernel::{UNITS, sloppy_add_units, sloppy_div_units, sloppy_mul_units};
use multiword_qd::QuadDouble;
use multiword_testkit::Op::*;
use multiword_testkit::{Source, cases, generate};

fn check<L: Lane>(lane: L) {
    let number = |x: &[f64]| QuadDouble {
        limbs: generate::array(x).map(|limb| lane.splat(limb)),
    };
    let limbs = |x: QuadDouble<L>| x.limbs.map(|limb| limb.get(0));
    let mut source = Source::new("bounds");
    for _ in 0..cases(10_000) {
        let (a, b) = generate::moderate_pair(&mut source, 4);
        let (x, y, limb) = (number(&a), number(&b), lane.splat(b[0]));
        for (op, b, result, bound) in [
            (Add, &b[..], x + y, UNITS),
            (Sub, &b, x - y, UNITS),
            (Mul, &b, x * y, UNITS),
            (Div, &b, x / y, UNITS),
            (Add, &b[..1], x.add_limb(limb), UNITS),
            (Mul, &b[..1], x.mul_limb(limb), UNITS),
            (Div, &b[..1], x.div_limb(limb), UNITS),
            (Mul, &b[..1], x * QuadDouble::from(limb), UNITS),
            (Mul, &b, x.sloppy_mul(y), sloppy_mul_units(4)),
            (Div, &b, x.sloppy_div(y), sloppy_div_units(4)),
        ] {
            op.check(&a, b, &limbs(result), bound).unwrap();
        }
        for (op, result) in [(Add, x.sloppy_add(y)), (Sub, x.sloppy_sub(y))] {
            op.check_beside_operands(&a, &b, &limbs(result), sloppy_add_units(4))
                .unwrap();
        }
        let size = if a[0] < 0.0 { -x } else { x };
        Sqrt.check(&limbs(size), &[], &limbs(size.sqrt()), UNITS)
            .unwrap();
    }
}

#[test]
fn bounds_hold() {
    check(0.0);
}

#[test]
fn bounds_hold_without_fma() {
    check(Unfused(0.0));
}
