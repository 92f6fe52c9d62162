//! The ends of the commonest runs in the next 64 bytes, found ahead of time.
//!
//! Each token starts where the last one ended, so a lexer is as fast as that chain is short. A
//! vector test for each token puts some 25 cycles on it; a shift of a ready mask puts four.

use regex_dfa_tables::automaton::Trie;
use regex_dfa_tables::lexer::{WINDOW_SETS, WindowChars};
use regex_dfa_tables::{ByteSet, utf8};

use crate::vector::{BLOCK, chunk_at, run_end};

/// A window is used up when fewer bytes than this are left, so few runs cross its end.
const LEAST_LEFT: usize = 12;

/// For a few sets, the bytes of a block that are not in them.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub(super) start: usize,
    pub(super) stops: [u64; WINDOW_SETS],
}

impl Window {
    pub(super) const EMPTY: Self = Self { start: usize::MAX / 2, stops: [0; WINDOW_SETS] };

    /// Whether little of the window is left at `at`.
    #[inline(always)]
    pub(super) fn is_used_up(&self, at: usize) -> bool {
        at.wrapping_sub(self.start) > BLOCK - LEAST_LEFT
    }

    /// Where the run of `sets[index]` that starts at `at` ends.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn run_end(&self, sets: &[ByteSet], index: usize, input: &[u8], at: usize) -> usize {
        let offset = at.wrapping_sub(self.start);
        if offset < BLOCK {
            self.run_end_inside(sets, index, input, at)
        } else {
            run_end(&sets[index], input, at)
        }
    }

    /// [`run_end`](Self::run_end) for an offset in the window, as a token's first is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn run_end_inside(&self, sets: &[ByteSet], index: usize, input: &[u8], at: usize) -> usize {
        match self.stops[index] >> (at.wrapping_sub(self.start) % BLOCK) {
            0 => run_end(&sets[index], input, self.start + BLOCK),
            stops => at + stops.trailing_zeros() as usize,
        }
    }
}

/// The lanes that those characters fill, given where characters of two and of three bytes
/// start. No look-up waits for another, and no branch depends on where a token ends.
#[inline(always)]
pub(super) fn lanes(
    chars: &WindowChars<'_>,
    trie: &Trie<'_>,
    text: &[u8],
    [mut twos, mut threes]: [u64; 2],
) -> u64 {
    let mut lanes = 0;
    while let lane = twos.trailing_zeros() as usize
        && lane < BLOCK - 1
        && let Some(&bytes) = chunk_at(text, lane)
    {
        let char = utf8::of_two(bytes) as usize;
        lanes |= (u64::from(chars.narrow[char / 8] >> (char % 8) & 1) * 0b11) << lane;
        twos &= twos - 1;
    }
    while let lane = threes.trailing_zeros() as usize
        && lane < BLOCK - 2
        && let Some(&bytes) = chunk_at(text, lane)
    {
        let class = trie.get(utf8::of_three(bytes));
        lanes |= (u64::from(chars.classes[class]) * 0b111) << lane;
        threes &= threes - 1;
    }
    lanes
}
