//! All threads of a program run side by side: for the groups of a match of any length, and for look-around
//! where no static DFA does.

use regex_dfa_tables::search::{Around, Instruction, MOST_ROOM, Program, Searcher};

use super::behind::Behind;
use super::found::{Span, Wanted};
use super::lazy::{self, Scanned};
use super::rooms::{SCRATCH, with_room};
use super::slots::Slots;
use super::walk::{Attempt, kind_ahead, kind_behind, symbol_at};

/// A step of all threads takes as long as so many of a DFA.
const STEP_COST: usize = 8;

/// On the stack, marks a word of a thread to restore rather than an instruction to try.
const RESTORE: u32 = 1 << 31;

/// A thread is its instruction, and two words for each slot that this pass tracks.
const WORDS_PER_GROUP: usize = 4;

/// Fills `slots` for the match from `entry` that reads no more than `span`, with as many groups in each pass
/// as there is room for.
pub(super) fn groups(
    searcher: &Searcher<'_>,
    program: &Program<'_>,
    entry: u32,
    haystack: &[u8],
    span: Span,
    slots: &mut Slots,
) {
    let (bounds, count) = (program.thread_bounds(), searcher.groups.names.len() - 1);
    let words = |groups| program.thread_words(bounds, groups);
    let most = if cfg!(any(unix, windows, target_family = "wasm")) { MOST_ROOM as usize } else { 4096 };
    let at_once = (1..=count).take_while(|&groups| words(groups) <= most).last().unwrap_or(1);
    with_room(SCRATCH, words(at_once), |room| {
        let mut first = 0;
        while let Some(wanted) =
            slots.wanted().map(|wanted| wanted.max(first)).filter(|&wanted| wanted < count)
        {
            let pass =
                Pass { searcher, program, bounds, haystack, groups: (wanted, at_once), wanted: Wanted::Span };
            let (offsets, _) = pass.run(span, room.words, &mut |at, _, _| (at == span.0).then_some(entry));
            for (group, &words) in (wanted..count).zip(offsets.as_chunks().0) {
                spanned(words).into_iter().for_each(|span| slots.set(group, span));
            }
            first = wanted + at_once;
        }
        Ok(())
    });
}

/// Tries a match with look-around at `start`.
#[inline(never)]
pub(super) fn attempt(
    searcher: &Searcher<'_>,
    around: &Around<'_>,
    haystack: &[u8],
    start: usize,
    behind: &mut Behind,
    wanted: Wanted,
) -> Attempt {
    // Most attempts fail even without look-around, which a DFA finds out far sooner.
    let relaxed = lazy::attempt(searcher, haystack, start, Wanted::Verdict);
    if relaxed.end.is_none() {
        return relaxed;
    }
    let entry = around.entries.get(behind.context(searcher, around, haystack, start)) as u32;
    let (span, stop) = find(searcher, around, haystack, start, wanted.of_attempt(), &mut |at, _, _| {
        (at == start).then_some(entry)
    });
    Attempt {
        end: span.map(|span| span.1),
        cost: (stop - start).saturating_mul(STEP_COST).saturating_add(relaxed.cost),
    }
}

/// Tries all starts of a match with look-around from `at` on, for at least `patience` bytes.
#[inline(never)]
pub(super) fn scan(
    searcher: &Searcher<'_>,
    around: &Around<'_>,
    haystack: &[u8],
    at: usize,
    patience: usize,
    behind: &mut Behind,
    wanted: Wanted,
) -> Scanned {
    // Threads are spared the text in which nothing matches even without look-around.
    let seen = match lazy::scan(searcher, haystack, at, patience, Wanted::Verdict) {
        Scanned::Match((_, end)) => end,
        nothing => return nothing,
    };
    let at = searcher.classifier.next_boundary(haystack, at);
    let (mut context, pause) =
        (behind.context(searcher, around, haystack, at), at.saturating_add(patience).max(seen));
    let mut entry = |at: usize, column: usize, is_idle: bool| {
        let entry = around.entries.get(context) as u32;
        if column < around.resets.len() {
            context = around.contexts.get(context * around.resets.len() + column);
        }
        (at < pause || !is_idle || at == haystack.len()).then_some(entry)
    };
    match find(searcher, around, haystack, at, wanted, &mut entry) {
        (Some(span), _) => Scanned::Match(span),
        (None, stop) if stop < haystack.len() => Scanned::NothingBefore(stop),
        (None, _) => Scanned::Nothing,
    }
}

