//! What a lexer can read.

use crate::text::Text;

/// What a lexer reads: `str` or `[u8]`.
pub trait Source: Text {
    /// What [`Lexer::ahead`](super::Lexer::ahead) yields: `char` or `u8`.
    type Symbol;

    #[doc(hidden)]
    fn symbols(&self) -> impl Iterator<Item = Self::Symbol> + Clone;
}

impl Source for str {
    type Symbol = char;

    #[inline]
    fn symbols(&self) -> impl Iterator<Item = char> + Clone {
        self.chars()
    }
}

impl Source for [u8] {
    type Symbol = u8;

    #[inline]
    fn symbols(&self) -> impl Iterator<Item = u8> + Clone {
        self.iter().copied()
    }
}
