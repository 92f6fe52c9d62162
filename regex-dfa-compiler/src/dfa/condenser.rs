//! The tables that turn text into one byte for each character.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::automaton::Trie;
use regex_dfa_tables::dfa::Condenser;

use crate::construction::{Alphabet, Symbols};
use crate::encode::Arena;
use crate::sorted::SortedMap;

/// Each doubling of the classes costs a plane.
const MOST_CLASSES: usize = 1 << Condenser::MOST_PLANES;

/// A byte from 0x80 up for each class of non-ASCII characters.
pub(super) struct Naming {
    /// The byte of each class.
    bytes: Vec<u8>,
    /// For each of those bytes, a character that it stands for.
    pub stand_ins: Vec<u32>,
}

impl Naming {
    pub(super) fn new(alphabet: &Alphabet) -> Option<Self> {
        if alphabet.symbols != Symbols::Chars {
            return None;
        }
        let (mut bytes, mut stand_ins) = (vec![0; alphabet.len()], Vec::new());
        for (first, _, class) in alphabet.runs_in(0x80, char::MAX.into()) {
            if bytes[class.index()] == 0 {
                bytes[class.index()] = 0x80 + stand_ins.len() as u8;
                stand_ins.push(first);
            }
            if stand_ins.len() > MOST_CLASSES {
                return None;
            }
        }
        Some(Self { bytes, stand_ins })
    }

    pub(super) fn condenser<'a>(
        &self,
        alphabet: &Alphabet,
        classes: Trie<'a>,
        arena: &'a Arena,
    ) -> Condenser<'a> {
        let Self { bytes, stand_ins } = self;
        let plane_count = stand_ins.len().next_power_of_two().ilog2() as usize;
        // For each 64 code points, those that give each bit.
        let mut rows = vec![[0_u64; Condenser::MOST_PLANES]; 0x10000 / 64];
        for (first, last, class) in alphabet.runs_in(0x80, 0xFFFF) {
            for block in first / 64..=last / 64 {
                let (low, high) = (first.max(block * 64) % 64, last.min(block * 64 + 63) % 64);
                for (number, plane) in rows[block as usize].iter_mut().enumerate() {
                    let bit = u64::from(bytes[class.index()] >> number & 1);
                    *plane |= bit * (u64::MAX << low & u64::MAX >> (63 - high));
                }
            }
        }
        let mut planes = vec![0; plane_count * 256];
        for (number, plane) in planes.chunks_mut(256).enumerate() {
            for char in 0x80..0x800 {
                plane[char / 128 * 16 + char % 16] |=
                    ((rows[char / 64][number] >> (char % 64) & 1) as u8) << (char / 16 % 8);
            }
        }
        let (mut numbers, mut leaves, mut blocks) = (SortedMap::default(), Vec::new(), Vec::new());
        for block in 0..rows.len() {
            // Shorter characters and surrogates are never looked up, so they go with the next block that is.
            let row = rows[match block {
                ..0x20 => 0x20,
                0x360..0x380 => 0x380,
                _ => block,
            }];
            blocks.push(*numbers.get_or_add(row, || {
                leaves.push(row);
                leaves.len() as u32 - 1
            }));
        }
        while blocks.last_chunk().is_some_and(|[before, last]| before == last) {
            blocks.pop();
        }
        let leaves: Vec<u8> =
            leaves.iter().flat_map(|row| &row[..plane_count]).flat_map(|plane| plane.to_le_bytes()).collect();
        Condenser {
            planes: arena.list(&planes),
            blocks: arena.cells(&blocks),
            leaves: arena.list(&leaves),
            classes,
            bytes: arena.list(bytes),
        }
    }
}
