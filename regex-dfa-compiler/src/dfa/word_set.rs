//! Recognising a language that is a list of words.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::WordSet;

use super::byte_view::ByteView;
use crate::construction::StateId;
use crate::encode::{self, Arena};

const MOST_WORDS: usize = 2000;

/// The table for a language that is a list of words, rather than a product of classes.
pub(super) fn word_set<'a>(view: &ByteView, arena: &'a Arena) -> Option<WordSet<'a>> {
    view.lengths.most.filter(|&most| most <= WordSet::LONGEST)?;
    let automaton = &view.automaton;
    let class_of = |byte: u8| automaton.alphabet.class_of(byte.into());
    let fold_case = (b'a'..=b'z').all(|letter| class_of(letter) == class_of(letter.to_ascii_uppercase()));
    let most_words = MOST_WORDS.min(automaton.state_count() * 4);
    let mut words = Vec::new();
    let mut unfinished = vec![(Vec::new(), automaton.start())];
    while let Some((word, state)) = unfinished.pop() {
        for byte in (0..=255_u8).filter(|byte| !(fold_case && byte.is_ascii_uppercase())) {
            match view.step(state, byte) {
                StateId::DEAD => {}
                target => unfinished.push(([&word, &[byte][..]].concat(), target)),
            }
        }
        words.extend(automaton.accepts(state).then_some(word));
        if words.len() + unfinished.len() > most_words {
            return None;
        }
    }
    encode::word_set(&words, fold_case, arena)
}
