//! An estimate of the number of cases. It guards against a mistyped threshold, and proves nothing.

use super::doubles::{BINADE, double};
use super::{Function, Search};
use crate::fixed::power_of_two;
use crate::{Error, MAX_CASES, Sweep};
use core::iter;

const SAMPLES: usize = 256;
/// Fewer hits among the samples may be chance.
const SIGNIFICANT: usize = 16;

pub(super) fn check<F: Function>(search: &Search<F>) -> Result<(), Error> {
    let (first, len) = (search.ranks.start, search.arguments() as u64);
    let run = MAX_CASES as u64;
    if len <= run {
        return Ok(());
    }
    let is_case = |offset| {
        let x = double(first.wrapping_add_unsigned(offset));
        matches!(search.confirm(x), Ok(Some(_)))
    };
    let refuse_share = |share: f64| match share * len as f64 {
        expected if expected > MAX_CASES => Err(Error::TooManyCases { expected }),
        _ => Ok(()),
    };

    // The last bits of most functions look random.
    refuse_share(power_of_two(1 - search.bits))?;

    // A function that hugs a boundary does so toward zero or toward infinity, so look at both ends
    // of the range and in every binade.
    let last = len - run;
    for start in (0..last).step_by(BINADE as usize).chain([last]) {
        if scattered(run)
            .take(SIGNIFICANT)
            .all(|offset| is_case(start + offset))
        {
            let near = double(first.wrapping_add_unsigned(start));
            return Err(Error::AllCases { near });
        }
    }

    // Some, such as 3x, are exact at a fixed share of their arguments.
    match scattered(len)
        .take(SAMPLES)
        .filter(|&offset| is_case(offset))
        .count()
    {
        ..SIGNIFICANT => Ok(()),
        hits => refuse_share(hits as f64 / SAMPLES as f64),
    }
}

/// Offsets below `len`, spread evenly by the golden ratio.
fn scattered(len: u64) -> impl Iterator<Item = u64> {
    let turns = iter::successors(Some(0_u64), |turn| {
        Some(turn.wrapping_add(0x9e37_79b9_7f4a_7c15))
    });
    turns.map(move |turn| ((u128::from(turn) * u128::from(len)) >> 64) as u64)
}
