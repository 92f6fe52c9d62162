//! The static tables as constant expressions.

use regex_dfa_runtime::construction::{CellsData, ClassifierData, TableData, TrieData, UnitData};
use regex_dfa_runtime::fallback::PositionTableData;
use regex_dfa_runtime::plan::{CondenserData, WordSetData};

use super::Code;

impl Code {
    pub(crate) fn cells(&mut self, name: &str, cells: &CellsData) -> String {
        format!("rt::Cells::new({}, {})", cells.width, self.data(name, &cells.bytes))
    }

    fn trie(&mut self, trie: &TrieData) -> String {
        if trie.top.bytes.is_empty() {
            return format!("rt::Trie::uniform({})", trie.rest);
        }
        format!(
            "rt::Trie {{\n top: {},\n middle: {},\n leaves: {},\n rest: {},\n }}",
            self.cells("TRIE_TOP", &trie.top),
            self.cells("TRIE_MIDDLE", &trie.middle),
            self.cells("TRIE_LEAVES", &trie.leaves),
            trie.rest,
        )
    }

    pub(crate) fn classifier(&mut self, classifier: &ClassifierData) -> String {
        let unit = match &classifier.unit {
            UnitData::Byte => "Byte".into(),
            UnitData::Char { invalid } => format!("Char {{ invalid: {invalid} }}"),
            UnitData::ByteInContext { words } => {
                format!("ByteInContext {{\n words: {},\n }}", self.trie(words))
            }
        };
        format!(
            "rt::Classifier {{\n unit: rt::Unit::{unit},\n bytes: {},\n wide: {},\n }}",
            self.data("CLASSES", &classifier.bytes),
            self.trie(&classifier.wide),
        )
    }

    pub(crate) fn table(&mut self, table: &TableData) -> String {
        format!(
            "rt::Table {{\n classifier: {},\n next: {},\n stride: {},\n labels: {},\n start: {},\n }}",
            self.classifier(&table.classifier),
            self.cells("NEXT", &table.next),
            table.stride,
            self.cells("LABELS", &table.labels),
            table.start,
        )
    }

    pub(crate) fn position_table(&mut self, table: &PositionTableData) -> String {
        format!(
            "rt::PositionTable {{\n classifier: {},\n neighbours: rt::Neighbours({}),\n readers: {},\n bounds: {},
            edges: {},\n conditions: {},\n tags: {},\n }}",
            self.classifier(&table.classifier),
            self.data("KINDS", &table.neighbours),
            self.data("READERS", &table.readers),
            self.cells("BOUNDS", &table.bounds),
            self.cells("EDGES", &table.edges),
            self.data("CONDITIONS", &table.conditions),
            self.cells("TAGS", &table.tags),
        )
    }

    /// It takes its classes from the constant `TABLE`.
    pub(crate) fn condenser(&mut self, condenser: &CondenserData) -> String {
        let (planes, bytes) =
            (self.data("PLANES", &condenser.planes), self.data("CLASS_BYTES", &condenser.bytes));
        format!(
            "rt::Condenser {{\n planes: {planes},\n classes: TABLE.classifier.wide,\n bytes: {bytes},\n }}"
        )
    }

    pub(crate) fn word_set(&mut self, words: &WordSetData) -> String {
        let part = |shift: u32| words.multiplier >> shift & 0xFFFF;
        format!(
            "rt::WordSet {{\n fold_case: {},\n multiplier: 0x{:04X}_{:04X}_{:04X}_{:04X},\n displacements: {},\n keys: {},\n }}",
            words.fold_case,
            part(48),
            part(32),
            part(16),
            part(0),
            self.cells("DISPLACEMENTS", &words.displacements),
            self.data("KEYS", &words.keys),
        )
    }
}
