//! Input of many blocks, with bits carried from each into the next.

use core::marker::PhantomData;

use super::program::{BitProgram, Bits, masks};
use super::shared_masks::{BATCH, Classes, fill};
use crate::vector::{BLOCK, HAS_VECTORS, HAS_WIDE_WORDS, Isa, Kernel, Portable, dispatch};

/// Without vectors, the masks of more classes than this take longer than the steps of a DFA.
const MOST_PORTABLE_CLASSES: usize = 4;
const MOST_CARRIES_IN_REGISTERS: usize = 5;

/// Whether `P` matches `input`, which has a block at least.
#[inline(always)]
pub(super) fn matches<P: BitProgram<K, N>, const K: usize, const N: usize>(input: &[u8]) -> bool {
    // On x86-64 the scalar code is linked anyway. Only a small program can afford a kernel too, and gains
    // much by it.
    if const { HAS_VECTORS && cfg!(target_arch = "x86_64") && (K > 3 || N > 8) } {
        by_shared_masks::<P, K, N>(input)
    } else {
        dispatch(OwnMasks::<P, K, N>(PhantomData), input)
    }
}

/// Scalar code, which serves every level, and short input too where that has no kernel.
#[inline(never)]
pub(super) fn by_shared_masks<P: BitProgram<K, N>, const K: usize, const N: usize>(input: &[u8]) -> bool {
    let classes = const { &Classes { sets: P::CLASSES, is_ascii_only: P::ASCII_ONLY } };
    let mut rows = [[0; BATCH]; K];
    if const { P::PREFERS_MACHINE || P::LONGEST < BLOCK } {
        // Only short input gets here, so no code for carries is needed.
        if !fill(&mut rows, classes, input, 0) && const { P::ASCII_ONLY } {
            return P::machine(input);
        }
        let (len, masks) = (input.len() % BLOCK, core::array::from_fn(|class| rows[class][0]));
        return P::ends(&mut Bits::whole(len, None), &masks) >> len & 1 == 1;
    }
    // There are too few registers for many carries, and leaving them in memory takes less code than spills.
    let mut progress = Progress::new(input);
    let progress =
        if N > MOST_CARRIES_IN_REGISTERS { core::hint::black_box(&mut progress) } else { &mut progress };
    let mut block = 0;
    loop {
        if block == 0
            && !fill(&mut rows, classes, input, input.len() - progress.left)
            && const { P::ASCII_ONLY }
        {
            return P::machine(input);
        }
        if let Some(answer) = progress.step::<P, K>(&core::array::from_fn(|class| rows[class][block])) {
            return answer;
        }
        block = (block + 1) % BATCH;
    }
}

struct OwnMasks<P, const K: usize, const N: usize>(PhantomData<P>);

impl<P: BitProgram<K, N>, const K: usize, const N: usize> Kernel for OwnMasks<P, K, N> {
    type Output = bool;

    const IS_MOSTLY_SCALAR: bool = true;
    const FALLS_BACK_ON_KERNEL: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        let mut progress = Progress::new(input);
        loop {
            // A partial load takes much code, so the last block overlaps the one before it.
            let (block, overlap) =
                match (input[input.len() - progress.left..].first_chunk(), input.last_chunk()) {
                    (Some(whole), _) => (isa.load(whole), 0),
                    (_, Some(last)) => (isa.load(last), (BLOCK - progress.left) % BLOCK),
                    _ => return false,
                };
            if const { P::ASCII_ONLY } && isa.non_ascii(block) != 0 {
                return P::machine(input);
            }
            if let Some(answer) = progress.step::<P, K>(&masks!(|set| isa.members(block, set) >> overlap)) {
                return answer;
            }
        }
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

/// What the blocks so far hand to the next.
struct Progress<const N: usize> {
    /// The bytes from that block on.
    left: usize,
    start: u64,
    carries: [u64; N],
}

impl<const N: usize> Progress<N> {
    #[inline(always)]
    fn new(input: &[u8]) -> Self {
        // If it knew `start`, the optimiser would copy the loop for the first block.
        Self { left: input.len(), start: core::hint::black_box(1), carries: [0; N] }
    }

    /// Passes over one block, and gives the answer if that settles it.
    #[inline(always)]
    fn step<P: BitProgram<K, N>, const K: usize>(&mut self, classes: &[u64; K]) -> Option<bool> {
        let mut bits = Bits::new(self.left, self.start, self.carries);
        let ends = P::ends(&mut bits, classes);
        let Some(left) = self.left.checked_sub(BLOCK) else { return Some(ends >> self.left & 1 == 1) };
        *self = Self { left, start: self.start & self.start.wrapping_sub(1), carries: bits.carried_out };
        (P::ALIVE.iter().fold(0, |alive, &carry| alive | self.carries[carry]) == 0).then_some(false)
    }
}
