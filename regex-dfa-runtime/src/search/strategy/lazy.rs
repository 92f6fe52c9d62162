//! Patterns with a DFA that is too large to build ahead. Its states are built in a cache as they are needed.

use regex_dfa_tables::search::{Anchor, Lazy, Mode};

use super::anchored::lacks;
use super::attempts::{ATTEMPT_COST, Automata, search};
use super::candidates::Narrowing;
use super::interface::Strategy;
use super::static_dfas::attempt_for_slots;
use crate::search::automata::anchored::{Attempt, Start, attempt};
use crate::search::automata::lazy::LazyDfa;
use crate::search::automata::scan::Scanned;
use crate::search::batch::{Batch, Goal, Span};
use crate::search::behind::Behind;
use crate::search::parts::Parts;
use crate::search::slots::Slots;
use crate::vector::Isa;

impl Strategy for Lazy<'_> {
    #[inline]
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span> {
        Batch::one(goal, &mut Behind::default(), |batch| self.find_many(parts, haystack, at, batch))
    }

    #[inline]
    fn match_at(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, _: &mut Behind) -> Option<usize> {
        match &self.anchored {
            Some(dfa) => attempt(dfa, haystack, Start::of(dfa, haystack, at), Goal::Span),
            None => {
                LazyDfa { program: self.program, cache: &parts.cache }.attempt(haystack, at, Goal::Span).end
            }
        }
    }

    #[inline]
    fn find_many(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        LazyAutomata { tables: self, parts, slots: None }.search(haystack, at, batch);
    }

    #[inline]
    fn captures(
        &self,
        parts: &Parts<'_>,
        haystack: &[u8],
        at: usize,
        slots: &mut Slots,
        behind: &mut Behind,
    ) -> Option<Span> {
        let automata = LazyAutomata { tables: self, parts, slots: Some(slots) };
        Batch::one(Goal::Span, behind, |batch| automata.search(haystack, at, batch))
    }
}

struct LazyAutomata<'a> {
    tables: &'a Lazy<'a>,
    parts: &'a Parts<'a>,
    /// Present if a match is to fill them.
    slots: Option<&'a mut Slots>,
}

impl<'a> LazyAutomata<'a> {
    #[inline(always)]
    fn dfa(&self) -> LazyDfa<'a> {
        LazyDfa { program: self.tables.program, cache: &self.parts.cache }
    }

    #[inline]
    fn search(mut self, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        let (filters, len) = (&self.tables.filters, haystack.len());
        let span = match self.tables.anchor {
            Anchor::None => return search(filters, self.parts, self, haystack, at, batch),
            Anchor::Start if at > 0 || lacks(filters.required.first(), self.parts, haystack) => None,
            Anchor::Start => self.dfa().attempt(haystack, 0, batch.goal).end.map(|end| (0, end)),
            Anchor::End => self
                .dfa()
                .match_start(Mode::Reverse, haystack, (at, len), batch.goal)
                .map(|start| (start, len)),
        };
        if let Some(span) = span {
            self.find_groups(haystack, span);
            batch.push_only(span);
        }
    }

    #[inline]
    fn find_groups(&mut self, haystack: &[u8], span: Span) {
        if let Some(slots) = &mut self.slots {
            self.parts.find_groups(haystack, span, slots);
        }
    }
}

impl Narrowing for LazyAutomata<'_> {
    #[inline(always)]
    fn has_quick_attempts(&self) -> bool {
        self.tables.anchored.is_some()
    }

    #[inline]
    fn viable_start(&self, haystack: &[u8], span: Span) -> Option<usize> {
        self.dfa().viable_start(haystack, span)
    }
}

impl Automata for LazyAutomata<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn attempt<I: Isa>(
        &mut self,
        isa: I,
        haystack: &[u8],
        start: usize,
        goal: Goal,
        _: &mut Behind,
    ) -> Attempt {
        if let Some(dfa) = &self.tables.anchored {
            return attempt_for_slots(isa, dfa, self.parts, haystack, start, goal, &mut self.slots);
        }
        let Attempt { end, cost } = self.dfa().attempt(haystack, start, goal);
        if let Some(end) = end {
            self.find_groups(haystack, (start, end));
        }
        Attempt { end, cost: cost + ATTEMPT_COST }
    }

    #[inline]
    fn scan(&mut self, haystack: &[u8], at: usize, pause: usize, goal: Goal, _: &mut Behind) -> Scanned {
        let scanned = self.dfa().scan(haystack, at, pause, goal);
        if let Scanned::Match(span) = scanned {
            self.find_groups(haystack, span);
        }
        scanned
    }
}
