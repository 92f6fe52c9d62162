//! The steps that read the input.

use core::ops::Range;

use regex_dfa_tables::context::{Condition, Kind};
use regex_dfa_tables::dfa::FixedRun;
use regex_dfa_tables::steps::Class;

use super::masks::{Masks, StopSets, fill};
use crate::dfa::shapes::fixed_run;
use crate::vector::{BLOCK, HAS_VECTORS, are_vectors_slow};

/// The steps cannot tell whether there is a match, or not in linear time.
#[derive(Clone, Copy, Debug)]
pub struct GaveUp;

const NO_BASE: usize = usize::MAX / 2 + 1;

/// Whether a step has passed.
type Verdict = Result<bool, GaveUp>;

/// A place in the input, with masks of the bytes there. A run's end is then known with no branch to mispredict.
pub struct Walker<'a, S> {
    pub(super) input: &'a [u8],
    pub(super) at: usize,
    /// Where the last run would end at its shortest.
    pub(super) floor: usize,
    /// The offset of the masks' first bit.
    base: usize,
    sets: S,
    masks: &'a mut Masks,
}

impl<'a, S: StopSets> Walker<'a, S> {
    /// Starts `at` an offset of `input`. The `masks` are apart from it, so that it can stay in registers.
    #[inline(always)]
    pub(crate) fn new(input: &'a [u8], at: usize, sets: S, masks: &'a mut Masks) -> Self {
        let has_masks =
            HAS_VECTORS && !are_vectors_slow() && !sets.get().is_empty() && fill(masks, sets, input, at);
        // Without masks, no offset is within their reach.
        Self { input, at, floor: at, base: if has_masks { at } else { NO_BASE }, sets, masks }
    }

    /// A bit for each offset from the base on at which a run of `class` stops.
    #[inline(always)]
    fn stops(&self, class: &Class) -> Option<u64> {
        self.masks.get(class.mask as usize).copied().filter(|_| HAS_VECTORS)
    }

    /// The offset so many bytes `back`.
    #[inline(always)]
    #[must_use]
    pub fn offset(&self, back: u32) -> usize {
        self.at - back as usize
    }

    /// Whether all has been read.
    #[inline(always)]
    #[must_use]
    pub fn is_at_end(&self) -> bool {
        self.at == self.input.len()
    }

    /// Reads `len` bytes that pass `test`.
    #[inline(always)]
    fn take(&mut self, len: usize, is_partial: bool, test: impl FnOnce(&[u8]) -> bool) -> Verdict {
        // A row that is cut short fails whatever its bytes are, since no character is shorter than one.
        let Some(bytes) = self.input.get(self.at..self.at + len) else { return Ok(false) };
        if test(bytes) {
            self.at += len;
            Ok(true)
        } else if is_partial && !bytes.is_ascii() {
            Err(GaveUp)
        } else {
            Ok(false)
        }
    }

    /// Reads a row of known bytes.
    #[inline(always)]
    pub fn text(&mut self, text: &[u8], is_partial: bool) -> Verdict {
        self.take(text.len(), is_partial, |bytes| bytes == text)
    }

    /// Reads a row of bytes within bounds.
    #[inline(always)]
    pub fn row(&mut self, row: &FixedRun<'_>, is_partial: bool) -> Verdict {
        self.take(
            row.len,
            is_partial,
            #[inline(always)]
            |bytes| fixed_run(row, bytes),
        )
    }

    /// [`row`](Self::row) for bounds that are no constants, and go on for 16 bytes at least.
    #[cfg(feature = "dynamic")]
    #[inline(always)]
    pub(super) fn any_row(&mut self, [low, high]: [&[u8]; 2], len: usize, is_partial: bool) -> Verdict {
        use crate::vector::{Baseline, Narrow, chunk_at};

        let chunks = (chunk_at(self.input, self.at), low.first_chunk(), high.first_chunk());
        self.take(
            len,
            is_partial,
            #[inline(always)]
            |row| match (row, chunks) {
                ([byte], (_, Some(low), Some(high))) => (low[0]..=high[0]).contains(byte),
                (_, (Some(&bytes), Some(&low), Some(&high))) if HAS_VECTORS && len <= 16 => {
                    Baseline::within(bytes, low, high).trailing_ones() as usize >= len
                }
                _ => row
                    .iter()
                    .zip(low.iter().zip(high))
                    .all(|(byte, (low, high))| low <= byte && byte <= high),
            },
        )
    }

    /// Reads from `least` to `most` bytes of `class`, as many as there are.
    #[inline(always)]
    pub fn run(&mut self, class: &Class, least: u32, most: u32) -> Verdict {
        let (start, limit) = (self.at, bound(self.at, most));
        (self.at, self.floor) = (self.run_end(class, limit), start.saturating_add(least as usize));
        if self.at < limit {
            self.doubt(class)?;
        }
        Ok(self.at - start >= least as usize)
    }

