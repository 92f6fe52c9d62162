//! What the automaton makes of whole words, for the splitter.

use alloc::vec::Vec;

use super::Move;
use super::planner::Planner;
use crate::bytes::Bytes;
use crate::construction::{ClassId, StateId};
use crate::sorted::SortedSet;
use regex_dfa_tables::context::Kind;

/// A run that passes through more states than this is no plain name.
const MOST_STATES: usize = 64;

pub(super) type States = SortedSet<StateId>;

/// What the runs of one set are made of.
#[derive(Clone, Debug, Default)]
pub(super) struct Run {
    pub bytes: Bytes,
    /// The classes of its non-ASCII characters.
    pub wide: Vec<ClassId>,
    /// Whether it can start with one of those.
    pub starts_wide: bool,
}

impl Planner<'_> {
    /// The classes of the symbols of `run`.
    pub(super) fn classes(&self, run: &Run) -> SortedSet<ClassId> {
        let bytes = run.bytes.iter().filter(|&byte| self.is_whole(byte));
        bytes.map(|byte| self.byte_class(byte)).chain(run.wide.iter().copied()).collect()
    }

    /// The states after a symbol of any of `classes`; `None` if some token may end before it.
    pub(super) fn after(&self, states: &[StateId], classes: &[ClassId]) -> Option<States> {
        let mut next = States::default();
        for &state in states {
            for &class in classes {
                let Move::Go(target) = self.wide_step(state, class) else { return None };
                next.insert(target);
            }
        }
        Some(next)
    }

    /// [`after`](Self::after) for one or more such symbols.
    pub(super) fn after_run(&self, states: &[StateId], classes: &[ClassId]) -> Option<States> {
        let mut reached = self.after(states, classes)?;
        let mut waiting = reached.to_vec();
        while let Some(state) = waiting.pop() {
            waiting.extend(self.after(&[state], classes)?.iter().filter(|&&next| reached.insert(next)));
            (reached.len() <= MOST_STATES).then_some(())?;
        }
        Some(reached)
    }

    /// The move that ends a token in each of `states`, if it is one and needs no look-ahead.
    pub(super) fn shared_ending(&self, states: &[StateId]) -> Option<Move> {
        let ending = self.stop(*states.first()?, Kind::Edge);
        let is_shared = states.iter().all(|&state| self.stop(state, Kind::Edge) == ending);
        (is_shared && matches!(ending, Move::Emit(_) | Move::EmitName(_))).then_some(ending)
    }

    /// The bytes before which a token in one of `states` may not take its `ending`.
    pub(super) fn continuations(&self, states: &[StateId], ending: Move) -> Bytes {
        let goes_on = |class: ClassId| states.iter().any(|&state| self.wide_step(state, class) != ending);
        let any_wide = self.wide_classes.iter().copied().any(goes_on);
        Bytes::matching(|byte| if self.is_whole(byte) { goes_on(self.byte_class(byte)) } else { any_wide })
    }
}
