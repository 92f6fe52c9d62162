//! Looking for a factor, 64 places at a time.

use core::marker::PhantomData;

use regex_dfa_tables::search::Prefilter;

use super::places::Places;
use super::portable;
use super::probes::{Probing, Window};
use crate::vector::{BLOCK, Isa, Kernel, Level, are_vectors_slow, chunk_at, dispatch};

/// Up to this many bytes are tested block by block, with nothing to set up.
const SHORT: usize = 5 * BLOCK;

/// For how many pairs of blocks all early probes are tested before one gets a try alone: at first, and at most.
const PAUSES: (usize, usize) = (16, 1024);

/// A lone probe has paid if it rules out this many pairs of blocks.
const LONE_GAIN: usize = 12;

/// The first places from `at` on. The first `N` probes are tested on every block.
pub(super) fn scan<P: Probing, const N: usize>(
    prefilter: &Prefilter<'_>,
    haystack: &[u8],
    at: usize,
) -> Places {
    if at + SHORT >= haystack.len() || are_vectors_slow() {
        scan_short::<P, N>(prefilter, haystack, at)
    } else {
        dispatch(Long::<P, N>(prefilter, at, PhantomData), haystack)
    }
}

#[inline]
pub(super) fn scan_short<P: Probing, const N: usize>(
    prefilter: &Prefilter<'_>,
    haystack: &[u8],
    at: usize,
) -> Places {
    let kernel = Short::<P, N>(prefilter, at, PhantomData);
    if are_vectors_slow() { kernel.run_portably(haystack) } else { dispatch(kernel, haystack) }
}

struct Short<'a, P, const N: usize>(&'a Prefilter<'a>, usize, PhantomData<P>);

impl<P: Probing, const N: usize> Kernel for Short<'_, P, N> {
    type Output = Places;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Places {
        let Self(prefilter, mut at, _) = self;
        let Some(early) = P::probes(prefilter).first_chunk::<N>() else { return Places::NONE };
        // Inside the loop, the set-up for a partial load would slow down whole ones.
        if haystack.len() < BLOCK {
            return match at + prefilter.len <= haystack.len() {
                true => P::near(isa, prefilter, early, haystack, at).0.confirmed(prefilter, haystack),
                false => Places::NONE,
            };
        }
        while at + prefilter.len <= haystack.len() {
            let (places, next) = P::near(isa, prefilter, early, haystack, at);
            let places = places.confirmed(prefilter, haystack);
            if !places.is_empty() {
                return places;
            }
            at = next;
        }
        Places::NONE
    }

    #[inline(always)]
    fn run_portably(self, haystack: &[u8]) -> Places {
        portable::scan::<P, N>(self.0, haystack, self.1)
    }
}

struct Long<'a, P, const N: usize>(&'a Prefilter<'a>, usize, PhantomData<P>);

type Pair = [[u8; BLOCK]; 2];

impl<P: Probing, const N: usize> Kernel for Long<'_, P, N> {
    type Output = Places;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Places {
        let Self(prefilter, at, _) = self;
        // For the rarest of several levels, this code would be the largest.
        if const { matches!(I::LEVEL, Level::Bytes16) && cfg!(target_arch = "x86_64") } {
            return scan_short::<P, N>(prefilter, haystack, at);
        }
        let Some(early) = P::probes(prefilter).first_chunk::<N>() else { return Places::NONE };
        let (mut at, mut count) = (at, 1);
        while count > 0 {
            if let Some(places) = Self(prefilter, at, PhantomData).pairs(isa, early, haystack, count) {
                return places;
            }
            // After the first pair, loads for the first probe stay inside one cache line.
            at += count * size_of::<Pair>();
            at -= (haystack.as_ptr().addr() + at + P::offset(&early[0])) % BLOCK;
            count = (haystack.len() - at - Prefilter::LONGEST) / size_of::<Pair>();
        }
        scan_short::<P, N>(prefilter, haystack, at)
    }

    #[inline(always)]
    fn run_portably(self, haystack: &[u8]) -> Places {
        portable::scan::<P, N>(self.0, haystack, self.1)
    }
}

impl<P: Probing, const N: usize> Long<'_, P, N> {
    /// The first places in `count` pairs of whole blocks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pairs<I: Isa>(self, isa: I, early: &[P::Probe; N], haystack: &[u8], count: usize) -> Option<Places> {
        let Self(prefilter, at, _) = self;
        let mut rows: [&[Pair]; N] = [&[]; N];
        for (row, probe) in rows.iter_mut().zip(early) {
            *row = &haystack[at + P::offset(probe)..].as_chunks().0.as_chunks().0[..count];
        }
        let (mut index, mut pause, mut lead) = (0, if P::WORKS_ALONE { PAUSES.0 } else { count }, 0);
        loop {
            let until = (index + pause).min(count);
            while index < until {
                // This loop calls nothing, so the probes stay in registers.
                let (probes, mut lanes) = (*early, None);
                while index < until && lanes.is_none() {
                    let [a, b] = Self::pair(isa, &probes, &rows, index);
                    if isa.any(isa.either(a, b)) {
                        lanes = Some([isa.bits(a), isa.bits(b)]);
                    }
                    index += 1;
                }
                let Some(mut halves) = lanes else { break };
                while halves != [0, 0] {
                    let half = usize::from(halves[0] == 0);
                    let base = at + (index - 1) * size_of::<Pair>() + half * BLOCK;
                    let window: &Window = chunk_at(haystack, base)?;
                    let bits = P::refine(isa, prefilter, N, window, halves[half]);
                    let places = Places { base, bits }.confirmed(prefilter, haystack);
                    if !places.is_empty() {
                        return Some(places);
                    }
                    halves = [0, if half == 0 { halves[1] } else { 0 }];
                }
            }
            if !P::WORKS_ALONE || index == count {
                return None;
            }
            let (from, row) =
                (index, &haystack[at + P::offset(&early[lead])..].as_chunks().0.as_chunks().0[..count]);
            index = Self::alone(isa, early[lead], row, index);
            (pause, lead) = if index - from >= LONE_GAIN {
                (2, lead)
            } else {
                ((pause * 2).min(PAUSES.1), (lead + 1) % N)
            };
        }
    }

    /// The lanes that pass in both blocks of the pair with this `index`; there is a row for each probe.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pair<I: Isa, const M: usize>(
        isa: I,
        probes: &[P::Probe; M],
        rows: &[&[Pair]; M],
        index: usize,
    ) -> [I::Lanes; 2] {
        let (mut blocks, mut row) =
            ([[isa.load(&rows[0][index][0]); M], [isa.load(&rows[0][index][1]); M]], 1);
        isa.prefetch_after(&rows[0][index][0]);
        isa.prefetch_after(&rows[0][index][1]);
        while row < M {
            (blocks[0][row], blocks[1][row]) =
                (isa.load(&rows[row][index][0]), isa.load(&rows[row][index][1]));
            row += 1;
        }
        [P::lanes(isa, probes, blocks[0]), P::lanes(isa, probes, blocks[1])]
    }

    /// The first pair from `index` on that may pass `probe`. The rarest byte is often absent altogether.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn alone<I: Isa>(isa: I, probe: P::Probe, row: &[Pair], mut index: usize) -> usize {
        while index + 1 < row.len() {
            let ([a, b], [c, d]) =
                (Self::pair(isa, &[probe], &[row], index), Self::pair(isa, &[probe], &[row], index + 1));
            if isa.any(isa.either(isa.either(a, b), isa.either(c, d))) {
                break;
            }
            index += 2;
        }
        index
    }
}
