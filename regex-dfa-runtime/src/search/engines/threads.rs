//! The groups of a known match of any length, by running all threads of the program side by side.

use regex_dfa_tables::search::{Instruction, MOST_ROOM, Searcher};

use super::found::Span;
use super::rooms::{SCRATCH, with_room};
use super::slots::Slots;
use super::walk::{kind_ahead, kind_behind, symbol_at};

/// On the stack, marks a word of a thread to restore rather than an instruction to try.
const RESTORE: u32 = 1 << 31;

/// A thread is its instruction, and two words for each slot that this pass tracks.
const WORDS_PER_GROUP: usize = 4;

/// Fills `slots`, with as many groups in each pass as there is room for.
pub(super) fn groups(searcher: &Searcher<'_>, haystack: &[u8], span: Span, slots: &mut Slots) {
    let (bounds, count) = (searcher.program.thread_bounds(), searcher.groups.names.len() - 1);
    let words = |groups| searcher.program.thread_words(bounds, groups);
    let most = if cfg!(any(unix, windows, target_family = "wasm")) { MOST_ROOM as usize } else { 4096 };
    let at_once = (1..=count).take_while(|&groups| words(groups) <= most).last().unwrap_or(1);
    with_room(SCRATCH, words(at_once), |room| {
        let mut first = 0;
        while let Some(wanted) =
            slots.wanted().map(|wanted| wanted.max(first)).filter(|&wanted| wanted < count)
        {
            let offsets =
                pass(searcher, haystack, span, wanted, 1 + WORDS_PER_GROUP * at_once, bounds, room.words);
            for (group, &[a, b, c, d]) in (wanted..count).zip(offsets.as_chunks().0) {
                let [start, end] = [(a, b), (c, d)].map(|(low, high)| u64::from(low) | u64::from(high) << 32);
                if start != u64::MAX && end != u64::MAX {
                    slots.set(group, (start as usize, end as usize));
                }
            }
            first = wanted + at_once;
        }
        Ok(())
    });
}

/// The offsets of the preferred thread, for the groups from `first` on.
fn pass<'w>(
    searcher: &Searcher<'_>,
    haystack: &[u8],
    (mut at, end): Span,
    first: usize,
    width: usize,
    (threads, stack_words): (usize, usize),
    words: &'w mut [u32],
) -> &'w [u32] {
    let (program, size) = (&searcher.program, searcher.program.middle as usize);
    let (marks, words) = words.split_at_mut(size);
    let (stack, words) = words.split_at_mut(stack_words);
    let (thread, words) = words.split_at_mut(width);
    let (mut waiting, mut moved) = words.split_at_mut(threads * width);
    let stack = stack.as_chunks_mut::<2>().0;
    waiting[..width].fill(u32::MAX);
    waiting[0] = program.forward;
    let (mut count, mut now) = (1, u32::MAX);
    while count > 0 {
        if now == u32::MAX {
            marks.fill(0);
            now = 0;
        }
        now += 1;
        let (column, symbol_width) = symbol_at(searcher, haystack, at);
        let (behind, ahead, mut listed) =
            (kind_behind(searcher, haystack, at), kind_ahead(searcher, column), 0);
        'threads: for source in waiting.chunks_exact(width).take(count) {
            thread.copy_from_slice(source);
            let (mut index, mut depth) = (thread[0], 0);
            'closure: loop {
                let is_new = core::mem::replace(&mut marks[index as usize], now) != now;
                index = match if is_new { program.get(index) } else { Instruction::Fail } {
                    Instruction::Fork { first, next } => {
                        (stack[depth], depth) = ([next, 0], depth + 1);
                        first
                    }
                    Instruction::Switch { row } => program.switches.get(row as usize + column) as u32,
                    Instruction::Assert { condition, next } if program.allows(condition, behind, ahead) => {
                        next
                    }
                    Instruction::Save { slot, next } => {
                        if let Some(word) = (slot as usize)
                            .checked_sub(2 * first)
                            .map(|slot| 1 + 2 * slot)
                            .filter(|&word| word < width)
                        {
                            for (word, half) in [(word, at as u32), (word + 1, (at as u64 >> 32) as u32)] {
                                (stack[depth], depth) = (
                                    [RESTORE | word as u32, core::mem::replace(&mut thread[word], half)],
                                    depth + 1,
                                );
                            }
                        }
                        next
                    }
                    Instruction::Accept if at == end => return &thread[1..],
                    Instruction::Accept => break 'threads,
                    other => {
                        if let Instruction::Read { set, next } = other
                            && at < end
                            && program.holds(set, column)
                        {
                            thread[0] = next;
                            moved[listed * width..][..width].copy_from_slice(thread);
                            listed += 1;
                        }
                        loop {
                            let Some(below) = depth.checked_sub(1) else { break 'closure };
                            depth = below;
                            let [what, value] = stack[depth];
                            if what & RESTORE == 0 {
                                break what;
                            }
                            thread[(what & !RESTORE) as usize] = value;
                        }
                    }
                };
            }
        }
        (waiting, moved, count, at) = (moved, waiting, listed, at + symbol_width);
    }
    &[]
}
