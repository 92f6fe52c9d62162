//! What would blow up is refused, and what is merely long is not.

use regex_dfa::automata::Error;

use super::*;

#[track_caller]
fn assert_refused<T>(result: Result<T, Error>, cause: &str) {
    let error = result.err().expect("it is over a limit").to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn exponential_results_are_refused() {
    let rng = &mut Rng::with_seed(8);
    for count in [200, 5000] {
        assert_refused(
            binary_automaton(&random_moves(rng, count), &[0, 1, 2]).0.eliminate_states(),
            "limit of",
        );
    }
    assert_refused(binary_automaton(&random_moves(rng, 64), &[0, 1, 2]).0.kleene(), "limit of");
    assert_refused(binary_automaton(&random_moves(rng, 65), &[0]).0.kleene(), "limit of 64 states");
}

#[test]
fn a_long_chain_is_converted() {
    let word = "abc".repeat(1000);
    let found = dfa(&rust(&word)).to_nfa().eliminate_states().unwrap();
    assert_eq!(in_rust(found.expression()), word);
}

#[test]
fn deep_results_parse_back_or_are_refused() {
    // A counter that goes up on 0 and down on 1 needs one star inside another for each value.
    let counter = |top: usize| {
        let moves: Vec<_> = (0..=top)
            .map(|at| if at == top { [top; 2] } else { [at + 1, at.checked_sub(1).unwrap_or(top)] })
            .collect();
        binary_automaton(&moves, &[0]).0.eliminate_states()
    };
    let shallow = counter(60).unwrap();
    assert_same_language(&rust(&in_rust(shallow.expression())), shallow.expression());
    let deep = counter(110).unwrap();
    assert_same_language(&textbook(&in_textbook(deep.expression())), deep.expression());
    assert_refused(deep.expression().to_syntax(Syntax::Rust), "nested more than 250");
    assert_refused(counter(1000), "nested more than 250");
}

#[test]
fn the_deepest_textbook_expression_does_not_overflow_the_stack() {
    let pattern = format!("{}a{}", "(b+c".repeat(249), ")d".repeat(249));
    assert_eq!(in_textbook(&textbook(&pattern)), pattern);
    assert_refused(textbook(&pattern).simplify(), "nested more than 250");
}

#[test]
fn text_that_doubles_with_each_level_is_refused() {
    let pattern = format!("{}a{}", "(".repeat(40), "){2,}".repeat(40));
    assert_refused(rust(&pattern).to_syntax(Syntax::Textbook), "limit of 200000 bytes");
}

#[test]
fn huge_counts_do_not_wrap_around() {
    assert_eq!(in_rust(&rust("a{4294967295,}a+").simplify().unwrap()), "a{4294967295,}a+");
}

#[test]
fn the_deepest_hand_built_expression_does_not_overflow_the_stack() {
    let deep = (0..999).fold(Expression::symbols('a'), |inner, _| inner.star().unwrap());
    assert_eq!(in_rust(&deep.simplify().unwrap()), "a*");
    for syntax in [Syntax::Rust, Syntax::Textbook] {
        assert_refused(deep.to_syntax(syntax), "nested more than 250");
    }
}
