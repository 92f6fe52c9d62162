//! The formats of `#[derive(Lexer)]`.

mod grammar;
mod look_ups;
mod sparse_table;

pub use grammar::{Grammar, LookAhead, MOST_DEPTH, Unmatched, WINDOW_SETS, WindowChars};
pub use look_ups::{Keywords, Operators};
pub use sparse_table::SparseTable;
