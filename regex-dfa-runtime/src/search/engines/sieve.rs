//! Looking for a factor, 64 places at a time.

use regex_dfa_tables::search::{Buckets, ByteProbe, Prefilter, Probe, Searcher, Sieve, Sought};
use regex_dfa_tables::{ByteSet, Share};

use super::places::Places;
use super::portable_sieve;
use super::sifted::Range;
use crate::vector::{BLOCK, Isa, Kernel, Level, dispatch, low_bits};

/// The first place from `from` on that passes the prefilter, or without one can start a match. It may
/// give up after `last`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn next_place(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    from: usize,
    last: usize,
    places: &mut Places,
) -> Option<usize> {
    let from = from.saturating_sub(searcher.lead);
    // A look-behind that the haystack cuts short would put the place past its end.
    let place = |factor: usize| (factor + searcher.lead).min(haystack.len() - 1);
    if let Some(known) = places.first(from) {
        return Some(place(known));
    }
    let at = from.max(places.next);
    match &searcher.prefilter {
        Some(prefilter) => sift(prefilter, haystack, at, last, places),
        None => dispatch(FirstMember(&searcher.first_set, at, last), haystack)
            .into_iter()
            .for_each(|(base, bits)| _ = places.push(base, bits)),
    }
    Some(place(places.first(from)?))
}

/// The first place from `at` on where `sought` may be. It may give up after `last`.
pub(super) fn sought(sought: &Sought<'_>, haystack: &[u8], at: usize, last: usize) -> Option<usize> {
    match sought {
        Sought::Factor(prefilter) => {
            let mut places = Places::new(1);
            sift(prefilter, haystack, at, last, &mut places);
            places.first(at)
        }
        Sought::Run { set, len } => {
            dispatch(FirstRun(set, *len, at), &haystack[..haystack.len().min(last.saturating_add(*len))])
        }
    }
}

#[inline(never)]
fn sift(prefilter: &Prefilter<'_>, haystack: &[u8], at: usize, last: usize, places: &mut Places) {
    let end = (haystack.len() + 1).saturating_sub(prefilter.len);
    let range = &mut Range { prefilter, at, stop: end.min(last.saturating_add(1)), end, places };
    match prefilter.first {
        Sieve::Bytes(probes) if probes.len() == 2 => Sift::<_, 2>::start(probes, range, haystack),
        Sieve::Bytes(probes) => Sift::<_, 3>::start(probes, range, haystack),
        Sieve::Sets(probes) if probes.len() == 2 => Sift::<_, 2>::start(probes, range, haystack),
        Sieve::Sets(probes) => Sift::<_, 3>::start(probes, range, haystack),
        Sieve::Buckets { probes, early: 3 } => Sift::<_, 3>::start(probes, range, haystack),
        Sieve::Buckets { probes, .. } => Sift::<_, 4>::start(probes, range, haystack),
    }
}

/// The block at `at`, with anything in the lanes past the end.
#[cfg_attr(not(debug_assertions), inline(always))]
fn block_at<I: Isa>(isa: I, haystack: &[u8], at: usize) -> I::Block {
    isa.load_up_to(&haystack[at.min(haystack.len())..]).0
}

/// One form of [`Sieve`].
trait Test: Copy {
    /// Whether one probe can rule much out by itself.
    const WORKS_ALONE: bool = true;

    fn offset(&self) -> usize;

    /// The lanes that pass, given a block for each probe.
    fn lanes<I: Isa, const N: usize>(isa: I, probes: &[Self; N], blocks: [I::Block; N]) -> I::Lanes;

    /// The places from `at` on that pass all `probes`, given those that passed the first `early`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn late<I: Isa>(_: I, _probes: &[Self], _early: usize, _haystack: &[u8], _at: usize, bits: u64) -> u64 {
        bits
    }
}

