//! The command, as a user runs it.

use crate::oracle::{self, evaluate, hex};
use multiword_hardcases::Builtin;
use std::io::{BufRead, BufReader};
use std::process::{Command, Output, Stdio};

/// 2^22 arguments, of which about 2^8 are cases.
const SEARCH: &str = "search exp --from -0x1.80000003fffffp+0 --to -1.5 --bits 15";

pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hardcases"));
    command.args(arguments.split_whitespace());
    command
}

pub fn success(output: Output) -> String {
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

pub fn stdout(arguments: &str) -> String {
    let output = command(arguments).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    success(output)
}

#[track_caller]
pub fn assert_refused(output: Output, cause: &str) {
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(matches!(output.status.code(), Some(1 | 2)), "{message}");
    assert!(
        message.contains(cause) && output.stdout.is_empty(),
        "{message}"
    );
}

#[test]
fn lines_are_hex_floats_with_their_hardness() {
    let exp = |x| evaluate(Builtin::Exp, x, 384);
    let expected = oracle::scan(exp, hex("-0x1.80000003fffffp+0"), 1 << 22, 1, 15);
    let (text, json) = (stdout(SEARCH), stdout(&format!("{SEARCH} --json")));
    assert_eq!(
        [text.lines().count(), json.lines().count()],
        [expected.len(); 2]
    );
    for ((line, json), x) in text.lines().zip(json.lines()).zip(expected) {
        let (hardness, is_midpoint) = oracle::hardness(&exp(x)).unwrap();
        let fraction = format!("{:013x}", x.to_bits() << 12 >> 12);
        let x = format!("-0x1.{}p+0", fraction.trim_end_matches('0'));
        assert_eq!(line, format!("{x} # {hardness:.2}"));
        let object = serde_json::json!({
            "x": x,
            "boundary": if is_midpoint { "midpoint" } else { "double" },
            "hardness": format!("{hardness:.2}").parse::<f64>().unwrap(),
            "exact": false,
        });
        assert_eq!(json.parse::<serde_json::Value>().unwrap(), object);
    }
}

#[test]
fn exact_cases_say_so() {
    let search = "search log2 --from 0x1.fffffffffffp+2 --to 8.000000000001 --bits 60";
    assert_eq!(stdout(search), "0x1p+3 # exact\n");
    let json: serde_json::Value = stdout(&format!("{search} --json")).parse().unwrap();
    assert!(json["exact"] == true && json["hardness"].is_null());
    // 0.125 is halfway between 0.12 and 0.13.
    let ties = "decimal --digits 2 --precision 1 --exponent -3..-1 --within 1e-9";
    assert_eq!(stdout(ties), "1 -3 # exact 6.25e-2\n1 -2 # exact 1.25e-1\n");
    assert_eq!(stdout(&format!("{ties} --skip-exact")), "");
}

#[test]
fn the_case_of_the_paper() {
    let search = "decimal --digits 17 --exponent 377450238 --within 1e-25";
    let text = stdout(search);
    assert!(text.starts_with("8296938838833989 377450238 # ") && text.lines().count() == 1);
    let json: serde_json::Value = stdout(&format!("{search} --json")).parse().unwrap();
    assert_eq!(json["significand"], "8296938838833989");
    assert_eq!(json["midpoint"], "2.97054946567143635e113623843");
}

#[test]
fn threads_and_shards_do_not_change_the_output() {
    let few = "search ln --from 1 --to 0x1.0000000000002p0 --bits 1";
    for search in [
        SEARCH,
        few,
        "decimal --digits 17 --exponent 500..520 --within 1e-15",
    ] {
        let whole = stdout(&format!("{search} --threads 1"));
        assert!(whole.lines().count() >= 3);
        assert_eq!(stdout(&format!("{search} --threads 7")), whole);
        let shards = (1..=5).map(|k| stdout(&format!("{search} --shard {k}/5")));
        assert_eq!(shards.collect::<String>(), whole);
    }
}

#[test]
fn bad_requests_name_their_cause() {
    let requests = [
        ("search exp --from 2 --to 1 --bits 44", "reversed"),
        (
            "search erf --from 1 --to 2 --bits 44",
            "unknown function `erf`; the functions are exp,",
        ),
        (
            "search ln --from -1 --to 2 --bits 44",
            "-1.0 is outside the domain",
        ),
        (
            "search log2 --from 0 --to 2 --bits 44",
            "0.0 is outside the domain",
        ),
        (
            "search exp --from 1 --to 1e300 --bits 44",
            "1e300 is outside the domain",
        ),
        ("search sin --from 1 --to 1e999 --bits 44", "must be finite"),
        ("search sin --from nan --to 1 --bits 44", "must be finite"),
        ("search sin --from 1,5 --to 2 --bits 44", "--from"),
        ("search exp --from 1 --to 2 --bits 10", "too many cases"),
        ("search sin --from 0 --to 1 --bits 60", "too many cases"),
        (
            "search exp --from 1 --to 2 --bits 0",
            "bits must be from 1 to 100",
        ),
        ("search exp --from 1 --to 2 --bits -3", "--bits"),
        (
            "search exp --from 1 --to 2 --bits 44 --shard 0/4",
            "from 1 to N",
        ),
        (
            "search exp --from 1 --to 2 --bits 44 --shard 5/4",
            "from 1 to N",
        ),
        ("search exp --from 1 --to 2 --bits 44 --shard 3", "K/N"),
        (
            "decimal --digits 17 --exponent 5..1 --within 1e-25",
            "reversed",
        ),
        (
            "decimal --digits 17 --exponent 1000000001 --within 1e-25",
            "the exponent must be",
        ),
        (
            "decimal --digits 17 --exponent 1-5 --within 1e-25",
            "a range such as",
        ),
        (
            "decimal --digits 0 --exponent 500 --within 1e-25",
            "digits must be",
        ),
        (
            "decimal --digits 17 --exponent 500 --within -1e-25",
            "above 0",
        ),
        ("decimal --digits 17 --exponent 500 --within nan", "above 0"),
        (
            "decimal --digits 17 --exponent 500 --within 1e-3",
            "too many cases",
        ),
        (
            "decimal --digits 17 --exponent 50 --within 1e-25",
            "--skip-exact",
        ),
    ];
    for (request, cause) in requests {
        assert_refused(command(request).output().unwrap(), cause);
    }
}

#[test]
fn a_closed_pipe_ends_the_search_quietly() {
    let mut command = command("search exp --from 1 --to 2 --bits 25");
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert!(first.unwrap().unwrap().starts_with("0x1.0"));
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}
