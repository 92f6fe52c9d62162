//! Patterns with look-around. A tagged DFA or a Pike VM decides, and a lazy DFA of the pattern without its
//! look-around spares the Pike VM most text.

use regex_dfa_tables::search::{Anchor, LookAround};

use super::anchored::lacks;
use super::attempts::{Automata, search};
use super::candidates::Narrowing;
use super::interface::Strategy;
use crate::search::automata::anchored::{Attempt, Start, attempt_with};
use crate::search::automata::lazy::LazyDfa;
use crate::search::automata::scan::Scanned;
use crate::search::automata::{anchored, pike, tagged};
use crate::search::batch::{Batch, Goal, Span};
use crate::search::behind::Behind;
use crate::search::parts::Parts;
use crate::search::slots::Slots;
use crate::vector::Isa;

/// A step of the Pike VM takes as long as so many of a DFA.
const PIKE_STEP: usize = 8;

/// A scan is slower than attempts by about this factor.
const SCAN_STEP: usize = 16;

impl Strategy for LookAround<'_> {
    #[inline]
    fn find(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, goal: Goal) -> Option<Span> {
        // Where the earliest match ends is not known until much later ones are settled.
        let goal = if goal == Goal::EarliestEnd { Goal::Span } else { goal };
        Batch::one(goal, &mut Behind::default(), |batch| self.find_many(parts, haystack, at, batch))
    }

    #[inline]
    fn match_at(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, behind: &mut Behind) -> Option<usize> {
        Around { tables: self, parts, slots: None }.attempt_apart(haystack, at, Goal::Span, behind).end
    }

    #[inline]
    fn find_many(&self, parts: &Parts<'_>, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        Around { tables: self, parts, slots: None }.search(haystack, at, batch);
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
        let is_tagged = self.tagged.is_some_and(|tagged| tagged.groups == self.nfa.program.groups);
        let automata = Around { tables: self, parts, slots: Some(&mut *slots).filter(|_| is_tagged) };
        let span = Batch::one(Goal::Span, behind, |batch| automata.search(haystack, at, batch))?;
        if !is_tagged {
            let entry = self.nfa.entries.get(behind.context(&self.nfa, haystack, span.0)) as u32;
            slots.begin(span);
            pike::groups(
                self.nfa.program,
                &parts.cache,
                entry,
                haystack,
                (span.0, haystack.len()),
                None,
                slots,
            );
        }
        Some(span)
    }
}

struct Around<'a> {
    tables: &'a LookAround<'a>,
    parts: &'a Parts<'a>,
    /// Present if the tagged DFA is to fill them.
    slots: Option<&'a mut Slots>,
}

impl<'a> Around<'a> {
    #[inline(always)]
    fn relaxed(&self) -> LazyDfa<'a> {
        LazyDfa { program: self.tables.relaxed, cache: &self.parts.cache }
    }

    #[inline]
    fn search(mut self, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        let filters = &self.tables.filters;
        if self.tables.anchor == Anchor::None {
            search(filters, self.parts, self, haystack, at, batch);
        } else if at == 0
            && !lacks(filters.required.first(), self.parts, haystack)
            && let Some(end) = self.attempt_apart(haystack, 0, batch.goal, batch.behind).end
        {
            batch.push((0, end));
        }
    }

    #[inline(always)]
    fn start(&self, haystack: &[u8], at: usize, behind: &mut Behind) -> Start {
        Start { at, row: self.tables.starts.get(behind.context(&self.tables.nfa, haystack, at)) }
    }

    /// An attempt outside a kernel. Its cost is in steps of a DFA.
    #[inline]
    fn attempt_apart(&mut self, haystack: &[u8], at: usize, goal: Goal, behind: &mut Behind) -> Attempt {
        if self.tables.count.is_some_and(|count| at > 0 || !count.allows(haystack)) {
            return Attempt { end: None, cost: 0 };
        }
        let Some(dfa) = self.tables.tagged else {
            return self.attempt_by_threads(haystack, at, goal, behind);
        };
        let start = self.start(haystack, at, behind);
        if goal == Goal::Span {
            (self.parts.tagged_attempt)(dfa, haystack, start, self.slots.as_deref_mut())
        } else {
            Attempt { end: anchored::attempt(&dfa.dfa, haystack, start, goal), cost: 0 }
        }
    }

    #[inline]
    fn attempt_by_threads(&self, haystack: &[u8], start: usize, goal: Goal, behind: &mut Behind) -> Attempt {
        // Most attempts fail even without look-around, which a DFA finds out far sooner.
        let relaxed = self.relaxed().attempt(haystack, start, Goal::Verdict);
        if relaxed.end.is_none() {
            return relaxed;
        }
        let (tables, goal) = (self.tables, if goal == Goal::Span { goal } else { Goal::Verdict });
        let entry = tables.nfa.entries.get(behind.context(&tables.nfa, haystack, start)) as u32;
        let entry = &mut |at, _, _| (at == start).then_some(entry);
        let (span, stop) = pike::find(tables.nfa.program, &self.parts.cache, haystack, start, goal, entry);
        let cost = (stop - start).saturating_mul(PIKE_STEP).saturating_add(relaxed.cost);
        Attempt { end: span.map(|span| span.1), cost }
    }
}

impl Narrowing for Around<'_> {
    #[inline(always)]
    fn has_quick_attempts(&self) -> bool {
        self.tables.tagged.is_some()
    }

    #[inline]
    fn viable_start(&self, haystack: &[u8], span: Span) -> Option<usize> {
        self.relaxed().viable_start(haystack, span)
    }
}

impl Automata for Around<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn attempt<I: Isa>(
        &mut self,
        isa: I,
        haystack: &[u8],
        at: usize,
        goal: Goal,
        behind: &mut Behind,
    ) -> Attempt {
        let Attempt { end, cost } = match self.tables.tagged {
            Some(dfa) if goal != Goal::Span => {
                attempt_with(isa, &dfa.dfa, haystack, self.start(haystack, at, behind), goal)
            }
            Some(dfa) if dfa.registers <= tagged::FEW_REGISTERS => tagged::attempt_with(
                isa,
                dfa,
                haystack,
                self.start(haystack, at, behind),
                self.slots.as_deref_mut(),
            ),
            _ => self.attempt_apart(haystack, at, goal, behind),
        };
        Attempt { end, cost: cost / SCAN_STEP }
    }

    #[inline]
    fn scan(&mut self, haystack: &[u8], at: usize, pause: usize, goal: Goal, behind: &mut Behind) -> Scanned {
        let pause = match self.relaxed().scan(haystack, at, pause, Goal::Verdict) {
            Scanned::Match((_, end)) => pause.max(end),
            nothing => return nothing,
        };
        let (tables, columns) = (self.tables, &self.tables.nfa.program.columns);
        let at = columns.classifier.next_boundary(haystack, at);
        let mut context = behind.context(&tables.nfa, haystack, at);
        let entry = &mut |at: usize, column: usize, is_idle: bool| {
            let entry = tables.nfa.entries.get(context) as u32;
            if column < columns.edge() {
                context = tables.nfa.contexts.next.get(context * columns.edge() + column);
            }
            (at < pause || !is_idle || at == haystack.len()).then_some(entry)
        };
        let (span, stop) = pike::find(tables.nfa.program, &self.parts.cache, haystack, at, goal, entry);
        let Some(span) = span else { return Scanned::nothing_up_to(stop, haystack) };
        if self.slots.is_some() {
            self.attempt_apart(haystack, span.0, goal, behind);
        }
        Scanned::Match(span)
    }
}
