//! The oracle agrees with `f64`, and with itself at a higher precision.

use multiword_testkit::{Expected, Op, Source, cases, generate};

#[test]
fn arithmetic_rounds_to_what_f64_gives() {
    let mut source = Source::new("arithmetic");
    let grid = generate::specials();
    let mut pairs: Vec<_> = grid
        .iter()
        .flat_map(|&a| grid.iter().map(move |&b| (a, b)))
        .collect();
    pairs.extend(
        (0..cases(2000))
            .map(|_| generate::pair(&mut source, 1))
            .map(|(a, b)| (a[0], b[0])),
    );
    for &op in Op::ARITHMETIC {
        for &(a, b) in &pairs {
            let got = op.expected(&[a], &[b], 1).nearest(1);
            let error = Expected::Special(op.on_f64(a, b)).error_units(&got);
            assert_eq!(error, 0.0, "{op:?} of {a:e}, {b:e} gave {got:?}");
        }
    }
}

#[test]
fn functions_agree_with_f64() {
    // The standard library's asinh and acosh overflow inside at the very top of the range.
    let trusted =
        |op, a: f64| !matches!(op, Op::Asinh | Op::Acosh) || !(1e307..=f64::MAX).contains(&a.abs());
    let grid = generate::specials();
    for &op in Op::FUNCTIONS {
        for &a in grid.iter().filter(|&&a| trusted(op, a)) {
            for &b in if op.is_binary() { &grid[..] } else { &[0.0] } {
                op.check(&[a], &[b], &[op.on_f64(a, b)], 8.0).unwrap();
            }
        }
    }
}

#[test]
fn guard_bits_suffice() {
    let mut source = Source::new("guard bits");
    for &op in Op::FUNCTIONS {
        for _ in 0..cases(100) {
            let n = source.pick(&[1, 2, 4]);
            let (a, b) = generate::arguments(&mut source, op, n);
            let longer = op.expected(&a, &b, 2 * n + 3).nearest(n + 1);
            // The oracle for n limbs carries 64 more bits, so it can judge one more limb.
            let error = op.expected(&a, &b, n).error_units(&longer);
            assert!(error <= 1.0, "{op:?} of {a:?}, {b:?}: {error}");
        }
    }
}
