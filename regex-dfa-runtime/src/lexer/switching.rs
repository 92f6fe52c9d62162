//! Changing the mode from a callback.

use super::progress::{Room, SavedModes};
use super::{Lexer, Switch, Tokens};

/// A token type with `#[lexer(modes = ...)]`.
#[diagnostic::on_unimplemented(
    message = "the modes of `{Self}` have no type",
    note = "add `#[lexer(modes = Mode)]` to the enum, which defines `Mode` with a variant for each mode"
)]
pub trait NamedModes {
    /// The enum of the modes.
    type LexMode;

    /// The mode's number in the grammar.
    fn lex_mode_number(mode: Self::LexMode) -> u8;
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// Enters `mode`, a variant of the enum that `#[lexer(modes = ...)]` defines. It is undone if the
    /// callback fails.
    ///
    /// A full stack stays as it is, and the callback's token becomes an error of kind
    /// [`TooDeep`](super::LexErrorKind::TooDeep).
    #[inline]
    pub fn push_mode(&mut self, mode: T::LexMode)
    where
        T: NamedModes,
    {
        self.switch(Switch::Push(T::lex_mode_number(mode)));
    }

    /// Returns to the mode before the last push, if there is one. It is undone if the callback fails.
    #[inline]
    pub fn pop_mode(&mut self)
    where
        T: NamedModes,
    {
        self.switch(Switch::Pop);
    }

    #[inline(always)]
    fn switch(&mut self, switch: Switch) {
        self.unpeek();
        if self.progress.modes.has_room_for(switch) {
            self.progress.modes.apply(switch, self.progress.room.modes().as_mut());
        } else {
            self.progress.modes.has_overflowed = true;
        }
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
