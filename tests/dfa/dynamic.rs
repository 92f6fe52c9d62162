//! `DynamicDfa` against the regex crate, on more patterns than a build could hold.

use std::thread;

use regex_dfa::dynamic::{DynamicDfa, PatternError};
use regex_dfa_tests::{Alphabet, Rng, random_pattern};

use crate::engines::build;
use crate::referee::Referee;

fn check_random_patterns(alphabet: Alphabet, seeds: std::ops::Range<u64>) {
    for seed in seeds {
        let mut rng = Rng::with_seed(seed);
        let pattern = random_pattern(&mut rng, alphabet);
        let dfa = build(&pattern, alphabet);
        let name = format!("{pattern:?} (seed {seed})");
        let referee = Referee::new(&pattern, alphabet, &mut rng, 12);
        referee.check_matches(&name, &dfa);
        referee.check_other_methods(&name, &dfa, &mut rng);
    }
}

#[test]
fn text_patterns_agree_with_the_oracle() {
    check_random_patterns(Alphabet::Unicode, 0..1400);
}

#[test]
fn byte_patterns_agree_with_the_oracle() {
    check_random_patterns(Alphabet::Bytes, 10_000..10_800);
}

#[test]
fn damaged_patterns_are_refused_exactly_when_the_parser_refuses_them() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let mut characters: Vec<char> = random_pattern(&mut rng, Alphabet::Unicode).chars().collect();
        let stray = rng.choice(*b"()[]{}\\*?-\n\t").map(char::from).unwrap();
        characters.insert(rng.usize(..=characters.len()), stray);
        let pattern = String::from_iter(characters);
        let built = DynamicDfa::new(&pattern);
        assert_eq!(built.is_ok(), regex_syntax::parse(&pattern).is_ok(), "{pattern:?}");
        if let Err(error) = built {
            assert!(error.to_string().contains('^'), "no caret: {error}");
        }
    }
}

#[test]
fn it_outlives_its_pattern_and_is_shared_between_threads() {
    let dfa = DynamicDfa::new(&"[0-9]".repeat(2)).unwrap();
    assert_eq!(dfa.pattern(), "[0-9][0-9]");
    let answers = thread::scope(|scope| {
        let dfa = &dfa;
        ["12", "1x"].map(|input| scope.spawn(move || dfa.matches(input)).join().unwrap())
    });
    assert_eq!(answers, [true, false]);
    assert!(thread::spawn(move || dfa.matches("34")).join().unwrap());
}

#[test]
fn a_pattern_error_can_be_boxed_and_sent() {
    let boxed: Box<dyn std::error::Error + Send + Sync> = DynamicDfa::new("(").unwrap_err().into();
    assert!(boxed.is::<PatternError>());
}
