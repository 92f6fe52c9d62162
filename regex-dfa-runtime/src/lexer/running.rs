//! A lexer at work on one source.

use core::cell::Cell;
use core::fmt;
use core::ops::{Deref, DerefMut, Range};

use super::general::Memory;
use super::location::Landmark;
use super::modes::Modes;
use super::window::Window;
use super::{Hit, LexError, Location, Outcome, Source};
use crate::text::Text as _;
use regex_dfa_tables::context::Kind;
use regex_dfa_tables::lexer::Grammar;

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
    const GRAMMAR: &'static Grammar<'static>;

    /// The generated fast path, from the start with the given index.
    #[doc(hidden)]
    fn scan(input: &[u8], at: usize, start: usize, window: &Window) -> Hit;

    /// Does what a matched rule asks for.
    #[doc(hidden)]
    fn act(lexer: &mut Lexer<'s, Self>, action: usize) -> Outcome<Self, Self::Error>;
}

/// An iterator over the tokens of a source. Clone it to peek.
pub struct Lexer<'s, T: Lex<'s>> {
    /// The user's state, of the type given as `#[lexer(extras = ...)]`.
    pub extras: T::Extras,
    pub(super) source: &'s T::Source,
    pub(super) progress: Progress,
    pub(super) failures: T::Failures,
    /// Present if more input may follow: saves the extras, so that a callback can be undone.
    pub(super) save_extras: Option<Save<T::Extras>>,
    /// Whether the running callback may have seen the end of the source.
    pub(super) saw_end: Cell<bool>,
}

pub(super) type Save<E> = fn(&E) -> E;

/// The part of a lexer's state that depends on no type. Its offsets are into the current source.
#[derive(Clone, Debug)]
pub(super) struct Progress {
    pub start: usize,
    pub end: usize,
    /// The offset of the source in the whole input.
    pub base: usize,
    /// How many bytes the general path read for the last token.
    pub examined: usize,
    /// Whether `memory` holds anything, so that the fast path must stand back.
    pub is_careful: bool,
    pub memory: Memory,
    pub modes: Modes,
    pub window: Window,
    /// The first offset that can be lexed, and the kind of symbol before it.
    pub origin: (Landmark, usize),
    pub last_location: Cell<Landmark>,
}

impl Progress {
    pub(super) fn new() -> Self {
        Self {
            start: 0,
            end: 0,
            base: 0,
            examined: 0,
            is_careful: false,
            memory: Memory::default(),
            modes: Modes::DEFAULT,
            window: Window::EMPTY,
            origin: (Landmark::first(0), Kind::Edge as usize),
            last_location: Cell::new(Landmark::first(0)),
        }
    }
}

impl<'s, T: Lex<'s>> Lexer<'s, T> {
    /// A lexer for the whole of `source`. `Token::lexer(source)` is the same.
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// [`new`](Self::new) with the user's state given.
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::assemble(source, extras, Progress::new(), T::NO_FAILURES)
    }

    pub(super) fn assemble(
        source: &'s T::Source,
        extras: T::Extras,
        progress: Progress,
        failures: T::Failures,
    ) -> Self {
        Self { extras, source, progress, failures, save_extras: None, saw_end: Cell::new(false) }
    }

    /// The bytes of the whole input that the last token covers.
    #[inline]
    #[must_use]
    pub fn span(&self) -> Range<usize> {
        self.progress.base + self.progress.start..self.progress.base + self.progress.end
    }

    /// The text of the last token.
    #[inline]
    #[must_use]
    pub fn slice(&self) -> &'s T::Source {
        self.source.part(self.progress.start..self.progress.end)
    }

    /// The source after the last token.
    ///
    /// On partial input, a callback that calls this is held back until the input is complete, since
    /// anything in the rest could matter to it. [`ahead`](Self::ahead) has no such cost.
    #[inline]
    #[must_use]
    pub fn remainder(&self) -> &'s T::Source {
        self.source().part(self.progress.end..self.source.bytes().len())
    }

    /// The source. On partial input it holds a callback back, like [`remainder`](Self::remainder).
    #[inline]
    #[must_use]
    pub fn source(&self) -> &'s T::Source {
        self.saw_end.set(true);
        self.source
    }

    /// The characters, or bytes, after the last token. On partial input, a callback that exhausts
    /// this is run again when there is more.
    #[inline]
    pub fn ahead(&self) -> impl Iterator<Item = <T::Source as Source>::Symbol> + Clone {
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
        self.progress.end = self.source.boundary(end.min(len));
        self.progress.memory.paused = None;
        self.saw_end.set(self.saw_end.get() || end > len);
        end <= len
    }

    /// The line and column where the last token starts.
    #[must_use]
    pub fn location(&self) -> Location {
        self.location_at(self.span().start)
    }

    /// The line and column of an offset of the whole input, or of the nearest one in this source.
    /// It counts on from the place last asked for, so asking for every token takes linear time.
    #[must_use]
    pub fn location_at(&self, offset: usize) -> Location {
        let (input, origin) = (self.source.bytes(), self.progress.origin.0);
        let offset = offset.saturating_sub(self.progress.base).min(input.len()).max(origin.offset);
        let landmark = self.progress.last_location.get().moved_to(offset, origin, input, T::Source::IS_TEXT);
        self.progress.last_location.set(landmark);
        landmark.location
    }

    /// How many modes have been pushed and not popped.
    #[must_use]
    pub fn mode_depth(&self) -> usize {
        self.progress.modes.depth.into()
    }

    /// An iterator over the tokens with their spans.
    pub fn spanned(self) -> Spanned<'s, T> {
        Spanned(self)
    }

    /// Hands the rest of the source to the lexer for another token type, in its default mode.
    ///
    /// Failed attempts are forgotten, so time is linear between hand-overs; modes keep it linear
    /// throughout.
    pub fn morph<U: Lex<'s, Source = T::Source>>(self) -> Lexer<'s, U>
    where
        T::Extras: Into<U::Extras>,
        U::Extras: Clone,
    {
        let progress = Progress {
            is_careful: false,
            memory: Memory::default(),
            modes: Modes::DEFAULT,
            window: Window::EMPTY,
            ..self.progress
        };
        let mut lexer = Lexer::assemble(self.source, self.extras.into(), progress, U::NO_FAILURES);
        lexer.save_extras = self.save_extras.and(Some(Clone::clone));
        lexer
    }
}

impl<'s, T: Lex<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    fn clone(&self) -> Self {
        Self {
            extras: self.extras.clone(),
            progress: self.progress.clone(),
            saw_end: self.saw_end.clone(),
            ..*self
        }
    }
}

impl<'s, T: Lex<'s, Extras: fmt::Debug>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer")
            .field("span", &self.span())
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}

/// The tokens of a [`Lexer`] with their spans. It dereferences to the lexer.
pub struct Spanned<'s, T: Lex<'s>>(Lexer<'s, T>);

impl<'s, T: Lex<'s>> Iterator for Spanned<'s, T> {
    type Item = (Result<T, T::Error>, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|item| (item, self.0.span()))
    }
}

impl<'s, T: Lex<'s, Extras: Clone>> Clone for Spanned<'s, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'s, T: Lex<'s>> Deref for Spanned<'s, T> {
    type Target = Lexer<'s, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'s, T: Lex<'s>> DerefMut for Spanned<'s, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
