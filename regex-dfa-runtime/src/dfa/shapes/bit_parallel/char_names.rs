//! The classes of the non-ASCII characters of a short text, as masks.

use regex_dfa_tables::dfa::Condenser;
use regex_dfa_tables::{ByteSet, utf8};

use crate::vector::Isa;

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

    /// For each plane and first byte, the `ByteSet::nibbles` of the second bytes.
    #[inline(always)]
    fn tables(&self) -> &'a [[[u8; 16]; 32]] {
        self.condenser.planes.as_chunks().0.as_chunks().0
    }

    /// Names the characters of two bytes in `block`, which starts at `offset`.
    ///
    /// A round takes two neighbouring first bytes. They cover most alphabets, so one round is usual.
    #[inline(always)]
    pub(super) fn add_narrow<I: Isa>(&mut self, isa: I, block: I::Block, offset: usize) {
        self.continuations |= isa.bits(isa.equal(block, 0xBF, 0x3F)) << offset & self.non_ascii;
        let mut left = isa.bits(isa.equal(block, 0xDF, 0x1F)) << offset & self.non_ascii;
        self.narrow |= left;
        while let Some(&first) = self.text.get(left.trailing_zeros() as usize) {
            for lead in [first & !1, first | 1] {
                let starts = isa.bits(isa.equal(block, lead, 0)) << offset & left;
                for (table, plane) in self.tables().iter().zip(&mut self.planes) {
                    let nibbles = [[0; 16], table[usize::from(lead % 32)]];
                    let seconds = ByteSet { nibbles, ..const { ByteSet::new(&[]) } }.in_general_form();
                    *plane |= isa.members(block, &seconds) >> 1 << offset & starts;
                }
                left &= !starts;
            }
        }
    }

    /// Names the longer characters one by one, once the others are known.
    #[inline(always)]
    pub(super) fn add_wide(&mut self) {
        let (mut left, plane_count) =
            (self.non_ascii & !self.continuations & !self.narrow, self.tables().len());
        while left != 0
            && let Some((char, _)) =
                self.text.get(left.trailing_zeros() as usize..).and_then(utf8::split_long)
        {
            let name = u64::from(self.condenser.bytes[self.condenser.classes.get(char)]);
            for (number, plane) in self.planes[..plane_count].iter_mut().enumerate() {
                *plane |= (name >> number & 1) << left.trailing_zeros();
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
