//! The pieces of a generated fast path.

use core::hint::select_unpredictable;

use regex_dfa_tables::automaton::Classifier;
use regex_dfa_tables::lexer::{Grammar, Keywords, Operators, ShortKeywords, Unmatched};
use regex_dfa_tables::{WordSet, utf8};

use super::general::LONG_FAILURE;
use crate::vector::{chunk_at, load_word};

/// The action for `start..end`: a keyword's, or else the general rule's. No branch tells them apart.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn keyword(table: &Keywords<'_>, input: &[u8], start: usize, end: usize) -> usize {
    /// A longer token keeps a length that no word has.
    const MASKS: &[u128; 17] = &{
        let (mut masks, mut len) = ([u128::MAX >> 8; 17], 0);
        while len < 16 {
            masks[len] = (1 << (len * 8)) - 1;
            len += 1;
        }
        masks
    };
    let bytes =
        chunk_at(input, start).map_or_else(|| last_bytes(input, start), |&bytes| u128::from_le_bytes(bytes));
    let len = (end - start).min(16);
    let (slot, is_word) = table.words.probe(bytes & MASKS[len], len);
    table.actions.get(select_unpredictable(is_word, slot, table.actions.len() - 1))
}

/// As [`keyword`].
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn short_keyword(table: &ShortKeywords<'_>, input: &[u8], start: usize, end: usize) -> usize {
    /// A longer token gets the key 0.
    const MASKS: &[u64; 10] =
        &[0, !0 >> 56, !0 >> 48, !0 >> 40, !0 >> 32, !0 >> 24, !0 >> 16, !0 >> 8, !0, 0];
    let bytes = chunk_at(input, start)
        .map_or_else(|| last_bytes(input, start) as u64, |&bytes| u64::from_le_bytes(bytes));
    let key = WordSet::folded(bytes & MASKS[(end - start).min(ShortKeywords::LONGEST + 1)], table.fold_case);
    let number = usize::from(table.numbers[ShortKeywords::hash(key, table.multiplier, table.numbers.len())]);
    let is_word = u64::from_le_bytes(table.keys.as_chunks().0[number]) == key;
    table.actions.get(select_unpredictable(is_word, number, 0))
}

/// The action and the end of the longest token of up to `N` bytes at `start`, whose first byte is a
/// token by itself; `None` if more input could matter.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn operator<const N: usize>(
    table: &Operators<'_>,
    input: &[u8],
    start: usize,
    is_partial: bool,
) -> Option<(usize, usize)> {
    let (mut tokens, allowed) = (u64::MAX, table.allowed.as_chunks().0);
    let allowing = |offset: usize, byte: u8| u64::from_le_bytes(allowed[offset * 256 + usize::from(byte)]);
    if let Some(bytes) = chunk_at::<N>(input, start) {
        for (offset, &byte) in bytes.iter().enumerate() {
            tokens &= allowing(offset, byte);
        }
    } else if is_partial {
        return None;
    } else {
        for offset in 0..N {
            tokens &= input.get(start + offset).map_or(!table.longer[offset], |&byte| allowing(offset, byte));
        }
    }
    let mut end = start + 1;
    for longer in &table.longer[1..] {
        end += usize::from(tokens & longer != 0);
    }
    Some((table.actions.get(tokens.trailing_zeros() as usize % 64), end))
}

/// The fewer than 16 bytes from `start` on, as a little-endian number.
#[inline(always)]
fn last_bytes(input: &[u8], start: usize) -> u128 {
    match input.last_chunk() {
        Some(&last) => {
            u128::from_le_bytes(last).wrapping_shr(((start + 16).wrapping_sub(input.len()) * 8) as u32)
        }
        None => load_word(input).wrapping_shr(start as u32 * 8),
    }
}

/// Whether the fast path may go back over `len` bytes. Longer failures must be remembered.
#[inline(always)]
#[must_use]
pub fn rewinds(grammar: &Grammar<'_>, len: usize) -> bool {
    !grammar.can_fail_long || len <= LONG_FAILURE
}

/// The end of the error for an attempt from `start` that has failed at `at`, unless it is one of the rarer kinds.
#[inline(always)]
#[must_use]
pub fn unmatched(grammar: &Grammar<'_>, input: &[u8], start: usize, at: usize) -> Option<usize> {
    let first = input[start];
    match grammar.unmatched {
        _ if grammar.skips_mark && start == 0 && first == 0xEF => None,
        Unmatched::Char if rewinds(grammar, at - start) => {
            Some(start + if grammar.is_text { utf8::width(first) } else { 1 })
        }
        Unmatched::Attempt if input.get(at).is_none_or(u8::is_ascii) => Some(at.max(start + 1)),
        _ => None,
    }
}

/// The action that the text from `end` on makes of an open `verdict`; `None` for none, or if that takes long.
#[inline]
#[must_use]
pub fn decide(
    grammar: &Grammar<'_>,
    mut verdict: usize,
    input: &[u8],
    end: usize,
    is_partial: bool,
) -> Option<usize> {
    let (ahead, mut at) = (grammar.look_ahead.as_ref()?, end);
    while verdict >= ahead.first_open {
        if at - end > LONG_FAILURE || (is_partial && at + 4 > input.len()) {
            return None;
        } else if at == input.len() {
            verdict = ahead.at_end.get(verdict - ahead.first_open);
        } else {
            let (class, width) = grammar.table.classifier.class_at(input, at);
            (verdict, at) = (ahead.step(verdict, class, grammar.neighbours.kinds.len()), at + width);
        }
    }
    (verdict != 0).then_some(verdict)
}

/// The length of the valid character that `lead` starts.
#[inline(always)]
#[must_use]
pub const fn char_width(lead: u8) -> usize {
    lead.leading_ones() as usize
}

/// Where a run of characters ends, in valid UTF-8. `narrow` has a bit for each character of up to
/// two bytes that is in the run, and `test` judges the classes of the others.
#[inline]
pub fn char_run_end(
    classifier: &Classifier<'_>,
    narrow: &[u8; 256],
    input: &[u8],
    mut at: usize,
    test: impl Fn(usize) -> bool,
) -> usize {
    while let Some(&lead) = input.get(at) {
        let end = if lead < 0xE0 {
            utf8::narrow_at(input, at, lead)
                .filter(|(char, _)| narrow[char / 8] >> (char % 8) & 1 == 1)
                .map(|(_, end)| end)
        } else {
            utf8::split_long(&input[at..])
                .filter(|(char, _)| test(classifier.wide.get(*char)))
                .map(|(_, rest)| input.len() - rest.len())
        };
        let Some(end) = end else { break };
        at = end;
    }
    at
}
