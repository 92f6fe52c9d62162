//! One interface over `Dfa` and `DynamicDfa`, so that every check runs on both.

use regex_dfa::dynamic::DynamicDfa;
use regex_dfa::{Dfa, Found};
use regex_dfa_tests::Alphabet;

/// One pattern as the macro compiled it in each style; `case!` builds it.
pub struct Case {
    pub alphabet: Alphabet,
    pub styles: [(&'static str, Dfa); 3],
}

impl Case {
    pub fn pattern(&self) -> &str {
        self.styles[0].1.pattern()
    }

    /// Calls `check` on each style, and on the same pattern built at run time.
    pub fn each_engine(&self, mut check: impl FnMut(&str, &dyn Engine)) {
        for (style, dfa) in &self.styles {
            check(&format!("{:?} ({style})", self.pattern()), dfa);
        }
        let dynamic = build(self.pattern(), self.alphabet);
        check(&format!("{:?} (dynamic)", self.pattern()), &dynamic);
    }
}

pub fn build(pattern: &str, alphabet: Alphabet) -> DynamicDfa {
    DynamicDfa::builder()
        .bytes(alphabet == Alphabet::Bytes)
        .build(pattern)
        .unwrap_or_else(|error| panic!("{pattern:?} over {alphabet:?} is refused: {error}"))
}

/// A `Mismatch` that outlives its automaton.
#[derive(Debug, PartialEq)]
pub struct Failure {
    pub offset: usize,
    pub found: Found,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CursorState {
    pub accepting: bool,
    pub dead: bool,
}

/// Each method also calls its `&str` twin where the input is UTF-8, and asserts that they agree.
pub trait Engine {
    fn accepts(&self, input: &[u8]) -> bool;
    fn prefix(&self, input: &[u8]) -> Option<usize>;
    fn failure(&self, input: &[u8]) -> Option<Failure>;
    fn message(&self, input: &[u8]) -> Option<String>;
    fn after(&self, chunks: &[&[u8]]) -> CursorState;
    fn states(&self) -> usize;
}

macro_rules! with_text_twin {
    ($dfa:ident, $input:ident, $on_bytes:ident, $on_text:ident, $own:expr) => {{
        let answer = $own($dfa.$on_bytes($input));
        if let Ok(text) = str::from_utf8($input) {
            let (method, pattern) = (stringify!($on_text), $dfa.pattern());
            assert_eq!($own($dfa.$on_text(text)), answer, "{method}: {pattern:?} on {text:?}");
        }
        answer
    }};
}

macro_rules! implement_engine {
    ($type:ty) => {
        impl Engine for $type {
            fn accepts(&self, input: &[u8]) -> bool {
                with_text_twin!(self, input, matches_bytes, matches, bool::from)
            }

            fn prefix(&self, input: &[u8]) -> Option<usize> {
                with_text_twin!(self, input, longest_prefix_bytes, longest_prefix, Option::from)
            }

            fn failure(&self, input: &[u8]) -> Option<Failure> {
                with_text_twin!(self, input, check_bytes, check, failure_of)
            }

            fn message(&self, input: &[u8]) -> Option<String> {
                with_text_twin!(self, input, check_bytes, check, message_of)
            }

            fn after(&self, chunks: &[&[u8]]) -> CursorState {
                let mut cursor = self.cursor();
                for chunk in chunks {
                    cursor.feed(chunk);
                }
                CursorState { accepting: cursor.is_accepting(), dead: cursor.is_dead() }
            }

            fn states(&self) -> usize {
                self.state_count()
            }
        }
    };
}

implement_engine!(Dfa);
implement_engine!(DynamicDfa);

fn failure_of(result: Result<(), regex_dfa::Mismatch>) -> Option<Failure> {
    result.err().map(|mismatch| Failure { offset: mismatch.offset(), found: mismatch.found() })
}

fn message_of(result: Result<(), impl std::error::Error>) -> Option<String> {
    result.err().map(|mismatch| mismatch.to_string())
}
