//! One attempt by the static DFA, or by comparison.

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::search::{Searcher, Tags, Walk, entry};

use super::found::Wanted;
use super::slots::Slots;
use crate::vector::{Isa, run_end_with};

/// The value of a register that holds no offset.
pub(super) const UNSET: usize = usize::MAX;

/// The registers of most tagged DFAs fit in a few cache lines.
pub(super) const FEW_REGISTERS: usize = 32;
pub(super) const MOST_REGISTERS: usize = 256;

/// So many bytes of a run take the time of one step.
const RUN_BYTES_PER_STEP: usize = 8;

pub(super) struct Attempt {
    /// Where the match ends.
    pub end: Option<usize>,
    /// About how many steps it took.
    pub cost: usize,
}

/// The column and the width of what is at `at`; the end of the haystack has the last column.
#[inline(always)]
pub(super) fn symbol_at(searcher: &Searcher<'_>, haystack: &[u8], at: usize) -> (usize, usize) {
    if at >= haystack.len() {
        (searcher.neighbours.kinds.len(), 0)
    } else if haystack[at] < 0x80 {
        (searcher.classifier.bytes[haystack[at] as usize] as usize, 1)
    } else {
        wide_symbol_at(searcher, haystack, at)
    }
}

#[inline(never)]
fn wide_symbol_at(searcher: &Searcher<'_>, haystack: &[u8], at: usize) -> (usize, usize) {
    searcher.classifier.class_at(haystack, at)
}

/// The kind of the symbol in `column`, before it is read.
#[inline(always)]
pub(super) fn kind_ahead(searcher: &Searcher<'_>, column: usize) -> usize {
    if column < searcher.neighbours.kinds.len() {
        searcher.neighbours.ahead(column)
    } else {
        Kind::Edge as usize
    }
}

/// The kind of what ends at `at`, if the pattern can tell.
#[inline(always)]
pub(super) fn kind_behind(searcher: &Searcher<'_>, haystack: &[u8], at: usize) -> usize {
    if searcher.program.conditions.is_empty() {
        0
    } else {
        searcher.neighbours.before(&searcher.classifier, haystack, at)
    }
}

/// Tries a [`Searcher::literal`] at `start`, where it has room.
#[inline(always)]
pub(super) fn compare(literal: &[u8], haystack: &[u8], start: usize) -> Attempt {
    let (values, ignored) = literal.split_at(literal.len() / 2);
    let word =
        |bytes: &[u8], at: usize| bytes[at..].first_chunk().map_or(0, |&word| u64::from_ne_bytes(word));
    let mut offset = 0;
    while offset < values.len() {
        let at = offset.min(values.len() - 8);
        if word(haystack, start + at) | word(ignored, at) != word(values, at) {
            return Attempt { end: None, cost: offset / 16 };
        }
        offset += 8;
    }
    Attempt { end: Some(start + values.len()), cost: 0 }
}

