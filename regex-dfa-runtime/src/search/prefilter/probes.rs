//! The kinds of probe, as tests of a block.

use regex_dfa_tables::Share;
use regex_dfa_tables::search::{self as formats, ByteProbe, Prefilter, Probe, Probes};

use super::places::Places;
use super::words::WordProbe;
use crate::vector::{BLOCK, Isa, Level, chunk_at};

/// The bytes that the probes of a block of places can read.
pub(super) type Window = [u8; BLOCK + Prefilter::LONGEST];

/// One kind of [`Probes`].
pub(super) trait Probing {
    type Probe: WordProbe;

    /// Whether one probe can rule much out by itself.
    const WORKS_ALONE: bool;

    fn probes<'a>(prefilter: &Prefilter<'a>) -> &'a [Self::Probe];

    fn offset(probe: &Self::Probe) -> usize;

    /// The lanes that pass, given a block for each probe.
    fn lanes<I: Isa, const N: usize>(isa: I, probes: &[Self::Probe; N], blocks: [I::Block; N]) -> I::Lanes;

    /// Those of the places `bits` of `window` that also pass the probes after the first `early`.
    fn refine<I: Isa>(isa: I, prefilter: &Prefilter<'_>, early: usize, window: &Window, bits: u64) -> u64;

    /// Tests some places from `at` on, however little of the haystack is left. Gives those that pass, and
    /// the first that it has not tested.
    fn near<I: Isa, const N: usize>(
        isa: I,
        prefilter: &Prefilter<'_>,
        early: &[Self::Probe; N],
        haystack: &[u8],
        at: usize,
    ) -> (Places, usize);
}

/// The places of `window` that pass every probe.
#[cfg_attr(not(debug_assertions), inline(always))]
fn test_window<P: Probing, I: Isa, const N: usize>(
    isa: I,
    prefilter: &Prefilter<'_>,
    early: &[P::Probe; N],
    window: &Window,
) -> u64 {
    let (mut blocks, mut index) = ([block_at(isa, window, P::offset(&early[0])); N], 1);
    while index < N {
        (blocks[index], index) = (block_at(isa, window, P::offset(&early[index])), index + 1);
    }
    match isa.bits(P::lanes(isa, early, blocks)) {
        0 => 0,
        bits => P::refine(isa, prefilter, N, window, bits),
    }
}

#[inline(always)]
fn block_at<I: Isa>(isa: I, window: &Window, offset: usize) -> I::Block {
    isa.load(&window[offset % Prefilter::LONGEST..].as_chunks().0[0])
}

