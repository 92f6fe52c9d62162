//! The pieces of a generated fast path.

use core::hint::select_unpredictable;

use regex_dfa_tables::automaton::Classifier;
use regex_dfa_tables::lexer::{Grammar, Keywords, Operators, Unmatched};
use regex_dfa_tables::utf8;

use super::general::LONG_FAILURE;
use crate::vector::{chunk_at, load_word};

/// The action for `start..end`: a keyword's, or else the general rule's. Only a long keyword takes a branch.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn keyword(table: &Keywords<'_>, input: &[u8], start: usize, end: usize) -> usize {
    let (len, slots) = (end - start, table.slots.as_chunks::<{ Keywords::SLOT }>().0);
    let bytes = chunk_at(input, start).map_or_else(|| last_bytes(input, start).to_le_bytes(), |&bytes| bytes);
    let head = Keywords::head(bytes, len, table.fold_case);
    let (bucket, slot) = Keywords::hash(head, len, table.multiplier, table.displacements.len(), slots.len());
    let [known @ .., a, b, c, d] = slots[(slot ^ table.displacements.get(bucket)) % slots.len()];
    let rest = u32::from_le_bytes([a, b, c, d]);
    let difference = (u64::from_le_bytes(known) ^ head) | (u64::from(rest & 0xFF) ^ len as u64);
    let value = (rest >> 8) as usize;
    // One test, since a branch on either half would often be mispredicted.
    if difference | u64::from(len <= Keywords::HEAD) == 0 {
        let tail = &input[start + Keywords::HEAD..end];
        return long_keyword(&table.tails[value..], tail, table.fold_case).unwrap_or(table.host);
    }
    select_unpredictable(difference == 0, value, table.host)
}

/// The action of the word that ends in `tail`, among those of one slot, with which `tails` starts.
#[inline(never)]
fn long_keyword(mut tails: &[u8], tail: &[u8], fold_case: bool) -> Option<usize> {
    loop {
        let (known, rest) = tails.split_at_checked(tail.len())?;
        let (&number, rest) = rest.split_first_chunk()?;
        let number = u32::from_le_bytes(number);
        let fold = |byte: &u8| if fold_case { byte.to_ascii_uppercase() } else { *byte };
        if known.iter().zip(tail).all(|(known, byte)| *known == fold(byte)) {
            return Some((number / 2) as usize);
        }
        tails = (number % 2 == 1).then_some(rest)?;
    }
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

/// The fewer than eight bytes from `start` on, as a little-endian number.
#[inline(always)]
fn last_bytes(input: &[u8], start: usize) -> u64 {
    match input.last_chunk() {
        Some(&last) => {
            u64::from_le_bytes(last).wrapping_shr(((start + 8).wrapping_sub(input.len()) * 8) as u32)
        }
        None => (load_word(input) as u64).wrapping_shr(start as u32 * 8),
    }
}

/// How much of `literal` stands at `at`, unless all of it does.
#[inline(always)]
#[must_use]
pub fn mismatch<const N: usize>(input: &[u8], at: usize, literal: &[u8; N]) -> Option<usize> {
    (chunk_at(input, at) != Some(literal)).then(|| common_len(input, at, literal))
}

#[cold]
#[inline(never)]
fn common_len(input: &[u8], at: usize, literal: &[u8]) -> usize {
    input.iter().skip(at).zip(literal).take_while(|(byte, wanted)| byte == wanted).count()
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
