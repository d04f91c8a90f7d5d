//! Timing that holds up on a busy machine.
//!
//! Noise only ever adds time, so each loop is run in many short rounds and the fastest counts.
//! The contenders take turns, and each cell is visited several times, so that a slow spell of the
//! machine falls on all of them alike.

use crate::Cell;
use multiword_peers::Job;
use std::time::{Duration, Instant};

const ROUND: Duration = Duration::from_micros(100);
const VISIT: Duration = Duration::from_millis(20);
const VISITS: usize = 8;
/// A cell that has taken this long gets no visit after its second.
const PATIENCE: Duration = Duration::from_secs(3);
/// A peer this many times slower than the fastest gets one round a visit.
const HOPELESS: f64 = 3.0;

/// For each cell, the nanoseconds an element of each of its [`Cell::contenders`].
pub fn measure(cells: &mut [Cell]) -> Vec<Vec<f64>> {
    let unknown = |cell: &Cell| vec![f64::INFINITY; 1 + cell.peers.len()];
    let mut seconds: Vec<_> = cells.iter().map(unknown).collect();
    let mut spent = vec![Duration::ZERO; cells.len()];
    for visits in 0..VISITS {
        for ((cell, best), spent) in cells.iter_mut().zip(&mut seconds).zip(&mut spent) {
            if visits < 2 || *spent < PATIENCE {
                let start = Instant::now();
                visit(cell, best);
                *spent += start.elapsed();
            }
        }
    }
    let per_element = |(cell, best): (&Cell, Vec<f64>)| {
        let jobs = [&cell.ours].into_iter().chain(&cell.peers).map(|x| &x.job);
        jobs.zip(best)
            .map(|(job, time)| time * 1e9 / job.elements().unwrap_or(cell.elements) as f64)
            .collect()
    };
    cells.iter().zip(seconds).map(per_element).collect()
}

fn visit(cell: &mut Cell, best: &mut [f64]) {
    let start = Instant::now();
    for (contender, best) in cell.contenders().zip(&mut *best) {
        round(&mut *contender.job, best);
    }
    let limit = HOPELESS * best[1..].iter().copied().fold(f64::INFINITY, f64::min);
    while start.elapsed() < VISIT {
        for (i, (contender, best)) in cell.contenders().zip(&mut *best).enumerate() {
            if i == 0 || *best <= limit {
                round(&mut *contender.job, best);
            }
        }
    }
}

/// Lowers `best`, the seconds of one run, if this round is faster.
fn round(job: &mut dyn Job, best: &mut f64) {
    let runs = (ROUND.as_secs_f64() / *best).ceil().max(1.0) as u32;
    let start = Instant::now();
    for _ in 0..runs {
        job.run();
    }
    *best = best.min(start.elapsed().as_secs_f64() / f64::from(runs));
}
