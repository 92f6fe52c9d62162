//! The classes of symbols that a pattern can tell apart.

use alloc::vec;
use alloc::vec::Vec;

use super::{Budget, Exceeded, SymbolSet, Symbols};
use regex_dfa_tables::automaton::Role;
use regex_dfa_tables::context::Kind;

/// The number of a class. Classes are ordered by their first symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ClassId(pub u32);

impl ClassId {
    /// The number, for indexing.
    #[must_use]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// How assertions see a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kinds {
    /// When it has just been read.
    pub behind: Kind,
    /// When it is about to be.
    pub ahead: Kind,
}

impl Kinds {
    pub(crate) const OTHER: Self = Self::both(Kind::Other);

    const fn both(kind: Kind) -> Self {
        Self { behind: kind, ahead: kind }
    }
}

/// A partition of all symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    /// What a symbol is.
    pub symbols: Symbols,
    /// The first symbol of each run and its class, in order.
    pub(crate) runs: Vec<(u32, ClassId)>,
    /// The kinds of each class.
    pub kinds: Vec<Kinds>,
}

impl Alphabet {
    /// The coarsest partition that splits none of `sets` and keeps the `noticed_kinds` apart, and
    /// the classes of each set.
    pub(crate) fn partition(
        symbols: Symbols,
        sets: &[&SymbolSet],
        noticed_kinds: u8,
        budget: &mut Budget,
    ) -> Result<(Self, Vec<Vec<ClassId>>), Exceeded> {
        let kind_sets = kind_sets(symbols, noticed_kinds);
        let all_sets = || sets.iter().copied().chain(kind_sets.iter().map(|(set, _)| set));
        budget.spend(all_sets().map(|set| set.ranges().len() * 100).sum())?;
        let bounds = all_sets().flat_map(SymbolSet::ranges).flat_map(|&(first, last)| [first, last + 1]);
        let mut starts: Vec<u32> = bounds.chain([0]).filter(|&start| start <= symbols.last()).collect();
        starts.sort_unstable();
        starts.dedup();
        let runs_of = |&(first, last): &(u32, u32)| {
            starts.partition_point(|&start| start < first)..starts.partition_point(|&start| start <= last)
        };

        // Each set moves the runs that it covers from their class to a new one.
        let mut class_of = vec![0; starts.len()];
        let mut moved_to = vec![0];
        for set in all_sets() {
            let first_new = moved_to.len();
            for runs in set.ranges().iter().map(runs_of) {
                budget.spend(runs.len() * 4)?;
                for class in &mut class_of[runs] {
                    if moved_to[*class] < first_new {
                        moved_to[*class] = moved_to.len();
                        moved_to.push(0);
                    }
                    *class = moved_to[*class];
                }
            }
        }

        let mut alphabet = Self { symbols, runs: Vec::new(), kinds: Vec::new() };
        let mut numbers = vec![None; moved_to.len()];
        for (&start, &class) in starts.iter().zip(&class_of) {
            let number = *numbers[class].get_or_insert_with(|| {
                let kinds = kind_sets.iter().find(|(set, _)| set.contains(start));
                alphabet.kinds.push(kinds.map_or(Kinds::OTHER, |(_, kinds)| *kinds));
                ClassId(alphabet.kinds.len() as u32 - 1)
            });
            alphabet.runs.push((start, number));
        }
        let mut listed_for = vec![usize::MAX; alphabet.len()];
        let members = sets.iter().enumerate().map(|(index, set)| {
            let classes =
                set.ranges().iter().flat_map(|range| &alphabet.runs[runs_of(range)]).map(|run| run.1);
            classes
                .filter(|class| core::mem::replace(&mut listed_for[class.index()], index) != index)
                .collect()
        });
        let members = members.collect();
        Ok((alphabet, members))
    }

    /// A partition of bytes that no assertion sees.
    pub(crate) fn of_bytes(runs: Vec<(u32, ClassId)>) -> Self {
        let classes = runs.iter().map(|run| run.1.index() + 1).max().unwrap_or(1);
        Self { symbols: Symbols::Bytes, runs, kinds: vec![Kinds::OTHER; classes] }
    }

