//! What a lexer's fast path does in each state, on each symbol.

use alloc::vec::Vec;

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::lexer::LookAhead;

use super::draft::ByKind;
use super::keywords::{self, Keywords};
use super::{ActionId, Block, Move};
use crate::bytes::Bytes;
use crate::construction::{Automaton, ClassId, Haystack, StateId, Symbols};
use crate::sorted::{SortedMap, SortedSet};

pub(super) struct Planner<'a> {
    pub automaton: &'a Automaton,
    endings: &'a [ByKind<Move>],
    ahead: Option<LookAhead<'a>>,
    pub input: Haystack,
    /// Where a non-ASCII spelling of a keyword, such as `ſelect`, branches off.
    rare_spellings: SortedSet<(StateId, ClassId)>,
    byte_classes: [ClassId; 256],
    pub wide_classes: SortedSet<ClassId>,
}

impl<'a> Planner<'a> {
    pub(super) fn new(
        automaton: &'a Automaton,
        endings: &'a [ByKind<Move>],
        keywords: &Keywords,
        ahead: Option<LookAhead<'a>>,
        input: Haystack,
    ) -> Self {
        let alphabet = &automaton.alphabet;
        let mut rare_spellings = SortedSet::default();
        let is_wide = |range: &&(u32, u32)| range.1 >= 0x80;
        for word in keywords
            .words
            .iter()
            .flat_map(|(_, words)| words)
            .filter(|word| word.iter().any(|set| set.ranges().iter().any(|range| is_wide(&range))))
        {
            for (set, states) in
                word.iter().zip(keywords::trail(automaton, automaton.starts.iter().copied(), word))
            {
                for (_, _, class) in set
                    .ranges()
                    .iter()
                    .filter(is_wide)
                    .flat_map(|&(first, last)| alphabet.runs_in(first.max(0x80), last))
                {
                    rare_spellings.extend(states.iter().map(|&state| (state, class)));
                }
            }
        }
        let last = if input == Haystack::Text { char::MAX.into() } else { alphabet.symbols.last() };
        let wide_classes = alphabet.runs_in(0x80, last).map(|run| run.2).collect();
        let byte_classes = core::array::from_fn(|byte| alphabet.class_of(byte as u32));
        Self { automaton, endings, ahead, input, rare_spellings, byte_classes, wide_classes }
    }

    pub(super) fn byte_class(&self, byte: u8) -> ClassId {
        self.byte_classes[usize::from(byte)]
    }

    /// Whether `byte` is a symbol by itself.
    pub(super) fn is_whole(&self, byte: u8) -> bool {
        byte.is_ascii() || self.automaton.alphabet.symbols == Symbols::Bytes
    }

    /// A bit for each character of up to two bytes that passes `test`, which also gets its class.
    pub(super) fn narrow_chars(&self, test: impl Fn(usize, ClassId) -> bool) -> [u8; 256] {
        let mut bits = [0; 256];
        for (first, last, class) in self.automaton.alphabet.runs_in(0, 0x7FF) {
            for char in (first as usize..=last as usize).filter(|&char| test(char, class)) {
                bits[char / 8] |= 1 << (char % 8);
            }
        }
        bits
    }

    fn ending(&self, state: StateId) -> &ByKind<Move> {
        &self.endings[self.automaton.labels[state.index()].index()]
    }

    /// The move that ends the token. Where assertions decide whether one ends, earlier ends are not
    /// kept track of.
    pub(super) fn stop(&self, state: StateId, ahead: Kind) -> Move {
        let ending = self.ending(state);
        ending[ahead as usize].unwrap_or(if ending.iter().any(Option::is_some) {
            Move::General
        } else {
            Move::Fail
        })
    }

