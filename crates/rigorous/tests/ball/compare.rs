//! Comparisons and set operations, against exact ends.

use multiword_rigorous::{Ball, Defect, Truth};
use multiword_testkit::{Real, Source, cases, generate};

use crate::subject::{Plain, with_radius};

/// Two balls, often with ends that meet or all but meet.
fn pair(source: &mut Source, n: usize) -> (Plain, Plain) {
    let (a, b) = generate::pair(source, n);
    let (a, mut b) = (with_radius(source, a), with_radius(source, b));
    if !source.one_in(3) {
        let end = source.pick(&a.ends()) + Real::from(source.sign() * b.radius);
        let nudge = Real::from(source.pick(&[0.0, 0.0, 5e-324, -5e-324]));
        let mid = (end + nudge).nearest(n);
        b.mid = if mid[0].is_finite() { mid } else { b.mid };
    }
    (a, b)
}

fn truth(always: bool, never: bool) -> Truth {
    match (always, never) {
        (true, _) => Truth::True,
        (_, true) => Truth::False,
        _ => Truth::Undetermined,
    }
}

fn check<const N: usize>() {
    let mut source = Source::new("comparisons");
    for _ in 0..cases(3000) {
        let (a, b) = pair(&mut source, N);
        let (x, y) = (a.ball::<N>(), b.ball::<N>());
        let ([p, q], [r, s]) = (a.ends(), b.ends());
        let apart = q < r || s < p;
        assert_eq!(
            [
                x.less_than(y),
                x.less_than_or_equal(y),
                x.greater_than(y),
                x.greater_than_or_equal(y),
                x.equals(y)
            ],
            [
                truth(q < r, p >= s),
                truth(q <= r, p > s),
                truth(p > s, q <= r),
                truth(p >= s, q < r),
                truth(p == s && q == r, apart)
            ],
            "{a:?} {b:?}"
        );
        assert_eq!(
            [x.overlaps(y), x.contains(y), x.contains_in_interior(y)],
            [!apart, p <= r && s <= q, p < r && s < q],
            "{a:?} {b:?}"
        );

        let hull = Plain::of(x.hull(y));
        assert!([&p, &q, &r, &s].iter().all(|end| hull.holds(end, 5000)));
        let common = x.intersection(y).map(Plain::of);
        assert_eq!(common.is_none(), apart);
        if let Some(common) = common {
            assert!(common.holds((&p).max(&r), 5000) && common.holds((&q).min(&s), 5000));
        }

        let is_just_below = |bound: f64, value: &Real| {
            let next = bound.next_up();
            (bound.is_infinite() || Real::from(bound) <= *value)
                && (next.is_infinite() || Real::from(next) > *value)
        };
        let (low, high) = x.bounds();
        assert!(
            is_just_below(low, &p) && is_just_below(-high, &-&q),
            "{a:?}"
        );
        assert!(
            is_just_below(-x.abs_upper(), &-p.abs().max(q.abs())),
            "{a:?}"
        );
        assert!(
            is_just_below(x.abs_lower(), &p.max(-q).max(Real::zero())),
            "{a:?}"
        );
    }
}

#[test]
fn decisions_are_exact() {
    check::<1>();
    check::<2>();
    check::<4>();
}

#[test]
fn kleene_logic() {
    // Truth is ordered from false to true: "and" is the minimum and "or" the maximum.
    let values = [Truth::False, Truth::Undetermined, Truth::True];
    for (i, &p) in values.iter().enumerate() {
        assert_eq!(!p, values[2 - i]);
        assert_eq!(p.decided(), [Some(false), None, Some(true)][i]);
        for (j, &q) in values.iter().enumerate() {
            assert_eq!((p & q, p | q), (values[i.min(j)], values[i.max(j)]));
        }
    }
}

#[test]
fn nothing_is_proved_of_a_defective_or_unbounded_ball() {
    let (defective, line) = (Ball::<2>::defective(Defect::Pole), Ball::<2>::UNBOUNDED);
    for x in [defective, line] {
        for y in [defective, line, Ball::ZERO, f64::MAX.into()] {
            for (x, y) in [(x, y), (y, x)] {
                let answers = [x.less_than(y), x.less_than_or_equal(y), x.equals(y)];
                assert_eq!(answers, [Truth::Undetermined; 3]);
                assert!(x.overlaps(y));
            }
        }
        assert!(!Ball::from_bounds(f64::MIN, f64::MAX).contains(x));
        assert_eq!(x.bounds(), (f64::NEG_INFINITY, f64::INFINITY));
    }
    assert!(line.contains(line) && !line.contains(defective) && !line.contains_in_interior(line));
}
