//! Patterns with look-around. A tagged DFA or a Pike VM decides, and a lazy DFA of the pattern without its
//! look-around spares the Pike VM most text.

use regex_dfa_tables::search::{Anchor, LookAround, MatchEnd, TaggedDfa};

use super::anchored::lacks;
use super::attempts::{Automata, search};
use super::candidates::Narrowing;
use super::fixed_ends::FixedEnds;
use super::interface::Strategy;
use crate::search::automata::anchored::{Attempt, Start};
use crate::search::automata::lazy::LazyDfa;
use crate::search::automata::obligations::Verdicts;
use crate::search::automata::reading_on::{ReadingOn, untagged_attempt};
use crate::search::automata::scan::Scanned;
use crate::search::automata::tagged::FEW_REGISTERS;
use crate::search::automata::{anchored, pike};
use crate::search::batch::{Batch, Goal, Span};
use crate::search::behind::Behind;
use crate::search::parts::Parts;
use crate::search::slots::Slots;
use crate::vector::{Isa, Kernel, dispatch};

/// A step of the Pike VM takes as long as so many of a DFA.
const PIKE_STEP: usize = 8;

/// A scan is slower than attempts by about this factor.
const SCAN_STEP: usize = 16;

/// The relaxed DFA is not asked about starts inside a stretch of this length that it has read already.
const LONG_READ: usize = 256;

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
            let settle = &mut settler(verdicts(self, span.0, behind), haystack);
            pike::groups_reading_on(self.nfa.program, &parts.cache, entry, haystack, span.0, settle, slots);
        }
        Some(span)
    }
}

/// For a run of an automaton from `start`, if a look-ahead can read far.
#[inline(always)]
fn verdicts<'a>(tables: &LookAround<'a>, start: usize, behind: &'a mut Behind) -> Option<Verdicts<'a>> {
    Some(Verdicts::new(tables.obligations?, &mut behind.ahead().trails, start))
}

