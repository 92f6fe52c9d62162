//! Looking for a factor, 64 places at a time.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::{Buckets, ByteProbe, Grams, Prefilter, Probe, Searcher, Sieve, Sought};

use crate::vector::{BLOCK, Isa, Kernel, dispatch, load_up_to, load_word, low_bits};

/// The offset of a block, and a bit for each place in it that has passed. At least one has.
type Passed = (usize, u64);

/// The first places from `at` on that pass the prefilter, or without one can start a match. It may
/// give up after `last`.
#[inline]
pub(super) fn next_places(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    at: usize,
    last: usize,
) -> Option<Passed> {
    match &searcher.prefilter {
        Some(prefilter) => sift(prefilter, haystack, at, last),
        None => dispatch(FirstMember(&searcher.first_set, at, last), haystack),
    }
}

/// The first place from `at` on where `sought` may be. It may give up after `last`.
pub(super) fn sought(sought: &Sought<'_>, haystack: &[u8], at: usize, last: usize) -> Option<usize> {
    match sought {
        Sought::Factor(prefilter) => {
            sift(prefilter, haystack, at, last).map(|(base, bits)| base + bits.trailing_zeros() as usize)
        }
        Sought::Run { set, len } => {
            dispatch(FirstRun(set, *len, at), &haystack[..haystack.len().min(last.saturating_add(*len))])
        }
    }
}

fn sift(prefilter: &Prefilter<'_>, haystack: &[u8], at: usize, last: usize) -> Option<Passed> {
    let end = haystack.len().checked_sub(prefilter.len)?.saturating_add(1);
    let range = Range { prefilter, at, stop: end.min(last.saturating_add(1)), end };
    match prefilter.first {
        Sieve::Bytes(probes) if probes.len() == 2 => dispatch(Sift::<_, 2>(probes, &range), haystack),
        Sieve::Bytes(probes) => dispatch(Sift::<_, 3>(probes, &range), haystack),
        Sieve::Sets(probes) if probes.len() == 2 => dispatch(Sift::<_, 2>(probes, &range), haystack),
        Sieve::Sets(probes) => dispatch(Sift::<_, 3>(probes, &range), haystack),
        Sieve::Buckets { probes, early: 3 } => dispatch(Sift::<_, 3>(probes, &range), haystack),
        Sieve::Buckets { probes, .. } => dispatch(Sift::<_, 4>(probes, &range), haystack),
    }
}

/// The block at `at`, with anything in the lanes past the end.
#[inline(always)]
fn block_at<I: Isa>(isa: I, haystack: &[u8], at: usize) -> I::Block {
    load_up_to(isa, &haystack[at.min(haystack.len())..]).0
}

/// One form of [`Sieve`].
trait Test: Copy {
    fn offset(&self) -> usize;

    /// The places from `at` on that pass. There is a block for each `early` probe.
    fn passes<I: Isa, const N: usize>(
        isa: I,
        early: &[Self; N],
        blocks: [I::Block; N],
        late: &[Self],
        haystack: &[u8],
        at: usize,
    ) -> u64;
}

/// Defines a [`Test`] whose probes each pass some lanes.
macro_rules! lane_test {
    ($probe:ty, |$isa:ident, $one:ident, $block:ident| $lanes:expr) => {
        impl Test for $probe {
            #[inline(always)]
            fn offset(&self) -> usize {
                self.offset
            }

            #[inline(always)]
            fn passes<I: Isa, const N: usize>(
                $isa: I,
                early: &[Self; N],
                blocks: [I::Block; N],
                _: &[Self],
                _: &[u8],
                _: usize,
            ) -> u64 {
                let (mut all, mut index) = (None, 0);
                while index < N {
                    let ($one, $block) = (&early[index], blocks[index]);
                    let lanes = $lanes;
                    all = Some(if let Some(all) = all { $isa.both(all, lanes) } else { lanes });
                    index += 1;
                }
                match all {
                    Some(all) if $isa.any(all) => $isa.bits(all),
                    _ => 0,
                }
            }
        }
    };
}

lane_test!(ByteProbe, |isa, probe, block| isa.equal(block, probe.value[0], probe.value[1]));
lane_test!(Probe, |isa, probe, block| isa.in_set(block, &probe.set.in_general_form()));

impl Test for Buckets {
    #[inline(always)]
    fn offset(&self) -> usize {
        self.offset
    }

