//! Input of many blocks, with bits carried from each into the next.

use core::marker::PhantomData;

use super::program::{BitProgram, Bits, masks, matches_whole};
use super::shared_masks::{fill, skip};
use crate::vector::{
    BLOCK, HAS_VECTORS, HAS_WIDE_WORDS, Isa, Kernel, Portable, chunk_at, dispatch, whole_pairs,
};

/// Without vectors, the masks of more classes than this take longer than the steps of a DFA.
const MOST_PORTABLE_CLASSES: usize = 4;
/// With fewer bytes left, a skip costs more than it saves.
const LEAST_SKIPPED: usize = 3 * BLOCK;

/// Whether `P` matches `input`, which has a block at least.
#[inline(always)]
pub(super) fn matches<P: BitProgram<K, N>, const K: usize, const N: usize>(input: &[u8]) -> bool {
    if const { P::LONGEST < BLOCK && !P::ASCII_ONLY } {
        false
    } else if const { P::LONGEST < BLOCK } {
        P::machine(input)
    } else {
        dispatch(Blocks::<P, K, N>(PhantomData), input)
    }
}

/// Input of any length, where the pattern has no kernel for the processor.
#[inline(never)]
pub(super) fn by_shared_masks<P: BitProgram<K, N>, const K: usize, const N: usize>(input: &[u8]) -> bool {
    let (mut progress, mut masks) = (Progress::new::<K>(input), [0; K]);
    loop {
        if !fill(&mut masks, P::CLASSES, input, progress.left) && const { P::ASCII_ONLY } {
            return P::machine(input);
        }
        if const { P::LONGEST < BLOCK } {
            // Only short input gets here, so no code for carries is needed.
            return matches_whole::<P, K, N>(&masks, None, input.len());
        }
        match (progress.step::<P, K>(&masks), P::SKIPPED) {
            (Outcome::Settled(answer), _) => return answer,
            (Outcome::InRun, Some(set)) => progress.skip(skip(set, progress.rest(input))),
            _ => {}
        }
    }
}

struct Blocks<P, const K: usize, const N: usize>(PhantomData<P>);

impl<P: BitProgram<K, N>, const K: usize, const N: usize> Kernel for Blocks<P, K, N> {
    type Output = bool;

    const IS_MOSTLY_SCALAR: bool = true;
    const FALLS_BACK_ON_KERNEL: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        let mut progress = Progress::new::<K>(input);
        // A partial load takes much code, so the last block overlaps the one before it.
        while let Some(bytes) = chunk_at::<BLOCK>(input, input.len().wrapping_sub(progress.left.max(BLOCK))) {
            let (block, overlap) = (isa.load(bytes), BLOCK.saturating_sub(progress.left));
            if const { P::ASCII_ONLY } && isa.non_ascii(block) != 0 {
                return P::machine(input);
            }
            let masks = if overlap < BLOCK {
                masks!(|set| isa.constant_members(block, set) >> overlap)
            } else {
                [0; K]
            };
            match (progress.step::<P, K>(&masks), P::SKIPPED) {
                (Outcome::Settled(answer), _) => return answer,
                (Outcome::InRun, Some(set)) => progress.skip(whole_pairs(isa, set, progress.rest(input))),
                _ => {}
            }
        }
        false
    }

    #[inline(always)]
    fn run_portably(self, input: &[u8]) -> bool {
        if const { HAS_VECTORS } {
            by_shared_masks::<P, K, N>(input)
        } else if const { HAS_WIDE_WORDS && K <= MOST_PORTABLE_CLASSES } {
            self.run(Portable, input)
        } else if const { cfg!(target_os = "none") } {
            P::small_machine(input)
        } else {
            P::machine(input)
        }
    }
}

/// Whether a program is a function of its own. On x86-64, the kernel and the code for older processors share all but
/// the smallest.
const fn is_apart(classes: usize, carries: usize) -> bool {
    HAS_VECTORS && cfg!(target_arch = "x86_64") && (classes > 3 || carries > 8)
}

/// What is known after a block.
enum Outcome {
    Settled(bool),
    /// The block was all of the class `SKIPPED`, and enough is left for a skip to pay.
    InRun,
    Open,
}

/// What the blocks so far hand to the next.
struct Progress<const N: usize> {
    /// The bytes from that block on.
    left: usize,
    start: u64,
    carries: [u64; N],
}

impl<const N: usize> Progress<N> {
    #[inline(always)]
    fn new<const K: usize>(input: &[u8]) -> Self {
        // If it knew `start`, the optimiser would copy the loop for the first block.
        let start = if const { is_apart(K, N) } { 1 } else { core::hint::black_box(1) };
        Self { left: input.len(), start, carries: [0; N] }
    }

    /// Passes over one block.
    #[inline(always)]
    fn step<P: BitProgram<K, N>, const K: usize>(&mut self, classes: &[u64; K]) -> Outcome {
        if const { is_apart(K, N) } {
            self.step_apart::<P, K>(classes)
        } else {
            self.step_inline::<P, K>(classes)
        }
    }

    #[inline(never)]
    fn step_apart<P: BitProgram<K, N>, const K: usize>(&mut self, classes: &[u64; K]) -> Outcome {
        self.step_inline::<P, K>(classes)
    }

    #[inline(always)]
    fn step_inline<P: BitProgram<K, N>, const K: usize>(&mut self, classes: &[u64; K]) -> Outcome {
        let mut bits = Bits::new(self.start, &mut self.carries);
        let (ends, is_in_run) = (P::ends(&mut bits, classes), bits.is_in_run);
        let Some(left) = self.left.checked_sub(BLOCK) else {
            return Outcome::Settled(ends >> self.left & 1 == 1);
        };
        (self.left, self.start) = (left, self.start & self.start.wrapping_sub(1));
        if P::ALIVE.iter().fold(0, |alive, &carry| alive | self.carries[carry]) == 0 {
            Outcome::Settled(false)
        } else if is_in_run && left >= LEAST_SKIPPED {
            Outcome::InRun
        } else {
            Outcome::Open
        }
    }

    #[inline(always)]
    fn rest<'a>(&self, input: &'a [u8]) -> &'a [u8] {
        &input[input.len().saturating_sub(self.left)..]
    }

    /// Passes over a run of `len` bytes, but for its last block.
    #[inline(always)]
    fn skip(&mut self, len: usize) {
        self.left -= len.saturating_sub(BLOCK);
    }
}
