//! Prints the table of ratios: the fastest peer's time over ours, beside its floor.

use multiword_benches::{Cell, rows, timing};
use std::process::ExitCode;

const USAGE: &str = "usage: ratios [--peers] [ROW]... [COLUMN]...

A name selects the rows or columns that begin with it: `slice4 mul`, `dd qd`, `slice dot`.
--peers lists every peer's time as well.";

fn main() -> ExitCode {
    let mut names: Vec<String> = std::env::args().skip(1).collect();
    if names.iter().any(|name| name == "--help" || name == "-h") {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    let list_peers = names.extract_if(.., |name| name == "--peers").count() > 0;
    match select(rows::cells(), &names) {
        Ok(mut cells) => {
            cells.iter_mut().for_each(Cell::verify);
            let times = timing::measure(&mut cells);
            print_table(&cells, &times, list_peers);
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("{message}\n\n{USAGE}");
            ExitCode::from(2)
        }
    }
}

fn select(mut cells: Vec<Cell>, names: &[String]) -> Result<Vec<Cell>, String> {
    let (mut rows, mut columns) = (Vec::new(), Vec::new());
    for name in names {
        if cells.iter().any(|cell| cell.row.starts_with(name)) {
            rows.push(name);
        } else if cells.iter().any(|cell| cell.column.starts_with(name)) {
            columns.push(name);
        } else {
            return Err(format!("no row or column in this build is called `{name}`"));
        }
    }
    let chosen = |label: &str, names: &[&String]| {
        names.is_empty() || names.iter().any(|name| label.starts_with(*name))
    };
    cells.retain(|cell| chosen(cell.row, &rows) && chosen(&cell.column, &columns));
    if cells.is_empty() {
        Err("those rows have no such column".to_owned())
    } else {
        Ok(cells)
    }
}

fn print_table(cells: &[Cell], times: &[Vec<f64>], list_peers: bool) {
    println!(
        "| row    | op   |  ours ns | fastest peer      |  peer ns |  ratio | floor | verdict |"
    );
    println!(
        "|--------|------|---------:|-------------------|---------:|-------:|------:|---------|"
    );
    let (mut met, mut notes) = (0, Vec::new());
    for (cell, times) in cells.iter().zip(times) {
        let Cell {
            row, column, floor, ..
        } = cell;
        let ours = times[0];
        let mut peers: Vec<_> = cell
            .peers
            .iter()
            .map(|peer| peer.name)
            .zip(&times[1..])
            .collect();
        peers.sort_by(|a, b| a.1.total_cmp(b.1));
        let Some(&(peer, theirs)) = peers.first() else {
            println!(
                "| {row:6} | {column:4} | {ours:8.2} | none in this build | | | {floor:5} | |"
            );
            continue;
        };
        let ratio = theirs / ours;
        let (floor, verdict) = match *floor {
            0.0 => (String::new(), ""),
            floor if ratio >= floor => (floor.to_string(), "met"),
            floor => (floor.to_string(), "missed"),
        };
        met += usize::from(verdict == "met");
        println!(
            "| {row:6} | {column:4} | {ours:8.2} | {peer:17} | {theirs:8.2} | {ratio:6.2} | {floor:>5} | {verdict:7} |"
        );
        let peers: Vec<_> = peers
            .iter()
            .map(|(name, time)| format!("{name} {time:.2}"))
            .collect();
        notes.push(format!("- {row} {column}: {}", peers.join(", ")));
    }
    let floors = cells.iter().filter(|cell| cell.floor > 0.0).count();
    println!("\n{met} of {floors} floors met.");
    if !cfg!(feature = "c-peers") {
        println!(
            "MPFR, QD and Arb did not run, and the floors count them: add `--features c-peers`."
        );
    }
    if list_peers {
        println!("\n{}", notes.join("\n"));
    }
}