/// Tries a match at `start`. With registers, a match also fills the slots of `tagged`.
#[cfg_attr(not(debug_assertions), inline(always))]
#[expect(clippy::too_many_arguments, reason = "it is inlined into its one caller")]
pub(super) fn attempt<I: Isa, const REGISTERS: usize>(
    isa: I,
    searcher: &Searcher<'_>,
    walk: &Walk<'_>,
    haystack: &[u8],
    (start, first_row): (usize, usize),
    wanted: Wanted,
    registers: &mut [usize; REGISTERS],
    tagged: &mut Option<(&Tags<'_>, &mut Slots)>,
) -> Attempt {
    let (next, classes) = (walk.next.as_chunks::<4>().0, searcher.classifier.bytes);
    let moves = match tagged {
        Some((tags, _)) if REGISTERS > 0 => &tags.moves.as_chunks::<2>().0[..next.len()],
        _ => &[],
    };
    let mut enough = if wanted == Wanted::Span { usize::MAX } else { 0 };
    loop {
        if REGISTERS > 0
            && let Some((tags, _)) = tagged
        {
            // A constant length is filled without a call.
            registers[..if REGISTERS <= FEW_REGISTERS { REGISTERS } else { tags.registers }].fill(UNSET);
        }
        let (mut row, mut at, mut skipped) = (first_row, start, 0);
        let (mut end, mut last_cell, mut has_moved) = (UNSET, (0, 0), 0);
        loop {
            let (mut column, mut width) = (0, 1);
            let mut value = entry::DEAD;
            while at < haystack.len() && haystack[at] < 0x80 {
                column = classes[haystack[at] as usize] as usize;
                value = u32::from_le_bytes(next[row + column]);
                if value > entry::TARGET {
                    break;
                }
                if REGISTERS > 0 {
                    has_moved |= stamp(registers, moves[row + column], at);
                }
                (row, at) = (value as usize, at + 1);
            }
            if at >= haystack.len() || haystack[at] >= 0x80 {
                (column, width) = if at < haystack.len() {
                    searcher.classifier.class_at(haystack, at)
                } else {
                    (searcher.neighbours.kinds.len(), 0)
                };
                value = u32::from_le_bytes(next[row + column]);
            }
            if value & entry::MATCH != 0 {
                (end, last_cell, has_moved) = (at, (row, column), 0);
                if at >= enough {
                    break;
                }
            }
            if value & entry::DEAD != 0 {
                break;
            }
            if REGISTERS > 0
                && value & entry::TAGS != 0
                && let Some((tags, _)) = tagged
            {
                let (lists, list) = (tags.lists.as_chunks::<2>().0, number(moves[row + column]));
                (registers[0], has_moved) = (at, 1);
                for &[target, source] in lists[list + 1..][..2 * number(lists[list])].as_chunks().0 {
                    registers[number(target) % REGISTERS] = registers[number(source) % REGISTERS];
                }
            } else if REGISTERS > 0 {
                has_moved |= stamp(registers, moves[row + column], at);
            }
            (row, at) = ((value & entry::TARGET) as usize, at + width);
            if value >> entry::RUN_SHIFT != 0 && width == 1 {
                let run_end =
                    run_end_with(isa, &walk.runs[(value >> entry::RUN_SHIFT) as usize - 1], haystack, at);
                (skipped, at) = (skipped + run_end - at, run_end);
            }
        }
        if end == UNSET {
            return Attempt { end: None, cost: at - start - skipped + skipped / RUN_BYTES_PER_STEP };
        }
        if REGISTERS > 0
            && let Some((tags, slots)) = tagged
        {
            if has_moved != 0 {
                // The registers have changed since the match ended, so go again and stop there.
                enough = end;
                continue;
            }
            registers[0] = end;
            end = read_registers(searcher, tags, last_cell, registers, start, slots);
        }
        return Attempt { end: Some(end), cost: 0 };
    }
}

/// Puts `at` in two registers, without a branch. Gives 0 if both are register 0.
#[inline(always)]
fn stamp<const REGISTERS: usize>(
    registers: &mut [usize; REGISTERS],
    [first, second]: [u8; 2],
    at: usize,
) -> u8 {
    (registers[first as usize % REGISTERS], registers[second as usize % REGISTERS]) = (at, at);
    first
}

#[inline(always)]
fn number(bytes: [u8; 2]) -> usize {
    u16::from_le_bytes(bytes) as usize
}

/// Fills `slots`, and gives the end of the match. With look-around, that is before the end of the walk.
fn read_registers(
    searcher: &Searcher<'_>,
    tags: &Tags<'_>,
    (row, column): (usize, usize),
    registers: &[usize],
    start: usize,
    slots: &mut Slots,
) -> usize {
    let state = (row as u32 / (searcher.neighbours.kinds.len() as u32 + 1)) as usize;
    let list = tags.finals.get(state * Kind::ALL.len() + kind_ahead(searcher, column));
    let groups = tags.lists.as_chunks::<2>().0[list..].as_chunks::<2>().0;
    let (count, end) = match searcher.around {
        Some(around) => (around.tagged_groups, registers[number(groups[around.tagged_groups][1])]),
        None => (searcher.groups.names.len() - 1, registers[0]),
    };
    slots.begin((start, end));
    for (group, &[start, end]) in groups[..count].iter().enumerate() {
        let span = (registers[number(start)], registers[number(end)]);
        if span.0 != UNSET && span.1 != UNSET {
            slots.set(group, span);
        }
    }
    end
}
