//! Contexts and obligations: lists of the states of some assertions' DFAs, which move side by side.

use alloc::vec::Vec;

use crate::construction::{Automaton, Budget, ClassId, Exceeded, Interner, StateId};

/// The number of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ListId(pub u32);

impl ListId {
    /// As an obligation, one that is met.
    pub(crate) const EMPTY: Self = Self(0);
    /// An obligation that no text meets.
    pub(crate) const BROKEN: Self = Self(1);
}

/// An assertion's index and one of its states.
type Member = [u32; 2];

pub(super) struct Lists {
    /// Their last class is the mark.
    automata: Vec<Automaton>,
    pub classes: usize,
    known: Interner,
    /// Where each class leads from each list; empty until it is asked for.
    rows: Vec<Vec<ListId>>,
}

impl Lists {
    pub(super) fn new(automata: Vec<Automaton>, classes: usize) -> Self {
        let mut known = Interner::new();
        known.intern(&[]);
        known.intern(&[0]);
        Self { automata, classes, known, rows: Vec::new() }
    }

    fn members(&self, list: ListId) -> &[Member] {
        self.known.get(list.0 as usize).as_chunks().0
    }

    /// A context is told from an obligation by one more number.
    fn context(&mut self, members: &[Member]) -> ListId {
        if members.is_empty() {
            ListId::EMPTY
        } else {
            ListId(self.known.intern(&[members.as_flattened(), &[0]].concat()) as u32)
        }
    }

    /// The context at the start of the text.
    pub(super) fn first_context(&mut self) -> ListId {
        let starts: Vec<_> =
            (0..).zip(&self.automata).map(|(index, automaton)| [index, automaton.start().0]).collect();
        self.context(&starts)
    }

    /// `context` without the assertions that are not `wanted`.
    pub(super) fn only(
        &mut self,
        context: ListId,
        wanted: impl Fn(usize) -> bool,
        budget: &mut Budget,
    ) -> Result<ListId, Exceeded> {
        if context == ListId::EMPTY {
            return Ok(context);
        }
        budget.spend(10 + 4 * self.members(context).len())?;
        let kept: Vec<_> =
            self.members(context).iter().copied().filter(|member| wanted(member[0] as usize)).collect();
        Ok(self.context(&kept))
    }

    /// `obligation`, and what `assertion` asks of the coming text in `context`.
    pub(super) fn asserting(&mut self, assertion: usize, context: ListId, obligation: ListId) -> ListId {
        let tracked = self.members(context).iter().find(|member| member[0] as usize == assertion);
        let Some(&[index, state]) = tracked else { return ListId::BROKEN };
        let marked = self.automata[assertion].step(StateId(state), ClassId(self.classes as u32));
        if marked == StateId::DEAD {
            return ListId::BROKEN;
        }
        let members = [self.members(obligation), &[[index, marked.0]]].concat();
        self.obligation(members)
    }

    fn obligation(&mut self, mut members: Vec<Member>) -> ListId {
        if members.iter().any(|member| member[1] == StateId::DEAD.0) {
            return ListId::BROKEN;
        }
        members.retain(|&[index, state]| {
            let (automaton, state) = (&self.automata[index as usize], StateId(state));
            !automaton.accepts(state)
                || automaton.row(state)[..self.classes].iter().any(|&next| next != state)
        });
        members.sort_unstable();
        members.dedup();
        ListId(self.known.intern(members.as_flattened()) as u32)
    }

    /// `list` after a symbol of `class`.
    pub(super) fn step(
        &mut self,
        list: ListId,
        class: usize,
        budget: &mut Budget,
    ) -> Result<ListId, Exceeded> {
        if list.0 <= ListId::BROKEN.0 {
            return Ok(list);
        }
        self.rows.resize_with(self.known.len(), Vec::new);
        if self.rows[list.0 as usize].is_empty() {
            let members = self.members(list).to_vec();
            budget.spend(self.classes * (30 + 15 * members.len()))?;
            let is_context = self.known.get(list.0 as usize).len() % 2 == 1;
            for class in (0..self.classes as u32).map(ClassId) {
                let step = |&[index, state]: &Member| {
                    [index, self.automata[index as usize].step(StateId(state), class).0]
                };
                let moved: Vec<_> = members.iter().map(step).collect();
                let next = if is_context { self.context(&moved) } else { self.obligation(moved) };
                self.rows[list.0 as usize].push(next);
            }
        }
        Ok(self.rows[list.0 as usize][class])
    }

    /// Whether the text may end with `obligation` open.
    pub(super) fn may_end(&self, obligation: ListId) -> bool {
        obligation != ListId::BROKEN
            && self
                .members(obligation)
                .iter()
                .all(|&[index, state]| self.automata[index as usize].accepts(StateId(state)))
    }
}
