//! A lexer at work on one source.

use core::fmt;
use core::ops::Range;

use regex_dfa_tables::lexer::Grammar;

use super::peeked::{Held, Peeked};
use super::progress::{Progress, Room};
use super::shared::Flag;
use super::{LexError, LexErrorKind, Location, Outcome, Source, Step};
use crate::text::Text as _;

/// The bytes of the input that a token covers.
pub type Span = Range<usize>;

/// A token type. `#[derive(Lexer)]` implements it, and nothing else may: the hidden items change
/// between releases.
pub trait Tokens<'s>: Sized {
    /// `str`, or `[u8]` with `#[lexer(bytes)]`.
    type LexSource: Source + ?Sized;
    /// [`LexError`], or the type given as `#[lexer(error = ...)]`.
    type LexError;
    /// `()`, or the type given as `#[lexer(extras = ...)]`.
    type LexExtras;

    #[doc(hidden)]
    type LexFamily: Family<Self::LexSource, Self::LexRoom>;
    #[doc(hidden)]
    type LexRoom: Room;
    #[doc(hidden)]
    type LexHeld: Held<Result<Self, Self::LexError>>;
    #[doc(hidden)]
    const GRAMMAR: &'static Grammar<'static>;

    /// Whether the scanner and the actions are too large to be inlined wherever `next` is called.
    #[doc(hidden)]
    const LEX_IS_LARGE: bool;

    /// The action that skips text. Those from 1 up to it give plain tokens, and those above it run code.
    #[doc(hidden)]
    const LEX_SKIP: usize;

    /// Whether there is any action above that.
    #[doc(hidden)]
    const LEX_HAS_RULE_CODE: bool;

    /// Whether errors are made by a callback.
    #[doc(hidden)]
    const LEX_HAS_ERROR_CALLBACK: bool;

    /// Whether a rule with named fields has assertions, which need the character before a token in the source.
    #[doc(hidden)]
    const LEX_KEEPS_CONTEXT: bool = false;

    /// Whether callbacks can change the mode.
    #[doc(hidden)]
    const LEX_NAMES_MODES: bool = false;

    /// A clone, if the extras are known to be `Clone`.
    #[doc(hidden)]
    fn lex_copy_extras(extras: &Self::LexExtras) -> Option<Self::LexExtras>;

    /// A clone, if tokens and errors are known to be `Clone`.
    #[doc(hidden)]
    fn lex_copy_item(item: &Result<Self, Self::LexError>) -> Option<Result<Self, Self::LexError>>;

    /// The generated fast path, from the start with the given index.
    #[doc(hidden)]
    fn scan(lexer: &mut Lexer<'s, Self>, start: usize) -> Step<Self, Self::LexError>;

    /// Does what a matched rule asks for.
    #[doc(hidden)]
    fn act(lexer: &mut Lexer<'s, Self>, action: usize) -> Outcome<Self, Self::LexError>;

    /// The token of an action that needs no callback.
    #[doc(hidden)]
    fn lex_plain(lexer: &Lexer<'s, Self>, action: usize) -> Self;

    /// The user's error for the current span.
    #[doc(hidden)]
    fn lex_fault(lexer: &mut Lexer<'s, Self>, kind: LexErrorKind) -> Self::LexError;

    /// Whether the splitter's blanks have a callback that only skips them.
    #[doc(hidden)]
    #[inline(always)]
    fn lex_skips_blanks(_: &mut Lexer<'s, Self>) -> bool {
        false
    }
}

/// A token type whose errors are made from a [`LexError`]. That is every one but those with an error
/// callback or `compat = logos`; [`Tokens`] covers these too.
pub trait Lex<'s>:
    Tokens<
        's,
        LexSource = <Self as Lex<'s>>::Source,
        LexError = <Self as Lex<'s>>::Error,
        LexExtras = <Self as Lex<'s>>::Extras,
        LexFamily = <Self as Lex<'s>>::LexKin,
    >
{
    /// `str`, or `[u8]` with `#[lexer(bytes)]`.
    type Source: Source + ?Sized;
    /// [`LexError`], or the type given as `#[lexer(error = ...)]`.
    type Error: From<LexError>;
    /// `()`, or the type given as `#[lexer(extras = ...)]`.
    type Extras;
    /// This token type when it borrows from another source.
    type At<'other>: Lex<'other, Source = Self::Source, LexRoom = Self::LexRoom>;

    /// Tells generic code that `At` is [`Rebound`]. The compiler cannot check that as a supertrait's bound.
    #[doc(hidden)]
    type LexKin: for<'other> Family<Self::Source, Self::LexRoom, At<'other> = Self::At<'other>>;
}

/// A token type for sources of any lifetime.
pub trait Family<S: ?Sized, R> {
    /// The one for a source that lives for `'other`.
    type At<'other>: Tokens<'other, LexSource = S, LexRoom = R>;
}

/// The token type `T`, whose source lives for `'s`, when it borrows from one that lives for `'other`.
pub type Rebound<'s, 'other, T> = <<T as Tokens<'s>>::LexFamily as Family<
    <T as Tokens<'s>>::LexSource,
    <T as Tokens<'s>>::LexRoom,
>>::At<'other>;

/// An iterator over the tokens of a source.
pub struct Lexer<'s, T: Tokens<'s>> {
    /// The user's state, of the type given as `#[lexer(extras = ...)]`.
    pub extras: T::LexExtras,
    pub(super) source: &'s T::LexSource,
    pub(super) progress: Progress<T::LexRoom>,
    /// Saves the extras, so that a callback can be undone. Present if the input comes in pieces.
    pub(super) save_extras: Option<Save<T::LexExtras>>,
    /// Whether more input may follow.
    pub(super) is_partial: bool,
    /// Whether the running callback may have seen the end of the source.
    pub(super) saw_end: Flag,
    pub(super) peeked: Option<Peeked<T::LexHeld, T::LexRoom>>,
}

pub(super) type Item<'s, T> = Result<T, <T as Tokens<'s>>::LexError>;

/// It gives `None` after a `morph` to extras that are not `Clone`.
pub(super) type Save<E> = fn(&E) -> Option<E>;

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// A lexer for the whole of `source`. `Token::lexer(source)` is the same.
    #[inline]
    pub fn new(source: &'s T::LexSource) -> Self
    where
        T::LexExtras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// [`new`](Self::new) with the user's state given.
    #[inline]
    pub fn with_extras(source: &'s T::LexSource, extras: T::LexExtras) -> Self {
        Self::assemble(source, extras, Progress::new())
    }

    #[inline]
    pub(super) fn assemble(
        source: &'s T::LexSource,
        extras: T::LexExtras,
        progress: Progress<T::LexRoom>,
    ) -> Self {
        Self {
            extras,
            source,
            progress,
            save_extras: None,
            saw_end: Flag::new(false),
            is_partial: false,
            peeked: None,
        }
    }

    /// The bytes of the whole input that the last token covers.
    #[inline]
    #[must_use]
    pub fn span(&self) -> Range<usize> {
        self.progress.span()
    }

    /// The text of the last token.
    #[inline]
    #[must_use]
    pub fn slice(&self) -> &'s T::LexSource {
        self.source.part(self.progress.start..self.progress.end)
    }

    /// The source after the last token.
    ///
    /// On partial input, a callback that calls this is held back until the input is complete, since
    /// anything in the rest could matter to it. [`ahead`](Self::ahead) has no such cost.
    #[inline]
    #[must_use]
    pub fn remainder(&self) -> &'s T::LexSource {
        self.source().part(self.progress.end..self.source.bytes().len())
    }

    /// The source. On partial input it holds a callback back, like [`remainder`](Self::remainder).
    #[inline]
    #[must_use]
    pub fn source(&self) -> &'s T::LexSource {
        self.saw_end.set(true);
        self.source
    }

    /// The characters, or bytes, after the last token. On partial input, a callback that exhausts
    /// this is run again when there is more.
    #[inline]
    pub fn ahead(&self) -> impl Iterator<Item = <T::LexSource as Source>::Symbol> + Clone {
        let mut symbols = self.source.part(self.progress.end..self.source.bytes().len()).symbols();
        core::iter::from_fn(move || {
            let symbol = symbols.next();
            if symbol.is_none() {
                self.saw_end.set(true);
            }
            symbol
        })
    }

    /// Adds `bytes` more bytes to the token, and in text the rest of a character that this would
    /// split. If the source is shorter, adds all of it and returns `false`.
    #[inline]
    pub fn bump(&mut self, bytes: usize) -> bool {
        let (end, len) = (self.progress.end.saturating_add(bytes), self.source.bytes().len());
        self.progress.set_end(self.source.boundary(end.min(len)));
        if self.progress.is_careful {
            self.unpeek();
            self.progress.memory.interrupt();
        }
        if end > len {
            self.saw_end.set(true);
        }
        end <= len
    }

    /// The line and column where the last token starts.
    #[must_use]
    pub fn location(&self) -> Location {
        self.location_in_source(self.progress.start)
    }

    /// The line and column of an offset of the whole input, or of the nearest one in this source.
    /// It counts on from the place last asked for, so asking for every token takes linear time.
    #[must_use]
    pub fn location_at(&self, offset: usize) -> Location {
        let inside = offset.wrapping_sub(self.progress.base);
        self.location_in_source(if inside <= self.source.bytes().len() {
            inside
        } else {
            offset.saturating_sub(self.progress.base)
        })
    }

    pub(super) fn location_in_source(&self, offset: usize) -> Location {
        let (input, origin) = (self.source.bytes(), self.progress.origin);
        let offset = offset.min(input.len()).max(origin.offset);
        let landmark = self.progress.last_location.get().unwrap_or(origin).moved_to(
            offset,
            origin,
            input,
            T::LexSource::IS_TEXT,
        );
        self.progress.last_location.set(Some(landmark));
        landmark.location
    }

    /// How many modes have been pushed and not popped.
    #[must_use]
    pub fn mode_depth(&self) -> usize {
        self.peeked.as_ref().map_or(self.progress.modes, |peeked| peeked.modes.0).depth.into()
    }

    /// Hands the rest of the source to the lexer for another token type, in its default mode.
    ///
    /// Failed attempts are forgotten, so time is linear between hand-overs; modes keep it linear
    /// throughout.
    #[inline]
    pub fn morph<U: Tokens<'s, LexSource = T::LexSource>>(mut self) -> Lexer<'s, U>
    where
        T::LexExtras: Into<U::LexExtras>,
    {
        self.unpeek();
        let mut lexer = Lexer::assemble(self.source, self.extras.into(), self.progress.handed_over());
        lexer.save_extras = self.save_extras.and(Some(U::lex_copy_extras));
        lexer.is_partial = self.is_partial;
        lexer
    }
}

