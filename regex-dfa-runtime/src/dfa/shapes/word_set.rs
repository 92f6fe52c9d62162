//! A finite set of short words.

use regex_dfa_tables::WordSet;

use crate::vector::{Isa, Kernel, dispatch};

/// Whether `input` is one of the `words`.
#[inline(always)]
#[must_use]
pub fn word_set(words: &WordSet<'_>, input: &[u8]) -> bool {
    input.len() <= WordSet::LONGEST && words.probe(dispatch(LoadWord, input), input.len()).1
}

struct LoadWord;

impl Kernel for LoadWord {
    type Output = u128;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> u128 {
        isa.load_word(input)
    }
}
