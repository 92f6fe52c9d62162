//! What a lexer holds between `peek` and `next`.

use core::panic::UnwindSafe;

use super::progress::{Room, SavedModes};

pub(super) struct Peeked<I, X, R: Room> {
    pub item: Option<I>,
    pub after: After,
    /// The modes before the item.
    pub modes: SavedModes<R>,
    /// The extras before the item, if the lexer may have to let go of its source.
    pub extras: Option<X>,
}

/// What `next` puts back when it gives the item.
#[derive(Clone, Copy)]
pub(super) struct After {
    pub start: usize,
    pub end: usize,
    pub window_limit: usize,
    pub is_careful: bool,
}

// The item is never pinned, and is either whole or absent, so it need not cost a lexer these traits.
impl<I, X, R: Room> Unpin for Peeked<I, X, R> {}
impl<I, X, R: Room> UnwindSafe for Peeked<I, X, R> {}
