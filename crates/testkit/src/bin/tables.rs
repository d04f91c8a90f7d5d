//! Writes every generated table into the workspace.

use multiword_testkit::tables::TABLES;
use std::process::ExitCode;

fn main() -> ExitCode {
    for table in TABLES {
        if let Err(error) = std::fs::write(table.location(), table.contents()) {
            eprintln!("cannot write {}: {error}", table.path);
            return ExitCode::FAILURE;
        }
        println!("wrote {}", table.path);
    }
    ExitCode::SUCCESS
}
