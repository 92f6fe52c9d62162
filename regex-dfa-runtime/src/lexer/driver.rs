//! Finding each token and carrying out its action.

use core::iter::FusedIterator;
use core::ops::ControlFlow;

use super::Outcome;
use super::callback::{TokenResult, ValueResult};
use super::general::{General, KINDS};
use super::location::Landmark;
use super::modes::Switch;
use super::window::{Window, lanes};
use super::{Lex, LexError, LexErrorKind, Lexer};
use crate::text::Text as _;
use crate::vector::{Isa, Kernel, dispatch, low_bits};
use core::marker::PhantomData;
use regex_dfa_tables::utf8;
use regex_dfa_tables::{ByteSet, lexer::WINDOW_SETS};

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

impl<'s, T: Lex<'s>> Lexer<'s, T> {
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
            if !T::GRAMMAR.window.is_empty() {
                progress.window.start = progress.end;
                dispatch(
                    FindStops::<T>(&mut progress.window.stops, PhantomData),
                    &self.source.bytes()[progress.end..],
                );
            }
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

struct FindStops<'a, T>(&'a mut [u64; WINDOW_SETS], PhantomData<T>);

impl<'s, T: Lex<'s>> Kernel for FindStops<'_, T> {
    type Output = ();

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, rest: &[u8]) {
        // The end of the input stops every run.
        let (block, past_end) = match rest.first_chunk() {
            Some(whole) => (isa.load(whole), 0),
            None => (isa.load_partial(rest), !low_bits(rest.len())),
        };
        for (stops, set) in self.0.iter_mut().zip(T::GRAMMAR.window) {
            *stops = !isa.members(block, set) | past_end;
        }
        if let Some(chars) = &T::GRAMMAR.window_chars
            && isa.non_ascii(block) & !past_end != 0
        {
            let twos = isa.members(block, &const { ByteSet::new(&[(0xC0, 0xDF)]) });
            let threes = isa.members(block, &const { ByteSet::new(&[(0xE0, 0xEF)]) });
            self.0[chars.set] &= !lanes(chars, &T::GRAMMAR.table.classifier.wide, rest, [twos, threes]);
        }
    }
}
