//! Times the search for hard cases on one thread: `cargo run --release -p hardcases-bench`.

mod scan;

use cpu_time::ThreadTime;
use multiword_hardcases::Builtin::{self, Exp, Sin};
use multiword_hardcases::{Search, Steps, Sweep};
use std::f64::consts::LN_2;
use std::time::Duration;

const VARIANTS: [(&str, Steps); 6] = [
    ("c = 0", Steps::Dividing(0)),
    ("c = 1", Steps::Dividing(1)),
    ("c = 2", Steps::Dividing(2)),
    ("c = 3", Steps::Dividing(3)),
    ("c = 5", Steps::Dividing(5)),
    ("subtractive", Steps::Subtractive),
];

/// A job is not repeated after this long.
const PATIENCE: Duration = Duration::from_secs(1);

fn main() {
    against_the_scan();
    variants();
    curvatures();
}

fn search(function: Builtin, from: f64, log_len: u32, bits: u32, steps: Steps) -> Vec<f64> {
    let to = f64::from_bits(from.to_bits() + (1 << log_len) - 1);
    let search = Search::new(function, from..=to, bits).expect("a valid range");
    let cases = search.with_steps(steps).cases_on_this_thread();
    cases
        .expect("a defined function")
        .iter()
        .map(|case| case.x)
        .collect()
}

/// The CPU seconds of the fastest of up to five runs, since noise only adds time, and the result.
fn time<T>(job: impl Fn() -> T) -> (f64, T) {
    let began = ThreadTime::now();
    let runs = (0..5)
        .take_while(|&i| i == 0 || began.elapsed() < PATIENCE)
        .map(|_| {
            let start = ThreadTime::now();
            let result = job();
            (start.elapsed().as_secs_f64(), result)
        });
    runs.min_by(|a, b| a.0.total_cmp(&b.0)).expect("one run")
}

fn against_the_scan() {
    let (from, log_len, bits) = (1.5, 30, 26);
    let (slow, scanned) = time(|| scan::exp(from, 1 << log_len, bits));
    let (fast, found) = time(|| search(Exp, from, log_len, bits, Steps::default()));
    assert_eq!(found, scanned);
    let each = 1e9 / 2_f64.powi(log_len as i32);
    println!(
        "exp from {from}, 2^{log_len} arguments, {bits} bits: both find the same {} cases",
        found.len()
    );
    println!("scan   {:.4} ns an argument", slow * each);
    println!(
        "search {:.4} ns an argument: {:.0} times faster",
        fast * each,
        slow / fast
    );
    let (seconds, _) = time(|| search(Exp, from, 40, 44, Steps::default()));
    println!("2^40 arguments, 44 bits: {seconds:.2} s\n");
}

/// The domains of Tables 1 to 4 of Lefevre's paper.
fn variants() {
    let (ln_4, near) = (2.0 * LN_2, 2_f64.powi(-18));
    let domains = [
        ("exp from 1", Exp, 1.0),
        ("sin from 1", Sin, 1.0),
        ("exp from 2^-6", Exp, 1.0 / 64.0),
        ("sin from 2^-6", Sin, 1.0 / 64.0),
        ("exp from 4", Exp, 4.0),
        ("exp below ln 4", Exp, ln_4 - near),
        ("exp above ln 4", Exp, ln_4),
    ];
    println!(
        "| ms for 2^32 arguments | {} |",
        VARIANTS.map(|(name, _)| name).join(" | ")
    );
    println!("|---|{}", "---|".repeat(VARIANTS.len()));
    for (name, function, from) in domains {
        let runs = VARIANTS.map(|(_, steps)| time(|| search(function, from, 32, 44, steps)));
        assert!(runs.iter().all(|(_, cases)| *cases == runs[0].1));
        println!(
            "| {name} | {} |",
            runs.map(|(seconds, _)| format!("{:.2}", seconds * 1e3))
                .join(" | ")
        );
    }
}

/// Segments shorten as the function bends faster from one argument to the next.
fn curvatures() {
    let rows = [
        (Sin, 1e-9, 44),
        (Exp, 1.5, 35),
        (Exp, 700.0, 30),
        (Sin, 1e3, 30),
        (Sin, 1e6, 23),
        (Sin, 1e9, 20),
        (Sin, 1e22, 15),
    ];
    println!("\n| function | from | arguments a second |\n|---|---|---|");
    for (function, from, log_len) in rows {
        let (seconds, _) = time(|| search(function, from, log_len, 44, Steps::default()));
        println!(
            "| {function} | {from:e} | {:.0e} |",
            2_f64.powi(log_len as i32) / seconds
        );
    }
}
