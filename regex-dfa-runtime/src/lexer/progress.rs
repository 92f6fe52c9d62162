//! The part of a lexer's state that does not depend on the source or the user's types.

use core::ops::Range;

use super::general::Memory;
use super::location::Landmark;
use super::modes::Modes;
use super::shared::LastLocation;
use super::window::Window;

/// The state whose size depends on the grammar. Most grammars need none.
pub trait Room: Copy + Send + Sync + Unpin + core::panic::UnwindSafe + core::panic::RefUnwindSafe {
    type Stack: Copy + Send + Sync + core::panic::RefUnwindSafe + AsMut<[u8]>;

    const EMPTY: Self;

    /// Some sets of states, if the grammar needs them to stay linear.
    fn failures(&mut self) -> &mut [u64];

    /// The modes to return to.
    fn modes(&mut self) -> &mut Self::Stack;
}

/// The current mode and those to return to.
pub(super) type SavedModes<R> = (Modes, <R as Room>::Stack);

/// Room for `WORDS` words of failed states and `DEPTH` pushed modes.
#[derive(Clone, Copy, Debug)]
pub struct Arrays<const WORDS: usize, const DEPTH: usize>([u64; WORDS], [u8; DEPTH]);

impl<const WORDS: usize, const DEPTH: usize> Room for Arrays<WORDS, DEPTH> {
    type Stack = [u8; DEPTH];

    const EMPTY: Self = Self([0; WORDS], [0; DEPTH]);

    #[inline(always)]
    fn failures(&mut self) -> &mut [u64] {
        &mut self.0
    }

    #[inline(always)]
    fn modes(&mut self) -> &mut Self::Stack {
        &mut self.1
    }
}

/// Its offsets are into the current source.
///
/// `start`, `end` and the masks of the window are stored one by one, and a vector load of one with its neighbour would
/// stall until that store is done. So each lies between fields that are narrow, or that a plain copy leaves out.
#[derive(Clone, Debug)]
#[repr(C)]
pub(super) struct Progress<R> {
    pub modes: Modes,
    pub start: usize,
    /// Enough bytes from before `origin` to hold a character, and how many they are.
    pub before_origin: ([u8; 4], u8),
    pub end: usize,
    /// Whether `memory` holds anything or an item has been peeked at, so that the fast path must stand back.
    pub is_careful: bool,
    word_bytes: u64,
    pub memory: Memory,
    pub word_ends: u64,
    pub last_location: LastLocation,
    /// The offset of the source in the whole input.
    pub base: usize,
    /// The first offset that can be lexed.
    pub origin: Landmark,
    pub room: R,
}

impl<R: Room> Progress<R> {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self {
            start: 0,
            end: 0,
            base: 0,
            is_careful: false,
            memory: Memory::default(),
            modes: Modes::default(),
            word_bytes: 0,
            word_ends: 0,
            origin: Landmark::first(0),
            before_origin: ([0; 4], 0),
            last_location: LastLocation::new(None),
            room: R::EMPTY,
        }
    }

    /// Whether it remembers no attempt and no location, and holds no peeked item.
    #[inline(always)]
    pub(super) fn is_plain(&self) -> bool {
        !self.is_careful && self.last_location.is_empty()
    }

    /// A clone, if it [`is_plain`](Self::is_plain).
    #[inline(always)]
    pub(super) fn plain_copy(&self) -> Self {
        Self { is_careful: false, memory: Memory::default(), last_location: LastLocation::new(None), ..*self }
    }

    /// Moves the end of the last token, and the window with it.
    #[inline(always)]
    pub(super) fn set_end(&mut self, end: usize) {
        self.set_window(self.window().moved(end.wrapping_sub(self.end)));
        self.end = end;
    }

    #[inline(always)]
    pub(super) fn window(&self) -> Window {
        Window { inside: self.word_bytes, ends: self.word_ends }
    }

    #[inline(always)]
    pub(super) fn set_window(&mut self, window: Window) {
        (self.word_bytes, self.word_ends) = (window.inside, window.ends);
    }

    /// The last token's offsets in the whole input. Pieces of input can add up to more than `usize::MAX`.
    #[inline(always)]
    pub(super) fn span(&self) -> Range<usize> {
        self.base.wrapping_add(self.start)..self.base.wrapping_add(self.end)
    }

    /// The same place, for another grammar.
    #[inline(always)]
    pub(super) fn handed_over<S: Room>(self) -> Progress<S> {
        let Self { start, end, base, origin, before_origin, last_location, .. } = self;
        Progress { start, end, base, origin, before_origin, last_location, ..Progress::new() }
    }
}
