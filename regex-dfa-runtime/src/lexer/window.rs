//! The words in the next 64 bytes, found ahead of time.
//!
//! Each token starts where the last one ended, so a lexer is as fast as that chain is short. A
//! vector test for each token puts some 25 cycles on it; a shift of a ready mask puts four.

use core::marker::PhantomData;

use regex_dfa_tables::automaton::Trie;
use regex_dfa_tables::lexer::{Grammar, RunningChars};
use regex_dfa_tables::{ByteSet, utf8};

use crate::vector::{BLOCK, Baseline, Isa, Kernel, Narrow, chunk_at, dispatch, low_bits};

/// A type that stands for a constant grammar.
pub(super) trait HasGrammar {
    const GRAMMAR: &'static Grammar<'static>;
}

/// Masks with a bit for each offset from the end of the last token on. The default one holds no word.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Window {
    /// The bytes of words: all but skipped blanks.
    pub inside: u64,
    /// The last byte of each word that is known to end.
    pub ends: u64,
}

impl Window {
    /// The window for the splitter of `G` that starts at `start`.
    #[inline(always)]
    pub(super) fn at<G: HasGrammar>(
        input: &[u8],
        start: usize,
        skips_blanks: bool,
        is_partial: bool,
    ) -> Self {
        let rest = input.get(start..).unwrap_or_default();
        let (blanks, joined) = dispatch(FindRuns::<G>(PhantomData), rest);
        let inside = if skips_blanks { !blanks } else { u64::MAX };
        // A word ends only if what follows it has been seen, be it the end of the input.
        let last = 1 << (rest.len().wrapping_sub(1) % BLOCK);
        let ends = match rest.len() {
            BLOCK.. => !joined & low_bits(BLOCK - 1),
            len if is_partial => !joined & low_bits(len) & !last,
            len => (!joined | last) & low_bits(len),
        };
        Self { inside, ends: ends & inside }
    }

    /// The window that starts `distance` bytes later.
    #[inline(always)]
    pub(super) fn moved(self, distance: usize) -> Self {
        // An offset that is further on is past every word, and so is one that wraps.
        let distance = distance.min(BLOCK - 1);
        Self { inside: self.inside >> distance, ends: self.ends >> distance }
    }
}

struct FindRuns<G>(PhantomData<G>);

impl<G: HasGrammar> Kernel for FindRuns<G> {
    /// The bytes of the first set, and those that are in one run with the next byte.
    type Output = (u64, u64);

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, rest: &[u8]) -> Self::Output {
        let Some(splitter) = &G::GRAMMAR.splitter else { return (0, 0) };
        let block = match rest.first_chunk() {
            Some(whole) => isa.load(whole),
            None => isa.load_partial(rest),
        };
        // Written out, since the optimiser may leave a loop rolled, and then knows nothing of each set.
        let mut runs = [
            members(isa, block, splitter.runs, 0),
            members(isa, block, splitter.runs, 1),
            members(isa, block, splitter.runs, 2),
        ];
        if let Some(chars) = &splitter.chars
            && isa.non_ascii(block) != 0
        {
            let twos = isa.constant_members(block, &const { ByteSet::new(&[(0xC0, 0xDF)]) });
            let threes = isa.constant_members(block, &const { ByteSet::new(&[(0xE0, 0xEF)]) });
            runs[splitter.runs.len() - 1] |=
                lanes(chars, &G::GRAMMAR.table.classifier.wide, rest, [twos, threes]);
        }
        masks(runs)
    }

    /// The tests that need no detection, which on most processors are still vectors. Names end before any
    /// non-ASCII character, and so are left to the scanner.
    #[inline(always)]
    fn run_portably(self, rest: &[u8]) -> Self::Output {
        let Some(splitter) = &G::GRAMMAR.splitter else { return (0, 0) };
        let block = rest.first_chunk().copied().unwrap_or_else(|| {
            let mut padded = [0; BLOCK];
            padded[..rest.len()].copy_from_slice(rest);
            padded
        });
        let sets = splitter.runs;
        masks([
            baseline_members(&block, sets, 0),
            baseline_members(&block, sets, 1),
            baseline_members(&block, sets, 2),
        ])
    }
}

#[inline(always)]
fn masks(runs: [u64; 3]) -> (u64, u64) {
    (runs[0], runs.iter().fold(0, |joined, run| joined | run & run >> 1))
}

#[inline(always)]
fn baseline_members(block: &[u8; BLOCK], sets: &[ByteSet], index: usize) -> u64 {
    let (Some(set), mut members) = (sets.get(index), 0) else { return 0 };
    for chunk in block.as_chunks().0.iter().rev() {
        members = members << 16 | u64::from(Baseline::members_16(chunk, set));
    }
    members
}

#[inline(always)]
fn members<I: Isa>(isa: I, block: I::Block, sets: &[ByteSet], index: usize) -> u64 {
    if let Some(set) = sets.get(index) { isa.constant_members(block, set) } else { 0 }
}

/// The lanes that those characters fill, given where characters of two and of three bytes
/// start. No look-up waits for another, and no branch depends on where a token ends.
#[inline(always)]
fn lanes(chars: &RunningChars<'_>, trie: &Trie<'_>, text: &[u8], [mut twos, mut threes]: [u64; 2]) -> u64 {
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
