//! Whole-input matching with a set of positions as the state.

use super::{EDGE, MOST_POSITIONS, PositionTable, word};
use crate::tables::{Cells, Classifier};

/// A position automaton laid out for sets. Most positions are followed by the next one, and all
/// those edges together are one shift.
#[derive(Clone, Copy, Debug)]
pub struct PositionSets<'a> {
    /// The automaton, without the edges of `shifts`.
    pub table: PositionTable<'a>,
    /// The positions that the next one always follows.
    pub shifts: &'a [u8],
    /// The positions that have edges in `table`.
    pub others: &'a [u8],
    /// For each position, the first later one whose edges differ.
    pub same_until: Cells<'a>,
}

type Bits = [u64; MOST_POSITIONS / 64];

/// The positions that have just read a symbol, and its kind.
#[derive(Clone, Copy)]
pub(crate) struct PositionSet {
    bits: Bits,
    behind: usize,
}

impl<'a> PositionSets<'a> {
    pub(crate) const fn classifier(&self) -> &Classifier<'a> {
        &self.table.classifier
    }

    pub(crate) const fn begin(&self) -> PositionSet {
        let (mut bits, marker) = ([0; MOST_POSITIONS / 64], self.table.marker());
        bits[marker / 64] = 1 << (marker % 64);
        PositionSet { bits, behind: EDGE }
    }

    /// Writes the positions that can come next, before a symbol of kind `ahead`.
    #[inline(always)]
    const fn follow(&self, set: &PositionSet, ahead: usize, next: &mut Bits) {
        let (words, mut index, mut carry) = (self.table.words(), 0, 0);
        while index < words {
            let moving = set.bits[index] & word(self.shifts, index);
            (next[index], carry) = (moving << 1 | carry, moving >> 63);
            index += 1;
        }
        let mut position = 0;
        while position < words * 64 {
            let waiting = (set.bits[position / 64] & word(self.others, position / 64)) >> (position % 64);
            if waiting == 0 {
                position = (position | 63) + 1;
                continue;
            }
            position += waiting.trailing_zeros() as usize;
            let mut edge = self.table.bounds.get(position);
            while edge < self.table.bounds.get(position + 1) {
                if let Some(target) = self.table.target(edge, set.behind, ahead) {
                    next[target / 64] |= 1 << (target % 64);
                }
                edge += 1;
            }
            position = self.same_until.get(position);
        }
    }

    /// Reads a symbol of `class`, and says whether any position is left.
    #[inline(always)]
    const fn advance(&self, set: &mut PositionSet, class: usize, next: &mut Bits) -> bool {
        self.follow(set, self.table.neighbours.ahead(class), next);
        let (words, mut index, mut any) = (self.table.words(), 0, 0);
        while index < words {
            set.bits[index] = next[index] & word(self.table.readers, class * words + index);
            any |= set.bits[index];
            index += 1;
        }
        set.behind = self.table.neighbours.behind(class);
        any != 0
    }

    pub(crate) const fn step(&self, mut set: PositionSet, class: usize) -> PositionSet {
        self.advance(&mut set, class, &mut [0; MOST_POSITIONS / 64]);
        set
    }

    #[inline]
    pub(crate) const fn run(&self, mut set: PositionSet, input: &[u8]) -> PositionSet {
        let (mut at, mut next) = (0, [0; MOST_POSITIONS / 64]);
        while at < input.len() {
            let (class, width) = self.table.classifier.class_at(input, at);
            if !self.advance(&mut set, class, &mut next) {
                break;
            }
            at += width;
        }
        set
    }

    pub(crate) const fn accepts(&self, set: PositionSet) -> bool {
        let (mut next, marker) = ([0; MOST_POSITIONS / 64], self.table.marker());
        self.follow(&set, EDGE, &mut next);
        next[marker / 64] >> (marker % 64) & 1 == 1
    }

    pub(crate) const fn is_dead(&self, set: PositionSet) -> bool {
        let mut index = 0;
        while index < self.table.words() && set.bits[index] == 0 {
            index += 1;
        }
        index == self.table.words()
    }

    /// Whether the whole of `input` matches.
    #[inline]
    #[must_use]
    pub const fn matches(&self, input: &[u8]) -> bool {
        self.accepts(self.run(self.begin(), input))
    }
}
