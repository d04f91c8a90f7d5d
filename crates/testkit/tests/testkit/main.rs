//! Tests of the judge itself, and of the generated files.

mod generators;
mod judge;
mod oracle;

use multiword_testkit::tables::{COMMAND, TABLES};

#[test]
fn generated_files_are_current() {
    for table in TABLES {
        let stored = std::fs::read_to_string(table.location()).expect(table.path);
        let current = stored.lines().eq(table.contents().lines());
        assert!(current, "{} is stale: run `{COMMAND}`", table.path);
    }
}
