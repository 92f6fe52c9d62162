//! Engines for patterns that are known only at run time.

mod dfa;
mod lazy;
mod on_demand;
mod options;
mod regex;
mod set;

pub use dfa::{DfaBuilder, DynamicDfa};
pub use regex::{DynamicBytesRegex, DynamicRegex, RegexBuilder};
pub use regex_dfa_compiler::construction::{ErrorKind, PatternError};
pub use set::{DynamicBytesRegexSet, DynamicRegexSet};
