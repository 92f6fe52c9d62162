//! Finding each token and carrying out its action.
//!
//! No cold path gets a reference into the lexer. So a lexer that a callback starts lives in registers,
//! and the parts of it that the callback never uses cost nothing.

use core::marker::PhantomData;

use regex_dfa_tables::lexer::Grammar;
use regex_dfa_tables::utf8;

use super::general::{Found, General};
use super::location::Landmark;
use super::progress::Room;
use super::shared::LastLocation;
use super::window::{HasGrammar, Window};
use super::{LexError, LexErrorKind, Lexer, Outcome, Step, Switch, Tokens};
use crate::text::Text as _;
use crate::vector::HAS_WIDE_WORDS;

struct GrammarOf<T>(PhantomData<T>);

impl<'s, T: Tokens<'s>> HasGrammar for GrammarOf<T> {
    const GRAMMAR: &'static Grammar<'static> = T::GRAMMAR;
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// The next item.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn drive(&mut self) -> Option<Result<T, T::LexError>> {
        loop {
            let step = if self.prepare_quick_scan() {
                T::scan(
                    self,
                    self.mode() * T::GRAMMAR.entries
                        + if T::GRAMMAR.looks_behind { self.entry_behind() } else { 0 },
                )
            } else if let Some(item) = self.take_peeked() {
                return item;
            } else {
                Step::General(self.progress.end)
            };
            let action = match step {
                Step::Item(item) => return item,
                Step::Skipped => continue,
                Step::Act(action) => action,
                Step::General(start) => {
                    self.progress.end = start;
                    self.scan_generally()?.action
                }
            };
            if let Step::Item(item) = self.finish_any(action) {
                return item;
            }
        }
    }

    /// The source, and where the next token starts.
    #[doc(hidden)]
    #[inline(always)]
    pub fn scan_position(&self) -> (&'s [u8], usize) {
        (self.source.bytes(), self.progress.end)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn scan_window(&self) -> &Window {
        &self.progress.window
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn scan_is_partial(&self) -> bool {
        self.save_extras.is_some()
    }

    /// Carries out a constant `action`, so that the optimiser keeps only its code.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan_emit(&mut self, action: usize, start: usize, end: usize) -> Step<T, T::LexError> {
        (self.progress.start, self.progress.end) = (start, end);
        if self.save_extras.is_some() { Step::Act(action) } else { self.finish(action, false) }
    }

    /// Leaves an action that look-ahead has chosen to the driver.
    #[doc(hidden)]
    #[inline(always)]
    pub fn scan_decided(&mut self, action: usize, start: usize, end: usize) -> Step<T, T::LexError> {
        (self.progress.start, self.progress.end) = (start, end);
        Step::Act(action)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn scan_skip(&mut self, end: usize) -> Step<T, T::LexError> {
        self.progress.end = end;
        Step::Skipped
    }

    /// [`scan_plain`](Self::scan_plain) for an action that a table has named.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan_named(&mut self, action: usize, start: usize, end: usize) -> Step<T, T::LexError> {
        let step = self.scan_plain(action, start, end);
        // The optimiser turns the choice of token into a look-up only if its arms meet by themselves.
        core::hint::black_box(());
        step
    }

    /// Gives the token of a plain action.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan_plain(&mut self, action: usize, start: usize, end: usize) -> Step<T, T::LexError> {
        (self.progress.start, self.progress.end) = (start, end);
        Step::Item(Some(Ok(T::lex_plain(self, action))))
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn scan_end(&mut self, at: usize) -> Step<T, T::LexError> {
        (self.progress.start, self.progress.end) = (at, at);
        Step::Item(None)
    }

    /// Whether the fast path may run. While it may not, the window stays used up, so that one test
    /// covers both.
    #[inline(always)]
    fn prepare_quick_scan(&mut self) -> bool {
        let progress = &mut self.progress;
        let has_window = HAS_WIDE_WORDS && !T::GRAMMAR.window.is_empty();
        if !has_window || progress.window.is_used_up(progress.end) {
            if progress.is_careful {
                return false;
            }
            if has_window {
                progress.window = Window::at::<GrammarOf<T>>(self.source.bytes(), progress.end);
            }
        }
        true
    }

    #[inline(always)]
    fn mode(&self) -> usize {
        if T::GRAMMAR.has_modes { self.progress.modes.current.into() } else { 0 }
    }

    #[inline(always)]
    fn entry_behind(&self) -> usize {
        if self.progress.end == self.progress.origin.offset {
            // A copy, since no cold path gets a reference into the lexer.
            let (bytes, len) = self.progress.before_origin;
            return T::GRAMMAR.entry_after(&bytes[..len.into()], len.into());
        }
        T::GRAMMAR.entry_after(self.source.bytes(), self.progress.end)
    }

    /// Lends the general path a copy of what it keeps.
    #[inline(always)]
    pub(super) fn with_general<R>(&mut self, work: impl FnOnce(&mut General<'_>) -> R) -> R {
        let (mut input, is_partial) = (self.source.bytes(), self.save_extras.is_some());
        if is_partial && T::GRAMMAR.table.classifier.decodes() {
            input = &input[..utf8::unfinished_start(input).max(self.progress.end)];
        }
        let (mut memory, mut room) = (self.progress.memory, self.progress.room);
        let result = work(&mut General {
            grammar: T::GRAMMAR,
            memory: &mut memory,
            sets: room.failures(),
            input,
            is_partial,
        });
        (self.progress.memory, self.progress.room) = (memory, room);
        result
    }

    /// Finds the next token or error, and makes it the current span.
    #[inline(always)]
    pub(super) fn scan_generally(&mut self) -> Option<Found> {
        loop {
            let (start, mode) = (self.progress.end, self.mode());
            let behind = if T::GRAMMAR.looks_behind { self.entry_behind() } else { 0 };
            let is_first = T::GRAMMAR.skips_mark && self.progress.base == 0 && start == 0;
            let found = self.with_general(|general| general.next(start, mode, behind, is_first));
            let progress = &mut self.progress;
            progress.is_careful = found.is_none() || progress.memory.holds_anything();
            if progress.is_careful {
                progress.window = Window::default();
            }
            progress.start = start;
            let found = found?;
            progress.end = self.source.boundary(start + found.len);
            if !found.is_mark {
                return Some(found);
            }
            progress.origin = Landmark::first(progress.end);
            progress.last_location = LastLocation::new(None);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(&mut self, action: usize, is_partial: bool) -> Step<T, T::LexError> {
        Step::Item(match T::act(self, action, is_partial) {
            Outcome::Emit(token) => Some(Ok(token)),
            Outcome::Skip => return Step::Skipped,
            Outcome::Fault(kind) => Some(Err(T::lex_fault(self, kind))),
            Outcome::Fail(error) => Some(Err(error)),
            Outcome::Starved => None,
        })
    }

    #[inline(always)]
    pub(super) fn finish_any(&mut self, action: usize) -> Step<T, T::LexError> {
        if T::LEX_IS_LARGE {
            self.finish_apart(action)
        } else {
            self.finish(action, self.save_extras.is_some())
        }
    }

    #[cold]
    #[inline(never)]
    fn finish_apart(&mut self, action: usize) -> Step<T, T::LexError> {
        self.finish(action, self.save_extras.is_some())
    }

    /// Runs `callbacks`, and changes the mode unless they fail. It undoes them if they need more input.
    #[doc(hidden)]
    #[inline(always)]
    pub fn guarded(
        &mut self,
        is_partial: bool,
        switch: Switch,
        callbacks: impl FnOnce(&mut Self) -> Outcome<T, T::LexError>,
    ) -> Outcome<T, T::LexError> {
        let saved = self.save_extras.filter(|_| is_partial).map(|save| {
            self.saw_end.set(false);
            save(&self.extras)
        });
        if let Some(None) = saved {
            // What cannot be undone waits for the last piece.
            return self.starve();
        }
        let modes = T::LEX_NAMES_MODES.then(|| self.save_modes());
        if modes.is_some() {
            self.progress.modes.has_overflowed = false;
        }
        let outcome = callbacks(self);
        if saved.is_some() || !matches!(switch, Switch::Stay) {
            self.unpeek();
        }
        let outcome = match outcome {
            _ if modes.is_some() && self.progress.modes.has_overflowed => {
                Outcome::Fail(T::lex_fault(self, LexErrorKind::TooDeep))
            }
            Outcome::Emit(_) | Outcome::Skip if !self.progress.modes.has_room_for(switch) => {
                Outcome::Fail(T::lex_fault(self, LexErrorKind::TooDeep))
            }
            Outcome::Fault(kind) => Outcome::Fail(T::lex_fault(self, kind)),
            other => other,
        };
        let outcome = match saved.flatten() {
            Some(extras) if self.saw_end.get() => {
                self.extras = extras;
                self.starve()
            }
            _ => outcome,
        };
        if let Outcome::Emit(_) | Outcome::Skip = outcome {
            self.progress.modes.apply(switch, self.progress.room.modes().as_mut());
            if let Some((before, _)) = modes {
                // This may be a token that another callback has asked for.
                self.progress.modes.has_overflowed = before.has_overflowed;
            }
        } else if let Some(modes) = modes {
            self.unpeek();
            self.restore_modes(modes);
        }
        outcome
    }

    /// Leaves the current token for when there is more input.
    #[inline(always)]
    fn starve(&mut self) -> Outcome<T, T::LexError> {
        self.progress.end = self.progress.start;
        self.progress.memory.interrupt();
        Outcome::Starved
    }
}

impl<'s, T: super::Lex<'s>> Lexer<'s, T> {
    /// The error for the current span, where there is no error callback.
    #[doc(hidden)]
    #[inline(always)]
    pub fn converted_error(&self, kind: LexErrorKind) -> T::Error {
        LexError { kind, span: self.span() }.into()
    }
}
