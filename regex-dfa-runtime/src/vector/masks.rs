//! The lanes of some sets, for code that is compiled for no instruction set in particular.

use regex_dfa_tables::ByteSet;

use super::{BLOCK, Isa, Kernel, dispatch_narrow};

/// Writes a mask for each of `sets`, block after block, and says whether `input` is ASCII. If there is
/// room, the bytes after the whole blocks count as one more.
pub(crate) fn class_masks(sets: &[ByteSet], input: &[u8], masks: &mut [u64]) -> bool {
    dispatch_narrow(ClassMasks(sets, masks), input)
}

struct ClassMasks<'a>(&'a [ByteSet], &'a mut [u64]);

impl Kernel for ClassMasks<'_> {
    type Output = bool;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        let (Self(sets, masks), mut non_ascii) = (self, 0);
        for (at, masks) in (0..=input.len()).step_by(BLOCK).zip(masks.chunks_exact_mut(sets.len().max(1))) {
            let (block, inside) = isa.load_up_to(&input[at..]);
            non_ascii |= isa.non_ascii(block) & inside;
            for (set, mask) in sets.iter().zip(masks) {
                *mask = isa.members(block, &set.in_general_form());
            }
        }
        non_ascii == 0
    }
}
