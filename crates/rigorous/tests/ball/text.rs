//! Reading and writing.

use multiword_expansion::{Dd, ParseErrorKind as Kind};
use multiword_rigorous::{Ball, Defect};
use multiword_testkit::{Real, Source, cases, generate};

use crate::subject::{Plain, with_radius};

/// Enough to round a decimal far below the digits of any ball.
const BITS: usize = 8000;

/// A decimal, read by the oracle.
fn decimal(text: &str) -> Real {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let decimals = digits
        .split_once('.')
        .map_or(0, |(_, fraction)| fraction.len());
    let ten = exponent.parse::<i32>().unwrap() - decimals as i32;
    let append = |n: Real, digit: u32| n * Real::from(10) + Real::from(digit as i32);
    let integer = digits
        .chars()
        .filter_map(|c| c.to_digit(10))
        .fold(Real::zero(), append);
    let power = (0..ten.abs()).fold(Real::from(1), |power, _| power * Real::from(10));
    let value = if ten < 0 {
        integer.div(&power, BITS)
    } else {
        integer * power
    };
    if text.starts_with('-') { -value } else { value }
}

fn any_ball(source: &mut Source, n: usize) -> Plain {
    let mid = source.pick(&[generate::limbs, generate::moderate])(source, n);
    with_radius(source, mid)
}

#[test]
fn parsing_encloses_the_decimal_as_written() {
    let mut source = Source::new("parse");
    for _ in 0..cases(300) {
        let length = source.pick(&[1, 3, 17, 33, 70, 200]) + 1500 * usize::from(source.one_in(30));
        let digits: String = (0..length)
            .map(|_| source.pick(&['0', '1', '5', '9']))
            .collect();
        let text = format!("{}.{digits}e{}", source.int(-9..=9), source.int(-340..=300));
        let value = decimal(&text);
        let got = Plain::of(text.parse::<Ball<2>>().unwrap());
        assert!(got.holds(&value, BITS), "{text}");
        assert!(
            got.radius <= got.mid[0].abs() * 1.3e-32 + 5e-324,
            "{text}: {got:?}"
        );

        let reach = decimal("3e-7");
        let around = Plain::of(format!("[{text} +/- 3e-7]").parse::<Ball<4>>().unwrap());
        assert!(around.holds(&(&value - &reach), BITS) && around.holds(&(&value + reach), BITS));
        let between = Plain::of(format!("[{text}, 1.1e302]").parse::<Ball<4>>().unwrap());
        assert!(between.holds(&value, BITS) && between.holds(&decimal("1.1e302"), BITS));
    }
}

#[test]
fn what_is_printed_encloses_the_ball() {
    fn check<const N: usize>(source: &mut Source) {
        let x = any_ball(source, N);
        let (ball, digits) = (x.ball::<N>(), source.below(40));
        for text in [
            format!("{ball}"),
            format!("{ball:.digits$}"),
            format!("{ball:.digits$e}"),
        ] {
            let inner = text.trim_matches(['[', ']']);
            let (mid, radius) = inner.split_once(" +/- ").unwrap_or((inner, "0"));
            let (mid, radius) = (decimal(mid), decimal(radius));
            let radius = &radius + mid.abs().max(radius.clone()).ldexp(10 - BITS as i32);
            assert!(
                x.ends().iter().all(|end| (end - &mid).abs() <= radius),
                "{x:?}: {text}"
            );
            assert!(
                text.parse::<Ball<N>>().unwrap().contains(ball),
                "{x:?}: {text}"
            );
        }
        let unit = Real::from(x.mid[0].abs()).ldexp(-53 * N as i32).to_f64();
        let back: Ball<N> = ball.to_string().parse().unwrap();
        assert!(
            back.radius() <= 3.1 * (x.radius + unit) + 2e-323
                || x.mid[0].abs() + 3.0 * x.radius > 1.7e308,
            "{x:?}: {ball}"
        );
    }
    let mut source = Source::new("print");
    for _ in 0..cases(100) {
        check::<1>(&mut source);
        check::<4>(&mut source);
    }
    for _ in 0..cases(10) {
        check::<39>(&mut source);
    }
}

