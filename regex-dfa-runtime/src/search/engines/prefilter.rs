//! Finding the places where a match can be, 64 at a time.
//!
//! Every match holds a *factor*: a few consecutive bytes, each from a known set. The rarest of these
//! sets are tested first.

use crate::vector::{BLOCK, Buckets, ByteSet, Isa, Kernel, Level, dispatch, low_bits};

/// A test of the byte at one offset of the factor.
#[derive(Clone, Copy, Debug)]
pub struct Probe {
    /// The offset.
    pub offset: usize,
    /// The bytes that can be there.
    pub set: ByteSet,
}

impl Probe {
    /// The same probe, if it is for one byte, in a form that shows the optimiser so.
    #[inline(always)]
    fn as_byte(self) -> Option<Self> {
        let byte = self.set.only_member()?;
        Some(Self { set: self.set.known_as(byte), ..self })
    }
}

/// The factor of a pattern, and what a match holds before it.
#[derive(Clone, Copy, Debug)]
pub struct Prefilter<'a> {
    /// Tested on every block.
    pub first: &'a [Probe],
    /// For a factor that is one of several, these take the place of `first`, one for each. A place
    /// passes if one bucket of alternatives passes them all.
    pub buckets: &'a [Buckets],
    /// Tested on a block where some place has passed.
    pub second: &'a [Probe],
    /// The greatest offset in `first`.
    pub reach: usize,
    /// The length of the shortest factor.
    pub len: usize,
    /// Whether the probes test the whole pattern.
    pub is_exact: bool,
    /// The fewest and the most bytes of a match before the factor.
    pub before: (usize, usize),
    /// What those bytes can be.
    pub before_set: ByteSet,
    /// What the first byte of a match can be.
    pub first_set: ByteSet,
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

impl Prefilter<'_> {
    /// An offset from `at` on, and a bit for each of the 64 places from there where the factor can
    /// start. It can start nowhere before them.
    #[inline(always)]
    pub(super) fn next_places<I: Isa>(&self, isa: I, haystack: &[u8], mut at: usize) -> Option<(usize, u64)> {
        loop {
            #[cfg(feature = "simd")]
            if I::LEVEL == Level::Portable {
                at = self.skip_by_memchr(haystack, at)?;
            }
            let rest = haystack.get(at..)?;
            // Fixed shapes, so that the loop is unrolled even where the probes are not constant.
            let (rest, mut places) = match *self.first {
                [a] => self.skip_blocks(isa, &[a], self.buckets, rest),
                [a, b] => match (a.as_byte(), b.as_byte()) {
                    (Some(a), Some(b)) if self.buckets.is_empty() => {
                        self.skip_blocks(isa, &[a, b], &[], rest)
                    }
                    _ => self.skip_blocks(isa, &[a, b], self.buckets, rest),
                },
                [a, b, c] => self.skip_blocks(isa, &[a, b, c], self.buckets, rest),
                _ => self.skip_blocks(isa, self.first, self.buckets, rest),
            };
            let count = (rest.len() + 1).checked_sub(self.len).filter(|&count| count > 0)?;
            if places == 0 {
                places = first_places::<I, false>(isa, self.first, self.buckets, rest);
            }
            if count < BLOCK {
                places &= low_bits(count);
            }
            if places != 0 {
                for probe in self.second {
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
        &self,
        isa: I,
        probes: &[Probe],
        buckets: &[Buckets],
        mut rest: &'h [u8],
    ) -> (&'h [u8], u64) {
        // After one short step, the first probe's loads no longer straddle cache lines.
        let mut step =
            BLOCK - (rest.as_ptr().addr() + probes.first().map_or(0, |probe| probe.offset)) % BLOCK;
        while let Some(window) = rest.get(..self.reach + BLOCK) {
            match first_places::<I, true>(isa, probes, buckets, window) {
                0 => rest = &rest[core::mem::replace(&mut step, BLOCK).min(BLOCK)..],
                places => return (rest, places),
            }
        }
        (rest, 0)
    }

    /// Whether a match can start with `byte`, where the factor does not show that already.
    #[inline(always)]
    pub(super) fn can_start(&self, byte: u8) -> bool {
        self.before.0 == self.before.1 || self.first_set.contains(byte)
    }

    /// memchr has vector code for processors that this crate has none for.
    #[cfg(feature = "simd")]
    #[inline]
    fn skip_by_memchr(&self, haystack: &[u8], at: usize) -> Option<usize> {
        match self.first.first().and_then(|probe| Some((probe.offset, probe.set.only_member()?))) {
            Some((offset, byte)) => Some(at + memchr::memchr(byte, haystack.get(at + offset..)?)?),
            None => Some(at),
        }
    }

    /// The earliest offset from `at` on where a match can start, and the offset up to which asking
    /// again would only find the same factor.
    #[inline]
    pub(crate) fn next_start(&self, haystack: &[u8], at: usize) -> Option<(usize, usize)> {
        let (base, places) = dispatch(NextPlaces(self, at + self.before.0), haystack)?;
        let place = base + places.trailing_zeros() as usize;
        Some((self.earliest_start(haystack, place, at), place + 1 - self.before.0))
    }

    /// The earliest start, from `floor` on, of a match whose factor is at `place` or later.
    #[inline(always)]
    pub(super) fn earliest_start(&self, haystack: &[u8], place: usize, floor: usize) -> usize {
        if self.before.0 == self.before.1 {
            return floor.max(place.saturating_sub(self.before.0));
        }
        let (mut start, floor) = (place, floor.max(place.saturating_sub(self.before.1)));
        while start > floor && self.before_set.contains(haystack[start - 1]) {
            start -= 1;
        }
        start
    }
}

struct NextPlaces<'a>(&'a Prefilter<'a>, usize);

impl Kernel for NextPlaces<'_> {
    type Output = Option<(usize, u64)>;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Self::Output {
        self.0.next_places(isa, haystack, self.1)
    }
}
