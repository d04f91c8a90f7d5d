//! The decimal search against exact arithmetic.

use crate::oracle::{bits_of, real};
use multiword_hardcases::{Decimal, DecimalCase, Error, Hardness, Sweep};
use multiword_testkit::{Real, Source, cases};

fn integer(n: u128) -> Real {
    Real::from_parts(false, &[n as u64, (n >> 64) as u64], 0)
}

/// `x` scaled to `digits` digits before the point, and the power of ten that undoes it. It is
/// exact if it fits in `bits` bits, and so does that power.
fn scaled(x: &Real, digits: u32, bits: usize) -> (Real, i64) {
    let estimate = f64::from(x.exponent().unwrap()) * std::f64::consts::LOG10_2;
    let at = |power: i32| {
        let factor = real(10.0).powi(power.abs(), bits);
        let value = if power < 0 {
            x.clone() * factor
        } else {
            x.div(&factor, bits)
        };
        (value, power.into())
    };
    let limit = integer(10_u128.pow(digits));
    (estimate as i32 - digits as i32..)
        .map(at)
        .find(|(value, _)| *value < limit)
        .unwrap()
}

/// The distance from the midpoint, and the digits and the exponent of the decimal below it.
fn oracle(f: u64, twos: i64, digits: u32) -> (Real, Real, i64) {
    let (value, power) = scaled(&integer(f.into()).ldexp(twos as i32), digits, 640);
    let floor = value.floor();
    ((value - floor.clone() - real(0.5)).abs(), floor, power)
}

fn check_case(case: &DecimalCase, precision: u32, digits: u32) {
    let (distance, floor, power) = oracle(
        case.significand,
        case.exponent - i64::from(precision),
        digits,
    );
    assert!(
        integer(case.digits) == floor && case.decimal_exponent == power,
        "{case:?}"
    );
    assert_eq!(
        case.hardness == Hardness::Exact,
        distance.is_zero(),
        "{case:?}"
    );
    assert!(
        distance.is_zero() || (case.hardness.bits() - bits_of(&distance)).abs() < 1e-4,
        "{case:?}"
    );
}

/// Compares `len` significands from the `skip`th on. Returns the number of cases.
fn check(precision: u32, digits: u32, exponent: i64, within: f64, skip: u64, len: u64) -> usize {
    let least = 1_u64 << (precision - 1);
    let len = len.min(least - skip);
    let distance = |f| oracle(f, exponent - i64::from(precision), digits).0;
    let near = (0..len).map(|k| least + skip + k).map(|f| (f, distance(f)));
    let near: Vec<_> = near
        .filter(|(_, distance)| *distance <= real(within))
        .collect();
    for skip_exact in [false, true] {
        let search = Decimal::new(precision, digits, exponent..=exponent, within).unwrap();
        let search = search.skip_exact(skip_exact);
        let batches = search.batches(skip.into()..u128::from(skip + len));
        let found: Vec<_> = batches.flat_map(|batch| batch.unwrap().cases).collect();
        let expected = near
            .iter()
            .filter(|(_, distance)| !(skip_exact && distance.is_zero()));
        let significands = found.iter().map(|case| case.significand);
        assert!(
            significands.eq(expected.map(|&(f, _)| f)),
            "{search:?} from {skip}"
        );
        found
            .iter()
            .for_each(|case| check_case(case, precision, digits));
    }
    near.len()
}

/// These exponents have ties, distances equal to the threshold, and exact powers of ten.
#[test]
fn every_short_number() {
    let mut found = 0;
    for exponent in -12..=24 {
        for (precision, digits, within) in
            [(1, 1, 0.25), (7, 1, 0.125), (8, 2, 0.03), (8, 4, 0.0625)]
        {
            found += check(precision, digits, exponent, within, 0, u64::MAX);
        }
    }
    assert!(found > 500);
}

#[test]
fn random_stretches() {
    let mut source = Source::new("decimal stretches");
    let mut found = 0;
    for _ in 0..cases(100) {
        let precision = source.pick(&[11, 24, 53, 54, 64]);
        let most = source.pick(&[80, 1000, 1_000_000_000]);
        let (digits, exponent) = (source.int(1..=38) as u32, source.int(-most..=most).into());
        let skip = source.bits() >> (65 - precision);
        found += check(precision, digits, exponent, 0.04, skip, 100);
    }
    assert!(found > 100);
}

#[test]
fn the_case_of_the_paper_among_its_neighbours() {
    let search = Decimal::new(53, 17, 377_450_000..=377_451_000, 1e-20).unwrap();
    let found: Vec<_> = search.cases().map(Result::unwrap).collect();
    found.iter().for_each(|case| check_case(case, 53, 17));
    let hardest = found
        .iter()
        .max_by(|a, b| a.hardness.bits().total_cmp(&b.hardness.bits()))
        .unwrap();
    assert_eq!(
        (hardest.significand, hardest.exponent),
        (8_296_938_838_833_989, 377_450_238)
    );
    assert_eq!(
        (hardest.digits, hardest.decimal_exponent),
        (29_705_494_656_714_363, 113_623_844 - 17)
    );
}

#[test]
fn the_ends_of_the_exponent_range() {
    for exponent in [-1_000_000_000, 1_000_000_000] {
        assert!(check(64, 38, exponent, 0.1, (1 << 63) - 100, 100) > 0);
    }
}

#[test]
fn ties_are_counted_and_can_be_stepped_around() {
    let search = Decimal::new(53, 17, -100..=100, 1e-30).unwrap();
    assert!(matches!(
        search.check_size(),
        Err(Error::TooManyTies { .. })
    ));
    let search = search.skip_exact(true);
    assert_eq!(search.check_size(), Ok(()));
    assert_eq!(search.cases().count(), 0);
}
