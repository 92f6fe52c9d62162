//! Whole-input matching with a set of positions as the state.

use regex_dfa_tables::automaton::{Classifier, MOST_POSITIONS, word};
use regex_dfa_tables::context::Kind;
use regex_dfa_tables::dfa::PositionSets;

const EDGE: usize = Kind::Edge as usize;

type Bits = [u64; MOST_POSITIONS / 64];

/// The positions that have just read a symbol, and its kind.
#[derive(Clone, Copy)]
pub(crate) struct PositionSet {
    bits: Bits,
    behind: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Simulation<'a>(pub &'a PositionSets<'a>);

impl<'a> Simulation<'a> {
    pub(crate) const fn classifier(&self) -> &Classifier<'a> {
        &self.0.table.classifier
    }

    pub(crate) const fn begin(&self) -> PositionSet {
        let (mut bits, marker) = ([0; MOST_POSITIONS / 64], self.0.table.marker());
        bits[marker / 64] = 1 << (marker % 64);
        PositionSet { bits, behind: EDGE }
    }

    /// Writes the positions that can come next, before a symbol of kind `ahead`.
    #[inline(always)]
    const fn follow(&self, set: &PositionSet, ahead: usize, next: &mut Bits) {
        let (words, mut index, mut carry) = (self.0.table.words(), 0, 0);
        while index < words {
            let moving = set.bits[index] & word(self.0.shifts, index);
            (next[index], carry) = (moving << 1 | carry, moving >> 63);
            index += 1;
        }
        let mut position = 0;
        while position < words * 64 {
            let waiting = (set.bits[position / 64] & word(self.0.others, position / 64)) >> (position % 64);
            if waiting == 0 {
                position = (position | 63) + 1;
                continue;
            }
            position += waiting.trailing_zeros() as usize;
            let mut edge = self.0.table.bounds.get(position);
            while edge < self.0.table.bounds.get(position + 1) {
                if let Some(target) = self.0.table.target(edge, set.behind, ahead) {
                    next[target / 64] |= 1 << (target % 64);
                }
                edge += 1;
            }
            position = self.0.same_until.get(position);
        }
    }

    /// Reads a symbol of `class`, and says whether any position is left.
    #[inline(always)]
    const fn advance(&self, set: &mut PositionSet, class: usize, next: &mut Bits) -> bool {
        self.follow(set, self.0.table.neighbours.ahead(class), next);
        let (words, mut index, mut any) = (self.0.table.words(), 0, 0);
        while index < words {
            set.bits[index] = next[index] & word(self.0.table.readers, class * words + index);
            any |= set.bits[index];
            index += 1;
        }
        set.behind = self.0.table.neighbours.behind(class);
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
            let (class, width) = self.0.table.classifier.class_at(input, at);
            if !self.advance(&mut set, class, &mut next) {
                break;
            }
            at += width;
        }
        set
    }

    pub(crate) const fn accepts(&self, set: PositionSet) -> bool {
        let (mut next, marker) = ([0; MOST_POSITIONS / 64], self.0.table.marker());
        self.follow(&set, EDGE, &mut next);
        next[marker / 64] >> (marker % 64) & 1 == 1
    }

    pub(crate) const fn is_dead(&self, set: PositionSet) -> bool {
        let mut index = 0;
        while index < self.0.table.words() && set.bits[index] == 0 {
            index += 1;
        }
        index == self.0.table.words()
    }
}

/// Whether the whole of `input` matches.
#[inline]
#[must_use]
pub const fn position_sets(sets: &PositionSets<'_>, input: &[u8]) -> bool {
    let simulation = Simulation(sets);
    simulation.accepts(simulation.run(simulation.begin(), input))
}