    /// Whether a byte of `class` comes next, or with `may_end` none.
    #[inline(always)]
    pub fn sees(&self, class: &Class, may_end: bool) -> Verdict {
        self.doubt(class)?;
        Ok(if let Some(&byte) = self.input.get(self.at) { holds(class, byte) } else { may_end })
    }

    /// Whether the bits of a `condition` hold here.
    #[inline(always)]
    pub fn assert(&self, condition: u64, is_partial: bool) -> Verdict {
        let kind = |byte: Option<&u8>| match byte {
            Some(0x80..) if is_partial => Err(GaveUp),
            _ => Ok(byte.map_or(Kind::Edge, |&byte| Kind::of_byte(byte))),
        };
        let (behind, ahead) =
            (kind(self.input.get(self.at.wrapping_sub(1)))?, kind(self.input.get(self.at))?);
        Ok(Condition(condition).holds(behind, ahead))
    }

    /// Goes back to the last offset of the run with no `skipped` byte.
    #[inline(always)]
    pub(super) fn retreat(&mut self, skipped: &Class, may_end: bool) -> bool {
        if self.is_at_end() {
            if may_end || self.at == self.floor {
                return may_end;
            }
            self.at -= 1;
        }
        let (offset, stops) = (self.at.wrapping_sub(self.base), self.stops(skipped));
        if let Some(stops) = stops.filter(|_| offset < BLOCK) {
            let distance = (stops << (BLOCK - 1 - offset)).leading_zeros() as usize;
            if distance <= offset {
                self.at -= distance;
                return self.at >= self.floor;
            }
        }
        let stop = self.input[self.floor..=self.at].iter().rposition(|&byte| !holds(skipped, byte));
        stop.map(|stop| self.at = self.floor + stop).is_some()
    }

    /// Passes over `skipped` bytes, up to `most` after the run's floor. Says whether the run can still grow.
    #[inline(always)]
    pub(super) fn advance(&mut self, class: &Class, skipped: &Class, most: u32) -> Verdict {
        let limit = bound(self.floor, most);
        self.at = self.run_end(skipped, limit);
        Ok(self.at < limit && self.sees(class, false)?)
    }

    #[inline(always)]
    fn doubt(&self, class: &Class) -> Result<(), GaveUp> {
        if class.is_partial && self.input.get(self.at).is_some_and(|byte| !byte.is_ascii()) {
            Err(GaveUp)
        } else {
            Ok(())
        }
    }

    /// The end of the run of `class`, or `limit` if that comes first.
    #[inline(always)]
    fn run_end(&mut self, class: &Class, limit: usize) -> usize {
        let offset = self.at.wrapping_sub(self.base);
        match self.stops(class) {
            Some(stops) if offset < BLOCK && stops >> offset != 0 => {
                limit.min(self.at + (stops >> offset).trailing_zeros() as usize)
            }
            None if limit - self.at == 1 => {
                self.at + usize::from(matches!(self.input.get(self.at), Some(&byte) if holds(class, byte)))
            }
            None if S::ARE_CONSTANT => bytewise_end(class, self.input, self.at, limit),
            _ => {
                let end;
                (end, self.base) =
                    distant_end(self.masks, self.base, self.sets, class, self.input, self.at..limit);
                end
            }
        }
    }
}

/// The end of a run within `range` that the masks at `base` do not show, and their new base.
#[inline(never)]
fn distant_end(
    masks: &mut Masks,
    base: usize,
    sets: impl StopSets,
    class: &Class,
    input: &[u8],
    Range { start: mut at, end: limit }: Range<usize>,
) -> (usize, usize) {
    let mask = class.mask as usize;
    while base != NO_BASE && mask < masks.len() && fill(masks, sets, input, at) {
        if masks[mask] != 0 || limit - at <= BLOCK {
            return (limit.min(at + masks[mask].trailing_zeros() as usize), at);
        }
        at += BLOCK;
    }
    (bytewise_end(class, input, at, limit), base)
}

#[inline(always)]
fn bytewise_end(class: &Class, input: &[u8], mut at: usize, limit: usize) -> usize {
    while at < limit && at < input.len() && holds(class, input[at]) {
        at += 1;
    }
    at
}

/// The offset `most` bytes after `at`.
#[inline(always)]
fn bound(at: usize, most: u32) -> usize {
    if most == u32::MAX { usize::MAX } else { at.saturating_add(most as usize) }
}

#[inline(always)]
fn holds(class: &Class, byte: u8) -> bool {
    match class.bytes.few_ranges() {
        Some(&[(first, last)]) => {
            (byte.wrapping_sub(first) <= last - first) != class.bytes.ranges_are_complement
        }
        _ => class.bytes.contains(byte),
    }
}