/// Defines a kind whose probes each pass some lanes.
macro_rules! lane_probing {
    ($name:ident, $probe:ty, |$isa:ident, $one:ident, $block:ident| $lanes:expr) => {
        pub(super) struct $name;

        impl Probing for $name {
            type Probe = $probe;

            const WORKS_ALONE: bool = true;

            #[inline(always)]
            fn probes<'a>(prefilter: &Prefilter<'a>) -> &'a [$probe] {
                if let Probes::$name(probes) = prefilter.first { probes } else { &[] }
            }

            #[inline(always)]
            fn offset(probe: &$probe) -> usize {
                probe.offset
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn lanes<I: Isa, const N: usize>(
                $isa: I,
                probes: &[$probe; N],
                blocks: [I::Block; N],
            ) -> I::Lanes {
                let (mut all, mut index) = (None, 0);
                loop {
                    let ($one, $block) = (&probes[index], blocks[index]);
                    let lanes = $lanes;
                    let lanes = if let Some(all) = all { $isa.both(all, lanes) } else { lanes };
                    (all, index) = (Some(lanes), index + 1);
                    if index == N {
                        return lanes;
                    }
                }
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn refine<I: Isa>(
                isa: I,
                prefilter: &Prefilter<'_>,
                _: usize,
                window: &Window,
                mut bits: u64,
            ) -> u64 {
                for probe in prefilter.second {
                    bits &= isa.members(block_at(isa, window, probe.offset), &probe.set.in_general_form());
                    if bits == 0 {
                        break;
                    }
                }
                bits
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn near<I: Isa, const N: usize>(
                isa: I,
                prefilter: &Prefilter<'_>,
                early: &[$probe; N],
                haystack: &[u8],
                at: usize,
            ) -> (Places, usize) {
                by_one_block::<Self, I, N>(isa, prefilter, early, haystack, at)
            }
        }
    };
}

lane_probing!(Bytes, ByteProbe, |isa, probe, block| isa.equal(block, probe.value[0], probe.value[1]));
lane_probing!(Sets, Probe, |isa, probe, block| {
    let mut set = probe.set.in_general_form();
    // For the rarest of several levels, a copy for each kind of set is too large.
    if I::LEVEL == Level::Bytes16 && cfg!(target_arch = "x86_64") {
        set.non_ascii = Share::Some;
    }
    isa.in_set(block, &set)
});

/// [`Probing::near`] by one load, with the mask of each probe moved down by its offset.
#[cfg_attr(not(debug_assertions), inline(always))]
fn by_one_block<P: Probing, I: Isa, const N: usize>(
    isa: I,
    prefilter: &Prefilter<'_>,
    early: &[P::Probe; N],
    haystack: &[u8],
    at: usize,
) -> (Places, usize) {
    let base = at.min(haystack.len().saturating_sub(BLOCK));
    let block = match haystack.last_chunk() {
        Some(last) => isa.load(chunk_at(haystack, base).unwrap_or(last)),
        None => isa.load_partial(haystack),
    };
    let (mut bits, mut index) = (u64::MAX << ((at - base) % BLOCK), 0);
    while index < N {
        bits &= isa.bits(P::lanes(isa, &[early[index]], [block])) >> (P::offset(&early[index]) % BLOCK);
        index += 1;
    }
    for probe in prefilter.second {
        if bits == 0 {
            break;
        }
        bits &= isa.members(block, &probe.set.in_general_form()) >> (probe.offset % BLOCK);
    }
    (Places { base, bits }, base + BLOCK - prefilter.reach)
}

/// Teddy's test: each byte looks up the buckets of alternatives that can hold it there.
pub(super) struct Teddy<const BY_LOW_NIBBLE: bool>;

pub(super) type Buckets = Teddy<false>;
pub(super) type LowNibbles = Teddy<true>;

impl<const BY_LOW_NIBBLE: bool> Probing for Teddy<BY_LOW_NIBBLE> {
    type Probe = formats::Buckets;

    const WORKS_ALONE: bool = false;

    #[inline(always)]
    fn probes<'a>(prefilter: &Prefilter<'a>) -> &'a [Self::Probe] {
        if let Probes::Buckets { probes, .. } | Probes::LowNibbles(probes) = prefilter.first {
            probes
        } else {
            &[]
        }
    }

    #[inline(always)]
    fn offset(probe: &Self::Probe) -> usize {
        probe.offset
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lanes<I: Isa, const N: usize>(isa: I, probes: &[Self::Probe; N], blocks: [I::Block; N]) -> I::Lanes {
        let (mut passed, mut index) = (isa.load(&[0xFF; BLOCK]), 0);
        while index < N {
            passed = if BY_LOW_NIBBLE {
                isa.keep_ascii_buckets(passed, blocks[index], &probes[index])
            } else {
                isa.keep_buckets(passed, blocks[index], &probes[index])
            };
            index += 1;
        }
        isa.nonzero(passed)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn refine<I: Isa>(isa: I, prefilter: &Prefilter<'_>, early: usize, window: &Window, bits: u64) -> u64 {
        let probes = Self::probes(prefilter);
        if probes.len() == early && !BY_LOW_NIBBLE {
            return bits;
        }
        let mut passed = isa.load(&[0xFF; BLOCK]);
        for probe in probes {
            let block = block_at(isa, window, probe.offset);
            passed = isa.keep_buckets(passed, block, probe);
            if probe.has_non_ascii() {
                passed = isa.drop_aliases(passed, block, probe);
            }
        }
        isa.bits(isa.nonzero(passed))
    }

    /// Masks would lose the buckets, so the end of a haystack is copied to a whole window.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn near<I: Isa, const N: usize>(
        isa: I,
        prefilter: &Prefilter<'_>,
        early: &[Self::Probe; N],
        haystack: &[u8],
        at: usize,
    ) -> (Places, usize) {
        let rest = &haystack[at..];
        let mut padded;
        let window = match rest.first_chunk() {
            Some(window) => window,
            None => {
                padded = [0; size_of::<Window>()];
                isa.store(isa.load_up_to(rest).0, padded.first_chunk_mut().expect("a window holds a block"));
                if let Some(&last) = rest.last_chunk::<{ Prefilter::LONGEST }>() {
                    padded[rest.len() - last.len()..rest.len()].copy_from_slice(&last);
                }
                &padded
            }
        };
        (Places { base: at, bits: test_window::<Self, I, N>(isa, prefilter, early, window) }, at + BLOCK)
    }
}
