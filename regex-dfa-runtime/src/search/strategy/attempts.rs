//! Trying a match at each candidate, for the strategies that have filters.
//!
//! That alone could be quadratic. So failed attempts run up a debt, which progress pays off; when it
//! is too high, an automaton that tries all starts at once takes over for a while.

use regex_dfa_tables::search::Filters;

use super::candidates::{Candidates, Narrowing};
use crate::search::automata::anchored::Attempt;
use crate::search::automata::scan::Scanned;
use crate::search::batch::{Batch, Goal, after};
use crate::search::behind::{Behind, Filtered};
use crate::search::parts::Parts;
use crate::vector::{Isa, Kernel, dispatch};

/// The automata that decide whether there is a match.
pub(super) trait Automata: Narrowing {
    /// Whether a factor can lie far past a match, and so serve many.
    #[inline(always)]
    fn reads_far(&self) -> bool {
        false
    }

    /// Tries a match at `start`. The cost is in steps of [`scan`](Self::scan).
    fn attempt<I: Isa>(
        &mut self,
        isa: I,
        haystack: &[u8],
        start: usize,
        goal: Goal,
        behind: &mut Behind,
    ) -> Attempt;

    /// Tries all starts from `at` on. Once it has passed `pause`, it stops where no match is under way.
    fn scan(&mut self, haystack: &[u8], at: usize, pause: usize, goal: Goal, behind: &mut Behind) -> Scanned;
}

/// What it costs to start an attempt, in steps of a DFA.
pub(super) const ATTEMPT_COST: usize = 6;

/// Adds the matches from `at` on to `batch`.
#[inline(always)]
pub(super) fn search<A: Automata>(
    filters: &Filters<'_>,
    parts: &Parts<'_>,
    automata: A,
    haystack: &[u8],
    at: usize,
    batch: &mut Batch<'_>,
) {
    let reads_far = automata.reads_far();
    let filtered = if reads_far { batch.behind.ahead().filtered } else { Filtered::default() };
    if let Some(candidates) = Candidates::new(filters, parts, haystack, at, filtered) {
        let attempts = &mut Attempts { candidates, automata, at, batch };
        dispatch(&mut *attempts, haystack);
        if reads_far {
            attempts.batch.behind.ahead().filtered = attempts.candidates.filtered();
        }
    }
}

struct Attempts<'a, 'b, A> {
    candidates: Candidates<'a>,
    automata: A,
    at: usize,
    batch: &'a mut Batch<'b>,
}

impl<A: Automata> Kernel for &mut Attempts<'_, '_, A> {
    type Output = ();

    const IS_MOSTLY_SCALAR: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) {
        let Attempts { candidates, automata, batch, .. } = self;
        let (mut at, mut debt, goal) = (self.at, Debt::new(self.at), batch.goal);
        while let Some(start) = candidates.next(isa, automata, haystack, at, batch) {
            // An attempt finds the end of the leftmost match, and a later one may end first.
            let span = if goal == Goal::EarliestEnd || debt.is_too_high_at(start) {
                match automata.scan(haystack, start, debt.pause_after(start), goal, batch.behind) {
                    Scanned::Nothing => return,
                    Scanned::NothingBefore(stop) => {
                        at = debt.scanned_to(stop, false);
                        continue;
                    }
                    Scanned::Match(span) => {
                        debt.scanned_to(after(span), true);
                        span
                    }
                }
            } else {
                let Attempt { end, cost } = automata.attempt(isa, haystack, start, goal, batch.behind);
                let Some(end) = end else {
                    debt.steps += cost;
                    at = candidates.after_failure(isa, haystack, start);
                    continue;
                };
                (start, end)
            };
            if batch.push(span) {
                return;
            }
            at = after(span);
        }
    }
}

/// What failed attempts have cost beyond what a scan of the same text would.
struct Debt {
    steps: usize,
    paid_to: usize,
    /// How far the next scan goes before attempts get another chance.
    patience: usize,
}

impl Debt {
    const MOST_STEPS: usize = 96;
    const MOST_PATIENCE: usize = 1 << 14;

    #[inline(always)]
    fn new(at: usize) -> Self {
        Self { steps: 0, paid_to: at, patience: 64 }
    }

    #[inline(always)]
    fn is_too_high_at(&mut self, start: usize) -> bool {
        let progress = start - core::mem::replace(&mut self.paid_to, start);
        self.steps = self.steps.saturating_sub(progress.saturating_add(progress / 2));
        self.steps > Self::MOST_STEPS
    }

    #[inline(always)]
    fn pause_after(&mut self, start: usize) -> usize {
        self.patience = (self.patience * 2).min(Self::MOST_PATIENCE);
        // The scan clears the debt, so it must cover as much text as the attempts have.
        start.saturating_add(self.patience.max(self.steps))
    }

    /// A scan that has matched goes on at once, if the next candidate is near.
    #[inline(always)]
    fn scanned_to(&mut self, stop: usize, has_matched: bool) -> usize {
        (self.paid_to, self.steps) =
            (stop, if has_matched { Self::MOST_STEPS + 1 } else { Self::MOST_STEPS / 2 });
        stop
    }
}
