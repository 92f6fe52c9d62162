//! The translated text, and the way back to what the user wrote.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// The translation of one token.
pub(super) struct Piece {
    pub text: String,
    /// The token's bytes in the pattern.
    pub origin: Range<usize>,
}

pub(crate) struct Translation {
    pub text: String,
    /// Where each piece starts in `text`, and its origin.
    origins: Vec<(usize, Range<usize>)>,
}

impl Translation {
    pub(super) fn new(pieces: Vec<Piece>) -> Self {
        let (mut text, mut origins) = (String::new(), Vec::new());
        for piece in pieces {
            origins.push((text.len(), piece.origin));
            text += &piece.text;
        }
        Self { text, origins }
    }

    /// The tokens that `span` of the text comes from.
    pub(crate) fn origin(&self, span: Range<usize>) -> Range<usize> {
        let at = |offset| {
            let after = self.origins.partition_point(|piece| piece.0 <= offset);
            after.checked_sub(1).map_or(0..0, |index| self.origins[index].1.clone())
        };
        at(span.start).start..at(span.end.saturating_sub(1).max(span.start)).end
    }
}
