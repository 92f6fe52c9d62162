//! Steps that are read from a table, for a pattern that is known only at run time.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::steps::{Step, Steps};

use super::{Choices, Fields, GaveUp, Log, StopSets, Walk, Walker};

impl StopSets for &Steps<'_> {
    const ARE_CONSTANT: bool = false;

    #[inline(always)]
    fn get(&self) -> &[ByteSet] {
        self.stop_sets
    }
}

impl Walk for &Steps<'_> {
    #[inline(always)]
    fn walk<const N: usize>(
        self,
        walker: &mut Walker<'_, Self>,
        fields: &mut Fields<N, impl Log>,
    ) -> Result<bool, GaveUp> {
        let (mut choices, mut next) = (Choices::default(), 0);
        let class = |index: u32| &self.classes[index as usize];
        loop {
            let index = next;
            next += 1;
            let has_passed = match self.list[index as usize] {
                Step::Row { start, len, is_partial } => {
                    let (low, high) = (&self.low[start as usize..], &self.high[start as usize..]);
                    walker.any_row([low, high], len as usize, is_partial)?
                }
                Step::Run { class: members, least, most } => walker.run(class(members), least, most)?,
                Step::Save { slot, back, is_undone: true } => {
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
                Step::Fork { to } => {
                    choices.fork(walker, to);
                    continue;
                }
                Step::Retreat { skipped, may_end } => choices.retreat(walker, index, class(skipped), may_end),
                Step::Advance { class: members, skipped, most } => {
                    choices.advance(walker, index, [class(members), class(skipped)], most)?;
                    continue;
                }
                Step::Assert { condition, is_partial } => walker.assert(condition, is_partial)?,
                Step::End => walker.is_at_end(),
                Step::Accept => return Ok(true),
            };
            if !has_passed {
                match choices.backtrack(walker, fields)? {
                    Some(step) => next = step,
                    None => return Ok(false),
                }
            }
        }
    }
}
