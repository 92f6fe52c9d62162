//! The matches of one repeated class, read off masks.

use regex_dfa_tables::search::{Repeat, Searcher};

use super::found::{Found, Wanted};
use super::sieve::spread_down;
use crate::vector::{BLOCK, Isa, Kernel, dispatch, low_bits};

/// How many bytes are decoded at a time when one match is wanted.
const SHORT_STRETCH: usize = 16;

pub(super) fn find(
    searcher: &Searcher<'_>,
    repeat: &Repeat<'_>,
    haystack: &[u8],
    at: usize,
    found: &mut Found<'_>,
) {
    let (least, most) = repeat.counts;
    let most = if found.wanted != Wanted::Span && !repeat.is_whole { least } else { most };
    dispatch(&mut Runs { searcher, repeat, at, least, most, found }, haystack);
}

struct Runs<'a, 'f> {
    searcher: &'a Searcher<'a>,
    repeat: &'a Repeat<'a>,
    at: usize,
    least: usize,
    most: usize,
    found: &'a mut Found<'f>,
}

impl Kernel for &mut Runs<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) {
        let (repeat, set) = (self.repeat, I::general(&self.repeat.bytes));
        let mut at = if repeat.classes.is_empty() {
            self.at
        } else {
            self.searcher.classifier.next_boundary(haystack, self.at)
        };
        // The run that reaches the block, and whether one does. One that began too early does not count.
        let (mut open, mut carry) =
            (None, u64::from(repeat.is_whole && at > 0 && self.follows_member(haystack, at)));
        while at < haystack.len() {
            if at > self.found.horizon {
                self.found.has_more = true;
                return;
            }
            let (block, inside) = isa.load_up_to(&haystack[at..]);
            let (mut members, mut len) = (isa.members(block, &set) & inside, BLOCK);
            if !repeat.classes.is_empty()
                && let wide @ 1.. = isa.non_ascii(block) & inside
            {
                let pairs = isa.bits(isa.equal(block, 0xDF, 0x1F))
                    & (isa.bits(isa.equal(block, 0xBF, 0x3F)) & inside) >> 1;
                let limit = if self.found.capacity() == 1 {
                    (wide.trailing_zeros() as usize + SHORT_STRETCH).min(BLOCK - 4)
                } else {
                    BLOCK - 4
                };
                let pairs = pairs & low_bits(limit);
                members |= two_byte_members(repeat.two_bytes, &haystack[at..], pairs);
                if let others @ 1.. = wide & !(pairs * 3) {
                    (members, len) = self.with_wide(haystack, at, members, others, limit);
                }
            }
            let outside = !members & u64::MAX >> (BLOCK - len);
            if let Some(start) = open {
                let end = at + (outside.trailing_zeros() as usize).min(len);
                // A run can be far longer than its matches, so they do not wait for its end.
                if outside != 0 || (!repeat.is_whole && (end - start) / 4 > self.most) {
                    let Some(rest) = self.cut(isa, haystack, start, end, outside != 0) else { return };
                    open = (outside == 0).then_some(rest);
                }
            }
            let mut starts = members & !(members << 1 | carry) & !spread_down(outside, self.least);
            while starts != 0 {
                let lane = starts.trailing_zeros() as usize;
                if outside >> lane == 0 {
                    open = Some(at + lane);
                } else if self
                    .cut(
                        isa,
                        haystack,
                        at + lane,
                        at + lane + (outside >> lane).trailing_zeros() as usize,
                        true,
                    )
                    .is_none()
                {
                    return;
                }
                starts &= starts - 1;
            }
            (at, carry) = (at + len, members >> (len - 1) & 1);
        }
        if let Some(start) = open {
            self.cut(isa, haystack, start, haystack.len(), true);
        }
    }
}

impl Runs<'_, '_> {
    fn follows_member(&self, haystack: &[u8], at: usize) -> bool {
        match self.repeat.classes {
            [] => self.repeat.bytes.contains(haystack[at - 1]),
            classes => classes[self.searcher.classifier.class_before(haystack, at).0] == 1,
        }
    }

    /// Adds the bytes of the `wide` members, and says how many lanes are then right.
    fn with_wide(
        &self,
        haystack: &[u8],
        at: usize,
        mut members: u64,
        mut wide: u64,
        limit: usize,
    ) -> (u64, usize) {
        let (classifier, classes) = (&self.searcher.classifier, self.repeat.classes);
        while wide != 0 {
            let mut lane = wide.trailing_zeros() as usize;
            // The next lane is known before the mask is.
            while wide >> lane & 1 == 1 {
                if lane >= limit {
                    return (members & low_bits(lane), lane);
                }
                let (class, width) = classifier.class_at(haystack, at + lane);
                members |= (u64::from(classes[class]) * low_bits(width)) << lane;
                lane += width;
            }
            wide &= !low_bits(lane);
        }
        (members, BLOCK)
    }

    /// Adds the matches in the run `start..end`, and gives the start of its rest, unless no more are wanted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cut<I: Isa>(
        &mut self,
        isa: I,
        haystack: &[u8],
        mut start: usize,
        end: usize,
        is_complete: bool,
    ) -> Option<usize> {
        while end - start >= self.least {
            let mut stop = start + (end - start).min(self.most);
            if self.repeat.is_wide && (stop < end || (self.least > 1 && (end - start) / 4 < self.least)) {
                let (len, count) = chars(isa, &haystack[start..], end - start, self.most);
                if count < self.least {
                    break;
                }
                stop = start + len;
            }
            if if stop == end { !is_complete } else { self.repeat.is_whole } {
                break;
            }
            if self.found.push((start, stop)) {
                return None;
            }
            start = stop;
        }
        Some(start)
    }
}

/// Both bytes of each member among the characters that start in the lanes `pairs`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn two_byte_members(bits: &[u8], text: &[u8], mut pairs: u64) -> u64 {
    let (Some(bits), mut members) = (bits.first_chunk::<256>(), 0) else { return 0 };
    while pairs != 0 {
        let lane = pairs.trailing_zeros() as usize;
        let char = usize::from(text[lane] & 0x1F) << 6 | usize::from(text[lane + 1] & 0x3F);
        members |= u64::from(bits[char / 8] >> (char % 8) & 1) << lane;
        pairs &= pairs - 1;
    }
    members * 3
}

/// The bytes in up to `most` characters of the first `len` bytes of `text`, and the number of those.
#[cfg_attr(not(debug_assertions), inline(always))]
fn chars<I: Isa>(isa: I, text: &[u8], len: usize, most: usize) -> (usize, usize) {
    let (mut at, mut count) = (0, 0);
    while at < len {
        let inside = if len - at < BLOCK { low_bits(len - at) } else { u64::MAX };
        let mut starts = !isa.bits(isa.equal(isa.load_up_to(&text[at..]).0, 0xBF, 0x3F)) & inside;
        if starts.count_ones() as usize > most - count {
            (count..most).for_each(|_| starts &= starts - 1);
            return (at + starts.trailing_zeros() as usize, most);
        }
        (at, count) = (at + BLOCK, count + starts.count_ones() as usize);
    }
    (len, count)
}
