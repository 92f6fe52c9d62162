//! One repeated class, whose matches are read off masks.

use regex_dfa_tables::search::{Run, RunChars};
use regex_dfa_tables::utf8;

use super::interface::Strategy;
use crate::search::batch::{Batch, Goal, Span};
use crate::search::behind::Behind;
use crate::search::parts::Parts;
use crate::search::prefilter::spread_down;
use crate::vector::{BLOCK, IS_SMALL_DEVICE, Isa, Kernel, are_vectors_slow, dispatch, low_bits};

/// How many bytes are decoded at a time when one match is wanted.
const SHORT_STRETCH: usize = 16;

impl Strategy for Run<'_> {
    #[inline]
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span> {
        Batch::one(goal, &mut Behind::default(), |batch| self.find_many(parts, haystack, at, batch))
    }

    #[inline]
    fn match_at(&self, _: &Parts<'_>, haystack: &[u8], at: usize, _: &mut Behind) -> Option<usize> {
        attempt(self, haystack, at, self.most).ok()
    }

    #[inline(always)]
    fn find_many(&self, _: &Parts<'_>, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        let most = if batch.goal == Goal::Span || self.is_whole { self.most } else { self.least };
        let at = self.chars.map_or(at, |chars| chars.columns.classifier.next_boundary(haystack, at));
        let runs = &mut Runs { run: self, at, most, batch };
        if const { IS_SMALL_DEVICE } || (cfg!(debug_assertions) && are_vectors_slow()) {
            runs.one_by_one(haystack);
        } else {
            dispatch(runs, haystack);
        }
    }
}

/// The end of a match of up to `most` members at `start`; or else where the next can start.
#[inline]
fn attempt(run: &Run<'_>, haystack: &[u8], start: usize, most: usize) -> Result<usize, usize> {
    let (mut end, mut count) = (start, 0);
    if run.is_whole && follows_member(run, haystack, start) {
        return Err(start + symbol_at(run, haystack, start).1);
    }
    while end < haystack.len() && (count < most || run.is_whole) {
        match symbol_at(run, haystack, end) {
            (true, width) => (end, count) = (end + width, count + 1),
            (false, width) if count == 0 => return Err(end + width),
            (false, _) => break,
        }
    }
    if run.least <= count && count <= most { Ok(end) } else { Err(end) }
}

/// Whether the symbol at `at` is a member, and its width.
#[inline(always)]
fn symbol_at(run: &Run<'_>, haystack: &[u8], at: usize) -> (bool, usize) {
    match run.chars {
        Some(chars) => {
            let (class, width) = chars.columns.at(haystack, at);
            (chars.classes[class] == 1, width)
        }
        None => (run.bytes.contains(haystack[at]), if run.is_wide { utf8::width(haystack[at]) } else { 1 }),
    }
}

#[inline]
fn follows_member(run: &Run<'_>, haystack: &[u8], at: usize) -> bool {
    at > 0
        && match run.chars {
            Some(chars) => chars.classes[chars.columns.before(haystack, at).0] == 1,
            None => run.bytes.contains(haystack[at - 1]),
        }
}

struct Runs<'a, 'b> {
    run: &'a Run<'a>,
    at: usize,
    most: usize,
    batch: &'a mut Batch<'b>,
}

impl Kernel for &mut Runs<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) {
        let (run, set, mut at) = (self.run, I::general(&self.run.bytes), self.at);
        // The run that reaches the block, and whether one does. One that began too early does not count.
        let (mut open, mut carry) = (None, u64::from(run.is_whole && follows_member(run, haystack, at)));
        while at < haystack.len() {
            if at > self.batch.horizon {
                self.batch.has_more = true;
                return;
            }
            let (block, inside) = isa.load_up_to(&haystack[at..]);
            let (mut members, mut len) = (isa.members(block, &set) & inside, BLOCK);
            if let Some(chars) = run.chars
                && let wide @ 1.. = isa.non_ascii(block) & inside
            {
                let pairs = isa.bits(isa.equal(block, 0xDF, 0x1F))
                    & (isa.bits(isa.equal(block, 0xBF, 0x3F)) & inside) >> 1;
                let limit = if self.batch.capacity() == 1 {
                    (wide.trailing_zeros() as usize + SHORT_STRETCH).min(BLOCK - 4)
                } else {
                    BLOCK - 4
                };
                let pairs = pairs & low_bits(limit);
                members |= two_byte_members(chars.two_bytes, &haystack[at..], pairs);
                if let others @ 1.. = wide & !(pairs * 3) {
                    (members, len) = with_wide(chars, haystack, at, members, others, limit);
                }
            }
            let outside = !members & u64::MAX >> (BLOCK - len);
            if let Some(start) = open {
                let end = at + (outside.trailing_zeros() as usize).min(len);
                // A run can be far longer than its matches, so they do not wait for its end.
                if outside != 0 || (!run.is_whole && (end - start) / 4 > self.most) {
                    let Some(rest) = self.cut(isa, haystack, start, end, outside != 0) else { return };
                    open = (outside == 0).then_some(rest);
                }
            }
            let mut starts = members & !(members << 1 | carry) & !spread_down(outside, self.run.least);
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
    /// Adds the first match, where masks would be slower or larger.
    #[inline]
    fn one_by_one(&mut self, haystack: &[u8]) {
        let mut start = self.at;
        while start < haystack.len() {
            match attempt(self.run, haystack, start, self.most) {
                Ok(end) => return self.batch.push_only((start, end)),
                Err(next) => start = next,
            }
        }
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
        while end - start >= self.run.least {
            let mut stop = start + (end - start).min(self.most);
            if self.run.is_wide && (stop < end || (self.run.least > 1 && (end - start) / 4 < self.run.least))
            {
                let (len, count) = count_chars(isa, &haystack[start..], end - start, self.most);
                if count < self.run.least {
                    break;
                }
                stop = start + len;
            }
            let (may_grow, is_too_long) = (stop == end && !is_complete, stop < end && self.run.is_whole);
            if may_grow || is_too_long {
                break;
            }
            if self.batch.push((start, stop)) {
                return None;
            }
            start = stop;
        }
        Some(start)
    }
}

/// Adds the bytes of the `wide` members, and says how many lanes are then right.
#[inline]
fn with_wide(
    chars: &RunChars<'_>,
    haystack: &[u8],
    at: usize,
    mut members: u64,
    mut wide: u64,
    limit: usize,
) -> (u64, usize) {
    while wide != 0 {
        let mut lane = wide.trailing_zeros() as usize;
        // The next lane is known before the mask is.
        while wide >> lane & 1 == 1 {
            if lane >= limit {
                return (members & low_bits(lane), lane);
            }
            let (class, width) = chars.columns.classifier.class_at(haystack, at + lane);
            members |= (u64::from(chars.classes[class]) * low_bits(width)) << lane;
            lane += width;
        }
        wide &= !low_bits(lane);
    }
    (members, BLOCK)
}

/// Both bytes of each member among the characters that start in the lanes `pairs`.
#[inline(always)]
fn two_byte_members(bits: &[u8; 256], text: &[u8], mut pairs: u64) -> u64 {
    let mut members = 0;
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
fn count_chars<I: Isa>(isa: I, text: &[u8], len: usize, most: usize) -> (usize, usize) {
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