/// A [`pike::Settle`].
#[inline(always)]
fn settler(
    mut verdicts: Option<Verdicts<'_>>,
    haystack: &[u8],
) -> impl FnMut(usize, &mut [u32], usize) -> usize {
    move |at, threads, width| {
        verdicts.as_mut().map_or(usize::MAX, |verdicts| verdicts.settle(haystack, at, threads, width))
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
    fn search(mut self, haystack: &[u8], mut at: usize, batch: &mut Batch<'_>) {
        let filters = &self.tables.filters;
        if self.tables.anchor == Anchor::None {
            if self.slots.is_none()
                && let Some(mut short_way) = FixedEnds::new(self.tables, self.parts, at, batch)
            {
                let Some(rest) = dispatch(&mut short_way, haystack) else { return };
                at = rest;
            }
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
        if goal == Goal::Verdict && self.tables.anchor == Anchor::Start {
            let end = anchored::attempt(&dfa.dfa, haystack, self.start(haystack, at, behind), goal);
            Attempt { end, cost: 0 }
        } else if dfa.registers <= FEW_REGISTERS {
            dispatch(self.reading_on::<FEW_REGISTERS>(dfa, haystack, at, behind), haystack)
        } else {
            self.attempt_with_many_registers(dfa, haystack, at, behind)
        }
    }

    /// Few patterns need so much stack.
    #[inline(never)]
    fn attempt_with_many_registers(
        &mut self,
        dfa: &'a TaggedDfa<'a>,
        haystack: &[u8],
        at: usize,
        behind: &mut Behind,
    ) -> Attempt {
        self.reading_on::<256>(dfa, haystack, at, behind).run_portably(haystack)
    }

    #[inline(always)]
    fn reading_on<'s, const N: usize>(
        &'s mut self,
        tagged: &'a TaggedDfa<'a>,
        haystack: &[u8],
        at: usize,
        behind: &'s mut Behind,
    ) -> ReadingOn<'s, 's, N> {
        let start = self.start(haystack, at, behind);
        ReadingOn {
            tagged,
            start,
            slots: self.slots.as_deref_mut(),
            verdicts: verdicts(self.tables, at, behind),
        }
    }

    /// Whether the relaxed DFA would read again from `at` what it has read for an earlier start.
    #[inline(always)]
    fn has_relaxed(&self, at: usize, behind: &mut Behind) -> bool {
        self.reads_far() && at < behind.ahead().relaxed_to
    }

    #[inline(always)]
    fn note_relaxed(&self, (start, stop): Span, behind: &mut Behind) {
        if self.reads_far() && stop - start > LONG_READ {
            behind.ahead().relaxed_to = stop;
        }
    }

    #[inline]
    fn attempt_by_threads(&self, haystack: &[u8], start: usize, goal: Goal, behind: &mut Behind) -> Attempt {
        // Most attempts fail even without look-around, which a DFA finds out far sooner.
        let mut cost = 0;
        if !self.has_relaxed(start, behind) {
            let relaxed = self.relaxed().attempt(haystack, start, Goal::Verdict);
            self.note_relaxed((start, start + relaxed.cost), behind);
            if relaxed.end.is_none() {
                return relaxed;
            }
            cost = relaxed.cost;
        }
        let (tables, goal) = (self.tables, if goal == Goal::Span { goal } else { Goal::Verdict });
        let entry = tables.nfa.entries.get(behind.context(&tables.nfa, haystack, start)) as u32;
        let entry = &mut |at, _, _| (at == start).then_some(entry);
        let settle = &mut settler(verdicts(tables, start, behind), haystack);
        let (span, stop) =
            pike::find(tables.nfa.program, &self.parts.cache, haystack, start, goal, settle, entry);
        let cost = (stop - start).saturating_mul(PIKE_STEP).saturating_add(cost);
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
    #[inline(always)]
    fn reads_far(&self) -> bool {
        self.tables.obligations.is_some()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn attempt<I: Isa>(
        &mut self,
        isa: I,
        haystack: &[u8],
        at: usize,
        goal: Goal,
        behind: &mut Behind,
    ) -> Attempt {
        let (tables, mut untagged) = (self.tables, None);
        if let Some(tagged) = tables.tagged
            && (goal != Goal::Span || tables.match_end != MatchEnd::InRegister)
            && self.slots.is_none()
            && !behind.has_trails()
        {
            untagged =
                untagged_attempt(isa, tables, &tagged.dfa, haystack, self.start(haystack, at, behind), goal);
        }
        let Attempt { end, cost } = match (untagged, tables.tagged) {
            (Some(attempt), _) => attempt,
            (_, Some(dfa)) if dfa.registers <= FEW_REGISTERS => {
                self.reading_on::<FEW_REGISTERS>(dfa, haystack, at, behind).run(isa, haystack)
            }
            _ => self.attempt_apart(haystack, at, goal, behind),
        };
        Attempt { end, cost: cost / SCAN_STEP }
    }

    #[inline]
    fn scan(
        &mut self,
        haystack: &[u8],
        at: usize,
        mut pause: usize,
        goal: Goal,
        behind: &mut Behind,
    ) -> Scanned {
        if !self.has_relaxed(at, behind) {
            match self.relaxed().scan(haystack, at, pause, Goal::Verdict) {
                Scanned::Match((_, end)) => {
                    self.note_relaxed((at, end), behind);
                    pause = pause.max(end);
                }
                nothing => return nothing,
            }
        }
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
        let (span, stop) = {
            let settle = &mut settler(verdicts(tables, at, behind), haystack);
            pike::find(tables.nfa.program, &self.parts.cache, haystack, at, goal, settle, entry)
        };
        let Some(span) = span else { return Scanned::nothing_up_to(stop, haystack) };
        if self.slots.is_some() {
            self.attempt_apart(haystack, span.0, goal, behind);
        }
        Scanned::Match(span)
    }
}
