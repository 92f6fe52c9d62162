//! The pieces of a generated fast path.

use core::hint::select_unpredictable;

use regex_dfa_tables::automaton::Classifier;
use regex_dfa_tables::lexer::{Keywords, Operators, ShortKeywords};
use regex_dfa_tables::{WordSet, utf8};

use crate::vector::chunk_at;

/// A token that the fast path found, or with action 0, where the general path must look for one.
#[derive(Clone, Copy, Debug)]
pub struct Hit {
    /// The matched rule's action.
    pub action: usize,
    /// Where the token starts.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
}

impl Hit {
    /// A token.
    #[inline(always)]
    #[must_use]
    pub const fn new(action: usize, start: usize, end: usize) -> Self {
        Self { action, start, end }
    }

    /// No decision.
    #[inline(always)]
    #[must_use]
    pub const fn none(start: usize) -> Self {
        Self::new(0, start, start)
    }
}

/// The token `start..end`: a keyword, or else the general rule's. No branch tells them apart.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn keyword(table: &Keywords<'_>, input: &[u8], start: usize, end: usize) -> Hit {
    /// A longer token keeps a length that no word has.
    const MASKS: &[u128; 17] = &{
        let (mut masks, mut len) = ([u128::MAX >> 8; 17], 0);
        while len < 16 {
            masks[len] = (1 << (len * 8)) - 1;
            len += 1;
        }
        masks
    };
    let Some(&bytes) = chunk_at(input, start) else { return Hit::none(start) };
    let len = (end - start).min(16);
    let (slot, is_word) = table.words.probe(u128::from_le_bytes(bytes) & MASKS[len], len);
    Hit::new(table.actions.get(select_unpredictable(is_word, slot, table.actions.len() - 1)), start, end)
}

/// As [`keyword`].
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn short_keyword(table: &ShortKeywords<'_>, input: &[u8], start: usize, end: usize) -> Hit {
    /// A longer token gets the key 0.
    const MASKS: &[u64; 10] =
        &[0, !0 >> 56, !0 >> 48, !0 >> 40, !0 >> 32, !0 >> 24, !0 >> 16, !0 >> 8, !0, 0];
    let Some(&bytes) = chunk_at(input, start) else { return Hit::none(start) };
    let key = WordSet::folded(
        u64::from_le_bytes(bytes) & MASKS[(end - start).min(ShortKeywords::LONGEST + 1)],
        table.fold_case,
    );
    let number = usize::from(table.numbers[ShortKeywords::hash(key, table.multiplier, table.numbers.len())]);
    let is_word = u64::from_le_bytes(table.keys.as_chunks().0[number]) == key;
    Hit::new(table.actions.get(select_unpredictable(is_word, number, 0)), start, end)
}

/// The longest token at `start`, whose first byte is a token by itself.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn operator<const N: usize>(table: &Operators<'_>, input: &[u8], start: usize) -> Hit {
    let Some(bytes) = chunk_at::<N>(input, start) else {
        return Hit::none(start);
    };
    let allowed = table.allowed.as_chunks().0;
    let mut tokens = u64::MAX;
    for (offset, &byte) in bytes.iter().enumerate() {
        tokens &= u64::from_le_bytes(allowed[offset * 256 + usize::from(byte)]);
    }
    let mut end = start + 1;
    for longer in &table.longer[1..] {
        end += usize::from(tokens & longer != 0);
    }
    Hit::new(table.actions.get(tokens.trailing_zeros() as usize % 64), start, end)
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
