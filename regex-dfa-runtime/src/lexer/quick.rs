//! The pieces of a generated fast path.

use core::hint::select_unpredictable;
use core::mem::ManuallyDrop;
use core::ops::Range;

use regex_dfa_tables::automaton::Classifier;
use regex_dfa_tables::lexer::{Grammar, Keywords, Unmatched};
use regex_dfa_tables::utf8;

use super::general::LONG_FAILURE;
use crate::cold_path;
use crate::vector::{chunk_at, load_word};

/// The action for `start..end`: a keyword's, or else `host`.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn keyword(table: &Keywords<'_>, input: &[u8], start: usize, end: usize, host: usize) -> usize {
    let (bytes, len) = (eight_bytes(input, start), end - start);
    if bytes[0] == 0 || len > Keywords::LONGEST {
        return host;
    }
    match keyword_value(table, bytes, len, host) {
        value @ Keywords::LONG.. if value != host => {
            long_keyword(table, value, input, start..end).unwrap_or(host)
        }
        action => action,
    }
}

/// The value for a word of `len` bytes that starts with `bytes`, or else `otherwise`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn keyword_value(table: &Keywords<'_>, bytes: [u8; 8], len: usize, otherwise: usize) -> usize {
    let (key, count) = (Keywords::key(bytes, len, table.fold_case), table.slots.len() / Keywords::SLOT);
    let (bucket, slot) = Keywords::hash(key, table.multiplier, table.displacements.len(), count);
    let slot = (slot ^ table.displacements.get(bucket)) & (count - 1);
    let (keys, values) = table.slots.split_at(count * size_of::<u64>());
    let (known, value) =
        (u64::from_le_bytes(keys.as_chunks().0[slot]), u16::from_le_bytes(values.as_chunks().0[slot]));
    select_unpredictable(known == key, value.into(), otherwise)
}

/// The action of the long word at `span`, if it is in the list that `value` stands for.
#[inline(always)]
pub(super) fn long_keyword(
    table: &Keywords<'_>,
    value: usize,
    input: &[u8],
    span: Range<usize>,
) -> Option<usize> {
    find_in_list(table.long_words.get(value - Keywords::LONG..)?, input.get(span)?, table.fold_case)
}

#[cold]
#[inline(never)]
fn find_in_list(mut list: &[u8], word: &[u8], fold_case: bool) -> Option<usize> {
    // A word of eight bytes that are not all ASCII can have a long word's key.
    while word.len() > Keywords::SHORT {
        let (known, rest) = list.split_at_checked(word.len())?;
        let (&number, rest) = rest.split_first_chunk()?;
        let number = u16::from_le_bytes(number);
        let is_same = if fold_case { known.eq_ignore_ascii_case(word) } else { known == word };
        if is_same {
            return Some((number / 2).into());
        }
        list = (number % 2 == 1).then_some(rest)?;
    }
    None
}

/// The bytes from `start` on, which must be inside `input`. Those past its end are unspecified.
#[inline(always)]
pub(super) fn eight_bytes(input: &[u8], start: usize) -> [u8; 8] {
    if let Some(&bytes) = input.get(start..).unwrap_or_default().first_chunk() {
        return bytes;
    }
    cold_path();
    last_bytes(input, start).to_le_bytes()
}

/// The fewer than eight bytes from `start` on, as a little-endian number.
#[inline(always)]
fn last_bytes(input: &[u8], start: usize) -> u64 {
    match input.last_chunk() {
        Some(&last) => {
            u64::from_le_bytes(last).wrapping_shr(((start + 8).wrapping_sub(input.len()) * 8) as u32)
        }
        None => short_input(input).wrapping_shr(start as u32 * 8),
    }
}

#[inline(never)]
fn short_input(input: &[u8]) -> u64 {
    load_word(&input[..input.len() % 8]) as u64
}

/// `token`, which a `match` has chosen. The optimiser makes a look-up of that only if its arms meet by themselves.
#[inline(always)]
pub fn looked_up<T>(token: T) -> T {
    core::hint::black_box(());
    token
}

/// One of two tokens that own nothing. To drop the other would take a branch, and could run the user's code.
#[inline(always)]
pub fn either<T>(is_first: bool, first: T, second: T) -> T {
    let (first, second) = (ManuallyDrop::new(first), ManuallyDrop::new(second));
    ManuallyDrop::into_inner(if is_first { first } else { second })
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
