//! A search by steps that are read from a table: the quick way to the groups of a short line.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::StepSearch;
use regex_dfa_tables::steps::{Step, Steps};

use crate::search::batch::Span;
use crate::search::slots::Slots;
use crate::split::{Choices, Fields, GaveUp, Masks, Walker};

/// The match if there is one, or else the offset from which an automaton must go on.
pub(in crate::search) type Outcome = Result<Option<Span>, usize>;

/// Looks for a match from an offset on, or one that starts there. A match fills the slots.
pub(in crate::search) type TryStarts = fn(&StepSearch<'_>, &[u8], usize, Starts, &mut Slots) -> Outcome;

/// Where a match may start.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::search) enum Starts {
    Here,
    FromHereOn,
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
    starts: Starts,
    slots: &mut Slots,
) -> Outcome {
    let (steps, mut masks) = (&search.steps, Masks::default());
    let mut walker = Walker::new(haystack, at, steps.stop_sets, &mut masks);
    let mut tries_left = search.tries;
    loop {
        if let (Some(class), Starts::FromHereOn) = (search.never_first, starts) {
            walker.at = walker.run_end(&steps.classes[class as usize], usize::MAX);
        }
        let (start, mut fields) = (walker.at, Fields::new());
        if attempt::<BACKTRACKS>(steps, &mut walker, &mut fields).map_err(|GaveUp| start)? {
            slots.begin((start, walker.at));
            slots.set_all((0..search.groups).map(|group| fields.span(group)));
            return Ok(Some((start, walker.at)));
        } else if starts == Starts::Here || start == haystack.len() {
            return Ok(None);
        } else if !haystack[start].is_ascii() {
            return Err(start);
        }
        walker.at = start;
        let run_end =
            search.leading_run.map(|class| walker.run_end(&steps.classes[class as usize], usize::MAX));
        (walker.at, tries_left) = (run_end.unwrap_or(0).max(start + 1), tries_left - 1);
        if tries_left == 0 {
            return Err(walker.at);
        }
    }
}

#[inline(always)]
fn attempt<const BACKTRACKS: bool>(
    steps: &Steps<'_>,
    walker: &mut Walker<'_, &[ByteSet]>,
    fields: &mut Fields<{ StepSearch::MOST_GROUPS }>,
) -> Result<bool, GaveUp> {
    let (mut choices, mut next) = (Choices::default(), 0);
    let class = |index: u32| &steps.classes[index as usize];
    loop {
        let index = next;
        next += 1;
        let has_passed = match steps.list[index as usize] {
            Step::Row { start, len: 1, is_partial } => {
                let bounds = steps.low[start as usize]..=steps.high[start as usize];
                walker.take(1, is_partial, |row| bounds.contains(&row[0]))?
            }
            Step::Row { start, len, is_partial } => {
                let (low, high) = (&steps.low[start as usize..], &steps.high[start as usize..]);
                walker.take(len as usize, is_partial, |row| {
                    row.iter()
                        .zip(low.iter().zip(high))
                        .all(|(byte, (low, high))| low <= byte && byte <= high)
                })?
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
