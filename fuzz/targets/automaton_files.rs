//! The file readers never panic, and a small automaton keeps its language as an expression.

#![no_main]

#[expect(dead_code, reason = "the command uses the rest")]
#[path = "../../src/bin/regex-dfa/input/mod.rs"]
mod input;

use regex_dfa::automata::{Error, Nfa};

/// Larger automata spend the fuzzer's time outside the readers.
const MAX_CONVERTED_STATES: usize = 5;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    match input::read_automaton(file).and_then(input::Diagram::into_nfa) {
        Ok(nfa) => {
            assert!(nfa.start().is_some(), "an automaton was read without a start");
            if nfa.states().len() <= MAX_CONVERTED_STATES
                && let Ok(difference) = conversion_difference(&nfa)
            {
                assert_eq!(difference, None);
            }
        }
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});

fn conversion_difference(nfa: &Nfa) -> Result<Option<String>, Error> {
    nfa.eliminate_states()?.expression().minimal_dfa()?.counterexample(&nfa.determinize()?)
}
