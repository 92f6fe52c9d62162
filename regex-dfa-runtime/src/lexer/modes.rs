//! The stack of modes.

pub(super) const MOST_DEPTH: usize = 64;

/// What a rule does to the modes.
#[derive(Clone, Copy, Debug)]
pub enum Switch {
    /// Enters the mode with this number.
    Push(u8),
    /// Returns to the mode before.
    Pop,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Modes {
    pub current: u8,
    pub depth: u8,
    earlier: [u8; MOST_DEPTH],
}

impl Modes {
    pub(super) const DEFAULT: Self = Self { current: 0, depth: 0, earlier: [0; MOST_DEPTH] };

    /// Whether there was room for the switch.
    #[inline]
    pub(super) fn apply(&mut self, switch: Switch) -> bool {
        match switch {
            Switch::Push(mode) => {
                let Some(slot) = self.earlier.get_mut(usize::from(self.depth)) else { return false };
                *slot = core::mem::replace(&mut self.current, mode);
                self.depth += 1;
            }
            Switch::Pop if self.depth > 0 => {
                self.depth -= 1;
                self.current = self.earlier[usize::from(self.depth)];
            }
            Switch::Pop => {}
        }
        true
    }
}
