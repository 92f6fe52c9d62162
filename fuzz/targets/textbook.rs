//! The textbook parser never panics, and what it accepts prints and parses back to the same language.

#![no_main]

use regex_dfa::automata::{Expression, Syntax};
use regex_dfa::dynamic::DynamicDfa;

/// Keeps the automata small enough to compare quickly.
const MAX_WORK: u64 = 20_000;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (pattern, alphabet) =
        text.split_once('\n').map_or((text, None), |(pattern, alphabet)| (pattern, Some(alphabet)));
    match Expression::textbook(pattern, alphabet) {
        Ok(expression) => {
            let built = DynamicDfa::builder().textbook(alphabet).max_work(MAX_WORK).build(pattern);
            if let Ok(dfa) = built {
                check_round_trips(&expression, &dfa);
            }
        }
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});

fn check_round_trips(expression: &Expression, dfa: &DynamicDfa) {
    let Ok(automaton) = expression.minimal_dfa() else { return };
    if let Some(shortest) = automaton.shortest() {
        assert!(dfa.matches(&shortest), "{shortest:?} is rejected");
    }
    for form in [Ok(expression.clone()), expression.simplify()].into_iter().flatten() {
        for syntax in [Syntax::Textbook, Syntax::Rust] {
            let Ok(printed) = form.to_syntax(syntax) else { continue };
            let parsed = match syntax {
                Syntax::Textbook => Expression::textbook(&printed, None),
                _ => Expression::parse(&printed),
            };
            let parsed = parsed.unwrap_or_else(|error| panic!("{printed:?} does not parse back: {error}"));
            if let Ok(difference) = parsed.minimal_dfa().and_then(|again| again.counterexample(&automaton)) {
                assert_eq!(difference, None, "{printed:?} is another language");
            }
        }
    }
}
