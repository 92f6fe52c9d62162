//! One DFA, run forward or backward from an offset.

use super::{UNSET, Wanted};
use crate::context::Kind;
use crate::tables::{Cells, DEAD, Neighbours, Table};
use crate::vector::{ByteSet, Isa, run_end, run_end_with};

/// A DFA whose labels are the kinds ahead before which a match ends.
#[derive(Clone, Copy, Debug)]
pub struct Walk<'a> {
    /// The automaton.
    pub table: Table<'a>,
    /// The kinds of its classes.
    pub neighbours: Neighbours<'a>,
    /// The start after each kind, unless that does not matter.
    pub starts: Option<Cells<'a>>,
    /// Whether some label is neither all kinds nor none.
    pub looks_ahead: bool,
    /// For each state, 0, or one more than the index of the set that it can pass over.
    pub runs: &'a [u8],
    /// Those sets.
    pub run_sets: &'a [ByteSet],
}

/// What makes a [`Walk`] a tagged DFA. Register 0 holds the offset of the last move with a list.
#[derive(Clone, Copy, Debug)]
pub struct Tags<'a> {
    /// For each move, where its list is in `lists`; 0 for none.
    pub moves: Cells<'a>,
    /// For each state and kind ahead, where the list of the register for each slot is.
    pub finals: Cells<'a>,
    /// A move's list is a count, and that many pairs of a target and a source register.
    pub lists: Cells<'a>,
    /// The number of registers.
    pub registers: usize,
    /// The same moves as code.
    pub step: Option<Step>,
}

/// Takes a state, and the class, offset and width of a unit of the text. Sets the registers, and
/// gives the next state and the offset after its run.
pub type Step = fn(usize, usize, usize, usize, &[u8], &mut [usize]) -> (usize, usize);

/// Where the run of `set` ends that follows the unit at `at`. After a wide one, more are likelier.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn past_run(set: &ByteSet, text: &[u8], at: usize, width: usize) -> usize {
    if width == 1 { run_end(set, text, at + 1) } else { at + width }
}

/// How a forward walk ended.
#[derive(Clone, Copy)]
pub(super) struct Walked {
    /// The end of the last match, or [`UNSET`].
    pub end: usize,
    /// Where it stopped, and in which state.
    pub at: usize,
    pub state: usize,
    /// The index into [`Tags::finals`] for `end`, unless later moves have changed the registers.
    pub last_final: Option<usize>,
}

impl Walk<'_> {
    #[inline(always)]
    pub(super) fn start(&self, haystack: &[u8], at: usize) -> usize {
        match self.starts {
            Some(starts) => starts.get(self.neighbours.before(&self.table.classifier, haystack, at)),
            None => self.table.start,
        }
    }

    #[inline(always)]
    fn accepts(&self, state: usize, kind: usize) -> bool {
        let label = self.table.labels.get(state);
        if self.looks_ahead { label >> kind & 1 == 1 } else { label != 0 }
    }

    /// Walks from `from`, a state and an offset, until the automaton dies or has looked at what
    /// follows `limit`.
    #[inline(always)]
    pub(super) fn forward<I: Isa>(
        &self,
        isa: I,
        haystack: &[u8],
        from: (usize, usize),
        limit: usize,
        wanted: Wanted,
        mut tagged: Option<(&Tags<'_>, &mut [usize])>,
    ) -> Walked {
        let ((mut state, mut at), table) = (from, &self.table);
        let (mut end, mut last_final) = (UNSET, 0);
        loop {
            let is_end = at >= haystack.len();
            let (class, width) = if is_end { (0, 0) } else { table.classifier.class_at(haystack, at) };
            let kind =
                if is_end || !self.looks_ahead { Kind::Edge as usize } else { self.neighbours.ahead(class) };
            let accepts = self.accepts(state, kind);
            end = core::hint::select_unpredictable(accepts, at, end);
            last_final =
                core::hint::select_unpredictable(accepts, state * Kind::ALL.len() + kind, last_final);
            if is_end || at >= limit || (wanted == Wanted::Verdict && accepts) {
                break;
            }
            if let Some((Tags { step: Some(step), .. }, registers)) = &mut tagged {
                (state, at) = step(state, class, at, width, &haystack[..limit], registers);
                if state == DEAD {
                    break;
                }
                continue;
            }
            let cell = class * table.stride + state;
            state = table.next.get(cell);
            if state == DEAD {
                break;
            }
            if let Some((tags, registers)) = &mut tagged
                && let list @ 1.. = tags.moves.get(cell)
            {
                registers[0] = at;
                let mut pair = list + 1;
                while pair <= list + 2 * tags.lists.get(list) {
                    registers[tags.lists.get(pair)] = registers[tags.lists.get(pair + 1)];
                    pair += 2;
                }
            }
            at += width;
            if !self.run_sets.is_empty()
                && width == 1
                && let run @ 1.. = usize::from(self.runs[state])
            {
                let set = if let [only] = self.run_sets { only } else { &self.run_sets[run - 1] };
                at = run_end_with(isa, set, &haystack[..limit], at);
            }
        }
        let has_moved = tagged.is_some_and(|(_, registers)| registers[0] != UNSET && registers[0] >= end);
        Walked { end, at, state, last_final: (!has_moved).then_some(last_final) }
    }

    /// The least offset from `floor` on where the reversed pattern, read back from `at`, matches.
    #[inline(always)]
    pub(super) fn backward(&self, haystack: &[u8], mut at: usize, floor: usize) -> Option<usize> {
        let classifier = &self.table.classifier;
        let mut state = match self.starts {
            Some(starts) if at < haystack.len() => {
                starts.get(self.neighbours.ahead(classifier.class_at(haystack, at).0))
            }
            _ => self.table.start,
        };
        let mut start = None;
        while at > 0 {
            let (class, width) = classifier.class_before(haystack, at);
            if self.accepts(state, self.neighbours.behind(class)) {
                start = Some(at);
            }
            state = self.table.step(state, class);
            if state == DEAD || at < floor + width {
                return start;
            }
            at -= width;
        }
        if self.accepts(state, Kind::Edge as usize) { Some(0) } else { start }
    }
}
