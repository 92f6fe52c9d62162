//! From automata to expressions, the simplifier, and printing.

mod conversion;
mod laws;
mod limits;
mod printing;

use regex_dfa::automata::{Automaton, Expression, Nfa, StateId, Syntax};
use regex_dfa_tests::Rng;

fn textbook(pattern: &str) -> Expression {
    Expression::textbook(pattern, None).unwrap()
}

fn rust(pattern: &str) -> Expression {
    Expression::parse(pattern).unwrap()
}

fn in_rust(expression: &Expression) -> String {
    expression.to_syntax(Syntax::Rust).unwrap()
}

fn in_textbook(expression: &Expression) -> String {
    expression.to_syntax(Syntax::Textbook).unwrap()
}

fn dfa(expression: &Expression) -> Automaton {
    expression.minimal_dfa().unwrap()
}

#[track_caller]
fn assert_same_language(one: &Expression, other: &Expression) {
    assert!(
        dfa(one).counterexample(&dfa(other)).unwrap().is_none(),
        "{} is not {}",
        in_rust(one),
        in_rust(other)
    );
}

/// The regex crate's reading of `pattern`, for whole inputs.
fn oracle(pattern: &str) -> regex::Regex {
    regex::Regex::new(&format!("^(?:{pattern})$")).unwrap()
}

/// An automaton over {0,1} that starts in its first state, from each state's moves on 0 and 1.
fn binary_automaton(moves: &[[usize; 2]], accepting: &[usize]) -> (Nfa, Vec<StateId>) {
    let mut nfa = Nfa::new();
    let states: Vec<_> = (0..moves.len()).map(|index| nfa.add_state(format!("q{index}"))).collect();
    nfa.set_start(states[0]).unwrap();
    for &index in accepting {
        nfa.set_accepting(states[index]).unwrap();
    }
    for (&from, targets) in states.iter().zip(moves) {
        for (symbol, &to) in ['0', '1'].into_iter().zip(targets) {
            nfa.add_edge(from, symbol, states[to]).unwrap();
        }
    }
    (nfa, states)
}

fn random_moves(rng: &mut Rng, count: usize) -> Vec<[usize; 2]> {
    (0..count).map(|_| [rng.usize(..count), rng.usize(..count)]).collect()
}

/// A parenthesised textbook expression over so few symbols that the laws often apply.
fn random_textbook(rng: &mut Rng, depth: u32) -> String {
    if depth == 0 {
        return rng.choice(["a", "a", "a", "b", "b", "b", "c", "ε", "ε", "∅"]).unwrap().into();
    }
    let [r, s] = [depth - 1, rng.u32(..depth)].map(|depth| random_textbook(rng, depth));
    match rng.u32(..12) {
        0 | 1 => format!("({r}+{s})"),
        2 | 3 => format!("({r}{s})"),
        4 => format!("({s}{r})"),
        5 | 6 => format!("({r}*)"),
        7 => format!("({r}^+)"),
        8 => format!("({r}^{{{}}})", rng.u32(..4)),
        9 => format!("({s}{r}+{s})"),
        10 => format!("({r}+{s}*{r})"),
        _ => format!("({s}*{s})"),
    }
}
