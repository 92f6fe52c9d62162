//! Tokens with their spans.

use core::ops::{Deref, DerefMut, Range};

use super::{Lexer, Tokens};

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// An iterator over the tokens with their spans.
    #[inline]
    pub fn spanned(self) -> Spanned<'s, T> {
        Spanned(self)
    }
}

/// The tokens of a [`Lexer`] with their spans. It dereferences to the lexer.
pub struct Spanned<'s, T: Tokens<'s>>(Lexer<'s, T>);

impl<'s, T: Tokens<'s>> Iterator for Spanned<'s, T> {
    type Item = (Result<T, T::LexError>, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|item| (item, self.0.span()))
    }
}

impl<'s, T: Tokens<'s, LexExtras: Clone>> Clone for Spanned<'s, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'s, T: Tokens<'s>> Deref for Spanned<'s, T> {
    type Target = Lexer<'s, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'s, T: Tokens<'s>> DerefMut for Spanned<'s, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
