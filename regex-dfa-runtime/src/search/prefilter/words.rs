//! The kinds of probe, as tests of machine words.

use regex_dfa_tables::search::{Buckets, ByteProbe, Probe};

use crate::vector::{BLOCK, Words};

pub(super) trait WordProbe: Copy {
    /// Those of the first `8 * N` places of `text` that pass all `probes`.
    fn in_words<const N: usize>(probes: &[Self], text: &[u8]) -> u64;

    /// Whether the start of `text` passes.
    fn passes(probes: &[Self], text: &[u8]) -> bool;
}

impl WordProbe for ByteProbe {
    #[inline(always)]
    fn in_words<const N: usize>(probes: &[Self], text: &[u8]) -> u64 {
        let differences = probes.iter().fold(Words::<N>::load(&[0; BLOCK]), |all, probe| {
            all.or(Words::load(&text[probe.offset..]).difference(probe.value[0], probe.value[1]))
        });
        if differences.has_zero() { differences.zeros().bits() } else { 0 }
    }

    #[inline(always)]
    fn passes(probes: &[Self], text: &[u8]) -> bool {
        probes.iter().all(|probe| text[probe.offset] | probe.value[1] == probe.value[0])
    }
}

impl WordProbe for Probe {
    #[inline(always)]
    fn in_words<const N: usize>(probes: &[Self], text: &[u8]) -> u64 {
        let mut lanes = Words::<N>::load(&[0xFF; BLOCK]);
        for probe in probes {
            lanes = lanes.and(Words::load(&text[probe.offset..]).in_set(&probe.set));
            if !lanes.any() {
                return 0;
            }
        }
        lanes.bits()
    }

    #[inline(always)]
    fn passes(probes: &[Self], text: &[u8]) -> bool {
        probes.iter().all(|probe| probe.set.contains(text[probe.offset]))
    }
}

impl WordProbe for Buckets {
    #[inline(always)]
    fn in_words<const N: usize>(probes: &[Self], text: &[u8]) -> u64 {
        let [first, second, ..] = probes else { return 0 };
        let rows = [first, second].map(|probe| &text[probe.offset..].as_chunks::<8>().0[..N]);
        let (mut words, mut kept) = (0, 0);
        for word in (0..N).rev() {
            let both =
                |lane: usize| buckets(first, rows[0][word][lane]) & buckets(second, rows[1][word][lane]);
            words = words << 1 | u64::from((0..8).fold(0, |any, lane| any | both(lane)) != 0);
        }
        while words != 0 {
            let start = 8 * words.trailing_zeros() as usize;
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
            words &= words - 1;
        }
        kept
    }

    #[inline(always)]
    fn passes(probes: &[Self], text: &[u8]) -> bool {
        let test = |probe: &Self| text.get(probe.offset).map_or(0xFF, |&byte| buckets(probe, byte));
        probes.iter().fold(0xFF, |all, probe| all & test(probe)) != 0
    }
}

#[inline(always)]
fn buckets(probe: &Buckets, byte: u8) -> u8 {
    probe.low_seven.as_flattened()[usize::from(byte % 128)]
}
