//! Matching input that arrives in chunks.

use core::fmt;

use super::Language;
use crate::tables::{DEAD, Unit};
use crate::utf8;

/// A match in progress. Chunks may split a character; a copy is a saved position.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    language: Language<'a>,
    state: usize,
    /// The start of a character whose end has not arrived.
    pending: [u8; 4],
    pending_len: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) const fn new(language: Language<'a>) -> Self {
        Self { language, state: language.table.start, pending: [0; 4], pending_len: 0 }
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
            self.state = self.state_after(self.pending());
            self.pending_len = 0;
        }
        let decodes = self.language.table.classifier.decodes();
        let (whole, unfinished) =
            chunk.split_at(if decodes { utf8::unfinished_start(chunk) } else { chunk.len() });
        self.state = self.state_after(whole);
        self.pending[..unfinished.len()].copy_from_slice(unfinished);
        self.pending_len = unfinished.len();
    }

    /// Whether the input so far matches.
    #[must_use]
    pub fn is_accepting(&self) -> bool {
        self.language.table.accepts(self.state_after(self.pending()))
    }

    /// Whether no further input can lead to a match.
    #[must_use]
    pub fn is_dead(&self) -> bool {
        let table = &self.language.table;
        let Some((first, last)) = utf8::completions(self.pending()) else {
            return self.state == DEAD;
        };
        if let Unit::Char { .. } = table.classifier.unit {
            let is_live = |class| table.step(self.state, class) != DEAD;
            return !table.classifier.wide.any(first, last, is_live);
        }
        let is_live = |bytes: &[u8]| self.state_after(bytes) != DEAD;
        !is_live(self.pending())
            && !(first..=last)
                .filter_map(char::from_u32)
                .any(|char| is_live(char.encode_utf8(&mut [0; 4]).as_bytes()))
    }

    fn pending(&self) -> &[u8] {
        &self.pending[..self.pending_len]
    }

    fn state_after(&self, input: &[u8]) -> usize {
        self.language.table.run(self.state, input)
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