/// Defines a [`Test`] whose probes each pass some lanes.
macro_rules! lane_test {
    ($probe:ty, |$isa:ident, $one:ident, $block:ident| $lanes:expr) => {
        impl Test for $probe {
            #[inline(always)]
            fn offset(&self) -> usize {
                self.offset
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn lanes<I: Isa, const N: usize>($isa: I, probes: &[Self; N], blocks: [I::Block; N]) -> I::Lanes {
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
        }
    };
}

lane_test!(ByteProbe, |isa, probe, block| isa.equal(block, probe.value[0], probe.value[1]));
lane_test!(Probe, |isa, probe, block| {
    let mut set = probe.set.in_general_form();
    // For the rarest of several levels, a copy for each kind of set is too large.
    if I::LEVEL == Level::Bytes16 && cfg!(target_arch = "x86_64") {
        set.non_ascii = Share::Some;
    }
    isa.in_set(block, &set)
});

impl Test for Buckets {
    const WORKS_ALONE: bool = false;

    #[inline(always)]
    fn offset(&self) -> usize {
        self.offset
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lanes<I: Isa, const N: usize>(isa: I, probes: &[Self; N], blocks: [I::Block; N]) -> I::Lanes {
        let (mut passed, mut index) = (isa.load(&[0xFF; BLOCK]), 0);
        while index < N {
            (passed, index) = (isa.keep_buckets(passed, blocks[index], &probes[index]), index + 1);
        }
        isa.nonzero(passed)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn late<I: Isa>(isa: I, probes: &[Self], early: usize, haystack: &[u8], at: usize, bits: u64) -> u64 {
        if probes.len() == early {
            return bits;
        }
        let mut passed = isa.load(&[0xFF; BLOCK]);
        for probe in probes {
            let block = block_at(isa, haystack, at + probe.offset);
            passed = isa.keep_buckets(passed, block, probe);
            if probe.has_non_ascii() {
                passed = isa.drop_aliases(passed, block, probe);
            }
        }
        isa.bits(isa.nonzero(passed))
    }
}

impl Range<'_> {
    /// Those of the places `bits` from `at` on that pass the later tests.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn refine<I: Isa>(&self, isa: I, haystack: &[u8], at: usize, mut bits: u64) -> u64 {
        if self.end - at < BLOCK {
            bits &= low_bits(self.end - at);
        }
        for (index, probe) in self.prefilter.second.iter().enumerate() {
            if bits == 0 || (index >= self.prefilter.lone && bits.is_power_of_two()) {
                break;
            }
            bits &= isa.members(block_at(isa, haystack, at + probe.offset), &probe.set.in_general_form());
        }
        self.by_grams(haystack, at, bits)
    }
}

/// For how many pairs of blocks all early probes are tested before one gets a try alone: at first, and at most.
const PAUSES: (usize, usize) = (16, 1024);

/// A lone probe has paid if it rules out this many pairs of blocks.
const LONE_GAIN: usize = 12;

/// A range of up to this many bytes is sifted block by block.
const SHORT: usize = 5 * BLOCK;

struct Sift<'a, 'r, T, const N: usize>(&'a [T], &'a mut Range<'r>);

type Pair = [[u8; BLOCK]; 2];

impl<T: Test, const N: usize> Sift<'_, '_, T, N> {
    /// The lanes that pass in both blocks of the pair with this `index`; there is a row for each probe.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pair<I: Isa, const M: usize>(
        isa: I,
        probes: &[T; M],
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
        [T::lanes(isa, probes, blocks[0]), T::lanes(isa, probes, blocks[1])]
    }

    /// The first pair from `index` on that may pass `probe`. The rarest byte is often absent altogether.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn alone<I: Isa>(isa: I, probe: T, row: &[Pair], mut index: usize) -> usize {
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

    /// Sifts `count` pairs of whole blocks from `at` on, unless the range changes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pairs<I: Isa>(&mut self, isa: I, early: &[T; N], haystack: &[u8], at: usize, count: usize) -> bool {
        let mut rows: [&[Pair]; N] = [&[]; N];
        for (row, probe) in rows.iter_mut().zip(early) {
            *row = &haystack[at + probe.offset()..].as_chunks().0.as_chunks().0[..count];
        }
        let (mut index, mut pause, mut lead) = (0, if T::WORKS_ALONE { PAUSES.0 } else { count }, 0);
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
                let Some(mut bits) = lanes else { break };
                let base = at + (index - 1) * 2 * BLOCK;
                while bits != [0, 0] {
                    let half = usize::from(bits[0] == 0);
                    if self.confirm(isa, haystack, base + half * BLOCK, bits[half]) {
                        return true;
                    }
                    bits = [0, if half == 0 { bits[1] } else { 0 }];
                }
            }
            if !T::WORKS_ALONE || index == count {
                return false;
            }
            let from = index;
            index = Self::alone(
                isa,
                early[lead],
                &haystack[at + early[lead].offset()..].as_chunks().0.as_chunks().0[..count],
                index,
            );
            (pause, lead) = if index - from >= LONE_GAIN {
                (2, lead)
            } else {
                ((pause * 2).min(PAUSES.1), (lead + 1) % N)
            };
        }
    }

    /// Keeps the places that pass all tests. Says whether the range has changed or is done with.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn confirm<I: Isa>(&mut self, isa: I, haystack: &[u8], at: usize, bits: u64) -> bool {
        let range = &mut *self.1;
        let bits = range.refine(isa, haystack, at, T::late(isa, self.0, N, haystack, at, bits));
        range.keep(at, bits)
    }

    /// Most haystacks are lines, so those get a kernel that has little to set up.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn start(probes: &[T], range: &mut Range<'_>, haystack: &[u8]) {
        if range.at + SHORT >= range.stop {
            dispatch(Blockwise::<_, N, false>(Sift(probes, range)), haystack);
        } else {
            dispatch(Blockwise::<_, N, true>(Sift(probes, range)), haystack);
        }
    }
}

