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
    let valid = (fields(run, 0, input) | fields(run, 1, input) | fields(run, 2, input))
        | (fields(run, 3, input) | fields(run, 4, input) | fields(run, 5, input));
    valid & run.field_ends == run.field_ends
}

/// A bit at the end of each field that passes a layer.
#[cfg_attr(not(debug_assertions), inline(always))]
fn fields(run: &FixedRun<'_>, layer: usize, input: &[u8]) -> u64 {
    let Some(layer) = run.layers.get(layer) else { return 0 };
    let (passed, ends) = (within(input, &layer.low[..run.len], &layer.high[..run.len]), run.field_ends);
    // One added at a field's start carries to its end only if every byte between passed.
    if ends == u64::MAX >> (64 - run.len) {
        passed
    } else {
        (passed & !ends).wrapping_add(ends << 1 | 1) & passed
    }
}

/// A bit for each offset whose byte is in range, from overlapping loads.
#[inline(always)]
fn within(input: &[u8], low: &[u8], high: &[u8]) -> u64 {
    match input.len() {
        16.. => {
            let mut passed = 0;
            for chunk in 0..input.len().div_ceil(16) {
                let at = (chunk * 16).min(input.len() - 16);
                passed |= u64::from(Baseline::within(load(input, at), load(low, at), load(high, at))) << at;
            }
            passed
        }
        8.. => within_ends::<8>(input, low, high),
        4.. => within_ends::<4>(input, low, high),
        2.. => within_ends::<2>(input, low, high),
        _ => within_ends::<1>(input, low, high),
    }
}

#[inline(always)]
fn load<const N: usize>(bytes: &[u8], at: usize) -> [u8; N] {
    bytes[at..at + N].as_chunks().0[0]
}

/// Tests the first and the last `N` bytes in one vector.
#[inline(always)]
fn within_ends<const N: usize>(input: &[u8], low: &[u8], high: &[u8]) -> u64 {
    #[inline(always)]
    fn ends<const N: usize>(bytes: &[u8]) -> [u8; 16] {
        let mut lanes = [0; 16];
        lanes[..N].copy_from_slice(&bytes[..N]);
        lanes[8..8 + N].copy_from_slice(&bytes[bytes.len() - N..]);
        lanes
    }
    let passed = u64::from(Baseline::within(ends::<N>(input), ends::<N>(low), ends::<N>(high)));
    let half = (1 << N) - 1;
    passed & half | (passed >> 8 & half) << (input.len() - N)
}
