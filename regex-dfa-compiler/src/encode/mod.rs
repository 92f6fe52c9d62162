//! Writing automata in the formats of `regex-dfa-tables`.

mod arena;
mod positions;
mod tables;
mod trie;
mod word_set;

pub use arena::Arena;
pub(crate) use positions::position_sets;
pub use positions::position_table;
pub(crate) use tables::{class_ranges, classifier, neighbours, table};
pub(crate) use word_set::{displace, multipliers, word_set};
