//! The lanes of some sets, for code that is compiled for no instruction set in particular.

use regex_dfa_tables::{ByteSet, Share};

use super::{BLOCK, Isa, Kernel, dispatch, low_bits};

/// Writes a mask for each of `sets`, block after block, and says whether `input` is ASCII. If there is
/// room, the bytes after the whole blocks count as one more.
pub(crate) fn class_masks(sets: &[ByteSet], input: &[u8], masks: &mut [u64]) -> bool {
    dispatch(ClassMasks(sets, masks), input)
}

struct ClassMasks<'a>(&'a [ByteSet], &'a mut [u64]);

impl Kernel for ClassMasks<'_> {
    type Output = bool;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        let (Self(sets, masks), (blocks, rest)) = (self, input.as_chunks::<BLOCK>());
        let mut non_ascii = 0;
        for (block, masks) in blocks.iter().zip(masks.chunks_exact_mut(sets.len().max(1))) {
            let block = isa.load(block);
            non_ascii |= isa.non_ascii(block);
            fill(isa, block, sets, masks);
        }
        if let Some(masks) = masks.get_mut(blocks.len() * sets.len()..).filter(|masks| !masks.is_empty()) {
            let block = isa.load_partial(rest);
            non_ascii |= isa.non_ascii(block) & low_bits(rest.len());
            fill(isa, block, sets, masks);
        }
        non_ascii == 0
    }
}

#[inline(always)]
fn fill<I: Isa>(isa: I, block: I::Block, sets: &[ByteSet], masks: &mut [u64]) {
    for (set, mask) in sets.iter().zip(masks) {
        let general = set.in_general_form();
        *mask = match set.non_ascii {
            Share::None => isa.members(block, &general.ascii_part()),
            _ => isa.members(block, &general),
        };
    }
}
