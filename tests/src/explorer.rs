//! Questions about all continuations of an input, answered by walking the regex crate's lazy DFA.
//! The build script includes this file too.

use std::collections::{HashMap, HashSet, VecDeque};

use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::Hir;

/// Some patterns, anchored at their start.
pub struct Explorer {
    dfa: DFA,
    cache: Cache,
    viable: HashMap<LazyStateID, bool>,
}

impl Explorer {
    /// Panics at a Unicode word boundary.
    pub fn new(patterns: &[Hir]) -> Self {
        let nfa = thompson::Compiler::new()
            .configure(thompson::Config::new().utf8(false).which_captures(WhichCaptures::None))
            .build_many_from_hir(patterns)
            .unwrap();
        // A cache that is cleared would give its states new numbers.
        let config = DFA::config().match_kind(MatchKind::All).cache_capacity(usize::MAX);
        let dfa = DFA::builder().configure(config).build_from_nfa(nfa).unwrap();
        Self { cache: dfa.create_cache(), dfa, viable: HashMap::new() }
    }

    /// The most bytes from `start` on that some match starts with.
    pub fn viable_len(&mut self, input: &[u8], start: usize) -> usize {
        let mut state = self.start(input, start);
        let stays_viable = |&&byte: &&u8| {
            state = self.dfa.next_state(&mut self.cache, state, byte).unwrap();
            let is_viable = self.viable.get(&state).copied().unwrap_or_else(|| self.reaches(state, |_| true));
            self.viable.insert(state, is_viable);
            is_viable
        };
        input[start..].iter().take_while(stays_viable).count()
    }

    /// Whether `test` holds for the indices of the patterns that match some one input.
    pub fn has_match(&mut self, test: impl Fn(&[usize]) -> bool) -> bool {
        let start = self.start(b"", 0);
        self.reaches(start, test)
    }

    fn start(&mut self, input: &[u8], start: usize) -> LazyStateID {
        let search = Input::new(input).range(start..).anchored(Anchored::Yes);
        self.dfa.start_state_forward(&mut self.cache, &search).unwrap()
    }

    /// A match shows one step late, so `from` itself does not count.
    fn reaches(&mut self, from: LazyStateID, test: impl Fn(&[usize]) -> bool) -> bool {
        let Self { dfa, cache, .. } = self;
        let (mut seen, mut pending) = (HashSet::new(), VecDeque::from([from]));
        while let Some(state) = pending.pop_front() {
            for unit in dfa.byte_classes().representatives(..) {
                let next = match unit.as_u8() {
                    Some(byte) => dfa.next_state(cache, state, byte).unwrap(),
                    None => dfa.next_eoi_state(cache, state).unwrap(),
                };
                if next.is_dead() || !seen.insert(next) {
                    continue;
                }
                if next.is_match() {
                    let pattern = |index| dfa.match_pattern(cache, next, index).as_usize();
                    if test(&Vec::from_iter((0..dfa.match_len(cache, next)).map(pattern))) {
                        return true;
                    }
                }
                pending.push_back(next);
            }
        }
        false
    }
}
