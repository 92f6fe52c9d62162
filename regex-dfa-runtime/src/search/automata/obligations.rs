//! Whether the text after a match meets its look-aheads, without reading it again for each match.
//!
//! Two walks of the obligations' DFA that are in the same row at the same offset have the same verdict. So each
//! walk that went far is kept as a *trail*: a row, an offset and the verdict. Trails are moved along with the
//! search, and a new walk stops where it meets one.

use regex_dfa_tables::search::{Obligations, Program};

use super::anchored::{Start, attempt_until};
use crate::search::batch::Goal;
use crate::search::trails::{Trail, Trails};
use crate::vector::{Isa, Kernel, dispatch};

/// An automaton reads so many bytes by itself before it asks for verdicts, or far fewer if there are trails.
pub(super) const FIRST_PAUSE: usize = 256;
const FIRST_PAUSE_ON_TRAILS: usize = 4;

/// Gives verdicts to one run of an automaton, at pauses that are ever further apart.
pub(in crate::search) struct Verdicts<'a> {
    pub tables: &'a Obligations<'a>,
    trails: &'a mut Trails,
    /// Where the run began. No later one begins before it.
    start: usize,
}

impl<'a> Verdicts<'a> {
    #[inline(always)]
    pub(in crate::search) fn new(tables: &'a Obligations<'a>, trails: &'a mut Trails, start: usize) -> Self {
        Self { tables, trails, start }
    }

    /// Where a run that has come to `at` is to pause next.
    #[inline(always)]
    pub(super) fn pause_after(&self, haystack: &[u8], at: usize) -> usize {
        let least = if self.trails.is_empty() { FIRST_PAUSE } else { FIRST_PAUSE_ON_TRAILS };
        boundary(self.tables, haystack, at.saturating_add(least.max(at - self.start)))
    }

    /// Whether an obligation is met. `None` if finding that out takes a long walk, and no trail is free for it.
    #[inline]
    pub(super) fn is_met(&mut self, haystack: &[u8], obligation: Start) -> Option<bool> {
        let tables = self.tables;
        move_trails(self.trails, tables, haystack, self.start);
        let (mut ahead, mut here) = (*self.trails, obligation);
        let (is_met, distance) = loop {
            move_trails(&mut ahead, tables, haystack, here.at);
            let distance = here.at - obligation.at;
            if let Some(is_met) = ahead.verdict(here.at, here.row) {
                break (is_met, distance);
            } else if distance > tables.reach && self.trails.is_full() {
                return None;
            }
            let goal = boundary(tables, haystack, here.at.saturating_add(distance.max(tables.reach / 2)));
            match advance(tables, haystack, here, goal) {
                Walked::Paused(further) => here = further,
                Walked::Ended { is_met } => break (is_met, distance),
            }
        };
        if distance > tables.reach && !self.trails.is_full() {
            self.trails.push(Trail { at: obligation.at, row: obligation.row, is_met });
        }
        Some(is_met)
    }

    /// Makes each of a Pike VM's `threads` that waits accept or fail, and gives the next pause. A thread has
    /// `width` words, of which the first is its instruction.
    #[inline]
    pub(in crate::search) fn settle(
        &mut self,
        haystack: &[u8],
        at: usize,
        threads: &mut [u32],
        width: usize,
    ) -> usize {
        let rows = self.tables.of_instructions;
        for instruction in threads.iter_mut().step_by(width).filter(|index| (**index as usize) < rows.len()) {
            if let row @ 1.. = rows.get(*instruction as usize)
                && let Some(is_met) = self.is_met(haystack, Start { at, row })
            {
                *instruction = if is_met { Program::ACCEPT } else { Program::FAIL };
            }
        }
        self.pause_after(haystack, at)
    }
}

#[inline(always)]
fn boundary(tables: &Obligations<'_>, haystack: &[u8], at: usize) -> usize {
    tables.dfa.columns.classifier.next_boundary(haystack, at.min(haystack.len()))
}

/// Moves the trails that are before `goal` up to it.
#[inline]
fn move_trails(trails: &mut Trails, tables: &Obligations<'_>, haystack: &[u8], goal: usize) {
    trails.move_each(|Trail { at, row, is_met }| match advance(tables, haystack, Start { at, row }, goal) {
        Walked::Paused(Start { at, row }) => Some(Trail { at, row, is_met }),
        Walked::Ended { .. } => None,
    });
}

enum Walked {
    Paused(Start),
    Ended { is_met: bool },
}

/// Walks from `start` up to `goal`, unless it is there already.
#[inline]
fn advance(tables: &Obligations<'_>, haystack: &[u8], start: Start, goal: usize) -> Walked {
    if start.at >= goal && start.at < haystack.len() {
        return Walked::Paused(start);
    }
    dispatch(Advancing { tables, start, goal }, haystack)
}

struct Advancing<'a> {
    tables: &'a Obligations<'a>,
    start: Start,
    goal: usize,
}

impl Kernel for Advancing<'_> {
    type Output = Walked;

    const IS_MOSTLY_SCALAR: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Walked {
        let (attempt, paused) =
            attempt_until(isa, &self.tables.dfa, haystack, self.start, self.goal, Goal::Verdict);
        paused.map_or(Walked::Ended { is_met: attempt.end.is_some() }, Walked::Paused)
    }
}
