//! The tables that turn text into one byte for each character.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::automaton::Trie;
use regex_dfa_tables::dfa::Condenser;

use crate::construction::{Alphabet, Symbols};
use crate::encode::Arena;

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
        let mut planes = vec![0; stand_ins.len().next_power_of_two().ilog2() as usize * 512];
        for (number, plane) in planes.chunks_mut(512).enumerate() {
            for (first, last, class) in alphabet.runs_in(0x80, 0x7FF) {
                for char in first as usize..=last as usize {
                    plane[char / 64 * 16 + char % 16] |=
                        (bytes[class.index()] >> number & 1) << (char / 16 % 4);
                }
            }
        }
        Condenser { planes: arena.list(&planes), classes, bytes: arena.list(bytes) }
    }
}
