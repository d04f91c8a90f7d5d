//! The resume file: a text journal that only grows, so that a kill can at worst cut its last line.
//!
//! ```text
//! hardcases resume 1
//! search exp --from 0x1p+0 --to 0x1.1p+0 --bits 44 --shard 1/1
//! case LINE                 a line of output; it counts once a `reach` follows
//! reach NEXT CHECK          the arguments numbered below NEXT are done
//! printed BYTES SIZE CHECK  BYTES of that batch's lines are out; the output file had SIZE bytes
//! ```
//!
//! SIZE is `-` if the output is no file. CHECK is the CRC-32 of all the journal before it, without
//! line ends, blank lines and earlier checks. White space around a line is ignored.

use anyhow::{Context, Result, bail, ensure};
use crc32fast::Hasher;
use std::fs::{File, TryLockError};
use std::io::{BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::path::Path;

const MAGIC: &str = "hardcases resume ";
const VERSION: &str = "1";
/// More bytes than any line of a journal has.
const LONGEST_LINE: u64 = 4096;
const FOREIGN: &str =
    "it is not a resume file of hardcases (UTF-8 text with LF or CRLF line ends); name a new file";

/// What earlier runs achieved.
#[derive(Debug, Default)]
pub struct State {
    /// The number of the first argument left.
    pub next: Option<u128>,
    /// The cases so far.
    pub cases: usize,
    /// The lines of the last batch.
    pub batch: String,
    /// How many bytes of them are known to be printed.
    pub printed: usize,
    /// The size of the output file when that was recorded, if it was.
    pub size: Option<u64>,
    /// Whether any of the batch may have been printed.
    pub started: bool,
}

/// An open journal, locked against other runs.
#[derive(Debug)]
pub struct Journal {
    file: File,
    check: Hasher,
}

impl Journal {
    /// Reads the journal of the search `name`, or starts it. A file that is refused is not changed.
    pub fn open(path: &Path, name: &str) -> Result<(Self, State)> {
        let mut options = File::options();
        let mut file = options
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(path)?;
        ensure!(file.metadata()?.is_file(), "it is not a regular file");
        // Some cluster file systems have no locks, which is no reason to stop.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            bail!("another run is using it");
        }
        let mut reader = Reader::new(&file);
        let header = [&format!("{MAGIC}{VERSION}"), name];
        let whole_header = reader.header(header)?;
        let state = if whole_header {
            reader.records()?
        } else {
            State::default()
        };
        let Mark {
            offset,
            ended,
            check,
        } = reader.sound;

        file.set_len(offset)?;
        file.seek(SeekFrom::End(0))?;
        let mut journal = Self { file, check };
        if !whole_header {
            let text = header.map(|line| journal.line(line)).concat();
            journal.file.write_all(text.as_bytes())?;
        } else if !ended {
            journal.file.write_all(b"\n")?;
        }
        Ok((journal, state))
    }

    /// Records the lines of a batch, and waits until they are on the disk.
    pub fn reach(&mut self, batch: &str, next: u128) -> Result<()> {
        let cases = batch.lines().map(|line| self.line(&format!("case {line}")));
        let cases: String = cases.collect();
        self.commit(cases, &format!("reach {next}"))?;
        self.file
            .sync_data()
            .context("cannot write the resume file")
    }

    /// Records how much of the last batch is printed.
    pub fn printed(&mut self, bytes: usize, size: Option<u64>) -> Result<()> {
        let size = size.map_or("-".into(), |size| size.to_string());
        self.commit(String::new(), &format!("printed {bytes} {size}"))
    }

    fn line(&mut self, line: &str) -> String {
        self.check.update(line.as_bytes());
        format!("{line}\n")
    }

    fn commit(&mut self, mut text: String, record: &str) -> Result<()> {
        self.check.update(record.as_bytes());
        text += &format!("{record} {}\n", digest(&self.check));
        let written = self.file.write_all(text.as_bytes());
        written.context("cannot write the resume file")
    }
}

