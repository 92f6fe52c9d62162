//! Engines for patterns that are known only at run time.

mod dfa;

pub use dfa::{DfaBuilder, DynamicDfa};

pub use crate::construction::{ErrorKind, PatternError};
