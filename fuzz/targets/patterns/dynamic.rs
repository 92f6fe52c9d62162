//! The fuzzer's own patterns, on each run-time engine.

use regex_dfa::dynamic::{DynamicDfa, DynamicRegex};

use crate::case::{Alphabet, Case};
use crate::engine::Engine;
use crate::judge::{Judge, check_whole};

/// Low, so that a costly pattern takes little of the fuzzer's time.
const MAX_WORK: u64 = 100_000;

/// The name, `max_states` and `cache_bytes` that select each engine.
const ENGINES: [(&str, usize, usize); 4] = [
    ("DFA", 200, 1 << 16),
    ("lazy DFA", 0, 1 << 16),
    ("lazy DFA with a small cache", 0, 1 << 10),
    ("position simulation", 0, 0),
];

pub fn check(pattern: &str, alphabet: Alphabet, case: &Case) {
    let (mut dfas, mut regexes) = (Vec::new(), Vec::<(_, Box<dyn Engine>)>::new());
    for (name, states, cache) in ENGINES {
        let builder = DynamicDfa::builder().max_work(MAX_WORK).max_states(states).cache_bytes(cache);
        match builder.bytes(alphabet == Alphabet::Bytes).build(pattern) {
            Ok(dfa) => dfas.push((name, dfa)),
            Err(error) => return assert!(!error.to_string().is_empty()),
        }
        let builder = DynamicRegex::builder().max_work(MAX_WORK).max_states(states).cache_bytes(cache);
        let regex = match alphabet {
            Alphabet::Unicode => builder.build(pattern).map(|regex| Box::new(regex) as _),
            Alphabet::Bytes => builder.build_bytes(pattern).map(|regex| Box::new(regex) as _),
        };
        regexes.extend(regex.map(|regex| (name, regex)));
    }
    let Some(judge) = Judge::new(pattern, alphabet) else { return };
    for (name, dfa) in &dfas {
        check_whole!(name, dfa, judge, case);
    }
    let regexes: Vec<_> = regexes.iter().map(|(name, regex)| (*name, &**regex)).collect();
    judge.check_searches(&regexes, case);
}
