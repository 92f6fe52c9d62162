//! A search by steps that are read from a table: the quick way to the groups of a short line.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::StepSearch;
use regex_dfa_tables::steps::{Step, Steps};

use crate::search::batch::Span;
use crate::search::slots::{FewSlots, Groups, Slots};
use crate::split::{Choices, GaveUp, Masks, Walker};

/// What the steps have found out.
#[derive(Clone, Copy)]
pub(in crate::search) enum Outcome {
    Match,
    NoMatch,
    /// An automaton must go on from this offset.
    Unknown(usize),
}

/// Looks for a match from an offset on, and gives it to the receiver.
pub(in crate::search) type TryStarts = fn(&StepSearch<'_>, &[u8], usize, Receiver<'_>) -> Outcome;

/// Where the groups of a match go.
pub(in crate::search) enum Receiver<'a> {
    /// For a search.
    Few(&'a mut FewSlots),
    /// For a match that is known to start at the offset.
    Any(&'a mut Slots),
}

impl Receiver<'_> {
    #[inline(always)]
    fn take(self, span: Span, fields: &Groups, count: usize) -> Outcome {
        match self {
            Self::Few(slots) => {
                return if slots.set(span, fields, count) {
                    Outcome::Match
                } else {
                    Outcome::Unknown(span.0)
                };
            }
            Self::Any(slots) => {
                slots.begin(span);
                (0..count)
                    .for_each(|group| fields.span(group).into_iter().for_each(|span| slots.set(group, span)));
            }
        }
        Outcome::Match
    }
}

/// The code for `search`, with no more on its stack than that needs.
#[inline]
pub(in crate::search) const fn link(search: &StepSearch<'_>) -> TryStarts {
    if search.backtracks { try_starts::<true> } else { try_starts::<false> }
}

fn try_starts<const BACKTRACKS: bool>(
    search: &StepSearch<'_>,
    haystack: &[u8],
    at: usize,
    receiver: Receiver<'_>,
) -> Outcome {
    let (steps, mut masks) = (&search.steps, Masks::default());
    let mut walker = Walker::new(haystack, at, steps.stop_sets, &mut masks);
    let (mut tries_left, is_only_start) =
        (search.tries, search.is_anchored || matches!(receiver, Receiver::Any(_)));
    loop {
        if let Some(class) = search.never_first.filter(|_| !is_only_start) {
            walker.at = walker.run_end(&steps.classes[class as usize], usize::MAX);
        }
        let (start, mut fields) = (walker.at, Groups::new());
        let Ok(has_matched) = attempt::<BACKTRACKS>(steps, &mut walker, &mut fields) else {
            return Outcome::Unknown(start);
        };
        if has_matched {
            return receiver.take((start, walker.at), &fields, search.groups);
        } else if is_only_start || start == haystack.len() {
            return Outcome::NoMatch;
        } else if !haystack[start].is_ascii() {
            return Outcome::Unknown(start);
        }
        walker.at = start;
        let run_end =
            search.leading_run.map(|class| walker.run_end(&steps.classes[class as usize], usize::MAX));
        (walker.at, tries_left) = (run_end.unwrap_or(0).max(start + 1), tries_left - 1);
        if tries_left == 0 {
            return Outcome::Unknown(walker.at);
        }
    }
}

#[inline(always)]
fn attempt<const BACKTRACKS: bool>(
    steps: &Steps<'_>,
    walker: &mut Walker<'_, &[ByteSet]>,
    fields: &mut Groups,
) -> Result<bool, GaveUp> {
    let (mut choices, mut next) = (Choices::default(), 0);
    let class = |index: u32| &steps.classes[index as usize];
    loop {
        let index = next;
        next += 1;
        let has_passed = match steps.list[index as usize] {
            Step::Row { start, len, is_partial } => {
                let (low, high) = (&steps.low[start as usize..], &steps.high[start as usize..]);
                walker.any_row([low, high], len as usize, is_partial)?
            }
            Step::Run { class: members, least, most } => walker.run(class(members), least, most)?,
            Step::Save { slot, back, is_undone: true } if BACKTRACKS => {
                choices.save(fields, slot, walker.offset(back));
                continue;
            }
            Step::Save { slot, back, .. } => {
                fields.save(slot, walker.offset(back));
                continue;
            }
            Step::Unless { class: first, may_end, to } => {
                if !walker.sees(class(first), may_end)? {
                    next = to;
                }
                continue;
            }
            Step::Jump { to } => {
                next = to;
                continue;
            }
            Step::Fork { to } if BACKTRACKS => {
                choices.fork(walker, to);
                continue;
            }
            Step::Retreat { skipped, may_end } if BACKTRACKS => {
                choices.retreat(walker, index, class(skipped), may_end)
            }
            Step::Advance { class: members, skipped, most } if BACKTRACKS => {
                choices.advance(walker, index, [class(members), class(skipped)], most)?;
                continue;
            }
            Step::Assert { condition, is_partial } => walker.assert(condition, is_partial)?,
            Step::End => walker.is_at_end(),
            _ => return Ok(true),
        };
        if !has_passed {
            match if BACKTRACKS { choices.backtrack(walker, fields)? } else { None } {
                Some(step) => next = step,
                None => return Ok(false),
            }
        }
    }
}
