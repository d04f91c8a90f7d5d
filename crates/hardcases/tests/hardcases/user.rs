//! The search with functions that the user supplies.

use crate::oracle::{self, real, step};
use crate::search::{arguments, check_around, find_in_long_pieces};
use multiword_hardcases::{Error, Function, Search, Series, Sweep};
use multiword_testkit::{Real, Source, cases};

/// Uses every operation of `Series`, on inner functions that are not linear.
#[derive(Clone, Copy, Debug)]
struct Medley;

impl Function for Medley {
    fn eval<const N: usize>(&self, x: Series<N>) -> Series<N> {
        let square = x * x;
        let waves =
            square.sin() * (2.0 - square).cos() + (3.0 / x).tan() - square.atan() / x.sqrt();
        waves + (1.0 + square).ln().exp2() + (0.5 * square.log2().recip()).exp()
    }
}

fn medley(x: f64) -> Real {
    let (p, x) = (384, real(x));
    let square = x.clone() * x.clone();
    square.sin(p) * (real(2.0) - square.clone()).cos(p) + real(3.0).div(&x, p).tan(p)
        - square.atan(p).div(&x.sqrt(p), p)
        + (real(1.0) + square.clone()).ln(p).exp2(p)
        + square.log2(p).recip(p).ldexp(-1).exp(p)
}

#[test]
fn a_function_of_the_user() {
    assert!(check_around(Medley, medley, 2.0, 100) > 0);
    for from in [1.3, 1.001, 40.0] {
        let expected = oracle::scan(medley, from, 1 << 19, 2, 16);
        assert!(!expected.is_empty());
        let found = find_in_long_pieces(Medley, from, step(from, (1 << 20) - 1), 16);
        assert_eq!(arguments(&found), expected);
    }
}

/// Exact at one argument, and bent by the given amount.
#[derive(Clone, Copy, Debug)]
struct Planted {
    at: f64,
    slope: f64,
    bend: f64,
}

impl Function for Planted {
    fn eval<const N: usize>(&self, x: Series<N>) -> Series<N> {
        let t = x - self.at;
        1.5 + t * Series::from(self.slope).sqrt() + t * t * self.bend
    }
}

/// With little curvature, segments are so long that cutting the slope to a word sets the window.
#[test]
fn nearly_straight_functions() {
    let mut source = Source::new("nearly straight");
    for _ in 0..cases(100) {
        let function = Planted {
            at: 1.25 + source.unit() / 2.0,
            slope: source.unit(),
            bend: source.sign() * 2_f64.powi(-source.int(30..=90)),
        };
        let [before, after] = [0; 2].map(|_| (source.bits() >> 27) as i64);
        let (from, to) = (step(function.at, -before), step(function.at, after));
        let found = find_in_long_pieces(function, from, to, 100);
        assert_eq!(arguments(&found), [function.at], "{function:?}");
    }
}

#[derive(Clone, Copy, Debug)]
struct Root;

impl Function for Root {
    fn eval<const N: usize>(&self, x: Series<N>) -> Series<N> {
        (1.0 - x).sqrt()
    }
}

#[test]
fn cases_before_an_undefined_argument_are_delivered() {
    let from = step(1.0, -5000);
    let search = Search::new(Root, from..=1.5, 6).unwrap();
    let mut items: Vec<_> = search.cases().collect();
    assert_eq!(items.pop(), Some(Err(Error::Undefined(step(1.0, 1)))));
    let is_case = |&x: &f64| oracle::hardness(&real(1.0 - x).sqrt(192)).unwrap().0 >= 6.0;
    let expected = (0..=5000).map(|k| step(from, k)).filter(is_case);
    assert!(items.into_iter().map(|case| case.unwrap().x).eq(expected));
}

#[derive(Clone, Copy, Debug)]
struct TimesEleven;

impl Function for TimesEleven {
    fn eval<const N: usize>(&self, x: Series<N>) -> Series<N> {
        x * 11.0
    }
}

#[test]
fn the_size_check_sees_a_share_of_exact_results() {
    let exact = Search::new(TimesEleven, 1.0..=2.0, 44)
        .unwrap()
        .check_size();
    assert!(matches!(exact, Err(Error::TooManyCases { .. })));
}
