//! What the test suites share: seeded patterns and inputs, the oracles, and a sweep over the
//! vector levels.

pub mod around;
pub mod explorer;
pub mod grammar;
mod input;
#[path = "../../regex-dfa-runtime/src/vector/levels.rs"]
mod levels;
pub mod lexer_oracle;
mod oracle;
mod pattern;
mod search_pattern;

pub use fastrand::Rng;
pub use input::{InputGenerator, parse, random_chunks};
pub use levels::at_every_level;
pub use oracle::Oracle;
pub use pattern::{Alphabet, random_pattern};
use regex_dfa::__private::{Level, level_in_force, limit_vectors};
pub use search_pattern::{grouped_pattern, literal_pattern};
