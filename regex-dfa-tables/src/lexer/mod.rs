//! The formats of `#[derive(Lexer)]`.

mod grammar;
mod keywords;
mod sparse_table;
mod splitter;

pub use grammar::{Grammar, LookAhead, MOST_DEPTH, Unmatched};
pub use keywords::Keywords;
pub use sparse_table::SparseTable;
pub use splitter::{RunningChars, Splitter, Vocabulary};
