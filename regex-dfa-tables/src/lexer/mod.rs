//! The formats of `#[derive(Lexer)]`.

mod grammar;
mod look_ups;

pub use grammar::{Grammar, LookAhead, MOST_DEPTH, Unmatched, WINDOW_SETS, WindowChars};
pub use look_ups::{Keywords, Operators, ShortKeywords};
