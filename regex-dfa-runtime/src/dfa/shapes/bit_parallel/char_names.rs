//! The classes of the non-ASCII characters of a short text, as masks.

use regex_dfa_tables::dfa::Condenser;
use regex_dfa_tables::{ByteSet, utf8};

use crate::vector::{BLOCK, Isa, chunk_at, low_bits};

/// The byte that a `Condenser` gives each non-ASCII character, at the character's first offset.
pub(super) struct CharNames<'a> {
    condenser: &'a Condenser<'a>,
    text: &'a [u8],
    non_ascii: u64,
    continuations: u64,
    /// The offsets where a character of two bytes starts.
    narrow: u64,
    /// For each low bit of a name, the offsets that have it.
    planes: [u64; Condenser::MOST_PLANES],
}

impl<'a> CharNames<'a> {
    /// No names yet, for valid UTF-8 that is shorter than a block.
    #[inline(always)]
    pub(super) fn new(condenser: &'a Condenser<'a>, text: &'a [u8], non_ascii: u64) -> Self {
        Self { condenser, text, non_ascii, continuations: 0, narrow: 0, planes: [0; Condenser::MOST_PLANES] }
    }

    /// The offsets inside characters.
    #[inline(always)]
    pub(super) fn continuations(&self) -> u64 {
        self.continuations
    }

    /// For each plane and pair of first bytes, the `ByteSet::nibbles` of the characters' low seven bits.
    #[inline(always)]
    fn tables(&self) -> &'a [[[u8; 16]; 16]] {
        self.condenser.planes.as_chunks().0.as_chunks().0
    }

    /// Names the characters of two bytes in `half` of a block, which starts at `offset`.
    ///
    /// A round takes two neighbouring first bytes. They cover most alphabets, so one round is usual.
    #[inline(always)]
    pub(super) fn add_narrow<I: Isa>(&mut self, isa: I, half: I::Block, offset: usize) {
        self.continuations |= isa.bits(isa.equal(half, 0xBF, 0x3F)) << offset;
        // A character that starts in the last lane is whole in the other half.
        let mut left = (isa.bits(isa.equal(half, 0xDF, 0x1F)) & low_bits(BLOCK / 2 - 1)) << offset;
        self.narrow |= left;
        let low_seven = isa.low_seven_bits(half);
        // The first round runs even with nothing to name, which spares a branch that is hard to predict.
        let last = self.text.len() - 1;
        loop {
            let lead = self.text[last.min(left.trailing_zeros() as usize)] | 1;
            let starts = isa.bits(isa.equal(half, lead, 1)) << offset & left;
            for (table, plane) in self.tables().iter().zip(&mut self.planes) {
                let nibbles = [table[usize::from(lead / 2 % 16)], [0; 16]];
                let chars = ByteSet { nibbles, ..const { ByteSet::new(&[]) } }.in_general_form().ascii_part();
                *plane |= isa.members(low_seven, &chars) << offset & starts;
            }
            left &= !starts;
            if left == 0 {
                break;
            }
        }
    }

    /// Names the longer characters one by one, once the others are known.
    #[inline(always)]
    pub(super) fn add_wide(&mut self) {
        let Condenser { blocks, leaves, classes, bytes, .. } = self.condenser;
        let (mut left, plane_count) =
            (self.non_ascii & !self.continuations & !self.narrow, self.tables().len());
        while left != 0
            && let at = left.trailing_zeros()
            && let Some(&[lead, second, third]) = chunk_at(self.text, at as usize)
        {
            if lead < 0xF0 {
                let block = usize::from(lead % 16) * 64 + usize::from(second % 64);
                let row = &leaves.as_chunks().0[blocks.get(block.min(blocks.len() - 1)) * plane_count..]
                    [..plane_count];
                for (plane, &chars) in self.planes.iter_mut().zip(row) {
                    *plane |= (u64::from_le_bytes(chars) >> (third % 64) & 1) << at;
                }
            } else if let Some((char, _)) = utf8::split_long(&self.text[at as usize..]) {
                let name = u64::from(bytes[classes.get(char)]);
                for (number, plane) in self.planes[..plane_count].iter_mut().enumerate() {
                    *plane |= (name >> number & 1) << at;
                }
            }
            left &= left - 1;
        }
    }

    /// The first offset of each character whose name has a bit in `set`.
    #[inline(always)]
    pub(super) fn members(&self, set: u16) -> u64 {
        // Written out, since the optimiser leaves a loop over the names rolled, and then knows nothing of `set`.
        const { assert!(Condenser::MOST_PLANES == 4) };
        let low = self.by_plane(2, self.among_four(set, 0), self.among_four(set, 4));
        let high = self.by_plane(2, self.among_four(set, 8), self.among_four(set, 12));
        self.by_plane(3, low, high) & self.non_ascii & !self.continuations
    }

    /// Membership by the two lowest planes, for the four names from number `first` on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn among_four(&self, set: u16, first: u8) -> u64 {
        let has = |name: u8| u64::from(set >> (first + name) & 1).wrapping_neg();
        self.by_plane(1, self.by_plane(0, has(0), has(1)), self.by_plane(0, has(2), has(3)))
    }

    /// The bits of `ones` at the offsets that `plane` has, and those of `zeros` elsewhere.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn by_plane(&self, plane: usize, zeros: u64, ones: u64) -> u64 {
        if plane < self.tables().len() { zeros ^ (zeros ^ ones) & self.planes[plane] } else { zeros }
    }
}
