//! What the test suites share: seeded patterns and inputs, the oracle, and a sweep over the
//! vector levels.

mod input;
mod levels;
mod oracle;
mod pattern;

pub use fastrand::Rng;
pub use input::{InputGenerator, random_chunks};
pub use levels::at_every_level;
pub use oracle::Oracle;
pub use pattern::{Alphabet, random_pattern};
