//! The masks of classes that are no constants: one kernel for all patterns.

use regex_dfa_tables::{ByteSet, Share};

use crate::vector::{BLOCK, Isa, Kernel, Level, dispatch};

/// The most blocks that one call covers.
pub(super) const BATCH: usize = 8;

/// One class's mask for each block.
pub(super) type Row = [u64; BATCH];

/// The classes of a pattern.
pub(super) struct Classes {
    pub sets: &'static [ByteSet],
    pub is_ascii_only: bool,
}

/// Gives each class the masks of the blocks from `at` on, up to the one that holds the end of `input`. Bits
/// from the end on are unspecified. Fails on non-ASCII input that the classes are not right for.
#[inline(never)]
pub(super) fn fill(rows: &mut [Row], classes: &Classes, input: &[u8], at: usize) -> bool {
    dispatch(Filling { rows, classes, at }, input)
}

struct Filling<'a> {
    rows: &'a mut [Row],
    classes: &'a Classes,
    at: usize,
}

impl Kernel for Filling<'_> {
    type Output = bool;

    #[inline(always)]
    fn run<I: Isa>(mut self, isa: I, input: &[u8]) -> bool {
        let rest = input.get(self.at..).unwrap_or_default();
        // With AVX-512 any test is cheap, and for narrower vectors these loops are too large.
        if I::LEVEL == Level::Avx2 && rest.len() >= BATCH * BLOCK {
            // A length that the optimiser cannot see keeps the loops rolled.
            return self.class_by_class(isa, core::hint::black_box(&rest.as_chunks().0[..BATCH]));
        }
        // Wider vectors leave short input to the pattern's own kernel.
        if I::LEVEL == Level::Bytes16 && input.len() < BLOCK / 2 {
            return self.one_block(isa.half(), isa.half().load_partial(input), 0, 0);
        }
        self.block_by_block(isa, input)
    }

    /// Few processors lack even SSSE3, so this is kept small.
    fn run_portably(self, input: &[u8]) -> bool {
        let rest = input.get(self.at..).unwrap_or_default();
        for (index, block) in rest.chunks(BLOCK).take(BATCH).enumerate() {
            if self.classes.is_ascii_only && block.iter().any(|byte| !byte.is_ascii()) {
                return false;
            }
            for (row, set) in self.rows.iter_mut().zip(self.classes.sets) {
                row[index % BATCH] =
                    block.iter().rev().fold(0, |mask, &byte| mask << 1 | u64::from(set.contains(byte)));
            }
        }
        true
    }
}

impl Filling<'_> {
    /// Over a whole batch, it pays to choose the cheapest test for each class.
    #[inline(always)]
    fn class_by_class<I: Isa>(self, isa: I, blocks: &[[u8; BLOCK]]) -> bool {
        if self.classes.is_ascii_only {
            for block in blocks {
                if isa.non_ascii(isa.load(block)) != 0 {
                    return false;
                }
            }
        }
        for (row, set) in self.rows.iter_mut().zip(self.classes.sets) {
            if set.only_member().is_some() {
                fill_row(isa, row, blocks, set);
            } else if self.classes.is_ascii_only || set.non_ascii == Share::None {
                fill_row(isa, row, blocks, &set.in_general_form().ascii_part());
            } else {
                fill_row(isa, row, blocks, &set.in_general_form());
            }
        }
        true
    }

    #[inline(always)]
    fn block_by_block<I: Isa>(mut self, isa: I, input: &[u8]) -> bool {
        // A partial load is slow, so the last block overlaps the one before it.
        let (last, mut index) = (input.len().saturating_sub(BLOCK), 0);
        while index < BATCH && self.at <= input.len() {
            let start = self.at.min(last);
            if !self.one_block(isa, isa.load_up_to(&input[start..]).0, index, (self.at - start) % BLOCK) {
                return false;
            }
            (self.at, index) = (self.at + BLOCK, index + 1);
        }
        true
    }

    #[inline(always)]
    fn one_block<I: Isa>(&mut self, isa: I, block: I::Block, index: usize, overlap: usize) -> bool {
        if isa.non_ascii(block) == 0 {
            for (row, set) in self.rows.iter_mut().zip(self.classes.sets) {
                row[index] = isa.members(block, &set.in_general_form().ascii_part()) >> overlap;
            }
            return true;
        }
        for (row, set) in self.rows.iter_mut().zip(self.classes.sets) {
            row[index] = isa.members(block, &set.in_general_form()) >> overlap;
        }
        !self.classes.is_ascii_only
    }
}

#[inline(always)]
fn fill_row<I: Isa>(isa: I, row: &mut Row, blocks: &[[u8; BLOCK]], set: &ByteSet) {
    for (index, block) in blocks.iter().enumerate() {
        row[index % BATCH] = isa.members(isa.load(block), set);
    }
}
