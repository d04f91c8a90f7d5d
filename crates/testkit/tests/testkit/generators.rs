//! The generators keep to the form, and reach what they aim at.

use multiword_testkit::generate::{self, Pair};
use multiword_testkit::{Real, Source, cases, is_canonical, quickcheck};

#[test]
fn pairs_are_finite_and_in_form() {
    fn holds<const N: usize>(Pair(a, b): Pair<N>) -> bool {
        [a, b].iter().all(|x| x[0].is_finite() && is_canonical(x))
    }
    quickcheck("form", 3000).quickcheck(holds::<1> as fn(_) -> _);
    quickcheck("form", 3000).quickcheck(holds::<2> as fn(_) -> _);
    quickcheck("form", 3000).quickcheck(holds::<5> as fn(_) -> _);
    quickcheck("form", 300).quickcheck(holds::<39> as fn(_) -> _);
}

#[test]
fn pairs_reach_the_hard_cases() {
    let mut source = Source::new("reach");
    let mut depths = [0; 5];
    let (mut second_forms, mut subnormal, mut overflowing) = (0, 0, 0);
    for _ in 0..cases(1).max(5000) {
        let (a, b) = generate::pair(&mut source, 4);
        let (x, y) = (Real::from_limbs(&a), Real::from_limbs(&b));
        if let (Some(before), Some(after)) = (x.exponent(), (&x + y).exponent()) {
            depths[((before - after) / 53).clamp(0, 4) as usize] += 1;
        }
        second_forms += usize::from(x.nearest(4) != a);
        subnormal += usize::from(a[0].is_subnormal());
        overflowing += usize::from((a[0] + b[0]).is_infinite());
    }
    let counts = [&depths[..], &[second_forms, subnormal, overflowing]].concat();
    assert!(counts.iter().all(|&count| count >= 10), "{counts:?}");
}