fn digest(check: &Hasher) -> String {
    format!("{:08x}", check.clone().finalize())
}

/// A place after a line.
#[derive(Clone, Default)]
struct Mark {
    offset: u64,
    /// Whether the line has its line end.
    ended: bool,
    check: Hasher,
}

struct Reader<'a> {
    input: BufReader<&'a File>,
    number: usize,
    here: Mark,
    /// The end of what is worth keeping.
    sound: Mark,
}

impl<'a> Reader<'a> {
    fn new(file: &'a File) -> Self {
        Self {
            input: BufReader::new(file),
            number: 0,
            here: Mark::default(),
            sound: Mark::default(),
        }
    }

    /// The next line that is not blank, trimmed.
    fn line(&mut self) -> Result<Option<String>> {
        loop {
            let mut bytes = Vec::new();
            let read = (&mut self.input)
                .take(LONGEST_LINE)
                .read_until(b'\n', &mut bytes)?;
            if read == 0 {
                return Ok(None);
            }
            self.number += 1;
            self.here.offset += read as u64;
            self.here.ended = bytes.ends_with(b"\n");
            let text = String::from_utf8_lossy(&bytes);
            let line = text.trim_start_matches('\u{feff}').trim();
            if !line.is_empty() {
                return Ok(Some(line.into()));
            }
        }
    }

    /// Whether a kill may have cut the line just read.
    fn is_torn(&mut self) -> Result<bool> {
        Ok(!self.here.ended && self.input.fill_buf()?.is_empty())
    }

    /// Reads the two `expected` lines. Returns false if the file ends within them.
    fn header(&mut self, expected: [&str; 2]) -> Result<bool> {
        for (i, expected) in expected.into_iter().enumerate() {
            let Some(line) = self.line()? else {
                return Ok(false);
            };
            if line == expected {
                self.here.check.update(line.as_bytes());
            } else if self.is_torn()? && expected.starts_with(&line) {
                return Ok(false);
            } else if i == 1 {
                bail!(
                    "it belongs to a different search\n  the file: {line}\n  this run: {expected}"
                );
            } else {
                let version = line.strip_prefix(MAGIC).and_then(|v| v.parse::<u32>().ok());
                let version = version.context(FOREIGN)?;
                bail!(
                    "it has format version {version}, and this hardcases reads version {VERSION}"
                );
            }
        }
        self.sound = self.here.clone();
        Ok(true)
    }

    fn records(&mut self) -> Result<State> {
        let (mut state, mut batch) = (State::default(), String::new());
        while let Some(line) = self.line()? {
            if let Some(case) = line.strip_prefix("case ") {
                self.here.check.update(line.as_bytes());
                batch.extend([case, "\n"]);
            } else if self.apply(&line, &mut state, &mut batch).is_some() {
                self.sound = self.here.clone();
            } else if !self.is_torn()? {
                bail!(
                    "it is damaged at or before line {}; delete it to start again",
                    self.number
                );
            }
        }
        Ok(state)
    }

    /// Applies a record to `state`, if it is sound.
    fn apply(&mut self, line: &str, state: &mut State, batch: &mut String) -> Option<()> {
        let (record, check) = line.rsplit_once(' ')?;
        self.here.check.update(record.as_bytes());
        if check != digest(&self.here.check) {
            return None;
        }
        match record.split(' ').collect::<Vec<_>>()[..] {
            ["reach", next] => {
                *state = State {
                    next: Some(next.parse().ok()?),
                    cases: state.cases + batch.lines().count(),
                    batch: std::mem::take(batch),
                    ..State::default()
                };
            }
            ["printed", bytes, size] => {
                state.printed = bytes.parse().ok().filter(|&n| n <= state.batch.len())?;
                state.size = size.parse().ok();
                state.started = true;
            }
            _ => return None,
        }
        Some(())
    }
}
