//! Matching without a DFA, by simulating the position automaton. It needs no allocator, and takes
//! time linear in the input.

#[cfg(feature = "construction")]
mod encode;
mod sets;
mod threads;

#[cfg(feature = "construction")]
pub use encode::{PositionSetsData, PositionTableData};
pub(crate) use sets::PositionSet;
pub use sets::PositionSets;
pub use threads::Simulator;

use crate::context::Kind;
use crate::tables::{Cells, Classifier, Neighbours};

/// The most positions where the state must fit on the stack, or in a cursor.
pub const MOST_POSITIONS: usize = 4096;

/// One rule's position automaton. Its last position is the end marker, whose edges, since it has
/// none of its own, are those from the start.
#[derive(Clone, Copy, Debug)]
pub struct PositionTable<'a> {
    /// Maps input to classes.
    pub classifier: Classifier<'a>,
    /// The kinds of the classes.
    pub neighbours: Neighbours<'a>,
    /// For each class, the positions that read it, a bit each in whole `u64`s.
    pub readers: &'a [u8],
    /// Where each position's edges start, and last where they end.
    pub bounds: Cells<'a>,
    /// Each edge is a target, the number of a condition, and where its list is in `tags`.
    pub edges: Cells<'a>,
    /// A `u64` for each condition.
    pub conditions: &'a [u8],
    /// Each list is a count and that many slots.
    pub tags: Cells<'a>,
}

#[inline(always)]
const fn word(bytes: &[u8], index: usize) -> u64 {
    u64::from_le_bytes(bytes.as_chunks().0[index])
}

impl PositionTable<'_> {
    #[inline(always)]
    pub(crate) const fn marker(&self) -> usize {
        self.bounds.len() - 2
    }

    #[inline(always)]
    const fn words(&self) -> usize {
        self.marker() / 64 + 1
    }

    #[inline(always)]
    pub(crate) const fn reads(&self, position: usize, class: usize) -> bool {
        word(self.readers, class * self.words() + position / 64) >> (position % 64) & 1 == 1
    }

    /// The target of `edge`, if its condition holds between two kinds.
    #[inline(always)]
    const fn target(&self, edge: usize, behind: usize, ahead: usize) -> Option<usize> {
        let holds = word(self.conditions, self.edges.get(edge * 3 + 1)) >> (behind * 8 + ahead) & 1 == 1;
        if holds { Some(self.edges.get(edge * 3)) } else { None }
    }
}

const EDGE: usize = Kind::Edge as usize;
