//! Finding each token and carrying out its action.
//!
//! No cold path gets a reference into the lexer. So a lexer that a callback starts lives in registers,
//! and the parts of it that the callback never uses cost nothing.

use core::marker::PhantomData;
use core::ops::ControlFlow;

use regex_dfa_tables::lexer::Grammar;
use regex_dfa_tables::utf8;

use super::general::{Found, General, KINDS};
use super::location::Landmark;
use super::progress::Room;
use super::window::HasGrammar;
use super::{Hit, LexError, LexErrorKind, Lexer, Outcome, Switch, Tokens, Window};
use crate::text::Text as _;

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
            let mut hit = Hit::general(self.progress.end);
            if self.prepare_quick_scan() {
                let start =
                    self.mode() * KINDS + if T::GRAMMAR.looks_behind { self.kind_behind() } else { 0 };
                hit = T::scan(
                    self.source.bytes(),
                    hit.start,
                    start,
                    &self.progress.window,
                    self.save_extras.is_some(),
                );
            }
            (self.progress.start, self.progress.end) = (hit.start, hit.end);
            let action = match hit.action {
                Hit::END => return None,
                Hit::GENERAL => self.scan_generally()?.action,
                action => action,
            };
            if let ControlFlow::Break(item) = self.finish(action, hit.plain) {
                return item;
            }
        }
    }

    /// Whether the fast path may run. While it may not, the window stays used up, so that one test
    /// covers both.
    #[inline(always)]
    fn prepare_quick_scan(&mut self) -> bool {
        let progress = &mut self.progress;
        if T::GRAMMAR.window.is_empty() || progress.window.is_used_up(progress.end) {
            if progress.is_careful {
                return false;
            }
            if !T::GRAMMAR.window.is_empty() {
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
    pub(super) fn kind_behind(&self) -> usize {
        if self.progress.end == self.progress.origin.offset {
            return self.progress.origin_kind.into();
        }
        T::GRAMMAR.neighbours.before(&T::GRAMMAR.table.classifier, self.source.bytes(), self.progress.end)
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
            let behind = if T::GRAMMAR.looks_behind { self.kind_behind() } else { 0 };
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
            progress.last_location.set(progress.origin);
        }
    }

    /// Carries out `action`, and breaks with what `next` returns unless the token is skipped.
    #[inline(always)]
    pub(super) fn finish(
        &mut self,
        action: usize,
        plain: usize,
    ) -> ControlFlow<Option<Result<T, T::LexError>>> {
        ControlFlow::Break(match T::act(self, action, plain) {
            Outcome::Emit(token) => Some(Ok(token)),
            Outcome::Skip => return ControlFlow::Continue(()),
            Outcome::Fault(kind) => Some(Err(T::lex_fault(self, kind))),
            Outcome::Fail(error) => Some(Err(error)),
            Outcome::Starved => None,
        })
    }

    /// Runs `callbacks`, and changes the mode unless they fail. It undoes them if they need more input.
    #[doc(hidden)]
    #[inline(always)]
    pub fn guarded(
        &mut self,
        switch: Switch,
        callbacks: impl FnOnce(&mut Self) -> Outcome<T, T::LexError>,
    ) -> Outcome<T, T::LexError> {
        let saved = self.save_extras.map(|save| {
            self.saw_end.set(false);
            save(&self.extras)
        });
        let outcome = match callbacks(self) {
            Outcome::Emit(_) | Outcome::Skip if !self.progress.modes.has_room_for(switch) => {
                Outcome::Fail(T::lex_fault(self, LexErrorKind::TooDeep))
            }
            Outcome::Fault(kind) => Outcome::Fail(T::lex_fault(self, kind)),
            other => other,
        };
        if let Some(extras) = saved
            && self.saw_end.get()
        {
            (self.extras, self.progress.end) = (extras, self.progress.start);
            self.progress.memory.interrupt();
            return Outcome::Starved;
        }
        if let Outcome::Emit(_) | Outcome::Skip = outcome {
            self.progress.modes.apply(switch, self.progress.room.modes());
        }
        outcome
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
