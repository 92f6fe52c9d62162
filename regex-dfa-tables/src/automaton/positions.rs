//! The position automaton, for the engines that do without a DFA.

use super::{Cells, Classifier, Neighbours};
use crate::describe::formats;

/// The most positions where the state must fit on the stack, or in a cursor.
pub const MOST_POSITIONS: usize = 4096;

formats! {
    /// One rule's position automaton. Its last position is the end marker, whose edges, since it has
    /// none of its own, are those from the start.
    pub struct PositionTable<'a> {
        /// Maps input to classes.
        pub classifier: Classifier<'a>,
        /// The kinds of the classes.
        pub neighbours: Neighbours<'a>,
        /// For each class, the positions that read it, a bit each in whole `u64`s.
        pub readers: &'a [u8],
        /// Where each position's edges start, and last where they end.
        pub bounds: Cells<'a>,
        /// Each edge is a target and the number of a condition.
        pub edges: Cells<'a>,
        /// A `u64` for each condition.
        pub conditions: &'a [u8],
    }
}

/// The little-endian `u64` with number `index`.
#[inline(always)]
pub const fn word(bytes: &[u8], index: usize) -> u64 {
    u64::from_le_bytes(bytes.as_chunks().0[index])
}

impl PositionTable<'_> {
    /// The end marker.
    #[inline(always)]
    pub const fn marker(&self) -> usize {
        self.bounds.len() - 2
    }

    /// The `u64`s in a set of positions.
    #[inline(always)]
    pub const fn words(&self) -> usize {
        self.marker() / 64 + 1
    }

    /// Whether `position` reads `class`.
    #[inline(always)]
    pub const fn reads(&self, position: usize, class: usize) -> bool {
        word(self.readers, class * self.words() + position / 64) >> (position % 64) & 1 == 1
    }

    /// The target of `edge`, if its condition holds between two kinds.
    #[inline(always)]
    pub const fn target(&self, edge: usize, behind: usize, ahead: usize) -> Option<usize> {
        let holds = word(self.conditions, self.edges.get(edge * 2 + 1)) >> (behind * 8 + ahead) & 1 == 1;
        if holds { Some(self.edges.get(edge * 2)) } else { None }
    }
}
