//! The Pike VM, which runs all threads of a program side by side: for the groups of a match of any length,
//! and for look-around where no static DFA does.

use regex_dfa_tables::search::{Instruction, Program, ThreadBounds};

use crate::search::batch::{Goal, Span};
use crate::search::cache::{Cache, Outgrown};
use crate::search::slots::Slots;

/// On the stack, marks a word of a thread to restore rather than an instruction to try.
const RESTORE: u32 = 1 << 31;

/// A thread is its instruction, and two words for each slot that this pass tracks.
const WORDS_PER_GROUP: usize = 4;

/// Where a thread starts, if one does, given the offset, the coming column, and whether none is under way.
pub(in crate::search) type Entry<'a> = &'a mut dyn FnMut(usize, usize, bool) -> Option<u32>;

/// Is given the offset, the threads and the words of each. It may change their instructions, and says at which
/// offset to call it next.
pub(in crate::search) type Settle<'a> = &'a mut dyn FnMut(usize, &mut [u32], usize) -> usize;

/// Fills `slots` for the match from `entry` that reads no more than `span`, with as many groups in each pass
/// as fit in the cache. With `must_end`, only a match that ends there counts, and it is the last group.
#[inline]
pub(in crate::search) fn groups(
    program: &Program<'_>,
    cache: &Cache,
    entry: u32,
    haystack: &[u8],
    span: Span,
    must_end: Option<usize>,
    slots: &mut Slots,
) {
    let pass = Pass { program, haystack, first_group: 0, groups: 0, goal: Goal::Span, must_end };
    fill(pass, cache, entry, span, None, slots);
}

/// [`groups`] for a match from `start` whose threads read on, until `settle` ends them.
#[inline]
pub(in crate::search) fn groups_reading_on(
    program: &Program<'_>,
    cache: &Cache,
    entry: u32,
    haystack: &[u8],
    start: usize,
    settle: Settle<'_>,
    slots: &mut Slots,
) {
    let pass = Pass { program, haystack, first_group: 0, groups: 0, goal: Goal::Span, must_end: None };
    fill(pass, cache, entry, (start, haystack.len()), Some(settle), slots);
}

#[inline(always)]
fn fill(
    pass: Pass<'_>,
    cache: &Cache,
    entry: u32,
    span: Span,
    mut settle: Option<Settle<'_>>,
    slots: &mut Slots,
) {
    let program = pass.program;
    cache.with(|mut memory| {
        let (count, len) = (program.groups, memory.words.len());
        let at_once = (1..=count).take_while(|&groups| program.pike_words(groups) <= len).last().unwrap_or(1);
        if at_once < count && memory.can_grow {
            return Err(Outgrown);
        }
        let (words, mut first) = (memory.scratch(program.pike_words(at_once) - 1)?.unwrap_or_default(), 0);
        while let Some(wanted) =
            slots.wanted().map(|wanted| wanted.max(first)).filter(|&wanted| wanted < count)
        {
            let pass = Pass { first_group: wanted, groups: at_once, ..pass };
            let settle = settle.as_mut().map(|settle| &mut **settle as Settle<'_>);
            let (offsets, _) = pass.run(span, words, settle, &mut |at, _, _| (at == span.0).then_some(entry));
            for (group, &words) in (wanted..count).zip(offsets.as_chunks().0) {
                spanned(words).into_iter().for_each(|span| slots.set(group, span));
            }
            first = wanted + at_once;
        }
        Ok(())
    });
}

/// The preferred match of a program whose last group is the match, and where the search stopped.
#[inline]
pub(in crate::search) fn find(
    program: &Program<'_>,
    cache: &Cache,
    haystack: &[u8],
    at: usize,
    goal: Goal,
    settle: Settle<'_>,
    entry: Entry<'_>,
) -> (Option<Span>, usize) {
    let pass = Pass { program, haystack, first_group: program.groups, groups: 1, goal, must_end: None };
    cache.with(|mut memory| {
        let words = memory.scratch(program.pike_words(1) - 1)?.unwrap_or_default();
        let (offsets, stop) = pass.run((at, haystack.len()), words, Some(&mut *settle), &mut *entry);
        Ok((offsets.first_chunk().copied().and_then(spanned), stop))
    })
}

/// Whether a match from `entry` that reads no more than `span` can stop at `end`; if not, where the last thread did.
#[inline]
pub(in crate::search) fn check_end(
    program: &Program<'_>,
    cache: &Cache,
    entry: u32,
    haystack: &[u8],
    span: Span,
    end: usize,
) -> Result<(), usize> {
    let first_group = program.groups;
    let pass = Pass { program, haystack, first_group, groups: 1, goal: Goal::Verdict, must_end: Some(end) };
    cache.with(|mut memory| {
        let (words, mut reached) = (memory.scratch(program.pike_words(1) - 1)?.unwrap_or_default(), span.0);
        let (offsets, _) = pass.run(span, words, None, &mut |at, _, is_idle| {
            reached = if is_idle { reached } else { at };
            (at == span.0).then_some(entry)
        });
        Ok(offsets.first_chunk().copied().and_then(spanned).map(|_| ()).ok_or(reached))
    })
}

#[inline]
fn spanned([a, b, c, d]: [u32; WORDS_PER_GROUP]) -> Option<Span> {
    let [start, end] = [(a, b), (c, d)].map(|(low, high)| u64::from(low) | u64::from(high) << 32);
    (start != u64::MAX && end != u64::MAX).then_some((start as usize, end as usize))
}

struct Pass<'a> {
    program: &'a Program<'a>,
    haystack: &'a [u8],
    /// The first group that it tracks, and how many.
    first_group: usize,
    groups: usize,
    goal: Goal,
    must_end: Option<usize>,
}

impl Pass<'_> {
    /// The offsets of the preferred thread that reads no more than the span, and where the last thread ended.
    #[inline]
    fn run<'w>(
        &self,
        (mut at, end): Span,
        words: &'w mut [u32],
        mut settle: Option<Settle<'_>>,
        entry: Entry<'_>,
    ) -> (&'w [u32], usize) {
        let &Self { program, haystack, first_group: first, groups, .. } = self;
        let (columns, ThreadBounds { threads, stack_words }) = (&program.columns, program.thread_bounds);
        let width = 1 + WORDS_PER_GROUP * groups;
        let (marks, words) = words.split_at_mut(program.middle as usize);
        let (stack, words) = words.split_at_mut(stack_words);
        let (thread, words) = words.split_at_mut(width);
        let (best, words) = words.split_at_mut(width);
        let (mut waiting, mut moved) = words.split_at_mut(threads * width);
        let stack = stack.as_chunks_mut::<2>().0;
        best.fill(u32::MAX);
        let (mut count, mut now, mut has_matched, mut pause) = (0, u32::MAX, false, at);
        loop {
            let (column, symbol_width) = columns.at(haystack, at);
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
            if let Some(settle) = settle.as_mut().filter(|_| at >= pause) {
                pause = settle(at, &mut waiting[..count * width], width);
            }
            let (behind, ahead, mut listed) =
                (columns.kind_before(haystack, at), columns.kind_ahead(column), 0);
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
                        Instruction::Save { slot, next } if program.may_save(slot, at, self.must_end) => {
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
            if at >= end || (has_matched && self.goal == Goal::Verdict) {
                return (&best[1..], at);
            }
            (waiting, moved, count, at) = (moved, waiting, listed, at + symbol_width);
        }
    }
}