    #[inline(always)]
    fn passes<I: Isa, const N: usize>(
        isa: I,
        early: &[Self; N],
        blocks: [I::Block; N],
        late: &[Self],
        haystack: &[u8],
        at: usize,
    ) -> u64 {
        let (mut passed, mut index) = (isa.load(&[0xFF; BLOCK]), 0);
        while index < N {
            (passed, index) = (isa.keep_buckets(passed, blocks[index], &early[index]), index + 1);
        }
        if !isa.any(isa.nonzero(passed)) {
            return 0;
        }
        for probe in late {
            passed = isa.keep_buckets(passed, block_at(isa, haystack, at + probe.offset), probe);
        }
        isa.bits(isa.nonzero(passed))
    }
}

struct Range<'a> {
    prefilter: &'a Prefilter<'a>,
    at: usize,
    /// No block need start here or later.
    stop: usize,
    /// The factor fits only before this place.
    end: usize,
}

impl Range<'_> {
    /// Those of the places `bits` from `at` on that pass the later tests.
    #[inline(always)]
    fn refine<I: Isa>(&self, isa: I, haystack: &[u8], at: usize, mut bits: u64) -> u64 {
        if self.end - at < BLOCK {
            bits &= low_bits(self.end - at);
        }
        for probe in self.prefilter.second {
            if bits == 0 {
                break;
            }
            bits &= isa.members(block_at(isa, haystack, at + probe.offset), &probe.set);
        }
        if let Some(grams) = &self.prefilter.grams { keep_grams(grams, &haystack[at..], bits) } else { bits }
    }
}

#[inline(never)]
fn keep_grams(grams: &Grams<'_>, text: &[u8], places: u64) -> u64 {
    let (mut left, mut kept) = (places, 0);
    while left != 0 {
        let place = left.trailing_zeros();
        let rest = &text[place as usize..];
        let bytes = if let Some(&bytes) = rest.first_chunk() {
            u64::from_le_bytes(bytes)
        } else {
            load_word(rest) as u64
        };
        let bit = Grams::bit(bytes, grams.mask, grams.bits.len());
        kept |= u64::from(grams.bits[(bit / 8) as usize] >> (bit % 8) & 1) << place;
        left &= left - 1;
    }
    kept
}

struct Sift<'a, T, const N: usize>(&'a [T], &'a Range<'a>);

impl<T: Test, const N: usize> Kernel for Sift<'_, T, N> {
    type Output = Option<Passed>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Option<Passed> {
        let (Self(_, range), (early, late)) = (&self, self.0.split_first_chunk::<N>()?);
        let (mut at, mut blocks) = (range.at, [isa.load(&[0; BLOCK]); N]);
        while at < range.stop {
            for index in 0..N {
                blocks[index] = block_at(isa, haystack, at + early[index].offset());
            }
            let bits = T::passes(isa, early, blocks, late, haystack, at);
            if bits != 0
                && let bits @ 1.. = range.refine(isa, haystack, at, bits)
            {
                return Some((at, bits));
            }
            at += BLOCK;
            if at + 2 * BLOCK + range.prefilter.reach > haystack.len() || at >= range.stop {
                continue;
            }
            // Loads for the first probe then stay inside one cache line.
            at -= (haystack.as_ptr().addr() + at + early[0].offset()) % BLOCK;
            let count = ((haystack.len() - at - range.prefilter.reach) / BLOCK)
                .min((range.stop - at).div_ceil(BLOCK));
            let mut rows: [&[[u8; BLOCK]]; N] = [&[]; N];
            for index in 0..N {
                rows[index] = &haystack[at + early[index].offset()..].as_chunks().0[..count];
            }
            let mut block = 0;
            while block < count {
                let mut index = 0;
                while index < N {
                    (blocks[index], index) = (isa.load(&rows[index][block]), index + 1);
                }
                let base = at + block * BLOCK;
                let bits = T::passes(isa, early, blocks, late, haystack, base);
                if bits != 0 {
                    core::hint::cold_path();
                    if let bits @ 1.. = range.refine(isa, haystack, base, bits) {
                        return Some((base, bits));
                    }
                }
                block += 1;
            }
            at += count * BLOCK;
        }
        None
    }
}

/// The first members of a set, from one offset to another.
struct FirstMember<'a>(&'a ByteSet, usize, usize);

impl Kernel for FirstMember<'_> {
    type Output = Option<Passed>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Option<Passed> {
        let Self(set, mut at, last) = self;
        while at < haystack.len() && at <= last {
            let (block, inside) = load_up_to(isa, &haystack[at..]);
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
        let (set, mut start) = (set.in_general_form(), at);
        while start + len <= haystack.len() {
            let (block, inside) = load_up_to(isa, &haystack[at..]);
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
#[inline(always)]
pub(super) fn spread_down(mut bits: u64, len: usize) -> u64 {
    let (len, mut covered) = (len.min(BLOCK), 1);
    while covered < len {
        let step = covered.min(len - covered);
        (bits, covered) = (bits | bits >> step, covered + step);
    }
    bits
}
