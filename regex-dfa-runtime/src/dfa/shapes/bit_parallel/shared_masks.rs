//! Tests of classes that are no constants: the kernels that all patterns share.

use regex_dfa_tables::ByteSet;

use crate::vector::{BLOCK, Isa, Kernel, chunk_at, dispatch, low_bits};

/// Gives each of `sets` its mask for the block that starts `left` bytes before the end of `input`. Says whether
/// that block is ASCII; it may also look at the one before.
#[inline(never)]
pub(super) fn fill(masks: &mut [u64], sets: &[ByteSet], input: &[u8], left: usize) -> bool {
    // A copy of a larger kernel would wait for its fields to be stored.
    dispatch(&mut Filling { masks, sets, left }, input)
}

struct Filling<'a> {
    masks: &'a mut [u64],
    sets: &'a [ByteSet],
    left: usize,
}

impl Kernel for &mut Filling<'_> {
    type Output = bool;

    const IS_FOR_OLD_PROCESSORS: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        if input.len() < BLOCK / 2 {
            return self.with_block(isa.half(), isa.half().load_partial(input), 0);
        }
        // A partial load is slow, so the last block overlaps the one before it.
        let rest = &input[input.len().saturating_sub(self.left.max(BLOCK))..];
        let overlap = (rest.len() - self.left) % BLOCK;
        self.with_block(isa, isa.load_up_to(rest).0, overlap)
    }

    /// Few processors lack even SSSE3, so this is kept small.
    fn run_portably(self, input: &[u8]) -> bool {
        let block = input[input.len() - self.left..].iter().take(BLOCK);
        for (mask, set) in self.masks.iter_mut().zip(self.sets) {
            *mask = block.clone().rev().fold(0, |mask, &byte| mask << 1 | u64::from(set.contains(byte)));
        }
        block.clone().all(u8::is_ascii)
    }
}

impl Filling<'_> {
    #[inline(always)]
    fn with_block<I: Isa>(&mut self, isa: I, block: I::Block, overlap: usize) -> bool {
        let inside = if self.left < BLOCK { low_bits(self.left) } else { u64::MAX };
        let is_ascii = isa.non_ascii(block) == 0;
        if is_ascii {
            for (mask, set) in self.masks.iter_mut().zip(self.sets) {
                *mask = isa.members(block, &set.in_general_form().ascii_part()) >> overlap & inside;
            }
        } else {
            for (mask, set) in self.masks.iter_mut().zip(self.sets) {
                *mask = isa.members(block, &set.in_general_form()) >> overlap & inside;
            }
        }
        is_ascii
    }
}

/// How many bytes at the start of `input` are in `set`, or fewer by under a block.
#[inline(never)]
pub(super) fn skip(set: &ByteSet, input: &[u8]) -> usize {
    dispatch(Skipping(set), input)
}

struct Skipping<'a>(&'a ByteSet);

impl Kernel for Skipping<'_> {
    type Output = usize;

    const IS_FOR_OLD_PROCESSORS: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> usize {
        let (set, mut at) = (self.0.in_general_form(), 0);
        while let Some(block) = chunk_at(input, at)
            && isa.all(isa.in_set(isa.load(block), &set))
        {
            at += BLOCK;
        }
        at
    }

    fn run_portably(self, input: &[u8]) -> usize {
        input.iter().take_while(|&&byte| self.0.contains(byte)).count()
    }
}