/// Where a thread starts, if one does, given the offset, the coming column, and whether none is under way.
type Entry<'a> = &'a mut dyn FnMut(usize, usize, bool) -> Option<u32>;

/// The preferred match, and where the search stopped.
fn find(
    searcher: &Searcher<'_>,
    around: &Around<'_>,
    haystack: &[u8],
    at: usize,
    wanted: Wanted,
    entry: Entry<'_>,
) -> (Option<Span>, usize) {
    let (program, bounds) = (&around.program, around.thread_bounds);
    let pass = Pass { searcher, program, bounds, haystack, groups: (around.groups, 1), wanted };
    with_room(SCRATCH, program.thread_words(bounds, 1), |room| {
        let (offsets, stop) = pass.run((at, haystack.len()), room.words, &mut *entry);
        Ok((offsets.first_chunk().copied().and_then(spanned), stop))
    })
}

fn spanned([a, b, c, d]: [u32; WORDS_PER_GROUP]) -> Option<Span> {
    let [start, end] = [(a, b), (c, d)].map(|(low, high)| u64::from(low) | u64::from(high) << 32);
    (start != u64::MAX && end != u64::MAX).then_some((start as usize, end as usize))
}

struct Pass<'a> {
    searcher: &'a Searcher<'a>,
    program: &'a Program<'a>,
    bounds: (usize, usize),
    haystack: &'a [u8],
    /// The first group that it tracks, and how many.
    groups: (usize, usize),
    wanted: Wanted,
}

impl Pass<'_> {
    /// The offsets of the preferred thread that reads no more than the span, and where the last thread ended.
    fn run<'w>(&self, (mut at, end): Span, words: &'w mut [u32], entry: Entry<'_>) -> (&'w [u32], usize) {
        let &Self {
            searcher,
            program,
            bounds: (threads, stack_words),
            haystack,
            groups: (first, groups),
            ..
        } = self;
        let width = 1 + WORDS_PER_GROUP * groups;
        let (marks, words) = words.split_at_mut(program.middle as usize);
        let (stack, words) = words.split_at_mut(stack_words);
        let (thread, words) = words.split_at_mut(width);
        let (best, words) = words.split_at_mut(width);
        let (mut waiting, mut moved) = words.split_at_mut(threads * width);
        let stack = stack.as_chunks_mut::<2>().0;
        best.fill(u32::MAX);
        let (mut count, mut now, mut has_matched) = (0, u32::MAX, false);
        loop {
            let (column, symbol_width) = symbol_at(searcher, haystack, at);
            if !has_matched && let Some(index) = entry(at, column, count == 0) {
                waiting[count * width..][..width].fill(u32::MAX);
                (waiting[count * width], count) = (index, count + 1);
            }
            if count == 0 {
                return (&best[1..], at);
            } else if now == u32::MAX {
                marks.fill(0);
                now = 0;
            }
            now += 1;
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
                        Instruction::Assert { condition, next }
                            if program.allows(condition, behind, ahead) =>
                        {
                            next
                        }
                        Instruction::Save { slot, next } => {
                            if let Some(word) = (slot as usize)
                                .checked_sub(2 * first)
                                .map(|slot| 1 + 2 * slot)
                                .filter(|&word| word < width)
                            {
                                for (word, half) in [(word, at as u32), (word + 1, (at as u64 >> 32) as u32)]
                                {
                                    (stack[depth], depth) = (
                                        [RESTORE | word as u32, core::mem::replace(&mut thread[word], half)],
                                        depth + 1,
                                    );
                                }
                            }
                            next
                        }
                        Instruction::Accept => {
                            best.copy_from_slice(thread);
                            has_matched = true;
                            break 'threads;
                        }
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
            if at >= end || (has_matched && self.wanted == Wanted::Verdict) {
                return (&best[1..], at);
            }
            (waiting, moved, count, at) = (moved, waiting, listed, at + symbol_width);
        }
    }
}