    fn step(&self, state: StateId, class: ClassId) -> Move {
        match self.automaton.step(state, class) {
            StateId::DEAD => {
                match (self.stop(state, self.automaton.alphabet.kinds[class.index()].ahead), self.ahead) {
                    // Most look-aheads are settled by one symbol.
                    (open @ Move::Decide(verdict), Some(ahead)) => {
                        match ahead.step(verdict as usize, class.index(), self.automaton.alphabet.len()) {
                            0 => Move::General,
                            action if action < ahead.first_open => Move::Emit(ActionId(action as u32)),
                            _ => open,
                        }
                    }
                    (step, _) => step,
                }
            }
            next => Move::Go(next),
        }
    }

    /// The bytes and the action of a run with a space in it, if it is lexed alike from any symbol on.
    pub(super) fn blanks(&self, start: StateId) -> Option<(Bytes, ActionId)> {
        let step = |state, class| self.automaton.step(state, class);
        let blank = step(start, self.byte_class(b' '));
        let Some(Move::Emit(action)) = self.ending(blank)[0] else { return None };
        let is_plain = self.ending(blank).iter().all(|&ending| ending == Some(Move::Emit(action)))
            && self.automaton.alphabet.classes().all(|class| match step(blank, class) {
                StateId::DEAD => true,
                next => next == blank && step(start, class) == blank,
            });
        let bytes = Bytes::matching(|byte| byte.is_ascii() && step(start, self.byte_class(byte)) == blank);
        is_plain.then_some((bytes, action))
    }

    pub(super) fn wide_step(&self, state: StateId, class: ClassId) -> Move {
        if self.rare_spellings.contains(&(state, class)) { Move::General } else { self.step(state, class) }
    }

    pub(super) fn block(&self, state: StateId, can_run: bool) -> Block {
        let mut wide = SortedMap::<_, Vec<_>>::default();
        for &class in self.wide_classes.iter() {
            wide.get_or_add(self.wide_step(state, class), Vec::new).push(class);
        }
        let stay = Some(Move::Go(state)).filter(|_| can_run);
        let is_text = self.input == Haystack::Text;
        let non_ascii = match wide[..] {
            [(only, _)] if is_text && Some(only) == stay => only,
            [(Move::Go(next), _)] if is_text => Move::GoChar(next),
            [(only, _)] if !matches!(only, Move::Go(_)) => only,
            _ => Move::Decode,
        };
        let steps: Vec<_> = self.automaton.alphabet.classes().map(|class| self.step(state, class)).collect();
        let mut arms = SortedMap::<_, Bytes>::default();
        for (byte, class) in self.byte_classes.iter().enumerate() {
            let step = if self.is_whole(byte as u8) { steps[class.index()] } else { non_ascii };
            arms.get_or_add(step, Bytes::default).insert(byte as u8, byte as u8);
        }

        let decodes = arms.get(&Move::Decode).is_some();
        let char_run =
            stay.filter(|_| decodes && is_text).and_then(|stay| wide.remove(&stay)).unwrap_or_default();
        let stays = |char: usize, class: ClassId| {
            if char < 0x80 { Some(steps[class.index()]) == stay } else { char_run.contains(&class) }
        };
        let narrow_run = if char_run.is_empty() { Vec::new() } else { self.narrow_chars(stays).to_vec() };
        let ending = self.ending(state);
        let constant =
            Some(ending[Kind::Edge as usize]).filter(|first| ending.iter().all(|other| other == first));
        Block {
            literal: None,
            at_end: self.stop(state, Kind::Edge),
            mark: constant.unwrap_or(Some(Move::General)),
            settled: constant.flatten().filter(|only| arms.iter().all(|(step, _)| step == only)),
            run: stay.and_then(|stay| arms.remove(&stay)),
            char_run,
            narrow_run,
            blanks: None,
            blanks_are_one_token: false,
            shortlist: None,
            wide: wide.into_iter().filter(|_| decodes).map(|(step, classes)| (classes, step)).collect(),
            arms: arms.into_iter().map(|(step, bytes)| (bytes, step)).collect(),
        }
    }
}
