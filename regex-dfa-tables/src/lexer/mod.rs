//! The formats of `#[derive(Lexer)]`.

mod grammar;
mod look_ups;

pub use grammar::{Grammar, WINDOW_SETS, WindowChars};
pub use look_ups::{Keywords, Operators, ShortKeywords};
