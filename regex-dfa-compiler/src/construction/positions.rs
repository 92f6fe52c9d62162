//! The position automaton: the leaves of one or more rules, and what can follow each.

use alloc::vec::Vec;

use regex_dfa_tables::context::{Condition, Kind};

use super::{Interner, SymbolSet, Symbols};

/// The number of a leaf, from 0 in the order written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PositionId(pub u32);

impl PositionId {
    /// The number, for indexing.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The number of a rule, from 0 in the order added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RuleId(pub u32);

impl RuleId {
    /// The number, for indexing.
    #[must_use]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Which of a rule's matches from one start count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// All: the rule is a language.
    Any,
    /// Those up to the one that the regex crate would choose. Its positions are kept in order of
    /// preference, and those after a finished match are dropped.
    Preferred,
}

/// One rule.
#[derive(Clone, Debug)]
pub struct Root {
    /// Where it starts.
    pub firstpos: Vec<Edge>,
    /// Which of its matches count.
    pub choice: Choice,
}

/// The index of a distinct set among those that leaves read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SetId(pub usize);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    /// `None` for an end marker.
    pub reads: Option<SetId>,
    pub rule: RuleId,
    /// For a leaf in an optional copy of a counted repeat, the same leaf in the first such copy.
    /// An earlier copy accepts all that a later one does, so a state needs only the earliest.
    pub family: Option<PositionId>,
}

/// A member of firstpos, lastpos or followpos, under the assertions on the way to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub(crate) to: PositionId,
    pub(crate) when: Condition,
    pub(crate) tags: TagsId,
}

/// The number in [`Positions::tags`] of the slots that an edge passes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TagsId(pub u32);

impl TagsId {
    pub(crate) const NONE: Self = Self(0);
}

/// The positions of some rules, each with its own end marker.
#[derive(Clone, Debug)]
pub struct Positions {
    pub(crate) symbols: Symbols,
    pub(crate) list: Vec<Position>,
    /// The distinct sets, by [`SetId`].
    pub(crate) sets: Vec<SymbolSet>,
    /// The bounds of their ranges.
    set_ids: Interner,
    /// The rules, by [`RuleId`].
    pub rules: Vec<Root>,
    /// followpos of each position.
    pub follow: Vec<Vec<Edge>>,
    /// The kinds that some assertion tells from [`Kind::Other`].
    pub(crate) noticed_kinds: u8,
    /// Sorted lists of slots; group 1 has the slots 0 and 1.
    pub(crate) tags: Interner,
}

impl Positions {
    /// No rules yet.
    #[must_use]
    pub fn new(symbols: Symbols) -> Self {
        let mut tags = Interner::new();
        tags.intern(&[]);
        Self {
            symbols,
            tags,
            list: Vec::new(),
            sets: Vec::new(),
            set_ids: Interner::new(),
            rules: Vec::new(),
            follow: Vec::new(),
            noticed_kinds: 0,
        }
    }

    pub(super) fn reading(&mut self, set: &SymbolSet) -> Position {
        let id = SetId(set.intern(&mut self.set_ids));
        if id.0 == self.sets.len() {
            self.sets.push(set.clone());
        }
        Position { reads: Some(id), ..self.end_marker() }
    }

    pub(super) fn end_marker(&self) -> Position {
        Position { reads: None, rule: RuleId(self.rules.len() as u32), family: None }
    }

    pub(super) fn push(&mut self, position: Position) -> PositionId {
        self.list.push(position);
        self.follow.push(Vec::new());
        PositionId(self.list.len() as u32 - 1)
    }

    pub(super) fn note(&mut self, condition: Condition) {
        for kind in Kind::ALL.into_iter().filter(|&kind| condition.notices(kind)) {
            self.noticed_kinds |= kind.bit();
        }
    }

    /// Marks the positions from `start` on as optional copies of `leaves` positions each.
    pub(super) fn relate_copies(&mut self, start: usize, leaves: usize) {
        if self.list.len() > start + leaves {
            for (offset, position) in self.list[start..].iter_mut().enumerate() {
                position.family.get_or_insert(PositionId((start + offset % leaves) as u32));
            }
        }
    }
}
