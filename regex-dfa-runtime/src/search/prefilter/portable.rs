//! Looking for a factor without vectors. A test of a block costs more here, so each is put off while it can be.

use regex_dfa_tables::search::Prefilter;

use super::places::{Places, keep};
use super::probes::Probing;
use super::words::WordProbe;
use crate::vector::{BLOCK, IS_SMALL_DEVICE};

/// The first places from `at` on.
#[inline(never)]
pub(super) fn scan<P: Probing, const N: usize>(
    prefilter: &Prefilter<'_>,
    haystack: &[u8],
    mut at: usize,
) -> Places {
    let (probes, end) = (P::probes(prefilter), (haystack.len() + 1).saturating_sub(prefilter.len));
    // Before this place, every probe is inside the haystack.
    let whole = end.min(haystack.len().saturating_sub(prefilter.reach));
    while at < end {
        let mut bits = 0;
        if const { !IS_SMALL_DEVICE } && at + BLOCK <= whole {
            (at, bits) = first_block::<P, N>(probes, haystack, at, whole - BLOCK);
        } else {
            let (mut from, stop) = (at, end.min(at + BLOCK));
            while const { !IS_SMALL_DEVICE } && whole >= 8 && from < whole {
                // The last word overlaps the one before it.
                let start = from.min(whole - 8);
                bits |= P::Probe::in_words::<1>(probes, &haystack[start..]) >> (from - start) << (from - at);
                from = start + 8;
            }
            for place in from..stop {
                bits |= u64::from(P::Probe::passes(probes, &haystack[place..])) << (place - at);
            }
        }
        let second = |lane: usize| {
            prefilter.second.iter().all(|probe| probe.set.contains(haystack[at + lane + probe.offset]))
        };
        let places = Places { base: at, bits: keep(bits, second) }.confirmed(prefilter, haystack);
        if !places.is_empty() {
            return places;
        }
        at += BLOCK;
    }
    Places::NONE
}

/// The first block that has places, or else the last that starts up to `last`.
fn first_block<P: Probing, const N: usize>(
    probes: &[P::Probe],
    haystack: &[u8],
    mut at: usize,
    last: usize,
) -> (usize, u64) {
    // A copy of so few probes stays in registers. Buckets have more, and test them all.
    let early: [_; N] = core::array::from_fn(|index| probes[index]);
    let probes = if P::WORKS_ALONE { &early } else { probes };
    loop {
        let bits = P::Probe::in_words::<{ BLOCK / 8 }>(probes, &haystack[at..]);
        if bits != 0 || at + BLOCK > last {
            return (at, bits);
        }
        at += BLOCK;
    }
}
