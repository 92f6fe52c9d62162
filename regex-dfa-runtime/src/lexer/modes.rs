//! The stack of modes.

use regex_dfa_tables::lexer::MOST_DEPTH;

/// What a rule does to the modes.
#[derive(Clone, Copy, Debug)]
pub enum Switch {
    /// Nothing.
    Stay,
    /// Enters the mode with this number.
    Push(u8),
    /// Returns to the mode before.
    Pop,
    /// Replaces the current mode.
    Goto(u8),
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Modes {
    pub current: u8,
    pub depth: u8,
    /// Whether the running callback has pushed onto a full stack.
    pub has_overflowed: bool,
}

impl Modes {
    #[inline(always)]
    pub(super) fn has_room_for(self, switch: Switch) -> bool {
        !matches!(switch, Switch::Push(_)) || usize::from(self.depth) < MOST_DEPTH
    }

    #[inline(always)]
    pub(super) fn apply(&mut self, switch: Switch, earlier: &mut [u8]) {
        match switch {
            Switch::Push(mode) => {
                earlier[usize::from(self.depth)] = core::mem::replace(&mut self.current, mode);
                self.depth += 1;
            }
            Switch::Pop if self.depth > 0 => {
                self.depth -= 1;
                self.current = earlier[usize::from(self.depth)];
            }
            Switch::Goto(mode) => self.current = mode,
            Switch::Pop | Switch::Stay => {}
        }
    }
}
