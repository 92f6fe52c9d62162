//! Short text as one bit for each character.

use super::{ByteSet, Isa};

/// The byte that a `Condenser` gives each non-ASCII character of a block, at the character's first
/// lane. As masks, these are ready sooner than a vector of them could be tested.
#[derive(Clone, Copy, Debug)]
pub struct CharNames {
    /// For each low bit of a name, the lanes that have it.
    pub(super) planes: [u64; 4],
    /// How many planes are in use.
    pub(super) plane_count: usize,
    /// The lanes where a character starts.
    pub(super) starts: u64,
}

impl CharNames {
    /// The number of characters.
    #[inline(always)]
    pub(crate) fn count(&self) -> usize {
        self.starts.count_ones() as usize
    }

    /// A bit for each character of `block` that is in `set`, as itself or by its name.
    #[inline(always)]
    pub(crate) fn members<I: Isa>(&self, isa: I, block: I::Block, set: &ByteSet) -> u64 {
        let mut named = 0;
        for name in 0..1 << self.plane_count {
            let mut lanes = if set.contains(0x80 + name) { isa.non_ascii(block) } else { 0 };
            for plane in 0..self.plane_count {
                lanes &= if name >> plane & 1 == 1 { self.planes[plane] } else { !self.planes[plane] };
            }
            named |= lanes;
        }
        isa.pack_bits(isa.members(block, &set.ascii_part()) | named, self.starts)
    }
}
