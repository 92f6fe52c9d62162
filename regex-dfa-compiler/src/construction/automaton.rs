//! A complete DFA over classes.

use alloc::vec;
use alloc::vec::Vec;

use super::interner::Interner;
use super::{Alphabet, ClassId};

/// The number of a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StateId(pub u32);

impl StateId {
    /// The state that never accepts and is never left.
    pub const DEAD: Self = Self(0);

    /// The number, for indexing.
    #[must_use]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What a state accepts. Minimisation keeps states with different labels apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label(pub u32);

impl Label {
    /// Nothing.
    pub const NONE: Self = Self(0);
    /// The one pattern of a whole-input automaton.
    pub const ACCEPT: Self = Self(1);

    /// The number, for indexing.
    #[must_use]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A DFA with a move for every state and class. State 0 is [`StateId::DEAD`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton {
    /// The classes.
    pub alphabet: Alphabet,
    /// One row per state.
    pub next: Vec<StateId>,
    /// One label per state.
    pub labels: Vec<Label>,
    /// One start, or one for each kind of symbol before it.
    pub starts: Vec<StateId>,
}

impl Automaton {
    /// The number of states, with the dead one.
    #[must_use]
    pub fn state_count(&self) -> usize {
        self.labels.len()
    }

    /// Every state but the dead one.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<> {
        (1..self.state_count() as u32).map(StateId)
    }

    /// The first start.
    #[must_use]
    pub fn start(&self) -> StateId {
        self.starts[0]
    }

    /// The moves of `state`, by class.
    #[must_use]
    pub fn row(&self, state: StateId) -> &[StateId] {
        let classes = self.alphabet.len();
        &self.next[state.index() * classes..][..classes]
    }

    /// The move of `state` on `class`.
    #[must_use]
    pub fn step(&self, state: StateId, class: ClassId) -> StateId {
        self.next[state.index() * self.alphabet.len() + class.index()]
    }

    /// Whether `state` accepts anything.
    #[must_use]
    pub fn accepts(&self, state: StateId) -> bool {
        self.labels[state.index()] != Label::NONE
    }

    /// The live states that pass `test`, each before its targets; `None` if they hold a cycle.
    pub(crate) fn topological_order(&self, test: impl Fn(StateId) -> bool) -> Option<Vec<StateId>> {
        let targets = |state| self.row(state).iter().copied().filter(|&target| target.0 != 0 && test(target));
        let states = self.states().filter(|&state| test(state));
        let mut incoming = vec![0_usize; self.state_count()];
        for target in states.clone().flat_map(targets) {
            incoming[target.index()] += 1;
        }
        let mut order: Vec<_> = states.clone().filter(|state| incoming[state.index()] == 0).collect();
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            for target in targets(state) {
                incoming[target.index()] -= 1;
                if incoming[target.index()] == 0 {
                    order.push(target);
                }
            }
            done += 1;
        }
        (order.len() == states.count()).then_some(order)
    }

    /// The same automaton with its states in `order`, which starts with the dead one.
    pub(crate) fn renumbered(&self, order: &[StateId]) -> Self {
        let mut numbers = vec![StateId::DEAD; self.state_count()];
        (0..).zip(order).for_each(|(number, state)| numbers[state.index()] = StateId(number));
        let number = |state: &StateId| numbers[state.index()];
        Self {
            alphabet: self.alphabet.clone(),
            next: order.iter().flat_map(|&state| self.row(state)).map(number).collect(),
            labels: order.iter().map(|state| self.labels[state.index()]).collect(),
            starts: self.starts.iter().map(number).collect(),
        }
    }

    /// Makes each reachable block one state, numbered breadth first, and gives each block's state.
    pub(crate) fn quotient(&self, blocks: &[u32]) -> (Self, Vec<Option<StateId>>) {
        let mut numbers = vec![None; self.state_count()];
        let mut order = Vec::new();
        let mut number = |state: StateId, order: &mut Vec<StateId>| {
            *numbers[blocks[state.0 as usize] as usize].get_or_insert_with(|| {
                order.push(state);
                StateId(order.len() as u32 - 1)
            })
        };
        number(StateId::DEAD, &mut order);
        let starts = self.starts.iter().map(|&start| number(start, &mut order)).collect();
        let (mut next, mut labels) = (Vec::new(), Vec::new());
        while let Some(&state) = order.get(labels.len()) {
            labels.push(self.labels[state.index()]);
            for &target in self.row(state) {
                next.push(if target.0 == 0 { target } else { number(target, &mut order) });
            }
        }
        (Self { alphabet: self.alphabet.clone(), next, labels, starts }, numbers)
    }

    /// Joins the classes that no state and no assertion tells apart.
    pub(crate) fn with_merged_classes(&self) -> Self {
        let (classes, table) = (self.alphabet.len(), &self.next[..]);
        let mut columns = Interner::new();
        let (mut renamed, mut kinds, mut column) = (Vec::new(), Vec::new(), vec![0; self.state_count() + 1]);
        for (class, &class_kinds) in self.alphabet.kinds.iter().enumerate() {
            let (column, mut state) = (&mut column[..], 0);
            while state < column.len() - 1 {
                column[state] = table[state * classes + class].0;
                state += 1;
            }
            column[state] = (class_kinds.behind as u32) << 8 | class_kinds.ahead as u32;
            let merged = columns.intern(column);
            if merged == kinds.len() {
                kinds.push(class_kinds);
            }
            renamed.push(ClassId(merged as u32));
        }
        let mut next = vec![StateId::DEAD; self.state_count() * kinds.len()];
        for (class, merged) in renamed.iter().enumerate() {
            let (next, mut from, mut to) = (&mut next[..], class, merged.index());
            while from < table.len() {
                next[to] = table[from];
                (from, to) = (from + classes, to + kinds.len());
            }
        }
        let alphabet = self.alphabet.merged(&renamed, kinds);
        Self { alphabet, next, labels: self.labels.clone(), starts: self.starts.clone() }
    }
}
