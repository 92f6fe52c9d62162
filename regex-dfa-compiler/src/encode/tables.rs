//! The owned twins of the static tables: the macros print them, the run-time engines borrow them.

use alloc::vec;
use alloc::vec::Vec;

use super::interner::Interner;
use super::{Alphabet, Automaton, ClassId, SymbolSet, Symbols};
use crate::dfa::{ClassRange, Expected, Language, Recognizer};
use crate::tables::{Cells, Classifier, Table, Trie, Unit};

/// Owns the bytes of [`Cells`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct CellsData {
    pub width: usize,
    pub bytes: Vec<u8>,
}

impl CellsData {
    /// Stores `values` in the narrowest width.
    #[must_use]
    pub fn new(values: &[u32]) -> Self {
        let width = match values.iter().max() {
            None | Some(..=0xFF) => 1,
            Some(..=0xFFFF) => 2,
            _ => 4,
        };
        let mut bytes = vec![0; values.len() * width];
        let (target, mut index) = (&mut bytes[..], 0);
        while index < target.len() {
            target[index] = (values[index / width] >> (index % width * 8)) as u8;
            index += 1;
        }
        Self { width, bytes }
    }

    #[inline(always)]
    #[must_use]
    pub fn view(&self) -> Cells<'_> {
        Cells::new(self.width, &self.bytes)
    }
}

/// Owns the data of a [`Trie`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct TrieData {
    pub top: CellsData,
    pub middle: CellsData,
    pub leaves: CellsData,
    pub rest: usize,
}

impl TrieData {
    /// The map in which each of the sorted `runs` lasts until the next one starts. Symbols before
    /// the first run are never looked up.
    fn new(runs: &[(u32, u32)]) -> Self {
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
                if let Some((_, id)) = uniform.filter(|&(known, _)| known == run && end_of(run) >= start + 64)
                {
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
            CellsData::new(&(0..blocks.len()).map(|id| blocks.get(id)).collect::<Vec<_>>().concat())
        };
        Self { top: CellsData::new(&top), middle: flat(middles), leaves: flat(leaves), rest: rest as usize }
    }

    /// The map to 1 for the symbols of `set` and to 0 for the others.
    fn of_set(set: &SymbolSet) -> Self {
        let runs = set.ranges().iter().flat_map(|&(first, last)| [(first, 1), (last + 1, 0)]);
        Self::new(&core::iter::once((0, 0)).chain(runs).collect::<Vec<_>>())
    }

    #[inline(always)]
    fn view(&self) -> Trie<'_> {
        Trie { top: self.top.view(), middle: self.middle.view(), leaves: self.leaves.view(), rest: self.rest }
    }
}

/// Owns the data of a [`Unit`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the variants mirror the view")]
pub enum UnitData {
    Byte,
    Char { invalid: usize },
    ByteInContext { words: TrieData },
}

/// Owns the data of a [`Classifier`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct ClassifierData {
    pub unit: UnitData,
    pub bytes: [u8; 256],
    pub wide: TrieData,
}

impl ClassifierData {
    /// The tables for `alphabet`.
    #[must_use]
    pub fn new(alphabet: &Alphabet) -> Self {
        let (unit, first_wide, last) = match alphabet.symbols {
            Symbols::Bytes => (UnitData::Byte, 0xFF, 0xFF),
            Symbols::Chars => (
                UnitData::Char { invalid: alphabet.class_of(Symbols::INVALID).index() },
                0x80,
                char::MAX.into(),
            ),
            Symbols::BytesInContext => {
                let words = TrieData::of_set(&SymbolSet::word_chars());
                (UnitData::ByteInContext { words }, 0x100, alphabet.symbols.last())
            }
        };
        // Classes are ordered by their first symbol, so those of the first 256 fit in a byte.
        let mut bytes = [0; 256];
        for (first, last, class) in alphabet.runs_in(0, 0xFF) {
            bytes[first as usize..=last as usize].fill(class.0 as u8);
        }
        let runs: Vec<_> =
            alphabet.runs_in(first_wide, last).map(|(first, _, class)| (first, class.0)).collect();
        Self { unit, bytes, wide: TrieData::new(&runs) }
    }

    #[inline(always)]
    pub(crate) fn view(&self) -> Classifier<'_> {
        let unit = match &self.unit {
            UnitData::Byte => Unit::Byte,
            UnitData::Char { invalid } => Unit::Char { invalid: *invalid },
            UnitData::ByteInContext { words } => Unit::ByteInContext { words: words.view() },
        };
        Classifier { unit, bytes: &self.bytes, wide: self.wide.view() }
    }
}

/// Owns the data of a [`Table`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct TableData {
    pub classifier: ClassifierData,
    pub next: CellsData,
    pub stride: usize,
    pub labels: CellsData,
    pub start: usize,
}

impl TableData {
    /// The table of `automaton`, with rows of `stride` cells.
    #[must_use]
    pub fn new(automaton: &Automaton, stride: usize) -> Self {
        let classes = automaton.alphabet.len();
        let mut next = vec![0; classes * stride];
        let (rows, table, mut cell) = (&mut next[..], &automaton.next[..], 0);
        while cell < table.len() {
            rows[cell % classes * stride + cell / classes] = table[cell].0;
            cell += 1;
        }
        Self {
            classifier: ClassifierData::new(&automaton.alphabet),
            next: CellsData::new(&next),
            stride,
            labels: CellsData::new(&automaton.labels.iter().map(|label| label.0).collect::<Vec<_>>()),
            start: automaton.start().index(),
        }
    }

    #[inline(always)]
    pub(crate) fn view(&self) -> Table<'_> {
        Table {
            classifier: self.classifier.view(),
            next: self.next.view(),
            stride: self.stride,
            labels: self.labels.view(),
            start: self.start,
        }
    }
}

/// Owns the data of a [`Language`].
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct LanguageData {
    pub table: TableData,
    pub ranges: Vec<ClassRange>,
}

impl LanguageData {
    /// The tables of a whole-input `automaton`, with rows of `stride` cells.
    #[must_use]
    pub fn new(automaton: &Automaton, stride: usize) -> Self {
        Self { table: TableData::new(automaton, stride), ranges: class_ranges(&automaton.alphabet) }
    }

    /// The borrowed form.
    #[must_use]
    pub fn view(&self) -> Language<'_> {
        Language { recognizer: Recognizer::Table(self.table.view()), ranges: &self.ranges }
    }
}

/// As many non-ASCII ranges of each class as an error message can use.
pub(crate) fn class_ranges(alphabet: &Alphabet) -> Vec<ClassRange> {
    if alphabet.symbols != Symbols::Chars {
        return Vec::new();
    }
    let mut counts = vec![0; alphabet.len()];
    let ranges = alphabet.runs_in(0x80, char::MAX.into()).filter_map(|(first, last, ClassId(class))| {
        counts[class as usize] += 1;
        let (first, last) = SymbolSet::new([(first, last)]).chars().next()?;
        (counts[class as usize] <= Expected::LISTED_RANGES + 1).then_some(ClassRange { class, first, last })
    });
    ranges.collect()
}
