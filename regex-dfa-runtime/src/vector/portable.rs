//! The portable twin of every vector operation.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::Buckets;

use super::{BLOCK, Isa, Level, Narrow, Words};

#[derive(Clone, Copy)]
pub(crate) struct Portable;

type Block = Words<{ BLOCK / 8 }>;

impl Isa for Portable {
    const LEVEL: Level = Level::Portable;

    type Block = Block;
    type Lanes = Block;
    type Half = Self;

    #[inline(always)]
    fn half(self) -> Self {
        self
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; BLOCK]) -> Block {
        Words::load(bytes)
    }

    #[inline(always)]
    fn store(self, block: Block, bytes: &mut [u8; BLOCK]) {
        block.store(bytes);
    }

    #[inline(always)]
    fn general(set: &ByteSet) -> ByteSet {
        *set
    }

    #[inline(always)]
    fn in_set(self, block: Block, set: &ByteSet) -> Block {
        block.in_set(set)
    }

    #[inline(always)]
    fn equal(self, block: Block, value: u8, ignored: u8) -> Block {
        block.difference(value, ignored).zeros()
    }

    #[inline(always)]
    fn both(self, a: Block, b: Block) -> Block {
        a.and(b)
    }

    #[inline(always)]
    fn either(self, a: Block, b: Block) -> Block {
        a.or(b)
    }

    #[inline(always)]
    fn bits(self, lanes: Block) -> u64 {
        lanes.bits()
    }

    #[inline(always)]
    fn any(self, lanes: Block) -> bool {
        lanes.any()
    }

    #[inline(always)]
    fn all(self, lanes: Block) -> bool {
        lanes.all()
    }

    #[inline(always)]
    fn keep_buckets(self, passed: Block, _: Block, _: &Buckets) -> Block {
        passed
    }

    #[inline(always)]
    fn nonzero(self, block: Block) -> Block {
        block.at_least(Words::load(&[1; BLOCK]))
    }

    #[inline(always)]
    fn non_ascii(self, block: Block) -> u64 {
        block.bits()
    }
}

impl Narrow for Portable {
    #[inline(always)]
    fn within(bytes: [u8; 16], low: [u8; 16], high: [u8; 16]) -> u32 {
        let bytes = Words::<2>::load(&bytes);
        bytes.at_least(Words::load(&low)).and(Words::load(&high).at_least(bytes)).bits() as u32
    }

    #[inline(always)]
    fn members_16(bytes: &[u8; 16], set: &ByteSet) -> u32 {
        Words::<2>::load(bytes).in_set(set).bits() as u32
    }
}