struct Blockwise<'a, 'r, T, const N: usize, const IS_LONG: bool>(Sift<'a, 'r, T, N>);

impl<T: Test, const N: usize, const IS_LONG: bool> Kernel for Blockwise<'_, '_, T, N, IS_LONG> {
    type Output = ();

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) {
        let mut sift = self.0;
        let Some(early) = sift.0.first_chunk::<N>() else { return };
        let (mut at, mut blocks, reach) = (sift.1.at, [isa.load(&[0; BLOCK]); N], sift.1.prefilter.reach);
        while at < sift.1.stop {
            let mut index = 0;
            while index < N {
                (blocks[index], index) = (block_at(isa, haystack, at + early[index].offset()), index + 1);
            }
            let lanes = T::lanes(isa, early, blocks);
            if isa.any(lanes) {
                sift.confirm(isa, haystack, at, isa.bits(lanes));
            }
            at += BLOCK;
            if IS_LONG && at + 4 * BLOCK + reach <= haystack.len() && at + 2 * BLOCK <= sift.1.stop {
                // Loads for the first probe then stay inside one cache line.
                at -= (haystack.as_ptr().addr() + at + early[0].offset()) % BLOCK;
                let count = (haystack.len() - reach).min(sift.1.stop).saturating_sub(at) / (2 * BLOCK);
                at = if sift.pairs(isa, early, haystack, at, count) {
                    sift.1.at
                } else {
                    at + count * 2 * BLOCK
                };
            }
        }
        if sift.1.stop != 0 {
            sift.1.places.next = at;
        }
    }

    #[inline(always)]
    fn run_portably(self, haystack: &[u8]) {
        portable_sieve::sift(self.0.1, haystack);
    }
}

/// The first members of a set, from one offset to another.
struct FirstMember<'a>(&'a ByteSet, usize, usize);

impl Kernel for FirstMember<'_> {
    type Output = Option<(usize, u64)>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Option<(usize, u64)> {
        let Self(set, mut at, last) = self;
        while at < haystack.len() && at <= last {
            let (block, inside) = isa.load_up_to(&haystack[at..]);
            if let bits @ 1.. = isa.members(block, set) & inside {
                return Some((at, bits));
            }
            at += BLOCK;
        }
        None
    }
}

/// The first run of a set with some length, from an offset on.
struct FirstRun<'a>(&'a ByteSet, usize, usize);

impl Kernel for FirstRun<'_> {
    type Output = Option<usize>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Option<usize> {
        let Self(set, len, mut at) = self;
        let (set, mut start) = (I::general(set), at);
        while start + len <= haystack.len() {
            let (block, inside) = isa.load_up_to(&haystack[at..]);
            let members = isa.members(block, &set) & inside;
            if at + members.trailing_ones() as usize >= start + len {
                return Some(start);
            }
            if len < BLOCK
                && let starts @ 1.. = !spread_down(!members, len) & u64::MAX >> (len - 1)
            {
                return Some(at + starts.trailing_zeros() as usize);
            }
            at += BLOCK;
            if members != u64::MAX {
                start = at - members.leading_ones() as usize;
            }
        }
        None
    }
}

/// The lanes that have one of `bits` among the `len` from them on.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn spread_down(mut bits: u64, len: usize) -> u64 {
    let (len, mut covered) = (len.min(BLOCK), 1);
    while covered < len {
        let step = covered.min(len - covered);
        (bits, covered) = (bits | bits >> step, covered + step);
    }
    bits
}
