//! The lexer that `#[derive(Lexer)]` drives, and the types around it.

mod callback;
mod driver;
mod error;
mod general;
mod location;
mod modes;
mod partial;
mod quick;
#[cfg(feature = "std")]
mod reader;
mod running;
mod source;
mod window;

pub use callback::{Filter, Skip};
pub use error::{LexError, LexErrorKind};
pub use location::Location;
pub use partial::Checkpoint;
#[cfg(feature = "std")]
pub use reader::Reader;
pub use running::{Lexer, Spanned};
pub use source::Source;

/// What generated lexers refer to.
#[doc(hidden)]
pub mod support {
    pub use super::callback::{Outcome, hold};
    pub use super::general::Grammar;
    pub use super::modes::Switch;
    pub use super::quick::{Hit, Keywords, Operators, ShortKeywords, char_run_end, char_width};
    pub use super::window::{Window, WindowChars};
    pub use super::{Lex, LexError, Lexer};
}

/// A token type. `#[derive(Lexer)]` implements it, and nothing else may: the hidden items change
/// between releases.
pub trait Lex<'s>: Sized {
    /// `str`, or `[u8]` with `#[lexer(bytes)]`.
    type Source: Source + ?Sized;
    /// [`LexError`], or the type given as `#[lexer(error = ...)]`.
    type Error: From<LexError>;
    /// `()`, or the type given as `#[lexer(extras = ...)]`.
    type Extras;
    /// This token type when it borrows from another source.
    type At<'other>: Lex<'other, Source = Self::Source, Failures = Self::Failures>;

    /// Room for three sets of states, if the grammar needs them to stay linear.
    #[doc(hidden)]
    type Failures: Copy + AsMut<[u64]>;
    #[doc(hidden)]
    const NO_FAILURES: Self::Failures;
    #[doc(hidden)]
    const GRAMMAR: &'static support::Grammar;

    /// The generated fast path, from the start with the given index.
    #[doc(hidden)]
    fn scan(input: &[u8], at: usize, start: usize, window: &support::Window) -> support::Hit;

    /// Does what a matched rule asks for.
    #[doc(hidden)]
    fn act(lexer: &mut Lexer<'s, Self>, action: usize) -> support::Outcome<Self, Self::Error>;
}
