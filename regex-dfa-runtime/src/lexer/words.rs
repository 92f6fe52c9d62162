//! Taking the next word of the window as a token.
//!
//! Names, keywords and operators follow each other in no order that a processor can learn, and each wrong guess
//! costs it as much as a whole token. So they all take one path, on which tables stand in for branches.

use core::marker::PhantomData;

use regex_dfa_tables::lexer::{Grammar, Keywords, Vocabulary};

use super::quick::{eight_bytes, keyword_value, long_keyword};
use super::window::{HasGrammar, Window};
use super::{Lexer, Tokens};
use crate::cold_path;
use crate::text::Text as _;
use crate::vector::{BLOCK, HAS_WIDE_WORDS};

/// Stands for an action where the next token is no word.
pub(super) const NO_WORD: usize = 0;

struct GrammarOf<T>(PhantomData<T>);

impl<'s, T: Tokens<'s>> HasGrammar for GrammarOf<T> {
    const GRAMMAR: &'static Grammar<'static> = T::GRAMMAR;
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// Makes the next word the current span and gives its action, if it is a token. Otherwise it only passes
    /// over blanks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_word(&mut self) -> usize {
        let Some(splitter) = (const { if HAS_WIDE_WORDS { T::GRAMMAR.splitter.as_ref() } else { None } })
        else {
            return NO_WORD;
        };
        let index = if T::GRAMMAR.has_modes { splitter.of_mode[self.mode()].into() } else { 0 };
        let Some(vocabulary) = splitter.vocabularies.get(index) else { return NO_WORD };
        let (input, at) = (self.source.bytes(), self.progress.end);
        let mut window = self.progress.window();
        // A careful lexer keeps its window empty, so that one test covers both.
        if window.ends == 0 {
            cold_path();
            if self.progress.is_careful || at >= input.len() {
                return NO_WORD;
            }
            let skips_blanks = splitter.blank_action == T::LEX_SKIP || T::lex_skips_blanks(self);
            window = Window::at::<GrammarOf<T>>(input, at, skips_blanks, self.is_partial);
            if window.ends == 0 {
                return NO_WORD;
            }
        }
        // An end is inside a word, but the optimiser must see that there is one.
        let first = (window.inside | window.ends).trailing_zeros() as usize;
        let after = window.ends.trailing_zeros() as usize + 1;
        // No offset wraps or reaches `BLOCK`. The remainders only spare bounds checks.
        let (start, end) = (at + first, at + after);
        let Some(action) = action(vocabulary, input, start, after.wrapping_sub(first) % BLOCK) else {
            cold_path();
            self.progress.end = start;
            self.progress.set_window(window.moved(first));
            return NO_WORD;
        };
        (self.progress.start, self.progress.end) = (start, end);
        self.progress.set_window(window.moved(after % BLOCK));
        action
    }
}

/// The action of the word of `len` bytes at `start`, if it is a token.
#[cfg_attr(not(debug_assertions), inline(always))]
fn action(vocabulary: &Vocabulary<'_>, input: &[u8], start: usize, len: usize) -> Option<usize> {
    let (rest, bytes) = (input.get(start..)?, eight_bytes(input, start));
    let (usual, refusals) = vocabulary.guess(bytes[0], len);
    let flags = if let Some(&follower) = rest.get(len) {
        vocabulary.flags(follower)
    } else {
        cold_path();
        Vocabulary::ALWAYS
    };
    if flags & refusals != 0 {
        return None;
    }
    let action = match &vocabulary.exceptions {
        None => usual,
        Some(table) => match keyword_value(table, bytes, len, usual) {
            action @ 1..Keywords::LONG => return Some(action),
            NO_WORD => NO_WORD,
            list => long_keyword(table, list, input, start..start + len).unwrap_or(usual),
        },
    };
    (action != NO_WORD).then_some(action)
}
