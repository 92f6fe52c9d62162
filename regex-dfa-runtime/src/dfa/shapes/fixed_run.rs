//! Languages of one length, tested without a branch on the content.

use regex_dfa_tables::dfa::FixedRun;

use crate::vector::{Baseline, Narrow};

/// Whether `input` is in the language.
#[inline(always)]
#[must_use]
pub fn fixed_run(run: &FixedRun<'_>, input: &[u8]) -> bool {
    if input.len() != run.len {
        return false;
    }
    // Written out, since without vectors the optimiser leaves a loop rolled, and then knows nothing of the ranges.
    const { assert!(FixedRun::MOST_LAYERS == 6) };
    let failed = (fields(run, 0, input) & fields(run, 1, input) & fields(run, 2, input))
        & (fields(run, 3, input) & fields(run, 4, input) & fields(run, 5, input));
    failed & run.field_ends == 0
}

/// A bit at the end of each field that fails a layer.
#[cfg_attr(not(debug_assertions), inline(always))]
fn fields(run: &FixedRun<'_>, layer: usize, input: &[u8]) -> u64 {
    let Some(layer) = run.layers.get(layer) else { return u64::MAX };
    let failed = outside(input, &layer.low[..run.len], &layer.high[..run.len]);
    // A failure before a field's end carries to it.
    let inner = !run.field_ends & u64::MAX >> (64 - run.len);
    ((failed & inner) + inner) | failed
}

/// A bit for each offset whose byte is out of range, from overlapping loads.
#[inline(always)]
fn outside(input: &[u8], low: &[u8], high: &[u8]) -> u64 {
    match input.len() {
        16.. => {
            let mut failed = 0;
            for chunk in 0..input.len().div_ceil(16) {
                let at = (chunk * 16).min(input.len() - 16);
                failed |=
                    u64::from(Baseline::within(load(input, at), load(low, at), load(high, at)) ^ 0xFFFF)
                        << at;
            }
            failed
        }
        8.. => outside_at_ends::<8>(input, low, high),
        4.. => outside_at_ends::<4>(input, low, high),
        2.. => outside_at_ends::<2>(input, low, high),
        _ => outside_at_ends::<1>(input, low, high),
    }
}

#[inline(always)]
fn load<const N: usize>(bytes: &[u8], at: usize) -> [u8; N] {
    bytes[at..at + N].as_chunks().0[0]
}

/// Tests the first and the last `N` bytes in one vector.
#[inline(always)]
fn outside_at_ends<const N: usize>(input: &[u8], low: &[u8], high: &[u8]) -> u64 {
    #[inline(always)]
    fn ends<const N: usize>(bytes: &[u8]) -> [u8; 16] {
        let mut lanes = [0; 16];
        lanes[..N].copy_from_slice(&bytes[..N]);
        lanes[8..8 + N].copy_from_slice(&bytes[bytes.len() - N..]);
        lanes
    }
    let failed = u64::from(Baseline::within(ends::<N>(input), ends::<N>(low), ends::<N>(high)) ^ 0xFFFF);
    let half = (1 << N) - 1;
    failed & half | (failed >> 8 & half) << (input.len() - N)
}
