//! The ends of the commonest runs in the next 64 bytes, found ahead of time.
//!
//! Each token starts where the last one ended, so a lexer is as fast as that chain is short. A
//! vector test for each token puts some 25 cycles on it; a shift of a ready mask puts four.

use core::marker::PhantomData;

use super::Lex;
use crate::tables::Trie;
use crate::utf8;
use crate::vector::{BLOCK, ByteSet, Isa, Kernel, chunk_at, dispatch, low_bits, run_end};

/// A window is used up when fewer bytes than this are left, so few runs cross its end.
const LEAST_LEFT: usize = 12;

/// For a few sets, the bytes of a block that are not in them.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    start: usize,
    stops: [u64; Self::SETS],
}

impl Window {
    /// The most sets.
    pub const SETS: usize = 3;
    pub(super) const EMPTY: Self = Self { start: usize::MAX / 2, stops: [0; Self::SETS] };

    /// Whether little of the window is left at `at`.
    #[inline(always)]
    pub(super) fn is_used_up(&self, at: usize) -> bool {
        at.wrapping_sub(self.start) > BLOCK - LEAST_LEFT
    }

    /// Moves the window to `at`, for the sets of `T`.
    #[inline(always)]
    pub(super) fn slide<'s, T: Lex<'s>>(&mut self, input: &[u8], at: usize) {
        if T::GRAMMAR.window.is_empty() {
            return;
        }
        self.start = at;
        dispatch(FindStops::<T>(&mut self.stops, PhantomData), &input[at..]);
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

/// The non-ASCII characters that one of a window's runs also takes.
#[derive(Clone, Copy, Debug)]
pub struct WindowChars {
    /// The index of that run.
    pub set: usize,
    /// A bit for each character of up to two bytes.
    pub narrow: &'static [u8; 256],
    /// For each class, 1 if its characters are taken.
    pub classes: &'static [u8],
}

impl WindowChars {
    /// The lanes that those characters fill, given where characters of two and of three bytes
    /// start. No look-up waits for another, and no branch depends on where a token ends.
    #[inline(always)]
    fn lanes(&self, trie: &Trie<'_>, text: &[u8], [mut twos, mut threes]: [u64; 2]) -> u64 {
        let mut lanes = 0;
        while let lane = twos.trailing_zeros() as usize
            && lane < BLOCK - 1
            && let Some(&bytes) = chunk_at(text, lane)
        {
            let char = utf8::of_two(bytes) as usize;
            lanes |= (u64::from(self.narrow[char / 8] >> (char % 8) & 1) * 0b11) << lane;
            twos &= twos - 1;
        }
        while let lane = threes.trailing_zeros() as usize
            && lane < BLOCK - 2
            && let Some(&bytes) = chunk_at(text, lane)
        {
            let class = trie.get(utf8::of_three(bytes));
            lanes |= (u64::from(self.classes[class]) * 0b111) << lane;
            threes &= threes - 1;
        }
        lanes
    }
}

struct FindStops<'a, T>(&'a mut [u64; Window::SETS], PhantomData<T>);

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
            self.0[chars.set] &= !chars.lanes(&T::GRAMMAR.table.classifier.wide, rest, [twos, threes]);
        }
    }
}
