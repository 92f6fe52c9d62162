//! Looking at the next item.
//!
//! A peek lexes the item, holds it, and moves the span back. It also makes the fast path stand back, so
//! `next` finds the held item without a test of its own.

use core::mem;

use super::general::Memory;
use super::peeked::{After, CanPeek, Held, Peeked};
use super::progress::{Room, SavedModes};
use super::running::{Item, Save};
use super::window::Window;
use super::{Lexer, Step, Tokens};

impl<'s, T: Tokens<'s, LexHeld: CanPeek>> Lexer<'s, T> {
    /// The item that `next` will give, which is scanned only once.
    ///
    /// [`span`](Self::span) and its like still describe the last token, but the item's callbacks have
    /// run. `bump`, `morph`, `suspend` and a change of mode drop the item, so that its text is read again.
    ///
    /// On partial input and in a `Reader`, the peek leaves the extras and the mode as they were, and `next` scans
    /// the item again.
    ///
    /// An enum with an error type or fields of types of its own needs `#[lexer(peek)]`.
    #[inline]
    pub fn peek(&mut self) -> Option<&Result<T, T::LexError>> {
        if self.peeked.is_none() {
            self.lex_ahead();
        }
        self.peeked.as_ref()?.item.as_ref().map(Held::item)
    }
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    #[inline]
    fn lex_ahead(&mut self) {
        let (span, modes) = ((self.progress.start, self.progress.end), self.save_modes());
        if let Some(save) = self.save_extras {
            return self.lex_ahead_in_piece(save, span, modes);
        }
        // Each case is stored by itself. A copy of the whole item would stall on the store of a small token.
        match self.next() {
            Some(Ok(token)) => self.hold(Some(Ok(token)), span, modes, false),
            other => self.hold(other, span, modes, false),
        }
    }

    /// On input that comes in pieces, the lexing of an item is undone at once. By the time that the lexer lets go
    /// of the piece, the user may have changed the extras.
    #[inline(never)]
    fn lex_ahead_in_piece(
        &mut self,
        save: Save<T::LexExtras>,
        span: (usize, usize),
        modes: SavedModes<T::LexRoom>,
    ) {
        let (extras, progress, had_seen_end) =
            (save(&self.extras), self.progress.clone(), self.saw_end.get());
        let item = self.next();
        self.unpeek();
        self.saw_end.set(had_seen_end || item.is_none());
        let is_undone = extras.is_some();
        if let Some(extras) = extras {
            (self.extras, self.progress) = (extras, progress);
        }
        self.hold(item, span, modes, is_undone);
    }

    /// Holds `item`, and goes back to the span of the last token.
    #[inline(always)]
    fn hold(
        &mut self,
        item: Option<Item<'s, T>>,
        (start, end): (usize, usize),
        modes: SavedModes<T::LexRoom>,
        is_undone: bool,
    ) {
        // The item's own callback may have peeked.
        self.unpeek();
        let progress = &mut self.progress;
        let after = After {
            start: mem::replace(&mut progress.start, start),
            end: mem::replace(&mut progress.end, end),
            word_ends: mem::take(&mut progress.word_ends),
            is_careful: mem::replace(&mut progress.is_careful, true),
            is_undone,
        };
        self.peeked = Some(Peeked { item: item.and_then(Held::new), after, modes });
    }

    /// Advances over the held item, if there is one.
    #[inline(always)]
    pub(super) fn take_peeked(&mut self) -> Option<Step<T, T::LexError>> {
        // Tested first, so that nothing is written if there is none.
        self.peeked.as_ref()?;
        let Peeked { item, after, .. } = self.peeked.take()?;
        let progress = &mut self.progress;
        (progress.start, progress.end, progress.is_careful) = (after.start, after.end, after.is_careful);
        progress.word_ends = after.word_ends;
        Some(if after.is_undone { Step::Skipped } else { Step::Item(item.map(Held::into_item)) })
    }

    /// Drops the held item, if there is one, so that its text is read again.
    #[inline(always)]
    pub(super) fn unpeek(&mut self) {
        if self.peeked.is_some()
            && let Some(Peeked { modes, after, .. }) = self.peeked.take()
        {
            if after.is_undone {
                self.progress.is_careful = after.is_careful;
            } else {
                self.rewind(modes);
            }
        }
    }

    /// Holds nothing afterwards. A peek that found no item is kept as progress, since the work on an
    /// unfinished token would otherwise be repeated for each piece of input.
    pub(super) fn settle_peek(&mut self) {
        let found_none = self.peeked.as_ref().is_some_and(|peeked| peeked.item.is_none());
        if found_none
            && let Some(Step::Skipped) = self.take_peeked()
            && let Some(extras) = self.save_extras.and_then(|save| save(&self.extras))
        {
            // The peek was undone. Since then, a change to the extras may have made room for an item.
            let progress = self.progress.clone();
            if self.next().is_some() {
                self.unpeek();
                (self.extras, self.progress) = (extras, progress);
            }
        }
        self.unpeek();
    }

    /// Forgets what was learnt beyond the last token.
    #[inline(always)]
    fn rewind(&mut self, modes: SavedModes<T::LexRoom>) {
        self.restore_modes(modes);
        let progress = &mut self.progress;
        (progress.memory, progress.is_careful) = (Memory::default(), false);
        progress.set_window(Window::default());
        progress.room.failures().fill(0);
    }

    /// Gives a new clone the item that its original holds, or has it read the text again.
    #[inline(always)]
    pub(super) fn inherit(&mut self, peeked: &Peeked<T::LexHeld, T::LexRoom>) {
        let Peeked { after, modes, .. } = *peeked;
        let copy =
            peeked.item.as_ref().map_or(Some(None), |item| T::lex_copy_item(item.item()).map(Held::new));
        let is_copied = copy.is_some();
        self.peeked = Some(Peeked { item: copy.flatten(), after, modes });
        if !is_copied {
            self.unpeek();
        }
    }
}
