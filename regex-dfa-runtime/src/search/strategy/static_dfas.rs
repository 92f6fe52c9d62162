//! Patterns whose DFAs were all built ahead, with filters or without.

use regex_dfa_tables::search::{AnchoredDfa, Dfas, Filtered};

use super::attempts::{ATTEMPT_COST, Automata, search};
use super::candidates::Narrowing;
use super::interface::Strategy;
use crate::search::automata::anchored::{Attempt, Start, attempt_with};
use crate::search::automata::scan::{Scanned, match_end, match_start, scan};
use crate::search::batch::{Batch, Goal, Span};
use crate::search::behind::Behind;
use crate::search::parts::{GroupFinder, Parts};
use crate::search::slots::Slots;
use crate::vector::{HAS_VECTORS, Isa, are_vectors_slow};

/// In unoptimised code, the filters take longer to start than a DFA to read so many bytes.
const LONGEST_LINE: usize = 256;

impl Strategy for Dfas<'_> {
    #[inline]
    fn find(&self, _: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span> {
        if let Scanned::Match(span) = scan(self, haystack, at, usize::MAX, goal) { Some(span) } else { None }
    }

    #[inline]
    fn match_at(&self, _: &Parts<'_>, haystack: &[u8], at: usize, _: &mut Behind) -> Option<usize> {
        match_end(&self.anchored, haystack, at)
    }
}

impl Strategy for Filtered<'_> {
    #[inline]
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span> {
        if HAS_VECTORS && are_vectors_slow() && haystack.len() - at <= LONGEST_LINE {
            return self.dfas.find(parts, haystack, at, goal);
        }
        Batch::one(goal, &mut Behind::default(), |batch| self.find_many(parts, haystack, at, batch))
    }

    #[inline]
    fn match_at(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, behind: &mut Behind) -> Option<usize> {
        self.dfas.match_at(parts, haystack, at, behind)
    }

    #[inline(always)]
    fn find_many(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        search(
            &self.filters,
            parts,
            StaticAutomata { tables: self, parts, slots: None },
            haystack,
            at,
            batch,
        );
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
        let automata = StaticAutomata { tables: self, parts, slots: Some(slots) };
        Batch::one(Goal::Span, behind, |batch| search(&self.filters, parts, automata, haystack, at, batch))
    }
}

struct StaticAutomata<'a> {
    tables: &'a Filtered<'a>,
    parts: &'a Parts<'a>,
    /// Present if a match is to fill them.
    slots: Option<&'a mut Slots>,
}

impl Narrowing for StaticAutomata<'_> {
    #[inline(always)]
    fn has_quick_attempts(&self) -> bool {
        true
    }

    #[cold]
    fn viable_start(&self, haystack: &[u8], (floor, place): Span) -> Option<usize> {
        let columns = &self.tables.dfas.anchored.columns;
        let span = (floor, columns.classifier.next_boundary(haystack, place));
        match_start(self.tables.reverse_inside.as_ref()?, columns, haystack, span, Goal::Span)
    }
}

impl Automata for StaticAutomata<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn attempt<I: Isa>(
        &mut self,
        isa: I,
        haystack: &[u8],
        start: usize,
        goal: Goal,
        _: &mut Behind,
    ) -> Attempt {
        attempt_for_slots(isa, &self.tables.dfas.anchored, self.parts, haystack, start, goal, &mut self.slots)
    }

    #[cold]
    fn scan(&mut self, haystack: &[u8], at: usize, pause: usize, goal: Goal, _: &mut Behind) -> Scanned {
        let scanned = scan(self.tables.dfas, haystack, at, pause, goal);
        if let (Scanned::Match(span), Some(slots)) = (&scanned, &mut self.slots) {
            self.parts.find_groups(haystack, *span, slots);
        }
        scanned
    }
}

/// An attempt by `dfa`, which fills the `slots` if there are any and it matches.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn attempt_for_slots<I: Isa>(
    isa: I,
    dfa: &AnchoredDfa<'_>,
    parts: &Parts<'_>,
    haystack: &[u8],
    at: usize,
    goal: Goal,
    slots: &mut Option<&mut Slots>,
) -> Attempt {
    let start = Start::of(dfa, haystack, at);
    let Attempt { end, cost } = match (slots, &parts.groups) {
        (Some(slots), GroupFinder::Tagged(tagged)) => {
            (parts.tagged_attempt)(tagged, haystack, start, Some(slots))
        }
        (slots, _) => {
            let attempt = attempt_with(isa, dfa, haystack, start, goal);
            if let (Some(slots), Some(end)) = (slots, attempt.end) {
                parts.find_groups(haystack, (at, end), slots);
            }
            attempt
        }
    };
    Attempt { end, cost: cost + ATTEMPT_COST }
}
