//! Patterns and haystacks against the regex crate.

#![no_main]

// The shared file below names the alphabet by the test package's path.
extern crate self as regex_dfa_tests;

mod case;
mod dynamic;
#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../../../tests/search/engine.rs"]
mod engine;
mod generated;
mod judge;
mod lexer;

use case::{Alphabet, Case, Subject};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(case) = Case::decode(data) else { return };
    regex_dfa::__private::limit_vectors(case.level);
    match case.subject {
        Subject::Dynamic(pattern, alphabet) => dynamic::check(pattern, alphabet, &case),
        Subject::Generated(index) => generated::check(index, &case),
        Subject::Lexer => lexer::check(&case),
    }
});
