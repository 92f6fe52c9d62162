//! What a lexer holds between `peek` and `next`.

use core::convert::Infallible;
use core::panic::UnwindSafe;

use super::progress::{Room, SavedModes};

/// What stands for an item `I` in the type of a lexer: that item, or [`Infallible`] if it cannot peek.
pub trait Held<I>: Sized + Send + Sync {
    /// `None` if it cannot.
    fn new(item: I) -> Option<Self>;

    /// The item.
    fn item(&self) -> &I;

    /// The item, by value.
    fn into_item(self) -> I;
}

impl<T: Send + Sync, E: Send + Sync> Held<Self> for Result<T, E> {
    #[inline(always)]
    fn new(item: Self) -> Option<Self> {
        Some(item)
    }

    #[inline(always)]
    fn item(&self) -> &Self {
        self
    }

    #[inline(always)]
    fn into_item(self) -> Self {
        self
    }
}

impl<I> Held<I> for Infallible {
    fn new(_: I) -> Option<Self> {
        None
    }

    fn item(&self) -> &I {
        match *self {}
    }

    fn into_item(self) -> I {
        match self {}
    }
}

/// A [`Held`] that is an item.
#[diagnostic::on_unimplemented(
    message = "this lexer cannot hold an item to peek at",
    note = "add `#[lexer(peek)]` to the enum; its tokens and errors must be `Send` and `Sync`"
)]
pub trait CanPeek {}

impl<T, E> CanPeek for Result<T, E> {}

pub(super) struct Peeked<I, R: Room> {
    pub item: Option<I>,
    pub after: After,
    /// The modes before the item.
    pub modes: SavedModes<R>,
}

/// What `next` puts back when it gives the item.
#[derive(Clone, Copy)]
pub(super) struct After {
    pub start: usize,
    pub end: usize,
    pub word_ends: u64,
    pub is_careful: bool,
    /// Whether the peek has been undone, so that `next` lexes the item again.
    pub is_undone: bool,
}

// The item is never pinned, and is either whole or absent, so it need not cost a lexer these traits.
impl<I, R: Room> Unpin for Peeked<I, R> {}
impl<I, R: Room> UnwindSafe for Peeked<I, R> {}
