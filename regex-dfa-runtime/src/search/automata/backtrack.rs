//! The groups of a known match, by backtracking that tries no choice twice at one offset.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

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
        let mut borrowed = Borrowed { tried, offsets, stack: stack.as_chunks_mut().0, depth: 0 };
        if run(program, program.forward, haystack, span, None, &mut borrowed).is_none() {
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

/// Each slot that the match from `entry` writes, in order, with its offset. It ends at `end`, and reads no more
/// than `span`.
#[cfg(feature = "alloc")]
#[inline]
pub(in crate::search) fn saves(
    program: &Program<'_>,
    entry: u32,
    haystack: &[u8],
    span: Span,
    end: usize,
) -> Option<Vec<(u32, usize)>> {
    let mut memory = Growing::default();
    run(program, entry, haystack, span, Some(end), &mut memory)?;
    memory.stack.retain(|frame| frame.0 & RESTORE != 0);
    memory.stack.iter_mut().for_each(|frame| *frame = (frame.0 & !RESTORE, span.0 + frame.1));
    Some(memory.stack)
}

/// What the backtracker remembers. Offsets count from the start of the match.
trait Memory {
    /// Whether the choice with this number has not been tried yet. From now on it has.
    fn is_new(&mut self, choice: u64) -> bool;

    /// Notes an instruction to try later. Here and below, `None` says that there is no room.
    fn fork(&mut self, index: u32, offset: usize) -> Option<()>;

    fn save(&mut self, slot: u32, offset: usize) -> Option<()>;

    /// Undoes the saves since the last fork, and gives that.
    fn backtrack(&mut self) -> Option<(u32, usize)>;
}

/// The words of a cache, which keep the last offset of each slot.
struct Borrowed<'a> {
    tried: &'a mut [u32],
    offsets: &'a mut [u32],
    stack: &'a mut [[u32; 2]],
    depth: usize,
}

impl Memory for Borrowed<'_> {
    #[inline(always)]
    fn is_new(&mut self, choice: u64) -> bool {
        mark(self.tried, choice)
    }

    #[inline(always)]
    fn fork(&mut self, index: u32, offset: usize) -> Option<()> {
        *self.stack.get_mut(self.depth)? = [index, offset as u32];
        self.depth += 1;
        Some(())
    }

    #[inline(always)]
    fn save(&mut self, slot: u32, offset: usize) -> Option<()> {
        let old = core::mem::replace(&mut self.offsets[slot as usize], offset as u32);
        self.fork(RESTORE | slot, old as usize)
    }

    #[inline(always)]
    fn backtrack(&mut self) -> Option<(u32, usize)> {
        loop {
            self.depth = self.depth.checked_sub(1)?;
            let [what, offset] = self.stack[self.depth];
            if what & RESTORE == 0 {
                return Some((what, offset as usize));
            }
            self.offsets[(what & !RESTORE) as usize] = offset;
        }
    }
}

/// Memory on the heap, whose stack holds every save of the path.
#[cfg(feature = "alloc")]
#[derive(Default)]
struct Growing {
    tried: Vec<u32>,
    stack: Vec<(u32, usize)>,
}

#[cfg(feature = "alloc")]
impl Memory for Growing {
    #[inline]
    fn is_new(&mut self, choice: u64) -> bool {
        self.tried.resize(self.tried.len().max((choice / 32) as usize + 1), 0);
        mark(&mut self.tried, choice)
    }

    #[inline]
    fn fork(&mut self, index: u32, offset: usize) -> Option<()> {
        self.stack.push((index, offset));
        Some(())
    }

    #[inline]
    fn save(&mut self, slot: u32, offset: usize) -> Option<()> {
        self.fork(RESTORE | slot, offset)
    }

    #[inline]
    fn backtrack(&mut self) -> Option<(u32, usize)> {
        core::iter::from_fn(|| self.stack.pop()).find(|frame| frame.0 & RESTORE == 0)
    }
}

/// Gives `None` if there is no match, or no room to find it.
#[inline]
fn run(
    program: &Program<'_>,
    entry: u32,
    haystack: &[u8],
    (start, end): Span,
    must_end: Option<usize>,
    memory: &mut impl Memory,
) -> Option<()> {
    let columns = &program.columns;
    let (mut index, mut at) = (entry, start);
    let mut symbol = columns.at(haystack, at);
    loop {
        let choice = (at - start) as u64 * u64::from(program.middle) + u64::from(index);
        index = match program.get(index) {
            Instruction::Read { set, next } if at < end && program.holds(set, symbol.0) => {
                at += symbol.1;
                symbol = columns.at(haystack, at);
                next
            }
            Instruction::Fork { first, next } if memory.is_new(choice) => {
                memory.fork(next, at - start)?;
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
                if program.may_save(slot, at, must_end) && memory.is_new(choice) =>
            {
                memory.save(slot, at - start)?;
                next
            }
            Instruction::Accept => return Some(()),
            _ => {
                let (other, offset) = memory.backtrack()?;
                at = start + offset;
                symbol = columns.at(haystack, at);
                other
            }
        };
    }
}

/// Sets a bit, and says whether it was clear.
#[inline(always)]
fn mark(words: &mut [u32], bit: u64) -> bool {
    let (word, mask) = (&mut words[(bit / 32) as usize], 1 << (bit % 32));
    core::mem::replace(word, *word | mask) & mask == 0
}
