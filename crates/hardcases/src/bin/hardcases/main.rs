//! The `hardcases` command.

mod args;
mod journal;
mod line;
mod output;

use anyhow::{Context, Result, bail};
use args::{Cli, Command, Options};
use clap::Parser;
use indicatif::{ProgressBar, ProgressStyle};
use line::Line;
use multiword_hardcases::{Decimal, Error, Hex, Search, Sweep};
use output::Output;
use std::io;
use std::ops::Range;
use std::process::ExitCode;

fn main() -> ExitCode {
    let Err(error) = start(Cli::parse()) else {
        return ExitCode::SUCCESS;
    };
    // A reader such as `head` has seen enough.
    if error.downcast_ref().map(io::Error::kind) == Some(io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    eprintln!("error: {error:#}");
    ExitCode::FAILURE
}

fn start(Cli { command, options }: Cli) -> Result<()> {
    rayon::ThreadPoolBuilder::new()
        .num_threads(options.threads.map_or(0, usize::from))
        .build_global()
        .context("cannot start the threads")?;
    // Resume files store these names of a search, so their spelling is fixed.
    match command {
        Command::Search {
            function,
            from,
            to,
            bits,
        } => {
            let search = Search::new(function, from..=to, bits)?;
            let (from, to) = (Hex(from + 0.0), Hex(to + 0.0));
            let name = format!("search {function} --from {from} --to {to} --bits {bits}");
            run(&search, &name, &options)
        }
        Command::Decimal {
            digits,
            exponent,
            within,
            precision,
            skip_exact,
        } => {
            let (first, last) = (exponent.start(), exponent.end());
            let name = format!(
                "decimal --digits {digits} --exponent {first}..{last} --within {} --precision {precision}{}",
                Hex(within),
                if skip_exact { " --skip-exact" } else { "" },
            );
            let search = Decimal::new(precision, digits, exponent, within)?.skip_exact(skip_exact);
            if let Err(error @ Error::TooManyTies { .. }) = search.check_size() {
                bail!("{error}; leave them out with --skip-exact");
            }
            run(&search, &name, &options)
        }
    }
}

fn run<S: Sweep<Case: Line>>(search: &S, name: &str, options: &Options) -> Result<()> {
    search.check_size()?;
    let Options { json, shard, .. } = *options;
    let name = format!(
        "{name} --shard {shard}{}",
        if json { " --json" } else { "" }
    );
    let part = shard.of(search.arguments());
    let (mut output, next) = Output::open(options.resume.as_deref(), &name, &part)?;

    let bar = progress_bar(&part, next)?;
    let line = if json { Line::json } else { Line::text };
    let mut found = 0;
    for batch in search.batches(next..part.end) {
        let batch = batch?;
        let text: String = batch.cases.iter().map(|case| line(case) + "\n").collect();
        output.record(&text, batch.end, batch.end == part.end)?;
        if !text.is_empty() {
            bar.suspend(|| output.print(&text))?;
            found += batch.cases.len();
            bar.set_message(format!("{found} found"));
        }
        bar.set_position(ticks(&part, batch.end));
    }
    Ok(())
}

/// The length of the progress bar.
const TICKS: u64 = 1 << 30;

fn ticks(part: &Range<u128>, next: u128) -> u64 {
    let ticks = ((next - part.start) * u128::from(TICKS)).checked_div(part.end - part.start);
    ticks.map_or(TICKS, |ticks| ticks as u64)
}

/// It is drawn only if standard error is a terminal, and cleared when it is dropped.
fn progress_bar(part: &Range<u128>, next: u128) -> Result<ProgressBar> {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {eta} left  {msg}")?;
    let bar = ProgressBar::new(TICKS).with_style(style);
    bar.set_position(ticks(part, next));
    bar.reset_eta();
    Ok(bar)
}
