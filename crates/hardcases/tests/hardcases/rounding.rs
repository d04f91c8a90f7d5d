//! The search put to use: multiword must round its hard cases correctly.
//!
//! In the data files, each group of cases follows the command that found it.

use crate::oracle::{self, evaluate, hex};
use multiword::{Dd, Expansion, Qd};
use multiword_hardcases::Builtin;

/// The words of each command, and the words of each line that it printed.
fn groups(file: &str) -> impl Iterator<Item = (Vec<&str>, Vec<Vec<&str>>)> {
    file.split("# hardcases ").skip(1).map(|group| {
        let mut lines = group
            .lines()
            .map(|line| line.split(' ').collect::<Vec<_>>());
        (lines.next().unwrap(), lines.collect())
    })
}

fn option<'a>(command: &[&'a str], name: &str) -> &'a str {
    command[1 + command.iter().position(|&word| word == name).unwrap()]
}

#[test]
fn qd_functions_round_correctly_to_f64() {
    let mut tested = Vec::new();
    for (command, lines) in groups(include_str!("../data/functions.wc")) {
        let function: Builtin = command[1].parse().unwrap();
        let method = match function {
            Builtin::Exp => Qd::exp,
            Builtin::Exp2 => Qd::exp2,
            Builtin::Ln => Qd::ln,
            Builtin::Log2 => Qd::log2,
            Builtin::Sin => Qd::sin,
            Builtin::Cos => Qd::cos,
            Builtin::Tan => Qd::tan,
            Builtin::Atan => Qd::atan,
            other => panic!("no method for {other}"),
        };
        for line in lines {
            let x = hex(line[0]);
            let exact = evaluate(function, x, 320);
            let (hardness, is_midpoint) = oracle::hardness(&exact).unwrap();
            assert_eq!(format!("{hardness:.2}"), line[2]);
            let (result, nearest) = (method(x.into()), exact.to_f64());
            assert_eq!(result.to_f64(), nearest, "{function} {line:?}");
            // The side of the nearest double decides the directed roundings.
            assert_eq!(
                result > nearest,
                exact > oracle::real(nearest),
                "{function} {line:?}"
            );
            tested.extend(is_midpoint.then_some(function));
        }
    }
    assert!(
        Builtin::ALL
            .iter()
            .all(|function| tested.contains(function))
    );
}

/// The expected text is the standard library's.
#[test]
fn doubles_near_a_decimal_midpoint_print_correctly() {
    let mut tested = 0;
    for (command, lines) in groups(include_str!("../data/printing.txt")) {
        let places = option(&command, "--digits").parse::<usize>().unwrap() - 1;
        for line in lines {
            let (f, e): (u64, i32) = (line[0].parse().unwrap(), line[1].parse().unwrap());
            let x = oracle::real(f as f64).ldexp(e - 53).to_f64();
            let expected = format!("{x:.places$e}");
            assert_eq!(format!("{:.places$e}", Dd::from(x)), expected);
            assert_eq!(format!("{:.places$e}", Qd::from(x)), expected);
            tested += 1;
        }
    }
    assert!(tested > 100);
}

/// An odd significand of 54 bits is a midpoint between two doubles, and the decimal beside it is
/// hard to read. The expected value is the standard library's.
#[test]
fn decimals_near_a_binary_midpoint_parse_correctly() {
    let mut midpoints = 0;
    for line in groups(include_str!("../data/parsing.txt")).flat_map(|(_, lines)| lines) {
        let text = line[4];
        let expected: f64 = text.parse().unwrap();
        assert_eq!(
            text.parse::<Expansion<1>>().unwrap().to_f64(),
            expected,
            "{text}"
        );
        // Nearer to the subnormals, the second limb cannot hold the bit that decides.
        if expected > 1e-270 {
            assert_eq!(text.parse::<Qd>().unwrap().to_f64(), expected, "{text}");
        }
        midpoints += line[0].parse::<u64>().unwrap() % 2;
    }
    assert!(midpoints > 50);
}
