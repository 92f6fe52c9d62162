//! The classes of the non-ASCII characters of a short text, as masks.

use regex_dfa_tables::dfa::{Condenser, Spelling, WideNames};
use regex_dfa_tables::{ByteSet, utf8};

use crate::vector::{BLOCK, Isa, chunk_at, low_bits};

/// The name that a `Condenser` gives each non-ASCII character, at the character's first offset.
pub(super) struct CharNames<'a> {
    condenser: &'a Condenser<'a>,
    text: &'a [u8],
    /// The first offset of each non-ASCII character.
    starts: u64,
    /// The offsets inside characters.
    pub(super) continuations: u64,
    /// For each bit of a name, the offsets that have it.
    planes: [u64; Condenser::MOST_PLANES],
}

/// Blocks of which 32 lanes count, each with the offset where it starts. Together they hold a text.
type Halves<I, const N: usize> = [(<I as Isa>::Block, usize); N];

impl<'a> CharNames<'a> {
    /// The names in valid UTF-8 that is shorter than a block, and not empty.
    #[inline(always)]
    pub(super) fn new<I: Isa, const N: usize>(
        isa: I,
        condenser: &'a Condenser<'a>,
        text: &'a [u8],
        halves: Halves<I, N>,
    ) -> Self {
        let starts = offsets_of(isa, halves, &const { ByteSet::new(&[(0xC0, 0xFE)]) });
        let continuations = offsets_of(isa, halves, &const { ByteSet::new(&[(0x80, 0xBF)]) });
        let mut names = Self { condenser, text, starts, continuations, planes: [0; Condenser::MOST_PLANES] };
        // Written out, since the optimiser leaves a loop rolled, and then knows nothing of each range.
        macro_rules! spell {
            ($($index:literal)*) => { $(names.add_spelled(isa, halves, condenser.spellings.get($index));)* };
        }
        const { assert!(2 * Condenser::MOST_SPELLINGS == 14) };
        spell!(0 1 2 3 4 5 6 7 8 9 10 11 12 13);
        let narrow = offsets_of(isa, halves, &const { ByteSet::new(&[(0xC0, 0xDF)]) });
        if !condenser.narrow.is_empty() {
            for (half, offset) in halves {
                // A character that starts in the last lane is whole in the other half.
                names.add_narrow(isa, half, offset, narrow & low_bits(BLOCK / 2 - 1) << offset);
            }
        }
        if let Some(wide) = &condenser.wide {
            names.add_wide(wide, starts & !narrow);
        }
        names
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add_spelled<I: Isa, const N: usize>(
        &mut self,
        isa: I,
        halves: Halves<I, N>,
        spelling: Option<&Spelling<'_>>,
    ) {
        let Some(Spelling { name, bytes }) = spelling else { return };
        macro_rules! starts {
            ($($index:literal)*) => {
                $((if let Some(set) = bytes.get($index) { offsets_of(isa, halves, set) >> $index } else { u64::MAX }))&*
            };
        }
        let starts = starts!(0 1 2 3);
        for (number, plane) in self.planes.iter_mut().enumerate() {
            *plane |= if name >> number & 1 == 1 { starts } else { 0 };
        }
    }

    /// Names the characters of two bytes that start at the offsets `left`, in the `half` from `offset` on.
    ///
    /// A round takes two neighbouring first bytes. They cover most alphabets, so one round is usual.
    #[inline(always)]
    fn add_narrow<I: Isa>(&mut self, isa: I, half: I::Block, offset: usize, mut left: u64) {
        let tables: &[[[u8; 16]; 16]] = self.condenser.narrow.as_chunks().0.as_chunks().0;
        let (low_seven, last) = (isa.low_seven_bits(half), self.text.len() - 1);
        // The first round runs even with nothing to name, which spares a branch that is hard to predict.
        loop {
            let lead = self.text[last.min(left.trailing_zeros() as usize)] | 1;
            let starts = isa.bits(isa.equal(half, lead, 1)) << offset & left;
            for (table, plane) in tables.iter().zip(&mut self.planes) {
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

    /// Names the longer characters, which start at the offsets `left`, one by one.
    #[inline(always)]
    fn add_wide(&mut self, WideNames { blocks, leaves, classes, names }: &WideNames<'_>, mut left: u64) {
        let plane_count = self.condenser.plane_count;
        while left != 0
            && let at = left.trailing_zeros()
            && let Some(&[lead, second, third]) = chunk_at(self.text, at as usize)
        {
            if lead < 0xF0 {
                let block = usize::from(lead % 16) * 64 + usize::from(second % 64);
                let row = blocks.get(block.min(blocks.len() - 1)) * plane_count;
                for (plane, &chars) in self.planes.iter_mut().zip(&leaves.as_chunks().0[row..][..plane_count])
                {
                    *plane |= (u64::from_le_bytes(chars) >> (third % 64) & 1) << at;
                }
            } else if let Some((char, _)) = utf8::split_long(&self.text[at as usize..]) {
                let name = u64::from(names[classes.get(char)]);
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
        self.by_plane(3, low, high) & self.starts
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
        if plane < self.condenser.plane_count { zeros ^ (zeros ^ ones) & self.planes[plane] } else { zeros }
    }
}

/// The offsets of the bytes of a constant `set`, which lacks 0.
#[cfg_attr(not(debug_assertions), inline(always))]
fn offsets_of<I: Isa, const N: usize>(isa: I, halves: Halves<I, N>, set: &ByteSet) -> u64 {
    let mut offsets = 0;
    for (half, offset) in halves {
        offsets |= isa.constant_members(half, set) << offset;
    }
    offsets
}
