//! The tables that turn text into one name for each character.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::automaton::Trie;
use regex_dfa_tables::dfa::{Condenser, Spelling, WideNames};
use regex_syntax::utf8::{Utf8Range, Utf8Sequence, Utf8Sequences};

use crate::construction::{Alphabet, Symbols};
use crate::encode::Arena;
use crate::sorted::SortedMap;

/// Each doubling of the classes costs a plane.
const MOST_CLASSES: usize = 1 << Condenser::MOST_PLANES;

/// For 64 code points, those that give each bit of a name.
type Leaf = [u64; Condenser::MOST_PLANES];

/// A number for each class of non-ASCII characters. In a bit-parallel program, the byte 0x80 plus that stands for it.
pub(super) struct Naming {
    /// The name of each class.
    names: Vec<u8>,
    /// For each name, a character that has it.
    pub stand_ins: Vec<u32>,
}

impl Naming {
    pub(super) fn new(alphabet: &Alphabet) -> Option<Self> {
        if alphabet.symbols != Symbols::Chars {
            return None;
        }
        let (mut names, mut stand_ins) = (vec![None; alphabet.len()], Vec::new());
        for (first, _, class) in alphabet.runs_in(0x80, char::MAX.into()) {
            names[class.index()].get_or_insert_with(|| {
                stand_ins.push(first);
                stand_ins.len() as u8 - 1
            });
            if stand_ins.len() > MOST_CLASSES {
                return None;
            }
        }
        Some(Self { names: names.into_iter().map(Option::unwrap_or_default).collect(), stand_ins })
    }

    pub(super) fn condenser<'a>(
        &self,
        alphabet: &Alphabet,
        classes: Trie<'a>,
        arena: &'a Arena,
    ) -> Condenser<'a> {
        let plane_count = self.stand_ins.len().next_power_of_two().ilog2() as usize;
        let narrow = self.spellings(alphabet, 0x80, 0x7FF, arena);
        let wide = self.spellings(alphabet, 0x800, char::MAX.into(), arena);
        let leaves = if narrow.is_some() && wide.is_some() { Vec::new() } else { self.leaves(alphabet) };
        Condenser {
            plane_count,
            narrow: if narrow.is_some() { &[] } else { arena.list(&narrow_table(&leaves, plane_count)) },
            wide: wide.is_none().then(|| {
                let (blocks, leaves) = wide_table(&leaves, plane_count);
                let (blocks, leaves, names) =
                    (arena.cells(&blocks), arena.list(&leaves), arena.list(&self.names));
                WideNames { blocks, leaves, classes, names }
            }),
            spellings: arena.list(&[narrow.unwrap_or_default(), wide.unwrap_or_default()].concat()),
        }
    }

    /// The characters from `first` to `last` whose name is not 0, if that takes few spellings.
    fn spellings<'a>(
        &self,
        alphabet: &Alphabet,
        first: u32,
        last: u32,
        arena: &'a Arena,
    ) -> Option<Vec<Spelling<'a>>> {
        let mut spellings = Vec::new();
        for (first, last, class) in alphabet.runs_in(first, last) {
            let name = self.names[class.index()].into();
            // A run may start or end among the surrogates, which are no characters.
            let (first, last) =
                (char::from_u32(first).unwrap_or('\u{E000}'), char::from_u32(last).unwrap_or('\u{D7FF}'));
            if name != 0 && first <= last {
                let spelling = |sequence| Spelling { name, bytes: arena.list(&tests(&sequence)) };
                spellings.extend(Utf8Sequences::new(first, last).map(spelling));
            }
            if spellings.len() > Condenser::MOST_SPELLINGS {
                return None;
            }
        }
        Some(spellings)
    }

    /// Those of the code points up to U+FFFF.
    fn leaves(&self, alphabet: &Alphabet) -> Vec<Leaf> {
        let mut leaves = vec![Leaf::default(); 0x10000 / 64];
        for (first, last, class) in alphabet.runs_in(0x80, 0xFFFF) {
            for block in first / 64..=last / 64 {
                let (low, high) = (first.max(block * 64) % 64, last.min(block * 64 + 63) % 64);
                for (number, plane) in leaves[block as usize].iter_mut().enumerate() {
                    let bit = u64::from(self.names[class.index()] >> number & 1);
                    *plane |= bit * (u64::MAX << low & u64::MAX >> (63 - high));
                }
            }
        }
        leaves
    }
}

/// The ranges of `sequence`, without those at its end that any valid text has.
fn tests(sequence: &Utf8Sequence) -> Vec<ByteSet> {
    let mut ranges = sequence.as_slice();
    while let [earlier @ .., Utf8Range { start: 0x80, end: 0xBF }] = ranges {
        ranges = earlier;
    }
    ranges.iter().map(|range| ByteSet::new(&[(range.start, range.end)])).collect()
}

/// See [`Condenser::narrow`].
fn narrow_table(leaves: &[Leaf], plane_count: usize) -> Vec<u8> {
    let mut table = vec![0; plane_count * 256];
    for (number, plane) in table.chunks_mut(256).enumerate() {
        for char in 0x80..0x800 {
            let bit = (leaves[char / 64][number] >> (char % 64) & 1) as u8;
            plane[char / 128 * 16 + char % 16] |= bit << (char / 16 % 8);
        }
    }
    table
}

/// [`WideNames::blocks`] and [`WideNames::leaves`].
fn wide_table(leaves: &[Leaf], plane_count: usize) -> (Vec<u32>, Vec<u8>) {
    let (mut numbers, mut distinct, mut blocks) = (SortedMap::default(), Vec::new(), Vec::new());
    for block in 0..leaves.len() {
        // Shorter characters and surrogates are never looked up, so they go with the next block that is.
        let leaf = leaves[match block {
            ..0x20 => 0x20,
            0x360..0x380 => 0x380,
            _ => block,
        }];
        blocks.push(*numbers.get_or_add(leaf, || {
            distinct.push(leaf);
            distinct.len() as u32 - 1
        }));
    }
    while blocks.last_chunk().is_some_and(|[before, last]| before == last) {
        blocks.pop();
    }
    let planes = distinct.iter().flat_map(|leaf| &leaf[..plane_count]);
    (blocks, planes.flat_map(|plane| plane.to_le_bytes()).collect())
}
