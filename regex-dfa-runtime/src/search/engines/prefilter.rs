//! Finding the places where a match can be, 64 at a time.
//!
//! Every match holds a *factor*: a few consecutive bytes, each from a known set. The rarest of these
//! sets are tested first.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::{Buckets, Prefilter, Probe};

use crate::vector::{BLOCK, Isa, Kernel, Level, dispatch, low_bits};

/// The same probe, if it is for one byte, in a form that shows the optimiser so.
#[inline(always)]
fn as_byte(probe: Probe) -> Option<Probe> {
    let byte = probe.set.only_member()?;
    Some(Probe { set: probe.set.known_as(byte), ..probe })
}

#[inline(always)]
fn load<I: Isa, const IS_WHOLE: bool>(isa: I, bytes: &[u8], offset: usize) -> I::Block {
    let rest = &bytes[if IS_WHOLE { offset } else { offset.min(bytes.len()) }..];
    match rest.first_chunk() {
        Some(whole) => isa.load(whole),
        None if IS_WHOLE => unreachable!("the window holds every probe"),
        None => isa.load_partial(rest),
    }
}

#[inline(always)]
fn first_places<I: Isa, const IS_WHOLE: bool>(
    isa: I,
    probes: &[Probe],
    buckets: &[Buckets],
    bytes: &[u8],
) -> u64 {
    if I::LEVEL >= Level::Avx2 && !buckets.is_empty() {
        let mut passed = isa.load(&[0xFF; BLOCK]);
        for (probe, buckets) in probes.iter().zip(buckets) {
            passed = isa.keep_buckets(passed, load::<I, IS_WHOLE>(isa, bytes, probe.offset), buckets);
        }
        return isa.members(passed, &const { ByteSet::new(&[(1, 0xFF)]) });
    }
    let mut places = u64::MAX;
    for probe in probes {
        places &= isa.members(load::<I, IS_WHOLE>(isa, bytes, probe.offset), &probe.set);
    }
    places
}

/// An offset from `at` on, and a bit for each of the 64 places from there where the factor can
/// start. It can start nowhere before them.
#[inline(always)]
pub(super) fn next_places<I: Isa>(
    prefilter: &Prefilter<'_>,
    isa: I,
    haystack: &[u8],
    mut at: usize,
) -> Option<(usize, u64)> {
    loop {
        #[cfg(feature = "simd")]
        if I::LEVEL == Level::Portable {
            at = skip_by_memchr(prefilter, haystack, at)?;
        }
        let rest = haystack.get(at..)?;
        // Fixed shapes, so that the loop is unrolled even where the probes are not constant.
        let (rest, mut places) = match *prefilter.first {
            [a] => skip_blocks(prefilter, isa, &[a], prefilter.buckets, rest),
            [a, b] => match (as_byte(a), as_byte(b)) {
                (Some(a), Some(b)) if prefilter.buckets.is_empty() => {
                    skip_blocks(prefilter, isa, &[a, b], &[], rest)
                }
                _ => skip_blocks(prefilter, isa, &[a, b], prefilter.buckets, rest),
            },
            [a, b, c] => skip_blocks(prefilter, isa, &[a, b, c], prefilter.buckets, rest),
            _ => skip_blocks(prefilter, isa, prefilter.first, prefilter.buckets, rest),
        };
        let count = (rest.len() + 1).checked_sub(prefilter.len).filter(|&count| count > 0)?;
        if places == 0 {
            places = first_places::<I, false>(isa, prefilter.first, prefilter.buckets, rest);
        }
        if count < BLOCK {
            places &= low_bits(count);
        }
        if places != 0 {
            for probe in prefilter.second {
                places &= isa.members(load::<I, false>(isa, rest, probe.offset), &probe.set);
            }
        }
        at = haystack.len() - rest.len();
        if places != 0 {
            return Some((at, places));
        }
        at += BLOCK;
    }
}

/// Passes over whole blocks in which no place passes, and gives the places of the next one.
#[inline(always)]
fn skip_blocks<'h, I: Isa>(
    prefilter: &Prefilter<'_>,
    isa: I,
    probes: &[Probe],
    buckets: &[Buckets],
    mut rest: &'h [u8],
) -> (&'h [u8], u64) {
    // After one short step, the first probe's loads no longer straddle cache lines.
    let mut step = BLOCK - (rest.as_ptr().addr() + probes.first().map_or(0, |probe| probe.offset)) % BLOCK;
    while let Some(window) = rest.get(..prefilter.reach + BLOCK) {
        match first_places::<I, true>(isa, probes, buckets, window) {
            0 => rest = &rest[core::mem::replace(&mut step, BLOCK).min(BLOCK)..],
            places => return (rest, places),
        }
    }
    (rest, 0)
}

/// Whether a match can start with `byte`, where the factor does not show that already.
#[inline(always)]
pub(super) fn can_start(prefilter: &Prefilter<'_>, byte: u8) -> bool {
    prefilter.before.0 == prefilter.before.1 || prefilter.first_set.contains(byte)
}

/// memchr has vector code for processors that this crate has none for.
#[cfg(feature = "simd")]
#[inline]
fn skip_by_memchr(prefilter: &Prefilter<'_>, haystack: &[u8], at: usize) -> Option<usize> {
    match prefilter.first.first().and_then(|probe| Some((probe.offset, probe.set.only_member()?))) {
        Some((offset, byte)) => Some(at + memchr::memchr(byte, haystack.get(at + offset..)?)?),
        None => Some(at),
    }
}

/// The earliest offset from `at` on where a match can start, and the offset up to which asking
/// again would only find the same factor.
#[inline]
pub(crate) fn next_start(prefilter: &Prefilter<'_>, haystack: &[u8], at: usize) -> Option<(usize, usize)> {
    let (base, places) = dispatch(NextPlaces(prefilter, at + prefilter.before.0), haystack)?;
    let place = base + places.trailing_zeros() as usize;
    Some((earliest_start(prefilter, haystack, place, at), place + 1 - prefilter.before.0))
}

/// The earliest start, from `floor` on, of a match whose factor is at `place` or later.
#[inline(always)]
pub(super) fn earliest_start(
    prefilter: &Prefilter<'_>,
    haystack: &[u8],
    place: usize,
    floor: usize,
) -> usize {
    if prefilter.before.0 == prefilter.before.1 {
        return floor.max(place.saturating_sub(prefilter.before.0));
    }
    let (mut start, floor) = (place, floor.max(place.saturating_sub(prefilter.before.1)));
    while start > floor && prefilter.before_set.contains(haystack[start - 1]) {
        start -= 1;
    }
    start
}

struct NextPlaces<'a>(&'a Prefilter<'a>, usize);

impl Kernel for NextPlaces<'_> {
    type Output = Option<(usize, u64)>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Self::Output {
        next_places(self.0, isa, haystack, self.1)
    }
}
