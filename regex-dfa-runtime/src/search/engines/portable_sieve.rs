//! Looking for a factor without vectors. A test of a block costs more here, so each is put off while it can be.

use regex_dfa_tables::search::{Buckets, Sieve};

use super::sifted::Range;
use crate::vector::{BLOCK, Words};

#[inline(never)]
pub(super) fn sift(range: &mut Range<'_>, haystack: &[u8]) {
    let (first, mut at) = (&range.prefilter.first, range.at);
    let reach = match first {
        Sieve::Buckets { probes, .. } => probes.iter().fold(0, |reach, probe| probe.offset.max(reach)),
        _ => range.prefilter.reach,
    };
    // Before this place, every probe is inside the haystack.
    let whole = range.end.min(haystack.len().saturating_sub(reach));
    while at < range.stop {
        let mut bits = 0;
        if at + BLOCK <= whole {
            (at, bits) = first_block(first, haystack, at, (range.stop - 1).min(whole - BLOCK));
        } else {
            let (mut from, end) = (at, range.end.min(at + BLOCK));
            while whole >= 8 && from < whole {
                // The last word overlaps the one before it.
                let start = from.min(whole - 8);
                bits |= places::<1>(first, &haystack[start..]) >> (from - start) << (from - at);
                from = start + 8;
            }
            for place in from..end {
                bits |= u64::from(passes(first, &haystack[place..])) << (place - at);
            }
        }
        let bits = filter(bits, |lane| {
            let text = &haystack[at + lane..];
            range.prefilter.second.iter().all(|probe| probe.set.contains(text[probe.offset]))
        });
        if bits != 0 {
            range.keep(at, range.by_grams(haystack, at, bits));
        }
        at += BLOCK;
    }
    if range.stop != 0 {
        range.places.next = at;
    }
}

/// The first block that has places, or else the last that starts up to `last`.
fn first_block(sieve: &Sieve<'_>, haystack: &[u8], at: usize, last: usize) -> (usize, u64) {
    #[inline(always)]
    fn scan(sieve: Sieve<'_>, haystack: &[u8], mut at: usize, last: usize) -> (usize, u64) {
        loop {
            let bits = places::<{ BLOCK / 8 }>(&sieve, &haystack[at..]);
            if bits != 0 || at + BLOCK > last {
                return (at, bits);
            }
            at += BLOCK;
        }
    }
    // A copy of the probes stays in registers.
    match *sieve {
        Sieve::Bytes(&[a, b]) => scan(Sieve::Bytes(&[a, b]), haystack, at, last),
        Sieve::Bytes(&[a, b, c]) => scan(Sieve::Bytes(&[a, b, c]), haystack, at, last),
        other => scan(other, haystack, at, last),
    }
}

/// Those of the first `8 * N` places of `text` that pass.
#[inline(always)]
fn places<const N: usize>(sieve: &Sieve<'_>, text: &[u8]) -> u64 {
    let words = |offset: usize| Words::<N>::load(&text[offset..]);
    match *sieve {
        Sieve::Bytes(probes) => {
            let differences = probes.iter().fold(Words::load(&[0; BLOCK]), |all, probe| {
                all.or(words(probe.offset).difference(probe.value[0], probe.value[1]))
            });
            if differences.has_zero() { differences.zeros().bits() } else { 0 }
        }
        Sieve::Sets(probes) => {
            let mut lanes = Words::load(&[0xFF; BLOCK]);
            for probe in probes {
                lanes = lanes.and(words(probe.offset).in_set(&probe.set));
                if !lanes.any() {
                    return 0;
                }
            }
            lanes.bits()
        }
        Sieve::Buckets { probes: probes @ [first, second, ..], .. } => {
            let rows = [first, second].map(|probe| &text[probe.offset..].as_chunks::<8>().0[..N]);
            let mut bits = 0;
            for word in (0..N).rev() {
                let both =
                    |lane: usize| buckets(first, rows[0][word][lane]) & buckets(second, rows[1][word][lane]);
                bits = bits << 1 | u64::from((0..8).fold(0, |any, lane| any | both(lane)) != 0);
            }
            let mut kept = 0;
            while bits != 0 {
                let start = 8 * bits.trailing_zeros() as usize;
                let lanes = probes.iter().fold(u64::MAX, |all, probe| {
                    let bytes = text[start + probe.offset..].as_chunks::<8>().0[0];
                    let all = all & u64::from_le_bytes(bytes.map(|byte| buckets(probe, byte)));
                    if probe.has_non_ascii() {
                        all & u64::from_le_bytes(bytes.map(|byte| probe.nibbles[1][usize::from(byte / 16)]))
                    } else {
                        all
                    }
                });
                kept |= (Words::<1>::load(&lanes.to_le_bytes()).zeros().bits() ^ 0xFF) << start;
                bits &= bits - 1;
            }
            kept
        }
        Sieve::Buckets { .. } => 0,
    }
}

#[inline(always)]
fn buckets(probe: &Buckets, byte: u8) -> u8 {
    probe.low_seven.as_flattened()[usize::from(byte % 128)]
}

/// Whether the start of `text` passes.
#[inline(always)]
fn passes(sieve: &Sieve<'_>, text: &[u8]) -> bool {
    match *sieve {
        Sieve::Bytes(probes) => {
            probes.iter().all(|probe| text[probe.offset] | probe.value[1] == probe.value[0])
        }
        Sieve::Sets(probes) => probes.iter().all(|probe| probe.set.contains(text[probe.offset])),
        Sieve::Buckets { probes, .. } => {
            probes.iter().fold(0xFF, |all, probe| {
                all & text.get(probe.offset).map_or(0xFF, |&byte| buckets(probe, byte))
            }) != 0
        }
    }
}

#[inline(always)]
fn filter(bits: u64, passes: impl Fn(usize) -> bool) -> u64 {
    let (mut left, mut kept) = (bits, 0);
    while left != 0 {
        let lane = left.trailing_zeros();
        (left, kept) = (left & (left - 1), kept | u64::from(passes(lane as usize)) << lane);
    }
    kept
}
