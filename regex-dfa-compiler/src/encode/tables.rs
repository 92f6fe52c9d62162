//! A DFA and its classes as tables.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::automaton::{Classifier, Neighbours, Table, Unit};
use regex_dfa_tables::dfa::{ClassRange, LISTED_RANGES};

use super::Arena;
use super::trie::{trie, trie_of_set};
use crate::construction::{Alphabet, Automaton, ClassId, SymbolSet, Symbols};

/// The table of `automaton`.
pub(crate) fn table<'a>(automaton: &Automaton, arena: &'a Arena) -> Table<'a> {
    let (classes, stride) = (automaton.alphabet.len(), automaton.state_count());
    let mut next = vec![0; classes * stride];
    let (rows, table, mut cell) = (&mut next[..], &automaton.next[..], 0);
    while cell < table.len() {
        rows[cell % classes * stride + cell / classes] = table[cell].0;
        cell += 1;
    }
    Table {
        classifier: classifier(&automaton.alphabet, arena),
        next: arena.cells(&next),
        stride,
        labels: arena.cells(&automaton.labels.iter().map(|label| label.0).collect::<Vec<_>>()),
        start: automaton.start().index(),
    }
}

pub(crate) fn classifier<'a>(alphabet: &Alphabet, arena: &'a Arena) -> Classifier<'a> {
    let (unit, first_wide, last) = match alphabet.symbols {
        Symbols::Bytes => (Unit::Byte, 0xFF, 0xFF),
        Symbols::Chars => {
            (Unit::Char { invalid: alphabet.class_of(Symbols::INVALID).index() }, 0x80, char::MAX.into())
        }
        Symbols::BytesInContext => {
            let words = trie_of_set(&SymbolSet::word_chars(), arena);
            (Unit::ByteInContext { words }, 0x100, alphabet.symbols.last())
        }
    };
    // Classes are ordered by their first symbol, so those of the first 256 fit in a byte.
    let mut bytes = [0; 256];
    for (first, last, class) in alphabet.runs_in(0, 0xFF) {
        bytes[first as usize..=last as usize].fill(class.0 as u8);
    }
    let runs: Vec<_> = alphabet.runs_in(first_wide, last).map(|(first, _, class)| (first, class.0)).collect();
    Classifier { unit, bytes: arena.one(bytes), wide: trie(&runs, arena) }
}

pub(crate) fn neighbours<'a>(alphabet: &Alphabet, arena: &'a Arena) -> Neighbours<'a> {
    let kinds: Vec<_> =
        alphabet.kinds.iter().map(|kinds| kinds.behind as u8 | (kinds.ahead as u8) << 4).collect();
    Neighbours { kinds: arena.list(&kinds) }
}

/// As many non-ASCII ranges of each class as an error message can use.
pub(crate) fn class_ranges<'a>(alphabet: &Alphabet, arena: &'a Arena) -> &'a [ClassRange] {
    if alphabet.symbols != Symbols::Chars {
        return &[];
    }
    let mut counts = vec![0; alphabet.len()];
    let ranges = alphabet.runs_in(0x80, char::MAX.into()).filter_map(|(first, last, ClassId(class))| {
        counts[class as usize] += 1;
        let (first, last) = SymbolSet::new([(first, last)]).chars().next()?;
        (counts[class as usize] <= LISTED_RANGES + 1).then_some(ClassRange { class, first, last })
    });
    arena.list(&ranges.collect::<Vec<_>>())
}