impl<'s, T: Tokens<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::LexError>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.drive()
    }
}

impl<'s, T: Tokens<'s>> core::iter::FusedIterator for Lexer<'s, T> {}

impl<'s, T: Tokens<'s, LexExtras: Clone>> Clone for Lexer<'s, T> {
    /// Parsers clone a lexer at each token, and most of its state is then as it was at first.
    #[inline(always)]
    fn clone(&self) -> Self {
        if !self.progress.is_plain() {
            return self.clone_in_full();
        }
        Self {
            extras: self.extras.clone(),
            progress: self.progress.plain_copy(),
            saw_end: Flag::new(self.saw_end.get()),
            peeked: None,
            ..*self
        }
    }
}

impl<'s, T: Tokens<'s, LexExtras: Clone>> Lexer<'s, T> {
    #[cold]
    #[inline(never)]
    fn clone_in_full(&self) -> Self {
        let mut clone = Self {
            extras: self.extras.clone(),
            progress: self.progress.clone(),
            saw_end: Flag::new(self.saw_end.get()),
            peeked: None,
            ..*self
        };
        if let Some(peeked) = &self.peeked {
            clone.inherit(peeked);
        }
        clone
    }
}

impl<'s, T: Tokens<'s, LexExtras: fmt::Debug>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer")
            .field("span", &self.span())
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
