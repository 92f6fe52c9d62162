//! The DFA that says whether the text after a match meets its look-aheads. It needs no registers, so a search
//! can keep its verdicts from one match to the next.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::{ANY_KIND, Kind};
use regex_dfa_tables::search::{Anchor, Obligations};

use super::anchored;
use super::pattern::Pattern;
use super::tagged::Waiting;
use crate::construction::around::{ListId, ThreadId, Threads};
use crate::construction::thompson::NodeId;
use crate::construction::{Automaton, Budget, Exceeded, Expr, Label, StateId};
use crate::encode::Arena;

/// A state for each thread that waits for an obligation.
pub(super) struct ObligationDfa {
    automaton: Automaton,
    /// The state of each thread; dead unless it waits.
    states: Vec<StateId>,
}

impl ObligationDfa {
    /// `None` if no text can be read for many matches. All of the `threads` must have been reached.
    pub(super) fn new(
        threads: &mut Threads,
        pattern: &Pattern<'_>,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Exceeded> {
        let is_loop = |part: &Expr| matches!(part, Expr::Repeat { max: None, .. });
        let reads_far =
            |part: &Expr| matches!(part, Expr::Look(look, body) if !look.is_behind && body.any(&is_loop));
        if pattern.anchor == Anchor::Start || !pattern.short.any(&reads_far) {
            return Ok(None);
        }
        let (accepting, alphabet) = (threads.accepting().collect::<Vec<_>>(), &pattern.classes.alphabet);
        let mut states = vec![StateId::DEAD; threads.count()];
        for (state, (thread, _)) in (1..).zip(&accepting) {
            states[thread.0 as usize] = StateId(state);
        }
        let mut next = vec![StateId::DEAD; (accepting.len() + 1) * alphabet.len()];
        let mut labels = vec![Label::NONE];
        for (&(thread, obligation), row) in accepting.iter().zip(next.chunks_mut(alphabet.len()).skip(1)) {
            if obligation == ListId::EMPTY {
                labels.push(Label(ANY_KIND.into()));
                continue;
            }
            labels.push(if threads.may_end(obligation) {
                Label(Kind::Edge.bit().into())
            } else {
                Label::NONE
            });
            for &(class, target) in threads.moves(thread, budget)? {
                row[class as usize] = states[target.0 as usize];
            }
        }
        let automaton = Automaton { alphabet: alphabet.clone(), next, labels, starts: Vec::new() };
        Ok(Some(Self { automaton, states }))
    }

    /// The row that `thread` waits for, or 0.
    pub(super) fn row(&self, thread: ThreadId) -> u32 {
        self.states[thread.0 as usize].0 * (self.automaton.alphabet.len() as u32 + 1)
    }

    /// `places` has the instruction of each thread, and `waiting` the threads of each state of the tagged DFA.
    pub(super) fn encode<'a>(
        &self,
        places: &[NodeId],
        waiting: &[Waiting],
        pattern: &Pattern<'a>,
        is_text: bool,
        arena: &'a Arena,
    ) -> Option<&'a Obligations<'a>> {
        let dfa = anchored::encode(&self.automaton, None, pattern.columns, is_text, arena)?;
        let mut of_instructions = Vec::new();
        for (thread, place) in (0..).map(ThreadId).zip(places).filter(|&(thread, _)| self.row(thread) != 0) {
            of_instructions.resize(of_instructions.len().max(place.0 as usize + 1), 0);
            of_instructions[place.0 as usize] = self.row(thread);
        }
        let (mut of_states, mut lists) = (Vec::new(), vec![0, 0]);
        for Waiting { threads, are_all } in waiting {
            of_states.push(if threads.is_empty() { 0 } else { lists.len() as u32 });
            if !threads.is_empty() {
                lists.extend(threads.iter().flat_map(|&(row, registers)| [row, registers]));
                lists.extend([0, u32::from(*are_all)]);
            }
        }
        Some(arena.one(Obligations {
            dfa,
            reach: char::MAX.len_utf8() * self.automaton.state_count(),
            of_instructions: arena.cells(&of_instructions),
            of_states: arena.cells(&of_states),
            lists: arena.cells(&lists),
        }))
    }
}
