//! Searches for a wide ball that misses its result: by hill-climbing on the true error over the
//! radius, and among operands whose exponents are as far apart as they can be.

use std::convert::Infallible;

use multiword_rigorous::ComplexBall;
use multiword_testkit::search::{climb, nudge};
use multiword_testkit::{Op, Real, Source, cases, working_bits};
use multiword_wide::{Wide, WideBall};

use crate::oracle::ball::{apply, parts};
use crate::oracle::number::{exponent, full, operands, truth, wide};

/// The part of the result's radius that no corner of the operands uses. Panics if one is outside.
fn slack<const N: usize>(op: Op, [a, b]: [WideBall<N>; 2]) -> f64 {
    let (got, bits) = (apply(op, a, b), working_bits(N));
    let ends = |x| parts(x).map_or(vec![], |(mid, radius)| vec![&mid - &radius, mid + radius]);
    let Some((mid, radius)) = parts(got) else {
        return 1.0;
    };
    let mut error = Real::zero();
    for x in ends(a) {
        for y in ends(b).iter().take(1 + usize::from(op.is_binary())) {
            if let Some(want) = truth(op, &x, y, bits) {
                error = error.max((&want - &mid).abs() - want.abs().ldexp(-(bits as i32)));
            }
        }
    }
    assert!(error <= radius, "{op:?} of {}, {}", a.exact(), b.exact());
    match radius.is_zero() {
        true => 1.0,
        false => (&radius - error).div(&radius, 64).to_f64(),
    }
}

fn change<const N: usize>(source: &mut Source, x: &mut WideBall<N>) {
    let (mantissa, exponent) = x.mid().to_parts();
    let mut limbs = [mantissa.limbs().to_vec()];
    nudge(source, &mut limbs, 53);
    let factor = source.pick(&[0.0, 0.0, 0.1, -0.1]) * source.unit();
    *x = WideBall::new(wide(&limbs[0], exponent), x.radius() * (1.0 + factor));
}

/// Run with `--nocapture`, and `MULTIWORD_CASES` for a long search, to see the least slacks.
fn climbs<const N: usize>() {
    let bits = 53 * N as i64;
    for &op in Op::ARITHMETIC.iter().chain(Op::FUNCTIONS) {
        let source = &mut Source::new(&format!("wide climb {op:?} {N}"));
        // The radii load in turn the midpoint's error, the spread, a slope's growth and the ends.
        let slacks = [-bits - 200, -bits / 2 - 10, -21, -4].map(|shift| {
            let starts = (0..cases(1)).map(|_| {
                let start = <[_; 2]>::from(operands::<N>(source, op)).map(|x| {
                    let scale = x.abs().min(source.pick(&[Wide::ONE, Wide::MAX]));
                    WideBall::new(x, scale.resize::<1>().ldexp(shift))
                });
                (slack(op, start), start)
            });
            let (_, start) = starts.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
            let step = |balls: &mut [WideBall<N>; 2]| {
                let which = source.below(1 + usize::from(op.is_binary()));
                if balls[which].is_finite() {
                    change(source, &mut balls[which]);
                }
            };
            let score = |balls: &_| Ok::<_, Infallible>(-slack(op, *balls));
            let Ok((height, _)) = climb(start, cases(2), step, score);
            format!("{:.1e}", -height)
        });
        println!("{op:?} at N = {N}: {slacks:?}");
    }
}

#[test]
fn no_climb_leaves_the_ball() {
    climbs::<1>();
    climbs::<2>();
}

type B2 = WideBall<2>;

/// A ball whose midpoint and radius are each near 1, near an end of the range, or between.
fn extreme(source: &mut Source) -> B2 {
    let [mid, radius] = [(); 2].map(|()| {
        let place = (source.pick(&[-2, -1, 0, 0, 1, 2]) << 58) + exponent(source, 13);
        match source.below(6) {
            0 => source.pick(&[Wide::ZERO, Wide::ONE, Wide::MAX, Wide::MIN_POSITIVE]),
            1 => Wide::ONE.ldexp(place),
            _ => full::<2>(source, 0).ldexp(place),
        }
    });
    let radius = source.pick(&[Wide::ZERO, mid, mid.ldexp(-30), radius, radius]);
    B2::new(mid * source.sign(), radius.abs().resize::<1>())
}

/// An exact ball inside `x`: its midpoint, zero, or a point on the way to an end.
fn inside(source: &mut Source, x: B2) -> B2 {
    let step = x.radius().resize() * source.pick(&[1.0, -1.0, 0.5, -0.5]);
    let point = source.pick(&[
        B2::ZERO,
        B2::ONE,
        (x.mid() + step).into(),
        (x.mid() + step).into(),
    ]);
    if point.is_exact() && x.contains(point) {
        point
    } else {
        x.midpoint()
    }
}

/// The oracle cannot go here. But the results at a ball and at a point of it share the true one.
#[test]
fn extreme_balls_agree_with_their_points() {
    type Z = ComplexBall<B2>;
    let others: [fn(B2, B2) -> B2; 12] = [
        |a, _| a.powi(i32::MAX),
        |a, _| a.powi(i32::MIN),
        |a, _| a.powi(-3),
        |a, _| a.nth_root(u32::MAX),
        |a, _| a.ldexp(i64::MAX),
        |a, _| a.ldexp(-1 << 59),
        |a, _| a.convert::<multiword_expansion::Dd>().convert(),
        |a, b| a.mul_add(b, -a),
        |a, b| B2::dot(&[a, b, -a], &[b, b, b]),
        B2::powf_1p,
        B2::rem_euclid,
        B2::min,
    ];
    let complex: [fn(Z) -> Z; 10] = [
        Z::recip,
        Z::sqrt,
        Z::cbrt,
        Z::ln,
        Z::exp,
        Z::tan,
        Z::asin,
        Z::acosh,
        Z::atanh,
        |z| z.powc(z),
    ];
    let source = &mut Source::new("extreme balls");
    for _ in 0..cases(40) {
        let (a, b) = (extreme(source), extreme(source));
        let (x, y) = (inside(source, a), inside(source, b));
        let case = format!("{} {} at {} {}", a.exact(), b.exact(), x.exact(), y.exact());
        let agree = |whole: B2, part: B2| {
            whole.overlaps(part) && (whole.is_defective() || !part.is_defective())
        };
        for &op in Op::ARITHMETIC.iter().chain(Op::FUNCTIONS) {
            assert!(agree(apply(op, a, b), apply(op, x, y)), "{op:?} of {case}");
        }
        for (i, f) in others.iter().enumerate() {
            assert!(agree(f(a, b), f(x, y)), "function {i} of {case}");
        }
        for (i, f) in complex.iter().enumerate() {
            assert!(
                f(Z::new(a, b)).overlaps(f(Z::new(x, y))),
                "complex {i} of {case}"
            );
        }
        for text in [format!("{a}"), format!("{a:.3}"), format!("{a:.700e}")] {
            assert!(text.parse::<B2>().unwrap().contains(x), "{text} for {case}");
        }
        let restored: B2 = a.exact().to_string().parse().unwrap();
        assert!(
            restored.mid() == a.mid() && restored.radius() == a.radius(),
            "{case}"
        );
    }
}
