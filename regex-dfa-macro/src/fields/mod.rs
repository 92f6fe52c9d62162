//! From a pattern's groups to typed fields, for `#[derive(Parse)]`, `dfa_match!` and lexer rules.

mod field;
mod grouped;
mod record;
mod types;

pub(crate) use grouped::{Grouped, hidden_error, match_case};
pub(crate) use record::{Filled, Record, by_allocator};
