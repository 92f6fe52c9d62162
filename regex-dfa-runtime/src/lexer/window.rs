//! The ends of the commonest runs in the next 64 bytes, found ahead of time.
//!
//! Each token starts where the last one ended, so a lexer is as fast as that chain is short. A
//! vector test for each token puts some 25 cycles on it; a shift of a ready mask puts four.

use core::marker::PhantomData;

use regex_dfa_tables::automaton::Trie;
use regex_dfa_tables::lexer::{Grammar, WINDOW_SETS, WindowChars};
use regex_dfa_tables::{ByteSet, utf8};

use crate::vector::{BLOCK, HAS_WIDE_WORDS, Isa, Kernel, chunk_at, dispatch, low_bits, run_end};

/// A window is used up when fewer bytes than this are left, so few runs cross its end.
const LEAST_LEFT: usize = 12;

/// A type that stands for a constant grammar.
pub(super) trait HasGrammar {
    const GRAMMAR: &'static Grammar<'static>;
}

/// For a few sets, the bytes of a block that are not in them. The default one is used up.
#[derive(Clone, Copy, Debug, Default)]
pub struct Window {
    start: usize,
    /// The offset at which it is used up.
    limit: usize,
    stops: [u64; WINDOW_SETS],
}

impl Window {
    /// The window for the sets of `G` that starts at `start`.
    #[inline(always)]
    pub(super) fn at<G: HasGrammar>(input: &[u8], start: usize) -> Self {
        let rest = &input[start..];
        let limit = if rest.len() < BLOCK { usize::MAX } else { start + BLOCK - LEAST_LEFT };
        Self { start, limit, stops: dispatch(FindStops::<G>(PhantomData), rest).into() }
    }

    #[inline(always)]
    pub(super) fn is_used_up(&self, at: usize) -> bool {
        at >= self.limit
    }

    /// A limit of 0 uses the window up until the old one is put back.
    #[inline(always)]
    pub(super) fn replace_limit(&mut self, limit: usize) -> usize {
        core::mem::replace(&mut self.limit, limit)
    }

    /// Where the run of `sets[index]` that starts at `at` ends.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn run_end(&self, sets: &[ByteSet], index: usize, input: &[u8], at: usize) -> usize {
        let offset = at.wrapping_sub(self.start);
        if HAS_WIDE_WORDS && offset < BLOCK {
            self.run_end_inside(sets, index, input, at)
        } else {
            run_end(&sets[index], input, at)
        }
    }

    /// [`run_end`](Self::run_end) for an offset in the window, as a token's first is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn run_end_inside(&self, sets: &[ByteSet], index: usize, input: &[u8], at: usize) -> usize {
        if const { !HAS_WIDE_WORDS } {
            return run_end(&sets[index], input, at);
        }
        match self.stops[index] >> (at.wrapping_sub(self.start) % BLOCK) {
            0 => run_end(&sets[index], input, self.start + BLOCK),
            stops => at + stops.trailing_zeros() as usize,
        }
    }
}

struct FindStops<G>(PhantomData<G>);

impl<G: HasGrammar> Kernel for FindStops<G> {
    type Output = (u64, u64);

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, rest: &[u8]) -> Self::Output {
        // The end of the input stops every run.
        let (block, past_end) = match rest.first_chunk() {
            Some(whole) => (isa.load(whole), 0),
            None => (isa.load_partial(rest), !low_bits(rest.len())),
        };
        let mut stops = [0; WINDOW_SETS];
        for (stops, set) in stops.iter_mut().zip(G::GRAMMAR.window) {
            *stops = !isa.members(block, set) | past_end;
        }
        if let Some(chars) = &G::GRAMMAR.window_chars
            && isa.non_ascii(block) & !past_end != 0
        {
            let twos = isa.members(block, &const { ByteSet::new(&[(0xC0, 0xDF)]) });
            let threes = isa.members(block, &const { ByteSet::new(&[(0xE0, 0xEF)]) });
            stops[chars.set] &= !lanes(chars, &G::GRAMMAR.table.classifier.wide, rest, [twos, threes]);
        }
        stops.into()
    }
}

/// The lanes that those characters fill, given where characters of two and of three bytes
/// start. No look-up waits for another, and no branch depends on where a token ends.
#[inline(always)]
fn lanes(chars: &WindowChars<'_>, trie: &Trie<'_>, text: &[u8], [mut twos, mut threes]: [u64; 2]) -> u64 {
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
