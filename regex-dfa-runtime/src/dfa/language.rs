//! The untuned operations on a pattern's language, the same for a DFA and for the fallback.

use regex_dfa_tables::automaton::{Classifier, DEAD, Table, Unit};
use regex_dfa_tables::dfa::{Counter, Language, Recognizer};
use regex_dfa_tables::utf8;

use super::position_sets::{PositionSet, Simulation};
use super::{Expected, Found, Mismatch};

/// A table and its counter, with the methods of a [`Simulation`].
#[derive(Clone, Copy)]
pub(super) struct Steps<'a>(&'a Table<'a>, Option<&'a Counter<'a>>);

/// A state of the table, and how many symbols have been counted.
type State = (usize, u32);

impl<'a> Steps<'a> {
    const fn classifier(&self) -> &Classifier<'a> {
        &self.0.classifier
    }

    const fn begin(&self) -> State {
        self.viable(self.0.start, 0)
    }

    /// The dead state, if a match from `state` would be too long.
    const fn viable(&self, state: usize, counted: u32) -> State {
        match self.1 {
            Some(counter)
                if counted as u64 + counter.distances.get(state) as u64 > counter.count.most as u64 =>
            {
                (DEAD, 0)
            }
            _ => (state, counted),
        }
    }

    const fn step(&self, (state, counted): State, class: usize) -> State {
        let is_counted = match self.1 {
            Some(Counter { uncounted: Some(uncounted), .. }) => class != *uncounted,
            counter => counter.is_some(),
        };
        self.viable(self.0.step(state, class), counted + is_counted as u32)
    }

    const fn run(&self, mut state: State, input: &[u8]) -> State {
        if self.1.is_none() {
            return (self.0.run(state.0, input), 0);
        }
        let mut at = 0;
        while at < input.len() && !self.is_dead(state) {
            let (class, width) = self.0.classifier.class_at(input, at);
            (state, at) = (self.step(state, class), at + width);
        }
        state
    }

    const fn accepts(&self, (state, counted): State) -> bool {
        self.0.accepts(state) && !matches!(self.1, Some(counter) if counted < counter.count.least)
    }

    const fn is_dead(&self, (state, _): State) -> bool {
        state == DEAD
    }
}

/// Evaluates `$body` for either kind of automaton. A trait cannot do this in `const` code.
macro_rules! either {
    ($language:expr, |$automaton:ident| $body:expr) => {
        match &$language.0.recognizer {
            Recognizer::Table(table) => {
                let $automaton = Steps(table, $language.0.counter);
                $body
            }
            Recognizer::Positions(sets) => {
                let $automaton = Simulation(sets);
                $body
            }
        }
    };
}

#[derive(Clone, Copy)]
pub(crate) struct Untuned<'a>(pub &'a Language<'a>);

impl<'a> Untuned<'a> {
    pub(crate) const fn is_fallback(&self) -> bool {
        matches!(self.0.recognizer, Recognizer::Positions(_))
    }

    pub(crate) const fn state_count(&self) -> usize {
        if let Recognizer::Table(table) = &self.0.recognizer { table.labels.len() - 1 } else { 0 }
    }

    pub(crate) const fn matches(&self, input: &[u8]) -> bool {
        either!(self, |automaton| automaton.accepts(automaton.run(automaton.begin(), input)))
    }

    pub(crate) const fn longest_prefix(&self, input: &[u8]) -> Option<usize> {
        either!(self, |automaton| {
            let (mut state, mut at, mut longest) = (automaton.begin(), 0, None);
            while !automaton.is_dead(state) {
                if automaton.accepts(state) {
                    longest = Some(at);
                }
                if at == input.len() {
                    break;
                }
                let rest = input.split_at(at).1;
                let width = match utf8::decode(rest, 0) {
                    Some(scalar) if automaton.classifier().decodes() => scalar.width,
                    _ => 1,
                };
                // A byte pattern may stop inside the character, whose bytes then belong to none.
                let mut part = 1;
                while part < width && matches!(automaton.classifier().unit, Unit::ByteInContext { .. }) {
                    if automaton.accepts(automaton.run(state, rest.split_at(part).0)) {
                        longest = Some(at + part);
                    }
                    part += 1;
                }
                state = automaton.run(state, rest.split_at(width).0);
                at += width;
            }
            longest
        })
    }

    /// Why `input`, which does not match, fails.
    #[cold]
    pub(crate) fn mismatch(&self, input: &[u8]) -> Mismatch {
        either!(self, |automaton| {
            let (classifier, mut state, mut at) = (automaton.classifier(), automaton.begin(), 0);
            while at < input.len() {
                let (class, width) = classifier.class_at(input, at);
                let next = automaton.step(state, class);
                if automaton.is_dead(next) {
                    break;
                }
                (state, at) = (next, at + width);
            }
            let is_live = |class| !automaton.is_dead(automaton.step(state, class));
            let expected = Expected::new(classifier, self.0.ranges, automaton.accepts(state), is_live);
            Mismatch::new(at, Found::at(input, at, classifier), expected)
        })
    }

    pub(super) const fn begin(&self) -> Place<'a> {
        match &self.0.recognizer {
            Recognizer::Table(table) => {
                Place::Table(Steps(table, self.0.counter), Steps(table, self.0.counter).begin())
            }
            Recognizer::Positions(sets) => Place::Positions(Simulation(sets), Simulation(sets).begin()),
        }
    }
}

/// An automaton in some state.
#[derive(Clone, Copy)]
#[expect(clippy::large_enum_variant, reason = "a cursor is `Copy` and never allocates")]
pub(super) enum Place<'a> {
    Table(Steps<'a>, State),
    Positions(Simulation<'a>, PositionSet),
}

macro_rules! at_either {
    ($place:expr, |$automaton:ident, $state:pat_param| $body:expr) => {
        match $place {
            Place::Table($automaton, $state) => $body,
            Place::Positions($automaton, $state) => $body,
        }
    };
}

impl<'a> Place<'a> {
    pub(super) fn classifier(&self) -> &Classifier<'a> {
        at_either!(self, |automaton, _| automaton.classifier())
    }

    pub(super) fn read(&mut self, input: &[u8]) {
        at_either!(self, |automaton, state| *state = automaton.run(*state, input));
    }

    pub(super) fn accepts_after(&self, input: &[u8]) -> bool {
        at_either!(self, |automaton, state| automaton.accepts(automaton.run(*state, input)))
    }

    pub(super) fn survives(&self, input: &[u8]) -> bool {
        at_either!(self, |automaton, state| !automaton.is_dead(automaton.run(*state, input)))
    }

    pub(super) fn survives_class(&self, class: usize) -> bool {
        at_either!(self, |automaton, state| !automaton.is_dead(automaton.step(*state, class)))
    }
}
