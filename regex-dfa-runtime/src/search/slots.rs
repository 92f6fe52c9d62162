//! The groups of a match, in a size that needs neither an allocation nor a parameter of the type.

use regex_dfa_tables::search::StepSearch;

use super::batch::Span;
use crate::vector::IS_SMALL_DEVICE;

/// A search has up to three sets of slots on its stack.
const BYTES: usize = if IS_SMALL_DEVICE { 128 } else { 256 };

/// Offsets from the start of the match, plus one, each as narrow as its length allows. They begin at
/// the first group that took part. Groups are counted from 0 for group 1.
#[derive(Clone)]
pub struct Slots {
    cells: [u8; BYTES],
    start: usize,
    /// The bytes of one group are two to this power.
    shift: u32,
    /// The group in the first cells; until there is one, the first that is wanted.
    first: usize,
    /// So many groups from `first` on hold all that took part.
    count: usize,
    /// Whether a group that took part did not fit.
    is_cut: bool,
}

/// What [`Slots`] know of a group.
pub(crate) enum Group {
    At(Span),
    Absent,
    /// It takes another search.
    Unknown,
}

impl Slots {
    /// For the groups from `first` on.
    #[inline(always)]
    pub(super) fn new(first: usize) -> Self {
        Self { cells: [0; BYTES], start: 0, shift: 1, first, count: 0, is_cut: false }
    }

    #[inline(always)]
    pub(super) fn begin(&mut self, (start, end): Span) {
        self.start = start;
        self.shift = match (end - start) as u64 {
            ..0xFF => 1,
            0xFF..0xFFFF => 2,
            0xFFFF..0xFFFF_FFFF => 3,
            _ => 4,
        };
    }

    /// The groups that can still be stored are from this one on.
    #[inline]
    pub(super) fn wanted(&self) -> Option<usize> {
        (!self.is_cut).then_some(self.first)
    }

    /// Groups must be set in order.
    #[inline(always)]
    pub(super) fn set(&mut self, group: usize, span: Span) {
        if group < self.first {
            return;
        }
        if self.count == 0 {
            self.first = group;
        }
        self.count = group - self.first + 1;
        let (index, start, end) = (group - self.first, span.0 - self.start + 1, span.1 - self.start + 1);
        match self.shift {
            _ if index >= BYTES >> self.shift => (self.is_cut, self.count) = (true, usize::MAX / 2),
            1 => *self.cell(index) = [start as u8, end as u8],
            2 => *self.cell(index) = (start as u32 | (end as u32) << 16).to_le_bytes(),
            3 => *self.cell(index) = (start as u64 | (end as u64) << 32).to_le_bytes(),
            _ => *self.cell(index) = (start as u128 | (end as u128) << 64).to_le_bytes(),
        }
    }

    /// Takes a match and all its `groups`.
    pub(super) fn set_all(&mut self, span: Span, groups: &[Option<Span>]) {
        self.begin(span);
        for (group, span) in groups.iter().enumerate() {
            span.iter().for_each(|&span| self.set(group, span));
        }
    }

    /// Here and in `pair` the index is in range; the remainder spares the code of a check.
    #[inline(always)]
    fn cell<const WIDTH: usize>(&mut self, index: usize) -> &mut [u8; WIDTH] {
        &mut self.cells.as_chunks_mut().0[index % (BYTES / WIDTH)]
    }

    /// `group` is not before the first that was wanted.
    #[inline(always)]
    pub(crate) fn get(&self, group: usize) -> Group {
        let index = group.wrapping_sub(self.first);
        if index >= self.count {
            return Group::Absent;
        }
        let [start, end] = match self.shift {
            _ if index >= BYTES >> self.shift => return Group::Unknown,
            1 => self.pair(index).map(|cell| u8::from_le_bytes(cell) as usize),
            2 => self.pair(index).map(|cell| u16::from_le_bytes(cell) as usize),
            3 => self.pair(index).map(|cell| u32::from_le_bytes(cell) as usize),
            _ => self.pair(index).map(|cell| u64::from_le_bytes(cell) as usize),
        };
        if start == 0 { Group::Absent } else { Group::At((self.start + start - 1, self.start + end - 1)) }
    }

    #[inline(always)]
    fn pair<const WIDTH: usize>(&self, index: usize) -> [[u8; WIDTH]; 2] {
        self.cells.as_chunks().0.as_chunks().0[index % (BYTES / 2 / WIDTH)]
    }
}

/// A short match and its few groups. It is far quicker to fill and to move than [`Slots`].
#[derive(Clone, Copy, Default)]
pub struct FewSlots {
    pub(super) span: Span,
    /// Offsets from the start of the match, plus one.
    cells: [[u16; 2]; StepSearch::MOST_GROUPS],
}

impl FewSlots {
    /// Takes a match and its `groups`, unless it is too long.
    #[inline(always)]
    pub(super) fn set(&mut self, span: Span, groups: impl Iterator<Item = Option<Span>>) -> bool {
        self.span = span;
        for (cell, group) in self.cells.iter_mut().zip(groups) {
            *cell =
                group.map_or([0; 2], |group| [group.0, group.1].map(|offset| (offset + 1 - span.0) as u16));
        }
        span.1 - span.0 < u16::MAX.into()
    }

    #[inline(always)]
    pub(super) fn get(&self, group: usize) -> Option<Span> {
        let [start, end] = self.cells.get(group)?.map(usize::from);
        (start > 0).then(|| (self.span.0 + start - 1, self.span.0 + end - 1))
    }
}
