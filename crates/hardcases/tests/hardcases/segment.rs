//! Algorithms 1 and 2 against brute force.

use bnum::types::{U256, U512};
use multiword_hardcases::{Segment, Steps, Word};
use multiword_testkit::{Source, cases};

const ALL_STEPS: [Steps; 7] = [
    Steps::Subtractive,
    Steps::Dividing(0),
    Steps::Dividing(1),
    Steps::Dividing(2),
    Steps::Dividing(3),
    Steps::Dividing(5),
    Steps::Dividing(255),
];

fn check<W: Word + std::fmt::Debug>(segment: Segment<W>, d0: W) {
    let len = segment.len as usize;
    let values: Vec<W> =
        std::iter::successors(Some(segment.b), |b| Some(b.wrapping_sub(&segment.a)))
            .take(2 * len)
            .collect();
    let below: Vec<u64> = (0..segment.len)
        .filter(|&k| values[k as usize] < d0)
        .collect();
    for steps in ALL_STEPS {
        let context = (segment, d0, steps);
        assert_eq!(
            segment.first_below(d0, steps),
            below.first().copied(),
            "{context:?}"
        );
        assert!(
            segment.all_below(d0, steps).eq(below.iter().copied()),
            "{context:?}"
        );
        let bound = segment.lower_bound(steps);
        assert!(
            values[..len].iter().all(|&value| bound <= value),
            "{context:?}"
        );
        assert!(len == 0 || values.contains(&bound), "{context:?}");
    }
}

/// Every tie and every zero length occurs among the multiples of 1/16.
#[test]
fn all_sixteenths() {
    for n in 0..1_u64 << 12 {
        let [a, b, d0] = [n << 60, n >> 4 << 60, n >> 8 << 60];
        for len in [0, 1, 2, 3, 4, 5, 7, 11, 16, 17, 40] {
            check(Segment { a, b, len }, d0);
        }
    }
}

fn width<W: Word>() -> usize {
    W::zero().count_zeros() as usize
}

fn uniform<W: Word>(source: &mut Source) -> W {
    (0..width::<W>() / 64).fold(W::zero(), |n, i| {
        n | <W as From<u64>>::from(source.bits()) << (64 * i)
    })
}

/// Uniform, or at or near a simple rational.
fn fraction<W: Word>(source: &mut Source) -> W {
    let word = |n: usize| <W as From<u64>>::from(n as u64);
    let simple = match source.below(3) {
        0 => return uniform(source),
        1 => word(source.below(256)) << (width::<W>() - 8),
        _ => (W::max_value() / word(1 + source.below(40))).wrapping_mul(&word(source.below(40))),
    };
    let offset = match source.below(3) {
        0 => W::zero(),
        1 => uniform::<W>(source) >> source.below(24),
        _ => uniform::<W>(source) >> source.below(width::<W>()),
    };
    if source.one_in(2) {
        simple.wrapping_sub(&offset)
    } else {
        simple.wrapping_sub(&W::zero().wrapping_sub(&offset))
    }
}

fn random_segments<W: Word + std::fmt::Debug>(count: usize) {
    let mut source = Source::new("segments");
    for _ in 0..cases(count) {
        let segment = Segment::<W> {
            a: fraction(&mut source),
            b: fraction(&mut source),
            len: source.bits() >> source.int(54..=63),
        };
        let d0 = if source.one_in(3) {
            // At a value, or just above it.
            let value = segment.at(source.bits() % (segment.len + 1));
            value.saturating_add((source.bits() & 1).into())
        } else {
            uniform::<W>(&mut source) >> source.below(16)
        };
        check(segment, d0);
    }
}

#[test]
fn random_segments_at_every_width() {
    random_segments::<u64>(4000);
    random_segments::<u128>(2000);
    random_segments::<U256>(300);
    random_segments::<U512>(50);
}

/// An odd `a` takes each value once in 2^64 steps, so a planted zero is the only one. A run of
/// subtractions would not end here.
#[test]
fn longest_segments() {
    let mut source = Source::new("longest segments");
    for _ in 0..cases(3000) {
        let a = fraction::<u64>(&mut source) | 1;
        let k = (source.bits() >> source.below(4)).min(u64::MAX - 1);
        let b = a.wrapping_mul(k);
        for steps in [0, 3, 5].map(Steps::Dividing) {
            for len in [k, k + 1, u64::MAX] {
                let segment = Segment { a, b, len };
                assert_eq!(
                    segment.first_below(1, steps),
                    (k < len).then_some(k),
                    "{segment:?}"
                );
                assert!(k == len || segment.lower_bound(steps) == 0, "{segment:?}");
            }
        }
    }
}
