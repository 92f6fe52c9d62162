//! The two forms written for people: `style = match` and `style = table`.

use regex_dfa_compiler::construction::{Automaton, StateId, Symbols};
use regex_dfa_compiler::sorted::SortedMap;

use crate::emit::{Code, byte_ranges, emit};

/// More arms than this take the compiler too long.
const MOST_ARMS: usize = 10_000;
/// With more ranges than this, arms name classes instead.
const MOST_RANGES: usize = 100;

pub(super) fn check_size(automaton: &Automaton) -> Result<(), String> {
    let arms = automaton.next.iter().filter(|&&target| target != StateId::DEAD).count();
    if arms <= MOST_ARMS {
        return Ok(());
    }
    Err(format!(
        "`style = match` would spell out {arms} moves, past the limit of {MOST_ARMS}\n\
         help: use `style = table`, or leave the style to the planner"
    ))
}

/// What the arms of the `match` name.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    Bytes,
    Chars,
    Classes,
}

impl Reading {
    fn of(automaton: &Automaton) -> Self {
        let alphabet = &automaton.alphabet;
        let is_dead = |class| automaton.states().all(|state| automaton.step(state, class) == StateId::DEAD);
        match (alphabet.symbols, alphabet.runs_in(0x80, alphabet.symbols.last()).count()) {
            (Symbols::Bytes, _) => Self::Bytes,
            (_, 1) if is_dead(alphabet.class_of(0x80)) => Self::Bytes,
            (Symbols::Chars, ..MOST_RANGES) => Self::Chars,
            _ => Self::Classes,
        }
    }
}

const CLASS_LOOP: &str = "let mut at = 0;
    while at < input.len() {
    let (class, width) = TABLE.classifier.class_at(input, at);
    at += width;";

pub(super) fn print_match(code: &mut Code, automaton: &Automaton) {
    if automaton.next.iter().all(|&target| target == StateId::DEAD) {
        let body =
            if automaton.accepts(automaton.start()) { "input.is_empty()" } else { "let _ = input;\nfalse" };
        return emit!(code, "fn matches(input: &[u8]) -> bool {{\n{body}\n}}");
    }
    let reading = Reading::of(automaton);
    let (each, symbol) = match reading {
        Reading::Bytes => ("for &byte in input {", "byte"),
        Reading::Chars => (
            "let ::core::result::Result::Ok(text) = ::core::str::from_utf8(input) else { return false };
            for character in text.chars() {",
            "character",
        ),
        Reading::Classes => (CLASS_LOOP, "class"),
    };
    emit!(code, "fn matches(input: &[u8]) -> bool {{\n let mut state = {}_u32;", automaton.start().0);
    emit!(code, "{each}\n state = match (state, {symbol}) {{");
    for state in automaton.states() {
        for (target, pattern) in arms(automaton, state, reading) {
            emit!(code, "({}, {pattern}) => {},", state.0, target.0);
        }
    }
    let accepting: Vec<_> = automaton
        .states()
        .filter(|&state| automaton.accepts(state))
        .map(|state| state.0.to_string())
        .collect();
    emit!(code, "_ => return false,\n }};\n }}\n ::core::matches!(state, {})\n }}", accepting.join(" | "));
}

/// For each live target of `state`, the pattern of the symbols that lead there.
fn arms(automaton: &Automaton, state: StateId, reading: Reading) -> Vec<(StateId, String)> {
    let alphabet = &automaton.alphabet;
    let runs: Vec<_> = match reading {
        Reading::Bytes => alphabet.runs_in(0, 0xFF).collect(),
        Reading::Chars => alphabet.runs_in(0, char::MAX.into()).collect(),
        Reading::Classes => alphabet.classes().map(|class| (class.0, class.0, class)).collect(),
    };
    let mut ranges = SortedMap::<_, Vec<_>>::default();
    for same in runs.chunk_by(|a, b| automaton.step(state, a.2) == automaton.step(state, b.2)) {
        ranges
            .get_or_add(automaton.step(state, same[0].2), Vec::new)
            .push((same[0].0, same[same.len() - 1].1));
    }
    ranges.remove(&StateId::DEAD);
    let symbol = |value: u32| match reading {
        Reading::Classes => value.to_string(),
        _ => format!("{:?}", char::from_u32(value).unwrap_or('\u{D7FF}')),
    };
    let range = |&(first, last): &(u32, u32)| match reading {
        Reading::Bytes => byte_ranges(&[(first as u8, last as u8)]),
        _ if first == last => symbol(first),
        _ => format!("{}..={}", symbol(first), symbol(last)),
    };
    ranges
        .into_iter()
        .map(|(target, ranges)| (target, ranges.iter().map(range).collect::<Vec<_>>().join(" | ")))
        .collect()
}

/// A small table is printed as rows of numbers. A big one would be slow to compile that way, so
/// the loop reads the packed table instead.
pub(super) fn print_table(code: &mut Code, automaton: &Automaton) {
    let is_small = automaton.next.len() <= 2048 && automaton.state_count() <= 256;
    let step = if is_small { "MOVES[state][class] as usize" } else { "TABLE.step(state, class)" };
    emit!(
        code,
        "fn matches(input: &[u8]) -> bool {{\n let mut state = {};\n{CLASS_LOOP}",
        automaton.start().0
    );
    emit!(code, "state = {step};\n if state == 0 {{\n return false;\n }}\n }}\n TABLE.accepts(state)\n }}");
    if is_small {
        emit!(code, "\n// One row per state, one column per class. State 0 is dead.");
        emit!(code, "static MOVES: [[u8; {}]; {}] = [", automaton.alphabet.len(), automaton.state_count());
        for state in std::iter::once(StateId::DEAD).chain(automaton.states()) {
            let row: Vec<_> = automaton.row(state).iter().map(|target| target.0).collect();
            emit!(
                code,
                "{row:?}, // {}{}",
                state.0,
                if automaton.accepts(state) { ", accepting" } else { "" }
            );
        }
        emit!(code, "];");
    }
}