    /// So many classes, for an automaton that is never run on symbols.
    pub(super) fn of_size(classes: usize) -> Self {
        Self { symbols: Symbols::Bytes, runs: Vec::new(), kinds: vec![Kinds::OTHER; classes] }
    }

    /// The number of classes.
    #[must_use]
    #[expect(clippy::len_without_is_empty, reason = "a partition is never empty")]
    pub fn len(&self) -> usize {
        self.kinds.len()
    }

    /// Every class, in order.
    pub fn classes(&self) -> impl Iterator<Item = ClassId> + Clone + use<> {
        (0..self.len() as u32).map(ClassId)
    }

    /// The class of `symbol`.
    #[must_use]
    pub fn class_of(&self, symbol: u32) -> ClassId {
        self.runs[self.run_index(symbol)].1
    }

    fn run_index(&self, symbol: u32) -> usize {
        self.runs.partition_point(|run| run.0 <= symbol) - 1
    }

    /// The runs within `first..=last`, as their first and last symbol and their class.
    pub fn runs_in(&self, first: u32, last: u32) -> impl Iterator<Item = (u32, u32, ClassId)> + Clone {
        let indices = self.run_index(first)..self.run_index(last) + 1;
        indices.map(move |index| {
            let end = self.runs.get(index + 1).map_or(last, |next| last.min(next.0 - 1));
            (first.max(self.runs[index].0), end, self.runs[index].1)
        })
    }

    /// The symbols of each class.
    #[must_use]
    pub fn sets(&self) -> Vec<SymbolSet> {
        let mut sets = vec![SymbolSet::default(); self.len()];
        for (first, last, class) in self.runs_in(0, self.symbols.last()) {
            sets[class.index()].push(first, last);
        }
        sets
    }

    /// The partition in which each class `c` has become `renamed[c]`.
    pub(crate) fn merged(&self, renamed: &[ClassId], kinds: Vec<Kinds>) -> Self {
        let mut runs: Vec<_> =
            self.runs.iter().map(|&(start, class)| (start, renamed[class.index()])).collect();
        runs.dedup_by_key(|run| run.1);
        Self { symbols: self.symbols, runs, kinds }
    }
}

/// The symbols of each noticed kind.
fn kind_sets(symbols: Symbols, noticed: u8) -> Vec<(SymbolSet, Kinds)> {
    let mut sets = Vec::new();
    let notices = |kind: Kind| noticed & kind.bit() != 0;
    let mut add = |kind: Kind, set: &dyn Fn() -> SymbolSet| {
        if notices(kind) {
            sets.push((set(), Kinds::both(kind)));
        }
    };
    add(Kind::LineFeed, &|| SymbolSet::single(0x0A));
    add(Kind::CarriageReturn, &|| SymbolSet::single(0x0D));
    add(Kind::AsciiWord, &|| symbols.bytes([(b'0', b'9'), (b'A', b'Z'), (b'_', b'_'), (b'a', b'z')]));
    match symbols {
        Symbols::Bytes => {}
        Symbols::Chars => {
            add(Kind::Invalid, &|| SymbolSet::single(Symbols::INVALID));
            add(Kind::WideWord, &|| {
                SymbolSet::new(
                    SymbolSet::word_chars().ranges().iter().copied().filter(|range| range.0 >= 0x80),
                )
            });
        }
        Symbols::BytesInContext => {
            add(Kind::Invalid, &|| SymbolSet::new([(0x80, 0xFF)]));
            for (role, behind, ahead) in [
                (Role::StartsOther, Kind::Invalid, Kind::Other),
                (Role::StartsWord, Kind::Invalid, Kind::WideWord),
                (Role::EndsOther, Kind::Other, Kind::Invalid),
                (Role::EndsWord, Kind::WideWord, Kind::Invalid),
            ] {
                let first = role as u32 * 256;
                sets.push((SymbolSet::new([(first, first + 0xFF)]), Kinds { behind, ahead }));
            }
        }
    }
    sets
}
