//! A lexer at work on one source.

use core::cell::Cell;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::{ControlFlow, Deref, DerefMut, Range};

use super::callback::{Outcome, TokenResult, ValueResult};
use super::general::{General, KINDS, Memory};
use super::location::Landmark;
use super::modes::{Modes, Switch};
use super::window::Window;
use super::{Lex, LexError, LexErrorKind, Location, Source};
use crate::context::Kind;
use crate::text::Text as _;
use crate::utf8;

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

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

    /// Runs the callback of a variant with a field.
    #[doc(hidden)]
    #[inline(always)]
    pub fn call_for_value<V, R: ValueResult<V, T::Error>>(
        &mut self,
        callback: impl FnOnce(&mut Self) -> R,
        variant: fn(V) -> T,
    ) -> Outcome<T, T::Error> {
        self.call(callback, |result| result.outcome(variant))
    }

    /// Runs the callback of a unit variant or a skip rule.
    #[doc(hidden)]
    #[inline(always)]
    pub fn call_for_token<R: TokenResult<'s, T>>(
        &mut self,
        callback: impl FnOnce(&mut Self) -> R,
        plain: Outcome<T, T::Error>,
    ) -> Outcome<T, T::Error> {
        self.call(callback, |result| TokenResult::outcome(result, plain))
    }

    /// Runs a callback, and undoes it if it needs more input.
    #[inline]
    fn call<R>(
        &mut self,
        callback: impl FnOnce(&mut Self) -> R,
        outcome: impl FnOnce(R) -> Outcome<T, T::Error>,
    ) -> Outcome<T, T::Error> {
        let saved = self.save_extras.map(|save| save(&self.extras));
        self.saw_end.set(false);
        let result = callback(self);
        match saved {
            Some(extras) if self.saw_end.get() => {
                (self.extras, self.progress.end) = (extras, self.progress.start);
                Outcome::Starved
            }
            _ => outcome(result),
        }
    }

    /// Changes the mode, unless the rule has failed.
    #[doc(hidden)]
    #[inline(always)]
    pub fn switch(&mut self, outcome: Outcome<T, T::Error>, switch: Switch) -> Outcome<T, T::Error> {
        let has_failed = !matches!(outcome, Outcome::Emit(_) | Outcome::Skip);
        if has_failed || self.progress.modes.apply(switch) {
            outcome
        } else {
            Outcome::Fault(LexErrorKind::TooDeep)
        }
    }

    pub(super) fn kind_behind(&self) -> usize {
        let (origin, kind) = self.progress.origin;
        if self.progress.end == origin.offset {
            return kind;
        }
        T::GRAMMAR.neighbours.before(&T::GRAMMAR.table.classifier, self.source.bytes(), self.progress.end)
    }

    /// The index of the start for the next token.
    #[inline(always)]
    fn start_index(&self) -> usize {
        let mode = if T::GRAMMAR.has_modes { self.progress.modes.current.into() } else { 0 };
        mode * KINDS + if T::GRAMMAR.looks_behind { self.kind_behind() } else { 0 }
    }

    pub(super) fn general(&mut self) -> General<'_> {
        let mut input = self.source.bytes();
        if self.save_extras.is_some() && T::GRAMMAR.table.classifier.decodes() {
            input = &input[..utf8::unfinished_start(input).max(self.progress.end)];
        }
        General {
            grammar: T::GRAMMAR,
            memory: &mut self.progress.memory,
            sets: self.failures.as_mut(),
            input,
        }
    }

    /// Whether the fast path may run. While it may not, the window stays empty, so that one test
    /// covers both.
    #[inline(always)]
    fn prepare_quick_scan(&mut self) -> bool {
        let progress = &mut self.progress;
        if T::GRAMMAR.window.is_empty() || progress.window.is_used_up(progress.end) {
            if progress.is_careful {
                return false;
            }
            progress.window.slide::<T>(self.source.bytes(), progress.end);
        }
        true
    }

    /// Calls nothing, so where it is not inlined it still saves few registers.
    #[inline]
    fn scan_quickly(&mut self) -> usize {
        let hit = T::scan(self.source.bytes(), self.progress.end, self.start_index(), &self.progress.window);
        (self.progress.start, self.progress.end) = (hit.start, hit.end);
        hit.action
    }

    /// Finds the next token's span and action, which is 0 for an error.
    #[cold]
    #[inline(never)]
    pub(super) fn scan_generally(&mut self) -> Option<usize> {
        loop {
            let (start, input) = (self.progress.end, self.source.bytes());
            self.progress.start = start;
            if start == input.len() {
                return None;
            }
            let (state, is_partial) = (T::GRAMMAR.starts.get(self.start_index()), self.save_extras.is_some());
            let attempt = self.general().attempt(start, state, is_partial);
            let progress = &mut self.progress;
            progress.is_careful = attempt.is_none() || progress.memory.failures_at.is_some();
            if progress.is_careful {
                progress.window = Window::EMPTY;
            }
            let attempt = attempt?;
            progress.examined = attempt.len;
            progress.end = self.source.boundary(start + attempt.matched.max(1));
            let is_mark =
                T::Source::IS_TEXT && progress.base == 0 && &input[..progress.end] == BYTE_ORDER_MARK;
            if attempt.action != 0 || !is_mark {
                return Some(attempt.action);
            }
            progress.origin.0 = Landmark::first(progress.end);
            progress.last_location.set(progress.origin.0);
        }
    }

    /// Carries out `action`, and breaks with what `next` returns unless the token is skipped.
    #[inline(always)]
    pub(super) fn finish(&mut self, action: usize) -> ControlFlow<Option<Result<T, T::Error>>> {
        ControlFlow::Break(match T::act(self, action) {
            Outcome::Emit(token) => Some(Ok(token)),
            Outcome::Skip => return ControlFlow::Continue(()),
            Outcome::Fault(kind) => Some(Err(self.error(kind))),
            Outcome::Fail(error) => Some(Err(error)),
            Outcome::Starved => None,
        })
    }

    #[cold]
    fn error(&self, kind: LexErrorKind) -> T::Error {
        LexError { kind, span: self.span() }.into()
    }
}

impl<'s, T: Lex<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let mut action = if self.prepare_quick_scan() { self.scan_quickly() } else { 0 };
            if action == 0 {
                action = self.scan_generally()?;
            }
            if let ControlFlow::Break(item) = self.finish(action) {
                return item;
            }
        }
    }
}

impl<'s, T: Lex<'s>> FusedIterator for Lexer<'s, T> {}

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
