//! Walks of the DFA whose states are built when a haystack first needs them. A step costs at most one
//! pass over the program, so a walk is linear however often the states are dropped.

use regex_dfa_tables::search::{Mode, Pass, Program, entry};

use super::anchored::Attempt;
use super::scan::{Forward, Scanned, Table, backward, forward, plain_moves};
use super::states::States;
use crate::search::batch::{Goal, Span};
use crate::search::cache::Cache;

#[derive(Clone, Copy)]
pub(in crate::search) struct LazyDfa<'a> {
    pub program: &'a Program<'a>,
    pub cache: &'a Cache,
}

impl LazyDfa<'_> {
    /// Tries a match at `start`.
    #[inline]
    pub(in crate::search) fn attempt(self, haystack: &[u8], start: usize, goal: Goal) -> Attempt {
        let goal = if goal == Goal::Span { goal } else { Goal::Verdict };
        let Forward { end, stop } = self.cache.with(|memory| {
            let states = &mut States::new(self.program, memory, Mode::Anchored);
            forward(states, &self.program.columns, haystack, start, usize::MAX, goal)
        });
        Attempt { end, cost: stop - start }
    }

    /// Tries all starts from `at` on. Once it has passed `pause`, it stops where no match is under way.
    #[inline]
    pub(in crate::search) fn scan(self, haystack: &[u8], at: usize, pause: usize, goal: Goal) -> Scanned {
        let columns = &self.program.columns;
        let at = columns.classifier.next_boundary(haystack, at);
        self.cache.with(|memory| {
            let states = &mut States::new(self.program, memory, Mode::Unanchored);
            let Forward { end, stop } = forward(states, columns, haystack, at, pause, goal)?;
            let Some(end) = end else { return Ok(Scanned::nothing_up_to(stop, haystack)) };
            states.mode = Mode::Reverse;
            let start =
                if goal.needs_start() { backward(states, columns, haystack, (at, end), goal)? } else { None };
            Ok(Scanned::Match((start.unwrap_or(at), end)))
        })
    }

    /// No match that reaches `place` starts between `floor` and this offset.
    #[inline]
    pub(in crate::search) fn viable_start(self, haystack: &[u8], (floor, place): Span) -> Option<usize> {
        let span = (floor, self.program.columns.classifier.next_boundary(haystack, place));
        self.match_start(Mode::ReverseInside, haystack, span, Goal::Span)
    }

    /// The least start inside `span` of a match that, by `mode`, ends at its end or reaches it.
    #[inline]
    pub(in crate::search) fn match_start(
        self,
        mode: Mode,
        haystack: &[u8],
        span: Span,
        goal: Goal,
    ) -> Option<usize> {
        self.cache.with(|memory| {
            backward(
                &mut States::new(self.program, memory, mode),
                &self.program.columns,
                haystack,
                span,
                goal,
            )
        })
    }
}

/// Shows `found` the members of `pass` that match from `at` on, some more than once, until it says stop.
pub(in crate::search) fn members(
    pass: &Pass<'_>,
    cache: &Cache,
    haystack: &[u8],
    at: usize,
    mut found: impl FnMut(usize) -> bool,
) {
    let (columns, mode) =
        (&pass.program.columns, if pass.is_anchored { Mode::AnchoredSet } else { Mode::UnanchoredSet });
    cache.with(|memory| {
        let (states, mut at) =
            (&mut States::new(pass.program, memory, mode), columns.classifier.next_boundary(haystack, at));
        let (mut row, mut shown) = (states.start(columns.kind_before(haystack, at))?, 0);
        loop {
            (row, at) = plain_moves(states, columns, haystack, row, at);
            let (column, width) = columns.at(haystack, at);
            if !states.is_known(row, column) {
                // Building a state may move all others.
                shown = 0;
            }
            let value = states.get(row, column)?;
            (row, at) = ((value & entry::TARGET) as usize, at + width);
            let is_news = value & entry::MATCH != 0 && core::mem::replace(&mut shown, row) != row;
            if (is_news && states.members(row).any(&mut found)) || value & entry::DEAD != 0 {
                return Ok(());
            }
        }
    });
}
