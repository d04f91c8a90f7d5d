//! With one limb, everything is as for `f64`.

use multiword_testkit::{Source, cases, generate, pow2};
use multiword_text::Style;

use crate::{Shown, assert_reads};

/// Compares the four traits under each set of flags.
macro_rules! assert_formats {
    ($x:expr, $p:expr, $($flags:literal),*) => {$({
        let (x, p): (f64, usize) = ($x, $p);
        // The last argument only keeps `p` in use under flags that do not name it.
        let ours = |style| format!(concat!("{0:", $flags, "}{2:.1$}"), Shown(&[x], style), p, "");
        assert_eq!(ours(Style::Display), format!(concat!("{0:", $flags, "}{2:.1$}"), x, p, ""));
        assert_eq!(ours(Style::Debug), format!(concat!("{0:", $flags, "?}{2:.1$}"), x, p, ""));
        assert_eq!(ours(Style::LowerExp), format!(concat!("{0:", $flags, "e}{2:.1$}"), x, p, ""));
        assert_eq!(ours(Style::UpperExp), format!(concat!("{0:", $flags, "E}{2:.1$}"), x, p, ""));
    })*};
}

fn double(source: &mut Source) -> f64 {
    match source.below(4) {
        0 => f64::from_bits(source.bits()),
        1 => generate::limbs(source, 1)[0],
        // Short in binary, so that decimal digits end in ties.
        2 => f64::from(source.int(-2000..=2000)) * pow2(source.int(-30..=70)),
        _ => format!("{}e{}", source.int(-9999..=9999), source.int(-26..=26))
            .parse()
            .unwrap(),
    }
}

#[test]
fn digits() {
    let mut source = Source::new("digits like f64");
    for _ in 0..cases(20_000) {
        let precision = if source.one_in(20) {
            source.below(1200)
        } else {
            source.below(20)
        };
        assert_formats!(double(&mut source), precision, "", ".1$");
    }
}

#[test]
fn every_power_of_two_and_ten_and_their_neighbours() {
    let tens = (-324..=308).map(|k| format!("1e{k}").parse().unwrap());
    for x in (-1074..=1023).map(pow2).chain(tens) {
        for x in [x.next_down(), x, x.next_up()] {
            assert_formats!(x, 0, "", ".0", ".16");
            assert_reads(&format!("{x:e}"), &[x]);
        }
    }
}

#[test]
fn flags() {
    let mut source = Source::new("flags like f64");
    let random: Vec<f64> = (0..cases(200)).map(|_| double(&mut source)).collect();
    for x in generate::specials().into_iter().chain(random) {
        let width = source.below(30);
        assert_formats!(
            x, width, "+", "#", "1$", "<1$", "^1$.2", "é>+1$", "01$", "*<+01$.3"
        );
    }
}

#[test]
fn grammar_and_values() {
    let pieces = [
        "+",
        "-",
        ".",
        "e",
        "E",
        "0",
        "00",
        "1",
        "5",
        "32",
        "987654321",
        "inf",
        "INFINITY",
        "nAn",
        " ",
        "_",
        ":",
        "/",
        ",",
        "d",
        "−",
        "\0",
    ];
    let mut source = Source::new("grammar like f64");
    for _ in 0..cases(100_000) {
        let text: String = (0..source.below(7)).map(|_| source.pick(&pieces)).collect();
        match text.parse::<f64>() {
            Ok(x) => assert_reads(&text, &[if x.is_nan() { f64::NAN } else { x }]),
            Err(_) => {
                let error = multiword_text::parse(&text, &mut [0.0]).expect_err(&text);
                assert!(text.is_char_boundary(error.position()), "{text}");
            }
        }
    }
}
