//! Runs the finite cases of an ITF1788 file of interval test vectors on balls.
//!
//! ```text
//! cargo run -p multiword-rigorous --example itl -- libieeep1788_elem.itl
//! ```
//!
//! A case passes if the bounds of the result contain the expected interval. The standard drops the
//! part of an argument that is outside the domain, where a ball turns defective, so those cases
//! are counted apart, as are those that overflow.

use std::process::ExitCode;

use multiword_rigorous::{Ball, RealBall};

/// One line, such as `pown [1.0,2.0] 3 = [1.0,8.0];`.
struct Case<'a> {
    operation: &'a str,
    operands: Vec<(f64, f64)>,
    expected: (f64, f64),
}

/// `[low,high]` or a plain number; `None` unless it is finite. The file's decimals stand for the
/// nearest doubles.
fn interval(text: &str) -> Result<Option<(f64, f64)>, String> {
    let text = text.trim().trim_matches(['[', ']']);
    if matches!(text, "empty" | "entire") {
        return Ok(None);
    }
    let number = |text: &str| match text.trim().parse::<multiword_expansion::Expansion<1>>() {
        Ok(x) => Ok(x.to_f64()),
        Err(error) => Err(format!("{text:?}: {error}")),
    };
    let (low, high) = text.split_once(',').unwrap_or((text, text));
    let (low, high) = (number(low)?, number(high)?);
    Ok((low.is_finite() && high.is_finite()).then_some((low, high)))
}

/// The finite, undecorated case on this line, if there is one.
fn case(line: &str) -> Result<Option<Case<'_>>, String> {
    let line = line.split("//").next().unwrap_or_default().trim();
    let Some((call, expected)) = line.strip_suffix(';').and_then(|line| line.split_once('='))
    else {
        return Ok(None);
    };
    if line.contains("]_") || line.contains("[nai]") {
        return Ok(None);
    }
    let (operation, rest) = call.split_once(' ').ok_or("expected operands")?;
    let operands = rest.trim().split_inclusive(']').map(interval);
    let operands: Option<Vec<_>> = operands.collect::<Result<_, _>>()?;
    Ok(operands
        .zip(interval(expected)?)
        .map(|(operands, expected)| Case {
            operation,
            operands,
            expected,
        }))
}

/// `None` for an operation that balls do not have.
fn evaluate<B: RealBall>(case: &Case<'_>) -> Option<B> {
    let balls = case
        .operands
        .iter()
        .map(|&(low, high)| B::from_bounds(low, high));
    Some(match (case.operation, &balls.collect::<Vec<_>>()[..]) {
        ("pos", &[x]) => x,
        ("neg", &[x]) => -x,
        ("add", &[x, y]) => x + y,
        ("sub", &[x, y]) => x - y,
        ("mul", &[x, y]) => x * y,
        ("div", &[x, y]) => x / y,
        ("recip", &[x]) => x.recip(),
        ("sqr", &[x]) => x.square(),
        ("sqrt", &[x]) => x.sqrt(),
        ("fma", &[x, y, z]) => x.mul_add(y, z),
        ("pown", &[x, _]) => x.powi(case.operands[1].0 as i32),
        ("pow", &[x, y]) => x.powf(y),
        ("exp", &[x]) => x.exp(),
        ("exp2", &[x]) => x.exp2(),
        ("exp10", &[x]) => x.exp10(),
        ("log", &[x]) => x.ln(),
        ("log2", &[x]) => x.log2(),
        ("log10", &[x]) => x.log10(),
        ("sin", &[x]) => x.sin(),
        ("cos", &[x]) => x.cos(),
        ("tan", &[x]) => x.tan(),
        ("asin", &[x]) => x.asin(),
        ("acos", &[x]) => x.acos(),
        ("atan", &[x]) => x.atan(),
        ("atan2", &[y, x]) => y.atan2(x),
        ("sinh", &[x]) => x.sinh(),
        ("cosh", &[x]) => x.cosh(),
        ("tanh", &[x]) => x.tanh(),
        ("asinh", &[x]) => x.asinh(),
        ("acosh", &[x]) => x.acosh(),
        ("atanh", &[x]) => x.atanh(),
        ("ceil", &[x]) => x.ceil(),
        ("floor", &[x]) => x.floor(),
        ("trunc", &[x]) => x.trunc(),
        ("roundTiesToEven", &[x]) => x.round_ties_even(),
        ("roundTiesToAway", &[x]) => x.round(),
        ("abs", &[x]) => x.abs(),
        ("min", &[x, y]) => x.min(y),
        ("max", &[x, y]) => x.max(y),
        _ => return None,
    })
}

#[derive(Debug, Default, PartialEq)]
struct Tally {
    contained: usize,
    defective: usize,
    unbounded: usize,
    unsupported: usize,
    failed: usize,
}

fn run<B: RealBall>(text: &str) -> Result<Tally, String> {
    let mut tally = Tally::default();
    for (number, line) in (1..).zip(text.lines()) {
        let Some(case) = case(line).map_err(|error| format!("line {number}: {error}"))? else {
            continue;
        };
        let contains = |(low, high)| low <= case.expected.0 && case.expected.1 <= high;
        *match evaluate::<B>(&case) {
            None => &mut tally.unsupported,
            Some(x) if x.is_defective() => &mut tally.defective,
            Some(x) if x.is_unbounded() => &mut tally.unbounded,
            Some(x) if contains(x.bounds()) => &mut tally.contained,
            Some(x) => {
                println!("line {number}: {} gave {:?}", line.trim(), x.bounds());
                &mut tally.failed
            }
        } += 1;
    }
    Ok(tally)
}

fn run_file() -> Result<(), String> {
    let path = std::env::args_os().nth(1).ok_or("usage: itl FILE.itl")?;
    let text =
        std::fs::read_to_string(&path).map_err(|error| format!("{}: {error}", path.display()))?;
    let tallies = [
        ("Ball<1>", run::<Ball<1>>(&text)?),
        ("Ball<2>", run::<Ball<2>>(&text)?),
        ("Ball<4>", run::<Ball<4>>(&text)?),
    ];
    for (name, tally) in &tallies {
        println!("{name}: {tally:?}");
    }
    if tallies.iter().any(|(_, tally)| tally.failed > 0) {
        return Err("some expected intervals are not contained".into());
    }
    if tallies[0].1 == Tally::default() {
        return Err(format!("{}: no finite cases", path.display()));
    }
    Ok(())
}

fn main() -> ExitCode {
    match run_file() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
