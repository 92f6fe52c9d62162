//! Changing the mode from a callback.

use super::progress::{Room, SavedModes};
use super::{LexErrorKind, Lexer, Outcome, Switch, Tokens};

/// A token type with `#[lexer(modes = ...)]`. Where that is missing, the error shows only this name: a bound on
/// each method could have a message, but would hide a user's own `push_mode` on every lexer.
pub trait EnumWithModesSetting {
    /// The enum of the modes.
    type LexMode;

    /// The mode's number in the grammar.
    fn lex_mode_number(mode: Self::LexMode) -> u8;
}

impl<'s, T: Tokens<'s> + EnumWithModesSetting> Lexer<'s, T> {
    /// Enters `mode`, a variant of the enum that `#[lexer(modes = ...)]` defines. It is undone if the
    /// callback fails.
    ///
    /// A full stack stays as it is, and the callback's token becomes an error of kind
    /// [`TooDeep`](LexErrorKind::TooDeep).
    #[inline]
    pub fn push_mode(&mut self, mode: T::LexMode) {
        self.switch(Switch::Push(T::lex_mode_number(mode)));
    }

    /// Returns to the mode before the last push, if there is one. It is undone if the callback fails.
    #[inline]
    pub fn pop_mode(&mut self) {
        self.switch(Switch::Pop);
    }

    #[inline(always)]
    fn switch(&mut self, switch: Switch) {
        self.unpeek();
        // An attempt at the next token was made in the old mode.
        self.progress.memory.interrupt();
        if self.progress.modes.has_room_for(switch) {
            self.progress.modes.apply(switch, self.progress.room.modes().as_mut());
        } else {
            self.progress.modes.has_overflowed = true;
        }
    }
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// Runs a rule's `callback`, and then its `switch`. If either fails, the modes stay as they were.
    #[doc(hidden)]
    #[inline(always)]
    pub fn call_and_switch(
        &mut self,
        switch: Switch,
        callback: impl FnOnce(&mut Self) -> Outcome<T, T::LexError>,
    ) -> Outcome<T, T::LexError> {
        let before = self.save_modes();
        if T::LEX_NAMES_MODES {
            self.progress.modes.has_overflowed = false;
        }
        let mut outcome = callback(self);
        if !matches!(switch, Switch::Stay) {
            self.unpeek();
        }
        let succeeds = |outcome: &Outcome<_, _>| matches!(outcome, Outcome::Emit(_) | Outcome::Skip);
        if (T::LEX_NAMES_MODES && self.progress.modes.has_overflowed)
            || (succeeds(&outcome) && !self.progress.modes.has_room_for(switch))
        {
            outcome = Outcome::Fault(LexErrorKind::TooDeep);
        }
        if succeeds(&outcome) {
            self.progress.modes.apply(switch, self.progress.room.modes().as_mut());
            if T::LEX_NAMES_MODES {
                // This may be a token that another callback has asked for.
                self.progress.modes.has_overflowed = before.0.has_overflowed;
            }
        } else if T::LEX_NAMES_MODES {
            self.unpeek();
            self.restore_modes(before);
        }
        outcome
    }

    #[inline(always)]
    pub(super) fn save_modes(&mut self) -> SavedModes<T::LexRoom> {
        (self.progress.modes, *self.progress.room.modes())
    }

    #[inline(always)]
    pub(super) fn restore_modes(&mut self, saved: SavedModes<T::LexRoom>) {
        (self.progress.modes, *self.progress.room.modes()) = saved;
    }
}
