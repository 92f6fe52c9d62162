//! The groups of a known match, by backtracking that tries no choice twice at one offset.

use regex_dfa_tables::search::{Instruction, MOST_CACHE_WORDS, Program};

use crate::search::batch::Span;
use crate::search::cache::{Cache, Outgrown};
use crate::search::slots::Slots;

/// The most words for the choices that have been tried; they are cleared for each match.
const MOST_TRIED: u64 = if usize::BITS > 16 { MOST_CACHE_WORDS as u64 / 4 } else { 256 };

/// On the stack, marks a slot to restore rather than an instruction to try.
const RESTORE: u32 = 1 << 31;
const UNSET: u32 = u32::MAX;

/// Fills `slots`, unless that takes too much memory.
#[inline]
pub(in crate::search) fn groups(
    program: &Program<'_>,
    cache: &Cache,
    haystack: &[u8],
    span: Span,
    slots: &mut Slots,
) -> bool {
    let tried = ((span.1 - span.0) as u64 + 1).saturating_mul(program.middle.into()).div_ceil(32);
    if tried > MOST_TRIED {
        return false;
    }
    let (tried, slot_count) = (tried as usize, 2 * program.groups);
    cache.with(|mut memory| {
        let can_grow = memory.can_grow;
        let Some(words) = memory.scratch(tried + slot_count + 64)? else { return Ok(false) };
        let (tried, rest) = words.split_at_mut(tried);
        let (offsets, stack) = rest.split_at_mut(slot_count);
        tried.fill(0);
        offsets.fill(UNSET);
        if run(program, haystack, span, tried, offsets, stack.as_chunks_mut().0).is_none() {
            return if can_grow { Err(Outgrown) } else { Ok(false) };
        }
        for (group, &[start, end]) in offsets.as_chunks().0.iter().enumerate() {
            if start != UNSET && end != UNSET {
                slots.set(group, (span.0 + start as usize, span.0 + end as usize));
            }
        }
        Ok(true)
    })
}

/// Gives up if the stack overflows.
#[inline]
fn run(
    program: &Program<'_>,
    haystack: &[u8],
    (start, end): Span,
    tried: &mut [u32],
    offsets: &mut [u32],
    stack: &mut [[u32; 2]],
) -> Option<()> {
    let columns = &program.columns;
    let (mut index, mut at, mut depth) = (program.forward, start, 0);
    let mut symbol = columns.at(haystack, at);
    loop {
        index = match program.get(index) {
            Instruction::Read { set, next } if at < end && program.holds(set, symbol.0) => {
                at += symbol.1;
                symbol = columns.at(haystack, at);
                next
            }
            Instruction::Fork { first, next }
                if is_new(tried, (at - start) as u32 * program.middle + index) =>
            {
                *stack.get_mut(depth)? = [next, (at - start) as u32];
                depth += 1;
                first
            }
            Instruction::Switch { row } => program.switches.get(row as usize + symbol.0) as u32,
            Instruction::Assert { condition, next }
                if program.allows(
                    condition,
                    columns.kind_before(haystack, at),
                    columns.kind_ahead(symbol.0),
                ) =>
            {
                next
            }
            Instruction::Save { slot, next }
                if is_new(tried, (at - start) as u32 * program.middle + index) =>
            {
                *stack.get_mut(depth)? =
                    [RESTORE | slot, core::mem::replace(&mut offsets[slot as usize], (at - start) as u32)];
                depth += 1;
                next
            }
            Instruction::Accept => return Some(()),
            _ => loop {
                depth = depth.checked_sub(1)?;
                let [what, offset] = stack[depth];
                if what & RESTORE == 0 {
                    at = start + offset as usize;
                    symbol = columns.at(haystack, at);
                    break what;
                }
                offsets[(what & !RESTORE) as usize] = offset;
            },
        };
    }
}

#[inline(always)]
fn is_new(tried: &mut [u32], bit: u32) -> bool {
    let (word, mask) = (&mut tried[(bit / 32) as usize], 1 << (bit % 32));
    core::mem::replace(word, *word | mask) & mask == 0
}
