//! Standard output, kept in step with the resume file.
//!
//! A batch goes into the journal first. It is then printed in blocks, with a record before the
//! first and after each, so a kill leaves at most one block in doubt. If the output is a file that
//! the next run appends to, its size tells how much of that block arrived.

use crate::journal::{Journal, State};
use anyhow::{Context, Result, ensure};
use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;
use std::time::{Duration, Instant};

/// A pipe takes this many bytes whole or not at all (`PIPE_BUF` on Linux).
const BLOCK: usize = 4096;
/// A kill or a full disk cuts a write to a file at a multiple of this.
const SECTOR: u64 = 512;
/// The time between records while nothing is found.
const QUIET_INTERVAL: Duration = Duration::from_secs(1);

#[derive(Debug)]
pub struct Output {
    journal: Option<Journal>,
    recorded: Instant,
}

impl Output {
    /// Prints what an earlier run of the search `name` still owed, and returns the number of the
    /// first argument of `part` that is left.
    pub fn open(resume: Option<&Path>, name: &str, part: &Range<u128>) -> Result<(Self, u128)> {
        let mut output = Self {
            journal: None,
            recorded: Instant::now(),
        };
        let Some(path) = resume else {
            return Ok((output, part.start));
        };
        let context = || format!("cannot resume from {}", path.display());
        let (journal, state) = Journal::open(path, name).with_context(context)?;
        output.journal = Some(journal);
        let Some(next) = state.next else {
            return Ok((output, part.start));
        };
        ensure!(
            (part.start..=part.end).contains(&next),
            "{}: it is past the end of the search",
            context()
        );

        let arrived = arrived(&state);
        let printed = state.printed + arrived.unwrap_or(0);
        if state.printed < state.batch.len() {
            output.print_from(state.batch.as_bytes(), printed)?;
        }
        if arrived.is_none() {
            let lines = block(&state.batch.as_bytes()[printed..]).split_inclusive(|&c| c == b'\n');
            eprintln!(
                "warning: the last run stopped while printing; it may have printed the first {} line(s) of this one",
                lines.count()
            );
        }
        let percent = 100 * (next - part.start) / (part.end - part.start).max(1);
        eprintln!(
            "resuming at {percent}%; {} holds the {} case(s) so far",
            path.display(),
            state.cases
        );
        Ok((output, next))
    }

    /// Records that the arguments before `next` are done, and gave the lines `text`.
    pub fn record(&mut self, text: &str, next: u128, last: bool) -> Result<()> {
        if let Some(journal) = &mut self.journal
            && (last || !text.is_empty() || self.recorded.elapsed() >= QUIET_INTERVAL)
        {
            journal.reach(text, next)?;
            self.recorded = Instant::now();
        }
        Ok(())
    }

    /// Prints the lines that were last recorded.
    pub fn print(&mut self, text: &str) -> Result<()> {
        self.print_from(text.as_bytes(), 0)
    }

    fn print_from(&mut self, text: &[u8], mut printed: usize) -> Result<()> {
        let mut stdout = io::stdout().lock();
        loop {
            if let Some(journal) = &mut self.journal {
                journal.printed(printed, output_size())?;
            }
            if printed == text.len() {
                return Ok(());
            }
            let block = block(&text[printed..]);
            let written = stdout.write_all(block).and_then(|()| stdout.flush());
            written.context("cannot write the output")?;
            printed += block.len();
        }
    }
}

/// As many whole lines as fit into a block.
fn block(text: &[u8]) -> &[u8] {
    let most = &text[..text.len().min(BLOCK)];
    let end = most.iter().rposition(|&c| c == b'\n');
    end.map_or(most, |end| &most[..=end])
}

/// How many bytes were printed after the last record, if that can be told.
fn arrived(state: &State) -> Option<usize> {
    let doubtful = block(&state.batch.as_bytes()[state.printed..]).len();
    if !state.started || doubtful == 0 {
        return Some(0);
    }
    let size = output_size()?;
    let growth = usize::try_from(size.checked_sub(state.size?)?).ok()?;
    // Any other growth is somebody else's writing, and skipping it would lose cases.
    let cut_short = growth < doubtful && size.is_multiple_of(SECTOR);
    (growth == 0 || growth == doubtful || cut_short).then_some(growth)
}

/// The size of standard output, if it is a file.
fn output_size() -> Option<u64> {
    #[cfg(unix)]
    let handle = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned();
    #[cfg(windows)]
    let handle = std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned();
    let metadata = std::fs::File::from(handle.ok()?).metadata().ok()?;
    metadata.is_file().then_some(metadata.len())
}
