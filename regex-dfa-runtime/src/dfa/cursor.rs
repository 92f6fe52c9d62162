//! Matching input that arrives in chunks.

use core::fmt;

use super::language::{Place, Untuned};
use regex_dfa_tables::automaton::Unit;
use regex_dfa_tables::utf8;

/// A match in progress. Chunks may split a character; a copy is a saved position.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    place: Place<'a>,
    /// The start of a character whose end has not arrived.
    pending: [u8; 4],
    pending_len: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) const fn new(language: Untuned<'a>) -> Self {
        Self { place: language.begin(), pending: [0; 4], pending_len: 0 }
    }

    /// Reads the next chunk.
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>) {
        self.feed_bytes(chunk.as_ref());
    }

    fn feed_bytes(&mut self, mut chunk: &[u8]) {
        while self.pending_len > 0 {
            let Some((&byte, rest)) = chunk.split_first() else { return };
            if utf8::is_continuation(byte) {
                self.pending[self.pending_len] = byte;
                self.pending_len += 1;
                chunk = rest;
                if utf8::completions(self.pending()).is_some() {
                    continue;
                }
            }
            self.place.read(&self.pending[..self.pending_len]);
            self.pending_len = 0;
        }
        let decodes = self.place.classifier().decodes();
        let (whole, unfinished) =
            chunk.split_at(if decodes { utf8::unfinished_start(chunk) } else { chunk.len() });
        self.place.read(whole);
        self.pending[..unfinished.len()].copy_from_slice(unfinished);
        self.pending_len = unfinished.len();
    }

    /// Whether the input so far matches.
    #[must_use]
    pub fn is_accepting(&self) -> bool {
        self.place.accepts_after(self.pending())
    }

    /// Whether no further input can lead to a match.
    #[must_use]
    pub fn is_dead(&self) -> bool {
        let Some((first, last)) = utf8::completions(self.pending()) else { return !self.place.survives(&[]) };
        let classifier = self.place.classifier();
        if let Unit::Char { .. } = classifier.unit {
            return !classifier.wide.any(first, last, |class| self.place.survives_class(class));
        }
        let mut completions = (first..=last).filter_map(char::from_u32);
        !self.place.survives(self.pending())
            && !completions.any(|char| self.place.survives(char.encode_utf8(&mut [0; 4]).as_bytes()))
    }

    fn pending(&self) -> &[u8] {
        &self.pending[..self.pending_len]
    }
}

impl fmt::Debug for Cursor<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor")
            .field("is_accepting", &self.is_accepting())
            .field("is_dead", &self.is_dead())
            .finish()
    }
}
