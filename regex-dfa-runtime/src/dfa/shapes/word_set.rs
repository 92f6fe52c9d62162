//! A finite set of short words.

use regex_dfa_tables::WordSet;

use crate::vector::load_word;

/// Whether `input` is one of the `words`.
#[inline(always)]
#[must_use]
pub fn word_set(words: &WordSet<'_>, input: &[u8]) -> bool {
    input.len() <= WordSet::LONGEST && words.probe(load_word(input), input.len()).1
}
