//! Finding each token and carrying out its action.
//!
//! A token is a word of the splitter's, or else the scanner finds it, or else the general path does.
//!
//! In a small grammar, no cold path gets a reference into the lexer. So a lexer that a callback starts lives
//! in registers, and the parts of it that the callback never uses cost nothing.

use regex_dfa_tables::utf8;

use super::general::{Found, General};
use super::location::Landmark;
use super::progress::Room;
use super::running::Item;
use super::shared::LastLocation;
use super::window::Window;
use super::words::NO_WORD;
use super::{LexError, LexErrorKind, Lexer, Outcome, Step, Tokens, looked_up};
use crate::text::Text as _;

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// The next item.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn drive(&mut self) -> Option<Item<'s, T>> {
        loop {
            let mut action = self.next_word();
            if action == NO_WORD {
                let step = match self.take_peeked() {
                    Some(step) => step,
                    // A lexer for each line would otherwise spend a call on its end.
                    None if const { T::LEX_IS_LARGE } && self.is_at_plain_end() => {
                        self.scan_end(self.progress.end)
                    }
                    None if const { T::LEX_IS_LARGE } => Step::Act(self.find_apart()?),
                    None => self.find(),
                };
                action = match step {
                    Step::Item(item) => return item,
                    Step::Act(action) => action,
                    _ => continue,
                };
            }
            let name = const { Self::name_callback() };
            // An item that a call has written is copied before its stores are done, and that stalls. So the
            // commonest are made here, and the caller has them in registers.
            let step = if (1..T::LEX_SKIP).contains(&action) {
                return Some(Ok(self.scan_named(action)));
            } else if action == T::LEX_SKIP {
                continue;
            } else if name != NO_WORD && action == name && !self.is_partial {
                // Not through `step`, which stays in memory since a call writes it.
                let Step::Item(item) = self.act(name) else { continue };
                return item;
            } else if const { T::LEX_IS_LARGE } {
                self.finish_apart(action)
            } else {
                self.finish(action)
            };
            if let Step::Item(item) = step {
                return item;
            }
        }
    }

    #[inline(always)]
    fn is_at_plain_end(&self) -> bool {
        self.progress.end == self.source.bytes().len() && !self.progress.is_careful && !self.is_partial
    }

    /// The action of most names, if it runs code.
    const fn name_callback() -> usize {
        match &T::GRAMMAR.splitter {
            Some(splitter) if splitter.name_action > T::LEX_SKIP => splitter.name_action,
            _ => NO_WORD,
        }
    }

    /// Finds a token that is no word. It never gives [`Step::General`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&mut self) -> Step<T, T::LexError> {
        if !self.progress.is_careful {
            let behind = if T::GRAMMAR.looks_behind { self.entry_behind() } else { 0 };
            match T::scan(self, self.mode() * T::GRAMMAR.entries + behind) {
                Step::General(start) => self.scanned(self.progress.start, start),
                step => return step,
            }
        }
        self.scan_generally().map_or(Step::Item(None), |found| Step::Act(found.action))
    }

    /// The action of that token, for a large grammar, whose scanner carries out none.
    #[inline(never)]
    fn find_apart(&mut self) -> Option<usize> {
        let before = self.progress.end;
        let step = self.find();
        self.progress.set_window(self.progress.window().moved(self.progress.end.wrapping_sub(before)));
        match step {
            Step::Act(action) => Some(action),
            Step::Skipped => Some(T::LEX_SKIP),
            _ => None,
        }
    }

    #[inline(never)]
    fn finish_apart(&mut self, action: usize) -> Step<T, T::LexError> {
        self.finish(action)
    }

    /// Sets the span. A large scanner would grow much if it moved the window at each of its exits, so
    /// [`find_apart`](Self::find_apart) does that.
    #[inline(always)]
    fn scanned(&mut self, start: usize, end: usize) {
        self.progress.start = start;
        if const { T::LEX_IS_LARGE || T::GRAMMAR.splitter.is_none() } {
            self.progress.end = end
        } else {
            self.progress.set_end(end)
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
    pub fn scan_is_partial(&self) -> bool {
        self.is_partial
    }

    /// Carries out a constant `action`, so that the optimiser keeps only its code.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan_emit(&mut self, action: usize, start: usize, end: usize) -> Step<T, T::LexError> {
        self.scanned(start, end);
        if const { T::LEX_IS_LARGE } || self.is_partial { Step::Act(action) } else { self.act(action) }
    }

    /// Leaves an action that is no constant to the driver.
    #[doc(hidden)]
    #[inline(always)]
    pub fn scan_decided(&mut self, action: usize, start: usize, end: usize) -> Step<T, T::LexError> {
        self.scanned(start, end);
        Step::Act(action)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn scan_skip(&mut self, end: usize) -> Step<T, T::LexError> {
        self.scanned(self.progress.start, end);
        Step::Skipped
    }

    /// Gives the token of a constant action that is plain.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan_plain(&mut self, action: usize, start: usize, end: usize) -> Step<T, T::LexError> {
        self.scanned(start, end);
        if const { T::LEX_IS_LARGE } {
            Step::Act(action)
        } else {
            Step::Item(Some(Ok(T::lex_plain(self, action))))
        }
    }

    /// The token of a plain action that is no constant.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan_named(&self, action: usize) -> T {
        looked_up(T::lex_plain(self, action))
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn scan_end(&mut self, at: usize) -> Step<T, T::LexError> {
        self.scanned(at, at);
        Step::Item(None)
    }

    #[inline(always)]
    pub(super) fn mode(&self) -> usize {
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
        let (mut input, is_partial) = (self.source.bytes(), self.is_partial);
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

    /// Finds the next token or error, and makes it the current span. In a large grammar, the caller must then
    /// move or clear the window.
    #[inline(always)]
    pub(super) fn scan_generally(&mut self) -> Option<Found> {
        loop {
            let (start, mode) = (self.progress.end, self.mode());
            let behind = if T::GRAMMAR.looks_behind { self.entry_behind() } else { 0 };
            let is_first = T::GRAMMAR.skips_mark && self.progress.base == 0 && start == 0;
            let found = self.with_general(|general| match const { T::GRAMMAR.look_ahead.is_some() } {
                true => general.next::<true>(start, mode, behind, is_first),
                false => general.next::<false>(start, mode, behind, is_first),
            });
            let progress = &mut self.progress;
            progress.is_careful = found.is_none() || progress.memory.holds_anything();
            if progress.is_careful {
                progress.set_window(Window::default());
            }
            progress.start = start;
            let found = found?;
            self.scanned(start, self.source.boundary(start + found.len));
            let progress = &mut self.progress;
            if !found.is_mark {
                return Some(found);
            }
            progress.origin = Landmark::first(progress.end);
            progress.last_location = LastLocation::new(None);
        }
    }

    /// Carries out `action`. On partial input, it undoes a callback that needs more.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn finish(&mut self, action: usize) -> Step<T, T::LexError> {
        // Saving the extras lends out a part of the lexer, so a grammar without code must lack even the branch.
        let runs_code =
            (T::LEX_HAS_RULE_CODE && action > T::LEX_SKIP) || (T::LEX_HAS_ERROR_CALLBACK && action == 0);
        let mut saved = None;
        if self.is_partial && runs_code {
            // What cannot be undone waits for the last piece.
            let Some(extras) = self.save_extras.and_then(|save| save(&self.extras)) else {
                return self.starve();
            };
            self.saw_end.set(false);
            saved = Some((extras, self.save_modes()));
        }
        let step = self.act(action);
        if let Some((extras, modes)) = saved {
            self.unpeek();
            if self.saw_end.get() {
                self.extras = extras;
                self.restore_modes(modes);
                return self.starve();
            }
        }
        step
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn act(&mut self, action: usize) -> Step<T, T::LexError> {
        Step::Item(match T::act(self, action) {
            Outcome::Emit(token) => Some(Ok(token)),
            Outcome::Skip => return Step::Skipped,
            Outcome::Fault(kind) => Some(Err(T::lex_fault(self, kind))),
            Outcome::Fail(error) => Some(Err(error)),
            Outcome::Starved => None,
        })
    }

    /// Leaves the current token for when there is more input.
    #[inline(always)]
    fn starve(&mut self) -> Step<T, T::LexError> {
        self.progress.set_end(self.progress.start);
        self.progress.memory.interrupt();
        Step::Item(None)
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
