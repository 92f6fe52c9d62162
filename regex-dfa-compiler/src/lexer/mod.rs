//! From a lexer's rules to its tables and the plan of its fast path.

mod block;
mod build;
mod conflicts;
mod draft;
mod keyword_table;
mod keywords;
mod literals;
mod long_failures;
mod look_ahead;
mod planner;
mod refusal;
mod rules;
mod scanner;
mod shortlist;
mod sparse_table;
mod splitter;
mod vocabulary;
mod words;

pub use block::{Block, Literal, Move, Shortlist};
pub use build::{Plan, build};
pub use keyword_table::KeywordTable;
pub use refusal::{Conflict, Refusal};
pub use rules::{ActionId, ModeId, Rule, Rules, fewest_characters};
pub use scanner::Scanner;
