//! Automata that read bytes and never decode, derived from one that reads characters.

use alloc::vec;
use alloc::vec::Vec;

use super::Lengths;
use super::condenser::Naming;
use crate::bytes::Bytes;
use crate::construction::{Alphabet, Automaton, Budget, ClassId, Label, Limits, StateId, SymbolSet, Symbols};

/// The inputs for which reading byte by byte gives the pattern's answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coverage {
    /// All of them.
    AnyBytes,
    /// Valid UTF-8: the pattern treats non-ASCII characters alike, and does not count them.
    ValidUtf8,
    /// ASCII; all other input is rejected.
    Ascii,
}

impl Coverage {
    /// The members of a program's `class` that stand for themselves, and are not names of characters.
    #[must_use]
    pub fn bytes_of(self, class: &Bytes) -> Bytes {
        if self == Self::Ascii { class.ascii_part() } else { *class }
    }
}

/// A minimal automaton over bytes, and the inputs that it is right for.
pub(super) struct ByteView {
    pub automaton: Automaton,
    pub coverage: Coverage,
    pub lengths: Lengths,
    /// The bytes that a match can start with, even one that `automaton` does not cover.
    pub first: Bytes,
    /// The symbols that the bytes from 0x80 up stand for in a bit-parallel program.
    stand_ins: Vec<u32>,
    pub naming: Option<Naming>,
    classes: [ClassId; 256],
}

impl ByteView {
    /// Larger automata get no shortcut, and are not worth a second minimisation.
    const MOST_CELLS: usize = 1 << 17;

    pub(crate) fn new(source: &Automaton) -> Option<Self> {
        let alphabet = &source.alphabet;
        if source.next.len() > Self::MOST_CELLS {
            return None;
        }
        let coverage = coverage(source);
        let class_of: [Option<ClassId>; 256] = core::array::from_fn(|byte| {
            Self::symbol_for(byte as u8, alphabet.symbols, coverage).map(|symbol| alphabet.class_of(symbol))
        });
        let automaton = from_byte_moves(source.labels.clone(), source.start(), &class_of, |state, class| {
            class.map_or(StateId::DEAD, |class| source.step(state, class))
        })?;
        let classes = core::array::from_fn(|byte| automaton.alphabet.class_of(byte as u32));
        let first = Bytes::matching(|byte| {
            class_of[usize::from(byte)]
                .is_none_or(|class| source.step(source.start(), class) != StateId::DEAD)
        });
        let naming = Naming::new(alphabet).filter(|_| coverage == Coverage::Ascii);
        let stand_ins = match &naming {
            Some(naming) => naming.stand_ins.clone(),
            None => {
                (0x80..=0xFF).map_while(|byte| Self::symbol_for(byte, alphabet.symbols, coverage)).collect()
            }
        };
        Some(Self {
            lengths: Lengths::in_bytes(&automaton),
            automaton,
            coverage,
            first,
            stand_ins,
            naming,
            classes,
        })
    }

    /// Whether only a shape that names non-ASCII characters can find a match that is not empty.
    pub(super) fn needs_names(&self) -> bool {
        self.naming.is_some() && self.lengths.most == Some(0)
    }

    fn symbol_for(byte: u8, symbols: Symbols, coverage: Coverage) -> Option<u32> {
        match coverage {
            _ if byte.is_ascii() || symbols == Symbols::Bytes => Some(byte.into()),
            Coverage::Ascii => None,
            Coverage::AnyBytes | Coverage::ValidUtf8 => Some(0x80),
        }
    }

    /// The bytes that stand for the symbols of `set`.
    pub(crate) fn condensed(&self, set: &SymbolSet) -> Bytes {
        Bytes::matching(|byte| match byte.checked_sub(0x80) {
            None => set.contains(byte.into()),
            // Bytes that name nothing go with the last that does, which keeps the set simple.
            Some(index) => self
                .stand_ins
                .get(usize::from(index))
                .or(self.stand_ins.last())
                .is_some_and(|&symbol| set.contains(symbol)),
        })
    }

    pub(crate) fn step(&self, state: StateId, byte: u8) -> StateId {
        self.automaton.step(state, self.classes[usize::from(byte)])
    }
}

/// How far `source` can be read byte by byte, with every non-ASCII byte standing for U+0080.
pub(crate) fn coverage(source: &Automaton) -> Coverage {
    let alphabet = &source.alphabet;
    match alphabet.symbols {
        Symbols::Bytes => Coverage::AnyBytes,
        Symbols::BytesInContext => Coverage::Ascii,
        Symbols::Chars if alphabet.runs_in(0x80, char::MAX.into()).count() > 1 => Coverage::Ascii,
        Symbols::Chars => {
            let wide = |state| source.step(state, alphabet.class_of(0x80));
            if source.states().all(|state| wide(state) == StateId::DEAD) {
                Coverage::AnyBytes
            } else if source.states().all(|state| wide(wide(state)) == wide(state)) {
                Coverage::ValidUtf8
            } else {
                Coverage::Ascii
            }
        }
    }
}

/// The minimal byte automaton in which bytes with equal `keys` move alike.
pub(super) fn from_byte_moves<K: Copy + PartialEq>(
    labels: Vec<Label>,
    start: StateId,
    keys: &[K; 256],
    step: impl Fn(StateId, K) -> StateId,
) -> Option<Automaton> {
    let mut distinct = Vec::new();
    let runs = keys.iter().enumerate().map(|(byte, key)| {
        let class = distinct.iter().position(|known| known == key).unwrap_or_else(|| {
            distinct.push(*key);
            distinct.len() - 1
        });
        (byte as u32, ClassId(class as u32))
    });
    let alphabet = Alphabet::of_bytes(runs.collect());
    let mut next = Vec::new();
    for state in (0..labels.len() as u32).map(StateId) {
        next.extend(distinct.iter().map(|&key| step(state, key)));
    }
    let mut budget = Budget::new(Limits { max_states: usize::MAX, ..Limits::default() });
    Automaton { alphabet, next, labels, starts: vec![start] }.minimized(&mut budget).ok()
}
