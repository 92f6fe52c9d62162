//! The groups of a known match, by backtracking that tries no choice twice at one offset.

use regex_dfa_tables::search::{Instruction, MOST_ROOM, Searcher};

use super::found::Span;
use super::rooms::{Cramped, SCRATCH, with_room};
use super::slots::Slots;
use super::walk::{kind_ahead, kind_behind, symbol_at};

/// The most words for the choices that have been tried; they are cleared for each match.
const MOST_TRIED: u64 =
    if cfg!(any(unix, windows, target_family = "wasm")) { MOST_ROOM as u64 / 4 } else { 256 };

/// On the stack, marks a slot to restore rather than an instruction to try.
const RESTORE: u32 = 1 << 31;
const UNSET: u32 = u32::MAX;

/// Fills `slots`, unless that takes too much memory.
pub(super) fn groups(searcher: &Searcher<'_>, haystack: &[u8], span: Span, slots: &mut Slots) -> bool {
    let tried = ((span.1 - span.0) as u64 + 1).saturating_mul(searcher.program.middle.into()).div_ceil(32);
    if tried > MOST_TRIED {
        return false;
    }
    let (tried, slot_count) = (tried as usize, 2 * (searcher.groups.names.len() - 1));
    with_room(SCRATCH, tried + slot_count + 64, |room| {
        let (tried, rest) = room.words.split_at_mut(tried);
        let (offsets, stack) = rest.split_at_mut(slot_count);
        tried.fill(0);
        offsets.fill(UNSET);
        if run(searcher, haystack, span, tried, offsets, stack.as_chunks_mut().0).is_none() {
            return if room.is_largest { Ok(false) } else { Err(Cramped) };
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
fn run(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    (start, end): Span,
    tried: &mut [u32],
    offsets: &mut [u32],
    stack: &mut [[u32; 2]],
) -> Option<()> {
    let program = &searcher.program;
    let (mut index, mut at, mut depth) = (program.forward, start, 0);
    let mut symbol = symbol_at(searcher, haystack, at);
    loop {
        index = match program.get(index) {
            Instruction::Read { set, next } if at < end && program.holds(set, symbol.0) => {
                at += symbol.1;
                symbol = symbol_at(searcher, haystack, at);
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
                    kind_behind(searcher, haystack, at),
                    kind_ahead(searcher, symbol.0),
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
                    symbol = symbol_at(searcher, haystack, at);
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
