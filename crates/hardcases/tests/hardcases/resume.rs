//! `--resume`: kills at any moment, foreign files, and the stored format.

use crate::command::{assert_refused, command, stdout, success};
use multiword_testkit::{Source, cases};
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Duration;
use tempfile::TempDir;

const SEARCH: &str = "search exp --from 1.5 --to 0x1.8000001p+0 --bits 15";
/// The search that `VERSION_1` stops partway through.
const STORED_SEARCH: &str = "search sin --from 1 --to 0x1.00002p+0 --bits 26 --shard 2/3";
const VERSION_1: &str = include_str!("../data/version-1.resume");

struct Run {
    search: &'static str,
    journal: PathBuf,
    output: PathBuf,
    _folder: TempDir,
}

impl Run {
    fn new(search: &'static str) -> Self {
        let folder = TempDir::new().unwrap();
        let [journal, output] = ["journal", "output"].map(|name| folder.path().join(name));
        Self {
            search,
            journal,
            output,
            _folder: folder,
        }
    }

    fn piped(&self) -> Command {
        let mut command = command(self.search);
        command.arg("--resume").arg(&self.journal);
        command
    }

    fn appending(&self) -> Command {
        let output = File::options()
            .create(true)
            .append(true)
            .open(&self.output)
            .unwrap();
        let mut command = self.piped();
        command.stdout(output);
        command
    }

    /// Runs to the end, and returns the output file.
    fn finish(&self) -> String {
        success(self.appending().output().unwrap());
        fs::read_to_string(&self.output).unwrap()
    }
}

fn stored_cases(journal: &str) -> String {
    journal
        .split_inclusive('\n')
        .filter_map(|line| line.strip_prefix("case "))
        .collect()
}

#[test]
fn real_kills_lose_and_repeat_nothing() {
    let run = Run::new("search exp --from 1.5 --to 0x1.8000001p+0 --bits 11");
    let mut source = Source::new("kills");
    for _ in 0..cases(25) {
        let mut child = run.appending().stderr(Stdio::null()).spawn().unwrap();
        std::thread::sleep(Duration::from_micros(source.below(40_000) as u64));
        child.kill().unwrap();
        child.wait().unwrap();
    }
    let expected = stdout(run.search);
    assert_eq!(run.finish(), expected);
    assert_eq!(run.finish(), expected);
    assert_eq!(
        stored_cases(&fs::read_to_string(&run.journal).unwrap()),
        expected
    );
}

/// Builds the two files as a kill leaves them: within and between all their writes.
#[test]
fn every_moment_of_a_kill() {
    let run = Run::new(SEARCH);
    let output = run.finish();
    assert_eq!(output, stdout(SEARCH));
    let journal = fs::read_to_string(&run.journal).unwrap();
    let (mut moments, mut start, mut size) = (Vec::new(), 0, 0);
    for (i, line) in journal.split_inclusive('\n').enumerate() {
        if line.starts_with("printed ") {
            let grown: usize = line.split(' ').nth(2).unwrap().parse().unwrap();
            let sector = (size + 1_usize).next_multiple_of(512);
            moments.extend([size, sector.min(grown)].map(|size| (start, size)));
            size = grown;
        }
        if !line.starts_with("case ") || i % 200 == 0 {
            moments.extend([0, line.len() / 2, line.len() - 1].map(|cut| (start + cut, size)));
        }
        start += line.len();
    }
    moments.dedup();
    assert!(moments.len() > 60);
    for (journal_size, output_size) in moments {
        fs::write(&run.journal, &journal[..journal_size]).unwrap();
        fs::write(&run.output, &output[..output_size]).unwrap();
        assert!(
            run.finish() == output,
            "{journal_size} and {output_size} bytes"
        );
        // The mended journal is sound, and complete.
        assert_eq!(success(run.piped().output().unwrap()), "");
    }
}

#[test]
fn a_block_in_doubt_is_printed_with_a_warning() {
    let run = Run::new(SEARCH);
    let output = run.finish();
    let journal = fs::read_to_string(&run.journal).unwrap();
    let first = journal.find("printed ").unwrap();
    fs::write(
        &run.journal,
        &journal[..=first + journal[first..].find('\n').unwrap()],
    )
    .unwrap();
    let resumed = run.piped().output().unwrap();
    assert!(
        resumed
            .stderr
            .starts_with(b"warning: the last run stopped while printing")
    );
    assert_eq!(success(resumed), output);
}

#[test]
fn version_1_is_read_however_it_was_saved() {
    let (whole, earlier) = (stdout(STORED_SEARCH), stored_cases(VERSION_1));
    assert!(!earlier.is_empty() && earlier.len() < whole.len());
    let windows = format!("\u{feff}{}\r\n", VERSION_1.replace('\n', " \r\n"));
    for journal in [VERSION_1, VERSION_1.trim_end(), &windows] {
        let run = Run::new(STORED_SEARCH);
        fs::write(&run.journal, journal).unwrap();
        assert_eq!(earlier.clone() + &run.finish(), whole);
        assert_eq!(success(run.piped().output().unwrap()), "");
    }
}

#[test]
fn version_1_of_a_decimal_search_is_read() {
    let journal = include_str!("../data/version-1-decimal.resume");
    let run =
        Run::new("decimal --digits 17 --exponent 500..502 --within 1e-15 --skip-exact --json");
    fs::write(&run.journal, journal).unwrap();
    assert_eq!(stored_cases(journal) + &run.finish(), stdout(run.search));
}

#[test]
fn other_files_are_refused_and_left_alone() {
    let first_case = VERSION_1
        .split_inclusive('\n')
        .find(|line| line.starts_with("case "))
        .unwrap();
    let files = [
        (
            VERSION_1.replace("--bits 26", "--bits 27"),
            "belongs to a different search",
        ),
        (
            VERSION_1.replace("2/3", "1/3"),
            "belongs to a different search",
        ),
        (
            VERSION_1.replace("2/3", "2/3 --json"),
            "belongs to a different search",
        ),
        (
            VERSION_1.replace("resume 1", "resume 2"),
            "format version 2",
        ),
        (VERSION_1.replacen("reach ", "reach 1", 1), "damaged"),
        (VERSION_1.replacen(first_case, "", 1), "damaged"),
        ("0x1.8p+0 # 44.00\n".into(), "not a resume file"),
        ("\0".repeat(10_000), "not a resume file"),
    ];
    let run = Run::new(STORED_SEARCH);
    for (journal, cause) in files {
        fs::write(&run.journal, &journal).unwrap();
        assert_refused(run.piped().output().unwrap(), cause);
        assert_eq!(fs::read_to_string(&run.journal).unwrap(), journal);
    }
}

#[test]
fn two_runs_cannot_share_a_file() {
    let run = Run::new(SEARCH);
    let held = File::create(&run.journal).unwrap();
    held.lock().unwrap();
    assert_refused(run.piped().output().unwrap(), "another run is using it");
}