#[test]
fn layouts() {
    let around = |mid: f64, radius: f64| Ball::<2>::new(Dd::from(mid), radius);
    for (text, want) in [
        (
            format!("{:.6}", around(0.1, 0.0).sin()),
            "[0.099833 +/- 5e-7]",
        ),
        (format!("{}", around(1.0, 0.00097)), "[1.0000 +/- 1e-3]"),
        (format!("{}", around(-1.5, 0.5)), "[-1.5 +/- 5e-1]"),
        (format!("{}", around(12345.0, 150.0)), "[1.23e4 +/- 2e2]"),
        (format!("{}", around(0.001, 2.0)), "[0 +/- 3]"),
        (
            format!("{}", around(1.25e-30, 1.5e-32)),
            "[1.25e-30 +/- 2e-32]",
        ),
        (
            format!(
                "{} {} {}",
                around(0.0, 0.0),
                around(1200.0, 0.0),
                around(1e22, 0.0)
            ),
            "0 1200 1e22",
        ),
        (
            format!("{:.2} {:e}", around(0.5, 0.0), around(1200.0, 0.0)),
            "0.50 1.2e3",
        ),
        (format!("{:+.2e}", Ball::<2>::PI), "[+3.14e0 +/- 2e-3]"),
        (format!("{:*>16}", around(1.0, 1.0)), "*******[1 +/- 1]"),
        (format!("{}", Ball::<2>::UNBOUNDED), "[0 +/- inf]"),
        (
            format!("{}", Ball::<2>::ZERO.ln()),
            "[defective: logarithm of a ball that reaches zero]",
        ),
    ] {
        assert_eq!(text, want);
    }
    assert!(format!("{:.60000}", around(5e-324, 0.0)).len() < 1500);
}

#[test]
fn the_exact_form_keeps_every_bit() {
    let bits = |x: Ball<4>| {
        (
            x.mid().limbs().map(f64::to_bits),
            x.radius().to_bits(),
            x.defect(),
        )
    };
    let mut source = Source::new("exact form");
    let random = (0..cases(1000)).map(|_| any_ball(&mut source, 4).ball());
    for x in random.chain([
        Ball::from(-0.0),
        Ball::UNBOUNDED,
        Ball::defective(Defect::Pole),
    ]) {
        let text = x.exact().to_string();
        assert_eq!(bits(text.parse().unwrap()), bits(x), "{text}");
    }
}

#[test]
fn extreme_and_lenient_text() {
    let read = |text: &str| Ball::<2>::parse_lenient(text).unwrap();
    for huge in [
        "1e400",
        "1e99999999999999999999",
        "0x1p9999999999999999999",
        "inf",
        "[1, inf]",
        "[+/- inf]",
    ] {
        assert!(read(huge).is_unbounded(), "{huge}");
    }
    for tiny in [
        "1e-400",
        "-1e-99999999999999999999",
        "1b-9999999999999999999",
        "1e-500000000000000000",
    ] {
        assert_eq!(read(tiny).bounds(), (-5e-324, 5e-324), "{tiny}");
    }
    assert!(read(&format!("1.{}1", "0".repeat(100_000))).bounds().1 > 1.0);
    assert!(read(&format!("0x1.{}1p0", "0".repeat(1000))).bounds().1 > 1.0);
    assert!(read("nan").is_defective());
    assert!(read(" -pi/2 ").overlaps(-Ball::FRAC_PI_2) && !read("PI").is_exact());
    for text in [
        "[1,5; 2,5]",
        "[1,5, 2,5]",
        "2 +- 0,5",
        "[ 2D0 ± 0x1p-1 ]",
        "[1.5,2.5]",
    ] {
        assert_eq!(read(text).bounds(), (1.5, 2.5), "{text}");
    }
}

#[test]
fn errors_name_the_cause_and_the_place() {
    for (text, kind, position) in [
        ("", Kind::Empty, 0),
        ("[]", Kind::MissingDigits, 1),
        ("[1 +/- 2", Kind::UnclosedBracket, 8),
        ("[1 +/- ]", Kind::MissingDigits, 6),
        ("[1 +/- -2]", Kind::NegativeRadius, 7),
        ("[1 +/- nan]", Kind::NegativeRadius, 7),
        ("[2, 1]", Kind::ReversedBounds, 4),
        ("[inf, 1]", Kind::ReversedBounds, 1),
        ("[1, 2x]", Kind::UnexpectedCharacter('x'), 5),
        ("[1, 2]é", Kind::UnexpectedCharacter('é'), 6),
        ("1 +/- 2", Kind::UnexpectedCharacter(' '), 1),
    ] {
        let error = text.parse::<Ball<2>>().unwrap_err();
        assert_eq!((error.kind(), error.position()), (kind, position), "{text}");
    }
}
