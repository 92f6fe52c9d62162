//! The tables that turn text into one byte for each character.

use alloc::vec;
use alloc::vec::Vec;

use crate::construction::{Alphabet, Symbols};

/// Owns the data of a `Condenser`, which borrows its classes from the language's table.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct CondenserData {
    pub planes: Vec<u8>,
    pub bytes: Vec<u8>,
}

impl CondenserData {
    /// Each doubling of the classes costs a plane.
    const MOST_CLASSES: usize = 16;

    /// The tables, and for each byte from 0x80 up a character that it stands for.
    pub(super) fn new(alphabet: &Alphabet) -> Option<(Self, Vec<u32>)> {
        if alphabet.symbols != Symbols::Chars {
            return None;
        }
        let (mut bytes, mut stand_ins) = (vec![0; alphabet.len()], Vec::new());
        for (first, _, class) in alphabet.runs_in(0x80, char::MAX.into()) {
            if bytes[class.index()] == 0 {
                bytes[class.index()] = 0x80 + stand_ins.len() as u8;
                stand_ins.push(first);
            }
            if stand_ins.len() > Self::MOST_CLASSES {
                return None;
            }
        }
        let mut planes = vec![0; stand_ins.len().next_power_of_two().ilog2() as usize * 256];
        for (number, plane) in planes.chunks_mut(256).enumerate() {
            for (first, last, class) in alphabet.runs_in(0x80, 0x7FF) {
                for char in first as usize..=last as usize {
                    plane[char / 8] |= (bytes[class.index()] >> number & 1) << (char % 8);
                }
            }
        }
        Some((Self { planes, bytes }, stand_ins))
    }
}
