//! The engines, each set up to match the whole input as fast as it can.

use regex::Regex;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::util::start;
use regex_automata::{Anchored, Input};
use regex_dfa::dynamic::DynamicDfa;
use regex_dfa_bench_peers::{ERE, PROC_MACRO_REGEX, count_matches};

use crate::harness::Result;
use crate::harness::race::{Engine, Role};
use crate::workloads::Workload;

pub const MACRO: &str = "dfa!";
pub const DYNAMIC: &str = "DynamicDfa";
pub const REGEX: &str = "regex";
const DENSE: &str = "regex-automata";
pub const NAMES: [&str; 6] = [MACRO, DYNAMIC, REGEX, DENSE, PROC_MACRO_REGEX, ERE];

pub fn whole_input_regex(pattern: &str) -> Result<Regex> {
    Ok(Regex::new(&format!("^(?:{pattern})$"))?)
}

pub fn ours_and_oracle<'a>(workload: &Workload, regex: &'a Regex) -> Result<Vec<Engine<'a>>> {
    let dynamic = DynamicDfa::new(workload.pattern)?;
    Ok(vec![
        Engine::new(MACRO, Role::Ours, workload.count),
        engine(DYNAMIC, Role::Ours, move |input| dynamic.matches(input)),
        engine(REGEX, Role::Oracle, |input| regex.is_match(input)),
    ])
}

pub fn other_peers(workload: &Workload) -> Result<Vec<Engine<'static>>> {
    let compiled = workload.peers.iter();
    let compiled = compiled.map(|peer| Engine::new(peer.name, Role::Peer, peer.count));
    Ok(compiled.chain(dense_dfa(workload.pattern)?).collect())
}

/// Two ways to run it: its search routine is unrolled and skips through self-loops, while a bare
/// walk saves the set-up for each input.
fn dense_dfa(pattern: &str) -> Result<[Engine<'static>; 2]> {
    // With `$`, no state before the end is a match state, which would leave the fast loop.
    let dfa = dense::Builder::new()
        .configure(dense::Config::new().start_kind(StartKind::Anchored))
        .build(&format!("(?:{pattern})$"))?;
    let start = dfa.start_state(&start::Config::new().anchored(Anchored::Yes))?;
    let searcher = dfa.clone();
    let search = move |input: &str| {
        let input = Input::new(input).anchored(Anchored::Yes).earliest(true);
        matches!(searcher.try_search_fwd(&input), Ok(Some(_)))
    };
    let walk = move |input: &str| {
        let mut state = start;
        for byte in input.bytes() {
            // SAFETY: `state` came from this DFA.
            state = unsafe { dfa.next_state_unchecked(state, byte) };
            if dfa.is_dead_state(state) {
                return false;
            }
        }
        dfa.is_match_state(dfa.next_eoi_state(state))
    };
    Ok([engine(DENSE, Role::Peer, search), engine(DENSE, Role::Peer, walk)])
}

fn engine<'a>(name: &'static str, role: Role, matches: impl Fn(&str) -> bool + 'a) -> Engine<'a> {
    Engine::new(name, role, move |inputs| count_matches(inputs, &matches))
}
