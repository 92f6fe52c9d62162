//! A DFA and its classes as tables.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::automaton::{Classifier, Neighbours, Table, Trie, Unit};
use regex_dfa_tables::dfa::{ClassRange, LISTED_RANGES};

use super::Arena;
use crate::construction::{Alphabet, Automaton, ClassId, Interner, SymbolSet, Symbols};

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

/// The map in which each of the sorted `runs` lasts until the next one starts. Symbols before the
/// first run are never looked up.
fn trie<'a>(runs: &[(u32, u32)], arena: &'a Arena) -> Trie<'a> {
    let (last_start, rest) = runs[runs.len() - 1];
    let (mut leaves, mut middles, mut top) = (Interner::new(), Interner::new(), Vec::new());
    let mut run = 0;
    let end_of = |run: usize| runs.get(run + 1).map_or(u32::MAX, |next| next.0);
    let mut uniform = None;
    while runs.len() > 1 && (top.len() as u32) << 12 < last_start {
        let mut middle = [0; 64];
        for (block, leaf_id) in middle.iter_mut().enumerate() {
            let start = (top.len() * 4096 + block * 64) as u32;
            while end_of(run) <= start {
                run += 1;
            }
            if let Some((_, id)) = uniform.filter(|&(known, _)| known == run && end_of(run) >= start + 64) {
                *leaf_id = id;
                continue;
            }
            let first_run = run;
            let leaf: [u32; 64] = core::array::from_fn(|offset| {
                run += usize::from(end_of(run) <= start + offset as u32);
                runs[run].1
            });
            *leaf_id = leaves.intern(&leaf) as u32;
            uniform = (run == first_run).then_some((run, *leaf_id));
        }
        top.push(middles.intern(&middle) as u32);
    }
    let flat = |blocks: Interner| {
        arena.cells(&(0..blocks.len()).map(|id| blocks.get(id)).collect::<Vec<_>>().concat())
    };
    Trie { top: arena.cells(&top), middle: flat(middles), leaves: flat(leaves), rest: rest as usize }
}

/// The map to 1 for the symbols of `set` and to 0 for the others.
fn trie_of_set<'a>(set: &SymbolSet, arena: &'a Arena) -> Trie<'a> {
    let runs = set.ranges().iter().flat_map(|&(first, last)| [(first, 1), (last + 1, 0)]);
    trie(&core::iter::once((0, 0)).chain(runs).collect::<Vec<_>>(), arena)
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
